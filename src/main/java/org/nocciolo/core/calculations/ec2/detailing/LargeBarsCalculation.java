package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atLeast;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atMost;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.flag;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.leastGap;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.whole;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.detailing.BarAnchorage;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The straight anchorage of a large bar or of a bundle, with the links and the stagger that it needs. */
final class LargeBarsCalculation implements Ec2Calculation {
    private static final double HEAVY_BUNDLE = 32;
    private static final NumberInput DIAMETER = Bond.DIAMETER.required(36);
    private static final NumberInput BUNDLE =
            whole("anchoredBundle", "n_b", 1, 4).byDefault(1);
    private static final ChoiceInput STACKED = flag("stackedPair");
    private static final NumberInput THINNEST = number("thinnestInBundle", "Ø_min", MM, 6, 40);
    private static final NumberInput STAGGER =
            number("bundleStagger", "Δl_b", MM, 0, 10_000).byDefault(0);
    private static final NumberInput COVER = number("barCover", "c", MM, 5, 500).required(50);
    private static final NumberInput GAP = number("barGap", "a", MM, 10, 1000).required(80);
    private static final NumberInput AGGREGATE =
            number("aggregate", "d_g", MM, 8, 63).byDefault(20);
    private static final NumberInput LAYERS =
            whole("anchoredLayers", "n_1", 1, 6).byDefault(1);
    private static final NumberInput PER_LAYER =
            whole("anchoredPerLayer", "n_2", 1, 30).byDefault(2);
    private static final NumberInput LINKS = whole("extraLinks", "n_t", 1, 60).required(10);
    private static final NumberInput LEGS = whole("extraLinkLegs", "n_w", 2, 12).byDefault(2);
    private static final ChoiceInput CLAMPED = flag("clampedAnchorage");
    private static final NumberInput SKIN = number("concreteOutsideLinks", "A_ct,ext", MM2, 100, 1e7);

    @Override
    public String id() {
        return "large-bars";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                Bond.MATERIALS,
                List.of(
                        DIAMETER,
                        BUNDLE,
                        STACKED,
                        THINNEST,
                        STAGGER,
                        Bond.STRESS,
                        Bond.COMPRESSED,
                        Bond.GOOD,
                        COVER,
                        GAP,
                        AGGREGATE),
                List.of(LAYERS, PER_LAYER, LINKS, Bond.LINK, LEGS, CLAMPED, SKIN, Bond.AVAILABLE));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ec2LargeBars");
        Bond bond = new Bond(sheet, inputs);
        Quantity together = countedTogether(sheet, inputs);
        Quantity equivalent = bond.equivalent(sheet, inputs, inputs.get(DIAMETER), together);
        boolean bundled = together.value() > 1;
        boolean compressed = inputs.is(Bond.COMPRESSED);
        Clause gaps = bundled ? EN1992.clause("8.9.1(3)") : AnnexValue.BAR_GAP_DIAMETERS.clause();
        atLeast(sheet, "gapMin", "a_min", inputs.get(GAP), leastGap(equivalent, inputs.get(AGGREGATE)), gaps);
        Quantity cover = sheet.step("cdZone", "c_d", MM, EN1992.clause("8.4.4, Fig. 8.3"))
                .is(min(inputs.get(GAP).over(2), inputs.get(COVER)));
        Quantity stress = bond.stress(sheet, inputs);
        Quantity diameter = equivalent;
        if (bundled) {
            checkBundle(sheet, inputs, equivalent);
            if (!compressed
                    && staggered(sheet, inputs, bond, equivalent, bar(inputs, inputs.get(DIAMETER), stress, cover))) {
                diameter = inputs.get(DIAMETER);
            }
        } else if (inputs.find(THINNEST).isPresent()) {
            throw InvalidInputs.at(THINNEST.path(), "onlyInBundle");
        }
        BarAnchorage anchorage = bond.anchor(sheet, bar(inputs, diameter, stress, cover));
        inputs.find(Bond.AVAILABLE).ifPresent(anchorage::checkAnchorage);

