package org.nocciolo.core.rules.service;

import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Optional;
import org.nocciolo.core.codes.ServiceRules;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The limit on span over effective depth that spares a calculation of deflection, by EN 1992-1-1 7.4.2. */
public final class SpanDepth {
    private static final Clause CLAUSE = EN1992.clause("7.4.2(2)");

    /** The factor K of a flat slab, which has its own threshold for long spans. */
    private static final double FLAT_SLAB = AnnexValue.SYSTEM_FLAT_SLAB.value();

    private SpanDepth() {}

    /** @param system the factor K for how the member is supported */
    public record Member(Quantity span, Quantity width, Quantity depth, Quantity steel, Quantity system) {}

    /**
     * What refines the basic ratio.
     *
     * @param requiredSteel the tension steel that the ultimate moment needs, where more is provided
     * @param webWidth of a T whose flange is the member's width
     */
    public record Corrections(
            Optional<Quantity> compressionSteel,
            Optional<Quantity> requiredSteel,
            Optional<Quantity> webWidth,
            boolean brittlePartitions) {
        public static Corrections none() {
            return new Corrections(Optional.empty(), Optional.empty(), Optional.empty(), false);
        }
    }

    public static void check(
            SheetWriter writer,
            Concrete concrete,
            Steel steel,
            ServiceRules rules,
            Member member,
            Corrections corrections) {
        SheetWriter sheet = writer.about("slenderness");
        Quantity basic = basicRatio(sheet, concrete, member, corrections);
        Expr limit = basic;
        if (corrections.requiredSteel().isPresent()) {
            Expr factor = of(500, MPA)
                    .over(steel.fyk())
                    .times(member.steel().over(corrections.requiredSteel().get()));
            limit = limit.times(sheet.step("steelFactor", "F_s", NONE, CLAUSE).is(factor));
        }
        if (corrections.webWidth().isPresent()) {
            Quantity web = corrections.webWidth().get();
            limit = limit.times(sheet.step("flangeFactor", "F_f", NONE, CLAUSE)
                    .given(member.width().base() > 3 * web.base() ? 0.8 : 1, member.width(), web));
        }
        if (corrections.brittlePartitions()) {
            limit = limit.times(longSpanFactor(sheet, member, CLAUSE));
        }
        boolean lightweight = concrete.grade().isLightweight();
        StepDraft step =
                sheet.step("ratioLimit", "(L/d)_lim", NONE, lightweight ? rules.lightweightSlenderness() : CLAUSE);
        Quantity allowed = lightweight
                ? step.slip("noEtaE", limit)
                        .slip("etaEWhole", limit.times(concrete.etaE()))
                        .is(limit.times(concrete.etaE().pow(0.15)))
                : step.is(limit);
        sheet.check(
                "slenderness",
                sheet.step("ratio", "L/d", NONE, CLAUSE).is(member.span().over(member.depth())),
                allowed,
                CLAUSE);
    }

    /** Writes what lowers the limit of a long span that carries brittle partitions. */
    public static Quantity longSpanFactor(SheetWriter writer, Member member, Clause clause) {
        Expr threshold = of(member.system().value() == FLAT_SLAB ? 8.5 : 7, M);
        return writer.about("slenderness")
                .step("spanFactor", "F_L", NONE, clause)
                .is(min(one(), threshold.over(member.span())));
    }

    private static Quantity basicRatio(SheetWriter sheet, Concrete concrete, Member member, Corrections corrections) {
        Expr section = member.width().times(member.depth());
        Expr root = sqrt(concrete.fck().in(MPA));
        Quantity rho = sheet.step("rho", "ρ", NONE, CLAUSE)
                .is(corrections.requiredSteel().orElse(member.steel()).over(section));
        Quantity reference = sheet.step("rho0", "ρ_0", NONE, CLAUSE).is(root.over(1000));
        Expr sum = of(11).plus(of(1.5).times(root).times(reference.over(rho)));
        StepDraft step = sheet.step("ratioBasic", "(L/d)_0", NONE, AnnexValue.SYSTEM_SIMPLE.clause())
                .slipWithout("noSystemFactor", member.system());
        if (rho.value() <= reference.value()) {
            return step.worded("ratioBasicLight")
                    .slip("otherSlendernessRule", member.system().times(sum))
                    .is(member.system()
                            .times(sum.plus(of(3.2).times(root)
                                    .times(reference.over(rho).minus(1).pow(3, 2)))));
        }
        if (corrections.compressionSteel().isPresent()) {
            Quantity other = sheet.step("rhoCompression", "ρ'", NONE, CLAUSE)
                    .is(corrections.compressionSteel().get().over(section));
            sum = of(11).plus(of(1.5).times(root).times(reference.over(rho.minus(other))))
                    .plus(root.over(12).times(sqrt(other.over(reference))));
        }
        return step.worded("ratioBasicHeavy").is(member.system().times(sum));
    }
}
