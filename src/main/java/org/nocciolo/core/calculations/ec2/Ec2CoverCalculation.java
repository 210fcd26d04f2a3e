package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import java.util.OptionalDouble;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ec2.AnnexExposure;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.DurabilityCover;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.CoverSketch;

/** From the exposure class, through the structural class, to the nominal cover and the indicative strength class. */
final class Ec2CoverCalculation implements Ec2Calculation {
    private static final String NO_ATTACK = "no-such-attack";
    private static final String BLINDING = "cast-on-blinding";
    private static final String FORMWORK = "cast-in-formwork";
    private static final String SOIL = "cast-against-soil";
    private static final String INTERFACE = "cast-against-roughened-concrete";
    private static final Clause AT_INTERFACE = EN1992.clause("4.4.1.2(9)");
    private static final Clause LEAST = EN1992.clause("4.4.1.2(2)");
    private static final Clause NOMINAL = EN1992.clause("4.4.1.1(2)");

    private static final MaterialInputs MATERIALS = Ec2Inputs.classes(grade -> true, "C30/37");
    private static final ChoiceInput EXPOSURE = ChoiceInput.required(
            "exposure", List.of("X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"), "XC3");
    private static final ChoiceInput ATTACK =
            Ec2Inputs.choice("attack", NO_ATTACK, "XF1", "XF2", "XF3", "XF4", "XA1", "XA2", "XA3");
    private static final ChoiceInput CENTURY = Ec2Inputs.flag("hundredYears");
    private static final ChoiceInput SLAB = Ec2Inputs.flag("slabGeometry");
    private static final ChoiceInput QUALITY = Ec2Inputs.flag("qualityControl");
    private static final ChoiceInput AIR = Ec2Inputs.flag("entrainedAir");
    private static final ChoiceInput UNEVEN = Ec2Inputs.flag("unevenSurface");
    private static final ChoiceInput ABRASION = Ec2Inputs.choice("abrasion", NO_ATTACK, "XM1", "XM2", "XM3");
    private static final ChoiceInput SURFACE = Ec2Inputs.choice("castAgainst", FORMWORK, BLINDING, SOIL, INTERFACE);
    private static final NumberInput DEVIATION =
            Ec2Inputs.number("deviation", "Δc_dev", MM, 0, 30).byDefault(AnnexValue.COVER_DEVIATION.value());
    private static final NumberInput PROVIDED =
            Ec2Inputs.number("cover", "c", MM, 5, 200).example(35);

