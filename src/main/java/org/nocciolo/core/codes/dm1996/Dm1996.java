package org.nocciolo.core.codes.dm1996;

import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Source.EN1992;

import java.util.List;
import org.nocciolo.core.codes.CompressionRules;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.SteelRules;
import org.nocciolo.core.codes.decrees.CubeClass;
import org.nocciolo.core.codes.decrees.DecreeSteel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Formulas;
import org.nocciolo.core.sheet.Unit;

/** The decree of 9 January 1996, Part I, Sections I and II: limit states. */
public final class Dm1996 implements DesignCode {
    public static final Dm1996 CODE = new Dm1996();

    /** Rules out lightweight concrete. */
    public static final Clause SCOPE = DM1996.clause("1");

    public static final Clause DESIGN_STRENGTHS = DM1996.clause("4.0.2");
    public static final Clause BENDING = DM1996.clause("4.2.1.1");
    public static final CompressionRules COMPRESSION = new CompressionRules(1.25, 30, 20, DM1996.clause("4.2.1.2"));

    /** The weight of reinforced concrete, 5.1. */
    public static final Expr UNIT_WEIGHT = Formulas.of(25, Unit.KN_PER_M3);

    /** The kinds of structure, which differ in γc and in the least class. Partial prestress has the γc of the first. */
    public enum Structure {
        REINFORCED(1.6, 15, "5.2.1"),
        PARTLY_PRESTRESSED(1.6, 30, "5.2.2"),
        PRESTRESSED(1.5, 30, "5.2.2");

        private static final int STRONGEST = 55;

        private final double gammaC;
        private final int weakest;
        private final String limits;

        Structure(double gammaC, int weakest, String limits) {
            this.gammaC = gammaC;
            this.weakest = weakest;
            this.limits = limits;
        }

        public double gammaC() {
            return gammaC;
        }

        public List<CubeClass> classes() {
            return CubeClass.between(weakest, STRONGEST);
        }

        /** The clause that bounds Rck. */
        public Clause limits() {
            return DM1996.clause(limits);
        }
    }

    private Dm1996() {}

    @Override
    public String id() {
        return "dm1996";
    }

    public SteelRules steel(DecreeSteel grade) {
        return steel(grade.clause());
    }

    /** For the product that a clause defines. The decree gives no modulus for bars, so the Eurocode's is taken. */
    public SteelRules steel(Clause product) {
        return new SteelRules(
                new Parameter(1.15, DESIGN_STRENGTHS),
                new Parameter(200_000, EN1992.clause("3.2.7(4)")),
                new Parameter(10, BENDING),
                product,
                DM1996.clause("4.2.1.4"));
    }
}
