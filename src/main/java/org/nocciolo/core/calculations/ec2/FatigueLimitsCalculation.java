package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.SimplifiedFatigue;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The simplified fatigue checks, for stresses and forces under the frequent combination. */
final class FatigueLimitsCalculation implements Ec2Calculation {
    private static final NumberInput BARS_PEAK =
            Ec2Inputs.number("sigmaSMax", "σ_s,max", MPA, -450, 450).example(210);
    private static final NumberInput BARS_TROUGH =
            Ec2Inputs.number("sigmaSMin", "σ_s,min", MPA, -450, 450).example(150);
    private static final NumberInput PEAK =
            Ec2Inputs.number("sigmaCMax", "σ_c,max", MPA, 0, 90).required(9);
    private static final NumberInput TROUGH =
            Ec2Inputs.number("sigmaCMin", "σ_c,min", MPA, -20, 90).required(6);
    private static final NumberInput SHEAR_PEAK = Ec2Inputs.number("VEdMax", "V_Ed,max", KN, 0, 100_000);
    private static final NumberInput SHEAR_TROUGH = Ec2Inputs.number("VEdMin", "V_Ed,min", KN, -100_000, 100_000);
    private static final NumberInput SHEAR_RESISTANCE = Ec2Inputs.number("VRdc", "V_Rd,c", KN, 1, 100_000);
    private static final Clause CONCRETE = EN1992.clause("6.8.7(2)");
    private static final Clause SHEAR = EN1992.clause("6.8.7(4)");

    @Override
    public String id() {
        return "fatigue-limits";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                FatigueInputs.MATERIALS.concrete(),
                Ec2Inputs.CEMENT,
                FatigueInputs.FIRST_CYCLE,
                PEAK,
                TROUGH,
                FatigueInputs.WELDED,
                BARS_PEAK,
                BARS_TROUGH,
                SHEAR_PEAK,
                SHEAR_TROUGH,
                SHEAR_RESISTANCE);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        boolean hasBars = inputs.hasAll(BARS_PEAK, BARS_TROUGH);
        boolean hasShear = inputs.hasAll(SHEAR_PEAK, SHEAR_TROUGH, SHEAR_RESISTANCE);
        Concrete concrete = FatigueInputs.MATERIALS.concrete(writer, inputs);
        SheetWriter sheet = writer.about("ec2Fatigue");
        Quantity peak = inputs.get(PEAK);
        Quantity trough = FatigueInputs.trough(inputs, TROUGH, PEAK);
        Quantity strength = FatigueInputs.strength(writer, inputs, concrete);
        Expr compressed = SimplifiedFatigue.compression(trough);
        Quantity limit = sheet.step("sigmaCLimit", "σ_c,lim", MPA, CONCRETE)
                .slip("fatigueStaticStrength", strength, concrete.fcd())
                .is(SimplifiedFatigue.peak(compressed, strength, concrete));
        sheet.check("concrete", peak, limit, CONCRETE);
        if (hasBars) {
            checkBars(sheet, inputs);
        }
        if (hasShear) {
            checkShear(sheet, inputs, concrete);
        }
        sheet.figure(
                "cycle",
                () -> new Plot(
                        new Plot.Axis("σ_c,min", MPA),
                        new Plot.Axis("σ_c,max", MPA),
                        List.of(
                                SimplifiedFatigue.limitLine(
                                        Message.of("plot.ec2FatigueLimit"), Plot.Style.LINE, strength, concrete),
                                Plot.Series.sampled(
                                        Message.of("plot.ec2NoCycle"),
                                        Plot.Style.DASHED,
                                        0,
                                        0.9 * strength.value(),
                                        1,
                                        stress -> stress),
                                Plot.Series.point(Message.of("plot.ec2Case"), compressed.base(), peak.value()))));
    }

    private static void checkBars(SheetWriter sheet, Inputs inputs) {
        AnnexValue allowed = FatigueInputs.allowedRange(inputs);
        Quantity range = sheet.step("stressRange", "Δσ_s", MPA, allowed.clause())
                .slip("fatiguePeakForRange", inputs.get(BARS_PEAK))
                .is(inputs.get(BARS_PEAK).minus(FatigueInputs.trough(inputs, BARS_TROUGH, BARS_PEAK)));
        sheet.check("bars", range, allowed.write(sheet, "rangeLimit", "Δσ_s,lim"), allowed.clause());
    }

    private static void checkShear(SheetWriter sheet, Inputs inputs, Concrete concrete) {
        Quantity least = inputs.get(SHEAR_TROUGH);
        if (Math.abs(least.value()) > inputs.get(SHEAR_PEAK).value()) {
            throw InvalidInputs.at(SHEAR_TROUGH.path(), "ec2TroughLarger", inputs.get(SHEAR_PEAK));
        }
        Quantity resistance = inputs.get(SHEAR_RESISTANCE);
        Expr allowed = least.value() < 0
                ? SimplifiedFatigue.reversedPeak(least, resistance)
                : SimplifiedFatigue.peak(least, resistance, concrete);
        Quantity limit = sheet.step("shearLimit", "V_lim", KN, SHEAR).is(allowed);
        sheet.check("shear", inputs.get(SHEAR_PEAK), limit, SHEAR);
    }
}
