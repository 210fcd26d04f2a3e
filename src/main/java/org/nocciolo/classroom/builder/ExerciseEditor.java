package org.nocciolo.classroom.builder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.nocciolo.accounts.Account;
import org.nocciolo.classroom.assignments.MarkingScheme;
import org.nocciolo.classroom.assignments.OwnExercise;
import org.nocciolo.classroom.work.School;
import org.nocciolo.content.cases.CaseReader;
import org.nocciolo.content.exercises.Exercise;
import org.nocciolo.content.files.ContentError;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Step;
import org.nocciolo.views.EditedCase;
import org.nocciolo.views.FormBuilder;
import org.nocciolo.views.SheetViews;
import org.nocciolo.web.Entries;
import org.nocciolo.web.Page;

/** The builder's form for one calculation: shown, previewed and saved. */
record ExerciseEditor(School school, Page page, Calculation calculation) {
    private static final String BASE = "in.";
    private static final Pattern NUMERIC_FIELD =
            Pattern.compile("(in|from|to|step|list|weight)\\..*|tolerance|followThrough");

    void start() {
        show(page.entries(Map.of("draft", UUID.randomUUID().toString())));
    }

    void reopen(OwnExercise own) {
        show(page.entries(retyped(own, page.language())));
    }

    /** Numbers were typed with one language's decimal mark, which the other could take for thousands. */
    private static Map<String, String> retyped(OwnExercise own, Language language) {
        Map<String, String> fields = new LinkedHashMap<>(own.fields());
        Pattern decimal =
                Pattern.compile("(?<![\\p{L}\\d.,])(\\d+)[" + own.language().decimalMark() + "](?=\\d)");
        fields.replaceAll((name, typed) -> NUMERIC_FIELD.matcher(name).matches()
                ? decimal.matcher(typed).replaceAll("$1" + language.decimalMark())
                : typed);
        return fields;
    }

    void submit(Account account, UUID id) {
        Entries entries = page.entries();
        Optional<Run> base = startingCase(entries).run();
        if (base.isEmpty()) {
            entries.refuse("base", "form.mendFirst");
        }
        Optional<OwnExercise> built = base.filter(
                        run -> Set.of("preview", "save").contains(entries.typed("action")))
                .flatMap(run -> new ExerciseForm(run, MarkingScheme.USUAL.suggest(entries, stepIds(run)), page.words())
                        .read(id));
        if (built.isPresent()) {
            tryOut(built.get(), base.orElseThrow(), entries);
            if (entries.ok() && entries.typed("action").equals("save")) {
                school.ownExercises().save(account.id(), built.get());
                page.saved("teach/exercises");
                return;
            }
        }
        show(entries);
    }

    private void tryOut(OwnExercise built, Run base, Entries entries) {
        try {
            Exercise exercise = built.definition()
                    .read(new CaseReader(
                            school.library().catalogue(), school.library().texts()));
            List<VaryingInputs.Offered> varying = new VaryingInputs(base, entries, page.words())
                    .offered().stream().filter(VaryingInputs.Offered::varies).toList();
            page.with("preview", VariantsPreview.of(exercise, varying, page.words()));
        } catch (ContentError noVariant) {
            entries.refuse("vary", "builder.noVariant");
        }
    }

    private void show(Entries entries) {
        Wording words = page.words();
        EditedCase edited = startingCase(entries);
        MarkingScheme.USUAL.suggest(
                entries, edited.run().map(ExerciseEditor::stepIds).orElse(List.of()));
        edited.run()
                .ifPresent(run -> page.with("inputs", new VaryingInputs(run, entries, words).offered())
                        .with(
                                "steps",
                                run.sheet().steps().stream()
                                        .map(step -> new BuilderPages.Askable(
                                                step.id(),
                                                SheetViews.fullTitleHtml(step, words),
                                                Markup.symbols(step.symbol()),
                                                words.amount(step.value(), step.unit())))
                                        .toList()));
        // While the starting case has a problem its inputs and steps are unknown, so what was typed about them is
        // carried unseen.
        Map<String, String> carried = new LinkedHashMap<>(edited.run().isPresent() ? Map.of() : entries.all());
        carried.keySet().removeIf(name -> !name.matches("(from|to|step|list|follows|pick|ask|weight)\\..*"));
        page.showing(entries)
                .with("carried", carried)
                .with("form", FormBuilder.build("inputs", edited, words))
                .with("code", words.text("code." + calculation.code().id()))
                .render("classroom/teach/builder", words.title(Message.of("calculation." + calculation.id())));
    }

    private EditedCase startingCase(Entries entries) {
        return new EditedCase(calculation, BASE, calculation.declarations().examples(), entries.all(), page.language());
    }

    private static List<String> stepIds(Run run) {
        return run.sheet().steps().stream().map(Step::id).toList();
    }
}
