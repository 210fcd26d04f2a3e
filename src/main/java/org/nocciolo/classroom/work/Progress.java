package org.nocciolo.classroom.work;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nocciolo.classroom.assignments.Assignment;
import org.nocciolo.classroom.assignments.Standing;
import org.nocciolo.classroom.courses.Classroom;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.core.sheet.Language;

/** One student's submissions to one assignment, and the mark that they come to. */
public record Progress(Assignment assignment, Standing standing, List<Submissions.Result> results) {
    public Optional<Submissions.Result> counted() {
        return Submissions.Result.counted(results, assignment.terms());
    }

    /** Work that is missing scores zero once it is due, and is left out until then. */
    public OptionalDouble score() {
        return counted()
                .map(result -> OptionalDouble.of(result.score()))
                .orElse(standing.pastDue() ? OptionalDouble.of(0) : OptionalDouble.empty());
    }

    /**
     * The items of a list that leads to each submission.
     *
     * @param root the path that their ids follow
     */
    public String linksHtml(Classroom course, String root, boolean marked, Wording words) {
        return SubmissionLinks.html(this, course, root, marked, words);
    }

    /** In thirtieths; empty if there is no score yet. */
    public String mark(Language language) {
        return score().isPresent() ? Thirtieths.number(score().getAsDouble(), language) : "";
    }
}
