package org.nocciolo.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.nocciolo.support.Campus;
import org.nocciolo.support.OnBothDatabases;
import org.nocciolo.support.Person;
import org.nocciolo.support.Storage;

@OnBothDatabases
class BuilderTest {
    private final TaughtCourse course;
    private final Person instructor;

    BuilderTest(Storage storage) {
        course = TaughtCourse.on(Campus.shared(storage), "Invented course");
        instructor = course.instructor();
    }

    private Document preview(String... changes) {
        return instructor
                .fill(TaughtCourse.BUILDER, TaughtCourse.stirrupsForm(TaughtCourse.with(changes, "action", "preview")))
                .page();
    }

    @Test
    void thePreviewDrawsRangesListsChoicesAndFollowers() {
        Document page = preview(
                "in.d",
                "460",
                "in.bw",
                "300",
                "follows.bw",
                "d",
                "list.stirrups.spacing",
                "10 cm; 200",
                "pick.concrete:LC30/33 D1.6",
                "on",
                "pick.concrete:LC35/38 D1.8",
                "on");
        List<String> headings = page.select("#variants thead span").eachText();
        Function<String, List<String>> column = heading -> page.select("#variants tbody tr").stream()
                .map(row ->
                        row.select("td").get(headings.indexOf(heading)).text().replaceAll("\\Wmm$", ""))
                .toList();
        assertThat(column.apply("s")).hasSize(50).containsOnly("100", "200");
        assertThat(column.apply(headings.get(0))).containsOnly("LC30/33 D1.6", "LC35/38 D1.8");
        for (int row = 0; row < 50; row++) {
            double depth = Double.parseDouble(column.apply("d").get(row));
            assertThat(depth).isBetween(300.0, 900.0);
            assertThat(Double.parseDouble(column.apply("bw").get(row))).isEqualTo(depth - 160);
            assertThat(Double.parseDouble(column.apply("z").get(row))).isCloseTo(0.9 * depth, within(0.06));
        }
        assertThat(instructor.page("/en/teach/exercises").select("#own h2")).isEmpty();
    }

    @Test
    void mistakesAreNamedAtTheirFieldsAndNothingTypedIsLost() {
        Document page = preview(
                "to.d",
                "200",
                "list.bw",
                "300; wide",
                "weight.z",
                "-1",
                "tolerance",
                "0",
                "statement.en",
                "{{depth}}",
                "statement.it",
                "5 $",
                "title.en",
                "");
        assertThat(page.select("[aria-invalid=true]").eachAttr("name"))
                .containsExactlyInAnyOrder(
                        "to.d", "list.bw", "weight.z", "tolerance", "statement.en", "statement.it", "title.en");
        Document badBase = preview("in.bw", "none");
        Document mended = instructor
                .submit(badBase, "#builder", "in.bw", "300", "action", "preview")
                .page();
        assertThat(mended.select("#variants tbody tr")).hasSize(50);
        assertThat(preview("in.VEd", "9000", "onlyPassing", "on")
                        .select("#entry-vary-note")
                        .text())
                .startsWith("These values give no valid variants");
    }

    @Test
    void anEditLeavesAssignmentsAloneAndTextStaysText() {
        String id = course.build(
                "title.en",
                "<i>\"A\": #b",
                "statement.en",
                "<script>x</script> \uD83D\uDE00 {{d}}",
                "tolerance",
                "1.125");
        TaughtCourse.Task task = course.assign("own." + id);
        Document italian = instructor.page("/it/teach/exercises/" + id);
        assertThat(italian.select("#entry-tolerance").val()).isEqualTo("1,125");
        assertThat(instructor
                        .submit(italian, "#builder", "title.en", "Edited", "action", "save")
                        .page()
                        .select("#own h2")
                        .eachText())
                .containsExactly("Edited");
        instructor.post("/en/teach/exercises/" + id + "/delete");
        Document page = course.student("Esempio", "1").page(task.solve());
        assertThat(page.select("main").text())
                .contains("<i>\"A\": #b", "<script>x</script> \uD83D\uDE00", "Tolerance: 1.125%");
        assertThat(page.select("main script, h1 i")).isEmpty();
    }
}
