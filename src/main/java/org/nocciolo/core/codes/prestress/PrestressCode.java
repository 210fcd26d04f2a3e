package org.nocciolo.core.codes.prestress;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.OptionalDouble;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.UnitSystem;

/** What the decree of 1992, in either of its units, or that of 1996 sets for prestressed concrete. */
public record PrestressCode(DesignCode code) {
    /**
     * The limits on concrete at one stage, as shares of its strength at that age.
     *
     * @param tension allowed where ordinary bars take the whole tensile force
     * @param bareTension allowed without them, in a zone well filled with pre-tensioned steel
     * @param barStress the conventional stress that those bars are sized for
     */
    public record StressShares(double compression, double tension, double bareTension, Expr barStress, Clause clause) {}

    /** True for the decree of 1996, which states its limits on fck; that of 1992 states them on Rck. */
    public boolean limitStates() {
        return code instanceof Dm1996;
    }

    public UnitSystem units() {
        return code instanceof Dm1992Code allowable ? allowable.units() : UnitSystem.SI;
    }

    public Clause clause(PrestressClause rule) {
        return rule.in(limitStates());
    }

    /** The numbers are lost in the text of 1996 that was consulted, so those of 1992 stand in for them. */
    public Clause steelLimits() {
        Clause clause = clause(PrestressClause.STEEL_LIMITS);
        return limitStates() ? clause.unconfirmed() : clause;
    }

    public StressShares atTransfer() {
        Clause clause = clause(PrestressClause.INITIAL_STRESSES);
        Expr bars = stress(215, 2200);
        return limitStates()
                ? new StressShares(0.60, 0.10, 0.05, bars, clause)
                : new StressShares(0.48, 0.08, 0.04, bars, clause);
    }

    /** Under all the loads, which in 1996 is the rare combination. */
    public StressShares inService(boolean aggressive) {
        Clause clause = clause(PrestressClause.SERVICE_STRESSES);
        Expr bars = stress(175, 1800);
        return limitStates()
                ? new StressShares(aggressive ? 0.50 : 0.60, 0.07, 0.03, bars, clause)
                : new StressShares(0.38, 0.06, 0.03, bars, clause);
    }

    /** The share of fck allowed under lasting loads; 1992 has one limit for every service load. */
    public OptionalDouble lastingCompression(boolean aggressive) {
        return limitStates() ? OptionalDouble.of(aggressive ? 0.40 : 0.45) : OptionalDouble.empty();
    }

    /** What the strength at transfer is divided by to give the pressure allowed under an anchorage. */
    public double anchorageDivisor() {
        return limitStates() ? 1.1 : 1.3;
    }

    public Expr unitWeight() {
        return code instanceof Dm1992Code allowable ? allowable.unitWeight() : Dm1996.UNIT_WEIGHT;
    }

    /** A stress that the decree of 1992 prints in both systems, rounded in each. */
    private Expr stress(double megapascals, double technical) {
        return code instanceof Dm1992Code allowable ? allowable.stress(megapascals, technical) : of(megapascals, MPA);
    }
}
