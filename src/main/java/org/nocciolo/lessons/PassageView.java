package org.nocciolo.lessons;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.views.CheckView;
import org.nocciolo.views.FigureView;
import org.nocciolo.views.FormView;
import org.nocciolo.views.StepView;

/** A stretch of a lesson as the page shows it, with the panels that stay beside it. */
public record PassageView(List<Panel> panels, List<BlockView> blocks) {
    /** All that a live update needs of the blocks. */
    public String regionsHtml(Wording words) {
        return blocks.stream().map(block -> block.regionHtml(words)).collect(Collectors.joining());
    }

    /**
     * The inputs of one example, with its main figure and its outcome.
     *
     * @param stale whether there is nothing to show until the inputs are mended
     */
    public record Panel(
            String id,
            String titleHtml,
            FormView form,
            boolean stale,
            @Nullable FigureView figure,
            CheckView.@Nullable Summary summary,
            List<String> warnings,
            List<Link> links,
            String workbench,
            String sweep,
            String report) {}

    public record Link(String text, String address) {}

    /**
     * @param kind the name of the template fragment that shows it
     * @param example whose sheet it shows, if any
     * @param content what that fragment takes; null while the inputs have problems
     */
    public record BlockView(
            String id,
            String kind,
            String example,
            @Nullable Object content) {
        /** The part of it that follows the inputs. */
        public String regionHtml(Wording words) {
            return new RegionMarkup(this, words).write();
        }
    }

    public record Checks(CheckView.@Nullable Summary summary, List<CheckView> checks) {}

    /** A figure, which some inputs do not have. */
    public record Picture(@Nullable FigureView figure) {}

    public record Comparison(List<String> headingsHtml, List<Row> rows) {}

    public record Row(String titleHtml, String symbolHtml, List<Cell> cells) {}

    public record Cell(String value, StepView.@Nullable Printed printed) {}
}
