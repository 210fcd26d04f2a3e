package org.nocciolo.core.rules.torsion;

import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.function.UnaryOperator;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.ReinforcedShear;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The space truss in the wall of one tube: the torque that its struts, its stirrups and its bars each carry. */
public final class TubeTruss {
    private static final Clause STIRRUPS = EN1992.clause("6.3.2(1)-(2)");
    private static final Clause BARS = EN1992.clause("6.3.2(3)");
    private static final double WIDEST_BAR_SPACING = 350;

    private final SheetWriter sheet;
    private final Members members;
    private final Tube tube;
    private final Quantity legArea;
    private final Quantity barArea;
    private final Quantity struts;
    private final Quantity stirrups;
    private final Quantity resistance;

    /**
     * What the trusses of all the parts of a section have in common.
     *
     * @param shear the plane truss, whose stirrups and strut angle torsion shares
     */
    public record Members(Concrete concrete, Steel steel, Truss truss, ReinforcedShear shear, Quantity barDiameter) {}

    public TubeTruss(SheetWriter writer, Members members, Tube.Piece part, Clause clause) {
        this.sheet = writer.about("tube");
        this.members = members;
        tube = Tube.write(sheet, part, clause);
        Quantity cot = members.truss().cotTheta();
        Expr leg = circleArea(members.truss().diameter());
        struts = sheet.step("TRdmax", "T_Rd,max", KNM, clause)
                .slipWithout("noStrutFactor", members.shear().nu())
                .slip("tubeNoTwo", strutsAt(cot).over(2))
                .is(strutsAt(cot));
        legArea = sheet.step("Ast", "A_st", MM2, STIRRUPS)
                .slip("tubeBothLegs", of(2).times(leg))
                .is(leg);
        stirrups = sheet.step("TRds", "T_Rd,s", KNM, STIRRUPS)
                .slip("tubeBothLegs", stirrupsAt(cot).times(2))
                .slip("tubeNoTwo", stirrupsAt(cot).over(2))
                .slipWithout("noCotTheta", cot)
                .is(stirrupsAt(cot));
        barArea = Steel.barArea(
                sheet.step("AslTorsion", "ΣA_sl", MM2, BARS), part.bars(), members.barDiameter(), "oneBar");
        Quantity bars = sheet.step("TRdl", "T_Rd,l", KNM, BARS)
                .slip("tangentForCotangent", cot, one().over(cot))
                .slip("tubeNoTwo", barsAt(cot).over(2))
                .is(barsAt(cot));
        resistance = sheet.step("TRd", "T_Rd", KNM, clause)
                .slip("greaterForLesser", max(struts, stirrups, bars))
                .is(min(struts, stirrups, bars));
    }

    public Tube tube() {
        return tube;
    }

    public Quantity resistance() {
        return resistance;
    }

    Members members() {
        return members;
    }

    Quantity struts() {
        return struts;
    }

    Quantity stirrups() {
        return stirrups;
    }

    /** The product sin θ cos θ is written through cot θ, which is what the designer chooses. */
    private Expr strutsAt(Expr cot) {
        return of(2).times(members.shear().nu())
                .times(members.shear().alphaCw())
                .times(members.concrete().fcd())
                .times(tube.enclosed())
                .times(tube.thickness())
                .times(cot.over(one().plus(cot.squared())));
    }

    private Expr stirrupsAt(Expr cot) {
        return tube.torque(legArea.over(members.truss().spacing()))
                .times(members.steel().fyd())
                .times(cot);
    }

    private Expr barsAt(Expr cot) {
        return tube.torque(barArea.over(tube.centreLine()))
                .times(members.steel().fyd().over(cot));
    }

    /** Writes and checks the longitudinal steel that a torque needs all round the tube. */
    Quantity checkBars(Quantity torque) {
        Quantity cot = members.truss().cotTheta();
        Quantity needed = sheet.step("AslRequired", "ΣA_sl,req", MM2, BARS)
                .slip("tangentForCotangent", cot, one().over(cot))
                .is(torque.times(tube.centreLine())
                        .times(cot)
                        .over(tube.torque(members.steel().fyd())));
        sheet.check("torsionBars", needed, barArea, BARS);
        return needed;
    }

    /** Checks that no crack can wind round the tube between two stirrups, or push out a wall between two bars. */
    public void checkDetailing() {
        Tube.Piece part = tube.part();
        Clause spacing = EN1992.clause("9.2.3(3)");
        Quantity widest = sheet.step("sMaxTorsion", "s_max,T", MM, spacing)
                .is(min(tube.perimeter().over(8), part.width(), part.height()));
        sheet.check("torsionSpacing", members.truss().spacing(), widest, spacing);
        Clause layout = EN1992.clause("9.2.3(4)");
        Quantity fewest = sheet.step("fewestBars", "n_l,min", NONE, layout)
                .given(
                        2 * (gaps(part.width()) + gaps(part.height())),
                        part.width(),
                        part.height(),
                        part.axisDistance());
        sheet.check("torsionBarCount", fewest, part.bars(), layout);
    }

    private double gaps(Quantity side) {
        return Math.ceil((side.base() - 2 * tube.part().axisDistance().base()) / WIDEST_BAR_SPACING);
    }

    /** Writes the steel that the truss takes, to compare one design with another. */
    public void writeSteelUsed() {
        sheet.step("steelUsed", "A_s,eq", MM2, BARS)
                .is(barArea.plus(
                        legArea.times(tube.centreLine().over(members.truss().spacing()))));
    }

    /** The three resistances over the range of the strut angle. */
    public Plot againstCotTheta() {
        Quantity cot = members.truss().cotTheta();
        return new Plot(
                new Plot.Axis(cot.symbol(), NONE),
                new Plot.Axis("T", KNM),
                List.of(
                        curve("plot.tubeStirrups", Plot.Style.LINE, this::stirrupsAt),
                        curve("plot.tubeBars", Plot.Style.LINE, this::barsAt),
                        curve("plot.tubeStruts", Plot.Style.DASHED, this::strutsAt),
                        Plot.Series.point(Message.of("plot.thisCase"), cot.value(), resistance.value())));
    }

    private static Plot.Series curve(String label, Plot.Style style, UnaryOperator<Expr> torque) {
        return Plot.Series.sampled(
                Message.of(label),
                style,
                1,
                2.5,
                15,
                cot -> torque.apply(of(cot)).base() / KNM.scale());
    }
}
