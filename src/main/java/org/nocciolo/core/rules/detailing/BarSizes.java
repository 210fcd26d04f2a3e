package org.nocciolo.core.rules.detailing;

import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.Optional;
import org.nocciolo.core.codes.BarRules;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.LimitStateCode;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The limits on the size of bars, bundles and strands, and on how tightly a bar is bent. */
public final class BarSizes {
    private static final Clause BUNDLES = EN1992.clause("8.9.1(2)");
    private static final Clause BEARING = EN1992.clause("8.3(3)");
    private static final double THIN_BAR = 16;
    private static final ConcreteClass STRONGEST_IN_BEARING = ConcreteClass.named("C55/67");

    private final SheetWriter sheet;
    private final LimitStateCode code;
    private final Concrete concrete;
    private final BarRules rules;

    /**
     * What a bend presses on the concrete with.
     *
     * @param stress in the bar where the bend starts
     * @param halfSpacing half the distance to the next bar, or from the bar's axis to the face
     */
    public record Bearing(Quantity stress, Quantity halfSpacing) {}

    public BarSizes(SheetWriter writer, LimitStateCode code, Concrete concrete, BarRules rules) {
        this.sheet = writer.about("barSizes");
        this.code = code;
        this.concrete = concrete;
        this.rules = rules;
    }

    /** Checks a bar or a bundle of equal bars, and returns the diameter that stands for it. */
    public Quantity check(SteelGrade steel, Quantity diameter, Quantity bundled) {
        Parameter thickest = rules.thickestBar()
                .filter(limit -> limit.value() < steel.thickest())
                .orElse(new Parameter(steel.thickest(), code.steel(steel).grade()));
        checkSize("barSize", "Ø_max", diameter, thickest);
        if (bundled.value() == 1) {
            return diameter;
        }
        if (concrete.grade().isLightweight() && bundled.value() > 2) {
            sheet.warn("twoBars", EN1992.clause("11.9(1)"));
        } else if (bundled.value() > 3) {
            sheet.warn("fourBars", BUNDLES);
        }
        Quantity equivalent = sheet.step(
                        "phiN", "Ø_n", MM, rules.thickestBundle().clause())
                .slip("coverBundleSum", diameter.times(bundled))
                .is(diameter.times(sqrt(bundled)));
        checkSize("bundleSize", "Ø_n,max", equivalent, rules.thickestBundle());
        return equivalent;
    }

    public void checkStrand(Quantity diameter) {
        rules.thickestStrand()
                .ifPresentOrElse(
                        limit -> checkSize("strandSize", "Ø_p,max", diameter, limit),
                        () -> sheet.warn("anyStrand", GUIDE.clause("9.1")));
    }

    private void checkSize(String id, String symbol, Quantity size, Parameter limit) {
        sheet.check(
                id, size, sheet.step(id + "Limit", symbol, MM, limit.clause()).given(limit.value()), limit.clause());
    }

    /** Writes the least mandrel for a single bar, checks the one that is used, and returns the least. */
    public Quantity checkMandrel(Quantity diameter, Optional<Bearing> bearing, Optional<Quantity> used) {
        SheetWriter bend = sheet.about("barBend");
        BarRules.Mandrels mandrels = rules.mandrels();
        Quantity least = bend.step("mandrelMin", "D_min", MM, mandrels.clause())
                .slip("ordinaryCoefficient", fromTable(BarRules.ordinary().mandrels(), diameter))
                .slip("mandrelRadius", fromTable(mandrels, diameter).over(2))
                .is(fromTable(mandrels, diameter));
        Quantity needed = bearing.map(given -> againstCrushing(bend, diameter, given))
                .map(crushing ->
                        bend.step("mandrelRequired", "D_req", MM, BEARING).is(max(least, crushing)))
                .orElse(least);
        used.ifPresent(mandrel -> bend.check("mandrel", needed, mandrel, mandrels.clause()));
        return needed;
    }

    private static Expr fromTable(BarRules.Mandrels mandrels, Quantity diameter) {
        return of(diameter.value() <= THIN_BAR ? mandrels.thin() : mandrels.thick())
                .times(diameter);
    }

    private Quantity againstCrushing(SheetWriter bend, Quantity diameter, Bearing bearing) {
        Quantity force =
                bend.step("Fbt", "F_bt", KN, BEARING).is(bearing.stress().times(circleArea(diameter)));
        Quantity strength = concrete.grade().cylinder() > STRONGEST_IN_BEARING.cylinder()
                ? bend.step("fcdCapped", "f_cd", MPA, BEARING)
                        .given(
                                new Concrete(SheetWriter.scratch(), code, STRONGEST_IN_BEARING)
                                        .fcd()
                                        .value(),
                                concrete.fck())
                : concrete.fcd();
        Expr ordinary =
                force.over(strength).times(one().over(bearing.halfSpacing()).plus(one().over(of(2).times(diameter))));
        double increase = rules.mandrels().increase();
        return bend.step("mandrelBearing", "D_c", MM, BEARING)
                .slip("mandrelNoIncrease", ordinary)
                .is(increase == 1 ? ordinary : of(increase).times(ordinary));
    }
}
