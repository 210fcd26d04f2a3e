package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.M;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.bending.BendingBasis;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.Domain;
import org.nocciolo.core.rules.ntc.NtcColumn;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** A section that, given the buckling length of its column, is checked for at least the moment of 4.1.2.3.4.2. */
final class WithLeastEccentricity extends NtcCalculation {
    private static final NumberInput LENGTH = FIELDS.number("l0", "l_0", M, 0.5, 50);

    private final BendingBasis basis;
    private final Calculation section;

    WithLeastEccentricity(Ntc2018 code, Function<BendingBasis, Calculation> onBasis) {
        this(new NtcBending(code), onBasis.apply(new NtcBending(code)));
    }

    private WithLeastEccentricity(BendingBasis basis, Calculation section) {
        super(section.id());
        this.basis = basis;
        this.section = section;
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(section.inputs(), List.of(LENGTH));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Quantity axial = inputs.get(CommonInputs.AXIAL);
        if (axial.value() <= 0 || inputs.find(LENGTH).isEmpty()) {
            if (axial.value() > 0) {
                sheet.about("ntcSection").warn("leastEccentricity", Ntc2018.SECTION_CHECKS);
            }
            section.write(sheet, inputs);
            return;
        }
        Expr least = axial.times(NtcColumn.leastEccentricity(sheet, inputs.get(LENGTH)));
        Optional<Quantity> given = inputs.find(CommonInputs.MOMENT).filter(moment -> moment.value() != 0);
        boolean hogging = given.map(moment -> moment.value() < 0).orElseGet(() -> weakerInHogging(inputs, axial));
        Expr signed = hogging ? least.negated() : least;
        StepDraft step = sheet.about("ntcColumn").step("MEdTotal", "M_Ed,tot", KNM, Ntc2018.SECTION_CHECKS);
        given.ifPresent(moment -> step.slip("ntcEccentricityAdded", moment.plus(signed)));
        Quantity moment = step.is(
                given.map(own -> hogging ? min(own, signed) : max(own, signed)).orElse(signed));
        section.write(sheet, inputs.with(CommonInputs.MOMENT.path(), moment));
    }

    /** Without a moment the eccentricity may lie on either side. Rounding must not tip a symmetrical section. */
    private boolean weakerInHogging(Inputs inputs, Quantity axial) {
        BendingBasis.Member member = basis.write(SheetWriter.scratch(), inputs);
        return new Domain(member.laws().on(member.section().mechanics()))
                .momentsAt(axial.base())
                .filter(range -> Math.rint(range.least() + range.most()) > 0)
                .isPresent();
    }
}
