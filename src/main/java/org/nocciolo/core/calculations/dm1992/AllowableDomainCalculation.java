package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.ActionsHandle;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableDomain;
import org.nocciolo.core.rules.allowable.CrackedCheck;
import org.nocciolo.core.rules.allowable.NormalLimits;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.service.UncrackedSection;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The domain of the service loads that keep a section within its allowable stresses. */
final class AllowableDomainCalculation extends AllowableCalculation {
    private static final NumberInput AXIAL =
            FIELDS.number("NEd", "N", KN, -1e7, 1e7).byDefault(0);
    private static final NumberInput MOMENT =
            NumberInput.of("MEd", "M", KNM, -1e7, 1e7).example(25).labelled("input.M");

    AllowableDomainCalculation(Dm1992Code code) {
        super("domain", code);
    }

    @Override
    List<Input> inputsInSi() {
        return CommonInputs.joined(materials.both(), SectionInputs.anyShape(), List.of(AXIAL, MOMENT));
    }

    @Override
    void calculate(SheetWriter sheet, Inputs inputs) {
        NormalLimits limits = materials.limits(sheet, inputs);
        CrossSection section = AllowableInputs.section(sheet, inputs, limits.bars());
        UncrackedSection whole = UncrackedSection.write(sheet, section, limits.n(), CrackedCheck.METHOD);
        AllowableDomain domain =
                new AllowableDomain(section, limits, whole.area(), limits.axial(sheet, section.outline()));
        Quantity axial = inputs.get(AXIAL);
        Optional<Quantity> moment = inputs.find(MOMENT);
        domain.writeEnds(sheet);
        domain.writeAllowableMoment(
                sheet, axial, moment.filter(given -> given.value() < 0).isPresent());
        if (moment.isPresent() || axial.value() != 0) {
            domain.check(
                    sheet,
                    axial,
                    moment.orElse(Quantity.constant("M", 0, code.units().counterpart(KNM))));
        }
        sheet.about("dm92.domain")
                .figure(
                        "domain",
                        () -> domain.plot(axial, moment).movedBy(ActionsHandle.of(inputs, AXIAL, MOMENT, "stresses")));
    }
}
