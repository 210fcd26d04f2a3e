package org.nocciolo.core.rules.shear;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sin;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.nocciolo.core.codes.ShearRules;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.TrussSketch;

/** The shear resistance of a member with stirrups, by the truss with a chosen strut angle. */
public final class ReinforcedShear {
    private final SheetWriter sheet;
    private final Concrete concrete;
    private final Steel steel;
    private final Truss truss;
    private final Clause clause;
    private final Optional<ShearRules.Departures> departures;
    private final Quantity area;
    private final Quantity leverArm;
    private final Quantity nu;
    private final Quantity alphaCw;
    private final Quantity stirrups;
    private final Quantity struts;
    private final Quantity resistance;

    /** Writes the two resistances and the lesser of them. */
    public ReinforcedShear(SheetWriter writer, Concrete concrete, Steel steel, ShearRules rules, Truss truss) {
        this.sheet = writer.about("shear");
        this.concrete = concrete;
        this.steel = steel;
        this.truss = truss;
        this.clause = rules.reinforced();
        this.departures = rules.departures();
        steel.warnOfDiameter(truss.diameter(), concrete);
        area = Steel.barArea(sheet.step("Asw", "A_sw", MM2, clause), truss.legs(), truss.diameter(), "oneLeg");
        leverArm = Truss.leverArm(sheet.step("z", "z", MM, clause), truss.depth());
        stirrups = sheet.step("VRds", "V_Rd,s", KN, clause)
                .slip("tangentForCotangent", truss.cotTheta(), one().over(truss.cotTheta()))
                .slipWithout("noCotTheta", truss.cotTheta())
                .slipWithout("noSine", sin(truss.angle()))
                .is(stirrupsOf(truss));
        nu = ShearFactors.strutFactor(sheet, concrete, rules);
        alphaCw = ShearFactors.chordFactor(sheet, concrete, rules, truss.axialStress());
        struts = sheet.step("VRdmax", "V_Rd,max", KN, clause)
                .slipWithout("noStrutFactor", nu)
                .slip("characteristicForDesign", concrete.fcd(), concrete.fck())
                .is(strutsOf(truss));
        resistance = sheet.step("VRd", "V_Rd", KN, clause)
                .slip("greaterForLesser", max(stirrups, struts))
                .slip("resistancesAdded", stirrups.plus(struts))
                .is(min(stirrups, struts));
        warnIfOverReinforced();
        sheet.figure(
                "truss",
                () -> new TrussSketch(
                        leverArm.base(),
                        truss.spacing().base(),
                        truss.cotTheta().value(),
                        truss.angle().value()));
        sheet.figure(
                "againstAngle",
                () -> plot(
                        truss.angle(),
                        45,
                        90,
                        value -> truss.with(value, truss.cotTheta().value())));
        sheet.figure(
                "againstCotTheta",
                () -> plot(
                        truss.cotTheta(),
                        1,
                        2.5,
                        value -> truss.with(truss.angle().value(), value)));
    }

    public Quantity resistance() {
        return resistance;
    }

    public Quantity stirrups() {
        return stirrups;
    }

    public Quantity struts() {
        return struts;
    }

    /** The area of one stirrup, with all its legs. */
    public Quantity stirrupArea() {
        return area;
    }

    public Quantity leverArm() {
        return leverArm;
    }

    public Quantity nu() {
        return nu;
    }

    public Quantity alphaCw() {
        return alphaCw;
    }

    private Expr stirrupsOf(Truss at) {
        Expr force = area.over(at.spacing()).times(leverArm).times(steel.fyd());
        return at.slope().shearFrom(force, at.cotTheta());
    }

    private Expr strutsOf(Truss at) {
        Expr reach = at.slope().reach(at.cotTheta());
        return ShearFactors.strutResistance(
                alphaCw.times(at.width()).times(leverArm), nu, concrete, reach, at.cotTheta());
    }

