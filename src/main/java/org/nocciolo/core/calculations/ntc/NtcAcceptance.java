package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.M3;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Symbol;

/** Whether the samples taken on site confirm the class of a concrete. */
final class NtcAcceptance extends NtcCalculation {
    private static final String TYPE_A = "ntc-control-a";
    private static final String TYPE_B = "ntc-control-b";
    private static final ChoiceInput TYPE = FIELDS.choice("control", TYPE_A, TYPE_B);
    static final NumberInput SPECIFIED =
            FIELDS.number("Rck", "R_ck", MPA, 10, 105).required(30);
    private static final NumberInput STRENGTH =
            NumberInput.of("strength", "R_c#", MPA, 1, 200).required(35);
    private static final ListInput THREE =
            samples("threeSamples", 3, 3, 36.5, 31, 35).when(TYPE, TYPE_A);
    private static final ListInput SERIES = samples(
                    "sampleSeries", 15, 60, 36, 39, 33, 41, 37, 35, 38, 31, 40, 36, 34, 42, 37, 35, 38)
            .when(TYPE, TYPE_B);
    private static final NumberInput VOLUME = FIELDS.number("pourVolume", "V", M3, 0.1, 100_000);
    private static final NumberInput DAYS = FIELDS.count("castingDays", "n_g", 1, 1000);
    private static final NumberInput AGE = FIELDS.number("testAge", "t", DAY, 28, 1000);
    private static final NumberInput FIRST_CUBE = FIELDS.number("firstCube", "R_a", MPA, 1, 200);
    private static final NumberInput SECOND_CUBE = FIELDS.number("secondCube", "R_b", MPA, 1, 200);
    private static final ChoiceInput FRACTILES = FIELDS.flag("normalFractiles").when(TYPE, TYPE_B);
    private static final double MARGIN = 3.5;

    NtcAcceptance() {
        super("acceptance-control");
    }

    private static ListInput samples(String path, int fewest, int most, double... examples) {
        ListInput list = ListInput.of(path, fewest, most, STRENGTH);
        for (double example : examples) {
            list = list.exampleRow(example);
        }
        return list;
    }

    @Override
    public List<Input> inputs() {
        return List.of(TYPE, SPECIFIED, THREE, SERIES, VOLUME, DAYS, AGE, FIRST_CUBE, SECOND_CUBE, FRACTILES);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcAcceptance");
        boolean statistical = inputs.get(TYPE).equals(TYPE_B);
        Clause clause = NTC2018.clause(statistical ? "11.2.5.2" : "11.2.5.1");
        ListInput list = statistical ? SERIES : THREE;
        List<Quantity> samples = column(inputs, list, STRENGTH);
        Quantity specified = inputs.get(SPECIFIED);
        Quantity mean = sheet.step("Rm", "R_cm", MPA, clause).is(sum(samples).over(samples.size()));
        Quantity lowest = sheet.step("RMin", "R_c,min", MPA, clause).is(min(samples.toArray(Expr[]::new)));
        Optional<Quantity> scatter = statistical
                ? Optional.of(checkScatter(sheet, deviation(sheet, samples, mean, clause), mean, clause))
                : Optional.empty();
        Expr margin = scatter.map(deviation -> of(1.48).times(deviation)).orElse(of(MARGIN, MPA));
        Quantity forMean = sheet.step("RmRequired", "R_cm,req", MPA, clause).is(specified.plus(margin));
        Quantity forLowest =
                sheet.step("RMinRequired", "R_min,req", MPA, clause).is(specified.minus(of(MARGIN, MPA)));
        sheet.check("mean", forMean, mean, clause);
        sheet.check("lowest", forLowest, lowest, clause);
        inputs.find(VOLUME)
                .ifPresent(volume -> sheet.check(
                        "volume",
                        volume,
                        sheet.step("VMost", "V_max", M3, clause)
                                .is(of(samples.size()).times(of(100, M3))),
                        clause));
        checkSampling(sheet, inputs, samples.size(), clause);
        scatter.filter(any -> inputs.is(FRACTILES))
                .ifPresent(deviation -> checkFractiles(sheet, specified, mean, deviation, lowest, clause));
        sheet.step("fckFromCubes", "f_ck", MPA, NTC2018.clause("11.2.10.1")).is(of(0.83).times(specified));
        sheet.figure("samples", () -> plot(samples, mean, forMean, forLowest));
    }

