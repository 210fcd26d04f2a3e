package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.CIRCOLARE;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.codes.ntc.NtcFractileFactor;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sheet.Symbol;

/** Whether the statistics of a series of tensile tests give the characteristic values of a grade of steel. */
final class NtcMillTests extends NtcCalculation {
    private static final Clause CLAUSE = NTC2018.clause("11.3.2.10.1.3");
    private static final ChoiceInput PURPOSE = FIELDS.choice(
            "millSeries",
            Arrays.stream(Series.values()).map(series -> series.option).toArray(String[]::new));
    private static final NumberInput COUNT =
            FIELDS.count("millSpecimens", "n", 5, 10_000).required(75);
    private static final Statistics YIELD = new Statistics(
            FIELDS.number("fyMean", "f_ym", MPA, 200, 900).required(515),
            FIELDS.number("fyDeviation", "s_y", MPA, 0, 100).required(22));
    private static final Statistics TENSILE = new Statistics(
            FIELDS.number("ftMean", "f_tm", MPA, 200, 1200).required(622),
            FIELDS.number("ftDeviation", "s_t", MPA, 0, 100).required(24));
    private static final Statistics RATIO = new Statistics(
            FIELDS.number("ratioMean", "r_m", NONE, 1, 2).required(1.21),
            FIELDS.number("ratioDeviation", "s_r", NONE, 0, 0.3).required(0.025));
    private static final Statistics ELONGATION = new Statistics(
            FIELDS.number("AgtMean", "A_gtm", PERCENT, 0.1, 30).required(11),
            FIELDS.number("AgtDeviation", "s_A", PERCENT, 0, 10).required(1.5));
    private static final NumberInput DESIGN_RATIO = FIELDS.number("designRatio", "k_d", NONE, 1.05, 1.35);

    /** What a series is for, with the fewest specimens that it takes. */
    private enum Series {
        QUALIFICATION("ntc-qualified-bars", 75, "11.3.2.10.1.2"),
        ONE_CAST("ntc-one-cast", 10, "11.3.2.10.2"),
        DISPUTED("ntc-disputed-lot", 25, "11.3.2.10.3"),
        MESHES("ntc-qualified-meshes", 80, "11.3.2.11.1.1"),
        ONE_LOT_OF_MESHES("ntc-one-lot-of-meshes", 20, "11.3.2.11.2");

        private final String option;
        private final int fewest;
        private final String clause;

        Series(String option, int fewest, String clause) {
            this.option = option;
            this.fewest = fewest;
            this.clause = clause;
        }
    }

    private record Statistics(NumberInput mean, NumberInput deviation) {
        Expr lower(Inputs inputs, Quantity factor) {
            return inputs.get(mean).minus(factor.times(inputs.get(deviation)));
        }

        Expr upper(Inputs inputs, Quantity factor) {
            return inputs.get(mean).plus(factor.times(inputs.get(deviation)));
        }
    }

