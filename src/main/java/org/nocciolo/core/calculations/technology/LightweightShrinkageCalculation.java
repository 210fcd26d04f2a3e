package org.nocciolo.core.calculations.technology;

import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.NotionalSizeInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.technology.LightweightCreep;
import org.nocciolo.core.rules.technology.LongTermTable;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The final shrinkage and creep of a lightweight member, and its shortening under a lasting stress. */
record LightweightShrinkageCalculation(MaterialInputs materials) implements Calculation {
    private static final InputFields FIELDS = new InputFields("lwacSize");

    private static final ChoiceInput HUMIDITY =
            ChoiceInput.required("humidity", List.of("55", "75"), "55").labelled("lwacSize.input.humidity");
    private static final NumberInput DRYING = age("dryingAge", "t_0,s").required(7);
    private static final NumberInput LOADING = age("loadingAge", "t_0").required(28);
    private static final NumberInput STRESS =
            FIELDS.number("sigmaC", "σ_c", MPA, 0, 60).example(8);
    private static final NumberInput EARLY_STRENGTH = FIELDS.number("fckAtLoading", "f_lck,t0", MPA, 1, 80);
    private static final NumberInput LENGTH =
            FIELDS.number("length", "L", M, 0.1, 500).example(3.5);

    /** The age in days at which the class's strength is reached. */
    private static final double MATURE = 28;

    private static NumberInput age(String path, String symbol) {
        return FIELDS.number(path, symbol, DAY, 1, 10_000).entered(NumberInput.Entry.WHOLE);
    }

    @Override
    public String id() {
        return "shrinkage-creep";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return NotionalSizeInputs.between(
                materials.concrete(), HUMIDITY, DRYING, LOADING, STRESS, EARLY_STRENGTH, LENGTH);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Concrete concrete = materials.concrete(writer, inputs);
        Quantity size = NotionalSizeInputs.write(writer, inputs, "α", GUIDE.clause("7.6"));
        boolean dry = inputs.get(HUMIDITY).equals("55");

        SheetWriter drying = writer.about("lwacShrinkage");
        LongTermTable shrinkageTable = dry ? LongTermTable.SHRINKAGE_DRY : LongTermTable.SHRINKAGE_HUMID;
        Quantity shrinkage = shrinkageTable.write(drying, "epsCs", "ε_lcs", inputs.get(DRYING), size);
        drying.figure("shrinkage", () -> shrinkageTable.againstSize(size, shrinkage));

        SheetWriter sheet = writer.about("lwacCreep");
        LongTermTable creepTable = dry ? LongTermTable.CREEP_DRY : LongTermTable.CREEP_HUMID;
        Quantity tabulated = creepTable.write(sheet, "phiTable", "φ_0", inputs.get(LOADING), size);
        sheet.figure("creep", () -> creepTable.againstSize(size, tabulated));
        LightweightCreep creep = new LightweightCreep(sheet, concrete, tabulated);
        Quantity strain = inputs.find(STRESS)
                .map(stress -> creep.finalStrain(stress, strengthAtLoading(inputs, concrete), shrinkage))
                .orElse(shrinkage);
        inputs.find(LENGTH)
                .ifPresent(length ->
                        sheet.step("shortening", "ΔL", MM, GUIDE.clause("7.6")).is(strain.times(length)));
    }

    private static Quantity strengthAtLoading(Inputs inputs, Concrete concrete) {
        if (inputs.find(EARLY_STRENGTH).isEmpty() && inputs.get(LOADING).value() < MATURE) {
            throw InvalidInputs.at(EARLY_STRENGTH.path(), "creepEarlyStrength", GUIDE.clause("7.7"));
        }
        return inputs.find(EARLY_STRENGTH).orElseGet(concrete::fck);
    }
}
