package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.prestress.PrestressMaterials;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The local compression behind an anchorage, and under a precast end block that spreads it. */
final class AnchorPlateCalculation extends PrestressCalculation {
    private static final NumberInput STRENGTH = PrestressMaterialInputs.AT_TRANSFER;
    private static final NumberInput FORCE =
            FIELDS.number("anchorPlate.force", "P", KN, 1, 30_000).required(1550);
    private static final NumberInput WIDTH =
            FIELDS.number("anchorPlate.a", "a", MM, 30, 1500).required(260);
    private static final NumberInput HEIGHT =
            FIELDS.number("anchorPlate.b", "b", MM, 30, 1500).required(260);
    private static final NumberInput HOLE =
            FIELDS.number("anchorPlate.hole", "Ø", MM, 0, 400).required(70);

    /** The decrees cap it at half the force, in the best of conditions. */
    private static final NumberInput SIDE_FRICTION =
            FIELDS.number("anchorPlate.sideFriction", "η", PERCENT, 0, 50).byDefault(0);

    private static final NumberInput NEIGHBOURS =
            FIELDS.number("anchorPlate.neighbours", "σ_v", MPA, 0, 60).byDefault(0);
    private static final ChoiceInput PRECAST = FIELDS.flag("precastEnd");
    private static final NumberInput BLOCK_STRENGTH =
            FIELDS.number("endBlock.Rckj", "R_ckj,t", MPA, 15, 55).required(55).when(PRECAST, "true");
    private static final NumberInput BLOCK_THICKNESS = blockSize("thickness", "t", 100);
    private static final NumberInput BLOCK_WIDTH = blockSize("width", "a_t", 500);
    private static final NumberInput BLOCK_HEIGHT = blockSize("height", "b_t", 600);

    AnchorPlateCalculation(PrestressCode rules) {
        super("tendon-anchorage", rules);
    }

    private static NumberInput blockSize(String name, String symbol, double example) {
        return FIELDS.number("endBlock." + name, symbol, MM, 30, 4000)
                .required(example)
                .when(PRECAST, "true");
    }

    @Override
    List<Input> declared() {
        return List.of(
                STRENGTH,
                FORCE,
                WIDTH,
                HEIGHT,
                HOLE,
                SIDE_FRICTION,
                NEIGHBOURS,
                PRECAST,
                BLOCK_STRENGTH,
                BLOCK_THICKNESS,
                BLOCK_WIDTH,
                BLOCK_HEIGHT);
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("anchorPlate");
        Clause clause = rules().clause(PrestressClause.INITIAL_STRESSES);
        Quantity width = inputs.get(WIDTH);
        Quantity height = inputs.get(HEIGHT);
        InputBounds.requireLess(inputs.get(HOLE), width.base() < height.base() ? width : height);
        Expr hole = circleArea(inputs.get(HOLE));
        Quantity force = inputs.get(FORCE);
        Quantity share = inputs.get(SIDE_FRICTION);
        Quantity area = sheet.step("Aplate", "A_0", MM2, clause)
                .slip("prestressNoHole", width.times(height))
                .is(width.times(height).minus(hole));
        Expr bearing = share.value() == 0 ? force : one().minus(share).times(force);
        Quantity pressure = sheet.step("pressure", "σ_0", MPA, clause).is(withNeighbours(bearing.over(area), inputs));
        Quantity limit = sheet.step("pressureAdm", "σ_0,adm", MPA, clause)
                .is(allowed(inputs.find(BLOCK_STRENGTH).orElse(inputs.get(STRENGTH))));
        sheet.check("pressure", pressure, limit, clause);
        if (inputs.is(PRECAST)) {
            InputBounds.requireAtLeast(inputs.get(BLOCK_WIDTH), width);
            InputBounds.requireAtLeast(inputs.get(BLOCK_HEIGHT), height);
            Expr spread = of(2).times(inputs.get(BLOCK_THICKNESS));
            Quantity wider = sheet.step("Acontact", "A_1", MM2, clause)
                    .is(min(width.plus(spread), inputs.get(BLOCK_WIDTH))
                            .times(min(height.plus(spread), inputs.get(BLOCK_HEIGHT)))
                            .minus(hole));
            sheet.check(
                    "contact",
                    sheet.step("contact", "σ_1", MPA, clause).is(withNeighbours(force.over(wider), inputs)),
                    sheet.step("contactAdm", "σ_1,adm", MPA, clause).is(allowed(inputs.get(STRENGTH))),
                    clause);
        }
    }

    private static Expr withNeighbours(Expr pressure, Inputs inputs) {
        Quantity others = inputs.get(NEIGHBOURS);
        return others.value() == 0 ? pressure : pressure.plus(others);
    }

    private Expr allowed(Quantity cube) {
        return PrestressMaterials.strengthFrom(cube, rules()).over(rules().anchorageDivisor());
    }
}
