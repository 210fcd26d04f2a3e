package org.nocciolo.core.calculations.ec2.regions;

import static org.nocciolo.core.calculations.ec2.regions.RegionInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.shear.ReinforcedShear;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.HaunchSketch;

/** The shear of a beam with stirrups whose chords are not parallel, by EN 1992-1-1 6.2.1(2) and (6). */
final class InclinedChordsCalculation implements Ec2Calculation {
    private static final Clause CHORDS = EN1992.clause("6.2.1(1)");
    private static final Clause STIRRUPS = EN1992.clause("6.2.1(2)");
    private static final Clause STRUTS = EN1992.clause("6.2.1(6)");
    private static final NumberInput SHEAR = CommonInputs.SHEAR.required(300);
    private static final NumberInput MOMENT = CommonInputs.MOMENT.required(-400);
    private static final NumberInput COMPRESSED =
            FIELDS.number("compressedSlope", "i_c", NONE, -0.5, 0.5).required(0.2);
    private static final NumberInput STRETCHED =
            FIELDS.number("stretchedSlope", "i_t", NONE, -0.5, 0.5).byDefault(0);

    @Override
    public String id() {
        return "shear-inclined-chords";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(RegionInputs.ORDINARY.concrete(), MaterialInputs.STEEL),
                List.of(CommonInputs.WEB_WIDTH.required(300), CommonInputs.EFFECTIVE_DEPTH.required(750)),
                List.of(COMPRESSED, STRETCHED, SHEAR, MOMENT),
                StirrupInputs.ALL);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        ReinforcedShear web = RegionInputs.web(writer, inputs, RegionInputs.ORDINARY.steel(writer, inputs));
        SheetWriter sheet = writer.about("inclinedChords");
        Quantity force =
                sheet.step("FChord", "F", KN, CHORDS).is(abs(inputs.get(MOMENT)).over(web.leverArm()));
        Quantity compressed = sheet.step("Vccd", "V_ccd", KN, CHORDS).is(force.times(inputs.get(COMPRESSED)));
        Quantity stretched = sheet.step("Vtd", "V_td", KN, CHORDS).is(force.times(inputs.get(STRETCHED)));
        Expr shear = abs(inputs.get(SHEAR));
        Quantity left = sheet.step("VWeb", "V_Ed,w", KN, STRUTS)
                .slip("chordsWrongWay", shear.plus(compressed).plus(stretched))
                .is(shear.minus(compressed).minus(stretched));
        sheet.step("VRdWhole", "V_Rd,tot", KN, STIRRUPS)
                .is(max(web.resistance().plus(compressed).plus(stretched), of(0, KN)));
        sheet.check("stirrups", left, web.stirrups(), STIRRUPS);
        sheet.check("struts", left, web.struts(), STRUTS);
        if (left.value() < 0) {
            sheet.warn("reversed", STIRRUPS);
        }
        sheet.figure(
                "chords",
                () -> new HaunchSketch(
                        inputs.get(COMPRESSED).value(), inputs.get(STRETCHED).value()));
    }
}
