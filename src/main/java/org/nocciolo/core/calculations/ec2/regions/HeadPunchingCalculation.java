package org.nocciolo.core.calculations.ec2.regions;

import static org.nocciolo.core.calculations.ec2.regions.RegionInputs.FIELDS;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.calculations.common.PunchingInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.punching.ColumnHead;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The punching of a slab without links at an inner column that has a head. */
final class HeadPunchingCalculation implements Ec2Calculation {
    private static final NumberInput FIRST =
            FIELDS.number("lH", "l_H", MM, 10, 5000).required(300);
    private static final NumberInput SECOND =
            FIELDS.number("lH2", "l_H2", MM, 10, 5000).when(RegionInputs.SHAPE, RegionInputs.RECTANGULAR);
    private static final NumberInput HEIGHT =
            FIELDS.number("hH", "h_H", MM, 10, 3000).required(200);

    @Override
    public String id() {
        return "punching-head";
    }

    @Override
    public List<Input> inputs() {
        return RegionInputs.flatSlab(700, FIRST, SECOND, HEIGHT);
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = RegionInputs.ANY_CONCRETE.concrete(sheet, inputs);
        Quantity overhang = inputs.get(FIRST);
        new ColumnHead(
                        RegionInputs.column(inputs),
                        overhang,
                        inputs.find(SECOND).orElse(overhang),
                        inputs.get(HEIGHT))
                .check(
                        sheet,
                        concrete,
                        Ec2Italy.CODE.shear(concrete.grade()),
                        PunchingInputs.slab(inputs),
                        inputs.find(PunchingInputs.BETA),
                        inputs.get(PunchingInputs.REACTION));
    }
}
