package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atLeast;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.choice;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.flag;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.named;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.whole;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.detailing.BarAnchorage;
import org.nocciolo.core.rules.detailing.BarConfinement;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.shear.SteelSlope;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Where some of the bottom bars of a uniformly loaded span may stop, and how the rest are anchored at its supports. */
final class CurtailmentCalculation implements Ec2Calculation {
    private static final Clause ENVELOPE = EN1992.clause("9.2.1.3(1)");
    private static final Clause SHIFT = EN1992.clause("9.2.1.3(2)");
    private static final Clause CUT = EN1992.clause("9.2.1.3(3)");
    private static final String BEAM = "beam-with-stirrups";
    private static final ChoiceInput MEMBER = choice("curtailedMember", BEAM, "strip-of-slab");
    private static final NumberInput SPAN = number("span", "L", M, 1, 30).required(6);
    private static final NumberInput LOAD =
            number("uniformLoad", "q_Ed", KN_PER_M, 0.5, 1000).required(40);
    private static final NumberInput LEFT =
            number("hoggingLeft", "M_A", KNM, 0, 5000).byDefault(0);
    private static final NumberInput RIGHT =
            number("hoggingRight", "M_B", KNM, 0, 5000).byDefault(0);
    private static final NumberInput AXIAL =
            number("pullOnBars", "N_Ed", KN, -5000, 5000).byDefault(0);
    private static final NumberInput DEPTH =
            NumberInput.of("d", "d", MM, 50, 3000).required(500);
    private static final NumberInput COT_THETA = StirrupInputs.COT_THETA.when(MEMBER, BEAM);
    private static final NumberInput ANGLE = StirrupInputs.ANGLE.when(MEMBER, BEAM);
    private static final NumberInput DIAMETER = Bond.DIAMETER.required(16);
    private static final NumberInput COUNT = whole("spanBars", "n", 1, 40).required(6);
    private static final NumberInput RUNNING =
            whole("runningBars", "n_r", 1, 40).required(3);
    private static final ChoiceInput RAMP = flag("countAnchorage");
    private static final NumberInput SHORT = number("shortBarLength", "l_prov", M, 0.1, 30);
    private static final ChoiceInput HOOKED = flag("hookedAtSupports");
    private static final NumberInput AT_END =
            number("endEmbedment", "l_b,prov", MM, 10, 5000).example(250);
    private static final NumberInput AT_INNER = number("innerEmbedment", "l_i,prov", MM, 10, 5000);

