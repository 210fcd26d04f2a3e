package org.nocciolo.core.calculations.service;

import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.CrackInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.ServiceCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.service.CrackWidth;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.SheetWriter;

/** The crack width of a beam in bending, and the least steel for crack control. */
public final class CrackWidthCalculation implements Calculation {
    private static final NumberInput MOMENT = CommonInputs.SERVICE_MOMENT.required(22.3);
    private static final NumberInput COVER = NumberInput.of("cover", "c", MM, 5, 200);
    private static final NumberInput SPACING = NumberInput.of("barSpacing", "s", MM, 10, 5000);
    private static final ChoiceInput DURATION =
            ChoiceInput.byDefault("duration", List.of("long-term", "short-term"), "long-term");

    private final MaterialInputs materials;
    private final CrackInputs cracks;

    public CrackWidthCalculation(ServiceCode code) {
        this.materials = new MaterialInputs(code);
        this.cracks = new CrackInputs(code.service());
    }

    @Override
    public String id() {
        return "crack-width";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(materials.concrete(), MaterialInputs.STEEL, MaterialInputs.STEEL_MODULUS),
                SectionInputs.beamShapes(),
                List.of(MOMENT, CommonInputs.MODULAR_RATIO, DURATION, COVER, SPACING),
                cracks.inputs());
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = materials.concrete(sheet, inputs);
        Steel steel = materials.steel(sheet, inputs);
        CrackedSection cracked = cracked(sheet, inputs, concrete, steel);
        CrackWidth.check(sheet, concrete, steel, cracked, choices(inputs), cracks.limit(inputs));
    }

    /** Writes the section and its stresses under the moment. */
    public CrackedSection cracked(SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel) {
        Clause clause = cracks.rules().analysis();
        CrossSection section = SectionInputs.write(sheet, inputs, concrete, steel, clause);
        CrackedSection.Loading loading =
                CrackedSection.Loading.bending(inputs.get(MOMENT), inputs.get(CommonInputs.MODULAR_RATIO), steel);
        CrackedSection cracked = CrackedSection.write(sheet, section, loading, clause);
        SectionInputs.requireTensionBars(cracked.facing());
        return cracked;
    }

    /** What the user has set, in any calculation that takes its inputs from this one. */
    public static CrackWidth.Choices choices(Inputs inputs) {
        return new CrackWidth.Choices(
                inputs.find(CrackInputs.TENSILE_STRENGTH),
                inputs.find(CrackInputs.MODULAR_RATIO),
                inputs.find(COVER),
                inputs.find(SPACING),
                inputs.get(DURATION).equals("long-term"));
    }
}
