package org.nocciolo.core.calculations.ec2.regions;

import static org.nocciolo.core.calculations.ec2.regions.RegionInputs.FIELDS;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.PunchingInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.punching.PadPunching;
import org.nocciolo.core.rules.punching.PunchingConcrete;
import org.nocciolo.core.sheet.SheetWriter;

/** The punching of a pad footing without links, on the worst of its perimeters or on a chosen one. */
final class PadPunchingCalculation implements Ec2Calculation {
    private static final NumberInput FIRST =
            FIELDS.number("padFirst", "B_1", MM, 200, 20_000).required(2800);
    private static final NumberInput SECOND =
            FIELDS.number("padSecond", "B_2", MM, 200, 20_000).required(2800);
    private static final NumberInput FORCE =
            FIELDS.number("VEd", "V_Ed", KN, 1, 1e6).required(1800);
    private static final NumberInput MOMENT = CommonInputs.MOMENT.byDefault(0).labelled("regions.input.padMoment");
    private static final NumberInput DISTANCE = FIELDS.number("padDistance", "a", MM, 1, 6000);

    @Override
    public String id() {
        return "punching-footing";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(RegionInputs.ORDINARY.concrete()),
                RegionInputs.COLUMN,
                List.of(FIRST, SECOND, PunchingInputs.DEPTH_Y.required(548), PunchingInputs.DEPTH_Z.required(532)),
                List.of(PunchingInputs.STEEL_Y.required(1340), PunchingInputs.STEEL_Z.required(1340)),
                List.of(FORCE, MOMENT, DISTANCE));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        PadPunching.Pad pad = new PadPunching.Pad(
                RegionInputs.column(inputs),
                inputs.get(FIRST),
                inputs.get(SECOND),
                inputs.get(FORCE),
                inputs.get(MOMENT));
        InputBounds.requireLess(pad.column().first(), pad.first());
        InputBounds.requireLess(pad.column().second(), pad.second());
        double overturning = pad.force().base() * pad.first().base() / 3;
        if (Math.abs(pad.moment().base()) >= overturning) {
            throw InvalidInputs.at(MOMENT.path(), "padLifts", overturning / KNM.scale());
        }
        inputs.find(DISTANCE).ifPresent(distance -> {
            double farthest = Math.min(
                    inputs.get(PunchingInputs.DEPTH_Y)
                            .plus(inputs.get(PunchingInputs.DEPTH_Z))
                            .base(),
                    pad.overhang().base());
            if (distance.base() > farthest) {
                throw InvalidInputs.at(DISTANCE.path(), "padPerimeter", farthest);
            }
        });
        PunchingConcrete concrete = RegionInputs.slab(sheet, RegionInputs.ORDINARY.concrete(sheet, inputs), inputs);
        new PadPunching(sheet, concrete, pad).check(inputs.find(DISTANCE));
    }
}
