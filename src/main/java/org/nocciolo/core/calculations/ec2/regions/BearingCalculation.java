package org.nocciolo.core.calculations.ec2.regions;

import static org.nocciolo.core.calculations.ec2.regions.RegionInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KG_PER_M3;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Locale;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.StrutLimits;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sketches.BearingSketch;

/** A load on part of a face: the crushing under the plate and the splitting below it, by EN 1992-1-1 6.7. */
final class BearingCalculation implements Ec2Calculation {
    private static final Clause CRUSHING = EN1992.clause("6.7(2)");
    private static final Clause SPREAD = EN1992.clause("6.7(3)");
    private static final Clause SPLITTING = EN1992.clause("6.7(4), 6.5.3(3)");
    private static final MaterialInputs MATERIALS = RegionInputs.ANY_CONCRETE;
    private static final NumberInput FORCE =
            FIELDS.number("bearingForce", "F_Ed", KN, 0, 1e6).required(1400);
    private static final NumberInput HEIGHT =
            FIELDS.number("blockHeight", "h", MM, 10, 50_000).required(800);
    private static final Direction FIRST = Direction.named("B", 250, 600);
    private static final Direction SECOND = Direction.named("D", 200, 600);

    /** The sides of the plate and of the block one way in plan, and the bars that run that way. */
    private record Direction(String name, NumberInput plate, NumberInput block, NumberInput bars) {
        static Direction named(String name, double plate, double block) {
            String letter = name.toLowerCase(Locale.ROOT);
            return new Direction(
                    name,
                    FIELDS.number("plate" + name, letter + "_1", MM, 10, 10_000).required(plate),
                    FIELDS.number("block" + name, name, MM, 10, 50_000).required(block),
                    FIELDS.number("AsSplitting" + name, "A_s," + letter, MM2, 0, 1e6)
                            .example(628));
        }
    }

    @Override
    public String id() {
        return "bearing-on-support";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MATERIALS.concrete(), MaterialInputs.STEEL, FORCE, FIRST.plate(), SECOND.plate()),
                List.of(FIRST.block(), SECOND.block(), HEIGHT, FIRST.bars(), SECOND.bars()));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("partlyLoaded");
        Quantity first = inputs.get(FIRST.plate());
        Quantity second = inputs.get(SECOND.plate());
        Quantity width = inputs.get(FIRST.block());
        Quantity height = inputs.get(HEIGHT);
        InputBounds.requireAtLeast(width, first);
        InputBounds.requireAtLeast(inputs.get(SECOND.block()), second);
        Quantity loaded = sheet.step("Ac0", "A_c0", MM2, CRUSHING).is(first.times(second));
        Quantity scale = sheet.step("spread", "n", NONE, SPREAD)
                .is(min(
                        of(3),
                        width.over(first),
                        inputs.get(SECOND.block()).over(second),
                        one().plus(height.over(max(first, second)))));
        Quantity spread = sheet.step("Ac1", "A_c1", MM2, SPREAD)
                .slip("bearingWholeBlock", width.times(inputs.get(SECOND.block())))
                .is(scale.squared().times(loaded));
        checkCrushing(sheet, MATERIALS.concrete(sheet, inputs), loaded, spread, inputs.get(FORCE));
        Steel steel = MATERIALS.steel(sheet, inputs);
        checkSplitting(sheet, inputs, steel, FIRST);
        checkSplitting(sheet, inputs, steel, SECOND);
        sheet.figure(
                "cut",
                () -> new BearingSketch(first.base(), scale.value() * first.base(), width.base(), height.base()));
    }

    private static void checkCrushing(
            SheetWriter sheet, Concrete concrete, Quantity loaded, Quantity spread, Quantity force) {
        Expr plain = loaded.times(concrete.fcd());
        Expr ratio = spread.over(loaded);
        boolean lightweight = concrete.grade().isLightweight();
        Clause clause = lightweight ? EN1992.clause("11.6.5(1)") : CRUSHING;
        StepDraft step = sheet.step("FRdu", "F_Rdu", KN, clause);
        if (lightweight) {
            Expr density = concrete.density().in(KG_PER_M3);
            Expr gain = min(ratio.pow(density.over(4400)), of(3).times(density.over(Concrete.REFERENCE_DENSITY)));
            sheet.check("crushing", force, step.worded("FRduLightweight").is(plain.times(gain)), clause);
        } else {
            sheet.check(
                    "crushing",
                    force,
                    step.slip("bearingNoRoot", plain.times(ratio)).is(plain.times(sqrt(ratio))),
                    clause);
        }
    }

    /** The load goes on spreading beyond the area that 6.7 counts, and the pull grows with it. */
    private static void checkSplitting(SheetWriter sheet, Inputs inputs, Steel steel, Direction direction) {
        String name = direction.name();
        String letter = name.toLowerCase(Locale.ROOT);
        Quantity plate = inputs.get(direction.plate());
        Quantity width = sheet.step("width" + name, letter + "_ef", MM, SPLITTING)
                .is(min(inputs.get(direction.block()), plate.plus(inputs.get(HEIGHT))));
        Quantity pull = sheet.step("T" + name, "T_" + letter, KN, SPLITTING)
                .is(StrutLimits.splitting(inputs.get(FORCE), plate, width));
        Quantity needed = sheet.step("AsNeeded" + name, "A_s," + letter + ",req", MM2, SPLITTING)
                .is(pull.over(steel.fyd()));
        inputs.find(direction.bars()).ifPresent(bars -> sheet.check("splitting" + name, needed, bars, SPLITTING));
    }
}