    @Override
    public String id() {
        return "cover";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MATERIALS.concrete(), EXPOSURE, ATTACK, CENTURY, SLAB, QUALITY, AIR),
                BondCover.INPUTS,
                List.of(ABRASION, SURFACE, UNEVEN, DEVIATION, PROVIDED));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ec2Cover");
        Concrete concrete = MATERIALS.concrete(writer, inputs);
        boolean tendon = BondCover.isTendon(inputs);
        Quantity durability = DurabilityCover.write(
                sheet,
                AnnexExposure.valueOf(inputs.get(EXPOSURE)),
                concrete.fck(),
                new DurabilityCover.Conditions(inputs.is(CENTURY), inputs.is(SLAB), inputs.is(QUALITY), inputs.is(AIR)),
                tendon);
        BondCover bond = BondCover.write(sheet, inputs, concrete);
        Quantity least = inputs.get(SURFACE).equals(INTERFACE)
                ? atInterface(sheet, inputs, bond.least(), concrete)
                : least(sheet, inputs, bond.least(), durability);
        Quantity nominal = nominal(sheet, inputs, least);
        inputs.find(PROVIDED).ifPresent(provided -> sheet.check("cover", nominal, provided, NOMINAL));
        Quantity cover = inputs.find(PROVIDED).orElse(nominal);
        if (!bond.bundled()) {
            Expr toAxis = cover.plus(bond.diameter().over(2));
            sheet.step("axisDistance", "a", MM, NOMINAL)
                    .slip("coverNoStirrup", toAxis)
                    .is(bond.stirrup().map(toAxis::plus).orElse(toAxis));
        }
        checkClass(sheet, inputs, concrete, tendon);
        sheet.figure(
                "cover",
                () -> new CoverSketch(
                        cover.value(),
                        least.value(),
                        bond.stirrup().map(Quantity::value).orElse(0.0),
                        bond.diameter().value()));
    }

    private static Quantity atInterface(SheetWriter sheet, Inputs inputs, Expr bond, Concrete concrete) {
        sheet.check("interfaceClass", Quantity.constant("f_ck,min", 25, MPA), concrete.fck(), AT_INTERFACE);
        sheet.warn("interface", AT_INTERFACE);
        return sheet.step("cMin", "c_min", MM, AT_INTERFACE)
                .worded("cMinInterface")
                .is(withLayers(sheet, inputs, bond));
    }

    private static Quantity least(SheetWriter sheet, Inputs inputs, Expr bond, Quantity durability) {
        Expr lasting = durability
                .plus(AnnexValue.COVER_SAFETY.write(sheet, "coverSafety", "Δc_dur,γ"))
                .minus(AnnexValue.COVER_STAINLESS.write(sheet, "coverStainless", "Δc_dur,st"))
                .minus(AnnexValue.COVER_PROTECTION.write(sheet, "coverProtection", "Δc_dur,add"));
        Expr least = withLayers(sheet, inputs, max(bond, lasting, of(10, MM)));
        return sheet.step("cMin", "c_min", MM, LEAST)
                .slip("lesserForGreater", min(bond, durability))
                .slip("coverSummed", bond.plus(durability))
                .is(least);
    }

    /** With what a surface that wears away, or an uneven one, adds. */
    private static Expr withLayers(SheetWriter sheet, Inputs inputs, Expr cover) {
        Expr least = cover;
        if (!inputs.get(ABRASION).equals(NO_ATTACK)) {
            least = least.plus(
                    AnnexValue.valueOf("ABRASION_" + inputs.get(ABRASION)).write(sheet, "abrasionLayer", "k_XM"));
        }
        return inputs.is(UNEVEN)
                ? least.plus(sheet.step("unevenLayer", "Δc_u", MM, EN1992.clause("4.4.1.2(11)"))
                        .given(5))
                : least;
    }

    private static Quantity nominal(SheetWriter sheet, Inputs inputs, Quantity least) {
        Quantity deviation = inputs.get(DEVIATION);
        Clause clause = AnnexValue.COVER_DEVIATION.clause();
        if (deviation.value() < AnnexValue.COVER_DEVIATION.value()) {
            clause = AnnexValue.COVER_DEVIATION_MEASURED.clause();
            sheet.warn(
                    deviation.value() < AnnexValue.COVER_DEVIATION_MEASURED.value() ? "rejecting" : "measured", clause);
        }
        Expr nominal = least.plus(deviation);
        if (List.of(BLINDING, SOIL).contains(inputs.get(SURFACE))) {
            AnnexValue ground =
                    inputs.get(SURFACE).equals(BLINDING) ? AnnexValue.COVER_ON_BLINDING : AnnexValue.COVER_ON_SOIL;
            nominal = max(nominal, ground.write(sheet, "groundCover", "k_g"));
        }
        return sheet.step("cNom", "c_nom", MM, clause)
                .slip("coverNoDeviation", least)
                .is(nominal);
    }

    private static void checkClass(SheetWriter sheet, Inputs inputs, Concrete concrete, boolean tendon) {
        Clause clause = AnnexValue.INDICATIVE_XC1.clause();
        double strength =
                AnnexExposure.valueOf(inputs.get(EXPOSURE)).indicativeStrength().orElseThrow();
        if (!inputs.get(ATTACK).equals(NO_ATTACK)) {
            OptionalDouble attacked = AnnexExposure.valueOf(inputs.get(ATTACK)).indicativeStrength();
            if (attacked.isEmpty()) {
                sheet.warn("noIndicativeClass", clause, inputs.get(ATTACK));
            }
            strength = Math.max(strength, attacked.orElse(0));
        }
        Quantity indicative = sheet.step("fckMin", "f_ck,min", MPA, clause).given(strength);
        sheet.check("strengthClass", indicative, concrete.fck(), clause);
        if (tendon) {
            PrestressInputs.checkClass(sheet, concrete);
        }
    }
}