    private static void checkSampling(SheetWriter sheet, Inputs inputs, int samples, Clause clause) {
        boolean small = inputs.get(TYPE).equals(TYPE_A)
                && inputs.find(VOLUME).filter(volume -> volume.value() < 100).isPresent();
        inputs.find(DAYS).ifPresent(days -> {
            if (small) {
                sheet.warn("smallPour", clause);
            } else {
                sheet.check("castingDays", days, Quantity.constant("n", samples, NONE), clause);
            }
        });
        inputs.find(AGE).ifPresent(age -> new Bounds(sheet, NTC2018.clause("11.2.5.3")).atMost("testAge", age, 45));
        if (inputs.hasAll(FIRST_CUBE, SECOND_CUBE)) {
            Clause pairs = NTC2018.clause("11.2.4");
            Expr weaker = min(inputs.get(FIRST_CUBE), inputs.get(SECOND_CUBE));
            Expr gap = abs(inputs.get(SECOND_CUBE).minus(inputs.get(FIRST_CUBE)));
            new Bounds(sheet, pairs)
                    .atMost(
                            "cubeGap",
                            sheet.step("cubeGap", "Δ", PERCENT, pairs).is(gap.over(weaker)),
                            20);
        }
    }

    private static Plot.Series level(Quantity value, Plot.Style style, int samples) {
        return Plot.Series.sampled(
                Message.of("plot.named", new Symbol(value.symbol())), style, 0, samples + 1, 1, i -> value.value());
    }

    static Quantity deviation(SheetWriter sheet, List<Quantity> samples, Quantity mean, Clause clause) {
        Expr squares =
                sum(samples.stream().map(sample -> sample.minus(mean).squared()).toList());
        return sheet.step("deviation", "s", MPA, clause)
                .slip("ntcPopulation", sqrt(squares.over(samples.size())))
                .is(sqrt(squares.over(samples.size() - 1)));
    }

    /** Returns the deviation. */
    private static Quantity checkScatter(SheetWriter sheet, Quantity deviation, Quantity mean, Clause clause) {
        Quantity variation = sheet.step("variation", "s/R_cm", NONE, clause).is(deviation.over(mean));
        sheet.check("variation", variation, Quantity.constant("v_max", 0.3, NONE), clause);
        if (variation.value() > 0.15) {
            sheet.warn("scattered", clause);
        }
        return deviation;
    }

    private static Plot plot(List<Quantity> samples, Quantity mean, Quantity forMean, Quantity forLowest) {
        return new Plot(
                new Plot.Axis("i", NONE),
                new Plot.Axis("R_c", MPA),
                List.of(
                        new Plot.Series(
                                Message.of("plot.ntcSamples"),
                                Plot.Style.POINTS,
                                IntStream.range(0, samples.size())
                                        .mapToObj(i -> new Plot.Point(
                                                i + 1, samples.get(i).value()))
                                        .toList()),
                        level(mean, Plot.Style.LINE, samples.size()),
                        level(forMean, Plot.Style.DASHED, samples.size()),
                        level(forLowest, Plot.Style.DASHED, samples.size())));
    }

    private static void checkFractiles(
            SheetWriter sheet, Quantity specified, Quantity mean, Quantity deviation, Quantity lowest, Clause clause) {
        sheet.check(
                "fractile5",
                specified,
                sheet.step("fractile5", "R_5", MPA, clause)
                        .is(mean.minus(of(1.645).times(deviation))),
                clause);
        sheet.check(
                "fractile1",
                sheet.step("fractile1", "R_1", MPA, clause)
                        .is(max(mean.minus(of(2.326).times(deviation)), of(0, MPA))),
                lowest,
                clause);
    }
}
