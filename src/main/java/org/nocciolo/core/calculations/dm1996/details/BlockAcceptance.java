package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Unit;

/** What 7.1.3, 7.1.4 and 7.2 ask of a floor's blocks. */
final class BlockAcceptance extends DecreeCalculation {
    private static final String CLAY_FILLER = "clay-filler";
    private static final String CLAY_STRUCTURAL = "clay-structural";
    private static final String OTHER_FILLER = "other-filler";
    private static final String OTHER_STRUCTURAL = "other-structural";
    private static final Clause WALLS = DM1996.clause("7.1.3.1");
    private static final Clause PROPERTIES = DM1996.clause("7.1.3.2");
    private static final InputFields FIELDS = new InputFields("floorBlock");
    private static final ChoiceInput KIND =
            FIELDS.choice("kind", CLAY_FILLER, CLAY_STRUCTURAL, OTHER_FILLER, OTHER_STRUCTURAL);
    private static final NumberInput HEIGHT =
            likeClay("blockHeight", "h_b", MM, 60, 600).required(200);
    private static final NumberInput VOIDS =
            likeClay("voids", "φ", PERCENT, 0, 95).required(70);
    private static final NumberInput WALL = likeClay("wall", "t_p", MM, 1, 50).required(9);
    private static final NumberInput WEB = likeClay("web", "t_s", MM, 1, 50).required(7);
    private static final NumberInput FILLET = likeClay("fillet", "r", MM, 0, 50).required(4);
    private static final NumberInput ALONG =
            likeClay("strengthAlong", "f_b,l", MPA, 1, 150).required(32);
    private static final NumberInput ACROSS =
            likeClay("strengthAcross", "f_b,t", MPA, 1, 150).required(16);
    private static final NumberInput BENDING =
            likeClay("strengthBending", "f_b,f", MPA, 1, 50).required(11);
    private static final NumberInput THERMAL =
            likeClay("thermalExpansion", "α", NONE, 0.1, 100).required(6.5);
    private static final NumberInput MOISTURE =
            likeClay("moistureExpansion", "ε_u", PER_MILLE, 0, 5).required(0.3);
    private static final NumberInput MODULUS =
            FIELDS.number("modulus", "E_b", MPA, 1, 60_000).required(20_000);
    private static final ChoiceInput FORMWORK = FIELDS.flag("continuousFormwork");
    private static final NumberInput PUNCHING =
            FIELDS.number("punchingLoad", "F", KN, 0, 50).required(1.8).when(FORMWORK, "false");
    private static final NumberInput STRESS_ALONG = structural("stressAlong", "σ_b,l", MPA, 0, 50);
    private static final NumberInput STRESS_ACROSS = structural("stressAcross", "σ_b,t", MPA, 0, 50);
    private static final NumberInput FLOOR = structural("floorDepth", "h", MM, 60, 800);
    private static final NumberInput ZONE = structural("zoneDepth", "s_r", MM, 1, 300);
    private static final NumberInput SOLID = structural("zoneSolid", "η_r", PERCENT, 1, 100);

    BlockAcceptance() {
        super("block-acceptance");
    }

    private static NumberInput likeClay(String path, String symbol, Unit unit, double least, double most) {
        return FIELDS.number(path, symbol, unit, least, most)
                .when(KIND, CLAY_FILLER, CLAY_STRUCTURAL, OTHER_STRUCTURAL);
    }

