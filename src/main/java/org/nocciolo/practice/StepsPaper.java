package org.nocciolo.practice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.nocciolo.content.exercises.StepsTask;
import org.nocciolo.content.exercises.Variant;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Texts;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.marking.Mark;
import org.nocciolo.core.marking.Marker;
import org.nocciolo.core.marking.Tolerance;
import org.nocciolo.core.numbers.Reading;
import org.nocciolo.core.numbers.TypedNumbers;
import org.nocciolo.core.sheet.Derivation;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Numeral;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.Step;
import org.nocciolo.views.SheetViews;
import org.nocciolo.views.StepView;

/** A variant that asks for the values of steps. */
record StepsPaper(StepsTask task, Variant variant, Texts texts) implements Paper {
    @Override
    public Optional<Run> data() {
        return Optional.of(variant.run());
    }

    @Override
    public boolean states(String path) {
        return variant.stated().contains(path);
    }

    @Override
    public List<Attempt.Answer> mark(Map<String, String> typed, Language language) {
        return Marker.mark(variant.run(), typed, language, Tolerance.DEFAULT).marks().stream()
                .map(mark -> new Attempt.Answer(
                        mark.step().id(),
                        mark.typed(),
                        mark.verdict(),
                        OptionalDouble.of(mark.step().value()),
                        feedback(mark).map(texts::notation)))
                .toList();
    }

    /** Leaves out the answers that read as numbers, since looking for their slips is most of the cost of marking. */
    @Override
    public List<Attempt.Answer> unreadable(Map<String, String> typed, Language language) {
        Map<String, String> doubtful = new LinkedHashMap<>(typed);
        doubtful.entrySet()
                .removeIf(answer -> variant.run()
                        .sheet()
                        .step(answer.getKey())
                        .filter(step ->
                                TypedNumbers.read(answer.getValue(), step.unit(), language) instanceof Reading.Value)
                        .isPresent());
        return doubtful.isEmpty() ? List.of() : Paper.super.unreadable(doubtful, language);
    }

    private static Optional<Message> feedback(Mark mark) {
        return switch (mark.verdict()) {
            case CORRECT -> Optional.empty();
            case FOLLOW_THROUGH -> Optional.of(Message.of("feedback.followThrough"));
            case WRONG -> mark.diagnosis().or(() -> Optional.of(Message.of("feedback.noKnownSlip")));
            case UNREADABLE -> mark.diagnosis();
        };
    }

    @Override
    public List<QuestionView> questions(Optional<Attempt> attempt, Wording words) {
        return task.asked().stream()
                .map(asked -> {
                    Step step = variant.run().sheet().step(asked.step()).orElseThrow();
                    String hint = asked.hint()
                            .map(own -> Hints.html(own.in(words.language())))
                            .orElseGet(() -> words.explanationHtml(step.words()));
                    // A value from a table has no formula but its value, which is the answer.
                    StepView.Formula formula = step.derivation() instanceof Derivation.Given
                            ? null
                            : StepView.Formula.of(step, words.language());
                    QuestionView.Marked marked = attempt.flatMap(done ->
                                    done.answer(step.id()).map(answer -> marked(answer, step, done.language(), words)))
                            .orElse(null);
                    return new QuestionView(
                            step.id(),
                            "text",
                            SheetViews.fullTitleHtml(step, words),
                            Markup.symbols(step.symbol()),
                            step.unit().symbol(),
                            List.of(),
                            new QuestionView.Help(hint, formula, step.clause().cite(words.language())),
                            marked);
                })
                .toList();
    }

    private static QuestionView.Marked marked(Attempt.Answer answer, Step step, Language typedIn, Wording words) {
        QuestionView.Marked marked = QuestionView.Marked.of(answer, words);
        Reading reading = TypedNumbers.read(answer.typed(), step.unit(), typedIn);
        if (reading instanceof Reading.Value number) {
            return marked.read(exactly(number.value(), step, words), List.of());
        }
        if (TypedNumbers.read(answer.typed(), step.unit(), words.language()) instanceof Reading.Ambiguous both) {
            return marked.read(
                    "",
                    Stream.of(both.decimal(), both.thousands())
                            .map(option ->
                                    new QuestionView.Pick(option.spelling(), exactly(option.value(), step, words)))
                            .toList());
        }
        return marked;
    }

    private static String exactly(double value, Step step, Wording words) {
        int enoughForAnyAnswer = 7;
        return words.amount(
                Quantity.constant("", Numeral.of(value, enoughForAnyAnswer).value(), step.unit()));
    }

    @Override
    public Optional<Run> solution() {
        return data();
    }
}
