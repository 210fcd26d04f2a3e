package org.nocciolo.figures.prestress;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sketches.SectionSketch;
import org.nocciolo.core.sketches.StagesSketch;
import org.nocciolo.figures.Motifs;
import org.nocciolo.figures.SectionFrame;
import org.nocciolo.figures.Svg;

/** A section and its stress diagrams, all to one scale, with compression to the right. */
final class StagesDrawing {
    private static final double WIDTH = 480;
    private static final double FIRST = 108;
    private static final double TOP = 46;
    private static final double TALLEST = 150;

    private StagesDrawing() {}

    static Svg paint(StagesSketch sketch, Wording words) {
        SectionFrame frame = SectionFrame.within(new SectionSketch(sketch.shape(), List.of()), 48, TOP, 90, TALLEST);
        Svg svg = new Svg(WIDTH, frame.bottom() + 48);
        frame.concrete(svg);
        svg.circle(frame.axis(), frame.y(sketch.tendonDepth()), 3, "highlight");

        DoubleSummaryStatistics range = sketch.stages().stream()
                .flatMapToDouble(stage -> DoubleStream.of(stage.top(), stage.bottom(), 0))
                .summaryStatistics();
        double column = (WIDTH - FIRST) / sketch.stages().size();
        double scale = 0.7 * column / Math.max(range.getMax() - range.getMin(), Double.MIN_NORMAL);
        for (int i = 0; i < sketch.stages().size(); i++) {
            StagesSketch.Stage stage = sketch.stages().get(i);
            double middle = FIRST + column * (i + 0.5);
            double zero = middle - scale * (range.getMax() + range.getMin()) / 2;
            svg.text(middle, 10, words.notation(stage.name()), Svg.Anchor.MIDDLE);
            Motifs.linearStress(svg, zero, TOP, frame.bottom(), scale * stage.top(), scale * stage.bottom());
            svg.line(zero, TOP, zero, frame.bottom(), "axis");
            svg.text(zero + scale * stage.top() / 2, TOP - 11, words.number(stage.top()), Svg.Anchor.MIDDLE);
            svg.text(
                    zero + scale * stage.bottom() / 2,
                    frame.bottom() + 12,
                    words.number(stage.bottom()),
                    Svg.Anchor.MIDDLE);
        }
        svg.text(
                WIDTH,
                frame.bottom() + 38,
                words.text("drawing.prestressSigns", sketch.unit().symbol()),
                Svg.Anchor.END);
        return svg;
    }
}
