package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.ShearRules;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.ReinforcedShear;
import org.nocciolo.core.rules.shear.ShearFactors;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Vertical stirrups at the best angle of the struts: the spacing that a shear needs, or the shear that one gives. */
final class NtcShearDesign extends NtcCalculation {
    private static final Clause CLAUSE = NTC2018.clause("4.1.2.3.5.2");
    private static final String DESIGN = "find-stirrup-spacing";
    private static final String RESISTANCE = "find-shear-resistance";
    private static final ChoiceInput TASK = FIELDS.choice("task", DESIGN, RESISTANCE);
    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(300);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(455);
    private static final NumberInput SHEAR =
            NumberInput.of("VEd", "V_Ed", KN, 1, 1e6).required(330).when(TASK, DESIGN);
    private static final NumberInput SPACING = StirrupInputs.SPACING.when(TASK, RESISTANCE);
    private static final double FLATTEST = 2.5;

    NtcShearDesign() {
        super("shear-design");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                TASK,
                MATERIALS.concrete(),
                MaterialInputs.STEEL,
                WIDTH,
                DEPTH,
                StirrupInputs.LEGS,
                StirrupInputs.DIAMETER,
                SPACING,
                SHEAR);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcStirrups");
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        Steel steel = MATERIALS.steel(sheet, inputs);
        BarRoom.requireAbreast(
                inputs.get(StirrupInputs.LEGS),
                inputs.get(StirrupInputs.DIAMETER),
                inputs.get(WIDTH).base());
        if (inputs.get(TASK).equals(DESIGN)) {
            design(sheet, inputs, concrete, steel);
        } else {
            resistance(sheet, inputs, concrete, steel);
        }
    }

    private static void resistance(SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel) {
        ShearRules rules = Ntc2018.CODE.shear(concrete.grade());
        Quantity legs = inputs.get(StirrupInputs.LEGS);
        Quantity diameter = inputs.get(StirrupInputs.DIAMETER);
        Quantity nu = Quantity.constant("ν", rules.strut().factor(), NONE);
        Expr pull = legs.times(circleArea(diameter)).times(steel.fyd());
        Quantity ratio = sheet.step("omegaSw", "ω_sw", NONE, CLAUSE)
                .slipWithout("oneLeg", legs)
                .is(pull.over(inputs.get(WIDTH).times(inputs.get(SPACING)).times(concrete.fcd())));
        Expr square = nu.over(ratio).minus(1);
        Quantity balanced = sheet.step("cotBalanced", "cot θ_0", NONE, CLAUSE)
                .is(sqrt(square.base() < 0 ? max(square, of(0)) : square));
        Quantity cot = sheet.step("cotBest", "cot θ", NONE, CLAUSE)
                .slip("noCap", balanced)
                .is(min(max(balanced, one()), of(FLATTEST)));
        Truss truss = new Truss(
                inputs.get(WIDTH),
                inputs.get(DEPTH),
                legs,
                diameter,
                inputs.get(SPACING),
                Quantity.constant("α", 90, DEGREE),
                cot,
                Optional.empty());
        new ReinforcedShear(sheet, concrete, steel, rules, truss).checkDetailing();
    }

    private static void design(SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel) {
        ShearRules rules = Ntc2018.CODE.shear(concrete.grade());
        Quantity shear = inputs.get(SHEAR);
        Quantity depth = inputs.get(DEPTH);
        steel.warnOfDiameter(inputs.get(StirrupInputs.DIAMETER), concrete);
        Quantity arm = Truss.leverArm(sheet.about("shear").step("z", "z", MM, CLAUSE), depth);
        Quantity nu = ShearFactors.strutFactor(sheet, concrete, rules);
        Quantity most = sheet.step("VRcdSteep", "V_Rcd,1", KN, CLAUSE)
                .slipWithout("noStrutFactor", nu)
                .is(arm.times(inputs.get(WIDTH)).times(nu).times(concrete.fcd()).over(2));
        sheet.check("struts", shear, most, CLAUSE);
        if (shear.base() > most.base()) {
            sheet.warn("webTooThin", CLAUSE);
            return;
        }
        Expr reserve = most.over(shear);
        Quantity crushing = sheet.step("cotCrushing", "cot θ_c", NONE, CLAUSE)
                .is(reserve.plus(sqrt(reserve.squared().minus(1))));
        Quantity cot = sheet.step("cotBest", "cot θ", NONE, CLAUSE)
                .slip("noCap", crushing)
                .is(min(crushing, of(FLATTEST)));
        Quantity byShear = sheet.step("aswShear", "(A_sw/s)_V", MM2_PER_M, CLAUSE)
                .slipWithout("noCotTheta", cot)
                .is(shear.over(arm.times(steel.fyd()).times(cot)));

        ShearRules.Departures limits = rules.departures().orElseThrow();
        Quantity least = sheet.step("aswLeast", "(A_sw/s)_min", MM2_PER_M, limits.stirrups())
                .is(of(limits.leastRatio()).times(inputs.get(WIDTH).in(MM)).as(MM2_PER_M));
        Quantity area = Steel.barArea(
                sheet.about("shear").step("Asw", "A_sw", MM2, CLAUSE),
                inputs.get(StirrupInputs.LEGS),
                inputs.get(StirrupInputs.DIAMETER),
                "oneLeg");
        Expr byArea = area.over(max(byShear, least));
        sheet.step("sRequired", "s", MM, limits.stirrups())
                .slip("noCap", area.over(byShear))
                .is(min(
                        byArea,
                        of(limits.depthShare()).times(depth),
                        of(1000, MM).over(limits.perMetre())));
        sheet.step("shift", "a_1", MM, CLAUSE).is(arm.times(cot).over(2));
    }
}
