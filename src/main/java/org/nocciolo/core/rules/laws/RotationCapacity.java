package org.nocciolo.core.rules.laws;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.core.sheet.Unit.MRAD;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.Optional;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** How far a hinge may turn, and how much moment may be moved away from it without checking that. */
public final class RotationCapacity {
    private static final Clause REDUCTION = GUIDE.clause("8.2");
    private static final Clause ROTATION = AnnexValue.ROTATION_SLENDERNESS.clause();
    private static final Clause REDISTRIBUTION = AnnexValue.REDISTRIBUTION_K1.clause();

    private RotationCapacity() {}

    /**
     * Writes the allowable plastic rotation.
     *
     * @param charted the rotation that Figure 5.6N of EN 1992-1-1 gives for ordinary concrete
     * @param slenderness the distance from the hinge to the point of zero moment, over the effective depth
     */
    public static Quantity allowable(
            SheetWriter sheet, Concrete concrete, SteelGrade steel, Quantity charted, Quantity slenderness) {
        if (steel == SteelGrade.B450A) {
            sheet.warn("brittleSteel", ROTATION);
        }
        if (concrete.grade().isHighStrength()) {
            sheet.warn("highStrength", ROTATION);
        }
        Quantity factor = sheet.step("kLambda", "k_λ", NONE, ROTATION)
                .is(sqrt(slenderness.over(AnnexValue.ROTATION_SLENDERNESS.expr())));
        return concrete.timesEta1(
                sheet.step("thetaAllowed", "θ_pl,d", MRAD, concrete.grade().isLightweight() ? REDUCTION : ROTATION),
                factor.times(charted));
    }

    public static void check(SheetWriter sheet, Quantity demand, Quantity allowable) {
        sheet.check("rotation", demand, allowable, REDUCTION);
    }

    /** Checks that the neutral axis of a plastic hinge is shallow enough for Figure 5.6N to apply. */
    public static void checkDepth(SheetWriter sheet, Concrete concrete, Quantity depthRatio) {
        Quantity deepest = Quantity.constant("max", concrete.grade().isHighStrength() ? 0.35 : 0.45, NONE);
        sheet.check("hingeDepth", depthRatio, deepest, EN1992.clause("5.6.3(2)"));
    }

    /** Writes the least ratio of the redistributed moment to the elastic one, and checks the one that was chosen. */
    public static void redistribution(
            SheetWriter sheet, Concrete concrete, SteelGrade steel, Quantity depthRatio, Optional<Quantity> chosen) {
        boolean strong = concrete.grade().isHighStrength();
        AnnexValue start = strong ? AnnexValue.REDISTRIBUTION_K3 : AnnexValue.REDISTRIBUTION_K1;
        AnnexValue rate = strong ? AnnexValue.REDISTRIBUTION_K4 : AnnexValue.REDISTRIBUTION_K2;
        AnnexValue floor = steel == SteelGrade.B450A ? AnnexValue.REDISTRIBUTION_K6 : AnnexValue.REDISTRIBUTION_K5;
        Quantity slope = sheet.step("kDepth", "k_x", NONE, REDISTRIBUTION)
                .slip("noEta1", concrete.epsCu(), concrete.epsCu().over(concrete.eta1()))
                .is(rate.expr().times(of(0.6).plus(of(1.4, PER_MILLE).over(concrete.epsCu()))));
        Expr byDepth = start.expr().plus(slope.times(depthRatio));
        Quantity least =
                sheet.step("deltaMin", "δ_min", NONE, REDISTRIBUTION).is(min(max(byDepth, floor.expr()), one()));
        chosen.ifPresent(ratio -> sheet.check("redistribution", least, ratio, REDISTRIBUTION));
    }
}
