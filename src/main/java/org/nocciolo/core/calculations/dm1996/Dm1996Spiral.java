package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.calculations.common.SpiralInputs.BAR;
import static org.nocciolo.core.calculations.common.SpiralInputs.COUNT;
import static org.nocciolo.core.calculations.common.SpiralInputs.PITCH;
import static org.nocciolo.core.calculations.common.SpiralInputs.WIRE;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.SpiralInputs;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sketches.RankingSketch;

/** A column in pure compression whose core is hooped by a spiral (4.2.1.5). */
final class Dm1996Spiral extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("4.2.1.5");
    private static final NumberInput CORE =
            FIELDS.number("coreDiameter", "D_n", MM, 100, 3000).required(350);
    private static final NumberInput AXIAL =
            NumberInput.of("NEd", "N_Ed", KN, 0, 1e7).example(1800);

    Dm1996Spiral() {
        super("spiral-column");
    }

    @Override
    public List<Input> inputs() {
        return List.of(MATERIALS.concrete(), DecreeInputs.STEEL, CORE, COUNT, BAR, WIRE, PITCH, AXIAL);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Quantity core = inputs.get(CORE);
        Quantity pitch = inputs.get(PITCH);
        SpiralInputs.requireRoom(inputs, core);
        Quantity plateau = MATERIALS.concrete(writer, inputs).plateau();
        Steel steel = MATERIALS.steel(writer, inputs);
        steel.warnOfDiameter(inputs.get(BAR));
        steel.warnOfDiameter(inputs.get(WIRE));
        SheetWriter sheet = writer.about("hoopedCore");
        Quantity area = sheet.step("An", "A_n", MM2, CLAUSE).is(circleArea(core));
        Quantity bars =
                Steel.barArea(sheet.step("Al", "A_l", MM2, CLAUSE), inputs.get(COUNT), inputs.get(BAR), "oneBar");
        Quantity wire = sheet.step("Asp", "A_sp", MM2, CLAUSE).is(circleArea(inputs.get(WIRE)));
        Quantity fictitious = sheet.step("Af", "A_f", MM2, CLAUSE)
                .is(pi().times(core).times(wire).over(pitch));
        Quantity greatestPitch = sheet.step("pitchMax", "s_max", MM, CLAUSE).is(core.over(5));
        sheet.check("pitch", pitch, greatestPitch, CLAUSE);
        sheet.check("bars", sheet.step("AlMin", "A_l,min", MM2, CLAUSE).is(fictitious.over(2)), bars, CLAUSE);
        Quantity concrete = sheet.step("NCore", "N_n", KN, CLAUSE)
                .slip("noAxialCap", area.times(plateau))
                .is(area.times(plateau).over(Dm1996.COMPRESSION.gammaIncrease()));
        Quantity longitudinal = sheet.step("NBars", "N_l", KN, CLAUSE).is(bars.times(steel.fyd()));
        StepDraft hoops = sheet.step("NSpiral", "N_sp", KN, CLAUSE);
        Quantity spiral = pitch.value() <= greatestPitch.value()
                ? hoops.is(fictitious.times(steel.fyd()))
                : hoops.worded("NSpiralLoose").given(0, pitch, greatestPitch);
        Expr total = concrete.plus(longitudinal).plus(spiral);
        Quantity resistance =
                sheet.step("NRd", "N_Rd", KN, CLAUSE).slip("noCap", total).is(min(total, of(2).times(concrete)));
        inputs.find(AXIAL).ifPresent(axial -> sheet.check("axial", axial, resistance, CLAUSE));
        SpiralInputs.offerSketch(sheet, inputs, core);
        sheet.figure("shares", () -> new RankingSketch(List.of(concrete, longitudinal, spiral, resistance)));
    }
}
