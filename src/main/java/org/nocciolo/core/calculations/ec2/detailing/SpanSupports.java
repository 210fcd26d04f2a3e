package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.detailing.SaggingSpan.LEFT;
import static org.nocciolo.core.calculations.ec2.detailing.SaggingSpan.LOAD;
import static org.nocciolo.core.calculations.ec2.detailing.SaggingSpan.RIGHT;
import static org.nocciolo.core.calculations.ec2.detailing.SaggingSpan.SHIFT;
import static org.nocciolo.core.calculations.ec2.detailing.SaggingSpan.SPAN;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.atLeast;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.flag;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.named;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.detailing.BarAnchorage;
import org.nocciolo.core.rules.detailing.BarConfinement;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** How the bottom bars that run the whole span are anchored at its supports, and how far the top bars reach. */
record SpanSupports(Inputs inputs, Bond bond, SaggingSpan span, Quantity diameter, Quantity runningArea) {
    private static final ChoiceInput HOOKED = flag("hookedAtSupports");
    private static final NumberInput AT_END =
            number("endEmbedment", "l_b,prov", MM, 10, 5000).example(250);
    private static final NumberInput AT_INNER = number("innerEmbedment", "l_i,prov", MM, 10, 5000);

    static final List<Input> INPUTS = List.of(HOOKED, Bond.PRESSURE, AT_END, AT_INNER);

    /** @param area of all the bottom bars of the span */
    void write(SheetWriter writer, Quantity area) {
        SheetWriter supports = writer.about("ec2Supports");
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
                    hogsLeft ? inputs.get(LOAD).times(inputs.get(SPAN)).minus(span.reaction()) : span.reaction());
        }
        if (hogsLeft || hogsRight) {
            anchorAtInner(supports);
        }
        if (hogsLeft) {
            topReach(supports, "topReachA", "l_top,A", span.peakAt());
        }
        if (hogsRight) {
            topReach(supports, "topReachB", "l_top,B", inputs.get(SPAN).minus(span.peakAt()));
        }
    }

    private void anchorAtEnd(SheetWriter supports, Expr shear) {
        if (SaggingSpan.isSlab(inputs)) {
            atLeast(
                    supports,
                    "AsSlabMin",
                    "A_s,r,slab",
                    runningArea,
                    of(0.5).times(span.pull()).over(bond.steel().fyd()),
                    EN1992.clause("9.3.1.2(1)"));
        }
        SheetWriter end = supports.prefixed("endSupport");
        Clause clause = EN1992.clause("9.2.1.4(2)");
        Quantity given = end.step("VEd", "V_Ed", KN, clause).is(shear);
        Quantity force = end.step("FEd", "F_Ed", KN, clause)
                .slip("endPullAsShear", SaggingSpan.withAxial(given, inputs))
                .is(SaggingSpan.withAxial(given.times(span.shift()).over(span.arm()), inputs));
        BarAnchorage.Bar bar = new BarAnchorage.Bar(
                diameter,
                bond.stress(end, force, runningArea),
                inputs.get(Bond.COVER),
                inputs.is(Bond.GOOD),
                false,
                inputs.is(HOOKED));
        Quantity length = bond.anchor(end, bar, new BarConfinement(Optional.empty(), false, inputs.find(Bond.PRESSURE)))
                .length();
        inputs.find(AT_END)
                .ifPresent(available -> end.check("embedment", length, available, EN1992.clause("9.2.1.4(3)")));
    }

    private void anchorAtInner(SheetWriter supports) {
        Clause clause = EN1992.clause("9.2.1.5(2)");
        Expr least = of(10).times(diameter);
        if (inputs.is(HOOKED)) {
            Quantity mandrel = bond.sizes(supports).checkMandrel(diameter, Optional.empty(), Optional.empty());
            least = diameter.value() >= 16 ? mandrel : of(2).times(mandrel);
        }
        Quantity length =
                supports.step("innerEmbedmentMin", "l_i,min", MM, clause).is(least);
        inputs.find(AT_INNER).ifPresent(available -> supports.check("innerEmbedmentMin", length, available, clause));
    }

    private void topReach(SheetWriter supports, String id, String symbol, Expr toPeak) {
        Expr toZero = toPeak.minus(sqrt(of(2).times(span.moment()).over(inputs.get(LOAD))));
        supports.step(id, symbol, M, SHIFT)
                .worded("topReach")
                .slip("cutNoShift", toZero)
                .is(toZero.plus(span.shift()));
    }
}
