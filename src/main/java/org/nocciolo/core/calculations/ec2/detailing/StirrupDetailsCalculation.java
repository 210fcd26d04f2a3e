package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.detailing.MixedWebSteel.TRUSS;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atLeast;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atMost;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.choice;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.flag;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.named;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.requireLess;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.whole;
import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.calculations.ec2.detailing.MixedWebSteel.Rows;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.ReinforcedShear;
import org.nocciolo.core.rules.shear.SteelSlope;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The shear steel of a beam or a slab, made of stirrups, bent-up bars or both: shares, spacings and anchorages. */
final class StirrupDetailsCalculation implements Ec2Calculation {

    private static final Clause SLAB_SPACING = EN1992.clause("9.3.2(4)");
    private static final String BOTH = "stirrups-and-bent-bars";
    private static final String STIRRUPS = "stirrups-alone";
    private static final String BENT = "bent-bars-alone";
    private static final ChoiceInput STEEL = choice("shearSteel", BOTH, STIRRUPS, BENT);
    private static final ChoiceInput SLAB = flag("shearInSlab");
    private static final NumberInput WIDTH =
            number("webOrStrip", "b_w", MM, 100, 5000).required(300);
    private static final NumberInput THICKNESS =
            number("thickness", "h", MM, 80, 3000).required(600).when(SLAB, "true");
    private static final NumberInput DEPTH =
            NumberInput.of("d", "d", MM, 50, 3000).required(550);
    private static final NumberInput SHEAR =
            NumberInput.of("VEd", "V_Ed", KN, -1e5, 1e5).required(220);
    private static final NumberInput LEGS = StirrupInputs.LEGS.when(STEEL, BOTH, STIRRUPS);
    private static final NumberInput STIRRUP = StirrupInputs.DIAMETER.when(STEEL, BOTH, STIRRUPS);
    private static final NumberInput SPACING = StirrupInputs.SPACING.when(STEEL, BOTH, STIRRUPS);
    private static final NumberInput ANGLE = StirrupInputs.ANGLE.when(STEEL, BOTH, STIRRUPS);
    private static final NumberInput BENT_COUNT =
            whole("bentCount", "n_b", 1, 30).required(2).when(STEEL, BOTH, BENT);
    private static final NumberInput BENT_BAR =
            number("bentDiameter", "Ø_b", MM, 6, 32).required(16).when(STEEL, BOTH, BENT);
    private static final NumberInput BENT_SPACING =
            number("bentSpacing", "s_b", MM, 50, 3000).required(600).when(STEEL, BOTH, BENT);
    private static final NumberInput BENT_ANGLE =
            number("bentAngle", "α_b", DEGREE, 45, 90).byDefault(45).when(STEEL, BOTH, BENT);
    private static final NumberInput COVER = Bond.COVER.when(STEEL, BOTH, BENT);
    private static final ChoiceInput GOOD = Bond.GOOD.when(STEEL, BOTH, BENT);
    private static final NumberInput IN_TENSION =
            number("bentEndInTension", "l_t,prov", MM, 10, 5000).when(STEEL, BOTH, BENT);
    private static final NumberInput IN_COMPRESSION =
            number("bentEndInCompression", "l_c,prov", MM, 10, 5000).when(STEEL, BOTH, BENT);

    @Override
    public String id() {
        return "stirrup-details";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                Bond.MATERIALS,
                List.of(
                        STEEL,
                        SLAB,
                        WIDTH,
                        THICKNESS,
                        DEPTH,
                        SHEAR,
                        StirrupInputs.COT_THETA,
                        LEGS,
                        STIRRUP,
                        SPACING,
                        ANGLE),
                StirrupEnds.INPUTS,
                List.of(BENT_COUNT, BENT_BAR, BENT_SPACING, BENT_ANGLE, COVER, GOOD, IN_TENSION, IN_COMPRESSION));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ec2ShearSteel");
        Bond bond = new Bond(sheet, inputs);
        if (inputs.is(SLAB)) {
            requireLess(inputs, DEPTH, THICKNESS);
            atLeast(sheet, "thicknessMin", "h_min", inputs.get(THICKNESS), of(200, MM), EN1992.clause("9.3.2(1)"));
        }
        Optional<Rows> stirrups = inputs.find(LEGS)
                .map(legs -> new Rows(
                        legs,
                        area(sheet.step("Asw", "A_sw", MM2, TRUSS), inputs, LEGS, STIRRUP, bond),
                        inputs.get(SPACING),
                        new SteelSlope(inputs.get(ANGLE))));
        Optional<Rows> bent = inputs.find(BENT_COUNT)
                .map(count -> new Rows(
                        count,
                        area(sheet.step("Asb", "A_sb", MM2, TRUSS), inputs, BENT_COUNT, BENT_BAR, bond),
                        inputs.get(BENT_SPACING),
                        new SteelSlope(inputs.get(BENT_ANGLE))));
        MixedWebSteel web = new MixedWebSteel(stirrups, bent);
        checkShares(sheet, inputs, bond, web);

