package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.choice;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.shear.SteelSlope;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The statics of a uniformly loaded span, and the pull in its bottom bars where the moment is greatest. */
record SaggingSpan(
        Inputs inputs,
        Quantity reaction,
        Quantity peakAt,
        Quantity moment,
        Quantity arm,
        Quantity shift,
        Quantity pull) {
    static final Clause ENVELOPE = EN1992.clause("9.2.1.3(1)");
    static final Clause SHIFT = EN1992.clause("9.2.1.3(2)");
    private static final String BEAM = "beam-with-stirrups";
    private static final ChoiceInput MEMBER = choice("curtailedMember", BEAM, "strip-of-slab");
    static final NumberInput SPAN = number("span", "L", M, 1, 30).required(6);
    static final NumberInput LOAD =
            number("uniformLoad", "q_Ed", KN_PER_M, 0.5, 1000).required(40);
    static final NumberInput LEFT = number("hoggingLeft", "M_A", KNM, 0, 5000).byDefault(0);
    static final NumberInput RIGHT = number("hoggingRight", "M_B", KNM, 0, 5000).byDefault(0);
    private static final NumberInput AXIAL =
            number("pullOnBars", "N_Ed", KN, -5000, 5000).byDefault(0);
    private static final NumberInput DEPTH =
            NumberInput.of("d", "d", MM, 50, 3000).required(500);
    private static final NumberInput COT_THETA = StirrupInputs.COT_THETA.when(MEMBER, BEAM);
    private static final NumberInput ANGLE = StirrupInputs.ANGLE.when(MEMBER, BEAM);

    static final List<Input> INPUTS = List.of(MEMBER, SPAN, LOAD, LEFT, RIGHT, AXIAL, DEPTH, COT_THETA, ANGLE);

    static SaggingSpan write(SheetWriter sheet, Inputs inputs) {
        requireSagging(inputs);
        Quantity load = inputs.get(LOAD);
        Quantity span = inputs.get(SPAN);
        Quantity reaction = sheet.step("VA", "V_A", KN, ENVELOPE)
                .is(load.times(span)
                        .over(2)
                        .plus(inputs.get(LEFT).minus(inputs.get(RIGHT)).over(span)));
        Quantity peakAt = sheet.step("xPeak", "x_M", M, ENVELOPE).is(reaction.over(load));
        Quantity moment = sheet.step("MSpan", "M_max", KNM, ENVELOPE)
                .is(reaction.times(peakAt).over(2).minus(inputs.get(LEFT)));
        Quantity arm = Truss.leverArm(sheet.step("z", "z", MM, SHIFT), inputs.get(DEPTH));
        Quantity shift = shift(sheet, inputs, arm);
        Quantity pull = sheet.step("FMax", "F_s,max", KN, ENVELOPE).is(withAxial(moment.over(arm), inputs));
        return new SaggingSpan(inputs, reaction, peakAt, moment, arm, shift, pull);
    }

    static boolean isSlab(Inputs inputs) {
        return !inputs.get(MEMBER).equals(BEAM);
    }

    static Expr withAxial(Expr force, Inputs inputs) {
        Quantity axial = inputs.get(AXIAL);
        return axial.value() == 0 ? force : max(force.plus(axial), of(0, KN));
    }

    /** The shifted envelope of the pull, against a diagram of resistance with these corners. */
    Plot against(List<Plot.Point> resistance) {
        return new PullEnvelope(
                        inputs.get(SPAN).base(),
                        peakAt.base(),
                        pull.base(),
                        inputs.get(LOAD).base() / (2 * arm.base()),
                        shift.base())
                .against(resistance);
    }

    /** On the inputs alone, so that a student's wrong value handed on cannot be refused. */
    private static void requireSagging(Inputs inputs) {
        double load = inputs.get(LOAD).base();
        double span = inputs.get(SPAN).base();
        double left = inputs.get(LEFT).base();
        double right = inputs.get(RIGHT).base();
        double peakAt = span / 2 + (left - right) / (load * span);
        if (peakAt <= 0 || peakAt >= span || load * peakAt * peakAt / 2 <= left) {
            throw InvalidInputs.at((left > right ? LEFT : RIGHT).path(), "spanNeverSags");
        }
    }

    private static Quantity shift(SheetWriter sheet, Inputs inputs, Quantity arm) {
        if (isSlab(inputs)) {
            return sheet.step("al", "a_l", MM, EN1992.clause("9.3.1.1(4)"))
                    .worded("alSlab")
                    .is(inputs.get(DEPTH));
        }
        Expr slant = new SteelSlope(inputs.get(ANGLE)).slant(inputs.get(COT_THETA));
        return sheet.step("al", "a_l", MM, SHIFT)
                .slip("shiftNotHalved", arm.times(slant))
                .is(arm.times(slant).over(2));
    }
}
