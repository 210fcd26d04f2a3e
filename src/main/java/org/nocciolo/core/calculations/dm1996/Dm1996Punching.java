package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Formulas.sin;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.codes.decrees.CubeClass;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.SpreadSketch;

/** A slab round a column or a concentrated load (4.2.2.5). */
final class Dm1996Punching extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("4.2.2.5");
    private static final String INNER = "inner-column";
    private static final String ROUND = "inner-round-column";
    private static final String EDGE = "edge-column";
    private static final String CORNER = "corner-column";
    private static final ChoiceInput POSITION = FIELDS.choice("position", INNER, ROUND, EDGE, CORNER);
    private static final NumberInput FIRST =
            FIELDS.number("c1", "c_1", MM, 50, 5000).required(400).when(POSITION, INNER, EDGE, CORNER);
    private static final NumberInput SECOND =
            FIELDS.number("c2", "c_2", MM, 50, 5000).required(400).when(POSITION, INNER, EDGE, CORNER);
    private static final NumberInput DIAMETER =
            FIELDS.number("diameter", "D", MM, 50, 5000).required(450).when(POSITION, ROUND);
    private static final NumberInput THICKNESS =
            FIELDS.number("h", "h", MM, 30, 3000).required(260);
    private static final NumberInput FORCE =
            NumberInput.of("VEd", "V_Ed", KN, 0, 1e6).example(350).labelled("dm1996.input.punchingForce");
    private static final ChoiceInput LINKS = FIELDS.flag("withLinks");
    private static final NumberInput LEGS =
            FIELDS.count("linkCount", "n_w", 2, 400).required(16).when(LINKS, "true");
    private static final NumberInput LINK =
            FIELDS.number("linkDiameter", "Ø_w", MM, 4, 32).required(12).when(LINKS, "true");
    private static final NumberInput ANGLE =
            FIELDS.number("linkAngle", "α", DEGREE, 30, 90).byDefault(90).when(LINKS, "true");

    Dm1996Punching() {
        super("punching");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                POSITION,
                FIRST,
                SECOND,
                DIAMETER,
                THICKNESS,
                FORCE,
                LINKS,
                DecreeInputs.STEEL,
                LEGS,
                LINK,
                ANGLE);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("spreadPunching");
        Quantity h = inputs.get(THICKNESS);
        CubeConcrete concrete = new CubeConcrete(
                sheet,
                CubeClass.named(inputs.get(MATERIALS.concrete())),
                MATERIALS.structure(),
                CubeConcrete.isThin(h));
        Quantity perimeter = sheet.step("u", "u", MM, CLAUSE)
                .slip("spreadNone", h, of(0, MM))
                .slip("spreadWhole", h, h.times(2))
                .is(perimeter(inputs, h));
        Quantity plain = sheet.step("VRdc", "F", KN, CLAUSE)
                .is(of(0.5).times(perimeter).times(h).times(concrete.fctd()));
        Quantity resistance = inputs.is(LINKS) ? links(sheet, inputs, plain) : plain;
        inputs.find(FORCE).ifPresent(force -> sheet.check("punching", force, resistance, CLAUSE));
        boolean atEdge = List.of(EDGE, CORNER).contains(inputs.get(POSITION));
        if (atEdge) {
            sheet.warn("edge", CLAUSE);
        }
        double side = inputs.find(FIRST).orElseGet(() -> inputs.get(DIAMETER)).value();
        sheet.figure("spread", () -> new SpreadSketch(side, h.value(), atEdge));
    }

    /** Every side that has slab beyond it moves out by h/2, and corners stay square. */
    private static Expr perimeter(Inputs inputs, Quantity h) {
        return switch (inputs.get(POSITION)) {
            case ROUND -> pi().times(inputs.get(DIAMETER).plus(h));
            case EDGE -> of(2).times(inputs.get(FIRST)).plus(inputs.get(SECOND)).plus(of(2).times(h));
            case CORNER -> inputs.get(FIRST).plus(inputs.get(SECOND)).plus(h);
            default -> of(2).times(inputs.get(FIRST).plus(inputs.get(SECOND))).plus(of(4).times(h));
        };
    }

    private static Quantity links(SheetWriter sheet, Inputs inputs, Quantity plain) {
        Steel steel = MATERIALS.steel(sheet, inputs);
        steel.warnOfDiameter(inputs.get(LINK));
        sheet.warn("links", CLAUSE);
        Quantity area =
                Steel.barArea(sheet.step("Asw", "A_sw", MM2, CLAUSE), inputs.get(LEGS), inputs.get(LINK), "oneBar");
        Expr carried = area.times(steel.fyd()).times(sin(inputs.get(ANGLE)));
        return sheet.step("VRds", "F_s", KN, CLAUSE)
                .slip("spreadAdded", carried.plus(plain))
                .slipWithout("noSine", sin(inputs.get(ANGLE)))
                .is(carried);
    }
}
