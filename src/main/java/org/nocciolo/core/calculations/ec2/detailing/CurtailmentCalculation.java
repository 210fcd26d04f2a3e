package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.detailing.SaggingSpan.ENVELOPE;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.whole;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Where some of the bottom bars of a uniformly loaded span may stop, and how the rest are anchored at its supports. */
final class CurtailmentCalculation implements Ec2Calculation {
    private static final NumberInput DIAMETER = Bond.DIAMETER.required(16);
    private static final NumberInput COUNT = whole("spanBars", "n", 1, 40).required(6);
    private static final NumberInput RUNNING =
            whole("runningBars", "n_r", 1, 40).required(3);

    @Override
    public String id() {
        return "bar-curtailment";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                Bond.MATERIALS,
                SaggingSpan.INPUTS,
                List.of(DIAMETER, COUNT, RUNNING),
                ShortBars.INPUTS,
                SpanSupports.INPUTS);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        InputBounds.requireAtLeast(inputs.get(COUNT), inputs.get(RUNNING));
        SheetWriter sheet = writer.about("ec2Curtailment");
        Bond bond = new Bond(sheet, inputs);
        Quantity diameter = inputs.get(DIAMETER);
        bond.steel().warnOfDiameter(diameter);
        SaggingSpan span = SaggingSpan.write(sheet, inputs);
        Quantity area = Steel.barArea(sheet.step("As", "A_s", MM2, ENVELOPE), inputs.get(COUNT), diameter, "oneBar");
        Quantity strength = sheet.step("FRd", "F_Rs", KN, ENVELOPE)
                .is(area.times(bond.steel().fyd()));
        sheet.check("pull", span.pull(), strength, ENVELOPE);
        Quantity runningArea =
                Steel.barArea(sheet.step("AsRunning", "A_s,r", MM2, ENVELOPE), inputs.get(RUNNING), diameter, "oneBar");
        Quantity runningStrength = sheet.step("FRunning", "F_Rs,r", KN, ENVELOPE)
                .is(runningArea.times(bond.steel().fyd()));

        boolean someStop = inputs.get(RUNNING).value() < inputs.get(COUNT).value();
        boolean needed = span.pull().base() > runningStrength.base();
        if (someStop && !needed) {
            sheet.warn("noShortBars", ENVELOPE);
        }
        List<Plot.Point> resistance = someStop && needed
                ? new ShortBars(inputs, bond, span, diameter, strength, runningStrength).write(sheet)
                : List.of(
                        new Plot.Point(0, runningStrength.base()),
                        new Plot.Point(inputs.get(SaggingSpan.SPAN).base(), runningStrength.base()));
        sheet.figure("envelope", () -> span.against(resistance));
        new SpanSupports(inputs, bond, span, diameter, runningArea).write(sheet, area);
    }
}
