package org.nocciolo.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Numeral;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.Remembered;

/** Builds the form of a case. */
public final class FormBuilder {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d*([.,](\\d{0,2}|\\d{4,}))?");

    private static final Remembered<String, String> IN_AN_ID =
            new Remembered<>(name -> name.replaceAll("[^A-Za-z0-9]+", "-"));

    private final EditedCase edited;
    private final Wording words;
    private final Map<String, Message> unplaced = new LinkedHashMap<>();
    private final List<String> layout = new ArrayList<>();

    private FormBuilder(EditedCase edited, Wording words) {
        this.edited = edited;
        this.words = words;
        edited.problems().forEach(problem -> unplaced.putIfAbsent(problem.field(), problem.message()));
    }

    /** With every input in view. */
    public static FormView build(String id, EditedCase edited, Wording words) {
        return build(id, edited, words, input -> true, input -> true);
    }

    /**
     * @param offered the inputs that the form has at all
     * @param featured those of them that are in view from the start
     */
    public static FormView build(
            String id, EditedCase edited, Wording words, Predicate<Input> offered, Predicate<Input> featured) {
        FormBuilder builder = new FormBuilder(edited, words);
        List<Input> inputs =
                edited.calculation().inputs().stream().filter(offered).toList();
        List<FormView.Group> main =
                builder.groups(inputs.stream().filter(featured).toList());
        int problemsLeft = builder.unplaced.size();
        List<FormView.Group> more =
                builder.groups(inputs.stream().filter(featured.negate()).toList());
        List<String> others = builder.unplaced.entrySet().stream()
                .map(problem ->
                        "<code>" + Markup.escape(problem.getKey()) + "</code>: " + words.html(problem.getValue()))
                .toList();
        return new FormView(id, main, more, builder.unplaced.size() < problemsLeft, others, builder.layout.hashCode());
    }

    /** A name as it can stand in an id. */
    public static String domId(String kind, String name) {
        String id = kind + "-" + IN_AN_ID.of(name);
        return name.isEmpty() || !id.endsWith("-") ? id : id.substring(0, id.length() - 1);
    }

    private List<FormView.Group> groups(List<Input> inputs) {
        List<FormView.Group> groups = new ArrayList<>();
        int from = 0;
        while (from < inputs.size()) {
            Input first = inputs.get(from);
            int to = from + 1;
            while (to < inputs.size() && groupOf(inputs.get(to)).equals(groupOf(first))) {
                to++;
            }
            groups.add(first instanceof ListInput list ? rows(list) : fields(groupOf(first), inputs.subList(from, to)));
            from = to;
        }
        return groups;
    }

    private static String groupOf(Input input) {
        int dot = input.path().indexOf('.');
        return input instanceof ListInput ? input.path() : input.path().substring(0, Math.max(0, dot));
    }

    private FormView.Group fields(String group, List<Input> inputs) {
        List<FormView.Field> fields = inputs.stream().map(this::field).toList();
        return new FormView.Group(
                group.isEmpty() ? "" : words.html("group." + group),
                fields.stream().allMatch(FormView.Field::hidden),
                fields,
                null);
    }

    private FormView.Group rows(ListInput list) {
        int count = edited.rows(list);
        List<FormView.Row> rows = IntStream.range(0, count)
                .mapToObj(row -> new FormView.Row(
                        edited.name(list.rowPath(row)),
                        row + 1,
                        list.columns().stream()
                                .map(column -> field(list.cell(row, column)))
                                .toList()))
                .toList();
        String name = edited.name(list.path());
        String problem = Optional.ofNullable(unplaced.remove(list.path()))
                .map(words::html)
                .orElse("");
        return new FormView.Group(
                words.html(list.label()),
                !edited.applies(list),
                List.of(),
                new FormView.Rows(
                        name, domId("field", name), rows, count < list.most(), count > list.fewest(), problem));
    }

    private FormView.Field field(Input input) {
        String name = edited.name(input.path());
        String typed = edited.typed(input.path());
        boolean hidden = !edited.applies(input);
        layout.add(name + hidden);
        Optional<String> problem =
                Optional.ofNullable(unplaced.remove(input.path())).map(words::html);
        String id = domId("field", name);
        String label = words.html(input.label());
        if (input instanceof ChoiceInput choice) {
            return new FormView.Field(
                    id,
                    name,
                    "select",
                    label,
                    "",
                    "",
                    typed,
                    "",
                    options(choice, typed),
                    0,
                    0,
                    hidden,
                    problem.isPresent(),
                    problem.orElse(""));
        }
        NumberInput number = (NumberInput) input;
        Optional<Quantity> read = edited.run().flatMap(run -> run.inputs().number(input.path()));
        boolean slider = number.entry() == NumberInput.Entry.SLIDER && problem.isEmpty();
        String note = read.filter(value -> slider || !isPlain(typed))
                .map(value -> words.html(slider ? "form.sliderAt" : "form.readAs", value))
                .orElse("");
        // A slider takes its value with a decimal point, whatever the language.
        String value = slider
                ? read.map(position -> Numeral.typed(position.value(), Language.EN))
                        .orElse(typed.replace(',', '.'))
                : typed;
        String placeholder = number.presence() == Input.Presence.OPTIONAL ? words.text("form.optional") : "";
        return new FormView.Field(
                id,
                name,
                slider ? "slider" : "text",
                label,
                Markup.symbols(number.symbol()),
                number.unit().symbol(),
                value,
                placeholder,
                List.of(),
                number.least(),
                number.most(),
                hidden,
                problem.isPresent(),
                problem.orElse(note));
    }

    private boolean isPlain(String typed) {
        return !typed.isBlank()
                && (PLAIN_NUMBER.matcher(typed).matches()
                        || typed.matches("-?\\d+[" + words.language().decimalMark() + "]\\d+"));
    }

    /** An unknown option from an address stays in the list, so that the message beside it makes sense. */
    private List<FormView.Option> options(ChoiceInput choice, String typed) {
        Optional<String> chosen = typed.isBlank() ? Optional.of(choice.initial()) : choice.option(typed);
        Stream<FormView.Option> known = choice.options().stream()
                .map(option -> new FormView.Option(option, words.option(option), chosen.equals(Optional.of(option))));
        return Stream.concat(
                        chosen.isPresent() ? Stream.empty() : Stream.of(new FormView.Option(typed, typed, true)), known)
                .toList();
    }
}
