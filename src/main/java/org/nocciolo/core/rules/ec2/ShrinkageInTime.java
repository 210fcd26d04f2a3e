package org.nocciolo.core.rules.ec2;

import static org.nocciolo.core.sheet.Formulas.exp;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.Optional;
import org.nocciolo.core.rules.tables.Interpolation;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Drying and autogenous shrinkage by EN 1992-1-1 3.1.4(6) and B.2, as positive strains. */
public final class ShrinkageInTime {
    private static final Clause CLAUSE = EN1992.clause("3.1.4(6)");
    private static final Clause BASIC = EN1992.clause("B.2");
    private static final Interpolation SIZE_FACTOR =
            Interpolation.table(MM, NONE, 100, 1, 200, 0.85, 300, 0.75, 500, 0.7);

    /** The two parts and their sum. */
    public record Strains(Quantity drying, Quantity autogenous, Quantity total) {}

    private ShrinkageInTime() {}

    /** @param age not before {@code dryingAge}; empty for the final values */
    public static Strains write(SheetWriter writer, DryingMember member, Quantity dryingAge, Optional<Quantity> age) {
        SheetWriter sheet = writer.about("ec2Shrinkage");
        Quantity drying = drying(sheet, member, dryingAge, age);
        Expr last = finalAutogenous(member.concrete().fck());
        Expr reached = age.map(days -> sheet.step("betaAs", "β_as", NONE, CLAUSE)
                        .is(one().minus(exp(of(0.2).times(sqrt(days.in(DAY))).negated())))
                        .times(last))
                .orElse(last);
        Quantity autogenous = sheet.step("epsCa", "ε_ca", PER_MILLE, CLAUSE).is(reached);
        return new Strains(
                drying,
                autogenous,
                sheet.step("epsCs", "ε_cs", PER_MILLE, CLAUSE)
                        .slip("shrinkageDryingOnly", drying)
                        .is(drying.plus(autogenous)));
    }

    /** kh, from the notional size. NTC 2018 repeats this and the next two. */
    public static Expr sizeFactor(Quantity size) {
        return SIZE_FACTOR.heldAtEnds(size);
    }

    /** βds, after this bare number of days of drying. */
    public static Expr driedShare(Expr days, Quantity size) {
        return days.over(days.plus(of(0.04).times(size.in(MM).pow(1.5))));
    }

    public static Expr finalAutogenous(Quantity fck) {
        return of(0.0025).times(fck.in(MPA).minus(10)).as(PER_MILLE);
    }

    private static Quantity drying(SheetWriter sheet, DryingMember member, Quantity dryingAge, Optional<Quantity> age) {
        Quantity air = sheet.step("betaRH", "β_RH", NONE, BASIC)
                .is(of(1.55).times(one().minus(
                                member.humidity().in(PERCENT).over(100).pow(3))));
        Expr byCement = of(220).plus(of(110).times(Quantity.constant("α_ds1", member.cement().drying1, NONE)));
        Expr byStrength = exp(Quantity.constant("α_ds2", member.cement().drying2, NONE)
                .times(member.concrete().fcm().in(MPA).over(10))
                .negated());
        Quantity basic = sheet.step("epsCd0", "ε_cd,0", PER_MILLE, BASIC)
                .slip(
                        "characteristicForMean",
                        member.concrete().fcm(),
                        member.concrete().fck())
                .is(of(0.85).times(byCement)
                        .times(byStrength)
                        .times(air)
                        .over(1000)
                        .as(PER_MILLE));
        Quantity bySize = sheet.step("kh", "k_h", NONE, EN1992.clause("3.1.4(6), Tab. 3.3"))
                .is(sizeFactor(member.size()));
        Expr strain = bySize.times(basic);
        if (member.isLightweight()) {
            strain = sheet.step("eta3", "η_3", NONE, DryingMember.LIGHTWEIGHT)
                    .given(DryingMember.isWeakLightweight(member.concrete()) ? 1.5 : 1.2)
                    .times(strain);
        }
        if (age.isPresent()) {
            Expr days = age.get().in(DAY).minus(dryingAge.in(DAY));
            strain = sheet.step("betaDs", "β_ds", NONE, CLAUSE)
                    .is(driedShare(days, member.size()))
                    .times(strain);
        }
        return sheet.step("epsCd", "ε_cd", PER_MILLE, CLAUSE)
                .slipWithout("shrinkageNoSize", bySize)
                .is(strain);
    }
}
