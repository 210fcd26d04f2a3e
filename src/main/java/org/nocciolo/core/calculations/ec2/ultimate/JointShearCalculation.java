package org.nocciolo.core.calculations.ec2.ultimate;

import static org.nocciolo.core.calculations.ec2.ultimate.UltimateInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.cos;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sin;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.calculations.ec2.EnumOptions;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.shear.ShearFactors;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Symbol;
import org.nocciolo.core.sketches.JointSketch;

/** The shear along the joint between concretes cast at different times, by EN 1992-1-1 6.2.5. */
final class JointShearCalculation implements Ec2Calculation {
    private static final Clause CLAUSE = EN1992.clause("6.2.5(1)");
    private static final Clause SURFACES = EN1992.clause("6.2.5(2)");
    private static final MaterialInputs MATERIALS = Ec2Inputs.ordinary("C25/30");
    private static final ChoiceInput SURFACE = ChoiceInput.byDefault(
                    "jointSurface", List.of(EnumOptions.names(Stream.of(Surface.values()))), "smooth-joint")
            .labelled("ec2Ultimate.input.jointSurface");
    private static final NumberInput SHEAR = CommonInputs.SHEAR.required(180);
    private static final NumberInput SHARE =
            FIELDS.number("jointShare", "β", NONE, 0, 1).byDefault(1);
    private static final NumberInput LEVER_ARM =
            FIELDS.number("z", "z", MM, 50, 10_000).required(500);
    private static final NumberInput WIDTH =
            FIELDS.number("bi", "b_i", MM, 20, 10_000).required(300);
    private static final NumberInput NORMAL =
            FIELDS.number("sigmaN", "σ_n", MPA, -5, 40).byDefault(0);
    private static final NumberInput BARS =
            FIELDS.number("AsJoint", "a_s", MM2_PER_M, 0, 50_000).required(1340);
    private static final NumberInput ANGLE =
            FIELDS.number("jointAngle", "α", DEGREE, 45, 90).byDefault(90);
    private static final ChoiceInput DYNAMIC = FIELDS.flag("dynamicLoads");
    private static final ChoiceInput CRACKED = FIELDS.flag("crackedGrout");
    private static final ChoiceInput LATTICE = FIELDS.flag("latticeGirder");
    private static final NumberInput OTHER_BARS = FIELDS.number("AsLattice", "a_s2", MM2_PER_M, 0, 50_000)
            .required(385)
            .when(LATTICE, "true");
    private static final NumberInput OTHER_ANGLE =
            FIELDS.number("latticeAngle", "α_2", DEGREE, 45, 135).required(120).when(LATTICE, "true");

    /** A very smooth surface takes the lower end of its range of cohesion. */
    private enum Surface {
        GLOSSY_JOINT(0.025, 0.5),
        SMOOTH_JOINT(0.2, 0.6),
        ROUGH_JOINT(0.4, 0.7),
        INDENTED_JOINT(0.5, 0.9);

        private final double cohesion;
        private final double friction;

        Surface(double cohesion, double friction) {
            this.cohesion = cohesion;
            this.friction = friction;
        }
    }

