package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.dm1996.CrackGroup;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.prestress.Girder;
import org.nocciolo.core.rules.prestress.PartialPrestress;
import org.nocciolo.core.rules.prestress.PrestressMaterials;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A partly prestressed section: its service stresses, its cracks and its failure. */
final class PartialPrestressCalculation extends PrestressCalculation {
    private static final NumberInput FORCE =
            FIELDS.number("tendon.force", "P", KN, 1, 100_000).required(300);
    private static final NumberInput LEVEL =
            FIELDS.number("tendon.level", "d_p", MM, 20, 10_000).required(400);
    private static final NumberInput AREA = TendonInputs.AREA.example(278);
    private static final NumberInput PROOF = TendonInputs.PROOF.byDefault(1670);
    private static final ChoiceInput ENVIRONMENT =
            FIELDS.choice("environment", CrackGroup.A.option(), CrackGroup.B.option());
    private static final NumberInput FATIGUE_RANGE = TendonInputs.FATIGUE_RANGE.required(200);
    private static final NumberInput PERMANENT =
            FIELDS.number("Mg", "M_g", KNM, 0, 1e6).required(55);
    private static final NumberInput SERVICE =
            FIELDS.number("M", "M_e", KNM, 1, 1e6).required(100);

    private final PrestressMaterialInputs materials;

    PartialPrestressCalculation(PrestressCode rules) {
        super("partial-prestress", rules);
        materials = new PrestressMaterialInputs(rules);
    }

    @Override
    List<Input> declared() {
        return CommonInputs.joined(
                List.of(materials.concrete(), DecreeInputs.STEEL),
                SectionInputs.beamShapes(),
                List.of(
                        FORCE,
                        LEVEL,
                        AREA,
                        PROOF,
                        TendonInputs.MODULUS,
                        FATIGUE_RANGE,
                        PERMANENT,
                        SERVICE,
                        ENVIRONMENT),
                rules().limitStates() ? List.of(PrestressMaterialInputs.LASTING_SHARE) : List.of());
    }

    @Override
    void calculate(SheetWriter sheet, Inputs inputs) {
        Clause clause = rules().clause(PrestressClause.LONGITUDINAL_BARS);
        PrestressMaterials used = materials.materials(
                sheet,
                inputs,
                Dm1996.Structure.PARTLY_PRESTRESSED,
                Girder.of(SectionInputs.outline(inputs)).isThin());
        if (!used.bars().isRibbed()) {
            throw InvalidInputs.at(DecreeInputs.STEEL.path(), "prestressPlainBars", clause);
        }
        InputBounds.requireAtLeast(inputs.get(SERVICE), inputs.get(PERMANENT));
        CrossSection section = SectionInputs.write(sheet, inputs, rules().clause(PrestressClause.SERVICE_STRESSES));
        Quantity level = inputs.get(LEVEL);
        if (section.layers().stream().allMatch(layer -> layer.depth().base() <= level.base())) {
            throw InvalidInputs.at(LEVEL.path(), "prestressBarsOutermost", clause);
        }
        section.layers().forEach(layer -> used.warnOfDiameter(layer.bars().diameter()));
        new PartialPrestress(rules(), used, section, inputs.get(FORCE), level)
                .check(
                        sheet,
                        new PartialPrestress.Moments(
                                inputs.get(PERMANENT),
                                inputs.get(SERVICE),
                                inputs.find(PrestressMaterialInputs.LASTING_SHARE)),
                        inputs.get(FATIGUE_RANGE),
                        CrackGroup.named(inputs.get(ENVIRONMENT)),
                        inputs.find(AREA).map(area -> strands(inputs, area)));
    }

    private static PartialPrestress.Strands strands(Inputs inputs, Quantity area) {
        Quantity proof = inputs.get(PROOF);
        InputBounds.requireAtLeast(
                area, PrestressFields.bound("P/f_pk", inputs.get(FORCE).over(proof), area));
        return new PartialPrestress.Strands(area, inputs.get(TendonInputs.MODULUS), proof);
    }
}
