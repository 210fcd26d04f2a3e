package org.nocciolo.core.calculations.ntc;

import java.util.List;
import java.util.function.Function;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.SheetWriter;

/** A calculation that also asks whether the aggregate is recycled, which lowers fctm and Ecm. */
final class WithRecycledAggregate extends NtcCalculation {
    private static final ChoiceInput RECYCLED = FIELDS.flag("recycledAggregate");

    private final Function<Ntc2018, Calculation> under;

    WithRecycledAggregate(Function<Ntc2018, Calculation> under) {
        super(under.apply(Ntc2018.CODE).id());
        this.under = under;
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(under.apply(Ntc2018.CODE).inputs(), List.of(RECYCLED));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        boolean recycled = inputs.is(RECYCLED);
        if (recycled && ConcreteClass.named(inputs.get(MATERIALS.concrete())).isLightweight()) {
            throw InvalidInputs.at(RECYCLED.path(), "ntcRecycledLightweight");
        }
        under.apply(recycled ? Ntc2018.CODE.withRecycledAggregate() : Ntc2018.CODE)
                .write(sheet, inputs);
    }
}
