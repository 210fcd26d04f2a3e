package org.nocciolo.core.rules.dm1996;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.BarPolygonSketch;
import org.nocciolo.core.sketches.UnrolledTubeSketch;

/** The tube of D.M. 1996 4.2.3, whose mid-line joins the corner bars of a rectangle and whose struts are at 45°. */
public final class TubularTruss {
    public static final Clause MODEL = DM1996.clause("4.2.3.1");
    public static final Clause STRENGTH = DM1996.clause("4.2.3.2");

    private final SheetWriter sheet;
    private final Beam beam;
    private final Quantity fcd;
    private final Quantity fyd;
    private final Quantity enclosed;
    private final Quantity perimeter;
    private final Quantity leg;
    private final Quantity struts;
    private final Quantity stirrups;
    private final Quantity bars;

    /**
     * @param wall of a hollow section
     * @param bars the longitudinal steel that is there for torsion alone
     * @param legs of the stirrups, which all carry shear; torsion is left to the outer two
     */
    public record Beam(
            Quantity width,
            Quantity height,
            Quantity axisDistance,
            Optional<Quantity> wall,
            Expr bars,
            Quantity legs,
            Quantity stirrup,
            Quantity spacing) {}

    /** Writes the tube and its three resistances. */
    public TubularTruss(SheetWriter writer, Quantity fcd, Quantity fyd, Beam beam) {
        this.sheet = writer.about("barPolygon");
        this.beam = beam;
        this.fcd = fcd;
        this.fyd = fyd;
        Quantity across = sheet.step("be", "b_e", MM, MODEL).is(beam.width().minus(of(2).times(beam.axisDistance())));
        Quantity down = sheet.step("he", "h_e", MM, MODEL).is(beam.height().minus(of(2).times(beam.axisDistance())));
        enclosed = sheet.step("Be", "B_e", MM2, MODEL)
                .slip("barPolygonGross", beam.width().times(beam.height()))
                .is(across.times(down));
        perimeter = sheet.step("ue", "u_e", MM, MODEL)
                .slip("barPolygonGross", of(2).times(beam.width().plus(beam.height())))
                .is(of(2).times(across.plus(down)));
        Expr sixth = min(across, down).over(6);
        Quantity tube = sheet.step("hs", "h_s", MM, MODEL)
                .slip("barPolygonGross", min(beam.width(), beam.height()).over(6))
                .is(beam.wall().map(wall -> min(sixth, wall)).orElse(sixth));
        struts = sheet.step("TRdmax", "T_Rdu", KNM, STRENGTH)
                .is(of(0.5).times(fcd).times(enclosed).times(tube));
        Expr legArea = circleArea(beam.stirrup());
        leg = sheet.step("Ast", "A_sw", MM2, STRENGTH)
                .slip("barPolygonBothLegs", legArea.times(2))
                .is(legArea);
        stirrups = sheet.step("TRds", "T_Rd,w", KNM, STRENGTH)
                .slip("barPolygonBothLegs", leg, leg.times(2))
                .is(leg.over(beam.spacing()).times(flowArm()));
        bars = sheet.step("TRdl", "T_Rd,l", KNM, STRENGTH)
                .is(beam.bars().over(perimeter).times(flowArm()));
        sheet.step("TRd", "T_Rd", KNM, STRENGTH)
                .slip("resistancesAdded", stirrups.plus(bars))
                .is(min(struts, stirrups, bars));
        sheet.figure(
                "unrolled",
                () -> new UnrolledTubeSketch(
                        across.base(), down.base(), beam.spacing().base()));
        sheet.figure(
                "tube",
                () -> new BarPolygonSketch(
                        beam.width().base(),
                        beam.height().base(),
                        beam.axisDistance().base(),
                        tube.base(),
                        beam.wall().stream().mapToDouble(Quantity::base).findFirst()));
    }

    /** The torque that a unit of steel area for each unit of length carries. */
    private Expr flowArm() {
        return of(2).times(enclosed).times(fyd);
    }

