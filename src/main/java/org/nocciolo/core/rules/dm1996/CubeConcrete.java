package org.nocciolo.core.rules.dm1996;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import org.nocciolo.core.codes.decrees.CubeClass;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Memo;
import org.nocciolo.core.rules.materials.ServiceConcrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** One concrete of D.M. 1996 on one sheet. Each property becomes a step the first time that a rule asks for it. */
public final class CubeConcrete implements ServiceConcrete {
    private static final Clause TENSION = DM1996.clause("2.1.2");
    private static final Clause DIAGRAM = DM1996.clause("4.2.1.3");

    private final SheetWriter sheet;
    private final CubeClass grade;
    private final Dm1996.Structure structure;
    private final boolean thin;
    private final Memo memo = new Memo();

    /** @param thin whether the member is less than 50 mm thick, which raises γc by a quarter */
    public CubeConcrete(SheetWriter sheet, CubeClass grade, Dm1996.Structure structure, boolean thin) {
        this.sheet = sheet.preamble("cubeConcrete");
        this.grade = grade;
        this.structure = structure;
        this.thin = thin;
    }

    /** Whether a part is under the 5 cm below which the decrees lower what concrete may carry. */
    public static boolean isThin(Expr thickness) {
        return thickness.base() < 50;
    }

    /** The mean tensile strength at any cube strength, such as that of a young concrete. */
    public static Expr fctmOf(Expr cube) {
        return of(0.27).times(cube.in(MPA).pow(2, 3)).as(MPA);
    }

    public static Expr modulusOf(Expr cube) {
        return of(5700).times(sqrt(cube.in(MPA))).as(MPA);
    }

    public CubeClass grade() {
        return grade;
    }

    public Quantity rck() {
        return memo.once("Rck", id -> {
            if (grade.needsStatisticalControl()) {
                sheet.warn("controls", structure.limits());
            }
            return sheet.step(id, "R_ck", MPA, DM1996.clause("2.1.1")).given(grade.cube());
        });
    }

    @Override
    public Quantity fck() {
        return memo.once(
                "fck",
                id -> sheet.step(id, "f_ck", MPA, Dm1996.DESIGN_STRENGTHS)
                        .slip("cubeNotConverted", rck())
                        .is(of(0.83).times(rck())));
    }

    public Quantity gammaC() {
        return memo.once("gammaC", id -> {
            StepDraft step = sheet.step(id, "γ_c", NONE, Dm1996.DESIGN_STRENGTHS);
            return thin
                    ? step.worded("gammaCThin").is(of(1.25).times(structure.gammaC()))
                    : step.given(structure.gammaC());
        });
    }

    /** Without the 0.85, which belongs to {@link #plateau}. */
    public Quantity fcd() {
        return memo.once(
                "fcd",
                id -> sheet.step(id, "f_cd", MPA, Dm1996.DESIGN_STRENGTHS)
                        .slip("cubeNotConverted", fck(), rck())
                        .slipWithout("noGammaC", gammaC())
                        .slip("cubeOtherGamma", gammaC(), of(1.5))
                        .slip("cubePlateauForDesign", of(0.85).times(fck()).over(gammaC()))
                        .is(fck().over(gammaC())));
    }

    /** The greatest stress of the parabola-rectangle diagram. */
    public Quantity plateau() {
        return memo.once(
                "sigmaCd",
                id -> sheet.step(id, "σ_cd", MPA, DIAGRAM)
                        .slip("cubeNoPlateau", fcd())
                        .is(of(0.85).times(fcd())));
    }

    @Override
    public Quantity fctm() {
        return memo.once(
                "fctm",
                id -> sheet.step(id, "f_ctm", MPA, TENSION)
                        .slip("cubeCylinderForCube", rck(), of(0.83).times(rck()))
                        .is(fctmOf(rck())));
    }

    public Quantity fctk05() {
        return memo.once("fctk05", id -> sheet.step(id, "f_ctk", MPA, TENSION).is(of(0.7).times(fctm())));
    }

    public Quantity fctk95() {
        return memo.once(
                "fctk95", id -> sheet.step(id, "f_ctk,0.95", MPA, TENSION).is(of(1.3).times(fctm())));
    }

    /** The mean tensile strength in bending. */
    public Quantity fcfm() {
        return memo.once("fcfm", id -> sheet.step(id, "f_cfm", MPA, TENSION).is(of(1.2).times(fctm())));
    }

    public Quantity fctd() {
        return memo.once(
                "fctd",
                id -> sheet.step(id, "f_ctd", MPA, Dm1996.DESIGN_STRENGTHS)
                        .slip("meanTension", fctk05(), fctm())
                        .slipWithout("noGammaC", gammaC())
                        .slip("cubeOtherGamma", gammaC(), of(1.5))
                        .is(fctk05().over(gammaC())));
    }

    /** The tangent modulus at the origin. */
    @Override
    public Quantity modulus() {
        return memo.once(
                "Ec",
                id -> sheet.step(id, "E_c", MPA, DM1996.clause("2.1.3"))
                        .slip("cubeCylinderForCube", rck(), of(0.83).times(rck()))
                        .is(modulusOf(rck())));
    }

    public Quantity epsC2() {
        return memo.once(
                "epsC2", id -> sheet.step(id, "ε_c2", PER_MILLE, DIAGRAM).given(2));
    }

    public Quantity epsCu() {
        return memo.once(
                "epsCu", id -> sheet.step(id, "ε_cu", PER_MILLE, DIAGRAM).given(3.5));
    }

    /** The parabola-rectangle diagram, with this steel. */
    public DesignLaws laws(Steel steel) {
        return new DesignLaws(
                plateau(),
                epsC2(),
                epsCu(),
                Quantity.constant("n", 2, NONE),
                steel.fyd(),
                steel.modulus(),
                steel.epsYd(),
                steel.epsUd());
    }
}
