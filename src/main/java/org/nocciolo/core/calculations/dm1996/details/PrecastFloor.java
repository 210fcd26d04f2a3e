package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KG_PER_M3;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.calculations.dm1996.Dm1996Materials;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The depth of a floor of precast parts (7.1.4.2, 7.3) and their joint with the concrete cast on them (7.1.6.2). */
final class PrecastFloor extends DecreeCalculation {
    private static final Clause UNITS_DEPTH = DM1996.clause("7.3.2");
    private static final Clause JOISTS = DM1996.clause("7.1.6.2");
    private static final String JOISTS_AND_BLOCKS = "prestressed-joists";
    private static final String UNITS = "precast-units";
    private static final String PANELS = "prestressed-panels";
    private static final InputFields FIELDS = new InputFields("precastFloor");
    private static final ChoiceInput KIND = FIELDS.choice("kind", JOISTS_AND_BLOCKS, UNITS, PANELS);
    private static final NumberInput SPAN =
            NumberInput.of("span", "L", M, 1, 30).required(6);
    private static final NumberInput HEIGHT =
            FIELDS.number("h", "h", MM, 40, 1500).required(240);
    private static final NumberInput TOPPING =
            FIELDS.number("topping", "s", MM, 10, 300).when(KIND, JOISTS_AND_BLOCKS, UNITS);
    private static final NumberInput CONTINUITY =
            FIELDS.number("continuity", "c", PERCENT, 0, 20).byDefault(0).when(KIND, UNITS, PANELS);
    private static final NumberInput INSTANT =
            FIELDS.number("instantDeflection", "f_ist", MM, 0, 500).when(KIND, UNITS, PANELS);
    private static final NumberInput FINAL =
            FIELDS.number("finalDeflection", "f_∞", MM, 0, 500).when(KIND, UNITS, PANELS);
    private static final NumberInput SHEAR =
            FIELDS.number("V", "V", KN, 0, 5000).example(10);
    private static final NumberInput CONTACT =
            FIELDS.number("contactWidth", "b_c", MM, 20, 5000).example(170);
    private static final NumberInput LEVER =
            FIELDS.number("leverArm", "z", MM, 20, 1500).example(200);
    private static final ChoiceInput ROUGH = FIELDS.flag("rough");
    private static final NumberInput TOP_TENSION = FIELDS.number("topTension", "σ_ct", MPA, 0, 20);
    private static final NumberInput MORTAR = FIELDS.number("mortarCement", "c", KG_PER_M3, 100, 1000);
    private static final NumberInput PRECAST_STRENGTH = FIELDS.number("precastRck", "R_ck", MPA, 10, 100);
    private static final NumberInput THINNEST = FIELDS.number("thinnestPart", "t", MM, 10, 500);

    PrecastFloor() {
        super("precast-floor");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                KIND,
                SPAN,
                HEIGHT,
                TOPPING,
                CONTINUITY,
                INSTANT,
                FINAL,
                SHEAR,
                CONTACT,
                LEVER,
                ROUGH,
                Dm1996Materials.PRESTRESSED.concrete(),
                TOP_TENSION,
                MORTAR,
                PRECAST_STRENGTH,
                THINNEST);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("precastFloor");
        boolean joists = inputs.get(KIND).equals(JOISTS_AND_BLOCKS);
        if (joists) {
            Clause clause = DM1996.clause("7.1.4.2");
            sheet.check(
                    "depth",
                    sheet.step("hMin", "h_min", MM, clause)
                            .worded("hMinJoists")
                            .is(max(inputs.get(SPAN).over(30), of(120, MM))),
                    inputs.get(HEIGHT),
                    clause);
        } else {
            checkUnits(sheet, inputs);
        }
        inputs.find(TOPPING)
                .ifPresent(topping ->
                        new Bounds(sheet, DM1996.clause(joists ? "7.1.4.4" : "7.3.4")).atLeast("topping", topping, 40));
        Bounds mixes = new Bounds(sheet, DM1996.clause("7.1.5.3"));
        inputs.find(MORTAR).ifPresent(cement -> mixes.atLeast("mortar", cement, 450));
        inputs.find(PRECAST_STRENGTH).ifPresent(strength -> mixes.atLeast("precastConcrete", strength, 25));
        inputs.find(THINNEST)
                .ifPresent(part -> new Bounds(sheet, DM1996.clause("7.2.6")).atLeast("thinnestPart", part, 40));
        if (inputs.hasAll(SHEAR, CONTACT, LEVER)) {
            Quantity stress = sheet.step("tau", "τ", MPA, JOISTS)
                    .is(inputs.get(SHEAR).over(inputs.get(CONTACT).times(inputs.get(LEVER))));
            new Bounds(sheet, JOISTS).below("joint", stress, inputs.is(ROUGH) ? 0.45 : 0.3);
        }
        inputs.find(TOP_TENSION)
                .ifPresent(stress -> sheet.check(
                        "topTension",
                        stress,
                        Dm1996Materials.PRESTRESSED.concrete(writer, inputs).fctm(),
                        JOISTS));
    }

    /** Computed deflections stand in for the ratio of span to depth. */
    private static void checkUnits(SheetWriter sheet, Inputs inputs) {
        Quantity span = inputs.get(SPAN);
        Expr least = of(80, MM);
        if (inputs.hasAll(INSTANT, FINAL)) {
            sheet.check(
                    "instantDeflection",
                    inputs.get(INSTANT),
                    sheet.step("instantMax", "f_ist,max", MM, UNITS_DEPTH).is(span.over(1000)),
                    UNITS_DEPTH);
            sheet.check(
                    "finalDeflection",
                    inputs.get(FINAL),
                    sheet.step("finalMax", "f_∞,max", MM, UNITS_DEPTH).is(span.over(500)),
                    UNITS_DEPTH);
        } else {
            Quantity ratio = sheet.step("ratioLimit", "λ_lim", NONE, UNITS_DEPTH)
                    .is(of(inputs.get(KIND).equals(PANELS) ? 35 : 25).times(one().plus(inputs.get(CONTINUITY))));
            least = max(span.over(ratio), least);
        }
        sheet.check("depth", sheet.step("hMin", "h_min", MM, UNITS_DEPTH).is(least), inputs.get(HEIGHT), UNITS_DEPTH);
    }
}
