package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import org.nocciolo.core.calculations.service.SpanDepthCalculation;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ntc.NtcSpanLimit;
import org.nocciolo.core.rules.service.SpanDepth;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Deflection control by the Circolare's ratio of span to overall depth. */
final class NtcSpanDepth extends NtcCalculation {
    private static final NumberInput HEIGHT =
            FIELDS.number("h", "h", MM, 20, 12_000).required(500);
    private static final ChoiceInput PRESTRESSED = FIELDS.flag("prestressedMember");

    NtcSpanDepth() {
        super("span-depth");
    }

    @Override
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>(new SpanDepthCalculation(Ntc2018.CODE).inputs());
        inputs.add(inputs.stream().map(Input::path).toList().indexOf("d"), HEIGHT);
        inputs.add(PRESTRESSED);
        return List.copyOf(inputs);
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        SpanDepth.Member member = SpanDepthCalculation.member(inputs);
        Quantity height = inputs.get(HEIGHT);
        InputBounds.requireLess(member.depth(), height);
        NtcSpanLimit.check(
                sheet,
                MATERIALS.concrete(sheet, inputs),
                MATERIALS.steel(sheet, inputs),
                member,
                height,
                SpanDepthCalculation.corrections(inputs),
                inputs.is(PRESTRESSED));
    }
}
