package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.CELSIUS;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_CELSIUS;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.NotionalSizeInputs;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.AgedConcrete;
import org.nocciolo.core.rules.ec2.CreepInTime;
import org.nocciolo.core.rules.ec2.DryingMember;
import org.nocciolo.core.rules.ec2.ShrinkageInTime;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Shrinkage and creep at any age, and the shortening of a member under a lasting stress. */
final class Ec2ShrinkageCalculation implements Ec2Calculation {
    private static final MaterialInputs MATERIALS = Ec2Inputs.classes(grade -> true, "C30/37");

    private static final NumberInput HUMIDITY =
            Ec2Inputs.number("humidity", "RH", PERCENT, 40, 99).required(55);
    private static final NumberInput DRYING = Ec2Inputs.number("dryingAge", "t_s", DAY, 1, 10_000)
            .entered(NumberInput.Entry.WHOLE)
            .required(7);
    private static final NumberInput LOADING =
            Ec2Inputs.age("loadingAge", "t_0").required(28);
    private static final NumberInput AGE = Ec2Inputs.age("age", "t").labelled("ec2.input.ageOrFinal");
    private static final NumberInput STRESS =
            Ec2Inputs.number("sigmaC", "σ_c", MPA, 0, 60).example(8);
    private static final NumberInput LENGTH =
            Ec2Inputs.number("length", "L", M, 0.1, 500).example(3.5);
    private static final NumberInput COOLING = Ec2Inputs.number("cooling", "ΔT", CELSIUS, -80, 80);
    private static final Clause CLAUSE = EN1992.clause("3.1.4");

    /** The charts run for ten years, or to the age asked for. */
    private static final double CHART_DAYS = 3650;

    @Override
    public String id() {
        return "shrinkage-creep";
    }

    @Override
    public List<Input> inputs() {
        return NotionalSizeInputs.between(
                MATERIALS.concrete(), Ec2Inputs.CEMENT, HUMIDITY, DRYING, LOADING, AGE, STRESS, LENGTH, COOLING);
    }

    private static DryingMember member(SheetWriter sheet, Inputs inputs) {
        return new DryingMember(
                MATERIALS.concrete(sheet, inputs),
                Ec2Inputs.cement(inputs),
                NotionalSizeInputs.write(sheet, inputs, "h_0", EN1992.clause("3.1.4(6)")),
                inputs.get(HUMIDITY));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Optional<Quantity> age = inputs.find(AGE);
        Quantity loading = inputs.get(LOADING);
        double start = Math.max(loading.value(), inputs.get(DRYING).value());
        if (age.filter(days -> days.value() < start).isPresent()) {
            throw InvalidInputs.at(AGE.path(), "ec2AgeTooEarly", start);
        }
        DryingMember member = member(writer, inputs);
        Quantity shrinkage =
                ShrinkageInTime.write(writer, member, inputs.get(DRYING), age).total();
        Quantity phi = CreepInTime.coefficient(writer, member, loading, age);
        SheetWriter sheet = writer.about("ec2Strain");
        Quantity strain = inputs.find(STRESS)
                .map(stress -> {
                    AgedConcrete atLoading = new AgedConcrete(writer, member.concrete(), member.cement(), loading);
                    if (stress.value() > atLoading.fck().value()) {
                        throw InvalidInputs.at(
                                STRESS.path(), "ec2StressAboveStrength", atLoading.fck(), EN1992.clause("3.1.4(4)"));
                    }
                    atLoading.modulus();
                    Expr loaded = CreepInTime.strain(sheet, member.concrete(), atLoading, phi, stress);
                    return sheet.step("epsTotal", "ε_tot", PER_MILLE, CLAUSE)
                            .slip("creepNoShrinkage", loaded)
                            .is(loaded.plus(shrinkage));
                })
                .orElse(shrinkage);
        inputs.find(LENGTH)
                .ifPresent(length -> sheet.step("shortening", "ΔL", MM, CLAUSE).is(strain.times(length)));
        inputs.find(COOLING).ifPresent(cooling -> thermal(sheet, member, cooling));
        double end = Math.max(start + CHART_DAYS, age.map(Quantity::value).orElse(0.0));
        writer.about("ec2Shrinkage").figure("shrinkage", () -> shrinkage(inputs, end));
        writer.about("ec2Creep").figure("creep", () -> creep(inputs, end));
    }

    private static void thermal(SheetWriter sheet, DryingMember member, Quantity cooling) {
        boolean light = member.concrete().grade().isLightweight();
        sheet.step("epsThermal", "ε_T", PER_MILLE, EN1992.clause(light ? "11.3.2(2)" : "3.1.3(5)"))
                .is(Quantity.constant("α_T", light ? 8e-6 : 10e-6, PER_CELSIUS).times(cooling));
    }

    private static Plot shrinkage(Inputs inputs, double end) {
        Quantity drying = inputs.get(DRYING);
        BiFunction<SheetWriter, Quantity, ShrinkageInTime.Strains> at =
                (scratch, days) -> ShrinkageInTime.write(scratch, member(scratch, inputs), drying, Optional.of(days));
        return new Plot(
                new Plot.Axis("t", DAY),
                new Plot.Axis("ε", PER_MILLE),
                List.of(
                        inTime(
                                "Shrinkage",
                                Plot.Style.LINE,
                                drying.value(),
                                end,
                                at.andThen(ShrinkageInTime.Strains::total)),
                        inTime(
                                "Drying",
                                Plot.Style.DASHED,
                                drying.value(),
                                end,
                                at.andThen(ShrinkageInTime.Strains::drying)),
                        inTime(
                                "Autogenous",
                                Plot.Style.DASHED,
                                drying.value(),
                                end,
                                at.andThen(ShrinkageInTime.Strains::autogenous))));
    }

    /** The points crowd at the start, where the curves are steep. */
    private static Plot.Series inTime(
            String name, Plot.Style style, double from, double to, BiFunction<SheetWriter, Quantity, Quantity> rule) {
        return new Plot.Series(
                Message.of("plot.ec2" + name),
                style,
                IntStream.rangeClosed(0, 30)
                        .mapToDouble(i -> from + (to - from) * Math.pow(i / 30.0, 3))
                        .mapToObj(days -> new Plot.Point(
                                days,
                                rule.apply(SheetWriter.scratch(), Quantity.constant("t", days, DAY))
                                        .value()))
                        .toList());
    }

    private static Plot creep(Inputs inputs, double end) {
        Quantity loading = inputs.get(LOADING);
        return new Plot(
                new Plot.Axis("t", DAY),
                new Plot.Axis("φ", NONE),
                List.of(
                        inTime(
                                "Creep",
                                Plot.Style.LINE,
                                loading.value(),
                                end,
                                (scratch, days) -> CreepInTime.coefficient(
                                        scratch, member(scratch, inputs), loading, Optional.of(days))),
                        inTime(
                                "CreepFinal",
                                Plot.Style.DASHED,
                                loading.value(),
                                end,
                                (scratch, days) -> CreepInTime.coefficient(
                                        scratch, member(scratch, inputs), loading, Optional.empty()))));
    }
}
