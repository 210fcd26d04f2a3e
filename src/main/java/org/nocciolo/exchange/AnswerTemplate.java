package org.nocciolo.exchange;

import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.content.cases.SampleRuns;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.sheet.Unit;

/** A file of answers to fill in: a column for every input and step, and the calculation's example as its one row. */
public record AnswerTemplate(Run example) {
    public static AnswerTemplate of(Calculation calculation) {
        return new AnswerTemplate(SampleRuns.example(calculation));
    }

    /** The inputs, then the steps. */
    public List<SheetName> names() {
        return Stream.<SheetName>concat(
                        SheetNames.inputs(
                                example.calculation(),
                                list -> Math.max(1, list.examples().size()))
                                .stream(),
                        example.sheet().steps().stream().map(SheetName.OfStep::new))
                .toList();
    }

    public String header(SheetName name) {
        boolean hidden = name instanceof SheetName.OfStep
                && example.calculation().declarations().at(name.id()).isPresent();
        return (hidden ? SheetName.ANSWER_PREFIX : "")
                + name.id()
                + (name.unit() == Unit.NONE ? "" : " [" + name.unit().symbol() + "]");
    }

    public Spreadsheet spreadsheet(Wording words) {
        List<SheetName> names = names();
        return new Spreadsheet(
                Stream.concat(Stream.of("student"), names.stream().map(this::header))
                        .toList(),
                List.of(Stream.concat(
                                Stream.of(TableCell.of(words.text("file.example"))),
                                names.stream().map(this::value))
                        .toList()));
    }

    private TableCell value(SheetName name) {
        if (name instanceof SheetName.OfStep answer) {
            return MarkedSheet.rounded(answer.step().value());
        }
        return example.inputs()
                .number(name.id())
                .map(number -> TableCell.of(number.value()))
                .orElseGet(() -> TableCell.of(example.inputs().choice(name.id()).orElse("")));
    }
}
