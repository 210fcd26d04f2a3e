package org.nocciolo.core.rules.deflection;

import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_M;

import java.util.List;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.rules.service.UncrackedSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/**
 * The mean curvature of a section bent in one sense, by EN 1992-1-1 7.4.3. Moments and curvatures are positive in that
 * sense.
 */
record CurvatureLaw(
        Stiffness stiffness, Quantity cracking, Quantity inertia, Quantity shrinkageI, Quantity shrinkageII) {
    private static final Clause CLAUSE = EN1992.clause("7.4.3(3)");

    /**
     * What both senses share.
     *
     * @param peak the greatest load that the member has carried, over the present one
     * @param shrinkage the free strain, zero under a load of short duration
     */
    record Stiffness(
            UncrackedSection whole,
            Steel steel,
            Quantity modulus,
            Quantity n,
            Quantity strength,
            Quantity beta,
            Quantity peak,
            Quantity shrinkage) {}

    /** Writes the law, and the curvature that it gives under the greatest moment in this sense. */
    static CurvatureLaw write(SheetWriter writer, Stiffness stiffness, Quantity moment, boolean hogging) {
        UncrackedSection whole = stiffness.whole();
        Facing facing = whole.section().facing(hogging);
        Quantity signed = hogging
                ? writer.about("spanCurvature")
                        .step("MSigned", "M_s", KNM, CLAUSE)
                        .is(moment.negated())
                : moment;
        CrackedSection cracked = CrackedSection.write(
                writer,
                whole.section(),
                CrackedSection.Loading.bending(signed, stiffness.n(), stiffness.steel()),
                CLAUSE);
        TwoStates.warnOfYield(writer, stiffness.steel(), cracked, CLAUSE);
        SheetWriter shared = writer.about("sag");
        Quantity inertia = cracked.inertia().orElseThrow();
        Expr restrained = stiffness.shrinkage().times(stiffness.n());
        CurvatureLaw law = new CurvatureLaw(
                stiffness,
                shared.step("Mcr", "M_cr", KNM, CLAUSE)
                        .is(stiffness.strength().times(whole.inertia()).over(whole.toFace(hogging))),
                inertia,
                TwoStates.shrinkage(
                        shared, "I", whole.inertia(), restrained, facing, facing.fromFace(whole.centroid())),
                TwoStates.shrinkage(
                        shared, "II", inertia, restrained, facing, cracked.x().orElseThrow()));
        StepDraft step = shared.step("zeta", "ζ", NONE, CLAUSE);
        Quantity zeta = law.isCracked(moment)
                ? step.is(law.weight(moment))
                : step.worded("zetaUncracked").given(0, moment, law.cracking());
        SheetWriter sheet = writer.about("spanCurvature");
        Quantity least = sheet.step("chiI", "χ_I", PER_M, CLAUSE).is(law.uncracked(moment));
        Quantity most = sheet.step("chiII", "χ_II", PER_M, CLAUSE).is(law.cracked(moment));
        sheet.step("chi", "χ", PER_M, CLAUSE)
                .slip("sagWeightsSwapped", TwoStates.between(zeta, most, least))
                .is(TwoStates.between(zeta, least, most));
        return law;
    }

    private Expr greatest(Expr moment) {
        return stiffness.peak().value() == 1 ? moment : stiffness.peak().times(moment);
    }

    private boolean isCracked(Expr moment) {
        return greatest(moment).base() > cracking.base();
    }

    private Expr weight(Expr moment) {
        return TwoStates.weight(stiffness.beta(), cracking, greatest(moment));
    }

    Expr uncracked(Expr moment) {
        return moment.over(stiffness.modulus().times(stiffness.whole().inertia()))
                .plus(shrinkageI);
    }

    private Expr cracked(Expr moment) {
        return moment.over(stiffness.modulus().times(inertia)).plus(shrinkageII);
    }

    Expr at(Expr moment) {
        return isCracked(moment)
                ? TwoStates.between(weight(moment), uncracked(moment), cracked(moment))
                : uncracked(moment);
    }

    List<Quantity> quantities() {
        return List.of(
                stiffness.modulus(),
                stiffness.whole().inertia(),
                stiffness.beta(),
                cracking,
                inertia,
                shrinkageI,
                shrinkageII);
    }
}
