package org.nocciolo.practice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.nocciolo.content.exercises.DesignTask;
import org.nocciolo.content.exercises.Variant;
import org.nocciolo.content.texts.Texts;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.inputs.Problem;
import org.nocciolo.core.inputs.RawValue;
import org.nocciolo.core.marking.Verdict;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.views.DataView;
import org.nocciolo.views.FormView;

/** A variant that asks for a design. The choices stand or fall together, by the checks of the whole sheet. */
public record DesignPaper(DesignTask task, Variant variant, Texts texts) implements Paper {
    @Override
    public Optional<Run> data() {
        return Optional.of(variant.run());
    }

    @Override
    public boolean states(String path) {
        return variant.stated().contains(path) && !names().contains(path);
    }

    @Override
    public List<Attempt.Answer> mark(Map<String, String> typed, Language language) {
        Map<String, RawValue> chosen = chosen(typed, language);
        if (chosen.size() < task.choices().size()) {
            return answers(
                    typed,
                    Verdict.UNREADABLE,
                    path -> Optional.of(Message.of(
                            chosen.containsKey(path) ? "feedback.designIncomplete" : "feedback.notOffered")));
        }
        try {
            Sheet sheet = task.tryDesign(variant.run(), chosen, language).sheet();
            return answers(typed, sheet.passed() ? Verdict.CORRECT : Verdict.WRONG, path -> Optional.empty());
        } catch (InvalidInputs cannotBeBuilt) {
            Problem problem = cannotBeBuilt.problems().get(0);
            String blamed = names().contains(problem.field()) ? problem.field() : names().get(0);
            return answers(
                    typed,
                    Verdict.WRONG,
                    path -> Optional.of(problem.message()).filter(message -> path.equals(blamed)));
        }
    }

    private List<Attempt.Answer> answers(
            Map<String, String> typed, Verdict verdict, Function<String, Optional<Message>> feedback) {
        return names().stream()
                .map(path -> new Attempt.Answer(
                        path,
                        typed.getOrDefault(path, ""),
                        verdict,
                        OptionalDouble.empty(),
                        feedback.apply(path).map(texts::notation)))
                .toList();
    }

    /** Those of the answers that are among the options on offer. */
    private Map<String, RawValue> chosen(Map<String, String> typed, Language language) {
        Map<String, RawValue> chosen = new LinkedHashMap<>();
        for (DesignTask.Choice choice : task.choices()) {
            String answer = typed.getOrDefault(choice.path(), "").strip();
            choice.options().stream()
                    .filter(option -> option.text(language).equals(answer))
                    .findFirst()
                    .ifPresent(option -> chosen.put(choice.path(), option));
        }
        return chosen;
    }

    /** The sheet of a design, if it can be built. */
    public Optional<Run> design(Map<String, String> typed, Language language) {
        Map<String, RawValue> chosen = chosen(typed, language);
        try {
            return chosen.size() < task.choices().size()
                    ? Optional.empty()
                    : Optional.of(task.tryDesign(variant.run(), chosen, language));
        } catch (InvalidInputs cannotBeBuilt) {
            return Optional.empty();
        }
    }

    @Override
    public List<QuestionView> questions(Optional<Attempt> attempt, Wording words) {
        Map<String, RawValue> chosen =
                attempt.map(done -> chosen(done.typed(), done.language())).orElse(Map.of());
        return task.choices().stream()
                .map(choice -> {
                    Input input = variant.run()
                            .calculation()
                            .declarations()
                            .at(choice.path())
                            .orElseThrow();
                    List<FormView.Option> options = choice.options().stream()
                            .map(option -> {
                                String text = option.text(words.language());
                                return new FormView.Option(
                                        text,
                                        input instanceof ChoiceInput ? words.option(text) : text,
                                        option.equals(chosen.get(choice.path())));
                            })
                            .toList();
                    boolean last =
                            choice.equals(task.choices().get(task.choices().size() - 1));
                    return new QuestionView(
                            choice.path(),
                            "select",
                            DataView.labelHtml(input, words),
                            DataView.symbolHtml(input),
                            input instanceof NumberInput number ? number.unit().symbol() : "",
                            options,
                            task.hint()
                                    .filter(hint -> last)
                                    .map(hint -> new QuestionView.Help(Hints.html(hint.in(words.language())), null, ""))
                                    .orElse(null),
                            attempt.flatMap(done -> done.answer(choice.path()))
                                    .map(answer -> QuestionView.Marked.of(answer, words))
                                    .orElse(null));
                })
                .toList();
    }

    @Override
    public Optional<Run> solution() {
        return Optional.of(task.leanest(variant.run()));
    }
}