    private static NumberInput structural(String path, String symbol, Unit unit, double least, double most) {
        return FIELDS.number(path, symbol, unit, least, most).when(KIND, CLAY_STRUCTURAL, OTHER_STRUCTURAL);
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                KIND,
                HEIGHT,
                VOIDS,
                WALL,
                WEB,
                FILLET,
                ALONG,
                ACROSS,
                BENDING,
                THERMAL,
                MOISTURE,
                MODULUS,
                FORMWORK,
                PUNCHING,
                STRESS_ALONG,
                STRESS_ACROSS,
                FLOOR,
                ZONE,
                SOLID);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("floorBlock");
        String kind = inputs.get(KIND);
        boolean clay = kind.equals(CLAY_FILLER) || kind.equals(CLAY_STRUCTURAL);
        boolean structural = kind.equals(CLAY_STRUCTURAL) || kind.equals(OTHER_STRUCTURAL);
        if (clay || structural) {
            checkShape(sheet, inputs);
            checkMaterial(new Bounds(sheet, PROPERTIES), inputs, structural);
        }
        Clause clause = clay ? PROPERTIES : DM1996.clause(structural ? "7.2.2" : "7.2.3");
        Quantity stiffest = sheet.step("modulusMax", "E_b,max", MPA, clause).given(clay || structural ? 25_000 : 8000);
        Bounds stiffness = new Bounds(sheet, clause);
        if (clay) {
            sheet.check("modulus", inputs.get(MODULUS), stiffest, clause);
            sheet.step("modulusForAnalysis", "E_b,0", MPA, DM1996.clause("7.1.4.3"))
                    .given(20_000);
        } else {
            stiffness.below("modulus", inputs.get(MODULUS), stiffest.value());
        }
        if (kind.equals(OTHER_STRUCTURAL)) {
            stiffness.above("leastModulus", inputs.get(MODULUS), 8000);
        }
        inputs.find(PUNCHING)
                .ifPresent(load ->
                        new Bounds(sheet, clay ? PROPERTIES : DM1996.clause("7.2.4")).atLeast("punching", load, 1.5));
        checkAtWork(sheet, inputs);
    }

    private static void checkShape(SheetWriter sheet, Inputs inputs) {
        Expr byHeight = of(0.6).plus(of(0.625).times(inputs.get(HEIGHT).in(M)));
        Quantity most = sheet.step("voidsMax", "φ_max", PERCENT, WALLS)
                .slip("noCap", byHeight)
                .is(min(byHeight, of(0.75)));
        sheet.check("voids", inputs.get(VOIDS), most, WALLS);
        Bounds bounds = new Bounds(sheet, WALLS);
        bounds.atLeast("wall", inputs.get(WALL), 8);
        bounds.atLeast("web", inputs.get(WEB), 7);
        bounds.above("fillet", inputs.get(FILLET), 3);
    }

    private static void checkMaterial(Bounds bounds, Inputs inputs, boolean structural) {
        bounds.atLeast("strengthAlong", inputs.get(ALONG), structural ? 30 : 15);
        bounds.atLeast("strengthAcross", inputs.get(ACROSS), structural ? 15 : 5);
        bounds.atLeast("strengthBending", inputs.get(BENDING), structural ? 10 : 7);
        bounds.atLeast("thermalExpansion", inputs.get(THERMAL), 6);
        bounds.below("moistureExpansion", inputs.get(MOISTURE), 0.4);
    }

    /** The stresses in a structural block, and the thickened zone that stands in for a topping. */
    private static void checkAtWork(SheetWriter sheet, Inputs inputs) {
        Bounds stresses = new Bounds(sheet, DM1996.clause("7.1.4.1"));
        inputs.find(STRESS_ALONG).ifPresent(stress -> stresses.atMost("stressAlong", stress, 6.5));
        inputs.find(STRESS_ACROSS).ifPresent(stress -> stresses.atMost("stressAcross", stress, 4));
        if (inputs.hasAll(FLOOR, ZONE, SOLID)) {
            Clause clause = DM1996.clause("7.1.4.4");
            sheet.check(
                    "zoneDepth",
                    sheet.step("zoneMin", "s_r,min", MM, clause)
                            .is(min(inputs.get(FLOOR).over(5), of(50, MM))),
                    inputs.get(ZONE),
                    clause);
            new Bounds(sheet, clause).atLeast("zoneSolid", inputs.get(SOLID), 50);
        }
    }
}
