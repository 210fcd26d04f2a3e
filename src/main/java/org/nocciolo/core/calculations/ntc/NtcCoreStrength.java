package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.CIRCOLARE;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The characteristic strength of concrete in place, from cores one or two diameters tall. */
final class NtcCoreStrength extends NtcCalculation {
    private static final Clause CLAUSE = NTC2018.clause("11.2.6");
    private static final Clause STATISTICS = NTC2018.clause("11.2.6, UNI EN 13791:2008");
    private static final Clause DISTURBANCE = CIRCOLARE.clause("C11.2.6, Tab. C11.2.6.I");
    private static final NumberInput STRENGTH =
            NumberInput.of("strength", "f_#", MPA, 10, 200).required(30);
    private static final ListInput CORES = ListInput.of("cores", 3, 40, STRENGTH)
            .exampleRow(31)
            .exampleRow(28.5)
            .exampleRow(33.5)
            .exampleRow(32);

    /** For cores up to 20 MPa, then in steps of 5 MPa. */
    private static final List<Double> FACTORS = List.of(1.10, 1.09, 1.08, 1.06, 1.04, 1.0);

    private static final ChoiceInput TALL = FIELDS.flag("tallCores");

    NtcCoreStrength() {
        super("in-situ-strength");
    }

    @Override
    public List<Input> inputs() {
        return List.of(NtcAcceptance.SPECIFIED, CORES, TALL);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcCores");
        boolean tall = inputs.is(TALL);
        String letter = tall ? "f" : "R";
        List<Quantity> strengths = new ArrayList<>();
        for (Quantity core : column(inputs, CORES, STRENGTH)) {
            int number = strengths.size() + 1;
            int band = (int) Math.min(FACTORS.size() - 1, Math.max(0, Math.ceil((core.value() - 20) / 5)));
            strengths.add(sheet.step("Ris" + number, letter + "_is," + number, MPA, DISTURBANCE)
                    .worded("Ris", number)
                    .is(Quantity.constant("F_d", FACTORS.get(band), NONE).times(core)));
        }
        int count = strengths.size();
        Quantity mean = sheet.step("Rm", letter + "_m,is", MPA, STATISTICS)
                .is(sum(strengths).over(count));
        StepDraft step = sheet.step("margin", "k", MPA, STATISTICS);
        Quantity margin = count < 15
                ? step.given(count < 7 ? 7 : count < 10 ? 6 : 5)
                : step.worded("marginStatistical")
                        .is(of(1.48).times(max(
                                NtcAcceptance.deviation(sheet.about("ntcAcceptance"), strengths, mean, STATISTICS),
                                of(2, MPA))));
        Expr byLowest = min(strengths.toArray(Expr[]::new)).plus(of(4, MPA));
        Quantity found = sheet.step("RckInSitu", letter + "_ck,is", MPA, STATISTICS)
                .slip("greaterForLesser", max(mean.minus(margin), byLowest))
                .is(min(mean.minus(margin), byLowest));
        Quantity cubes = inputs.get(NtcAcceptance.SPECIFIED);
        Quantity specified = tall
                ? sheet.about("ntcAcceptance")
                        .step("fckFromCubes", "f_ck", MPA, NTC2018.clause("11.2.10.1"))
                        .is(of(0.83).times(cubes))
                : cubes;
        Quantity needed =
                sheet.step("RckRequired", letter + "_req", MPA, CLAUSE).is(of(0.85).times(specified));
        sheet.check("inSitu", needed, found, CLAUSE);
    }
}
