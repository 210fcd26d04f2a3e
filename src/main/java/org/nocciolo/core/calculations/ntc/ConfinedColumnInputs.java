package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.calculations.ntc.NtcCalculation.FIELDS;
import static org.nocciolo.core.calculations.ntc.NtcConfinement.CORE;
import static org.nocciolo.core.calculations.ntc.NtcConfinement.HOOPS;
import static org.nocciolo.core.calculations.ntc.NtcConfinement.LEGS_X;
import static org.nocciolo.core.calculations.ntc.NtcConfinement.LEGS_Y;
import static org.nocciolo.core.calculations.ntc.NtcConfinement.RECTANGLE;
import static org.nocciolo.core.calculations.ntc.NtcConfinement.SPIRAL;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.Circle;
import org.nocciolo.core.mechanics.Shape;
import org.nocciolo.core.mechanics.Stack;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.ntc.ConfinedCore;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Symbol;
import org.nocciolo.core.sketches.ConfinedSketch;

/** The inputs of a column with equal bars all round its core, and the section and the core that they make. */
final class ConfinedColumnInputs {
    private static final Clause CLAUSE = Ntc2018.LAWS;
    private static final NumberInput WIDTH =
            NumberInput.of("section.b", "b", MM, 150, 3000).required(400).when(CORE, RECTANGLE);
    private static final NumberInput HEIGHT =
            NumberInput.of("section.h", "h", MM, 150, 3000).required(400).when(CORE, RECTANGLE);
    private static final NumberInput DIAMETER =
            NumberInput.of("section.diameter", "D", MM, 150, 3000).required(450).when(CORE, HOOPS, SPIRAL);
    private static final NumberInput COVER =
            FIELDS.number("stirrupCover", "c", MM, 10, 100).required(30);
    private static final NumberInput BAR =
            FIELDS.number("diameter", "Ø", MM, 6, 40).required(20);
    private static final NumberInput ALONG_WIDTH =
            FIELDS.count("barsAlongB", "n_b", 2, 20).required(3).when(CORE, RECTANGLE);
    private static final NumberInput ALONG_HEIGHT =
            FIELDS.count("barsAlongH", "n_h", 2, 20).required(3).when(CORE, RECTANGLE);
    private static final NumberInput RING =
            FIELDS.count("ringBars", "n", 4, 60).required(8).when(CORE, HOOPS, SPIRAL);

    static final List<Input> ALL = List.of(
            CORE,
            WIDTH,
            HEIGHT,
            DIAMETER,
            COVER,
            BAR,
            ALONG_WIDTH,
            ALONG_HEIGHT,
            RING,
            LEGS_X,
            LEGS_Y,
            StirrupInputs.DIAMETER,
            StirrupInputs.SPACING);

    private final SheetWriter sheet;
    private final Inputs inputs;
    private final Concrete concrete;
    private final ConfinedCore.Stirrups stirrups;
    private final Quantity inset;
    private final Quantity axis;

    /**
     * @param inset from the faces to the axis of the stirrups
     * @param tiesAcross as in {@link ConfinedSketch}, like {@code tiesDown}
     */
    record Column(
            CrossSection section,
            Shape coreShape,
            ConfinedCore core,
            Quantity inset,
            List<Double> tiesAcross,
            List<Double> tiesDown) {}

    /** The bars along one side of a rectangle, of which the legs hold some, as evenly spaced as they can be. */
    private record Row(Quantity bars, Quantity legs, Expr length) {
        int gaps() {
            return (int) bars.value() - 1;
        }

        /** The places in the row of the bars that are held, its two ends included. */
        int[] held() {
            int spans = (int) legs.value() - 1;
            return IntStream.rangeClosed(0, spans)
                    .map(leg -> (int) Math.round((double) leg * gaps() / spans))
                    .toArray();
        }

        Expr squares() {
            int[] held = held();
            int pitches = IntStream.range(1, held.length)
                    .map(i -> (held[i] - held[i - 1]) * (held[i] - held[i - 1]))
                    .sum();
            return of(pitches).times(length.over(bars.minus(1)).squared());
        }

