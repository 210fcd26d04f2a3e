package org.nocciolo.core.rules.prestress;

import static org.nocciolo.core.sheet.Source.DM1996_GENERAL;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;

import java.util.function.Function;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.rules.composite.SimpleSpanEffects;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/**
 * The uniform loads of a simply supported beam and their moments at midspan.
 *
 * @param lasting the moment that causes creep: that of the permanent loads in 1992, the quasi-permanent one in 1996
 * @param service the moment of all the loads
 */
record SpanActions(
        Quantity selfWeight,
        Quantity carried,
        Quantity variable,
        Quantity selfWeightMoment,
        Quantity carriedMoment,
        Quantity variableMoment,
        Quantity permanent,
        Quantity lasting,
        Quantity service) {

    static SpanActions write(
            SheetWriter writer, PrestressedMember member, Quantity area, PrestressedBeam.Service conditions) {
        SheetWriter sheet = writer.about("prestressLoads");
        Clause clause = member.clause(PrestressClause.GENERAL);
        Quantity weight = sheet.step("g1", "g_1", KN_PER_M, member.clause(PrestressClause.SELF_WEIGHT))
                .is(member.code().unitWeight().times(area));
        Function<Quantity, Expr> atMidspan = load -> new SimpleSpanEffects(load, member.span()).moment();
        Quantity own = sheet.step("Mg1", "M_g1", KNM, clause).is(atMidspan.apply(weight));
        Quantity carried = sheet.step("Mg2", "M_g2", KNM, clause).is(atMidspan.apply(conditions.carried()));
        Quantity variable = sheet.step("Mq", "M_q", KNM, clause).is(atMidspan.apply(conditions.variable()));
        Quantity permanent = sheet.step("Mg", "M_g", KNM, clause).is(own.plus(carried));
        Quantity service = sheet.step("Me", "M_e", KNM, clause)
                .slip("noSelfWeight", carried.plus(variable))
                .is(permanent.plus(variable));
        Quantity lasting = conditions
                .lastingShare()
                .map(psi -> sheet.step("Mqp", "M_qp", KNM, DM1996_GENERAL.clause("7"))
                        .slipWithout("noPsi", psi)
                        .is(permanent.plus(psi.times(variable))))
                .orElse(permanent);
        return new SpanActions(
                weight,
                conditions.carried(),
                conditions.variable(),
                own,
                carried,
                variable,
                permanent,
                lasting,
                service);
    }

    /** The moment of the loads that come after transfer. */
    Expr added() {
        return carriedMoment.plus(variableMoment);
    }
}
