package org.nocciolo.core.rules.dm1996;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.cos;
import static org.nocciolo.core.sheet.Formulas.cot;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sin;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.Optional;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.TrussSketch;

/** The truss of D.M. 1996 4.2.2.3: struts at 45°, with a share of the shear left to the concrete. */
public final class MorschTruss {
    public static final Clause STRUTS = DM1996.clause("4.2.2.3.1");
    public static final Clause WEB_STEEL = DM1996.clause("4.2.2.3.2");
    public static final Clause CHORD = DM1996.clause("4.2.2.3.3");

    private final SheetWriter sheet;
    private final Truss truss;
    private final Quantity fyd;
    private final Quantity leverArm;
    private final Quantity webSteel;
    private final Quantity struts;
    private final Quantity together;

    /**
     * Writes the resistances.
     *
     * @param bentBars whether the web steel is bent-up bars, which work at 0.8 fywd and do not relieve the struts
     */
    public MorschTruss(
            SheetWriter writer, CubeConcrete concrete, Steel steel, Truss truss, Quantity delta, boolean bentBars) {
        this.sheet = writer.about("webShear");
        this.truss = truss;
        this.fyd = steel.fyd();
        steel.warnOfDiameter(truss.diameter());
        Quantity area =
                Steel.barArea(sheet.step("Asw", "A_sw", MM2, WEB_STEEL), truss.legs(), truss.diameter(), "oneLeg");
        leverArm = Truss.leverArm(sheet.step("z", "z", MM, WEB_STEEL), truss.depth());
        Quantity stress = bentBars ? sheet.step("fywd", "f_ywd", MPA, WEB_STEEL).is(of(0.8).times(fyd)) : fyd;
        Expr upright = area.times(stress).times(leverArm).over(truss.spacing());
        webSteel = sheet.step("VRds", "V_wd", KN, WEB_STEEL)
                .slip("depthForLeverArm", leverArm, truss.depth())
                .is(
                        truss.isVertical()
                                ? upright
                                : upright.times(sin(truss.angle()).plus(cos(truss.angle()))));
        Quantity share = sheet.step("Vcd", "V_cd", KN, WEB_STEEL)
                .slipWithout("webShearNoDelta", delta)
                .is(of(0.6).times(concrete.fctd())
                        .times(truss.width())
                        .times(truss.depth())
                        .times(delta));
        Expr crushing = crushingOf(concrete.fcd(), truss.width(), truss.depth());
        struts = sheet.step("VRdmax", "V_Rdu", KN, STRUTS)
                .slip("cubePlateauForDesign", concrete.fcd(), of(0.85).times(concrete.fcd()))
                .is(
                        truss.isVertical() || bentBars
                                ? crushing
                                : crushing.times(min(one().plus(cot(truss.angle())), of(1.5))));
        together = sheet.step("VSum", "V_cw", KN, WEB_STEEL).is(share.plus(webSteel));
        sheet.step("VRd", "V_Rd", KN, WEB_STEEL)
                .slip("webShearNoHalf", min(together, struts))
                .slip("webShearNoConcrete", webSteel)
                .is(min(together, of(2).times(webSteel), struts));
        sheet.figure(
                "truss",
                () -> new TrussSketch(
                        leverArm.base(),
                        truss.spacing().base(),
                        1,
                        truss.angle().value()));
    }

    public static Expr leverArmOf(Expr depth) {
        return of(0.9).times(depth);
    }

    /** The shear that crushes the struts between vertical stirrups. */
    public static Expr crushingOf(Expr fcd, Expr width, Expr depth) {
        return of(0.3).times(fcd).times(width).times(depth);
    }

    public void check(Quantity shear) {
        sheet.check("struts", shear, struts, STRUTS);
        sheet.check("shear", shear, together, WEB_STEEL);
        sheet.check("half", sheet.step("VHalf", "V_wd,min", KN, WEB_STEEL).is(shear.over(2)), webSteel, WEB_STEEL);
    }

    /** Writes a1, by which the moment diagram is shifted. */
    public Quantity shift() {
        Expr slanted = truss.isVertical() ? leverArm : leverArm.times(one().minus(cot(truss.angle())));
        return sheet.step("a1", "a_1", MM, CHORD)
                .slip("webShearNoFloor", slanted)
                .is(max(slanted, of(0.2).times(truss.depth())));
    }

    /** Writes the shifted moment, and checks the bars on the side that it stretches if they are given. */
    public void checkChord(Quantity shear, Quantity shift, Quantity moment, Optional<Quantity> bars) {
        Quantity shifted =
                sheet.step("MShifted", "M_Sdu,V", KNM, CHORD).is(abs(moment).plus(shear.times(shift)));
        Quantity needed = sheet.step("AslRequired", "A_sl,min", MM2, CHORD).is(shifted.over(leverArm.times(fyd)));
        bars.ifPresent(area -> sheet.check("tensionBars", needed, area, CHORD));
    }
}
