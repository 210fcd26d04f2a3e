package org.nocciolo.core.rules.prestress;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.atan;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sin;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.rules.composite.SimpleSpanEffects;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/**
 * What acts across the section at the supports, for the worse of the two.
 *
 * @param station the section there
 * @param depth the effective depth
 * @param slope of a post-tensioned tendon
 * @param initial the greatest prestress, at transfer
 * @param last the least prestress that may be counted on
 */
record SupportShear(
        Station station,
        Quantity depth,
        Quantity selfWeight,
        Quantity permanent,
        Quantity variable,
        Optional<Quantity> slope,
        Prestress initial,
        Prestress last) {

    /** @param lift the upward component of an inclined tendon */
    record Prestress(Quantity force, Optional<Quantity> lift) {
        /** What the web must carry of a shear, with this share of the prestress. */
        Expr net(Expr shear, UnaryOperator<Expr> share) {
            return lift.map(upward -> abs(shear.minus(share.apply(upward)))).orElse(shear);
        }

        Expr net(Expr shear) {
            return net(shear, UnaryOperator.identity());
        }
    }

    static SupportShear write(
            SheetWriter writer,
            PrestressedMember member,
            SpanActions actions,
            List<TendonHistory> ends,
            TendonLimits limits) {
        SheetWriter sheet = writer.about("prestressShear");
        Clause clause = member.clause(PrestressClause.SHEAR);
        Tendon tendon = member.tendon();
        Function<Expr, Expr> reaction = load -> new SimpleSpanEffects(load, member.span()).shear();
        Quantity own = sheet.step("Vg1", "V_g1", KN, clause).is(reaction.apply(actions.selfWeight()));
        Quantity permanent = sheet.step("Vg", "V_g", KN, clause).is(own.plus(reaction.apply(actions.carried())));
        Quantity variable = sheet.step("Vq", "V_q", KN, clause).is(reaction.apply(actions.variable()));
        boolean barsAreTheChord = !tendon.isPreTensioned() && member.bars().hasBottomBars();
        Quantity depth = sheet.step("d", "d", MM, clause)
                .is(barsAreTheChord ? max(member.bottomBarDepth(), tendon.endDepth()) : tendon.endDepth());

        Quantity greatest =
                sheet.step("P0Max", "P_0,max", KN, clause).is(max(atEachEnd(ends, "P_0", TendonHistory::initialForce)));
        Quantity least = sheet.step("PMin", "P_min", KN, clause)
                .is(tendon.area().times(limits.counted(min(atEachEnd(ends, "σ_sp,", TendonHistory::last)))));
        Optional<Quantity> slope = tendon.ducts()
                .map(ducts -> sheet.step("theta", "θ", DEGREE, clause)
                        .is(atan(of(4).times(tendon.sag()).over(member.span()))));
        return new SupportShear(
                ends.get(0).station(),
                depth,
                own,
                permanent,
                variable,
                slope,
                new Prestress(
                        greatest,
                        slope.map(angle -> sheet.step("Vp0", "V_p0", KN, clause).is(greatest.times(sin(angle))))),
                new Prestress(
                        least,
                        slope.map(angle -> sheet.step("Vp", "V_p", KN, clause).is(least.times(sin(angle))))));
    }

    private static Expr[] atEachEnd(List<TendonHistory> ends, String symbol, Function<TendonHistory, Quantity> value) {
        return IntStream.range(0, ends.size())
                .mapToObj(end -> value.apply(ends.get(end)).called(symbol + (char) ('A' + end)))
                .toArray(Expr[]::new);
    }

    Expr service() {
        return permanent.plus(variable);
    }
}
