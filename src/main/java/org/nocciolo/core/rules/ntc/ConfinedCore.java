package org.nocciolo.core.rules.ntc;

import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.function.Function;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.rules.laws.ConfinedLaw;
import org.nocciolo.core.rules.laws.DesignCurve;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/**
 * Ordinary concrete held by closed stirrups or a spiral, by NTC 2018 [4.1.8] to [4.1.12.i].
 *
 * @param pressure the effective one, with the stirrups at their characteristic strength
 */
public record ConfinedCore(Concrete concrete, Quantity pressure) {
    private static final Clause CLAUSE = Ntc2018.LAWS;
    private static final String TOPIC = "ntcCore";

    /** The stirrups of a core, or its spiral. */
    public record Stirrups(Steel steel, Quantity diameter, Quantity spacing) {
        private Expr pull(SheetWriter sheet) {
            steel.warnOfDiameter(diameter);
            return sheet.step("Ast", "A_st", MM2, CLAUSE)
                    .is(circleArea(diameter))
                    .times(steel.fyk());
        }
    }

    /** A side of a rectangular core, between the axes of the stirrups, with the legs that are parallel to it. */
    public record Side(Quantity length, Quantity legs) {}

    /** @param gaps writes the sum of the squared distances between the bars that are held */
    public static ConfinedCore rectangle(
            SheetWriter writer,
            Concrete concrete,
            Stirrups stirrups,
            Side x,
            Side y,
            Function<StepDraft, Quantity> gaps) {
        SheetWriter sheet = writer.about(TOPIC);
        Expr pull = stirrups.pull(sheet);
        Quantity spacing = stirrups.spacing();
        Quantity alongX = sheet.step("sigmaLx", "σ_l,x", MPA, CLAUSE)
                .is(x.legs().times(pull).over(y.length().times(spacing)));
        Quantity alongY = sheet.step("sigmaLy", "σ_l,y", MPA, CLAUSE)
                .is(y.legs().times(pull).over(x.length().times(spacing)));
        Quantity lateral = sheet.step("sigmaL", "σ_l", MPA, CLAUSE).is(sqrt(alongX.times(alongY)));
        Quantity squares = gaps.apply(sheet.step("gapSquares", "Σb_i²", MM2, CLAUSE));
        Quantity inPlan = sheet.step("alphaN", "α_n", NONE, CLAUSE)
                .is(notNegative(one().minus(squares.over(of(6).times(x.length()).times(y.length())))));
        Quantity inHeight = sheet.step("alphaS", "α_s", NONE, CLAUSE)
                .is(arch(spacing, x.length()).times(arch(spacing, y.length())));
        return pressed(sheet, concrete, inPlan.times(inHeight).times(lateral));
    }

    public static ConfinedCore circle(
            SheetWriter writer, Concrete concrete, Stirrups stirrups, Quantity diameter, boolean spiral) {
        SheetWriter sheet = writer.about(TOPIC);
        Expr pull = stirrups.pull(sheet);
        Quantity lateral =
                sheet.step("sigmaL", "σ_l", MPA, CLAUSE).is(of(2).times(pull).over(diameter.times(stirrups.spacing())));
        Expr arch = arch(stirrups.spacing(), diameter);
        Quantity inHeight = sheet.step("alphaS", "α_s", NONE, CLAUSE).is(spiral ? arch : arch.squared());
        return pressed(sheet, concrete, inHeight.times(lateral));
    }

    private static ConfinedCore pressed(SheetWriter sheet, Concrete concrete, Expr pressure) {
        return new ConfinedCore(
                concrete, sheet.step("sigma2", "σ_2", MPA, CLAUSE).is(pressure));
    }

    private static Expr arch(Quantity spacing, Quantity side) {
        return notNegative(one().minus(spacing.over(of(2).times(side))));
    }

    /** Once the arches meet, no concrete is confined. */
    private static Expr notNegative(Expr share) {
        return share.base() < 0 ? max(share, of(0)) : share;
    }

    /** Writes the parabola-rectangle law with the characteristic strength. */
    public DesignCurve characteristicLaw(SheetWriter writer) {
        SheetWriter sheet = writer.about(TOPIC);
        Quantity fck = concrete.fck();
        Quantity strength = sheet.step("fckc", "f_ck,c", MPA, CLAUSE).is(ConfinedLaw.ordinaryStrength(fck, pressure));
        Quantity peak = sheet.step("epsC2c", "ε_c2,c", PER_MILLE, CLAUSE)
                .is(concrete.epsC2().times(strength.over(fck).squared()));
        return new DesignCurve(strength, peak, ultimateStrain(sheet), concrete.exponent());
    }

    /** Writes the design strength, and returns the law with it. */
    public DesignCurve designLaw(SheetWriter writer, DesignCurve characteristic) {
        Quantity strength = writer.about(TOPIC)
                .step("fcdc", "f_cd,c", MPA, CLAUSE)
                .is(Quantity.constant("α_cc", concrete.rules().alphaCc().value(), NONE)
                        .times(characteristic.strength())
                        .over(concrete.gammaC()));
        return new DesignCurve(
                strength, characteristic.peakStrain(), characteristic.ultimateStrain(), characteristic.exponent());
    }

    Quantity ultimateStrain(SheetWriter writer) {
        return writer.about(TOPIC)
                .step("epsCu2c", "ε_cu2,c", PER_MILLE, CLAUSE)
                .is(concrete.epsCu().plus(of(0.2).times(pressure.over(concrete.fck()))));
    }
}
