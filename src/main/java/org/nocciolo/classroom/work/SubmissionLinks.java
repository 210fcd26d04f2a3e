package org.nocciolo.classroom.work;

import java.util.Optional;
import org.nocciolo.classroom.courses.Classroom;
import org.nocciolo.content.texts.Markup;
import org.nocciolo.content.texts.Wording;
import org.nocciolo.web.Addresses;

/** Writes the list of a student's submissions, which every receipt has and which may be 99 long. */
final class SubmissionLinks {
    private SubmissionLinks() {}

    static String html(Progress progress, Classroom course, String root, boolean marked, Wording words) {
        Optional<Submissions.Result> counted = progress.results().size() > 1 ? progress.counted() : Optional.empty();
        String address = Markup.escape(Addresses.of(words.language(), root));
        StringBuilder html = new StringBuilder();
        for (Submissions.Result result : progress.results()) {
            html.append("<li><a href=\"" + address + "/" + result.id() + "\">"
                    + Markup.escape(course.time(result.submittedAt(), words.language())) + "</a>");
            if (marked) {
                html.append(" · <span>" + result.mark(words.language()) + "</span>");
                counted.filter(result::equals)
                        .ifPresent(same ->
                                html.append(" <span class=\"small\">" + words.html("solving.counts") + "</span>"));
            }
            html.append("</li>\n");
        }
        return html.toString();
    }
}
