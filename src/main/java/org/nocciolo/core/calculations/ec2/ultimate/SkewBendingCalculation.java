package org.nocciolo.core.calculations.ec2.ultimate;

import static org.nocciolo.core.calculations.ec2.ultimate.UltimateInputs.FIELDS;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.LimitStateCode;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.bending.SkewBending;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A rectangular column under an axial force and moments about both axes. */
public final class SkewBendingCalculation implements Calculation {

    private static final NumberInput WIDTH =
            NumberInput.of("section.b", "b", MM, 100, 5000).required(300);
    private static final NumberInput HEIGHT =
            NumberInput.of("section.h", "h", MM, 100, 5000).required(500);
    private static final NumberInput AXIS = UltimateInputs.AXIS_DISTANCE.required(45);
    private static final NumberInput ALONG_WIDTH =
            FIELDS.count("barsAlongB", "n_b", 2, 30).required(3);
    private static final NumberInput ALONG_HEIGHT =
            FIELDS.count("barsAlongH", "n_h", 2, 30).required(3);
    private static final NumberInput BAR =
            FIELDS.number("barDiameter", "Ø", MM, 6, 40).required(20);
    private static final NumberInput AXIAL = CommonInputs.AXIAL.required(1000);
    private static final NumberInput ABOUT_X =
            FIELDS.number("MEdx", "M_Edx", KNM, -1e6, 1e6).required(150);
    private static final NumberInput ABOUT_Y =
            FIELDS.number("MEdy", "M_Edy", KNM, -1e6, 1e6).required(70);

    private final MaterialInputs materials;

    public SkewBendingCalculation(LimitStateCode code) {
        this.materials = new MaterialInputs(code);
    }

    @Override
    public String id() {
        return "biaxial-bending";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(materials.concrete(), MaterialInputs.STEEL, MaterialInputs.LAW, WIDTH, HEIGHT),
                List.of(AXIS, ALONG_WIDTH, ALONG_HEIGHT, BAR, AXIAL, ABOUT_X, ABOUT_Y));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        write(sheet, inputs, SkewBending.Rules.EUROCODE);
    }

    /** @return as {@link SkewBending#check} */
    public Optional<Quantity> write(SheetWriter sheet, Inputs inputs, SkewBending.Rules rules) {
        Quantity width = inputs.get(WIDTH);
        Quantity height = inputs.get(HEIGHT);
        Quantity axis = inputs.get(AXIS);
        Quantity bar = inputs.get(BAR);
        UltimateInputs.requireBelow(axis, "min(b, h)/2", Math.min(width.base(), height.base()) / 2);
        InputBounds.requireAtLeast(axis, Quantity.constant("Ø/2", bar.base() / 2, MM));
        double lost = 2 * axis.base() - bar.base();
        BarRoom.requireAbreast(inputs.get(ALONG_WIDTH), bar, width.base() - lost);
        BarRoom.requireAbreast(inputs.get(ALONG_HEIGHT), bar, height.base() - lost);
        Concrete concrete = materials.concrete(sheet, inputs);
        Steel steel = materials.steel(sheet, inputs);
        steel.warnOfDiameter(bar, concrete);
        return new SkewBending(
                        sheet,
                        new SkewBending.Column(
                                width, height, axis, inputs.get(ALONG_WIDTH), inputs.get(ALONG_HEIGHT), bar),
                        MaterialInputs.laws(inputs, concrete, steel),
                        inputs.get(AXIAL),
                        materials.code().bending())
                .check(inputs.get(ABOUT_X), inputs.get(ABOUT_Y), rules);
    }
}
