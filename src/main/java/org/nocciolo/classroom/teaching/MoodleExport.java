package org.nocciolo.classroom.teaching;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nocciolo.accounts.Gate;
import org.nocciolo.classroom.assignments.Assignment;
import org.nocciolo.classroom.assignments.MarkingScheme;
import org.nocciolo.classroom.assignments.OwnExercise;
import org.nocciolo.classroom.work.School;
import org.nocciolo.content.exercises.Exercise;
import org.nocciolo.content.exercises.StepsTask;
import org.nocciolo.content.files.Bilingual;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.marking.Tolerance;
import org.nocciolo.exchange.MoodleQuiz;
import org.nocciolo.practice.GivenView;
import org.nocciolo.practice.Paper;
import org.nocciolo.views.SheetViews;
import org.nocciolo.web.Page;
import org.nocciolo.web.Refusal;

/** An assignment, or an instructor's own exercise, as a file of Moodle questions. */
record MoodleExport(School school) {
    private static final int VARIANTS = 100;

    void addTo(Gate gate) {
        gate.get("teach/assignments/{assignment}/moodle.xml", (page, account) -> {
            Assignment assignment =
                    school.taught(page.id("assignment"), account).assignment();
            download(
                    page,
                    assignment.title(),
                    assignment.definition(),
                    assignment.scheme(),
                    assignment.seed(assignment.id()));
        });
        gate.get("teach/exercises/{exercise}/moodle.xml", (page, account) -> {
            OwnExercise own = school.ownExercises()
                    .find(account.id(), page.id("exercise"))
                    .orElseThrow(Refusal::notFound);
            download(page, own.title(), own.definition(), own.scheme(), 1);
        });
    }

    private void download(
            Page page, Bilingual title, Exercise.Definition definition, MarkingScheme scheme, long firstSeed) {
        Exercise exercise = school.papers().exercise(definition);
        if (!(exercise.task() instanceof StepsTask task)) {
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, "notNumerical");
        }
        Wording words = page.words();
        List<MoodleQuiz.Question> questions = LongStream.range(firstSeed, firstSeed + VARIANTS)
                .mapToObj(seed -> {
                    Paper paper = school.papers().deal(exercise, seed);
                    GivenView given = GivenView.withoutFigure(exercise, paper, words);
                    Stream<MoodleQuiz.Datum> data = given.data().stream()
                            .map(datum -> new MoodleQuiz.Datum(datum.labelHtml(), datum.symbolHtml(), datum.value()));
                    return new MoodleQuiz.Question(
                            given.statementHtml(),
                            Stream.concat(
                                            Stream.of(new MoodleQuiz.Datum(
                                                    words.html("workbench.code"), "", given.code())),
                                            data)
                                    .toList(),
                            paper.data().orElseThrow());
                })
                .toList();
        List<MoodleQuiz.Asked> asked = task.asked().stream()
                .map(each -> new MoodleQuiz.Asked(each.step(), scheme.weight(each.step())))
                .toList();
        String name = title.in(page.language());
        page.download(
                name + ".xml",
                MoodleQuiz.TYPE,
                new MoodleQuiz(name, questions, asked, new Tolerance(scheme.tolerance()))
                        .xml(words, step -> SheetViews.fullTitleHtml(step, words)));
    }
}
