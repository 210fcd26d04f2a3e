package org.nocciolo.core.calculations.ntc;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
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
import org.nocciolo.core.sheet.SheetWriter;

/** The crack width of a beam under the quasi-permanent or the frequent combination. */
final class NtcCrackWidth extends NtcCalculation {
    static final String LASTING = "quasi-permanent";
    private static final ChoiceInput COMBINATION = FIELDS.choice("combination", LASTING, "frequent-combination");

    private final MaterialInputs materials;
    private final CrackWidthCalculation shared;

    NtcCrackWidth(Ntc2018 code) {
        super("crack-width");
        materials = new MaterialInputs(code);
        shared = new CrackWidthCalculation(code);
    }

    static Parameter limit(Inputs inputs, boolean quasiPermanent) {
        return NtcEnvironment.ofExposure(inputs.choice("exposure").orElseThrow())
                .crackLimit(quasiPermanent);
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(shared.inputs(), List.of(COMBINATION));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = materials.concrete(sheet, inputs);
        Steel steel = materials.steel(sheet, inputs);
        CrackedSection cracked = shared.cracked(sheet, inputs, concrete, steel);
        Parameter limit = limit(inputs, inputs.get(COMBINATION).equals(LASTING));
        NtcCracks.check(
                sheet,
                CrackWidth.cracks(sheet, concrete, steel, cracked, CrackWidthCalculation.choices(inputs)),
                limit);
        NtcCrackTables.write(sheet, cracked.steelStress(), limit);
        NtcCracks.formationStress(sheet, concrete);
    }
}
