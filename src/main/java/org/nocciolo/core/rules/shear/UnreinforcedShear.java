package org.nocciolo.core.rules.shear;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Optional;
import org.nocciolo.core.codes.ShearRules;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The shear resistance of a member without shear reinforcement. */
public final class UnreinforcedShear {
    private UnreinforcedShear() {}

    /**
     * The web that carries the shear.
     *
     * @param steel the tension steel that is anchored beyond the section
     * @param axialStress the mean stress from an axial force, compression positive
     */
    public record Web(Quantity width, Quantity depth, Quantity steel, Optional<Expr> axialStress) {}

    /** The shear stress that concrete carries by the formula, and the least that it carries anyway. */
    public record Stresses(Quantity byFormula, Quantity least) {}

    /** Writes the two stresses under the writer's own heading, since punching rests on them too. */
    public static Stresses stresses(
            SheetWriter sheet, Concrete concrete, ShearRules rules, Quantity depth, Expr ratio) {
        Clause clause = rules.unreinforced();
        Expr size = one().plus(sqrt(of(200, MM).over(depth)));
        Quantity k = sheet.step("k", "k", NONE, clause).slip("noCap", size).is(min(size, of(2)));
        Quantity rho =
                sheet.step("rhoL", "ρ_l", NONE, clause).slip("noCap", ratio).is(min(ratio, of(0.02)));
        Quantity factor = sheet.step(
                        "CRdc",
                        concrete.symbol("C_Rd,c"),
                        NONE,
                        rules.resistance().clause())
                .slip("ordinaryCoefficient", of(0.18).over(concrete.gammaC()))
                .slipWithout("noGammaC", concrete.gammaC())
                .is(of(rules.resistance().value()).over(concrete.gammaC()));
        Expr fck = concrete.fck().in(MPA);
        Quantity byFormula = concrete.timesEta1(
                sheet.step("vRdc", "v_c", MPA, clause)
                        .slip("ratioTwice", rho, rho.times(100))
                        .slip(
                                "designForCharacteristic",
                                concrete.fck(),
                                concrete.fck().times(0.85 / 1.5)),
                factor.times(k).times(of(100).times(rho).times(fck).pow(1, 3)).as(MPA));
        Quantity least = sheet.step("vMin", "v_min", MPA, rules.least().clause())
                .slip("ordinaryCoefficient", of(rules.least().value()), of(0.035))
                .is(of(rules.least().value())
                        .times(k.pow(3, 2))
                        .times(sqrt(fck))
                        .as(MPA));
        return new Stresses(byFormula, least);
    }

    /** Writes and returns {@code VRdc}, which is never negative. */
    public static Quantity resistance(SheetWriter writer, Concrete concrete, ShearRules rules, Web web) {
        SheetWriter sheet = writer.about("shear");
        Clause clause = rules.unreinforced();
        Expr ratio = web.steel().over(web.width().times(web.depth()));
        Stresses stresses = stresses(sheet, concrete, rules, web.depth(), ratio);
        Quantity byFormula = stresses.byFormula();
        Quantity least = stresses.least();
        Expr governing = max(byFormula, least);
        Expr stress = governing;
        if (web.axialStress().isPresent()) {
            Expr mean = web.axialStress().get();
            rules.departures().filter(own -> mean.base() < 0).ifPresent(own -> sheet.warn("ntcTension", own.tension()));
            Quantity axial = sheet.step("sigmaCp", "σ_cp", MPA, clause)
                    .worded("sigmaCpCapped")
                    .slip("noCap", mean)
                    .is(min(mean, of(0.2).times(concrete.fcd())));
            stress = max(governing.plus(rules.axial().write(sheet, "k1", "k_1").times(axial)), of(0, MPA));
        }
        Quantity resistance = sheet.step("VRdc", concrete.symbol("V_Rd,c"), KN, clause)
                .slip("noVMin", governing, byFormula)
                .slip("onlyVMin", governing, least)
                .is(stress.times(web.width()).times(web.depth()));
        if (isLightweightByAnnex(rules) && least.base() > byFormula.base() && resistance.base() > 0) {
            // The corrected expression 11.6.2 has η1 on the least stress, which the annex does not print.
            Expr lower = stress.replacing(least, concrete.eta1().times(least));
            Expr corrected = max(lower, of(0, MPA)).times(web.width()).times(web.depth());
            sheet.warn("leastWithoutEta1", clause, Quantity.constant("V_lRd,c", corrected.base() / KN.scale(), KN));
        }
        return resistance;
    }

    private static boolean isLightweightByAnnex(ShearRules rules) {
        return rules.least().equals(AnnexValue.LIGHTWEIGHT_SHEAR_LEAST.parameter());
    }

    /** Writes and returns the shear that crushes the web, which no reduction of loads near a support may pass. */
    public static Quantity crushingLimit(SheetWriter writer, Concrete concrete, ShearRules rules, Web web) {
        Quantity nu = ShearFactors.strutFactor(writer, concrete, rules);
        StepDraft step = writer.about("shear").step("VRdCrushing", "V_Rd,max", KN, crushingClause(rules));
        Expr limit = of(0.5).times(web.width()).times(web.depth()).times(nu).times(concrete.fcd());
        // The guide and the Circolare have an η1 here that the corrected expression 11.6.5 has not.
        return isLightweightByAnnex(rules) ? step.is(limit) : concrete.timesEta1(step, limit);
    }

    /** Where the code states {@link #crushingLimit}. */
    public static Clause crushingClause(ShearRules rules) {
        return rules.departures().isPresent() ? rules.strut().clause() : rules.unreinforced();
    }
}