    @Override
    public String id() {
        return "construction-joint";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                MaterialInputs.STEEL,
                SURFACE,
                SHEAR,
                SHARE,
                LEVER_ARM,
                WIDTH,
                NORMAL,
                BARS,
                ANGLE,
                LATTICE,
                OTHER_BARS,
                OTHER_ANGLE,
                DYNAMIC,
                CRACKED);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("jointShear");
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        Surface surface = EnumOptions.chosen(Surface.class, inputs.get(SURFACE));
        Quantity width = inputs.get(WIDTH);
        Quantity bars = inputs.get(BARS);
        Quantity angle = inputs.get(ANGLE);
        Quantity demand = sheet.step("vEdi", "v_Edi", MPA, CLAUSE)
                .is(inputs.get(SHARE)
                        .times(abs(inputs.get(SHEAR)))
                        .over(inputs.get(LEVER_ARM).times(width)));
        Quantity cohesion = cohesion(sheet, surface, inputs);
        Quantity friction = sheet.step("mu", "μ", NONE, SURFACES).given(surface.friction);
        Expr unaided = sheet.step("vConcrete", "v_c", MPA, CLAUSE)
                .is(cohesion.times(concrete.fctd())
                        .plus(friction.times(min(inputs.get(NORMAL), of(0.6).times(concrete.fcd())))));
        Quantity fyd = MATERIALS.steel(sheet, inputs).fyd();
        if (inputs.is(LATTICE)) {
            unaided = unaided.plus(sheet.step("vLattice", "v_s2", MPA, EN1992.clause("6.2.5(3)"))
                    .is(inputs.get(OTHER_BARS)
                            .over(width)
                            .times(fyd.times(clamping(friction, inputs.get(OTHER_ANGLE))))));
        }
        Expr pull = fyd.times(clamping(friction, angle));
        Expr ofBars = bars.over(width).times(pull);
        Quantity tied = sheet.step("vSteel", "v_s", MPA, CLAUSE)
                .slipWithout("jointNoFriction", friction)
                .is(ofBars);
        Quantity nu = ShearFactors.strutFactor(sheet, concrete, Ec2Italy.CODE.shear(concrete.grade()));
        Quantity cap = sheet.step("vRdMax", "v_Rd,max", MPA, CLAUSE)
                .is(of(0.5).times(nu).times(concrete.fcd()));
        Expr total = min(max(unaided.plus(tied), of(0, MPA)), cap);
        Quantity resistance = sheet.step("vRdi", "v_Rdi", MPA, CLAUSE)
                .slip("noCap", unaided.plus(tied))
                .is(total);
        sheet.check("sliding", demand, resistance, CLAUSE);
        if (demand.base() > cap.base()) {
            sheet.warn("noSteelWillDo", CLAUSE, cap);
        } else {
            sheet.step("AsNeeded", "a_s,req", MM2_PER_M, CLAUSE)
                    .is(max(demand.minus(unaided), of(0, MPA)).times(width).over(pull));
        }
        sheet.figure("joint", () -> new JointSketch(surface.friction, angle.value()));
        sheet.figure(
                "againstSteel",
                () -> againstSteel(
                        total.replacing(tied, ofBars), bars, cap.times(width).over(pull), demand));
    }

    private static Expr clamping(Quantity friction, Quantity angle) {
        return angle.value() == 90 ? friction : friction.times(sin(angle)).plus(cos(angle));
    }

    private static Quantity cohesion(SheetWriter sheet, Surface surface, Inputs inputs) {
        if (inputs.get(NORMAL).value() < 0) {
            return sheet.step("c", "c", NONE, CLAUSE).worded("cPulled").given(0, inputs.get(NORMAL));
        }
        if (inputs.is(CRACKED) && surface != Surface.INDENTED_JOINT) {
            return sheet.step("c", "c", NONE, EN1992.clause("6.2.5(4)"))
                    .worded("cCracked")
                    .given(0);
        }
        return inputs.is(DYNAMIC)
                ? sheet.step("c", "c", NONE, EN1992.clause("6.2.5(5)"))
                        .worded("cDynamic")
                        .is(of(surface.cohesion).over(2))
                : sheet.step("c", "c", NONE, SURFACES).given(surface.cohesion);
    }

    private static Plot againstSteel(Expr resistance, Quantity bars, Expr enough, Quantity demand) {
        double most = Math.max(2 * bars.value(), 1.2 * enough.base() / MM2_PER_M.scale());
        return new Plot(
                new Plot.Axis("a_s", MM2_PER_M),
                new Plot.Axis("v", MPA),
                List.of(
                        Plot.Series.sampled(
                                Message.of("plot.named", new Symbol("v_Rdi")),
                                Plot.Style.LINE,
                                0,
                                most,
                                60,
                                area -> resistance
                                        .replacing(bars, of(area, MM2_PER_M))
                                        .base()),
                        Plot.Series.point(Message.of("plot.designPoint"), bars.value(), demand.value())));
    }
}
