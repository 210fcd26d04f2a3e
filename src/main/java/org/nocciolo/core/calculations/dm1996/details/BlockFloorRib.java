package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sketches.BlockFloorSketch;

/** One rib of a floor with lightening blocks, as the user describes it. */
record BlockFloorRib(
        Quantity span,
        Quantity slab,
        Quantity blockHeight,
        Quantity width,
        Quantity spacing,
        Quantity count,
        Quantity diameter,
        Quantity axisDistance,
        Quantity sideCover) {
    static final InputFields FIELDS = new InputFields("blockFloor");
    private static final NumberInput SPAN =
            NumberInput.of("span", "L", M, 1, 15).required(5);
    private static final NumberInput SLAB =
            NumberInput.of("floor.slab", "s", MM, 20, 200).required(50);
    private static final NumberInput BLOCK_HEIGHT =
            NumberInput.of("floor.ribHeight", "h_b", MM, 60, 600).required(200);
    private static final NumberInput WIDTH =
            NumberInput.of("floor.ribWidth", "b_w", MM, 40, 400).required(120);
    private static final NumberInput SPACING =
            NumberInput.of("floor.ribSpacing", "i", MM, 200, 1500).required(500);
    private static final NumberInput COUNT =
            FIELDS.count("ribBars.count", "n_1", 1, 6).required(2);
    private static final NumberInput DIAMETER =
            FIELDS.number("ribBars.diameter", "Ø", MM, 5, 30).required(12);
    private static final NumberInput AXIS =
            NumberInput.of("axisDistance", "a", MM, 15, 60).byDefault(25);
    private static final NumberInput SIDE =
            FIELDS.number("sideCover", "c_b", MM, 1, 100).byDefault(20);
    static final List<Input> INPUTS =
            List.of(SPAN, SLAB, BLOCK_HEIGHT, WIDTH, SPACING, BlockFloorLoads.BLOCKS, COUNT, DIAMETER, AXIS, SIDE);

    static BlockFloorRib read(Inputs inputs) {
        BlockFloorRib rib = new BlockFloorRib(
                inputs.get(SPAN),
                inputs.get(SLAB),
                inputs.get(BLOCK_HEIGHT),
                inputs.get(WIDTH),
                inputs.get(SPACING),
                inputs.get(COUNT),
                inputs.get(DIAMETER),
                inputs.get(AXIS),
                inputs.get(SIDE));
        InputBounds.requireLess(rib.width, rib.spacing);
        if (rib.spare().base() < 0) {
            throw InvalidInputs.at(
                    COUNT.path(), "barsTooWide", rib.width.base() - rib.spare().base(), rib.width.base());
        }
        return rib;
    }

    /** The width that the bars and their side covers leave. */
    Expr spare() {
        return width.minus(of(2).times(sideCover)).minus(count.times(diameter));
    }

    Expr blockWidth() {
        return spacing.minus(width);
    }

    BlockFloorSketch sketch() {
        return new BlockFloorSketch(
                slab.base(),
                blockHeight.base(),
                width.base(),
                spacing.base(),
                (int) count.value(),
                diameter.base(),
                axisDistance.base(),
                sideCover.base());
    }
}
