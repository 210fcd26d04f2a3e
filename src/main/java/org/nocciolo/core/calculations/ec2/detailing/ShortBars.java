package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.detailing.SaggingSpan.ENVELOPE;
import static org.nocciolo.core.calculations.ec2.detailing.SaggingSpan.LOAD;
import static org.nocciolo.core.calculations.ec2.detailing.SaggingSpan.SPAN;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.flag;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/**
 * The bottom bars that stop short of the supports.
 *
 * @param strength of all the bottom bars
 * @param runningStrength of those that run the whole span
 */
record ShortBars(
        Inputs inputs, Bond bond, SaggingSpan span, Quantity diameter, Quantity strength, Quantity runningStrength) {
    private static final Clause CUT = EN1992.clause("9.2.1.3(3)");
    private static final ChoiceInput RAMP = flag("countAnchorage");
    private static final NumberInput SHORT = number("shortBarLength", "l_prov", M, 0.1, 30);

    static final List<Input> INPUTS = List.of(Bond.GOOD, Bond.COVER, RAMP, SHORT);

    /** Writes where the short bars end, and returns the corners of the diagram of resistance. */
    List<Plot.Point> write(SheetWriter sheet) {
        Quantity load = inputs.get(LOAD);
        Quantity whole = inputs.get(SPAN);
        Quantity anchorage = bond.anchor(
                        sheet, Bond.pulled(inputs, diameter, bond.steel().fyd()))
                .length();
        SheetWriter cut = sheet.about("ec2Cut");
        Quantity needed = cut.step("halfNeeded", "a", M, ENVELOPE)
                .is(sqrt(of(2).times(span.arm())
                        .times(span.pull().minus(runningStrength))
                        .over(load)));
        Expr beyond = needed.plus(span.shift()).plus(anchorage);
        if (inputs.is(RAMP)) {
            // The bars may end where their ramp of resistance just touches the shifted parabola.
            Expr added = strength.minus(runningStrength);
            Quantity touch = cut.step("touch", "u", M, CUT)
                    .is(min(added.times(span.arm()).over(load.times(anchorage)), needed));
            Quantity share = cut.step("touchShare", "k", NONE, CUT)
                    .is(load.times(needed.squared().minus(touch.squared()))
                            .over(of(2).times(span.arm()).times(added)));
            beyond = max(touch.plus(span.shift()).plus(share.times(anchorage)), anchorage);
        }
        Quantity half = cut.step("halfLength", "l_h", M, CUT)
                .worded(inputs.is(RAMP) ? "halfLengthRamp" : "halfLength")
                .slip("cutNoShift", span.shift(), of(0, MM))
                .slip("cutNoAnchorage", needed.plus(span.shift()))
                .is(beyond);
        Quantity start = cut.step("xStart", "x_1", M, CUT).is(max(span.peakAt().minus(half), of(0, M)));
        Quantity end = cut.step("xEnd", "x_2", M, CUT).is(min(span.peakAt().plus(half), whole));
        Quantity length = cut.step("shortLength", "l", M, CUT).is(end.minus(start));
        inputs.find(SHORT).ifPresent(given -> cut.check("shortLength", length, given, CUT));
        if (half.base()
                > Math.min(span.peakAt().base(), whole.base() - span.peakAt().base())) {
            cut.warn("reachesSupport", CUT);
        }
        return corners(half.base(), anchorage.base());
    }

    private List<Plot.Point> corners(double half, double anchorage) {
        double length = inputs.get(SPAN).base();
        double peakAt = span.peakAt().base();
        double added = strength.base() - runningStrength.base();
        return Stream.of(-length, -half, anchorage - half, half - anchorage, half, length)
                .map(offset -> Math.max(0, Math.min(length, peakAt + offset)))
                .map(x -> {
                    double anchored = (half - Math.abs(x - peakAt)) / anchorage;
                    return new Plot.Point(x, runningStrength.base() + added * Math.max(0, Math.min(1, anchored)));
                })
                .toList();
    }
}
