package org.nocciolo.paper;

import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.exchange.AnswerTemplate;
import org.nocciolo.exchange.FileProblem;
import org.nocciolo.exchange.MarkedSheet;
import org.nocciolo.exchange.SheetMarker;
import org.nocciolo.exchange.SheetName;
import org.nocciolo.exchange.Spreadsheet;
import org.nocciolo.views.DataView;
import org.nocciolo.views.SheetViews;
import org.nocciolo.web.Page;

/** Marks an uploaded sheet of many students. Anyone may send one, so the work that it can cause is bounded. */
final class UploadPages {
    private static final int MOST_ANSWERS = 40_000;
    private static final Duration LONGEST_MARKING = Duration.ofSeconds(45);
    private static final int MOST_PROBLEMS_SHOWN = 100;

    private static final int MOST_STUDENTS_SHOWN = 300;

    /** A column of the template, explained. */
    public record Column(String header, String meaningHtml, String options) {}

    /** A file that travels within the page, since the server keeps nothing to send later. */
    public record Download(String label, String fileName, String address) {}

    void form(PaperRequest request) {
        Page page = request.page();
        Calculation calculation = request.calculation();
        AnswerTemplate template = AnswerTemplate.of(calculation);
        page.with("translation", request.address(page.language().other(), calculation, "/sheet", Map.of()))
                .with("action", request.address("/sheet"))
                .with("template", page.address("paper/" + calculation.id() + "/template"))
                .with("one", request.address(""))
                .with(
                        "columns",
                        template.names().stream()
                                .map(name -> column(template, name, page.words()))
                                .toList());
        request.render("paper/sheet", other -> request.address(page.language(), other, "/sheet", Map.of()));
    }

    private static Column column(AnswerTemplate template, SheetName name, Wording words) {
        String header = template.header(name);
        if (name instanceof SheetName.OfStep answer) {
            return new Column(header, SheetViews.fullTitleHtml(answer.step(), words), words.text("paper.result"));
        }
        Input input = ((SheetName.OfInput) name).input();
        return new Column(
                header,
                DataView.labelHtml(input, words),
                input instanceof ChoiceInput choice ? String.join(", ", choice.options()) : words.text("paper.datum"));
    }

    static void template(PaperRequest request) {
        Page page = request.page();
        Spreadsheet table = AnswerTemplate.of(request.calculation()).spreadsheet(page.words());

        if ("csv".equals(page.context().queryParam("format"))) {
            page.download(stem(request) + ".csv", Spreadsheet.CSV_TYPE, table.csv(page.language()));
        } else {
            page.download(
                    stem(request) + ".xlsx",
                    Spreadsheet.XLSX_TYPE,
                    table.xlsx(request.calculation().id()));
        }
    }

    private static String stem(PaperRequest request) {
        return request.calculation().id() + "-" + request.calculation().code().id();
    }

    void mark(PaperRequest request) {
        Page page = request.page();
        UploadedFile file = page.context().isMultipart() ? page.context().uploadedFile("file") : null;
        if (file == null || file.filename().isEmpty()) {
            refuse(page, HttpStatus.UNPROCESSABLE_CONTENT, "paper.noFile");
        } else {
            try (InputStream content = file.content()) {
                long start = System.nanoTime();
                show(
                        request,
                        new SheetMarker(request.calculation(), request.tolerance(), page.words())
                                .mark(
                                        content.readAllBytes(),
                                        answers -> answers < MOST_ANSWERS
                                                && System.nanoTime() - start < LONGEST_MARKING.toNanos()));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        form(request);
    }

    private static void refuse(Page page, HttpStatus status, String key) {
        page.context().status(status);
        page.with("problems", List.of(page.words().html(key)));
    }

    private static void show(PaperRequest request, MarkedSheet marked) {
        Page page = request.page();
        Wording words = page.words();
        page.with("problems", listed(marked.problems(), words)).with("notices", listed(marked.notices(), words));
        if (marked.students().isEmpty()) {
            page.context().status(HttpStatus.UNPROCESSABLE_CONTENT);
            return;
        }
        Spreadsheet verdicts = marked.verdicts(words);
        String stem = stem(request);
        page.with("marked", marked.students().size())
                .with(
                        "solutions",
                        marked.students().stream()
                                .limit(MOST_STUDENTS_SHOWN)
                                .map(student -> SolutionView.of(student.name(), student.marking(), words))
                                .toList())
                .with(
                        "downloads",
                        List.of(
                                download(
                                        words.text("paper.verdictsXlsx"),
                                        stem + "-verdicts.xlsx",
                                        verdicts.xlsx("verdicts")),
                                download(
                                        words.text("paper.verdictsCsv"),
                                        stem + "-verdicts.csv",
                                        verdicts.csv(words.language())),
                                download(
                                        words.text("paper.scoresXlsx"),
                                        stem + "-scores.xlsx",
                                        marked.scores().xlsx("scores"))));
    }

    private static Download download(String label, String fileName, byte[] content) {
        String type = fileName.endsWith(".csv") ? "text/csv" : Spreadsheet.XLSX_TYPE;
        return new Download(
                label,
                fileName,
                "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content));
    }

    private static List<String> listed(List<FileProblem> problems, Wording words) {
        int left = problems.size() - MOST_PROBLEMS_SHOWN;
        return Stream.concat(
                        problems.stream().limit(MOST_PROBLEMS_SHOWN).map(problem -> words.html(problem.message())),
                        left > 0 ? Stream.of(words.html("paper.more", left)) : Stream.empty())
                .toList();
    }
}