    @Override
    public String id() {
        return "bar-curtailment";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                Bond.MATERIALS,
                List.of(MEMBER, SPAN, LOAD, LEFT, RIGHT, AXIAL, DEPTH, COT_THETA, ANGLE, DIAMETER, COUNT, RUNNING),
                List.of(Bond.GOOD, Bond.COVER, RAMP, SHORT, HOOKED, Bond.PRESSURE, AT_END, AT_INNER));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        InputBounds.requireAtLeast(inputs.get(COUNT), inputs.get(RUNNING));
        new Span(writer.about("ec2Curtailment"), inputs).write();
    }

    /** One run, whose constructor writes the statics and the steel. */
    private static final class Span {
        private final SheetWriter sheet;
        private final Inputs inputs;
        private final Bond bond;
        private final Quantity reaction;
        private final Quantity peakAt;
        private final Quantity moment;
        private final Quantity arm;
        private final Quantity shift;
        private final Quantity pull;
        private final Quantity area;
        private final Quantity runningArea;
        private final Quantity strength;
        private final Quantity runningStrength;

        Span(SheetWriter sheet, Inputs inputs) {
            this.sheet = sheet;
            this.inputs = inputs;
            bond = new Bond(sheet, inputs);
            bond.steel().warnOfDiameter(inputs.get(DIAMETER));
            requireSagging(inputs);
            Quantity load = inputs.get(LOAD);
            Quantity span = inputs.get(SPAN);
            reaction = sheet.step("VA", "V_A", KN, ENVELOPE)
                    .is(load.times(span)
                            .over(2)
                            .plus(inputs.get(LEFT).minus(inputs.get(RIGHT)).over(span)));
            peakAt = sheet.step("xPeak", "x_M", M, ENVELOPE).is(reaction.over(load));
            moment = sheet.step("MSpan", "M_max", KNM, ENVELOPE)
                    .is(reaction.times(peakAt).over(2).minus(inputs.get(LEFT)));
            arm = Truss.leverArm(sheet.step("z", "z", MM, SHIFT), inputs.get(DEPTH));
            shift = shift(sheet, inputs, arm);
            pull = sheet.step("FMax", "F_s,max", KN, ENVELOPE).is(withAxial(moment.over(arm), inputs));
            area = Steel.barArea(
                    sheet.step("As", "A_s", MM2, ENVELOPE), inputs.get(COUNT), inputs.get(DIAMETER), "oneBar");
            strength = sheet.step("FRd", "F_Rs", KN, ENVELOPE)
                    .is(area.times(bond.steel().fyd()));
            sheet.check("pull", pull, strength, ENVELOPE);
            runningArea = Steel.barArea(
                    sheet.step("AsRunning", "A_s,r", MM2, ENVELOPE),
                    inputs.get(RUNNING),
                    inputs.get(DIAMETER),
                    "oneBar");
            runningStrength = sheet.step("FRunning", "F_Rs,r", KN, ENVELOPE)
                    .is(runningArea.times(bond.steel().fyd()));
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
            if (!inputs.get(MEMBER).equals(BEAM)) {
                return sheet.step("al", "a_l", MM, EN1992.clause("9.3.1.1(4)"))
                        .worded("alSlab")
                        .is(inputs.get(DEPTH));
            }
            Expr slant = new SteelSlope(inputs.get(ANGLE)).slant(inputs.get(COT_THETA));
            return sheet.step("al", "a_l", MM, SHIFT)
                    .slip("shiftNotHalved", arm.times(slant))
                    .is(arm.times(slant).over(2));
        }

        private static Expr withAxial(Expr force, Inputs inputs) {
            Quantity axial = inputs.get(AXIAL);
            return axial.value() == 0 ? force : max(force.plus(axial), of(0, KN));
        }

        void write() {
            List<Plot.Point> resistance = List.of(
                    new Plot.Point(0, runningStrength.base()),
                    new Plot.Point(inputs.get(SPAN).base(), runningStrength.base()));
            if (inputs.get(RUNNING).value() < inputs.get(COUNT).value()) {
                if (pull.base() > runningStrength.base()) {
                    resistance = cut();
                } else {
                    sheet.warn("noShortBars", ENVELOPE);
                }
            }
            List<Plot.Point> corners = resistance;
            sheet.figure(
                    "envelope",
                    () -> new PullEnvelope(
                                    inputs.get(SPAN).base(),
                                    peakAt.base(),
                                    pull.base(),
                                    inputs.get(LOAD).base() / (2 * arm.base()),
                                    shift.base())
                            .against(corners));
            SheetWriter supports = sheet.about("ec2Supports");
            atLeast(
                    supports,
                    "AsSupportMin",
                    "A_s,r,min",
                    runningArea,
                    named(AnnexValue.STEEL_TO_END_SUPPORT).times(area),
                    AnnexValue.STEEL_TO_END_SUPPORT.clause());
            boolean hogsLeft = inputs.get(LEFT).value() > 0;
            boolean hogsRight = inputs.get(RIGHT).value() > 0;
            if (!hogsLeft || !hogsRight) {
                anchorAtEnd(
                        supports,
                        hogsLeft ? inputs.get(LOAD).times(inputs.get(SPAN)).minus(reaction) : reaction);
            }
            if (hogsLeft || hogsRight) {
                anchorAtInner(supports);
            }
            if (hogsLeft) {
                topReach(supports, "topReachA", "l_top,A", peakAt);
            }
            if (hogsRight) {
                topReach(supports, "topReachB", "l_top,B", inputs.get(SPAN).minus(peakAt));
            }
        }

        /** Writes where the short bars end, and returns the corners of the diagram of resistance. */
        private List<Plot.Point> cut() {
            Quantity load = inputs.get(LOAD);
            Quantity span = inputs.get(SPAN);
            Quantity anchorage = bond.anchor(
                            sheet,
                            Bond.pulled(
                                    inputs, inputs.get(DIAMETER), bond.steel().fyd()))
                    .length();
            SheetWriter cut = sheet.about("ec2Cut");
            Quantity needed = cut.step("halfNeeded", "a", M, ENVELOPE)
                    .is(sqrt(of(2).times(arm).times(pull.minus(runningStrength)).over(load)));
            Expr beyond = needed.plus(shift).plus(anchorage);
            if (inputs.is(RAMP)) {
                // The bars may end where their ramp of resistance just touches the shifted parabola.
                Expr added = strength.minus(runningStrength);
                Quantity touch =
                        cut.step("touch", "u", M, CUT).is(min(added.times(arm).over(load.times(anchorage)), needed));
                Quantity share = cut.step("touchShare", "k", NONE, CUT)
                        .is(load.times(needed.squared().minus(touch.squared()))
                                .over(of(2).times(arm).times(added)));
                beyond = max(touch.plus(shift).plus(share.times(anchorage)), anchorage);
            }
            Quantity half = cut.step("halfLength", "l_h", M, CUT)
                    .worded(inputs.is(RAMP) ? "halfLengthRamp" : "halfLength")
                    .slip("cutNoShift", shift, of(0, MM))
                    .slip("cutNoAnchorage", needed.plus(shift))
                    .is(beyond);
            Quantity start = cut.step("xStart", "x_1", M, CUT).is(max(peakAt.minus(half), of(0, M)));
            Quantity end = cut.step("xEnd", "x_2", M, CUT).is(min(peakAt.plus(half), span));
            Quantity length = cut.step("shortLength", "l", M, CUT).is(end.minus(start));
            inputs.find(SHORT).ifPresent(given -> cut.check("shortLength", length, given, CUT));
            if (half.base() > Math.min(peakAt.base(), span.base() - peakAt.base())) {
                cut.warn("reachesSupport", CUT);
            }
            return corners(half.base(), anchorage.base());
        }

        private List<Plot.Point> corners(double half, double anchorage) {
            double span = inputs.get(SPAN).base();
            double added = strength.base() - runningStrength.base();
            return Stream.of(-span, -half, anchorage - half, half - anchorage, half, span)
                    .map(offset -> Math.max(0, Math.min(span, peakAt.base() + offset)))
                    .map(x -> new Plot.Point(
                            x,
                            runningStrength.base()
                                    + added
                                            * Math.max(
                                                    0, Math.min(1, (half - Math.abs(x - peakAt.base())) / anchorage))))
                    .toList();
        }

        private void anchorAtEnd(SheetWriter supports, Expr shear) {
            if (!inputs.get(MEMBER).equals(BEAM)) {
                atLeast(
                        supports,
                        "AsSlabMin",
                        "A_s,r,slab",
                        runningArea,
                        of(0.5).times(pull).over(bond.steel().fyd()),
                        EN1992.clause("9.3.1.2(1)"));
            }
            SheetWriter end = supports.prefixed("endSupport");
            Clause clause = EN1992.clause("9.2.1.4(2)");
            Quantity given = end.step("VEd", "V_Ed", KN, clause).is(shear);
            Quantity force = end.step("FEd", "F_Ed", KN, clause)
                    .slip("endPullAsShear", withAxial(given, inputs))
                    .is(withAxial(given.times(shift).over(arm), inputs));
            BarAnchorage.Bar bar = new BarAnchorage.Bar(
                    inputs.get(DIAMETER),
                    bond.stress(end, force, runningArea),
                    inputs.get(Bond.COVER),
                    inputs.is(Bond.GOOD),
                    false,
                    inputs.is(HOOKED));
            Quantity length = bond.anchor(
                            end, bar, new BarConfinement(Optional.empty(), false, inputs.find(Bond.PRESSURE)))
                    .length();
            inputs.find(AT_END)
                    .ifPresent(available -> end.check("embedment", length, available, EN1992.clause("9.2.1.4(3)")));
        }

        private void anchorAtInner(SheetWriter supports) {
            Clause clause = EN1992.clause("9.2.1.5(2)");
            Quantity diameter = inputs.get(DIAMETER);
            Expr least = of(10).times(diameter);
            if (inputs.is(HOOKED)) {
                Quantity mandrel = bond.sizes(supports).checkMandrel(diameter, Optional.empty(), Optional.empty());
                least = diameter.value() >= 16 ? mandrel : of(2).times(mandrel);
            }
            Quantity length =
                    supports.step("innerEmbedmentMin", "l_i,min", MM, clause).is(least);
            inputs.find(AT_INNER)
                    .ifPresent(available -> supports.check("innerEmbedmentMin", length, available, clause));
        }

        private void topReach(SheetWriter supports, String id, String symbol, Expr toPeak) {
            Expr toZero = toPeak.minus(sqrt(of(2).times(moment).over(inputs.get(LOAD))));
            supports.step(id, symbol, M, SHIFT)
                    .worded("topReach")
                    .slip("cutNoShift", toZero)
                    .is(toZero.plus(shift));
        }
    }
}
