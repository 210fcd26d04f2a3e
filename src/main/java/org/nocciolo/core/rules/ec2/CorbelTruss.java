package org.nocciolo.core.rules.ec2;

import static org.nocciolo.core.sheet.Formulas.atan;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.cos;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sin;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Optional;
import org.nocciolo.core.codes.BarRules;
import org.nocciolo.core.codes.ShearRules;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.rules.detailing.BarAnchorage;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.UnreinforcedShear;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sketches.CorbelSketch;

/** A corbel as one strut and one tie, by EN 1992-1-1 6.5 and J.3. */
public final class CorbelTruss {
    private static final Clause MODEL = EN1992.clause("J.3(1)");
    private static final Clause TIE = EN1992.clause("6.5.3");
    private static final double STEEPEST = 2.5;

    private final SheetWriter sheet;
    private final Concrete concrete;
    private final Steel steel;
    private final Corbel corbel;
    private final Quantity d;
    private final StrutLimits limits;
    private final Quantity nodeLimit;
    private final Quantity leverArm;
    private final Quantity angle;
    private final Quantity thrust;

    /**
     * @param reach from the face of the column to the load
     * @param pull the horizontal force on the top face, away from the column
     */
    public record Corbel(
            Quantity width, Quantity height, Quantity axisDistance, Quantity reach, Quantity load, Quantity pull) {}

    /**
     * The bearing plate, whose length runs away from the column.
     *
     * @param favoured whether the node under it meets a condition of 6.5.4(5)
     */
    public record Plate(Quantity length, Quantity width, boolean favoured) {
        public Plate(Quantity length, Quantity width) {
            this(length, width, false);
        }
    }

    /** Writes the geometry of the truss and its thrust on the column. */
    public CorbelTruss(SheetWriter writer, Concrete concrete, Steel steel, Corbel corbel, Plate plate) {
        this.sheet = writer.about("corbel");
        this.concrete = concrete;
        this.steel = steel;
        this.corbel = corbel;
        limits = new StrutLimits(sheet, concrete);
        nodeLimit = limits.limit(
                "sigmaRdNode", "σ_Rd,1", AnnexValue.NODE_COMPRESSED.expr(), AnnexValue.NODE_COMPRESSED.clause());
        d = sheet.step("d", "d", MM, MODEL).is(corbel.height().minus(corbel.axisDistance()));
        Quantity node = sheet.step("nodeWidth", "x_1", MM, EN1992.clause("6.5.4"))
                .is(corbel.load().over(nodeLimit.times(corbel.width())));
        Quantity run = sheet.step("run", "a_0", MM, MODEL)
                .slip("corbelNoNode", corbel.reach())
                .is(corbel.reach()
                        .plus(node.over(2))
                        .plus(corbel.pull().over(corbel.load()).times(corbel.axisDistance())));
        leverArm = sheet.step("z0", "z_0", MM, MODEL)
                .is(min(of(0.8).times(d), of(STEEPEST).times(run)));
        Quantity slope = sheet.step("tanTheta", "tan θ", NONE, MODEL).is(leverArm.over(run));
        sheet.check("slope", Quantity.constant("min", 1, NONE), slope, MODEL);
        if (slope.value() < 1) {
            sheet.warn("cantilever", MODEL);
        }
        angle = sheet.step("theta", "θ", DEGREE, MODEL).is(atan(slope));
        thrust = sheet.step("Fcd", "F_cd", KN, MODEL)
                .slip("tangentForCotangent", corbel.load().times(slope))
                .is(corbel.load().over(slope));
        sheet.figure(
                "truss",
                () -> new CorbelSketch(
                        corbel.height().base(),
                        corbel.axisDistance().base(),
                        corbel.reach().base(),
                        plate.length().base(),
                        node.base(),
                        leverArm.base(),
                        angle.value()));
        checkConcrete(plate);
    }

