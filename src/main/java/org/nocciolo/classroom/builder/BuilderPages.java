package org.nocciolo.classroom.builder;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.nocciolo.accounts.Account;
import org.nocciolo.accounts.Gate;
import org.nocciolo.classroom.assignments.OwnExercise;
import org.nocciolo.classroom.work.School;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.views.FormView;
import org.nocciolo.web.Page;
import org.nocciolo.web.Refusal;

/** An instructor's own exercises, built in the browser from any calculation. */
public record BuilderPages(School school) {

    /** A step that can be asked for. */
    public record Askable(String id, String titleHtml, String symbolHtml, String value) {}

    public void addTo(Gate gate) {
        gate.get("teach/exercises", this::list);
        gate.get("teach/new-exercise", (page, account) -> editorOfChosen(page).start());
        gate.post("teach/new-exercise", (page, account) -> {
            // Derived from the form, so that sending it twice saves one exercise, and from the account, so that it is
            // nobody else's.
            UUID id = UUID.nameUUIDFromBytes(
                    (account.id() + page.entries().typed("draft")).getBytes(StandardCharsets.UTF_8));
            editorOfChosen(page).submit(account, id);
        });
        gate.get("teach/exercises/{exercise}", (page, account) -> {
            OwnExercise own = own(page, account);
            editorOf(page, own).reopen(own);
        });
        gate.post("teach/exercises/{exercise}", (page, account) -> {
            OwnExercise own = own(page, account);
            editorOf(page, own).submit(account, own.id());
        });
        gate.post("teach/exercises/{exercise}/delete", (page, account) -> {
            school.ownExercises().delete(account.id(), own(page, account).id());
            page.saved("teach/exercises");
        });
    }

    private OwnExercise own(Page page, Account account) {
        return school.ownExercises().find(account.id(), page.id("exercise")).orElseThrow(Refusal::notFound);
    }

    private ExerciseEditor editor(Page page, String id, String code) {
        return new ExerciseEditor(
                school, page, school.library().catalogue().find(id, code).orElseThrow(Refusal::notFound));
    }

    private ExerciseEditor editorOf(Page page, OwnExercise own) {
        return editor(page.with("own", own), own.calculation(), own.definition().code());
    }

    /** The query names the calculation as {@code id/code}. */
    private ExerciseEditor editorOfChosen(Page page) {
        String name = page.query().getOrDefault("calculation", "");
        return editor(page, name.replaceFirst("/.*", ""), name.replaceFirst("^[^/]*/", ""));
    }

    private void list(Page page, Account account) {
        Wording words = page.words();
        Map<String, List<FormView.Option>> byCode = school.library().catalogue().all().stream()
                .collect(Collectors.groupingBy(
                        calculation -> words.text("code." + calculation.code().id()),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                calculation -> new FormView.Option(
                                        calculation.id() + "/"
                                                + calculation.code().id(),
                                        words.title(Message.of("calculation." + calculation.id())),
                                        false),
                                Collectors.toList())));
        page.with("byCode", byCode)
                .with("exercises", school.ownExercises().of(account.id()))
                .with("taught", school.courses().taughtBy(account.id()))
                .render("classroom/teach/exercises", words.text("builder.title"));
    }
}
