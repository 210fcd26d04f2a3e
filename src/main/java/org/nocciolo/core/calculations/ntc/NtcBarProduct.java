package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KG;
import static org.nocciolo.core.sheet.Unit.KG_PER_M;
import static org.nocciolo.core.sheet.Unit.KG_PER_M3;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import java.util.OptionalDouble;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.BendSketch;

/** The size, the mass, the bend test and the bond of a bar, a coil or a welded mesh, and the welds of the last. */
final class NtcBarProduct extends NtcCalculation {
    private static final Clause BOND = NTC2018.clause("11.3.2.10.4");
    private static final Clause MESHES = NTC2018.clause("11.3.2.5");
    private static final String BAR = "ntc-straight-bars";
    private static final String COIL = "ntc-coil";
    private static final String STRAIGHTENED = "ntc-straightened-coil";
    private static final String MESH = "ntc-welded-mesh";
    private static final ChoiceInput PRODUCT = FIELDS.choice("barProduct", BAR, COIL, STRAIGHTENED, MESH);
    private static final NumberInput DIAMETER =
            FIELDS.number("nominalDiameter", "Ø", MM, 4, 50).required(16);
    private static final NumberInput LENGTH =
            FIELDS.number("pieceLength", "l", MM, 100, 15_000).required(1000);
    private static final NumberInput MASS =
            FIELDS.number("pieceMass", "m", KG, 0.01, 250).required(1.55);
    private static final NumberInput RIBS =
            FIELDS.number("ribArea", "f_r", NONE, 0.001, 0.3).example(0.065);
    private static final NumberInput EARLY_BOND = FIELDS.number("bondAtHundredth", "τ_0.01", MPA, 0, 50);
    private static final NumberInput MIDDLE_BOND = FIELDS.number("bondAtTenth", "τ_0.1", MPA, 0, 50);
    private static final NumberInput LATE_BOND = FIELDS.number("bondAtMillimetre", "τ_1", MPA, 0, 50);
    private static final NumberInput PEAK_BOND = FIELDS.number("bondAtFailure", "τ_r", MPA, 0, 50);
    private static final NumberInput THINNER =
            FIELDS.number("thinnerWire", "Ø_2", MM, 4, 50).required(10).when(PRODUCT, MESH);
    private static final NumberInput PITCH =
            FIELDS.number("meshPitch", "i", MM, 20, 1000).required(200).when(PRODUCT, MESH);
    private static final NumberInput WELD =
            FIELDS.number("weldForce", "F_w", KN, 0, 500).example(25).when(PRODUCT, MESH);

