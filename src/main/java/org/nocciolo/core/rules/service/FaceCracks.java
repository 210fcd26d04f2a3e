package org.nocciolo.core.rules.service;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.Optional;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The crack width at one face of a section with an axial force or tendons, by EN 1992-1-1 7.3.4. */
public record FaceCracks(Concrete concrete, Steel steel, CrackWidth.Choices choices) {
    private static final Clause SPACING = EN1992.clause("7.3.4(3)");

    /** The width at a face that has steel in tension. */
    public Quantity width(SheetWriter sheet, StretchedFace face) {

        CrackWidth.Cracks cracks = CrackWidth.cracks(sheet, concrete, steel, face, choices);
        return CrackWidth.width(
                sheet, CrackWidth.spacing(sheet, cracks, face.x().isEmpty()), cracks.strain());
    }

    /** The width in a section that is compressed at one face at least. */
    public Quantity width(SheetWriter writer, CrackedSection cracked, Quantity n, Optional<BondedTendons> tendons) {
        SheetWriter sheet = writer.about("cracking");
        Facing facing = cracked.facing();
        Quantity height = facing.section().height();
        if (cracked.x().filter(x -> x.base() < height.base()).isEmpty()) {
            return none(sheet, "wkClosed", cracked.concreteStress());
        }
        if (cracked.steelStress().base() >= 0
                && facing.depth(facing.farthestFirst().get(0)).base()
                        > facing.centroid().base()) {
            return width(sheet, StretchedFace.inBending(cracked, tendons));
        }
        // No steel crosses the crack, so nothing stiffens it and it gathers the whole strain of the face.
        Quantity x = cracked.x().orElseThrow();
        Quantity strain = sheet.step("epsDiff", "ε_t", PER_MILLE, SPACING)
                .worded("epsBareFace")
                .is(n.times(cracked.concreteStress())
                        .over(steel.modulus())
                        .times(height.minus(x).over(x)));
        Quantity spacing =
                sheet.step("srMax", "s_r,max", MM, SPACING).worded("srMaxBare").is(of(1.3).times(height.minus(x)));
        return CrackWidth.width(sheet, spacing, strain);
    }

    /** Writes a width of zero, for the reason that the text {@code cracking.<why>} gives. */
    public static Quantity none(SheetWriter writer, String why, Quantity... uses) {
        return writer.about("cracking")
                .step("wk", "w_k", MM, EN1992.clause("7.3.4(1)"))
                .worded(why)
                .given(0, uses);
    }

    /** Whether no part of a cracked section is compressed. */
    public static boolean allInTension(CrackedSection cracked) {
        return cracked.x().map(x -> x.base() <= 0).orElse(cracked.steelStress().base() > 0);
    }

    /** The more stretched face of a section that is all in tension. */
    public StretchedFace moreStretched(SheetWriter writer, CrackedSection cracked) {
        SheetWriter sheet = writer.about("cracking");
        Facing facing = cracked.facing();
        StepDraft step = sheet.step("k2", "k_2", NONE, SPACING).slip("crackBendingK2", of(0.5));
        Quantity k2 = cracked.x()
                .map(x -> {
                    Expr atBars = cracked.steelStress().over(steel.modulus());
                    Expr arm = arm(cracked, facing, x);
                    Quantity most = sheet.step("epsMost", "ε_1", PER_MILLE, SPACING)
                            .is(atBars.times(facing.section().height().minus(x).over(arm)));
                    Quantity least =
                            sheet.step("epsLeast", "ε_2", PER_MILLE, SPACING).is(atBars.times(abs(x).over(arm)));
                    return step.is(most.plus(least).over(of(2).times(most)));
                })
                .orElseGet(() -> step.given(1));
        return new StretchedFace(facing, Optional.empty(), cracked.steelStress(), k2, Optional.empty());
    }

    /** The opposite face, which may have the wider cracks if it has less steel. */
    public static StretchedFace lessStretched(SheetWriter writer, CrackedSection cracked, StretchedFace first) {
        Facing facing = first.facing();
        Facing opposite = facing.section().facing(!facing.flipped());
        Quantity stress = writer.about("cracking")
                .step("sigmaS", "σ_s", MPA, SPACING)
                .worded("sigmaOtherFace")
                .is(cracked.x()
                        .map(x -> first.stress().times(arm(cracked, opposite, x).over(arm(cracked, facing, x))))
                        .orElse(first.stress()));
        return new StretchedFace(opposite, Optional.empty(), stress, first.k2(), Optional.empty());
    }

    /** From the neutral axis to the outermost steel of one face. */
    private static Expr arm(CrackedSection cracked, Facing face, Quantity x) {
        return cracked.facing().depth(face.farthestFirst().get(0)).minus(x);
    }
}
