package org.nocciolo.core.rules.service;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.Optional;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The crack width of a rectangle or a T with ribbed bars or bonded tendons, by EN 1992-1-1 7.3.4. */
public final class CrackWidth {
    private static final Clause STRAIN = EN1992.clause("7.3.4(2)");
    private static final Clause SPACING = EN1992.clause("7.3.4(3)");

    private CrackWidth() {}

    /**
     * What the user may set. Left out, the tensile strength is fctm, the modular ratio is Es/Ecm, and cover and spacing
     * follow from the section, with the bars as far from the sides as from the tension face.
     */
    public record Choices(
            Optional<Quantity> tensileStrength,
            Optional<Quantity> modularRatio,
            Optional<Quantity> cover,
            Optional<Quantity> spacing,
            boolean longTerm) {}

    /**
     * The cracks of a section, short of their spacing, which each code states in its own way.
     *
     * @param strain the mean strain of the bars less that of the concrete
     * @param steel the area of the bars that control the cracks
     * @param byBond the greatest spacing of the cracks near the bars
     * @param tensionDepth h − x, which sets their spacing away from the bars
     * @param closeBars whether the bars are close enough for bond to govern everywhere
     */
    public record Cracks(
            Quantity strain, Quantity strength, Quantity steel, Expr byBond, Expr tensionDepth, boolean closeBars) {}

    /** @param limit in mm */
    public static void check(
            SheetWriter writer,
            Concrete concrete,
            Steel steel,
            CrackedSection cracked,
            Choices choices,
            Parameter limit) {
        SheetWriter sheet = writer.about("cracking");
        Cracks cracks = cracks(sheet, concrete, steel, cracked, choices);
        check(sheet, width(sheet, spacing(sheet, cracks, false), cracks.strain()), limit);
        CrackControlSteel.inBending(sheet, cracked.facing(), cracks.strength())
                .check(sheet, steel.fyk(), cracks.steel(), Optional.empty());
    }

    /** @param allInTension whether the section has no neutral axis, so that its depth is no bound on what bond gives */
    public static Quantity spacing(SheetWriter writer, Cracks cracks, boolean allInTension) {
        SheetWriter sheet = writer.about("cracking");
        Expr byBond = cracks.byBond();
        Expr byDepth = of(1.3).times(cracks.tensionDepth());
        StepDraft step =
                sheet.step("srMax", "s_r,max", MM, cracks.closeBars() ? AnnexValue.CRACK_SPACING_K3.clause() : SPACING);
        return cracks.closeBars()
                ? step.worded("srMaxClose").slip("otherSpacingRule", byDepth).is(byBond)
                : step.worded("srMaxWide")
                        .slip("otherSpacingRule", byBond)
                        .is(allInTension ? max(byDepth, byBond) : byDepth);
    }

    public static Quantity width(SheetWriter writer, Quantity spacing, Quantity strain) {
        return writer.about("cracking")
                .step("wk", "w_k", MM, EN1992.clause("7.3.4(1)"))
                .is(spacing.times(strain));
    }

    /** @param limit in mm */
    public static void check(SheetWriter writer, Quantity width, Parameter limit) {
        SheetWriter sheet = writer.about("cracking");
        sheet.check(
                "crackWidth",
                width,
                sheet.step("wMax", "w_max", MM, limit.clause()).given(limit.value()),
                limit.clause());
    }

    public static Cracks cracks(
            SheetWriter writer, Concrete concrete, Steel steel, CrackedSection cracked, Choices choices) {
        return cracks(writer, concrete, steel, StretchedFace.inBending(cracked, Optional.empty()), choices);
    }

    public static Cracks cracks(
            SheetWriter writer, Concrete concrete, Steel steel, StretchedFace face, Choices choices) {
        SheetWriter sheet = writer.about("cracking");
        Facing facing = face.facing();
        Quantity stress = face.stress();
        if (steel.yieldsAt(stress)) {
            sheet.warn("beyondYield", STRAIN);
        }
        Quantity strength = choices.tensileStrength().orElseGet(concrete::fctm).called("f_ct,eff");
        TensionZone zone = TensionZone.write(sheet, face);
        Quantity ratio = sheet.step("rhoEff", "ρ_p,eff", NONE, STRAIN)
                .slip("wholeSection", zone.area(), facing.section().area())
                .is(zone.bonded().over(zone.area()));
        Quantity alphaE = choices.modularRatio()
                .orElseGet(() -> sheet.step("alphaE", "α_e", NONE, STRAIN)
                        .is(steel.modulus().over(concrete.modulus())));
        Quantity kt = sheet.step("kt", "k_t", NONE, STRAIN).given(choices.longTerm() ? 0.4 : 0.6);
        Expr stiffened = stress.minus(kt.times(strength.over(ratio)).times(one().plus(alphaE.times(ratio))))
                .over(steel.modulus());
        Expr floor = of(0.6).times(stress.over(steel.modulus()));
        Quantity strain = sheet.step("epsDiff", "ε_sm − ε_cm", PER_MILLE, STRAIN)
                .slip("noStrainFloor", stiffened)
                .slip("noTensionStiffening", stress.over(steel.modulus()))
                .is(max(stiffened, floor));
        CrossSection.Layer outer = zone.layers().get(0);
        Expr toAxis = toAxis(facing, outer);
        Quantity diameter = sheet.step("phiEq", "Ø", MM, SPACING).is(zone.diameter());
        Quantity cover = choices.cover()
                .orElseGet(() -> sheet.step("cover", "c", MM, SPACING)
                        .slip("axisForCover", toAxis)
                        .is(toAxis.minus(outer.bars().diameter().over(2))));
        Quantity spacing = choices.spacing()
                .orElseGet(() -> sheet.step("barSpacing", "s", MM, SPACING).is(barSpacing(facing, outer)));
        Quantity close = sheet.step("closeSpacing", "s_lim", MM, SPACING).is(of(5).times(cover.plus(diameter.over(2))));
        Expr byBond = AnnexValue.CRACK_SPACING_K3
                .expr()
                .times(cover)
                .plus(AnnexValue.CRACK_SPACING_K4
                        .expr()
                        .times(Quantity.constant("k_1", zone.ribbed() ? 0.8 : 1.6, NONE))
                        .times(face.k2())
                        .times(diameter.over(ratio)));
        return new Cracks(strain, strength, zone.steel(), byBond, face.tensionDepth(), spacing.base() <= close.base());
    }

    /** The spacing of the steel nearest the stretched face, if it is as far from the sides as from that face. */
    public static Expr outerSpacing(Facing facing) {
        return barSpacing(facing, facing.farthestFirst().get(0));
    }

    private static Expr toAxis(Facing facing, CrossSection.Layer layer) {
        return facing.flipped() ? layer.depth() : facing.section().height().minus(layer.depth());
    }

    private static Expr barSpacing(Facing facing, CrossSection.Layer outer) {
        Expr toAxis = toAxis(facing, outer);
        Quantity width = facing.section().outline().bands(!facing.flipped()).stream()
                .filter(band -> band.end().base() >= toAxis.base())
                .findFirst()
                .orElseThrow()
                .width();
        Quantity count = outer.bars().count();
        Expr between = width.minus(of(2).times(toAxis));
        return count.value() > 1 && between.base() > 0 ? between.over(count.minus(1)) : width.over(count);
    }
}
