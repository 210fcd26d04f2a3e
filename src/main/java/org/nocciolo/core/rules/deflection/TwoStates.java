package org.nocciolo.core.rules.deflection;

import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM3;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PER_M;

import java.util.Optional;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** What lies between the uncracked and the fully cracked state of a member, by EN 1992-1-1 7.4.3. */
public final class TwoStates {
    static final Clause SHRINKAGE = EN1992.clause("7.4.3(6)");

    private TwoStates() {}

    /** Writes the modulus of the concrete, lowered by creep if the load lasts. */
    static Quantity modulus(SheetWriter sheet, Quantity secant, Optional<InterpolatedDeflection.Ageing> ageing) {
        StepDraft step = sheet.step("EcEff", "E_c,eff", MPA, EN1992.clause("7.4.3(5)"));
        return ageing.map(lasting -> step.slip("sagNoCreep", secant).is(secant.over(one().plus(lasting.creep()))))
                .orElseGet(() -> step.worded("EcShort").is(secant));
    }

    /** The weight ζ of the cracked state, for an action beyond the one that cracks. */
    public static Expr weight(Expr beta, Expr cracking, Expr action) {
        return one().minus(beta.times(cracking.over(action).squared()));
    }

    public static Expr between(Expr zeta, Expr uncracked, Expr fullyCracked) {
        return zeta.times(fullyCracked).plus(one().minus(zeta).times(uncracked));
    }

    /**
     * Writes the curvature from shrinkage about an axis, positive where it adds to that of the load.
     *
     * @param name of the state, I or II
     * @param restrained the shrinkage strain times the modular ratio
     */
    static Quantity shrinkage(
            SheetWriter sheet, String name, Quantity inertia, Expr restrained, Facing facing, Expr axis) {
        Quantity first = sheet.step("S" + name, "S_" + name, MM3, SHRINKAGE)
                .is(sum(facing.section().layers().stream()
                        .map(layer -> layer.area().times(facing.depth(layer).minus(axis)))
                        .toList()));
        return sheet.step("shrinkage" + name, "χ_cs," + name, PER_M, SHRINKAGE)
                .is(restrained.times(first.over(inertia)));
    }

    /** Both states are elastic, so bars that yield make the result too small. */
    static void warnOfYield(SheetWriter writer, Steel steel, CrackedSection cracked, Clause clause) {
        if (steel.yieldsAt(cracked.steelStress())) {
            writer.about("sag").warn("beyondYield", clause);
        }
    }
}
