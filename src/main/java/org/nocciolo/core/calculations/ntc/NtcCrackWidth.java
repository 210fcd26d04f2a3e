package org.nocciolo.core.calculations.ntc;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.CrackInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.service.CrackWidthCalculation;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.codes.ntc.NtcEnvironment;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.ntc.NtcCrackTables;
import org.nocciolo.core.rules.ntc.NtcCracks;
import org.nocciolo.core.rules.service.CrackWidth;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.SheetWriter;

/** The crack width of a beam under the quasi-permanent or the frequent combination. */
final class NtcCrackWidth extends NtcCalculation {
    static final String LASTING = "quasi-permanent";
    private static final ChoiceInput COMBINATION = FIELDS.choice("combination", LASTING, "frequent-combination");

    private final MaterialInputs materials;

    NtcCrackWidth(Ntc2018 code) {
        super("crack-width");
        materials = new MaterialInputs(code);
    }

    static Parameter limit(Inputs inputs, boolean quasiPermanent) {
        return NtcEnvironment.ofExposure(inputs.choice("exposure").orElseThrow())
                .crackLimit(quasiPermanent);
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(new CrackWidthCalculation(Ntc2018.CODE).inputs(), List.of(COMBINATION));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = materials.concrete(sheet, inputs);
        Steel steel = materials.steel(sheet, inputs);
        Clause clause = Ntc2018.CODE.service().analysis();
        CrackedSection cracked = CrackedSection.write(
                sheet,
                SectionInputs.write(sheet, inputs, concrete, steel, clause),
                CrackedSection.Loading.bending(
                        inputs.get(CommonInputs.SERVICE_MOMENT), inputs.get(CommonInputs.MODULAR_RATIO), steel),
                clause);
        SectionInputs.requireTensionBars(cracked.facing());
        Parameter limit = limit(inputs, inputs.get(COMBINATION).equals(LASTING));
        NtcCracks.check(sheet, CrackWidth.cracks(sheet, concrete, steel, cracked, choices(inputs)), limit);
        NtcCrackTables.write(sheet, cracked.steelStress(), limit);
        NtcCracks.formationStress(sheet, concrete);
    }

    /** From the inputs of {@link CrackWidthCalculation}. */
    static CrackWidth.Choices choices(Inputs inputs) {
        return new CrackWidth.Choices(
                inputs.find(CrackInputs.TENSILE_STRENGTH),
                inputs.find(CrackInputs.MODULAR_RATIO),
                inputs.number("cover"),
                inputs.number("barSpacing"),
                inputs.choice("duration").orElseThrow().equals("long-term"));
    }
}
