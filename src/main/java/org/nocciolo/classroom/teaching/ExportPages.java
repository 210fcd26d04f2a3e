package org.nocciolo.classroom.teaching;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nocciolo.accounts.Account;
import org.nocciolo.accounts.Gate;
import org.nocciolo.classroom.assignments.Assignment;
import org.nocciolo.classroom.courses.Classroom;
import org.nocciolo.classroom.courses.Enrolment;
import org.nocciolo.classroom.work.Grader;
import org.nocciolo.classroom.work.School;
import org.nocciolo.content.exercises.Exercise;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.exchange.Spreadsheet;
import org.nocciolo.practice.DesignPaper;
import org.nocciolo.practice.GivenView;
import org.nocciolo.practice.Paper;
import org.nocciolo.practice.QuestionView;
import org.nocciolo.web.Addresses;
import org.nocciolo.web.Entries;
import org.nocciolo.web.Page;

/** The gradebook, and what an instructor takes away: marks, exam sheets and Moodle questions. */
public record ExportPages(School school) {

    /** On one page of exam sheets, each with its drawing. */
    private static final int MOST_PROBLEMS = 600;

    /** The students from one place in the register to another, counted from 1. */
    public record Batch(int first, int last, String address, boolean shown) {}

    /** One student's exam sheet. */
    public record ExamSheet(Enrolment student, List<Printed> problems) {}

    /** @param key the right answers by name; empty on the sheets that are handed out */
    public record Printed(
            String title, GivenView given, List<QuestionView> questions, Map<String, String> key, boolean design) {}

    public void addTo(Gate gate) {
        gate.get("teach/courses/{course}/gradebook", (page, account) -> {
            Classroom course = course(page, account);
            page.with("course", course)
                    .with("book", Gradebook.of(school, course))
                    .render("classroom/teach/gradebook", course.name());
        });
        gate.get("teach/courses/{course}/marks.xlsx", (page, account) -> {
            Classroom course = course(page, account);
            page.download(
                    course.name() + ".xlsx",
                    Spreadsheet.XLSX_TYPE,
                    Gradebook.of(school, course)
                            .spreadsheet(page.words())
                            .xlsx(page.words().text("gradebook.title")));
        });
        gate.get("teach/courses/{course}/marks.csv", (page, account) -> {
            Classroom course = course(page, account);
            page.download(
                    course.name() + ".csv",
                    Spreadsheet.CSV_TYPE,
                    Gradebook.of(school, course).spreadsheet(page.words()).moodleCsv());
        });
        gate.get("teach/courses/{course}/sheets", this::sheets);
        new MoodleExport(school).addTo(gate);
    }

    private Classroom course(Page page, Account account) {
        return school.ownCourse(page.id("course"), account);
    }

    private void sheets(Page page, Account account) {
        Classroom course = course(page, account);
        Entries entries = page.entries(page.query());
        List<Assignment> all = school.assignments().in(course.id());
        List<Assignment> picked = all.stream()
                .filter(assignment -> entries.has(assignment.id().toString()))
                .toList();
        boolean withKey = entries.has("key");
        List<Enrolment> students =
                picked.isEmpty() ? List.of() : school.enrolments().in(course.id());
        int size = Math.max(1, MOST_PROBLEMS / Math.max(1, picked.size()));
        int skipped = entries.typed("from").matches("[1-9]\\d{0,5}") ? Integer.parseInt(entries.typed("from")) - 1 : 0;
        List<Batch> batches = IntStream.iterate(0, from -> from < students.size(), from -> from + size)
                .mapToObj(from -> {
                    Map<String, String> query = new LinkedHashMap<>(page.query());
                    query.put("from", String.valueOf(from + 1));
                    return new Batch(
                            from + 1,
                            Math.min(from + size, students.size()),
                            Addresses.of(page.language(), course.path() + "/sheets", query),
                            from == skipped);
                })
                .toList();
        List<ExamSheet> sheets = students.stream()
                .skip(skipped)
                .limit(size)
                .map(student -> new ExamSheet(
                        student,
                        picked.stream()
                                .map(assignment -> problem(assignment, student, withKey, page.words()))
                                .toList()))
                .toList();
        page.showing(entries)
                .with("course", course)
                .with("assignments", all)
                .with("sheets", sheets)
                .with("batches", batches)
                .with("withKey", withKey)
                .render("classroom/teach/sheets", course.name());
    }

    private Printed problem(Assignment assignment, Enrolment student, boolean withKey, Wording words) {
        Exercise exercise = school.papers().exercise(assignment.definition());
        Paper paper = school.papers().of(assignment, student.id());
        return new Printed(
                assignment.title().in(words.language()),
                withKey ? GivenView.withoutFigure(exercise, paper, words) : GivenView.of(exercise, paper, words),
                paper.questions(Optional.empty(), words),
                withKey ? Grader.key(exercise, paper, words) : Map.of(),
                paper instanceof DesignPaper);
    }
}
