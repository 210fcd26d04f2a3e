package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.prestress.Girder;
import org.nocciolo.core.rules.prestress.OrdinaryBars;
import org.nocciolo.core.rules.prestress.PrestressMaterials;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The inputs that describe the concrete of a prestressed beam and its ordinary bars. */
final class GirderInputs {
    private static final String RECTANGLE = "rectangle";
    private static final String TEE = "tee";
    private static final String I_SECTION = "i-section";

    private static final ChoiceInput SHAPE =
            ChoiceInput.byDefault("section.shape", List.of(RECTANGLE, TEE, I_SECTION), I_SECTION);
    private static final NumberInput WIDTH = size("b", "b", 400).when(SHAPE, RECTANGLE);
    private static final NumberInput HEIGHT =
            NumberInput.of("section.h", "h", MM, 100, 6000).required(1200);
    private static final NumberInput WEB = size("bw", "b_w", 200).when(SHAPE, TEE, I_SECTION);
    private static final NumberInput TOP_WIDTH = size("bf", "b_f", 800).when(SHAPE, TEE, I_SECTION);
    private static final NumberInput TOP_DEPTH = size("hf", "h_f", 180).when(SHAPE, TEE, I_SECTION);
    private static final NumberInput BOTTOM_WIDTH =
            FIELDS.number("section.bb", "b_b", MM, 20, 6000).required(500).when(SHAPE, I_SECTION);
    private static final NumberInput BOTTOM_DEPTH =
            FIELDS.number("section.hb", "h_b", MM, 20, 6000).required(220).when(SHAPE, I_SECTION);

    private static final NumberInput TOP_BARS =
            FIELDS.count("ordinaryBars.top", "n_sup", 0, 60).byDefault(4);
    private static final NumberInput BOTTOM_BARS =
            FIELDS.count("ordinaryBars.bottom", "n_inf", 0, 60).byDefault(4);
    private static final NumberInput BAR =
            FIELDS.number("ordinaryBars.diameter", "Ø_l", MM, 5, 30).byDefault(14);
    private static final NumberInput BAR_AXIS =
            FIELDS.number("ordinaryBars.axis", "c", MM, 15, 200).byDefault(40);
    private static final NumberInput LEGS = StirrupInputs.LEGS.byDefault(2);
    private static final NumberInput STIRRUP = StirrupInputs.DIAMETER.byDefault(10);
    private static final NumberInput SPACING = StirrupInputs.SPACING.byDefault(150);

    static final List<Input> SECTION =
            List.of(SHAPE, WIDTH, HEIGHT, WEB, TOP_WIDTH, TOP_DEPTH, BOTTOM_WIDTH, BOTTOM_DEPTH);
    static final List<Input> BARS = List.of(TOP_BARS, BOTTOM_BARS, BAR, BAR_AXIS, LEGS, STIRRUP, SPACING);

    private GirderInputs() {}

    private static NumberInput size(String name, String symbol, double example) {
        return NumberInput.of("section." + name, symbol, MM, 20, 6000).required(example);
    }

    static Girder girder(Inputs inputs) {
        Quantity height = inputs.get(HEIGHT);
        if (inputs.get(SHAPE).equals(RECTANGLE)) {
            return new Girder(inputs.get(WIDTH), height, Optional.empty(), Optional.empty());
        }
        Quantity web = inputs.get(WEB);
        Girder.Flange top = new Girder.Flange(inputs.get(TOP_WIDTH), inputs.get(TOP_DEPTH));
        InputBounds.requireAtLeast(top.width(), web);
        InputBounds.requireLess(top.depth(), height);
        Optional<Girder.Flange> bottom =
                inputs.find(BOTTOM_WIDTH).map(width -> new Girder.Flange(width, inputs.get(BOTTOM_DEPTH)));
        bottom.ifPresent(flange -> {
            InputBounds.requireAtLeast(flange.width(), web);
            InputBounds.requireLess(
                    flange.depth(), PrestressFields.bound("h − h_f", height.minus(top.depth()), height));
        });
        return new Girder(web, height, Optional.of(top), bottom);
    }

    static OrdinaryBars bars(
            SheetWriter writer, Inputs inputs, Girder girder, PrestressCode code, PrestressMaterials materials) {
        Quantity axis = inputs.get(BAR_AXIS);
        InputBounds.requireLess(
                axis, PrestressFields.bound("h/2", girder.height().over(2), axis));
        SheetWriter sheet = writer.about("prestressSection");
        Clause clause = code.clause(PrestressClause.LONGITUDINAL_BARS);
        Quantity bar = inputs.get(BAR);
        Quantity spacing = inputs.get(SPACING);
        materials.warnOfDiameter(bar);
        materials.warnOfDiameter(inputs.get(STIRRUP));
        return new OrdinaryBars(
                Steel.barArea(sheet.step("AsTop", "A_s,sup", MM2, clause), inputs.get(TOP_BARS), bar, "oneBar"),
                Steel.barArea(sheet.step("AsBottom", "A_s,inf", MM2, clause), inputs.get(BOTTOM_BARS), bar, "oneBar"),
                axis,
                bar,
                sheet.step("asw", "a_sw", MM2_PER_M, code.clause(PrestressClause.STIRRUPS))
                        .slipWithout("oneLeg", inputs.get(LEGS))
                        .is(inputs.get(LEGS)
                                .times(pi())
                                .times(inputs.get(STIRRUP).squared())
                                .over(of(4).times(spacing))),
                inputs.get(LEGS),
                inputs.get(STIRRUP),
                spacing,
                materials.bars().isRibbed());
    }
}
