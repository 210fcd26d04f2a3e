package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableDesign;
import org.nocciolo.core.rules.allowable.NormalLimits;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The bars that a rectangle or a T needs for a sagging moment. */
final class AllowableDesignCalculation extends AllowableCalculation {
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(460);
    private static final NumberInput UPPER =
            FIELDS.number("dPrime", "d′", MM, 10, 1000).byDefault(40);
    private static final NumberInput MOMENT =
            NumberInput.of("M", "M", KNM, 0.01, 1e6).required(70);

    AllowableDesignCalculation(Dm1992Code code) {
        super("allowable-design", code);
    }

    @Override
    List<Input> inputsInSi() {
        List<Input> outline = SectionInputs.beamShapes().stream()
                .filter(input -> !(input instanceof ListInput))
                .toList();
        return CommonInputs.joined(materials.both(), outline, List.of(DEPTH, UPPER, MOMENT));
    }

    @Override
    void calculate(SheetWriter sheet, Inputs inputs) {
        Outline outline = SectionInputs.outline(inputs);
        InputBounds.requireLess(inputs.get(DEPTH), outline.height());
        InputBounds.requireLess(inputs.get(UPPER), inputs.get(DEPTH));
        NormalLimits limits = materials.limits(sheet, inputs);
        Quantity moment = inputs.get(MOMENT);
        AllowableDesign design = new AllowableDesign(outline, inputs.get(DEPTH), inputs.get(UPPER), limits);
        AllowableDesign.Balanced balanced = design.balanced(sheet, moment);
        Optional<AllowableDesign.Areas> areas = design.steel(sheet, balanced, moment);
        new DecreeDetailing(sheet, DM1992).leastBars(limits.bars().ribbed(), outline.area(), MM2);
        sheet.about("dm92.design").figure("againstMoment", () -> againstMoment(design, balanced, moment, areas));
    }

    private Plot againstMoment(
            AllowableDesign design,
            AllowableDesign.Balanced balanced,
            Quantity moment,
            Optional<AllowableDesign.Areas> found) {
        double last = Math.max(moment.value(), 1.6 * balanced.moment().value());
        List<Plot.Point> tension = new ArrayList<>(List.of(new Plot.Point(0, 0)));
        List<Plot.Point> compression = new ArrayList<>(tension);
        DoubleStream.concat(
                        IntStream.rangeClosed(1, 24).mapToDouble(i -> last * i / 24),
                        DoubleStream.of(balanced.moment().value()))
                .sorted()
                .forEach(at -> design.steel(SheetWriter.scratch(), balanced, Quantity.constant("M", at, moment.unit()))
                        .ifPresent(areas -> {
                            tension.add(new Plot.Point(at, code.units().stated(areas.tension(), MM2)));
                            compression.add(new Plot.Point(at, code.units().stated(areas.compression(), MM2)));
                        }));
        List<Plot.Series> series = new ArrayList<>(List.of(
                new Plot.Series(Message.of("plot.dm92.tensionBars"), Plot.Style.LINE, tension),
                new Plot.Series(Message.of("plot.dm92.compressionBars"), Plot.Style.DASHED, compression)));
        found.ifPresent(areas -> series.add(Plot.Series.point(
                Message.of("plot.thisCase"), moment.value(), code.units().stated(areas.tension(), MM2))));
        return new Plot(axis("M", KNM), axis("A_s", MM2), series);
    }
}