    NtcBarProduct() {
        super("bar-product-tests");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MaterialInputs.STEEL, PRODUCT, DIAMETER, LENGTH, MASS, THINNER, PITCH, WELD),
                List.of(RIBS, EARLY_BOND, MIDDLE_BOND, LATE_BOND, PEAK_BOND));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcProduct");
        SteelGrade grade = MaterialInputs.steelGrade(inputs);
        String product = inputs.get(PRODUCT);
        Quantity diameter = inputs.get(DIAMETER);
        Bounds sizes = new Bounds(sheet, product.equals(MESH) ? MESHES : NTC2018.clause("11.3.2.4"));
        sizes.atLeast("thinnest", inputs.find(THINNER).orElse(diameter), grade.thinnest());
        sizes.atMost("thickest", diameter, product.equals(BAR) ? grade.thickest() : Math.min(16, grade.thickest()));
        Quantity area = mass(sheet, inputs, diameter);
        if (diameter.value() <= grade.thickest()) {
            mandrel(sheet, grade, diameter);
        }
        ribs(sheet, inputs, diameter);
        if (inputs.hasAll(EARLY_BOND, MIDDLE_BOND, LATE_BOND, PEAK_BOND)) {
            beamTest(sheet, inputs, diameter);
        }
        if (product.equals(MESH)) {
            mesh(sheet, inputs, diameter, area);
        }
    }

    /** Returns the nominal area. */
    private static Quantity mass(SheetWriter sheet, Inputs inputs, Quantity diameter) {
        Clause clause = NTC2018.clause("11.3.2.7, Tab. 11.3.III");
        Quantity area = sheet.step("ANominal", "A_nom", MM2, clause).is(circleArea(diameter));
        Quantity nominal = sheet.step("massNominal", "m_nom", KG_PER_M, NTC2018.clause("11.3.2.4"))
                .is(of(7850, KG_PER_M3).times(area));
        Quantity actual = sheet.step("massActual", "m_eff", KG_PER_M, clause)
                .is(inputs.get(MASS).over(inputs.get(LENGTH)));
        Quantity deviation = sheet.step("deviation", "Δ", PERCENT, clause)
                .is(actual.minus(nominal).over(nominal));
        sheet.check(
                "tolerance",
                deviation,
                sheet.step("tolerance", "Δ_max", PERCENT, clause).given(diameter.value() <= 8 ? 6 : 4.5, diameter),
                clause);
        return area;
    }

    private static void mandrel(SheetWriter sheet, SteelGrade grade, Quantity diameter) {
        double size = diameter.value();
        int multiple = size < 12 ? 4 : size <= 16 ? 5 : size <= 25 ? 8 : 10;
        Clause clause = NTC2018.clause(grade == SteelGrade.B450C ? "11.3.2.1, Tab. 11.3.Ib" : "11.3.2.2, Tab. 11.3.Ic");
        Quantity mandrel = sheet.step("testMandrel", "D", MM, clause)
                .slip("mandrelRadius", of(multiple).times(diameter).over(2))
                .is(of(multiple).times(diameter));
        sheet.figure("bend", () -> new BendSketch(diameter.base(), mandrel.base(), OptionalDouble.empty()));
    }

    /** Straightening wears the ribs, so a coil starts with more. */
    private static void ribs(SheetWriter sheet, Inputs inputs, Quantity diameter) {
        List<Double> least =
                inputs.get(PRODUCT).equals(COIL) ? List.of(0.037, 0.042, 0.059) : List.of(0.035, 0.040, 0.056);
        Clause clause = NTC2018.clause(
                inputs.get(PRODUCT).equals(STRAIGHTENED)
                        ? "11.3.2.10.3, Tab. 11.3.VI a"
                        : "11.3.2.10.4, Tab. 11.3.VI b");
        Quantity needed = sheet.step("ribAreaLeast", "f_r,min", NONE, clause)
                .given(least.get(diameter.value() <= 6 ? 0 : diameter.value() <= 12 ? 1 : 2), diameter);
        inputs.find(RIBS).ifPresent(found -> sheet.check("ribArea", needed, found, clause));
    }

    private static void beamTest(SheetWriter sheet, Inputs inputs, Quantity diameter) {
        Quantity mean = sheet.step("tauM", "τ_m", MPA, BOND)
                .is(inputs.get(EARLY_BOND)
                        .plus(inputs.get(MIDDLE_BOND))
                        .plus(inputs.get(LATE_BOND))
                        .over(3));
        Quantity forMean = sheet.step("tauMLeast", "τ_m,min", MPA, BOND)
                .is(of(0.098)
                        .times(of(80).minus(of(1.2).times(diameter.in(MM))))
                        .as(MPA));
        Quantity forPeak = sheet.step("tauRLeast", "τ_r,min", MPA, BOND)
                .is(of(0.098)
                        .times(of(130).minus(of(1.9).times(diameter.in(MM))))
                        .as(MPA));
        sheet.check("meanBond", forMean, mean, BOND);
        sheet.check("peakBond", forPeak, inputs.get(PEAK_BOND), BOND);
    }

    private static void mesh(SheetWriter sheet, Inputs inputs, Quantity diameter, Quantity area) {
        Quantity thinner = inputs.get(THINNER);
        InputBounds.requireAtLeast(diameter, thinner);
        Bounds bounds = new Bounds(sheet, MESHES);
        bounds.atMost("pitch", inputs.get(PITCH), 330);
        bounds.atLeast("wireRatio", sheet.step("wireRatio", "r", NONE, MESHES).is(thinner.over(diameter)), 0.6);
        Quantity needed = sheet.step("weldLeast", "F_w,min", KN, MESHES)
                .slip("ntcThinnerWire", area, circleArea(thinner))
                .is(of(0.25).times(area).times(of(450, MPA)));
        inputs.find(WELD).ifPresent(found -> sheet.check("weld", needed, found, MESHES));
    }
}
