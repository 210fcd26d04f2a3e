package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.Arrays;
import java.util.List;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.LimitStateCode;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.SheetWriter;

/** The inputs that name materials under a limit-state code, and the materials that they put on a sheet. */
public record MaterialInputs(LimitStateCode code, ChoiceInput concrete) {
    public static final ChoiceInput STEEL = ChoiceInput.byDefault(
            "steel", Arrays.stream(SteelGrade.values()).map(Enum::name).toList(), SteelGrade.B450C.name());
    public static final NumberInput STEEL_MODULUS = NumberInput.of("Es", "E_s", MPA, 150_000, 250_000);
    public static final ChoiceInput LAW =
            ChoiceInput.byDefault("law", List.of("parabola-rectangle", "bilinear"), "parabola-rectangle");

    public MaterialInputs(LimitStateCode code) {
        this(code, code.concreteClasses(), code.usualConcrete());
    }

    /** For a rule that holds for only some of the code's classes. */
    public MaterialInputs(LimitStateCode code, List<ConcreteClass> classes, ConcreteClass example) {
        this(
                code,
                ChoiceInput.required(
                        "concrete", classes.stream().map(ConcreteClass::name).toList(), example.name()));
    }

    public Concrete concrete(SheetWriter sheet, Inputs inputs) {
        return new Concrete(sheet, code, ConcreteClass.named(inputs.get(concrete)));
    }

    public Steel steel(SheetWriter sheet, Inputs inputs) {
        return new Steel(sheet, code, steelGrade(inputs), inputs.find(STEEL_MODULUS));
    }

    public static SteelGrade steelGrade(Inputs inputs) {
        return SteelGrade.valueOf(inputs.get(STEEL));
    }

    public static DesignLaws laws(Inputs inputs, Concrete concrete, Steel steel) {
        return inputs.get(LAW).equals("bilinear")
                ? DesignLaws.bilinear(concrete, steel)
                : DesignLaws.parabolaRectangle(concrete, steel);
    }
}
