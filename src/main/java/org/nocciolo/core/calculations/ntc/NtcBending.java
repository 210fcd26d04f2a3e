package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.calculations.ntc.NtcCalculation.FIELDS;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.bending.BendingBasis;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.CompressionRules;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.rules.bending.StressBlock;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.ntc.NtcLaws;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.SheetWriter;

/** Bending under NTC 2018, which adds a stress block for ordinary concrete and a hardening law for steel. */
record NtcBending(Ntc2018 code) implements BendingBasis {
    private static final String PARABOLA = "parabola-rectangle";
    private static final String BLOCK = "stress-block";
    private static final String HARDENING = "ntc-hardening";
    private static final ChoiceInput LAW = ChoiceInput.byDefault("law", List.of(PARABOLA, "bilinear", BLOCK), PARABOLA);

    static final ChoiceInput STEEL_LAW = FIELDS.choice("steelLaw", "ntc-plastic", HARDENING);

    @Override
    public List<Input> inputs() {
        return List.of(
                new MaterialInputs(code).concrete(),
                MaterialInputs.STEEL,
                LAW,
                STEEL_LAW,
                MaterialInputs.STEEL_MODULUS);
    }

    @Override
    public Clause clause() {
        return code.bending();
    }

    @Override
    public Optional<CompressionRules> compression() {
        return code.compression();
    }

    @Override
    public Member write(SheetWriter sheet, Inputs inputs) {
        MaterialInputs materials = new MaterialInputs(code);
        Concrete concrete = materials.concrete(sheet, inputs);
        Steel steel = materials.steel(sheet, inputs);
        DesignLaws laws = withSteelLaw(sheet, inputs, MaterialInputs.laws(inputs, concrete, steel));
        Optional<StressBlock> block = Optional.empty();
        if (inputs.get(LAW).equals(BLOCK)) {
            if (concrete.grade().isLightweight()) {
                throw InvalidInputs.at(
                        LAW.path(), "ntcNoBlock", concrete.rules().parabola());
            }
            block = Optional.of(NtcLaws.block(concrete));
            if (concrete.grade().isHighStrength()) {
                sheet.about("ntcSection").warn("strongBlock", Ntc2018.LAWS);
            }
        }
        return new Member(SectionInputs.write(sheet, inputs, concrete, steel, clause()), laws, block);
    }

    static DesignLaws withSteelLaw(SheetWriter sheet, Inputs inputs, DesignLaws plastic) {
        return inputs.get(STEEL_LAW).equals(HARDENING)
                ? plastic.hardeningBy(NtcLaws.hardening(sheet, MaterialInputs.steelGrade(inputs), plastic))
                : plastic;
    }
}
