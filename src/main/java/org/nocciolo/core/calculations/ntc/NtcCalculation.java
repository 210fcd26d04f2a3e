package org.nocciolo.core.calculations.ntc;

import java.util.List;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Quantity;

/** A calculation that is NTC 2018's own. */
abstract class NtcCalculation implements Calculation {
    static final InputFields FIELDS = new InputFields("ntc");
    static final MaterialInputs MATERIALS = new MaterialInputs(Ntc2018.CODE);

    private final String id;

    NtcCalculation(String id) {
        this.id = id;
    }

    static List<Quantity> column(Inputs inputs, ListInput list, NumberInput column) {
        return IntStream.range(0, inputs.rows(list))
                .mapToObj(row -> inputs.get(list, row, column))
                .toList();
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final DesignCode code() {
        return Ntc2018.CODE;
    }
}