    /** Checks a torque of either sign, with the shear and the moment that act with it. */
    public void check(Quantity torque, Quantity shear, Optional<Quantity> moment) {
        sheet.check("struts", torque, struts, STRENGTH);
        sheet.check("stirrups", torque, stirrups, STRENGTH);
        sheet.check("bars", torque, bars, STRENGTH);
        Quantity needed = sheet.step("AslRequired", "A_l,min", MM2, STRENGTH)
                .is(abs(torque).times(perimeter).over(flowArm()));
        if (shear.value() == 0 && moment.isEmpty()) {
            return;
        }
        Quantity d = sheet.step("d", "d", MM, STRENGTH).is(beam.height().minus(beam.axisDistance()));
        if (shear.value() != 0) {
            withShear(torque, shear, d);
        }
        moment.ifPresent(given -> {
            Quantity bending = sheet.step("AsBending", "A_M", MM2, STRENGTH)
                    .is(abs(given).over(MorschTruss.leverArmOf(d).times(fyd)));
            sheet.step("AsTensionChord", "A_t", MM2, STRENGTH).is(needed.over(2).plus(bending));
            sheet.step("AsCompressionChord", "A_co", MM2, STRENGTH)
                    .is(max(needed.over(2).minus(bending), of(0, MM2)));
        });
    }

    private void withShear(Quantity torque, Quantity shear, Quantity d) {
        Expr web = beam.wall().map(wall -> of(2).times(wall)).orElse(beam.width());
        Quantity crushing = sheet.step("VRdmax", "V_Rdu", KN, STRENGTH).is(MorschTruss.crushingOf(fcd, web, d));
        Quantity used = sheet.step("interaction", "η", NONE, STRENGTH)
                .is(abs(torque).over(struts).plus(abs(shear).over(crushing)));
        sheet.check("interaction", used, Quantity.constant("η_max", 1, NONE), STRENGTH);
        Quantity forTorque = sheet.step("legTorsion", "a_T", MM2_PER_M, STRENGTH)
                .is(abs(torque).over(flowArm()));
        Quantity forShear = sheet.step("legShear", "a_V", MM2_PER_M, STRENGTH)
                .slipWithout("barPolygonShearOnOneLeg", beam.legs())
                .is(abs(shear).over(beam.legs().times(MorschTruss.leverArmOf(d)).times(fyd)));
        Quantity needed =
                sheet.step("legRequired", "a_min", MM2_PER_M, STRENGTH).is(forTorque.plus(forShear));
        Quantity provided =
                sheet.step("legProvided", "a_sw", MM2_PER_M, STRENGTH).is(leg.over(beam.spacing()));
        sheet.check("stirrupsWithShear", needed, provided, STRENGTH);
        sheet.figure("interaction", () -> interaction(crushing, d, torque, shear));
    }

    private Plot interaction(Quantity crushing, Quantity d, Quantity torque, Quantity shear) {
        double yielding = beam.legs()
                        .times(leg)
                        .over(beam.spacing())
                        .times(MorschTruss.leverArmOf(d))
                        .times(fyd)
                        .base()
                / KN.scale();
        return new Plot(
                new Plot.Axis("V", KN),
                new Plot.Axis("T", KNM),
                List.of(
                        limit("plot.barPolygonStruts", crushing.value(), struts.value()),
                        limit("plot.barPolygonStirrups", yielding, stirrups.value()),
                        Plot.Series.sampled(
                                Message.of("plot.barPolygonBars"),
                                Plot.Style.DASHED,
                                0,
                                crushing.value(),
                                1,
                                v -> bars.value()),
                        Plot.Series.point(
                                Message.of("plot.designPoint"), Math.abs(shear.value()), Math.abs(torque.value()))));
    }

    private static Plot.Series limit(String label, double shear, double torque) {
        return new Plot.Series(
                Message.of(label), Plot.Style.LINE, List.of(new Plot.Point(0, torque), new Plot.Point(shear, 0)));
    }
}
