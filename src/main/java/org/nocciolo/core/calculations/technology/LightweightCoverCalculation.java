package org.nocciolo.core.calculations.technology;

import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.lwac.GuideMembers;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.technology.ExposureTables;
import org.nocciolo.core.rules.technology.LightweightCover;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.CoverSketch;

/** From the exposure class to the cover and the least strength class. */
record LightweightCoverCalculation(MaterialInputs materials) implements Calculation {
    private static final InputFields FIELDS = new InputFields("lwacCover");
    private static final String BARS = "reinforcing-bars";
    private static final String STRANDS = "strands-or-plain-wires";
    private static final String INDENTED = "indented-wires";
    private static final String DUCT = "post-tensioning-duct";

    private static final ChoiceInput EXPOSURE = ChoiceInput.required("exposure", ExposureTables.CLASSES, "XC2");
    private static final ChoiceInput STEEL = FIELDS.choice("reinforcement", BARS, STRANDS, INDENTED, DUCT);
    private static final NumberInput DIAMETER =
            FIELDS.number("diameter", "Ø", MM, 3, 160).required(20);
    private static final NumberInput BUNDLE =
            FIELDS.count("barsInBundle", "n_b", 1, 6).byDefault(1).when(STEEL, BARS);
    private static final NumberInput STIRRUP =
            FIELDS.number("stirrupDiameter", "Ø_w", MM, 0, 20).byDefault(8).when(STEEL, BARS);
    private static final NumberInput DEVIATION =
            FIELDS.number("deviation", "Δc_dev", MM, 0, 30).byDefault(10);
    private static final NumberInput PROVIDED =
            FIELDS.number("cover", "c", MM, 5, 200).example(40);

    @Override
    public String id() {
        return "cover";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return List.of(materials.concrete(), EXPOSURE, STEEL, DIAMETER, BUNDLE, STIRRUP, DEVIATION, PROVIDED);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("lwacCover");
        ExposureTables.Demands demands = ExposureTables.demandsOf(inputs.get(EXPOSURE))
                .orElseThrow(() -> InvalidInputs.at(EXPOSURE.path(), "coverNotTabulated", GUIDE.clause("7.10.1")));
        LightweightCover.Embedded steel = embedded(inputs);
        requireWithinRule(steel, inputs);
        Optional<Quantity> bundled = inputs.find(BUNDLE).filter(bars -> bars.value() > 1);
        Quantity diameter = bundled.map(bars -> LightweightCover.bundle(sheet, inputs.get(DIAMETER), bars))
                .orElse(inputs.get(DIAMETER));
        Quantity least = LightweightCover.least(sheet, steel, diameter, demands);
        Quantity nominal = LightweightCover.nominal(sheet, least, inputs.get(DEVIATION));
        inputs.find(PROVIDED).ifPresent(provided -> sheet.check("cover", nominal, provided, LightweightCover.COVER));

        Quantity cover = inputs.find(PROVIDED).orElse(nominal);
        Optional<Quantity> stirrup = inputs.find(STIRRUP);
        if (bundled.isEmpty()) {
            sheet.step("axisDistance", "a", MM, LightweightCover.COVER)
                    .slip("coverNoStirrup", cover.plus(diameter.over(2)))
                    .is(stirrup.map(cover::plus).orElse(cover).plus(diameter.over(2)));
        }
        Quantity strength =
                sheet.step("fckMin", "f_lck,min", MPA, demands.strengthClause()).given(demands.strength());
        sheet.check("strengthClass", strength, materials.concrete(sheet, inputs).fck(), demands.strengthClause());
        sheet.figure(
                "cover",
                () -> new CoverSketch(
                        cover.value(),
                        least.value(),
                        stirrup.map(Quantity::value).orElse(0.0),
                        diameter.value()));
    }

    private static LightweightCover.Embedded embedded(Inputs inputs) {
        return switch (inputs.get(STEEL)) {
            case STRANDS -> LightweightCover.Embedded.STRANDS;
            case INDENTED -> LightweightCover.Embedded.INDENTED_WIRES;
            case DUCT -> LightweightCover.Embedded.DUCT;
            default -> LightweightCover.Embedded.BARS;
        };
    }

    private static void requireWithinRule(LightweightCover.Embedded steel, Inputs inputs) {
        Quantity diameter = inputs.get(DIAMETER);
        Parameter most =
                steel == LightweightCover.Embedded.STRANDS ? GuideMembers.THICKEST_STRAND : GuideMembers.THICKEST_BAR;
        if (steel != LightweightCover.Embedded.DUCT && diameter.value() > most.value()) {
            throw InvalidInputs.at(DIAMETER.path(), "coverLargeBar", most.value(), most.clause());
        }
        if (inputs.find(BUNDLE)
                .filter(bars -> bars.value() > 3
                        || LightweightCover.equivalentDiameter(diameter, bars).base() > 55)
                .isPresent()) {
            throw InvalidInputs.at(BUNDLE.path(), "coverLargeBundle", LightweightCover.COVER);
        }
    }
}
