package org.nocciolo.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nocciolo.content.errata.Errata;
import org.nocciolo.content.errata.Erratum;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Equation;
import org.nocciolo.core.sheet.Part;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.Remembered;
import org.nocciolo.core.sheet.Step;

/** Turns the parts of one sheet into what templates show. */
public final class SheetViews {
    private static final Remembered<String, String> SYMBOLS = new Remembered<>(Markup::symbols);

    private final Run run;
    private final Wording words;
    private final Errata errata;
    private final String scope;
    private final Predicate<String> onPage;

    /**
     * @param scope keeps anchors apart when a page has several sheets
     * @param onPage whether the page shows a step, so that it can be linked
     */
    public SheetViews(Run run, Wording words, Errata errata, String scope, Predicate<String> onPage) {
        this.run = run;
        this.words = words;
        this.errata = errata;
        this.scope = scope;
        this.onPage = onPage;
    }

    /** For a page that shows the whole of one sheet. */
    public SheetViews(Run run, Wording words, Errata errata) {
        this(run, words, errata, "step", id -> true);
    }

    /** What tells this use of a rule from the others, such as "Section 1 · ", or nothing. */
    public static String useOf(Part part, Wording words) {
        return part.use().isEmpty()
                ? ""
                : Arrays.stream(part.use().split("\\.", 0))
                        .map(use -> words.text("use." + use) + " · ")
                        .collect(Collectors.joining());
    }

    /** A step's title where it stands away from its heading. */
    public static String fullTitleHtml(Step step, Wording words) {
        return Markup.escape(useOf(step.part(), words)) + words.titleHtml(step.words());
    }

    public Run run() {
        return run;
    }

    public StepView step(Step step) {
        Equation.Notations both = Equation.both(step, words.language());
        Equation tex = both.tex();
        Equation plain = both.plain();
        List<StepView.Link> uses = linked(step).stream()
                .map(used -> new StepView.Link(anchor(used.id()), SYMBOLS.of(used.symbol())))
                .toList();
        return new StepView(
                anchor(step.id()),
                step.id(),
                words.titleHtml(step.words()),
                words.explanationHtml(step.words()),
                StepView.Formula.of(step, tex, plain),
                repeats(tex) ? null : new StepView.Formula("= " + tex.substituted(), "= " + plain.substituted()),
                words.amount(step.value(), step.unit()),
                step.value(),
                step.clause().cite(words.language()),
                step.clause().confirmed(),
                uses,
                printed(step).orElse(null),
                NationalViews.noteFor(step.clause(), words).orElse(null),
                words);
    }

    /** Its layout must take in whatever else {@link #step} shows; {@code StepRunTest} holds that. */
    StepRun.Numbers numbers(Step step) {
        Equation tex = Equation.tex(step, words.language());
        boolean repeats = repeats(tex);
        int layout = Objects.hash(
                step.id(),
                step.words().arguments().isEmpty() ? step.words().key() : words.html(step.words()),
                StepView.Formula.texLead(step, tex),
                repeats,
                step.clause().cite(words.language()),
                printed(step));
        for (Quantity used : linked(step)) {
            layout = 31 * (31 * layout + used.id().hashCode()) + used.symbol().hashCode();
        }
        return new StepRun.Numbers(
                step.value(),
                repeats ? null : "= " + tex.substituted(),
                words.amount(step.value(), step.unit()),
                layout);
    }

    private static boolean repeats(Equation tex) {
        return tex.substituted().equals(tex.result()) || tex.substituted().equals(tex.formula());
    }

    private List<Quantity> linked(Step step) {
        List<Quantity> linked = new ArrayList<>(step.derivation().uses());
        linked.removeIf(used -> used.origin() != Quantity.Origin.STEP || !onPage.test(used.id()));
        return linked;
    }

    public Optional<StepView.Printed> printed(Step step) {
        return errata.printedFor(run, step)
                .map(printed -> new StepView.Printed(
                        words.amount(Quantity.constant("", printed.value(), step.unit())),
                        printed.erratum().map(Erratum::id).orElse(null),
                        printed.erratum()
                                .map(erratum -> words.htmlOf(erratum.title()))
                                .orElse(""),
                        printed.erratum()
                                .map(erratum -> words.htmlOf(erratum.reason()))
                                .orElse("")));
    }