    private void checkConcrete(Plate plate) {
        Clause nodes = AnnexValue.NODE_ONE_TIE.clause();
        Clause struts = AnnexValue.CRACKED_STRUT.clause();
        Quantity lower = sheet.step("sigmaNode", "σ_1", MPA, nodes)
                .is(thrust.over(of(2).times(d.minus(leverArm)).times(corbel.width())));
        sheet.check("lowerNode", lower, nodeLimit, nodes);
        Quantity force = sheet.step("FStrut", "F_c", KN, MODEL).is(corbel.load().over(sin(angle)));
        Quantity breadth = sheet.step("strutWidth", "w", MM, EN1992.clause("6.5.4"))
                .is(plate.length()
                        .times(sin(angle))
                        .plus(of(2).times(corbel.axisDistance()).times(cos(angle))));
        Quantity upper = sheet.step("sigmaPlate", "σ_2", MPA, nodes)
                .is(max(
                        corbel.load().over(plate.length().times(plate.width())),
                        force.over(breadth.times(plate.width()))));
        Quantity limit = limits.limit("sigmaRdPlate", "σ_Rd,2", AnnexValue.NODE_ONE_TIE.expr(), nodes);
        sheet.check("upperNode", upper, plate.favoured() ? limits.favoured(limit) : limit, nodes);
        Quantity stress = sheet.step("sigmaStrut", "σ_c", MPA, struts).is(force.over(breadth.times(corbel.width())));
        sheet.check("strut", stress, limits.crackedStrut(), struts);
    }

    /** Checks the main bars, and returns their area. */
    public Quantity checkTie(Quantity count, Quantity diameter) {
        Quantity force =
                sheet.step("Ftd", "F_td", KN, TIE).slip("corbelNoPull", thrust).is(thrust.plus(corbel.pull()));
        Quantity needed = sheet.step("AsNeeded", "A_s,req", MM2, TIE)
                .slip("characteristicForDesign", steel.fyd(), steel.fyk())
                .is(force.over(steel.fyd()));
        Quantity area = Steel.barArea(sheet.step("AsMain", "A_s,main", MM2, TIE), count, diameter, "oneBar");
        sheet.check("tie", needed, area, TIE);
        return area;
    }

    /** Checks the length of the main bars from where they enter the node under the plate, measured along their axis. */
    public void checkAnchorage(Quantity count, Quantity diameter, Quantity area, Quantity available) {
        Clause clause = EN1992.clause("6.5.4(7)");
        Quantity stress = sheet.step("sigmaTie", "σ_sd", MPA, clause)
                .is(min(thrust.plus(corbel.pull()).over(area), steel.fyd()));
        Expr pitch = corbel.width().minus(of(2).times(corbel.axisDistance())).over(count.minus(1));
        Quantity cover = sheet.step("cd", "c_d", MM, clause)
                .is(max(min(corbel.axisDistance(), pitch.over(2)).minus(diameter.over(2)), of(0, MM)));
        new BarAnchorage(
                        sheet,
                        Ec2Italy.CODE,
                        concrete,
                        BarRules.ordinary(),
                        new BarAnchorage.Bar(diameter, stress, cover, false, false, false))
                .checkAnchorage(available);
    }

    /** Checks closed links of two legs: horizontal in a short corbel, vertical in a long one. */
    public void checkLinks(Quantity mainBars, Quantity count, Quantity diameter, ShearRules rules) {
        boolean isShort = corbel.reach().base() <= corbel.height().base() / 2;
        AnnexValue share = isShort ? AnnexValue.CORBEL_HORIZONTAL_LINKS : AnnexValue.CORBEL_VERTICAL_LINKS;
        StepDraft step = sheet.step("AsLinksNeeded", "A_lnk,req", MM2, share.clause());
        Quantity needed;
        if (isShort) {
            needed = step.worded("horizontalLinks").is(share.expr().times(mainBars));
        } else {
            Optional<Expr> stress = corbel.pull().value() == 0
                    ? Optional.empty()
                    : Optional.of(corbel.pull()
                            .over(corbel.width().times(corbel.height()))
                            .negated());
            Quantity unaided = UnreinforcedShear.resistance(
                    sheet, concrete, rules, new UnreinforcedShear.Web(corbel.width(), d, mainBars, stress));
            needed = corbel.load().base() > unaided.base()
                    ? step.worded("verticalLinks")
                            .is(share.expr().times(corbel.load()).over(steel.fyd()))
                    : step.worded("noLinks").given(0, unaided);
        }
        Quantity area = sheet.step("AsLinks", "A_lnk", MM2, share.clause())
                .is(of(2).times(count).times(circleArea(diameter)));
        sheet.check(isShort ? "horizontalLinks" : "verticalLinks", needed, area, share.clause());
        Quantity crushing = UnreinforcedShear.crushingLimit(
                sheet, concrete, rules, new UnreinforcedShear.Web(corbel.width(), d, mainBars, Optional.empty()));
        sheet.check("crushing", corbel.load(), crushing, EN1992.clause("6.2.2(6)"));
    }
}
