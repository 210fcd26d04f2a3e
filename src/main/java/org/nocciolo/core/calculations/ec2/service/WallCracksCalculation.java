package org.nocciolo.core.calculations.ec2.service;

import static org.nocciolo.core.calculations.ec2.service.ServiceInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.cos;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sin;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.CrackInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.rules.service.CrackControlSteel;
import org.nocciolo.core.rules.service.CrackWidth;
import org.nocciolo.core.rules.service.FaceCracks;
import org.nocciolo.core.rules.service.StretchedFace;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Unit;
import org.nocciolo.core.sketches.SkewCracksSketch;

/** Cracks through a wall with the same mesh on both faces, stretched in its plane or held back by its base. */
final class WallCracksCalculation implements Ec2Calculation {
    private static final String LOADED = "stretched-in-plane";
    private static final String HELD = "held-by-its-base";
    private static final ChoiceInput CAUSE = FIELDS.choice("crackCause", LOADED, HELD);
    private static final NumberInput THICKNESS =
            FIELDS.number("wallThickness", "h", MM, 120, 2000).required(300);
    private static final NumberInput COVER =
            FIELDS.number("meshCover", "c", MM, 10, 100).required(35);
    private static final NumberInput BAR_Y =
            FIELDS.number("diameterY", "Ø_y", MM, 5, 32).required(14);
    private static final NumberInput SPACING_Y =
            FIELDS.number("spacingY", "s_y", MM, 50, 500).required(100);
    private static final NumberInput BAR_Z =
            loaded("diameterZ", "Ø_z", MM, 5, 32).required(12);
    private static final NumberInput SPACING_Z =
            loaded("spacingZ", "s_z", MM, 50, 500).required(150);
    private static final NumberInput STRESS_Y =
            loaded("sigmaY", "σ_s,y", MPA, 0, 450).required(140);
    private static final NumberInput STRESS_Z =
            loaded("sigmaZ", "σ_s,z", MPA, 0, 450).required(90);
    private static final NumberInput ANGLE =
            loaded("principalAngle", "θ", DEGREE, 0, 90).required(35);
    private static final NumberInput HEIGHT =
            FIELDS.number("wallHeight", "H", M, 0.5, 20).required(3).when(CAUSE, HELD);
    private static final NumberInput STRAIN = FIELDS.number("restrainedStrain", "ε_r", PER_MILLE, 0.01, 1)
            .required(0.2)
            .when(CAUSE, HELD);

    private static final String TOPIC = "wallCracks";
    private static final Clause SKEW = EN1992.clause("7.3.4(4)");
    private static final Clause BASE = EN1992.clause("7.3.4(5)");

    /** Within this many degrees of a set of bars, the cracks are taken as square to it. */
    private static final double NEARLY_ALONG = 15;

    /** The cracks that one set of bars would have on its own. */
    private record Direction(Quantity spacing, Quantity strain) {}

    private static NumberInput loaded(String path, String symbol, Unit unit, double least, double most) {
        return FIELDS.number(path, symbol, unit, least, most).when(CAUSE, LOADED);
    }

