package org.nocciolo.core.calculations.ec2.regions;

import static org.nocciolo.core.calculations.ec2.regions.RegionInputs.FIELDS;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.PunchingInputs;
import org.nocciolo.core.calculations.common.PunchingSteelInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.punching.BrokenPerimeter;
import org.nocciolo.core.rules.punching.LoadedArea;
import org.nocciolo.core.rules.punching.PunchingConcrete;
import org.nocciolo.core.sheet.SheetWriter;

/** The punching of a slab at a column near an opening, or set back from its free edges. */
final class OpeningPunchingCalculation implements Ec2Calculation {
    private static final NumberInput FIRST_EDGE = edge("firstEdge", "g_1");
    private static final NumberInput SECOND_EDGE = edge("secondEdge", "g_2");
    private static final ChoiceInput OPENING = FIELDS.flag("withOpening", true);
    private static final NumberInput GAP = opening("gap", "g_o", 0).required(400);
    private static final NumberInput LENGTH = opening("length", "l_1", 20).required(300);
    private static final NumberInput WIDTH = opening("width", "l_2", 20).required(600);
    private static final NumberInput OFFSET = opening("offset", "y_o", -10_000).byDefault(0);

    private static NumberInput edge(String path, String symbol) {
        return FIELDS.number(path, symbol, MM, 0, 10_000).when(RegionInputs.SHAPE, RegionInputs.RECTANGULAR);
    }

    private static NumberInput opening(String name, String symbol, double least) {
        return FIELDS.number("slabOpening." + name, symbol, MM, least, 10_000).when(OPENING, "true");
    }

    @Override
    public String id() {
        return "punching-opening";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                RegionInputs.flatSlab(400, FIRST_EDGE, SECOND_EDGE, OPENING, GAP, LENGTH, WIDTH, OFFSET),
                List.of(MaterialInputs.STEEL),
                PunchingSteelInputs.ALL);
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        LoadedArea column = RegionInputs.column(inputs);
        Optional<BrokenPerimeter.Opening> opening = inputs.find(GAP)
                .map(gap ->
                        new BrokenPerimeter.Opening(gap, inputs.get(LENGTH), inputs.get(WIDTH), inputs.get(OFFSET)));
        if (opening.isPresent() && inputs.find(SECOND_EDGE).isPresent()) {
            double least = (inputs.get(WIDTH).base() - column.second().base()) / 2
                    - inputs.get(SECOND_EDGE).base();
            if (inputs.get(OFFSET).base() < least) {
                throw InvalidInputs.at(OFFSET.path(), "openingPastEdge", least);
            }
        }
        PunchingConcrete slab = RegionInputs.slab(sheet, RegionInputs.ANY_CONCRETE.concrete(sheet, inputs), inputs);
        Optional<BrokenPerimeter.Reinforcement> steel = PunchingSteelInputs.read(inputs)
                .map(layout ->
                        new BrokenPerimeter.Reinforcement(RegionInputs.ANY_CONCRETE.steel(sheet, inputs), layout));
        new BrokenPerimeter(
                        sheet,
                        column,
                        slab.depth(),
                        new BrokenPerimeter.Edges(inputs.find(FIRST_EDGE), inputs.find(SECOND_EDGE)))
                .check(slab, opening, inputs.find(PunchingInputs.BETA), inputs.get(PunchingInputs.REACTION), steel);
    }
}