        Clause ratio = AnnexValue.STIRRUP_LEAST_RATIO.clause();
        Quantity provided = sheet.step("rhoW", "ρ_w", PER_MILLE, ratio).is(web.ratio(inputs.get(WIDTH)));
        atLeast(
                sheet,
                "rhoWMin",
                "ρ_w,min",
                provided,
                ReinforcedShear.leastRatio(bond.concrete(), bond.steel()),
                ratio);
        checkSpacings(sheet, inputs, web);
        inputs.find(STIRRUP).ifPresent(stirrup -> StirrupEnds.check(sheet, inputs, stirrup));
        inputs.find(BENT_BAR).ifPresent(bar -> anchorBentBars(sheet, inputs, bond, bar));
    }

    private static Quantity area(StepDraft step, Inputs inputs, NumberInput count, NumberInput diameter, Bond bond) {
        BarRoom.requireAbreast(
                inputs.get(count), inputs.get(diameter), inputs.get(WIDTH).base());
        bond.steel().warnOfDiameter(inputs.get(diameter));
        return Steel.barArea(step, inputs.get(count), inputs.get(diameter), "oneBar");
    }

    private static void checkShares(SheetWriter sheet, Inputs inputs, Bond bond, MixedWebSteel web) {
        Quantity shear = inputs.get(SHEAR);
        MixedWebSteel.Resistances resistances =
                web.write(sheet, bond, inputs.get(WIDTH), inputs.get(DEPTH), inputs.get(StirrupInputs.COT_THETA));
        sheet.check("shear", shear, resistances.whole(), TRUSS);
        if (web.bent().isEmpty()) {
            return;
        }
        if (inputs.is(SLAB)) {
            Quantity low = sheet.step("VBentAlone", "V_lim", KN, EN1992.clause("9.3.2(3)"))
                    .is(resistances.struts().over(3));
            if (Math.abs(shear.base()) <= low.base()) {
                return;
            }
        }
        atLeast(
                sheet,
                "VStirrupsMin",
                "V_s,min",
                resistances.stirrups(),
                named(AnnexValue.STIRRUP_SHARE).times(abs(shear)),
                AnnexValue.STIRRUP_SHARE.clause());
    }

    private static void checkSpacings(SheetWriter sheet, Inputs inputs, MixedWebSteel web) {
        Quantity depth = inputs.get(DEPTH);
        boolean slab = inputs.is(SLAB);
        web.stirrups()
                .ifPresent(rows -> atMost(
                        sheet,
                        "spacingMax",
                        "s_max",
                        rows.spacing(),
                        rows.slope().stretched((slab ? of(0.75) : AnnexValue.STIRRUP_SPACING.expr()).times(depth)),
                        slab ? SLAB_SPACING : AnnexValue.STIRRUP_SPACING.clause()));
        web.bent()
                .ifPresent(rows -> atMost(
                        sheet,
                        "bentSpacingMax",
                        "s_b,max",
                        rows.spacing(),
                        slab
                                ? depth
                                : rows.slope()
                                        .stretched(AnnexValue.BENT_BAR_SPACING
                                                .expr()
                                                .times(depth)),
                        slab ? SLAB_SPACING : AnnexValue.BENT_BAR_SPACING.clause()));
        if (slab) {
            Clause across = EN1992.clause("9.3.2(5)");
            Expr fewest = min(web.all().stream().map(Rows::count).toArray(Expr[]::new));
            Quantity gap = sheet.step("acrossSpacing", "s_y", MM, across)
                    .is(inputs.get(WIDTH).over(fewest));
            atMost(sheet, "acrossSpacingMax", "s_y,max", gap, of(1.5).times(depth), across);
        }
    }

    private static void anchorBentBars(SheetWriter writer, Inputs inputs, Bond bond, Quantity bar) {
        Clause clause = EN1992.clause("9.2.1.3(4)");
        Quantity length = bond.anchor(
                        writer, Bond.pulled(inputs, bar, bond.steel().fyd()))
                .length();
        SheetWriter sheet = writer.about("ec2BentBars");
        Quantity pulled = sheet.step("lTension", "l_t", MM, clause).is(of(1.3).times(length));
        inputs.find(IN_TENSION).ifPresent(given -> sheet.check("lTension", pulled, given, clause));
        Quantity pressed = sheet.step("lCompression", "l_c", MM, clause).is(of(0.7).times(length));
        inputs.find(IN_COMPRESSION).ifPresent(given -> sheet.check("lCompression", pressed, given, clause));
    }
}
