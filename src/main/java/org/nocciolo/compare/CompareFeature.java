package org.nocciolo.compare;

import io.javalin.http.HttpStatus;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.nocciolo.content.errata.Errata;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.Catalogue;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.views.FormBuilder;
import org.nocciolo.views.FormView;
import org.nocciolo.views.WorkbenchLinks;
import org.nocciolo.web.Addresses;
import org.nocciolo.web.Feature;
import org.nocciolo.web.Page;
import org.nocciolo.web.Refusal;
import org.nocciolo.web.Routes;

/** Any calculation that several codes offer, under all of them at once. */
public record CompareFeature(Catalogue catalogue, Errata errata) implements Feature {
    /** A calculation, or the code that its inputs are given in. */
    public record Link(String text, String address, boolean current) {}

    /** The inputs that only one code asks for. */
    public record OwnForm(String name, boolean needed, FormView form) {}

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "compare",
                page -> page.with(
                                "calculations",
                                catalogue.ids().stream()
                                        .filter(id -> catalogue.comparable(id).size() > 1)
                                        .map(id -> new Link(
                                                page.words().title(Message.of("calculation." + id)),
                                                page.address("compare/" + id),
                                                false))
                                        .toList())
                        .render("compare/list", page.words().text("nav.compare")));
        routes.live("compare/{id}", this::compare);
    }

    private void compare(Page page) {
        String id = page.context().pathParam("id");
        Map<String, String> query = page.query();
        String code = query.remove(WorkbenchLinks.CODE);
        List<Calculation> offered = catalogue.comparable(id);
        List<Calculation> calculations = offered.stream()
                .sorted(Comparator.comparing(each -> !each.code().id().equals(code)))
                .toList();
        if (calculations.size() < 2
                || (code != null && !calculations.get(0).code().id().equals(code))) {
            throw Refusal.notFound();
        }
        Wording words = page.words();
        ComparedCases cases = new ComparedCases(calculations, query, page.language());
        ComparedCases.Column leading = cases.columns().get(0);
        if (!cases.isComplete()) {
            page.context().status(HttpStatus.UNPROCESSABLE_CONTENT);
        }
        page.at(language -> Addresses.of(language, "compare/" + id, cases.changes(language)))
                .with("action", page.address("compare/" + id))
                .with("code", leading.code())
                .with(
                        "codes",
                        offered.stream()
                                .map(each -> each.code().id())
                                .map(each -> new Link(
                                        words.text("code." + each),
                                        Addresses.of(
                                                page.language(), "compare/" + id, Map.of(WorkbenchLinks.CODE, each)),
                                        each.equals(leading.code())))
                                .toList())
                .with("form", FormBuilder.build("inputs", leading.edited(), words))
                .with("mix", cases.hasActions() ? FormBuilder.build("inputs-mix", cases.mix(), words) : null)
                .with(
                        "ownForms",
                        cases.columns().stream()
                                .filter(column -> !column.own().isEmpty())
                                .map(column -> ownForm(column, words))
                                .toList())
                .with("comparison", cases.isComplete() ? new ComparisonBuilder(cases, words, errata).build() : null)
                .render(
                        "compare/calculation",
                        words.text("compare.title", words.title(Message.of("calculation." + id))));
    }

    private static OwnForm ownForm(ComparedCases.Column column, Wording words) {
        return new OwnForm(
                words.text("code." + column.code()),
                column.needsMore(),
                FormBuilder.build(
                        "inputs-" + column.code(),
                        column.edited(),
                        words,
                        input -> column.own().contains(input.path()),
                        input -> true));
    }
}
