package org.nocciolo.core.calculations.ec2.ultimate;

import static org.nocciolo.core.calculations.ec2.ultimate.UltimateInputs.FIELDS;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.CorbelTruss;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A corbel under a bearing plate: its nodes, its strut, its tie and its links. */
final class CorbelCalculation implements Ec2Calculation {
    private static final MaterialInputs MATERIALS = Ec2Inputs.ordinary("C35/45");
    private static final NumberInput WIDTH =
            FIELDS.number("b", "b", MM, 100, 3000).required(400);
    private static final NumberInput HEIGHT =
            FIELDS.number("hc", "h_c", MM, 150, 3000).required(500);
    private static final NumberInput AXIS = UltimateInputs.AXIS_DISTANCE.required(50);
    private static final NumberInput REACH =
            FIELDS.number("ac", "a_c", MM, 25, 3000).required(200);
    private static final NumberInput PLATE_LENGTH =
            FIELDS.number("plateLength", "l_p", MM, 40, 1000).required(150);
    private static final NumberInput PLATE_WIDTH =
            FIELDS.number("plateWidth", "b_p", MM, 40, 3000).required(300);
    private static final NumberInput LOAD =
            FIELDS.number("FEd", "F_Ed", KN, 1, 20_000).required(500);
    private static final NumberInput PULL =
            FIELDS.number("HEd", "H_Ed", KN, 0, 10_000).required(100);
    private static final NumberInput BARS =
            FIELDS.count("tieBars", "n_s", 2, 30).required(4);
    private static final NumberInput BAR =
            FIELDS.number("barDiameter", "Ø", MM, 6, 40).required(20);
    private static final NumberInput LINKS = FIELDS.count("links", "n_w", 0, 30).required(4);
    private static final NumberInput LINK =
            FIELDS.number("linkDiameter", "Ø_w", MM, 5, 25).required(8);
    private static final ChoiceInput FAVOURED = FIELDS.flag("favouredPlateNode");
    private static final NumberInput ANCHORAGE = FIELDS.number("tieAnchorage", "l_b", MM, 0, 10_000);

    @Override
    public String id() {
        return "corbel";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MATERIALS.concrete(), MaterialInputs.STEEL, WIDTH, HEIGHT, AXIS, REACH, PLATE_LENGTH),
                List.of(PLATE_WIDTH, LOAD, PULL, BARS, BAR, LINKS, LINK, FAVOURED, ANCHORAGE));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Quantity width = inputs.get(WIDTH);
        UltimateInputs.requireBelow(
                inputs.get(AXIS), "h_c/2", inputs.get(HEIGHT).base() / 2);
        InputBounds.requireAtLeast(width, inputs.get(PLATE_WIDTH));
        InputBounds.requireAtLeast(
                inputs.get(REACH),
                Quantity.constant("l_p/2", inputs.get(PLATE_LENGTH).base() / 2, MM));
        BarRoom.requireAbreast(inputs.get(BARS), inputs.get(BAR), width.base());
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        Steel steel = MATERIALS.steel(sheet, inputs);
        steel.warnOfDiameter(inputs.get(BAR), concrete);
        CorbelTruss truss = new CorbelTruss(
                sheet,
                concrete,
                steel,
                new CorbelTruss.Corbel(
                        width,
                        inputs.get(HEIGHT),
                        inputs.get(AXIS),
                        inputs.get(REACH),
                        inputs.get(LOAD),
                        inputs.get(PULL)),
                new CorbelTruss.Plate(inputs.get(PLATE_LENGTH), inputs.get(PLATE_WIDTH), inputs.is(FAVOURED)));
        Quantity mainBars = truss.checkTie(inputs.get(BARS), inputs.get(BAR));
        truss.checkLinks(mainBars, inputs.get(LINKS), inputs.get(LINK), Ec2Italy.CODE.shear(concrete.grade()));
        inputs.find(ANCHORAGE)
                .ifPresent(length -> truss.checkAnchorage(inputs.get(BARS), inputs.get(BAR), mainBars, length));
    }
}
