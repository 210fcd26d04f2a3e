package org.nocciolo.core.codes.decrees;

import static org.nocciolo.core.sheet.Source.DM1996;

import org.nocciolo.core.codes.BarGrade;
import org.nocciolo.core.sheet.Clause;

/** The bars of D.M. 1996 Prospetti 1-I and 2-I, which also replace the chapter on materials of D.M. 1992. */
public enum DecreeSteel implements BarGrade {
    FeB22k(215, 335, 24, 30, false),
    FeB32k(315, 490, 23, 30, false),
    FeB38k(375, 450, 14, 30, true),
    FeB44k(430, 540, 12, 26, true);

    private final double yieldStrength;
    private final double tensileStrength;
    private final double elongation;
    private final double thickest;
    private final boolean ribbed;

    DecreeSteel(double yieldStrength, double tensileStrength, double elongation, double thickest, boolean ribbed) {
        this.yieldStrength = yieldStrength;
        this.tensileStrength = tensileStrength;
        this.elongation = elongation;
        this.thickest = thickest;
        this.ribbed = ribbed;
    }

    @Override
    public double yieldStrength() {
        return yieldStrength;
    }

    /** In MPa. */
    public double tensileStrength() {
        return tensileStrength;
    }

    /** The least elongation at rupture, in %. */
    public double elongation() {
        return elongation;
    }

    @Override
    public double thinnest() {
        return 5;
    }

    @Override
    public double thickest() {
        return thickest;
    }

    public boolean isRibbed() {
        return ribbed;
    }

    /** The clause for its diameters, under which its strengths are tabulated. */
    public Clause clause() {
        return DM1996.clause(ribbed ? "2.2.3" : "2.2.2");
    }

    /** The clause that holds the table of its mechanical properties. */
    public Clause table() {
        return ribbed ? DM1996.clause("2.2.3.1") : clause();
    }
}