        SheetWriter links = sheet.about("ec2LargeBarLinks");
        if (bundled && compressed && equivalent.value() >= HEAVY_BUNDLE) {
            Clause clause = EN1992.clause("8.9.2(3)");
            atLeast(links, "endLinksMin", "n_t,min", inputs.get(LINKS), of(4), clause);
            atLeast(links, "endLinkMin", "Ø_t,min", inputs.get(Bond.LINK), of(12, MM), clause);
        }
        if (diameter.value() > AnnexValue.LARGE_BAR.value() && !inputs.is(CLAMPED)) {
            checkLinks(links, inputs, diameter, anchorage.length());
        }
        if (equivalent.value() > AnnexValue.LARGE_BAR.value()) {
            inputs.find(SKIN).ifPresent(skin -> {
                Clause clause = EN1992.clause("8.8(8)");
                links.step("skinAcross", "A_s,surf,t", MM2, clause).is(of(0.01).times(skin));
                links.step("skinAlong", "A_s,surf,l", MM2, clause).is(of(0.02).times(skin));
            });
        } else if (!bundled) {
            sheet.warn("notLarge", AnnexValue.LARGE_BAR.clause());
        }
    }

    /** The bars that count as one bundle: two that lie one above the other in good bond do not. */
    private static Quantity countedTogether(SheetWriter sheet, Inputs inputs) {
        Quantity touching = inputs.get(BUNDLE);
        if (!inputs.is(STACKED)) {
            return touching;
        }
        if (touching.value() != 2) {
            throw InvalidInputs.at(BUNDLE.path(), "stackedPairOfTwo");
        }
        Clause clause = EN1992.clause("8.9.1(4)");
        if (!inputs.is(Bond.GOOD)) {
            sheet.warn("stackedInPoorBond", clause);
            return touching;
        }
        return sheet.step("countedTogether", "n_b,ef", NONE, clause).given(1, touching);
    }

    private static BarAnchorage.Bar bar(Inputs inputs, Quantity diameter, Quantity stress, Quantity cover) {
        return new BarAnchorage.Bar(diameter, stress, cover, inputs.is(Bond.GOOD), inputs.is(Bond.COMPRESSED), false);
    }

    private static void checkBundle(SheetWriter sheet, Inputs inputs, Quantity equivalent) {
        sheet.check("bundleCover", equivalent, inputs.get(COVER), EN1992.clause("8.9.1(3)"));
        if (!inputs.is(Bond.COMPRESSED)) {
            atMost(sheet, "bundleMax", "n_b,max", inputs.get(BUNDLE), of(3), EN1992.clause("8.9.1(2)"));
        }
        inputs.find(THINNEST).ifPresent(thinnest -> {
            InputBounds.requireAtLeast(inputs.get(DIAMETER), thinnest);
            atMost(
                    sheet,
                    "thickestMax",
                    "Ø_lim",
                    inputs.get(DIAMETER),
                    of(1.7).times(thinnest),
                    EN1992.clause("8.9.1(1)"));
        });
    }

    /** Whether the bars end so far apart that each is anchored by its own diameter. */
    private static boolean staggered(
            SheetWriter sheet, Inputs inputs, Bond bond, Quantity equivalent, BarAnchorage.Bar single) {
        Quantity basic = bond.anchor(sheet.prefixed("singleBar"), single).basicLength();
        Quantity stagger = sheet.step("staggerMin", "Δl_b,min", MM, EN1992.clause("8.9.2(2)"))
                .is(of(1.3).times(basic));
        if (equivalent.value() >= HEAVY_BUNDLE) {
            sheet.check("staggerMin", stagger, inputs.get(STAGGER), EN1992.clause("8.9.2(1)"));
        }
        return inputs.get(STAGGER).base() >= stagger.base();
    }

    private static void checkLinks(SheetWriter sheet, Inputs inputs, Quantity diameter, Quantity length) {
        Clause clause = EN1992.clause("8.8(6)");
        Quantity barArea = Bond.oneBar(sheet, diameter, clause);
        Quantity along = Steel.barArea(
                sheet.step("Ash", "A_sh", MM2, clause), inputs.get(LINKS), inputs.get(Bond.LINK), "oneBar");
        atLeast(sheet, "AshMin", "A_sh,min", along, of(0.25).times(barArea).times(inputs.get(LAYERS)), clause);
        Quantity across =
                sheet.step("Asv", "A_sv", MM2, clause).is(inputs.get(LEGS).times(along));
        atLeast(sheet, "AsvMin", "A_sv,min", across, of(0.25).times(barArea).times(inputs.get(PER_LAYER)), clause);
        Clause spread = EN1992.clause("8.8(7)");
        Quantity spacing = sheet.step("linkSpacing", "s_t", MM, spread).is(length.over(inputs.get(LINKS)));
        atMost(sheet, "linkSpacingMax", "s_t,max", spacing, of(5).times(diameter), spread);
    }
}
