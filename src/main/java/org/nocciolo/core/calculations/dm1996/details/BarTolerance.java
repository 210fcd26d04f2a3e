package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KG;
import static org.nocciolo.core.sheet.Unit.KG_PER_M3;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The actual section of a bar from the mass of a piece, and the section to calculate with (2.2.8.5). */
final class BarTolerance extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("2.2.8.5");
    private static final String RIBBED = "ribbed-bar";
    private static final String PLAIN = "plain-bar";
    private static final InputFields FIELDS = new InputFields("barTolerance");
    private static final ChoiceInput PRODUCT = FIELDS.choice("product", RIBBED, PLAIN, "drawn-or-mesh-wire");
    private static final NumberInput DIAMETER =
            FIELDS.number("diameter", "Ø", MM, 5, 30).required(16);
    private static final NumberInput LENGTH =
            FIELDS.number("length", "l", MM, 100, 15_000).required(1000);
    private static final NumberInput MASS =
            FIELDS.number("mass", "m", KG, 0.01, 100).required(1.53);

    /** The diameters of Prospetto 5-I, in mm, and their tolerances in %. */
    private static final List<Double> DIAMETERS =
            List.of(5., 6., 7., 8., 9., 10., 12., 14., 16., 18., 20., 22., 24., 26., 28., 30.);

    private static final List<Integer> TOLERANCES = List.of(10, 10, 9, 8, 8, 8, 8, 6, 6, 6, 6, 5, 5, 5, 5, 5);
    private static final int WIRE_TOLERANCE = 4;

    BarTolerance() {
        super("bar-tolerance");
    }

    @Override
    public List<Input> inputs() {
        return List.of(PRODUCT, DIAMETER, LENGTH, MASS);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("barTolerance");
        Quantity diameter = inputs.get(DIAMETER);
        Quantity nominal = Steel.oneBarArea(sheet.step("ANominal", "A_nom", MM2, CLAUSE), diameter);
        Quantity actual = sheet.step("AActual", "A_eff", MM2, DM1996.clause("2.2.3"))
                .is(inputs.get(MASS).over(of(7850, KG_PER_M3).times(inputs.get(LENGTH))));
        Quantity deviation = sheet.step("deviation", "Δ", PERCENT, CLAUSE)
                .is(actual.minus(nominal).over(nominal));
        boolean full = actual.base() >= 0.98 * nominal.base();
        sheet.step("ADesign", "A_s", MM2, CLAUSE)
                .worded(full ? "nominalCounts" : "actualCounts")
                .is(full ? nominal : actual);
        if (!inputs.get(PRODUCT).equals(PLAIN)) {
            Quantity tolerance =
                    sheet.step("tolerance", "Δ_max", PERCENT, CLAUSE).given(tolerance(inputs), diameter);
            sheet.check("tolerance", deviation, tolerance, CLAUSE);
        }
    }

    private static int tolerance(Inputs inputs) {
        double diameter = inputs.get(DIAMETER).value();
        if (!inputs.get(PRODUCT).equals(RIBBED)) {
            if (diameter > 12) {
                throw InvalidInputs.at(DIAMETER.path(), "barToleranceWire", DM1996.clause("2.2.4"));
            }
            return WIRE_TOLERANCE;
        }
        if (!DIAMETERS.contains(diameter)) {
            throw InvalidInputs.at(DIAMETER.path(), "barToleranceDiameter", CLAUSE);
        }
        return TOLERANCES.get(DIAMETERS.indexOf(diameter));
    }
}
