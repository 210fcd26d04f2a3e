package org.nocciolo.core.calculations.service;

import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.ServiceCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.service.SpanDepth;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Deflection control by the ratio of span to effective depth. */
public final class SpanDepthCalculation implements Calculation {
    private static final NumberInput SPAN =
            NumberInput.of("span", "L", M, 0.3, 50).required(5);
    private static final NumberInput WIDTH =
            NumberInput.of("b", "b", MM, 20, 10_000).required(300);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(470);
    private static final NumberInput STEEL =
            NumberInput.of("As", "A_s", MM2, 10, 1e6).required(307.9);
    private static final NumberInput SYSTEM =
            NumberInput.of("K", "K", NONE, 0.4, 1.5).required(1.3);
    private static final NumberInput COMPRESSION = NumberInput.of("AsCompression", "A'_s", MM2, 0, 1e6);
    private static final NumberInput REQUIRED = NumberInput.of("AsRequired", "A_s,req", MM2, 10, 1e6);
    private static final ChoiceInput PARTITIONS = ChoiceInput.flag("brittlePartitions", false);

    private final ServiceCode code;
    private final MaterialInputs materials;

    public SpanDepthCalculation(ServiceCode code) {
        this.code = code;
        this.materials = new MaterialInputs(code);
    }

    @Override
    public String id() {
        return "span-depth";
    }

    @Override
    public DesignCode code() {
        return code;
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                materials.concrete(),
                MaterialInputs.STEEL,
                SPAN,
                WIDTH,
                DEPTH,
                STEEL,
                SYSTEM,
                COMPRESSION,
                REQUIRED,
                CommonInputs.WEB_WIDTH,
                PARTITIONS);
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Quantity tension = inputs.find(REQUIRED).orElse(inputs.get(STEEL));
        inputs.find(COMPRESSION).ifPresent(compression -> InputBounds.requireLess(compression, tension));
        SpanDepth.check(
                sheet,
                materials.concrete(sheet, inputs),
                materials.steel(sheet, inputs),
                code.service(),
                member(inputs),
                corrections(inputs));
    }

    public static SpanDepth.Member member(Inputs inputs) {
        return new SpanDepth.Member(
                inputs.get(SPAN), inputs.get(WIDTH), inputs.get(DEPTH), inputs.get(STEEL), inputs.get(SYSTEM));
    }

    public static SpanDepth.Corrections corrections(Inputs inputs) {
        return new SpanDepth.Corrections(
                inputs.find(COMPRESSION),
                inputs.find(REQUIRED),
                inputs.find(CommonInputs.WEB_WIDTH),
                inputs.is(PARTITIONS));
    }
}
