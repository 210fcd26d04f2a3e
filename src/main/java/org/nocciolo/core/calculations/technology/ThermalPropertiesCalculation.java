package org.nocciolo.core.calculations.technology;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.core.sheet.Unit.CELSIUS;
import static org.nocciolo.core.sheet.Unit.J_PER_KGK;
import static org.nocciolo.core.sheet.Unit.KG_PER_M3;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_CELSIUS;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;
import static org.nocciolo.core.sheet.Unit.W_PER_MK;

import java.util.List;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.technology.SteppedTable;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** Expansion, conductivity, specific heat and moisture at everyday temperatures (guide 7.8 and 7.9). */
record ThermalPropertiesCalculation(MaterialInputs materials) implements Calculation {
    private static final InputFields FIELDS = new InputFields("lwacHeat");
    private static final NumberInput CHANGE =
            FIELDS.number("deltaT", "ΔT", CELSIUS, -80, 80).required(25);
    private static final NumberInput LENGTH = NumberInput.of("length", "L", M, 0.1, 500)
            .labelled("lwacSize.input.length")
            .required(30);
    private static final NumberInput MEASURED = FIELDS.number("expansion", "α_T", PER_CELSIUS, 4e-6, 14e-6);
    private static final ChoiceInput HUMIDITY = FIELDS.choice("humidity", "50", "80");

    /** Table 7.7. */
    private static final SteppedTable CONDUCTIVITY =
            SteppedTable.ofPairs(1400, 0.50, 1600, 0.57, 1800, 0.85, 2000, 1.10);

    @Override
    public String id() {
        return "thermal-properties";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return List.of(materials.concrete(), CHANGE, LENGTH, MEASURED, HUMIDITY);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("lwacHeat");
        Concrete concrete = materials.concrete(sheet, inputs);
        expansion(sheet, concrete, inputs);
        conductivity(sheet, concrete.density());
        sheet.step("specificHeat", "c_lp", J_PER_KGK, GUIDE.clause("7.9.2")).given(1000);
        Clause clause = GUIDE.clause("7.9.3");
        Quantity moisture = sheet.step("moisture", "u", PERCENT, clause)
                .given(inputs.get(HUMIDITY).equals("50") ? 2 : 3);
        sheet.step("heldWater", "Δρ", KG_PER_M3, clause).is(moisture.times(concrete.density()));
    }

    private static void expansion(SheetWriter sheet, Concrete concrete, Inputs inputs) {
        Clause clause = GUIDE.clause("7.8");
        Quantity coefficient = inputs.find(MEASURED)
                .orElseGet(
                        () -> sheet.step("alphaT", "α_T", PER_CELSIUS, clause).given(8e-6));
        Quantity strain = sheet.step("epsT", "ε_T", PER_MILLE, clause)
                .slip("heatOrdinaryExpansion", coefficient, of(1e-5, PER_CELSIUS))
                .is(coefficient.times(inputs.get(CHANGE)));
        sheet.step("elongation", "ΔL", MM, clause).is(strain.times(inputs.get(LENGTH)));
        sheet.step("sigmaRestrained", "σ_T", MPA, GUIDE.clause("7.4"))
                .is(concrete.modulus().times(strain));
    }

    private static void conductivity(SheetWriter sheet, Quantity density) {
        Clause clause = GUIDE.clause("7.9.1, Tab. 7.7");
        Plot.Point row = CONDUCTIVITY.rowFor(density.value());
        StepDraft step = sheet.step("conductivity", "λ_cl", W_PER_MK, clause);
        if (row.x() > density.value()) {
            sheet.warn("betweenRows", clause, row.x());
            step.slip("tableNotInterpolated", of(CONDUCTIVITY.straightLineAt(density.value()), W_PER_MK));
        }
        Quantity conductivity = step.given(row.y(), density);
        sheet.figure(
                "conductivity",
                () -> new Plot(
                        new Plot.Axis("ρ", KG_PER_M3),
                        new Plot.Axis(conductivity.symbol(), W_PER_MK),
                        List.of(
                                new Plot.Series(Message.of("plot.tableRows"), Plot.Style.THIN, CONDUCTIVITY.rows()),
                                new Plot.Series(
                                        Message.of("plot.tableAdopted"), Plot.Style.LINE, CONDUCTIVITY.staircase()),
                                Plot.Series.point(
                                        Message.of("plot.thisCase"), density.value(), conductivity.value()))));
    }
}
