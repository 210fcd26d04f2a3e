package org.nocciolo.core.calculations.ec2.tendons;

import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.ArrayList;
import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.StrandAnchorage;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The transmission, dispersion and anchorage lengths at the end of a pre-tensioned member. */
final class TransmissionCalculation implements Ec2Calculation {
    private static final String WIRE = "indented-wire";
    private static final ChoiceInput KIND = Ec2Inputs.choice("pretensionedSteel", "seven-wire-strand", WIRE);
    private static final NumberInput DIAMETER =
            Ec2Inputs.number("strandDiameter", "Ø", MM, 3, 18).required(12.5);
    private static final ChoiceInput POOR_BOND = Ec2Inputs.flag("strandPoorBond");
    private static final ChoiceInput SUDDEN = Ec2Inputs.flag("suddenRelease");
    private static final NumberInput INITIAL =
            Ec2Inputs.number("sigmaInitial", "σ_pm0", MPA, 300, 1700).required(1250);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(650);
    private static final NumberInput LASTING =
            Ec2Inputs.number("sigmaAfterLosses", "σ_pm∞", MPA, 100, 1700).example(1050);
    private static final NumberInput DESIGN =
            Ec2Inputs.number("sigmaToAnchor", "σ_pd", MPA, 1, 2000).example(1400);
    private static final NumberInput PLACE =
            Ec2Inputs.number("fromMemberEnd", "l_x", MM, 10, 20_000).example(1800);
    private static final NumberInput TENSION = Ec2Inputs.number("endZoneTension", "σ_ct", MPA, 0, 50);

    @Override
    public String id() {
        return "tendon-transmission";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                ReleaseInputs.MATERIALS.concrete(),
                ReleaseInputs.STRENGTH,
                KIND,
                DIAMETER,
                POOR_BOND,
                SUDDEN,
                INITIAL,
                DEPTH,
                LASTING,
                DESIGN,
                PLACE,
                TENSION);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Concrete concrete = ReleaseInputs.MATERIALS.concrete(writer, inputs);
        Quantity initial = inputs.get(INITIAL);
        StrandAnchorage strand = new StrandAnchorage(
                writer,
                concrete,
                ReleaseInputs.atRelease(writer, inputs, concrete),
                new StrandAnchorage.Strand(
                        inputs.get(KIND).equals(WIRE), inputs.get(DIAMETER), !inputs.is(POOR_BOND), inputs.is(SUDDEN)),
                initial);
        strand.dispersion(inputs.get(DEPTH));
        List<Plot.Point> ultimate = new ArrayList<>();
        inputs.find(PLACE).ifPresent(given -> inputs.requireAllOrNone(PLACE, DESIGN));
        inputs.find(TENSION).ifPresent(given -> inputs.requireAllOrNone(TENSION, DESIGN));
        if (inputs.hasAll(LASTING, DESIGN)) {
            Quantity lasting = inputs.get(LASTING);
            Quantity design = inputs.get(DESIGN);
            InputBounds.requireLess(lasting, initial);
            Quantity length = strand.anchorage(design, lasting);
            check(writer.about("ec2StrandAnchorage"), inputs, concrete, length);
            ultimate.addAll(
                    List.of(new Plot.Point(0, 0), new Plot.Point(strand.upper().value(), lasting.value())));
            if (design.value() > lasting.value()) {
                ultimate.add(new Plot.Point(length.value(), design.value()));
            }
        }
        writer.about("ec2Transmission").figure("buildUp", () -> buildUp(inputs, strand, ultimate));
    }

    private static void check(SheetWriter sheet, Inputs inputs, Concrete concrete, Quantity length) {
        if (inputs.find(TENSION)
                .filter(stress -> stress.value() <= concrete.fctk05().value())
                .isPresent()) {
            sheet.warn("uncracked", EN1992.clause("8.10.2.3(1)"), concrete.fctk05());
        } else {
            inputs.find(PLACE).ifPresent(place -> sheet.check("anchorage", length, place, StrandAnchorage.ANCHORAGE));
        }
    }

    private static Plot buildUp(Inputs inputs, StrandAnchorage strand, List<Plot.Point> ultimate) {
        double initial = inputs.get(INITIAL).value();
        double end = ultimate.stream()
                .mapToDouble(Plot.Point::x)
                .reduce(strand.upper().value(), Math::max);
        List<Plot.Series> series = new ArrayList<>();
        series.add(new Plot.Series(
                Message.of("plot.ec2AtRelease"),
                Plot.Style.DASHED,
                List.of(
                        new Plot.Point(0, 0),
                        new Plot.Point(strand.lower().value(), initial),
                        new Plot.Point(end, initial))));
        if (!ultimate.isEmpty()) {
            series.add(new Plot.Series(Message.of("plot.ec2CanBeAnchored"), Plot.Style.LINE, ultimate));
        }
        inputs.find(PLACE)
                .ifPresent(place -> series.add(Plot.Series.point(
                        Message.of("plot.ec2Case"),
                        place.value(),
                        inputs.get(DESIGN).value())));
        return new Plot(new Plot.Axis("x", MM), new Plot.Axis("σ_p", MPA), series);
    }
}
