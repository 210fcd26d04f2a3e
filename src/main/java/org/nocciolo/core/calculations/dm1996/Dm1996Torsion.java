package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.TubularTruss;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A solid or hollow rectangle in torsion, alone or with shear and bending. */
final class Dm1996Torsion extends DecreeCalculation {
    private static final String BOX = "hollow-box";
    private static final ChoiceInput SHAPE =
            ChoiceInput.byDefault("section.shape", List.of("rectangle", BOX), "rectangle");
    private static final NumberInput WIDTH =
            NumberInput.of("section.b", "b", MM, 50, 10_000).required(300);
    private static final NumberInput HEIGHT =
            NumberInput.of("section.h", "h", MM, 50, 10_000).required(500);
    private static final NumberInput WALL =
            FIELDS.number("section.wall", "t_w", MM, 50, 2000).required(100).when(SHAPE, BOX);
    private static final NumberInput AXIS =
            NumberInput.of("axisDistance", "a", MM, 15, 200).required(40);
    private static final NumberInput COUNT =
            FIELDS.count("torsionBars.count", "n_l", 4, 200).required(6);
    private static final NumberInput BAR =
            FIELDS.number("torsionBars.diameter", "Ø_l", MM, 4, 50).required(14);
    private static final NumberInput LEGS =
            FIELDS.count("stirrups.legs", "n_w", 2, 20).byDefault(2);
    private static final NumberInput TORQUE =
            FIELDS.number("TEd", "T_Ed", KNM, -1e6, 1e6).example(15);
    private static final NumberInput SHEAR = CommonInputs.SHEAR.byDefault(0);
    private static final NumberInput TENDONS = FIELDS.number("Ap", "A_p", MM2, 1, 1e6);
    private static final NumberInput TENDON_STRENGTH = FIELDS.number("fp1k", "f_p1k", MPA, 500, 2200);

    Dm1996Torsion() {
        super("torsion");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                DecreeInputs.STEEL,
                SHAPE,
                WIDTH,
                HEIGHT,
                WALL,
                AXIS,
                COUNT,
                BAR,
                LEGS,
                StirrupInputs.DIAMETER,
                StirrupInputs.SPACING,
                TORQUE,
                SHEAR,
                CommonInputs.MOMENT,
                TENDONS,
                TENDON_STRENGTH);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        requireRoom(inputs);
        if (inputs.get(SHEAR).value() != 0) {
            inputs.requireAllOrNone(SHEAR, TORQUE);
        }
        Quantity fcd = MATERIALS.concrete(writer, inputs).fcd();
        Steel steel = MATERIALS.steel(writer, inputs);
        steel.warnOfDiameter(inputs.get(BAR));
        steel.warnOfDiameter(inputs.get(StirrupInputs.DIAMETER));
        SheetWriter sheet = writer.about("barPolygon");
        Expr bars = Steel.barArea(
                sheet.step("AslTorsion", "A_l", MM2, TubularTruss.STRENGTH),
                inputs.get(COUNT),
                inputs.get(BAR),
                "oneBar");
        if (inputs.hasAll(TENDONS, TENDON_STRENGTH)) {
            bars = bars.plus(sheet.step("ApEquivalent", "A_s1", MM2, TubularTruss.STRENGTH)
                    .is(inputs.get(TENDON_STRENGTH).over(steel.fyk()).times(inputs.get(TENDONS))));
        }
        TubularTruss tube = new TubularTruss(
                sheet,
                fcd,
                steel.fyd(),
                new TubularTruss.Beam(
                        inputs.get(WIDTH),
                        inputs.get(HEIGHT),
                        inputs.get(AXIS),
                        inputs.find(WALL),
                        bars,
                        inputs.get(LEGS),
                        inputs.get(StirrupInputs.DIAMETER),
                        inputs.get(StirrupInputs.SPACING)));
        inputs.find(TORQUE)
                .ifPresent(torque -> tube.check(torque, inputs.get(SHEAR), inputs.find(CommonInputs.MOMENT)));
    }

    private static void requireRoom(Inputs inputs) {
        double half = Math.min(inputs.get(WIDTH).value(), inputs.get(HEIGHT).value()) / 2;
        double wall = inputs.find(WALL).map(Quantity::value).orElse(half);
        if (inputs.find(WALL).isPresent() && wall >= half) {
            throw InvalidInputs.at(WALL.path(), "barPolygonTooLarge", half);
        }
        if (inputs.get(AXIS).value() >= wall) {
            throw InvalidInputs.at(AXIS.path(), "barPolygonTooLarge", wall);
        }
    }
}
