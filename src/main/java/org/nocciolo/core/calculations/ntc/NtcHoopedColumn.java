package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.calculations.common.SpiralInputs.BAR;
import static org.nocciolo.core.calculations.common.SpiralInputs.COUNT;
import static org.nocciolo.core.calculations.common.SpiralInputs.PITCH;
import static org.nocciolo.core.calculations.common.SpiralInputs.WIRE;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SpiralInputs;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** A stocky column whose round core is bound by a spiral, under an axial load. */
final class NtcHoopedColumn extends NtcCalculation {
    private static final Clause CLAUSE = NTC2018.clause("4.1.2.3.9.1");
    private static final NumberInput CORE =
            FIELDS.number("coreDiameter", "D_0", MM, 100, 3000).required(340);
    private static final NumberInput AXIAL =
            NumberInput.of("NEd", "N_Ed", KN, 0, 1e7).example(2000);

    NtcHoopedColumn() {
        super("spiral-column");
    }

    @Override
    public List<Input> inputs() {
        return List.of(MATERIALS.concrete(), MaterialInputs.STEEL, CORE, COUNT, BAR, WIRE, PITCH, AXIAL);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcSpiral");
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        Steel steel = MATERIALS.steel(sheet, inputs);
        steel.warnOfDiameter(inputs.get(BAR), concrete);
        steel.warnOfDiameter(inputs.get(WIRE));
        Quantity fcd = concrete.fcd();
        Quantity fyd = steel.fyd();
        Quantity core = inputs.get(CORE);
        Quantity pitch = inputs.get(PITCH);
        SpiralInputs.requireRoom(inputs, core);
        Quantity bars =
                Steel.barArea(sheet.step("Al", "A_l", MM2, CLAUSE), inputs.get(COUNT), inputs.get(BAR), "oneBar");
        Quantity widest = sheet.step("pitchMax", "s_max", MM, CLAUSE).is(core.over(5));
        sheet.check("pitch", pitch, widest, CLAUSE);
        Quantity plain =
                sheet.step("NCore", "N_c", KN, CLAUSE).is(circleArea(core).times(fcd));
        Expr sameWeight = pi().times(core).over(pitch).times(circleArea(inputs.get(WIRE)));
        StepDraft step = sheet.step("Af", "A_f", MM2, CLAUSE);
        Quantity notional = pitch.base() <= widest.base()
                ? step.slip("noCap", sameWeight).is(min(sameWeight, bars))
                : step.worded("AfLoose").given(0, pitch, widest);
        Expr total = plain.plus(bars.plus(notional).times(fyd));
        Quantity resistance =
                sheet.step("NRd", "N_Rd", KN, CLAUSE).slip("noCap", total).is(min(total, of(2).times(plain)));
        inputs.find(AXIAL).ifPresent(axial -> sheet.check("axial", axial, resistance, CLAUSE));
        SpiralInputs.offerSketch(sheet, inputs, core);
    }
}