    private String anchor(String id) {
        return scope + "-" + id;
    }

    public CheckView check(Check check) {
        return new CheckView(
                anchor("check-" + check.id()),
                title(check),
                side(check.demand(), true),
                side(check.resistance(), false),
                utilisation(check),
                (int) Math.round(100 * Math.min(1, check.utilisation())),
                check.passed(),
                check.clause().cite(words.language()));
    }

    private String title(Check check) {
        return Markup.escape(useOf(check.part(), words)) + words.titleHtml(check.words());
    }

    private String side(Quantity quantity, boolean demand) {
        if (demand && quantity.value() < 0) {
            return "|" + SYMBOLS.of(quantity.symbol()) + "| = " + words.amount(-quantity.value(), quantity.unit());
        }
        return SYMBOLS.of(quantity.symbol()) + " = " + words.amount(quantity.value(), quantity.unit());
    }

    /** A failure is rounded up, so that it never reads as 100%. */
    private String utilisation(Check check) {
        if (Double.isInfinite(check.utilisation())) {
            return words.text("check.noResistance");
        }
        double percent = 100 * check.utilisation();
        return words.number(check.passed() ? Math.rint(percent) : Math.max(101, Math.rint(percent))) + "%";
    }

    /** Names the governing check; a sheet without checks has no summary. */
    public Optional<CheckView.Summary> summary() {
        return run.sheet().governing().map(governing -> {
            long failed = run.sheet().checks().stream()
                    .filter(check -> !check.passed())
                    .count();
            String outcome = failed == 0
                    ? words.html("check.allPass")
                    : words.html("check.someFail", failed, run.sheet().checks().size());
            return new CheckView.Summary(
                    failed == 0,
                    "<strong>" + outcome + "</strong> " + words.html("check.governing") + " " + title(governing) + " ("
                            + utilisation(governing) + ").");
        });
    }

    public List<CheckView> checks() {
        return run.sheet().checks().stream().map(this::check).toList();
    }

    /** As HTML. */
    public List<String> warnings() {
        return run.sheet().warnings().stream()
                .map(warning -> Markup.escape(useOf(warning.part(), words)) + words.html(warning.words()) + " <cite>"
                        + Markup.escape(warning.clause().cite(words.language())) + "</cite>")
                .toList();
    }

    public Optional<FigureView> figure(String id) {
        return run.sheet().exhibit(id).map(exhibit -> FigureView.of(exhibit, run.sheet(), scope, words));
    }

    /** Every step under its heading. A figure follows the last steps of the part that offered it. */
    public SheetView whole() {
        List<List<Step>> runs = new ArrayList<>();
        for (Step step : run.sheet().steps()) {
            if (runs.isEmpty() || !runs.get(runs.size() - 1).get(0).part().equals(step.part())) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(step);
        }
        List<Part> parts = runs.stream().map(steps -> steps.get(0).part()).toList();
        List<SheetView.Section> sections = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {

            String heading =
                    useOf(parts.get(i), words) + words.text(parts.get(i).topic());
            sections.add(new SheetView.Section(
                    anchor("part-" + runs.get(i).get(0).id()),
                    heading,
                    runs.get(i).stream().map(this::step).toList(),
                    figuresAfter(i, parts)));
        }
        List<FigureView> others = figuresAfter(-1, parts);
        if (!others.isEmpty()) {
            sections.add(
                    new SheetView.Section(anchor("part-figures"), words.text("report.figures"), List.of(), others));
        }
        return new SheetView(summary().orElse(null), checks(), warnings(), sections);
    }

    /** @param index among the parts, or -1 for the figures of parts that have no steps */
    private List<FigureView> figuresAfter(int index, List<Part> parts) {
        return run.sheet().exhibits().stream()
                .filter(exhibit -> parts.lastIndexOf(exhibit.part()) == index)
                .map(exhibit -> FigureView.of(exhibit, run.sheet(), scope, words))
                .toList();
    }
}
