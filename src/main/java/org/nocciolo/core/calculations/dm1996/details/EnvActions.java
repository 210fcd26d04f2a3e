package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.DM1996_ENV;
import static org.nocciolo.core.sheet.Source.ENV1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MRAD;

import java.util.List;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.LeadingActions;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The simplified combination, the imperfection and the force on a corbel, with the values of Section III. */
final class EnvActions extends DecreeCalculation {
    private static final Clause COMBINATION = DM1996_ENV.clause("2.3.3.1");
    private static final InputFields FIELDS = new InputFields("envActions");
    private static final NumberInput PERMANENT =
            FIELDS.number("Gk", "G_k", KN, 0, 1e6).required(300);
    private static final NumberInput LEADING =
            FIELDS.number("Q1", "Q_1", KN, 0, 1e6).required(120);
    private static final NumberInput OTHERS =
            FIELDS.number("QOthers", "Q_2", KN, 0, 1e6).byDefault(0);
    private static final NumberInput HEIGHT =
            FIELDS.number("height", "l", M, 1, 300).example(12);

    EnvActions() {
        super("env-actions");
    }

    @Override
    public List<Input> inputs() {
        return List.of(PERMANENT, LEADING, OTHERS, HEIGHT);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("envActions");
        Quantity permanent = sheet.step("Gd", "G_d", KN, LeadingActions.CLAUSE)
                .is(of(LeadingActions.PERMANENT).times(inputs.get(PERMANENT)));
        Quantity leading = inputs.get(LEADING);
        if (leading.value() == 0 && inputs.get(OTHERS).value() > 0) {
            throw InvalidInputs.at(LEADING.path(), "envLeading");
        }
        Quantity single = sheet.step(
                        "FdSingle", "F_d,a", KN, ENV1992.clause("2.3.3.1").unconfirmed())
                .is(permanent.plus(of(LeadingActions.VARIABLE).times(leading)));
        Expr all = leading.plus(inputs.get(OTHERS));
        Quantity together = sheet.step("FdAll", "F_d,b", KN, COMBINATION)
                .slip("envOriginalFactor", permanent.plus(of(1.35).times(all)))
                .is(permanent.plus(of(1.4).times(all)));
        Quantity design = sheet.step("Fd", "F_d", KN, COMBINATION).is(max(single, together));
        sheet.step("HCorbel", "H_c", KN, DM1996_ENV.clause("2.5.3.7.2")).is(of(0.1).times(design));
        inputs.find(HEIGHT).ifPresent(height -> {
            Quantity byHeight = sheet.step(
                            "tiltByHeight",
                            "ν_l",
                            MRAD,
                            ENV1992.clause("2.5.1.3").unconfirmed())
                    .is(one().over(of(100).times(sqrt(height.in(M)))));
            sheet.step("tilt", "ν", MRAD, DM1996_ENV.clause("2.5.1.3"))
                    .slip("envOriginalFactor", max(byHeight, one().over(400)))
                    .is(max(byHeight, one().over(200)));
        });
    }
}