    NtcMillTests() {
        super("mill-tests");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MaterialInputs.STEEL, PURPOSE, COUNT),
                Stream.of(YIELD, TENSILE, RATIO, ELONGATION)
                        .flatMap(pair -> Stream.of(pair.mean(), pair.deviation()))
                        .toList(),
                List.of(DESIGN_RATIO));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        InputBounds.requireAtLeast(inputs.get(TENSILE.mean()), inputs.get(YIELD.mean()));
        SheetWriter sheet = writer.about("ntcMill");
        Quantity count = inputs.get(COUNT);
        checkCount(sheet, inputs);
        SteelGrade grade = MaterialInputs.steelGrade(inputs);
        boolean ductile = grade == SteelGrade.B450C;
        Bounds bounds =
                new Bounds(sheet, NTC2018.clause(ductile ? "11.3.2.1, Tab. 11.3.Ib" : "11.3.2.2, Tab. 11.3.Ic"));

        NtcFractileFactor row = NtcFractileFactor.of((int) count.value());
        Quantity k5 = sheet.step("k5", "k_5", NONE, NTC2018.clause("11.3.2.10.1.3, Tab. 11.3.IV"))
                .slip("ntcKnownScatter", of(1.64))
                .given(row.strength(), count);
        bounds.atLeast(
                "fyk",
                fractile(sheet.step("fyk", "f_yk", MPA, CLAUSE), YIELD.lower(inputs, k5), k5, row.ductility()),
                450);
        bounds.atLeast(
                "ftk",
                fractile(sheet.step("ftk", "f_tk", MPA, CLAUSE), TENSILE.lower(inputs, k5), k5, row.ductility()),
                540);

        Quantity k10 = sheet.step("k10", "k_10", NONE, NTC2018.clause("11.3.2.10.1.3, Tab. 11.3.V"))
                .slip("ntcKnownScatter", of(1.282))
                .given(row.ductility(), count);
        Quantity ratio = fractile(
                sheet.step("ratioLower", "r_k,inf", NONE, CLAUSE), RATIO.lower(inputs, k10), k10, row.strength());
        bounds.atLeast("ratioLower", ratio, ductile ? 1.15 : 1.05);
        inputs.find(DESIGN_RATIO)
                .ifPresent(assumed -> sheet.check("designRatio", assumed, ratio, CIRCOLARE.clause("C11.3.2.12")));
        if (ductile) {
            bounds.below(
                    "ratioUpper",
                    fractile(
                            sheet.step("ratioUpper", "r_k,sup", NONE, CLAUSE),
                            RATIO.upper(inputs, k10),
                            k10,
                            row.strength()),
                    1.35);
        }
        Expr excess = YIELD.upper(inputs, k10).over(Quantity.constant("f_y,nom", 450, MPA));
        bounds.atMost(
                "overstrength",
                fractile(sheet.step("overstrength", "r_y,k", NONE, CLAUSE), excess, k10, row.strength()),
                1.25);
        bounds.atLeast(
                "Agtk",
                fractile(
                        sheet.step("Agtk", "A_gtk", PERCENT, CLAUSE),
                        ELONGATION.lower(inputs, k10),
                        k10,
                        row.strength()),
                grade.elongation() / 10);
        sheet.figure("factors", () -> plot(row));
    }

    private static void checkCount(SheetWriter sheet, Inputs inputs) {
        Quantity count = inputs.get(COUNT);
        Series series = Arrays.stream(Series.values())
                .filter(each -> each.option.equals(inputs.get(PURPOSE)))
                .findFirst()
                .orElseThrow();
        Clause ofSeries = NTC2018.clause(series.clause);
        Quantity fewest = sheet.step("fewest", "n_min", NONE, ofSeries).given(series.fewest);
        // A series has just that many as a rule, and a check at 100% would hide the one that governs.
        if (count.value() < fewest.value()) {
            sheet.check("specimens", fewest, count, ofSeries);
        }
    }

    private static Quantity fractile(StepDraft step, Expr formula, Quantity factor, double ofOtherTable) {
        return step.slip("ntcOtherFractile", factor, of(ofOtherTable)).is(formula);
    }

    private static Plot plot(NtcFractileFactor row) {
        return new Plot(
                new Plot.Axis("n", NONE),
                new Plot.Axis("k", NONE),
                List.of(
                        column("k_5", Plot.Style.LINE, row, NtcFractileFactor::strength),
                        column("k_10", Plot.Style.DASHED, row, NtcFractileFactor::ductility),
                        new Plot.Series(
                                Message.of("plot.thisCase"),
                                Plot.Style.POINTS,
                                List.of(
                                        new Plot.Point(row.specimens(), row.strength()),
                                        new Plot.Point(row.specimens(), row.ductility())))));
    }

    private static Plot.Series column(
            String symbol, Plot.Style style, NtcFractileFactor used, ToDoubleFunction<NtcFractileFactor> factor) {
        return new Plot.Series(
                Message.of("plot.named", new Symbol(symbol)),
                style,
                NtcFractileFactor.ROWS.stream()
                        .filter(row -> row.specimens() <= Math.max(100, used.specimens()))
                        .map(row -> new Plot.Point(row.specimens(), factor.applyAsDouble(row)))
                        .toList());
    }
}
