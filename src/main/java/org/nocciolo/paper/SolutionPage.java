package org.nocciolo.paper;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.marking.Mark;
import org.nocciolo.core.marking.Marker;
import org.nocciolo.core.marking.Marking;
import org.nocciolo.core.numbers.Reading;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Numeral;
import org.nocciolo.core.sheet.Part;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.core.sheet.Step;
import org.nocciolo.exchange.AnswerTemplate;
import org.nocciolo.exchange.SheetName;
import org.nocciolo.views.EditedCase;
import org.nocciolo.views.FormBuilder;
import org.nocciolo.views.SheetViews;
import org.nocciolo.views.WorkbenchLinks;
import org.nocciolo.web.Page;

/** One student's data and results, typed in and marked as they are typed. The address holds them all. */
final class SolutionPage {
    private static final String ANSWER = SheetName.ANSWER_PREFIX;

    private final PaperRequest request;
    private final Wording words;
    private final EditedCase edited;
    private final Map<String, String> answers = new LinkedHashMap<>();
    private final Map<String, Mark> marks = new LinkedHashMap<>();

    /** @param readings the two ways to read an ambiguous answer, each a link that puts it in the field */
    public record Field(
            String id, String name, String typed, String unit, MarkView mark, List<PaperRequest.Tab> readings) {}

    /** The steps under one heading. */
    public record Heading(String titleHtml, List<Field> fields) {}

    /** An answer to a step that these data do not lead to. It stays in the form, in case they change back. */
    public record Stray(String name, String step, String typed) {}

    SolutionPage(PaperRequest request) {
        this.request = request;
        this.words = request.page().words();
        Map<String, String> query = request.page().query();
        query.forEach((name, typed) -> {
            if (name.startsWith(ANSWER) && !typed.isBlank()) {
                answers.put(name.substring(ANSWER.length()), typed);
            }
        });
        query.keySet()
                .removeIf(name -> name.startsWith(ANSWER)
                        || name.equals(WorkbenchLinks.CODE)
                        || name.equals(PaperRequest.TOLERANCE));
        Calculation calculation = request.calculation();
        edited = new EditedCase(calculation, "", calculation.declarations().examples(), query, words.language());
    }

    void render() {
        Page page = request.page();
        Calculation calculation = request.calculation();
        // While the data are wrong the example lends its steps, so that the answers keep their fields.
        Sheet sheet = edited.run()
                .orElseGet(() -> AnswerTemplate.of(calculation).example())
                .sheet();
        Map<String, String> known = new HashMap<>(answers);
        known.keySet().removeIf(id -> sheet.step(id).isEmpty());
        Optional<Marking> marking =
                edited.run().map(run -> Marker.mark(run, known, words.language(), request.tolerance()));
        marking.ifPresent(
                done -> done.marks().forEach(mark -> marks.put(mark.step().id(), mark)));
        if (marking.isEmpty()) {
            page.context().status(HttpStatus.UNPROCESSABLE_CONTENT);
        }
        List<Stray> strays = answers.entrySet().stream()
                .filter(answer -> !known.containsKey(answer.getKey()))
                .map(answer -> new Stray(ANSWER + answer.getKey(), answer.getKey(), answer.getValue()))
                .toList();
        List<List<Object>> layout = sheet.steps().stream()
                .map(step ->
                        List.<Object>of(step.id(), step.symbol(), step.words().key()))
                .toList();
        page.at(language -> address(calculation, language, Map.of()))
                .with("action", page.address("paper/" + calculation.id()))
                .with("form", FormBuilder.build("inputs", edited, words))
                .with(
                        "solution",
                        marking.map(done -> SolutionView.of("", done, words)).orElse(null))
                .with("headings", headings(sheet))
                .with("strays", strays)
                .with(
                        "layout",
                        Objects.hash(layout, strays.stream().map(Stray::step).toList()))
                .with("next", request.address(words.language(), calculation, "", edited.changes(words.language())))
                .with("workbench", WorkbenchLinks.to(edited, words.language()))
                .with("many", request.address("/sheet"));
        request.render("paper/solution", other -> address(other, words.language(), Map.of()));
    }

    private List<Heading> headings(Sheet sheet) {
        List<Heading> headings = new ArrayList<>();
        List<Step> steps = sheet.steps();
        for (int index = 0; index < steps.size(); index++) {
            Part part = steps.get(index).part();
            if (index == 0 || !part.equals(steps.get(index - 1).part())) {
                String title = Markup.escape(SheetViews.useOf(part, words)) + words.titleHtml(Message.of(part.topic()));
                headings.add(new Heading(title, new ArrayList<>()));
            }
            headings.get(headings.size() - 1).fields().add(field(steps.get(index)));
        }
        return headings;
    }

    private Field field(Step step) {
        Mark mark = marks.get(step.id());
        String name = ANSWER + step.id();
        List<PaperRequest.Tab> readings = mark != null && mark.reading() instanceof Reading.Ambiguous both
                ? Stream.of(both.decimal(), both.thousands())
                        .map(option -> new PaperRequest.Tab(
                                option.spelling(),
                                address(request.calculation(), words.language(), Map.of(name, option.spelling())),
                                false))
                        .toList()
                : List.of();
        return new Field(
                "answer-" + step.id(),
                name,
                answers.getOrDefault(step.id(), ""),
                step.unit().symbol(),
                mark == null ? MarkView.unanswered(step, words) : MarkView.of(mark, words),
                readings);
    }

    /** This page with all that was typed. In the other language a number goes as it was read. */
    private String address(Calculation target, Language language, Map<String, String> changes) {
        Map<String, String> query = edited.changes(language);
        query.keySet().removeIf(path -> target.declarations().at(path).isEmpty());
        answers.forEach((id, typed) -> {
            Mark mark = marks.get(id);
            query.put(
                    ANSWER + id,
                    language != words.language() && mark != null && mark.reading() instanceof Reading.Value number
                            ? Numeral.typed(number.value(), language)
                            : typed);
        });
        query.putAll(changes);
        return request.address(language, target, "", query);
    }
}
