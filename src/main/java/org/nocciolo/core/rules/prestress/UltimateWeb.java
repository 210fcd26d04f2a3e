package org.nocciolo.core.rules.prestress;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Optional;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.rules.dm1996.MorschTruss;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The web at the supports, at the ultimate state of the decree of 1996. */
record UltimateWeb(SheetWriter sheet, PrestressedMember member, Materials1996 materials) {
    /** @param moment the design moment at midspan, and {@code decompression} the one that brings its bottom face to zero stress */
    void check(SupportShear shear, Quantity decompression, Quantity moment) {
        SheetWriter part = sheet.about("prestressShear");
        Expr loaded = shear.last()
                .net(
                        UltimateFactors.combined(shear.permanent(), shear.variable()),
                        UltimateFactors.HELPING_PRESTRESS::times);
        Expr unloaded = shear.initial().net(shear.selfWeight(), UltimateFactors.HARMING_PRESTRESS::times);
        Quantity force = part.step("VSd", "V_Sd", KN, member.clause(PrestressClause.SHEAR))
                .slip("prestressNoLift", UltimateFactors.combined(shear.permanent(), shear.variable()))
                .is(max(loaded, unloaded));
        Quantity whole = member.girder().web();
        Quantity width = member.tendon()
                .ducts()
                .filter(ducts -> 8 * ducts.diameter().base() > whole.base())
                .map(ducts -> part.step("bwn", "b_wn", MM, MorschTruss.STRUTS)
                        .is(whole.minus(ducts.widthInWeb().over(2))))
                .orElse(whole);
        StepDraft effect = part.step("delta", "δ", NONE, MorschTruss.WEB_STEEL);
        Expr helping = UltimateFactors.HELPING_PRESTRESS.times(
                decompression.base() < 0 ? max(decompression, of(0, KNM)) : decompression);
        Quantity delta = member.tendon().isPreTensioned()
                ? effect.worded("deltaEnd").given(1)
                : effect.is(one().plus(min(helping.over(moment), one())));
        OrdinaryBars bars = member.bars();
        Truss truss = new Truss(
                width,
                shear.depth(),
                bars.legs(),
                bars.stirrupDiameter(),
                bars.stirrupSpacing(),
                Quantity.constant("α", 90, DEGREE),
                Quantity.constant("cot θ", 1, NONE),
                Optional.empty());
        new MorschTruss(sheet, materials.concrete(), materials.steel(), truss, delta, false).check(force);
        // With upright stirrups the shift equals the lever arm, so the shifted moment puts the shear itself in the
        // chord.
        new SupportTie(sheet, member, shear, MorschTruss.CHORD)
                .check(
                        force,
                        materials.barDesignStrength(),
                        new SupportTie.Shares(
                                UltimateFactors.HELPING_PRESTRESS::times, UltimateFactors.HARMING_PRESTRESS::times));
    }
}
