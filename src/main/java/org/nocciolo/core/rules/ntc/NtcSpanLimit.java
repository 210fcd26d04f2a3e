package org.nocciolo.core.rules.ntc;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.service.SpanDepth;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The limit [C4.1.4] on span over overall depth, which spares a calculation of deflection. */
public final class NtcSpanLimit {
    private static final Clause CLAUSE = Ntc2018.SAG;

    /** Printed as 0.015, which contradicts Table C4.1.I: see erratum E65. */
    private static final double STRENGTH_FACTOR = 0.0015;

    private NtcSpanLimit() {}

    public static void check(
            SheetWriter writer,
            Concrete concrete,
            Steel steel,
            SpanDepth.Member member,
            Quantity height,
            SpanDepth.Corrections corrections) {
        check(writer, concrete, steel, member, height, corrections, false);
    }

    public static void check(
            SheetWriter writer,
            Concrete concrete,
            Steel steel,
            SpanDepth.Member member,
            Quantity height,
            SpanDepth.Corrections corrections,
            boolean prestressed) {
        SheetWriter sheet = writer.about("ntcSpan");
        Expr section = member.width().times(member.depth());
        Quantity rho = sheet.step("rho", "ρ", NONE, CLAUSE).is(member.steel().over(section));
        Expr ratios = corrections
                .compressionSteel()
                .map(area -> rho.plus(
                        sheet.step("rhoCompression", "ρ'", NONE, CLAUSE).is(area.over(section))))
                .orElse(rho);
        Quantity basic = sheet.step("ratioBasic", "(L/h)_0", NONE, CLAUSE)
                .slipWithout("noSystemFactor", member.system())
                .slip("ntcPrintedFactor", of(STRENGTH_FACTOR), of(0.015))
                .is(member.system()
                        .times(of(11).plus(of(STRENGTH_FACTOR)
                                .times(concrete.fck().in(MPA))
                                .over(ratios))));
        Expr byYield = of(500, MPA).over(steel.fyk());
        Expr limit = basic.times(sheet.step("steelFactor", "F_s", NONE, CLAUSE)
                .is(corrections
                        .requiredSteel()
                        .map(needed -> byYield.times(member.steel().over(needed)))
                        .orElse(byYield)));
        if (prestressed) {
            limit = limit.times(
                    sheet.step("prestressFactor", "F_p", NONE, CLAUSE).given(1.2));
        }
        if (corrections.webWidth().isPresent()) {
            Quantity web = corrections.webWidth().get();
            limit = limit.times(sheet.step("flangeFactor", "F_f", NONE, CLAUSE)
                    .given(member.width().base() >= 3 * web.base() ? 0.8 : 1, member.width(), web));
        }
        if (corrections.brittlePartitions()) {
            limit = limit.times(SpanDepth.longSpanFactor(sheet, member, CLAUSE));
        }
        boolean light = concrete.grade().isLightweight();
        StepDraft step = sheet.step(
                "ratioLimit", "(L/h)_lim", NONE, light ? Ntc2018.CODE.service().lightweightSlenderness() : CLAUSE);
        Quantity allowed = light ? step.slip("noEtaE", limit).is(limit.times(concrete.etaE())) : step.is(limit);
        Quantity ratio = sheet.step("ratio", "L/h", NONE, CLAUSE)
                .slip("ntcEffectiveDepth", height, member.depth())
                .is(member.span().over(height));
        sheet.check("slenderness", ratio, allowed, CLAUSE);
        Quantity longest = Quantity.constant("L_max", 10, M);
        if (member.span().base() > longest.base()) {
            sheet.check("shortSpan", member.span(), longest, CLAUSE);
        }
    }
}
