package org.nocciolo.workbench;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nocciolo.content.errata.Errata;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.Catalogue;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.inputs.RawValue;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Unit;
import org.nocciolo.views.AddressedCase;
import org.nocciolo.views.EditedCase;
import org.nocciolo.views.FormBuilder;
import org.nocciolo.views.SheetViews;
import org.nocciolo.views.WorkbenchLinks;
import org.nocciolo.web.Feature;
import org.nocciolo.web.Page;
import org.nocciolo.web.Routes;

/** A page for every calculation: its whole form and its whole sheet. */
public record WorkbenchFeature(Catalogue catalogue, Errata errata) implements Feature {
    @Override
    public void addTo(Routes routes) {
        routes.get("workbench", new CalculationList(catalogue)::show);
        routes.live("workbench/{id}", this::calculation);
    }

    private void calculation(Page page) {
        EditedCase edited = AddressedCase.read(catalogue, page, name -> false);
        Calculation calculation = edited.calculation();
        Wording words = page.words();
        Message name = Message.of("calculation." + calculation.id());
        if (edited.run().isEmpty()) {
            page.context().status(HttpStatus.UNPROCESSABLE_CONTENT);
        }
        page.at(language -> WorkbenchLinks.to(edited, language))
                .with("action", page.address("workbench/" + calculation.id()))
                .with("code", calculation.code().id())
                .with(
                        "codes",
                        catalogue.underEachCode(calculation.id()).stream()
                                .map(other -> link(other, edited, words))
                                .toList())
                .with("summaryHtml", words.explanationHtml(name))
                .with("reset", WorkbenchLinks.to(calculation, Map.of(), page.language()))
                .with("report", AddressedCase.address("report", edited, page.language()))
                .with("sweep", AddressedCase.address("sweep", edited, page.language()))
                .with("compare", comparison(edited, page.language()).orElse(null))
                .with("form", FormBuilder.build("inputs", edited, words))
                .with(
                        "sheet",
                        edited.run()
                                .map(run -> new SheetViews(run, words, errata).whole())
                                .orElse(null))
                .render("workbench/calculation", words.title(name));
    }

    /** A comparison may start from other classes than the workbench does, so every choice is spelt out. */
    private Optional<String> comparison(EditedCase edited, Language language) {
        Calculation calculation = edited.calculation();
        List<Calculation> comparable = catalogue.comparable(calculation.id());
        if (comparable.size() < 2 || !comparable.contains(calculation)) {
            return Optional.empty();
        }
        Map<String, RawValue> numbers = calculation.declarations().examples();
        numbers.values().removeIf(RawValue.Typed.class::isInstance);
        return Optional.of(AddressedCase.address("compare", edited, edited.changes("", numbers, language), language));
    }

    /** Going to another code keeps those of the reader's changes that it has inputs for, in the same unit. */
    private static CodeLink link(Calculation other, EditedCase edited, Wording words) {
        Map<String, String> changes = edited.changes(words.language());
        changes.keySet()
                .removeIf(path -> other.declarations().at(path).isEmpty()
                        || !unitAt(path, other).equals(unitAt(path, edited.calculation())));
        return CodeLink.to(other, changes, other.equals(edited.calculation()), words);
    }

    private static Optional<Unit> unitAt(String path, Calculation calculation) {
        return calculation
                .declarations()
                .at(path)
                .filter(NumberInput.class::isInstance)
                .map(input -> ((NumberInput) input).unit());
    }
}
