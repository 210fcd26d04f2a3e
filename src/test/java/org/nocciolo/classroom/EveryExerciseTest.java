package org.nocciolo.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.nocciolo.classroom.assignments.Papers;
import org.nocciolo.classroom.work.Grader;
import org.nocciolo.content.Library;
import org.nocciolo.content.exercises.Exercise;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.practice.Paper;
import org.nocciolo.support.Campus;
import org.nocciolo.support.Client;
import org.nocciolo.support.Fixtures;
import org.nocciolo.support.Person;

/** The builder and assignments take the whole catalogue. Nothing here is stored, so one database will do. */
class EveryExerciseTest {
    @Test
    void everyCalculationMakesAnExercise() {
        Person instructor = Campus.shared().instructor();
        for (String calculation : instructor
                .page("/en/teach/exercises")
                .select("#entry-calculation option")
                .eachAttr("value")) {
            Document page = instructor.page("/it/teach/new-exercise?calculation=" + calculation);
            Element number = page.selectFirst(".varying tr:has(.list)");
            String[] varied = number == null
                    ? new String[] {
                        page.selectFirst(".varying .option:contains("
                                        + page.selectFirst(".varying td").text() + ") input")
                                .attr("name"),
                        "on"
                    }
                    : new String[] {
                        number.selectFirst(".list input").attr("name"),
                        number.selectFirst("td").text().replaceAll("\\p{Zs}(?=\\d)", "")
                    };
            Element asked = page.select("tr:has([name^=ask.])").stream()
                    .filter(row -> row.selectFirst("td").text().matches("[^1-9\\p{L}]*[1-9].*"))
                    .findFirst()
                    .orElseThrow();
            Client.Reply reply = instructor.submit(
                    page,
                    "#builder",
                    TaughtCourse.with(
                            varied,
                            asked.selectFirst("input").attr("name"),
                            "on",
                            "title.it",
                            "Prova",
                            "statement.it",
                            "Prova",
                            "action",
                            "preview"));
            assertThat(reply.page().select("#variants tbody tr"))
                    .as(calculation + " " + reply.status() + " "
                            + reply.page().select(".problem").text())
                    .isNotEmpty();
        }
    }

    @Test
    void everyStockExerciseReadsBackTheSameAndHasAKey() {
        Papers papers = new Papers(Fixtures.LIBRARY);
        for (Library.Placed placed : Fixtures.LIBRARY.exercises()) {
            Exercise copy = papers.exercise(placed.exercise().definition());
            assertThat(copy.statement()).isEqualTo(placed.exercise().statement());
            Paper paper = papers.deal(copy, 1L << 59);
            assertThat(paper.data().map(run -> run.inputs().raw()))
                    .isEqualTo(papers.deal(placed.exercise(), 1L << 59)
                            .data()
                            .map(run -> run.inputs().raw()));
            assertThat(Grader.key(copy, paper, Fixtures.LIBRARY.texts().in(Language.IT)))
                    .as(copy.id())
                    .containsOnlyKeys(paper.names())
                    .doesNotContainValue("");
        }
    }
}
