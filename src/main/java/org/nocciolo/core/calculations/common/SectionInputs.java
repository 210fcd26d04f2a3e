package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.Circle;
import org.nocciolo.core.mechanics.Shape;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Unit;

/** The inputs that describe a reinforced section, and the checks that its parts fit together. */
public final class SectionInputs {
    private static final String RECTANGLE = "rectangle";
    private static final String TEE = "tee";
    private static final String CIRCLE = "circle";

    private static final ChoiceInput SHAPE = shapes(RECTANGLE, TEE, CIRCLE);
    private static final NumberInput WIDTH = size("b", "b", 300).when(SHAPE, RECTANGLE);
    private static final NumberInput FLANGE_WIDTH = size("bf", "b_f", 800).when(SHAPE, TEE);
    private static final NumberInput FLANGE_DEPTH = size("hf", "h_f", 120).when(SHAPE, TEE);
    private static final NumberInput WEB_WIDTH = size("bw", "b_w", 300).when(SHAPE, TEE);
    private static final NumberInput HEIGHT = size("h", "h", 500).when(SHAPE, RECTANGLE, TEE);
    private static final NumberInput DIAMETER = size("diameter", "D", 500).when(SHAPE, CIRCLE);

    private static final NumberInput COUNT = NumberInput.of("count", "n_#", NONE, 1, 200)
            .entered(NumberInput.Entry.WHOLE)
            .required(2);
    private static final NumberInput BAR =
            NumberInput.of("diameter", "Ø_#", MM, 4, 50).required(14);
    private static final NumberInput DEPTH =
            NumberInput.of("depth", "d_#", MM, 2, 10_000).required(250);
    private static final ListInput BARS =
            ListInput.of("bars", 0, 30, COUNT, BAR, DEPTH).exampleRow(2, 14, 30).exampleRow(2, 14, 470);

    private static final NumberInput RING_COUNT = NumberInput.of("ring.count", "n_r", NONE, 3, 100)
            .entered(NumberInput.Entry.WHOLE)
            .example(8)
            .when(SHAPE, CIRCLE);
    private static final NumberInput RING_BAR =
            NumberInput.of("ring.diameter", "Ø_r", MM, 4, 50).example(20).when(SHAPE, CIRCLE);
    private static final NumberInput RING_RADIUS =
            NumberInput.of("ring.radius", "r_s", MM, 5, 5000).example(190).when(SHAPE, CIRCLE);

    private SectionInputs() {}

    /** A rectangle, a T or a circle. */
    public static List<Input> anyShape() {
        return List.of(
                SHAPE,
                WIDTH,
                FLANGE_WIDTH,
                FLANGE_DEPTH,
                WEB_WIDTH,
                HEIGHT,
                DIAMETER,
                BARS,
                RING_COUNT,
                RING_BAR,
                RING_RADIUS);
    }

    /** A rectangle or a T. */
    public static List<Input> beamShapes() {
        return List.of(shapes(RECTANGLE, TEE), WIDTH, FLANGE_WIDTH, FLANGE_DEPTH, WEB_WIDTH, HEIGHT, BARS);
    }

    private static ChoiceInput shapes(String... options) {
        return ChoiceInput.byDefault("section.shape", List.of(options), RECTANGLE);
    }

    private static NumberInput size(String name, String symbol, double example) {
        return NumberInput.of("section." + name, symbol, MM, 20, 10_000).required(example);
    }

    /** Writes the section, warning of bars that the materials do not allow. */
    public static CrossSection write(SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel, Clause clause) {
        CrossSection section = write(sheet, inputs, clause);
        section.layers().forEach(layer -> steel.warnOfDiameter(layer.bars().diameter(), concrete));
        return section;
    }

    /** The same for a rectangle or a T that has other steel, and so may have no bars. */
    public static CrossSection writeWithAnyBars(
            SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel, Clause clause) {
        return inputs.rows(BARS) == 0
                ? CrossSection.write(sheet, outline(inputs), List.of(), clause)
                : write(sheet, inputs, concrete, steel, clause);
    }

    public static CrossSection write(SheetWriter sheet, Inputs inputs, Clause clause) {
        Outline outline = outline(inputs);
        List<Bars> bars = new ArrayList<>();
        for (int row = 0; row < inputs.rows(BARS); row++) {
            bars.add(new Bars(inputs.get(BARS, row, COUNT), inputs.get(BARS, row, BAR), inputs.get(BARS, row, DEPTH)));
            requireInside(outline.shape(), outline.height().unit(), bars, row);
        }
        if (inputs.hasAll(RING_COUNT, RING_BAR, RING_RADIUS)) {
            bars.addAll(ring(outline, inputs));
        }
        if (bars.isEmpty()) {
            throw InvalidInputs.at(BARS.path(), "noBars");
        }
        return CrossSection.write(sheet, outline, bars, clause);
    }

    /** The concrete alone, for a calculation that has no bars yet. */
    public static Outline outline(Inputs inputs) {
        String shape = inputs.get(SHAPE);
        if (shape.equals(CIRCLE)) {
            return new Outline.Round(inputs.get(DIAMETER));
        }
        if (shape.equals(RECTANGLE)) {
            return new Outline.Rectangle(inputs.get(WIDTH), inputs.get(HEIGHT));
        }
        Outline.Tee tee = new Outline.Tee(
                inputs.get(FLANGE_WIDTH), inputs.get(FLANGE_DEPTH), inputs.get(WEB_WIDTH), inputs.get(HEIGHT));
        InputBounds.requireAtLeast(tee.flangeWidth(), tee.webWidth());
        InputBounds.requireLess(tee.flangeDepth(), tee.height());
        return tee;
    }

    /** @throws InvalidInputs unless some bars lie on the stretched side of the centroid */
    public static void requireTensionBars(Facing facing) {
        if (facing.depth(facing.farthestFirst().get(0)).base()
                <= facing.centroid().base()) {
            throw InvalidInputs.at(BARS.path(), "noTensionBars");
        }
    }

    /** The newest row must lie within the depth, and fit in the width beside the rows at its level. */
    private static void requireInside(Shape shape, Unit unit, List<Bars> bars, int row) {
        double depth = bars.get(row).depth().base();
        double radius = bars.get(row).diameter().base() / 2;
        if (depth < radius || depth > shape.height() - radius) {
            throw BarFit.refused(BARS.cell(row, DEPTH).path(), "barsOutside", unit, radius, shape.height() - radius);
        }
        double needed = bars.stream()
                .filter(other -> Math.abs(other.depth().base() - depth)
                        < radius + other.diameter().base() / 2)
                .mapToDouble(other -> other.count().value() * other.diameter().base())
                .sum();
        double available = shape instanceof Circle circle
                ? new Circle(circle.diameter() - 2 * radius).widthAt(depth - radius) + 2 * radius
                : shape.widthAt(depth);
        if (needed > available) {
            throw BarFit.refused(BARS.cell(row, COUNT).path(), "barsTooWide", unit, needed, available);
        }
    }

    private static List<Bars> ring(Outline circle, Inputs inputs) {
        Quantity count = inputs.get(RING_COUNT);
        Quantity bar = inputs.get(RING_BAR);
        Quantity radius = inputs.get(RING_RADIUS);
        double greatest = (circle.height().base() - bar.base()) / 2;
        if (radius.base() > greatest) {
            throw BarFit.refused(RING_RADIUS.path(), "ringOutside", radius.unit(), greatest);
        }
        BarRoom.requireRing(count, bar, radius.base());
        return Bars.ring(circle, count, bar, radius);
    }
}