    /** Beyond this area the struts fail first at any angle, so more steel adds nothing and the failure is brittle. */
    private void warnIfOverReinforced() {
        Expr strut = of(0.5).times(alphaCw)
                .times(nu)
                .times(concrete.fcd())
                .times(truss.width())
                .times(truss.spacing());
        Clause source = truss.isVertical() ? clause : EN1992.clause("6.2.3(4)");
        Quantity most = sheet.step("AswMax", "A_sw,max", MM2, source)
                .is(strut.over(truss.slope().upright(steel.fyd())));
        if (area.base() > most.base()) {
            sheet.warn("overReinforced", source, area, most);
        }
    }

    /**
     * Checks a shear force, whatever its sign.
     *
     * @return the extra force that it puts in the tension bars
     */
    public Quantity check(Quantity shear) {
        sheet.check("shear", shear, resistance, clause);
        return extraForce(shear);
    }

    /** Writes the extra force that a shear force puts in the tension bars. */
    public Quantity extraForce(Quantity shear) {
        Expr slant = departures.isPresent() ? truss.cotTheta() : truss.slope().slant(truss.cotTheta());
        return sheet.step("deltaFtd", "ΔF_td", KN, clause)
                .is(of(0.5).times(shear.value() < 0 ? abs(shear) : shear).times(slant));
    }

    /** Checks the tension bars for the shear's extra force, together with the moment's if there is one. */
    public void checkTensionBars(Quantity extraForce, Optional<Quantity> moment, Quantity barArea) {
        Expr force =
                moment.map(given -> abs(given).over(leverArm).plus(extraForce)).orElse(extraForce);
        sheet.check(
                "tensionBars", sheet.step("sigmaTd", "σ_td", MPA, clause).is(force.over(barArea)), steel.fyd(), clause);
    }

    /** Checks the least ratio and the greatest spacing of the stirrups: the code's own, or else the annex's. */
    public void checkDetailing() {
        departures.ifPresentOrElse(
                rules -> LeastStirrups.check(sheet, rules, area, truss.width(), truss.depth(), truss.spacing()),
                this::checkAnnexDetailing);
    }

    /** The annex's least ratio of shear steel. */
    public static Expr leastRatio(Concrete concrete, Steel steel) {
        return AnnexValue.STIRRUP_LEAST_RATIO
                .expr()
                .times(sqrt(concrete.fck().in(MPA)))
                .over(steel.fyk().in(MPA));
    }

    private void checkAnnexDetailing() {
        Expr web = truss.spacing().times(truss.width());
        Clause ratioClause = AnnexValue.STIRRUP_LEAST_RATIO.clause();
        Quantity ratio = sheet.step("rhoW", "ρ_w", PER_MILLE, ratioClause)
                .is(area.over(truss.slope().upright(web)));
        Quantity least =
                sheet.step("rhoWMin", "ρ_w,min", PER_MILLE, ratioClause).is(leastRatio(concrete, steel));
        sheet.check("leastStirrups", least, ratio, ratioClause);
        Clause spacingClause = AnnexValue.STIRRUP_SPACING.clause();
        Expr most = AnnexValue.STIRRUP_SPACING.expr().times(truss.depth());
        Quantity spacing =
                sheet.step("sMax", "s_max", MM, spacingClause).is(truss.slope().stretched(most));
        sheet.check("stirrupSpacing", truss.spacing(), spacing, spacingClause);
    }

    private Plot plot(Quantity varied, double from, double to, DoubleFunction<Truss> trussAt) {
        return new Plot(
                new Plot.Axis(varied.symbol(), varied.unit()),
                new Plot.Axis("V", KN),
                List.of(
                        Plot.Series.sampled(
                                Message.of("plot.stirrups"),
                                Plot.Style.LINE,
                                from,
                                to,
                                15,
                                value -> stirrupsOf(trussAt.apply(value)).base() / KN.scale()),
                        Plot.Series.sampled(
                                Message.of("plot.struts"),
                                Plot.Style.DASHED,
                                from,
                                to,
                                15,
                                value -> strutsOf(trussAt.apply(value)).base() / KN.scale()),
                        Plot.Series.point(Message.of("plot.thisCase"), varied.value(), resistance.value())));
    }
}