    @Override
    public String id() {
        return "wall-cracks";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(
                        ServiceInputs.MATERIALS.concrete(),
                        MaterialInputs.STEEL,
                        CAUSE,
                        THICKNESS,
                        COVER,
                        BAR_Y,
                        SPACING_Y),
                List.of(BAR_Z, SPACING_Z, STRESS_Y, STRESS_Z, ANGLE, HEIGHT, STRAIN),
                List.of(
                        ServiceInputs.EXPOSURE,
                        ServiceInputs.COMBINATION,
                        ServiceInputs.DURATION,
                        CrackInputs.TENSILE_STRENGTH));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Expr layers = inputs.get(COVER)
                .plus(inputs.get(BAR_Y))
                .plus(inputs.number(BAR_Z.path()).map(Expr.class::cast).orElse(of(0, MM)));
        if (2 * layers.base() >= inputs.get(THICKNESS).base()) {
            throw InvalidInputs.at(THICKNESS.path(), "wallMeshTooThick", 2 * layers.base());
        }
        Concrete concrete = ServiceInputs.MATERIALS.concrete(writer, inputs);
        Steel steel = ServiceInputs.MATERIALS.steel(writer, inputs);
        Quantity width = inputs.get(CAUSE).equals(HELD)
                ? held(writer, inputs, concrete, steel)
                : loaded(writer, inputs, concrete, steel);
        CrackWidth.check(writer, width, ServiceInputs.barLimit(inputs));
    }

    /** Writes the strip of wall that belongs to one bar of each face. */
    private static Facing strip(
            SheetWriter sheet, Quantity thickness, Expr cover, Quantity diameter, Quantity spacing) {
        Quantity one = Quantity.constant("n", 1, NONE);
        Expr toAxis = cover.plus(diameter.over(2));
        List<Bars> bars = List.of(new Bars(one, diameter, toAxis), new Bars(one, diameter, thickness.minus(toAxis)));
        return CrossSection.write(sheet, new Outline.Rectangle(spacing, thickness), bars, SKEW)
                .facing(false);
    }

    private static Direction direction(SheetWriter sheet, FaceCracks rule, Facing strip, Quantity stress) {
        StretchedFace face =
                new StretchedFace(strip, Optional.empty(), stress, Quantity.constant("k_2", 1, NONE), Optional.empty());
        CrackWidth.Cracks cracks = CrackWidth.cracks(sheet, rule.concrete(), rule.steel(), face, rule.choices());
        return new Direction(CrackWidth.spacing(sheet, cracks, true), cracks.strain());
    }

    private static Quantity loaded(SheetWriter writer, Inputs inputs, Concrete concrete, Steel steel) {
        FaceCracks rule = ServiceInputs.cracks(inputs, concrete, steel);
        Quantity thickness = inputs.get(THICKNESS);
        Quantity strength = ServiceInputs.tensileStrength(inputs, concrete);
        List<Direction> sets = new ArrayList<>();
        for (boolean outer : List.of(true, false)) {
            SheetWriter part = writer.prefixed(outer ? "barsY" : "barsZ");
            Expr cover = outer ? inputs.get(COVER) : inputs.get(COVER).plus(inputs.get(BAR_Y));
            Facing strip = strip(
                    part,
                    thickness,
                    cover,
                    inputs.get(outer ? BAR_Y : BAR_Z),
                    inputs.get(outer ? SPACING_Y : SPACING_Z));
            Quantity stress = inputs.get(outer ? STRESS_Y : STRESS_Z);
            Direction set = direction(part, rule, strip, stress);
            String name = outer ? "y" : "z";
            sets.add(new Direction(
                    set.spacing().called("s_r," + name), set.strain().called("Δε_" + name)));
            if (stress.base() > 0) {
                CrackControlSteel least = CrackControlSteel.inTension(part, strip, strength);
                least.check(part, steel.fyk(), least.provided(part, Optional.empty()), Optional.empty());
            }
        }
        return combined(writer.about(TOPIC), sets.get(0), sets.get(1), inputs.get(ANGLE));
    }

    private static Quantity combined(SheetWriter sheet, Direction y, Direction z, Quantity angle) {
        sheet.figure("mesh", () -> new SkewCracksSketch(angle.value()));
        if (Math.min(angle.value(), 90 - angle.value()) <= NEARLY_ALONG) {
            return sheet.step("wk", "w_k", MM, SKEW)
                    .worded("wkSquare")
                    .is(max(y.spacing().times(y.strain()), z.spacing().times(z.strain())));
        }
        Quantity spacing = sheet.step("srMax", "s_r,max", MM, SKEW)
                .slip(
                        "crackAngleFromZ",
                        one().over(sin(angle).over(y.spacing()).plus(cos(angle).over(z.spacing()))))
                .is(one().over(cos(angle).over(y.spacing()).plus(sin(angle).over(z.spacing()))));
        Quantity strain = sheet.step("epsDiff", "Δε", PER_MILLE, SKEW.unconfirmed())
                .is(y.strain().plus(z.strain()));
        return CrackWidth.width(sheet, spacing, strain);
    }

    private static Quantity held(SheetWriter writer, Inputs inputs, Concrete concrete, Steel steel) {
        Facing strip =
                strip(writer, inputs.get(THICKNESS), inputs.get(COVER), inputs.get(BAR_Y), inputs.get(SPACING_Y));
        CrackControlSteel least =
                CrackControlSteel.inTension(writer, strip, ServiceInputs.tensileStrength(inputs, concrete));
        Quantity provided = least.provided(writer, Optional.empty());
        least.check(writer, steel.fyk(), provided, Optional.empty());
        Quantity stress = least.stressIn(writer, provided);
        if (stress.base() > steel.fyk().base()) {
            Quantity spacing = writer.about(TOPIC)
                    .step("srMax", "s_r,max", MM, BASE)
                    .worded("srMaxHeld")
                    .is(of(1.3).times(inputs.get(HEIGHT)));
            return CrackWidth.width(writer, spacing, inputs.get(STRAIN));
        }
        Direction cracks = direction(writer, ServiceInputs.cracks(inputs, concrete, steel), strip, stress);
        return CrackWidth.width(writer, cracks.spacing(), cracks.strain());
    }
}