        List<Double> ties(double first) {
            return Arrays.stream(held())
                    .filter(place -> place > 0 && place < gaps())
                    .mapToObj(place -> first + length.base() * place / gaps())
                    .toList();
        }
    }

    ConfinedColumnInputs(SheetWriter writer, Inputs inputs, Concrete concrete, Steel steel) {
        this.sheet = writer.about("ntcConfinedColumn");
        this.inputs = inputs;
        this.concrete = concrete;
        stirrups = NtcConfinement.stirrups(steel, inputs);
        InputBounds.requireAtLeast(stirrups.spacing(), stirrups.diameter());
        steel.warnOfDiameter(inputs.get(BAR));
        inset = sheet.step("inset", "c_0", MM, CLAUSE)
                .is(inputs.get(COVER).plus(stirrups.diameter().over(2)));
        axis = sheet.step("barAxis", "a", MM, CLAUSE)
                .is(inputs.get(COVER)
                        .plus(stirrups.diameter())
                        .plus(inputs.get(BAR).over(2)));
    }

    Column write() {
        return inputs.get(CORE).equals(RECTANGLE) ? rectangle() : circle();
    }

    private Column rectangle() {
        Row across = row(ALONG_WIDTH, LEGS_Y, WIDTH);
        Row down = row(ALONG_HEIGHT, LEGS_X, HEIGHT);
        Quantity width = coreSide("bx", "b_x", WIDTH);
        Quantity height = coreSide("by", "b_y", HEIGHT);
        List<Bars> layers = IntStream.rangeClosed(0, down.gaps())
                .mapToObj(i -> new Bars(
                        i == 0 || i == down.gaps() ? across.bars() : Quantity.constant("n", 2, NONE),
                        inputs.get(BAR),
                        i == 0
                                ? axis
                                : axis.plus(of(i).times(down.length())
                                        .over(down.bars().minus(1)))))
                .toList();
        CrossSection section = section(new Outline.Rectangle(inputs.get(WIDTH), inputs.get(HEIGHT)), layers);
        ConfinedCore core = ConfinedCore.rectangle(
                sheet,
                concrete,
                stirrups,
                new ConfinedCore.Side(width, down.legs()),
                new ConfinedCore.Side(height, across.legs()),
                step -> step.worded("gapSquaresOfBars")
                        .is(of(2).times(across.squares().plus(down.squares()))));
        return new Column(
                section,
                Stack.rectangle(width.base(), height.base()),
                core,
                inset,
                down.ties(axis.base()),
                across.ties(-across.length().base() / 2));
    }

    private Row row(NumberInput bars, NumberInput legs, NumberInput side) {
        Row row = new Row(inputs.get(bars), inputs.get(legs), inputs.get(side).minus(of(2).times(axis)));
        BarRoom.requireRow(row.bars(), inputs.get(BAR), axis, inputs.get(side));
        if (row.legs().value() > row.bars().value()) {
            throw InvalidInputs.at(legs.path(), "ntcLegWithoutBar", new Symbol(bars.symbol()), row.bars());
        }
        return row;
    }

    private Column circle() {
        Quantity radius = sheet.step("ringRadius", "r_s", MM, CLAUSE)
                .is(inputs.get(DIAMETER).over(2).minus(axis));
        BarRoom.requireRing(inputs.get(RING), inputs.get(BAR), radius.base());
        Quantity diameter = coreSide("coreDiameter", "D_0", DIAMETER);
        Outline outline = new Outline.Round(inputs.get(DIAMETER));
        CrossSection section = section(outline, Bars.ring(outline, inputs.get(RING), inputs.get(BAR), radius));
        ConfinedCore core = ConfinedCore.circle(
                sheet, concrete, stirrups, diameter, inputs.get(CORE).equals(SPIRAL));
        return new Column(section, new Circle(diameter.base()), core, inset, List.of(), List.of());
    }

    private Quantity coreSide(String id, String symbol, NumberInput side) {
        return sheet.step(id, symbol, MM, CLAUSE).is(inputs.get(side).minus(of(2).times(inset)));
    }

    private CrossSection section(Outline outline, List<Bars> layers) {
        return CrossSection.write(sheet, outline, layers, Ntc2018.SECTION_CHECKS);
    }
}
