package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Arrays;
import java.util.List;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.decrees.CubeClass;
import org.nocciolo.core.codes.decrees.DecreeSteel;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableBars;
import org.nocciolo.core.rules.allowable.AllowableConcrete;
import org.nocciolo.core.rules.allowable.CrackedCheck;
import org.nocciolo.core.rules.allowable.NormalLimits;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.UnitSystem;

/** The inputs that the calculations of the decree of 1992 share, and the materials that they put on a sheet. */
final class AllowableInputs {
    static final InputFields FIELDS = new InputFields("dm92");
    static final ChoiceInput STEEL = ChoiceInput.byDefault(
                    "steel", Arrays.stream(DecreeSteel.values()).map(Enum::name).toList(), DecreeSteel.FeB44k.name())
            .excluding(
                    "B\\d{3}[A-C]?", Message.of("problem.dm92.steel", DM1992.clause("3.1.5"), DM1992.clause("3.1.6")));

    /** The actions keep the names that they have under the other codes, but here they are unfactored. */
    static final NumberInput SHEAR = NumberInput.of("VEd", "V", KN, -1e6, 1e6).labelled("dm92.input.V");

    static final NumberInput COMPRESSION = NumberInput.of("N", "N", KN, 0.01, 1e7);

    private final Dm1992Code code;
    private final ChoiceInput concrete;

    AllowableInputs(Dm1992Code code) {
        this.code = code;
        // A class above the limit may be cast; it is its strength that may not be counted.
        List<String> classes = CubeClass.between(15, 55).stream()
                .map(grade -> grade.nameIn(code.units()))
                .toList();
        Quantity least =
                Quantity.constant("", code.leastRck().base() / code.stressUnit().scale(), code.stressUnit());
        this.concrete = ChoiceInput.required("concrete", classes, new CubeClass(25).nameIn(code.units()))
                .excluding("LC\\d.*", Message.of("problem.dm92.lightweight", DM1992.clause("1")))
                .excluding(
                        code.units() == UnitSystem.SI ? "Rck(\\d|1[0-4])([.,]\\d+)?" : "Rck1[0-4]\\d",
                        Message.of("problem.dm92.weak", least, AllowableConcrete.STRENGTHS));
    }

    /** @throws InvalidInputs at {@code count} if these bars side by side are wider than their room, in mm */
    void requireFit(Quantity count, Quantity diameter, double room) {
        BarRoom.requireAbreast(count, diameter, room, code.units().counterpart(MM));
    }

    /** A section with its bars, whose diameters are held to those of the steel. */
    static CrossSection section(SheetWriter sheet, Inputs inputs, AllowableBars bars) {
        CrossSection section = SectionInputs.write(sheet, inputs, CrackedCheck.METHOD);
        section.layers().forEach(layer -> bars.warnOfDiameter(layer.bars().diameter()));
        return section;
    }

    ChoiceInput concrete() {
        return concrete;
    }

    List<Input> both() {
        return List.of(concrete, STEEL);
    }

    AllowableConcrete concrete(SheetWriter sheet, Inputs inputs) {
        return AllowableConcrete.write(
                sheet, code, CubeClass.named(inputs.get(concrete)).cube());
    }

    AllowableBars bars(SheetWriter sheet, Inputs inputs) {
        return AllowableBars.write(sheet, code, DecreeSteel.valueOf(inputs.get(STEEL)));
    }

    NormalLimits limits(SheetWriter sheet, Inputs inputs) {
        return limits(sheet, inputs, concrete(sheet, inputs));
    }

    NormalLimits limits(SheetWriter sheet, Inputs inputs, AllowableConcrete material) {
        Quantity sigmaC = material.sigmaC();
        AllowableBars bars = bars(sheet, inputs);
        Quantity n = inputs.find(CommonInputs.MODULAR_RATIO)
                .orElseGet(() -> Quantity.constant("n", Dm1992Code.MODULAR_RATIO, NONE));
        if (n.value() != Dm1992Code.MODULAR_RATIO) {
            material.sheet().warn("modularRatio", CrackedCheck.METHOD);
        }
        return new NormalLimits(sigmaC, bars, n);
    }
}
