package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Unit.KN;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.service.CrackWidthCalculation;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.deflection.TieStretch;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.ntc.NtcCracks;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.rules.service.FaceCracks;
import org.nocciolo.core.rules.service.StretchedFace;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The crack width of a tie, or of a section in bending with an axial force. */
final class NtcAxialCracks extends NtcCalculation {
    private static final NumberInput AXIAL =
            NumberInput.of("N", "N", KN, -1e6, 1e6).required(-100);
    private static final NumberInput MOMENT = CommonInputs.SERVICE_MOMENT.required(5);
    private static final ChoiceInput COMBINATION = FIELDS.choice("combination", NtcCrackWidth.LASTING, "frequent");

    private final MaterialInputs materials;

    NtcAxialCracks(Ntc2018 code) {
        super("axial-cracks");
        materials = new MaterialInputs(code);
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                new CrackWidthCalculation(Ntc2018.CODE)
                        .inputs().stream()
                                .flatMap(input -> input.path().equals(MOMENT.path())
                                        ? Stream.<Input>of(AXIAL, MOMENT)
                                        : Stream.of(input))
                                .toList(),
                List.of(COMBINATION));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = materials.concrete(sheet, inputs);
        FaceCracks model =
                new FaceCracks(concrete, materials.steel(sheet, inputs), CrackWidthCalculation.choices(inputs));
        Clause clause = Ntc2018.CODE.service().analysis();
        CrossSection section = SectionInputs.write(sheet, inputs, concrete, model.steel(), clause);
        CrackedSection.Loading loading = new CrackedSection.Loading(
                inputs.get(AXIAL),
                inputs.get(MOMENT),
                inputs.get(CommonInputs.MODULAR_RATIO),
                model.steel().modulus());
        CrackedSection cracked = CrackedSection.write(sheet, section, loading, clause);
        SectionInputs.requireTensionBars(cracked.facing());
        Parameter limit = NtcCrackWidth.limit(inputs, inputs.get(COMBINATION).equals(NtcCrackWidth.LASTING));
        if (!FaceCracks.allInTension(cracked)) {
            NtcCracks.check(sheet, model, cracked, Optional.empty(), limit);
            return;
        }
        SectionInputs.requireTensionBars(section.facing(!cracked.facing().flipped()));
        StretchedFace face = model.moreStretched(sheet, cracked);
        NtcCracks.check(sheet, model, face, limit);
        SheetWriter other = sheet.prefixed("otherFace");
        NtcCracks.check(other, model, FaceCracks.lessStretched(other, cracked, face), limit);
        if (cracked.x().isEmpty()) {
            Quantity strength = model.choices().tensileStrength().orElseGet(concrete::fctm);
            TieStretch.write(
                    sheet.about("tieStretch"),
                    cracked,
                    loading,
                    strength,
                    model.choices().longTerm());
        }
    }
}
