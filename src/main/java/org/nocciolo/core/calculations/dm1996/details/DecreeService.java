package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Source.DM1996;

import java.util.Arrays;
import java.util.Optional;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.dm1996.CrackGroup;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.rules.service.StressLimits;
import org.nocciolo.core.sheet.Clause;

/** What the calculations in service share. */
final class DecreeService {
    static final Clause ANALYSIS = DM1996.clause("4.3.2.1");
    static final InputFields FIELDS = new InputFields("decreeService");
    static final ChoiceInput ENVIRONMENT = FIELDS.choice(
            "environment",
            Arrays.stream(CrackGroup.values()).map(CrackGroup::option).toArray(String[]::new));
    static final Parameter STEEL_LIMIT = new Parameter(0.70, DM1996.clause("4.3.2"));

    private DecreeService() {}

    static CrackGroup group(Inputs inputs) {
        return CrackGroup.named(inputs.get(ENVIRONMENT));
    }

    static StressLimits.Shares limits(Inputs inputs, boolean quasiPermanent) {
        return new StressLimits.Shares(
                group(inputs).concreteLimit(quasiPermanent),
                quasiPermanent ? Optional.empty() : Optional.of(STEEL_LIMIT),
                ANALYSIS);
    }
}
