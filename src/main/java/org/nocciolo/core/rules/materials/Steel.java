package org.nocciolo.core.rules.materials;

import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.Optional;
import org.nocciolo.core.codes.BarGrade;
import org.nocciolo.core.codes.LimitStateCode;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.codes.SteelRules;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** One reinforcing steel on one sheet. Each property becomes a step the first time that a rule asks for it. */
public final class Steel {
    private final SheetWriter sheet;
    private final BarGrade grade;
    private final SteelRules rules;
    private final Optional<Quantity> givenModulus;
    private final Memo memo = new Memo();

    /** @param givenModulus the user's Es, in place of the code's */
    public Steel(SheetWriter sheet, LimitStateCode code, SteelGrade grade, Optional<Quantity> givenModulus) {
        this(sheet, grade, code.steel(grade), givenModulus);
    }

    /** For a code with steels of its own. */
    public Steel(SheetWriter sheet, BarGrade grade, SteelRules rules, Optional<Quantity> givenModulus) {
        this.sheet = sheet.preamble("steel");
        this.grade = grade;
        this.rules = rules;
        this.givenModulus = givenModulus;
    }

    /** The area of so many bars, with the usual slips. */
    public static Quantity barArea(StepDraft step, Quantity count, Quantity diameter, String oneBarSlip) {
        return step.slipWithout(oneBarSlip, count)
                .slip("diameterForRadius", count.times(pi()).times(diameter.squared()))
                .is(count.times(circleArea(diameter)));
    }

    /** The same for a single bar. */
    public static Quantity oneBarArea(StepDraft step, Quantity diameter) {
        return step.slip("diameterForRadius", pi().times(diameter.squared())).is(circleArea(diameter));
    }

    public Quantity fyk() {
        return memo.once("fyk", id -> sheet.step(id, "f_yk", MPA, rules.grade()).given(grade.yieldStrength()));
    }

    public Quantity fyd() {
        return memo.once("fyd", id -> {
            Quantity fyk = fyk();
            Quantity gamma = rules.gammaS().write(sheet, "gammaS", "γ_s");
            return sheet.step(id, "f_yd", MPA, rules.design())
                    .slipWithout("noGammaS", gamma)
                    .slip("concreteFactor", gamma, of(1.5))
                    .is(fyk.over(gamma));
        });
    }

    public Quantity modulus() {
        return givenModulus.orElseGet(() -> memo.once(
                "Es",
                id -> sheet.step(id, "E_s", MPA, rules.modulus().clause())
                        .given(rules.modulus().value())));
    }

    public Quantity epsYd() {
        return memo.once(
                "epsYd",
                id -> sheet.step(id, "ε_yd", PER_MILLE, rules.design())
                        .slip("noGammaS", fyd(), fyk())
                        .is(fyd().over(modulus())));
    }

    public Quantity epsUd() {
        return memo.once(
                "epsUd",
                id -> sheet.step(id, "ε_ud", PER_MILLE, rules.limitStrain().clause())
                        .given(rules.limitStrain().value()));
    }

    /** Whether a stress from an elastic analysis is beyond fyk, so that the analysis does not hold. */
    public boolean yieldsAt(Quantity stress) {
        return stress.base() > grade.yieldStrength();
    }

    /** Warns of a bar that this steel is not made in. */
    public void warnOfDiameter(Quantity diameter) {
        if (diameter.value() < grade.thinnest() || diameter.value() > grade.thickest()) {
            sheet.warn("diameter", rules.grade(), diameter.value(), grade.name(), grade.thinnest(), grade.thickest());
        }
    }

    /** Also warns of a bar that is too thick for lightweight concrete. */
    public void warnOfDiameter(Quantity diameter, Concrete concrete) {
        warnOfDiameter(diameter);
        if (concrete.grade().isLightweight() && diameter.value() > 32) {
            boolean byEurocode = concrete.rules().density().source() == EN1992;
            sheet.warn(
                    "thickForLightweight",
                    byEurocode ? EN1992.clause("11.9(1)") : GUIDE.clause("9.1"),
                    diameter.value());
        }
    }
}
