package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Source.NTC2018;

import java.util.List;
import java.util.function.Function;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.codes.ntc.NtcSituation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.sheet.SheetWriter;

/** A calculation that also asks for the situation, and runs with the design strengths that the code gives for it. */
final class InSituation extends NtcCalculation {
    private final Function<Ntc2018, Calculation> under;
    private final List<NtcSituation> situations;
    private final ChoiceInput situation;

    private InSituation(Function<Ntc2018, Calculation> under, NtcSituation... situations) {
        super(under.apply(Ntc2018.CODE).id());
        this.under = under;
        this.situations = List.of(situations);
        this.situation = FIELDS.choice(
                "situation", this.situations.stream().map(NtcSituation::option).toArray(String[]::new));
    }

    static Calculation atFailure(Function<Ntc2018, Calculation> under) {
        return new InSituation(under, NtcSituation.values());
    }

    /** Partial factors play no part in service. */
    static Calculation inService(Function<Ntc2018, Calculation> under) {
        return new InSituation(under, NtcSituation.USUAL, NtcSituation.THIN_PLATE);
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(under.apply(Ntc2018.CODE).inputs(), List.of(situation));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        NtcSituation chosen = situations.get(situation.options().indexOf(inputs.get(situation)));
        if (chosen == NtcSituation.THIN_PLATE) {
            sheet.about("ntcSection").warn("thinPlate", NTC2018.clause("4.1.2.1.1.1"));
        }
        under.apply(Ntc2018.in(chosen)).write(sheet, inputs);
    }
}
