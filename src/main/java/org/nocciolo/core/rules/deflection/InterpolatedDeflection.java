package org.nocciolo.core.rules.deflection;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.nocciolo.core.rules.materials.ServiceConcrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.rules.service.UncrackedSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/**
 * The deflection of a member between its uncracked and its fully cracked state. The weight of each is that of the most
 * stressed section, as EN 1992-1-1 7.4.3(7) allows.
 */
public final class InterpolatedDeflection {
    private final SheetWriter sheet;
    private final UniformSpan span;
    private final Clause clause;
    private final Quantity load;
    private final Quantity modulus;
    private final Quantity crackingMoment;
    private final Quantity beta;
    private final State whole;
    private final State cracked;
    private final Quantity deflection;

    /** A member of constant section. */
    public record Member(ServiceConcrete concrete, Steel steel, CrossSection section, UniformSpan span) {}

    /** What a lasting load brings: the final creep coefficient and the free shrinkage strain. */
    public record Ageing(Quantity creep, Quantity shrinkage) {}

    /** One of the two limiting states, with the curvature that shrinkage gives it. */
    private record State(Quantity inertia, Optional<Quantity> shrinkage) {}

    /** @param ageing empty for a single load of short duration */
    public InterpolatedDeflection(
            SheetWriter writer, Member member, Quantity load, Optional<Ageing> ageing, Clause clause) {
        this.sheet = writer.about("sag");
        this.span = member.span();
        this.clause = clause;
        this.load = load;
        SheetWriter data = writer.about("sagData");
        Quantity moment = data.step("M", "M", KNM, clause).is(span.moment(load));
        Quantity secant = member.concrete().modulus();
        modulus = TwoStates.modulus(data, secant, ageing);
        Quantity n = data.step("n", "n", NONE, TwoStates.SHRINKAGE)
                .is(member.steel().modulus().over(modulus));

        CrossSection section = member.section();
        Facing facing = section.facing(span.cantilever());
        UncrackedSection stageOne = UncrackedSection.write(sheet, section, n, clause);
        CrackedSection stageTwo = CrackedSection.write(
                sheet,
                section,
                CrackedSection.Loading.bending(span.cantilever() ? hogging(data, moment) : moment, n, member.steel()),
                clause);
        TwoStates.warnOfYield(sheet, member.steel(), stageTwo, clause);
        Quantity tensile = member.concrete().fctm();
        crackingMoment = sheet.step("Mcr", "M_cr", KNM, clause)
                .slip("noEta1", tensile, tensile.over(member.concrete().eta1()))
                .is(tensile.times(stageOne.inertia()).over(stageOne.toFace(span.cantilever())));
        beta = sheet.step("beta", "β", NONE, clause).given(ageing.isPresent() ? 0.5 : 1);
        Quantity zeta = writeZeta(moment);

        Optional<Expr> restrained = ageing.map(Ageing::shrinkage)
                .filter(strain -> strain.value() > 0)
                .map(strain -> strain.times(n));
        whole = state("I", stageOne.inertia(), restrained, facing, facing.fromFace(stageOne.centroid()));
        cracked = state(
                "II",
                stageTwo.inertia().orElseThrow(),
                restrained,
                facing,
                stageTwo.x().orElseThrow());
        Quantity least = sheet.step("wI", "w_I", MM, clause)
                .slip("sagNoCreep", modulus, secant)
                .is(deflectionOf(whole, moment));
        Quantity most = sheet.step("wII", "w_II", MM, clause)
                .slip("sagNoCreep", modulus, secant)
                .is(deflectionOf(cracked, moment));
        deflection = sheet.step("w", "w", MM, clause)
                .slip("sagWeightsSwapped", TwoStates.between(zeta, most, least))
                .is(TwoStates.between(zeta, least, most));
    }

    public Quantity deflection() {
        return deflection;
    }

    private Quantity hogging(SheetWriter data, Quantity moment) {
        return data.step("MHogging", "M_s", KNM, clause).is(moment.negated());
    }

    private Quantity writeZeta(Quantity moment) {
        StepDraft step = sheet.step("zeta", "ζ", NONE, clause);
        if (moment.base() > crackingMoment.base()) {
            return step.slip("sagNotSquared", one().minus(beta.times(crackingMoment.over(moment))))
                    .slipWithout("sagShortTermBeta", beta)
                    .is(zetaOf(moment));
        }
        if (zetaOf(moment).base() > 0) {
            sheet.warn("nearCracking", clause);
        }
        return step.worded("zetaUncracked").given(0, moment, crackingMoment);
    }

    private Expr zetaOf(Expr moment) {
        return TwoStates.weight(beta, crackingMoment, moment);
    }

    private State state(String name, Quantity inertia, Optional<Expr> restrained, Facing facing, Expr axis) {
        return new State(
                inertia, restrained.map(strain -> TwoStates.shrinkage(sheet, name, inertia, strain, facing, axis)));
    }

    private Expr deflectionOf(State state, Expr moment) {
        Expr elastic = span.deflection(moment, modulus.times(state.inertia()));
        return state.shrinkage()
                .map(curvature -> elastic.plus(span.bow(curvature)))
                .orElse(elastic);
    }

    /** The deflection against the load, between the lines of the two states. */
    public Plot againstLoad() {
        double crackingLoad = crackingMoment.base() / momentOf(1).base();
        double most = 1.3 * Math.max(load.value(), crackingLoad);
        DoubleUnaryOperator before =
                value -> deflectionOf(whole, momentOf(value)).base();
        DoubleUnaryOperator after = value -> {
            Expr moment = momentOf(value);
            return TwoStates.between(zetaOf(moment), deflectionOf(whole, moment), deflectionOf(cracked, moment))
                    .base();
        };
        Message label = Message.of("plot.sagInterpolated");
        List<Plot.Point> points = Stream.of(
                        Plot.Series.sampled(label, Plot.Style.LINE, 0, crackingLoad, 1, before),
                        Plot.Series.sampled(label, Plot.Style.LINE, crackingLoad, most, 30, after))
                .flatMap(series -> series.points().stream())
                .toList();
        return new Plot(
                new Plot.Axis(load.symbol(), KN_PER_M),
                new Plot.Axis("w", MM),
                List.of(
                        new Plot.Series(label, Plot.Style.LINE, points),
                        Plot.Series.sampled(Message.of("plot.sagUncracked"), Plot.Style.DASHED, 0, most, 1, before),
                        Plot.Series.sampled(
                                Message.of("plot.sagCracked"),
                                Plot.Style.DASHED,
                                0,
                                most,
                                1,
                                value -> deflectionOf(cracked, momentOf(value)).base()),
                        Plot.Series.point(Message.of("plot.thisCase"), load.value(), deflection.value())));
    }

    private Expr momentOf(double value) {
        return span.moment(of(value, KN_PER_M));
    }
}
