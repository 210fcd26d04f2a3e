package org.nocciolo.core.calculations.ec2.regions;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.PunchingInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.punching.LoadedArea;
import org.nocciolo.core.rules.punching.PunchingConcrete;
import org.nocciolo.core.rules.shear.ReinforcedShear;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.SheetWriter;

/** What the calculations of this package ask for alike. */
final class RegionInputs {
    static final InputFields FIELDS = new InputFields("regions");
    static final MaterialInputs ORDINARY = Ec2Inputs.ordinary("C30/37");
    static final MaterialInputs ANY_CONCRETE = new MaterialInputs(Ec2Italy.CODE);
    static final String RECTANGULAR = "rectangular-column";
    static final String CIRCULAR = "circular-column";
    static final ChoiceInput SHAPE = ChoiceInput.byDefault("columnShape", List.of(RECTANGULAR, CIRCULAR), RECTANGULAR)
            .labelled("slabPunching.input.position");
    static final List<Input> COLUMN = List.of(
            SHAPE,
            PunchingInputs.FIRST.labelled("regions.input.c1").when(SHAPE, RECTANGULAR),
            PunchingInputs.SECOND.labelled("regions.input.c2").when(SHAPE, RECTANGULAR),
            PunchingInputs.DIAMETER.when(SHAPE, CIRCULAR));

    private RegionInputs() {}

    /** The inputs of a flat slab at an inner column, with those of one case after the column's. */
    static List<Input> flatSlab(double reaction, Input... others) {
        return CommonInputs.joined(
                List.of(ANY_CONCRETE.concrete()),
                COLUMN,
                List.of(others),
                List.of(PunchingInputs.DEPTH_Y, PunchingInputs.DEPTH_Z, PunchingInputs.STEEL_Y, PunchingInputs.STEEL_Z),
                List.of(PunchingInputs.REACTION.required(reaction), PunchingInputs.BETA, PunchingInputs.COMPRESSION));
    }

    static LoadedArea column(Inputs inputs) {
        return PunchingInputs.column(
                inputs, inputs.get(SHAPE).equals(CIRCULAR) ? PunchingInputs.ROUND : PunchingInputs.INNER);
    }

    static PunchingConcrete slab(SheetWriter sheet, Concrete concrete, Inputs inputs) {
        return new PunchingConcrete(
                sheet, concrete, Ec2Italy.CODE.shear(concrete.grade()), PunchingInputs.slab(inputs));
    }

    /** Writes the resistances of a web without axial force. */
    static ReinforcedShear web(SheetWriter sheet, Inputs inputs, Steel steel) {
        Concrete concrete = ORDINARY.concrete(sheet, inputs);
        Truss truss = StirrupInputs.truss(
                inputs, inputs.get(CommonInputs.WEB_WIDTH), inputs.get(CommonInputs.EFFECTIVE_DEPTH), Optional.empty());
        return new ReinforcedShear(sheet, concrete, steel, Ec2Italy.CODE.shear(concrete.grade()), truss);
    }
}
