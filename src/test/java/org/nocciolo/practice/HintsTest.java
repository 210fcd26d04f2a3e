package org.nocciolo.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.content.cases.CaseReader;
import org.nocciolo.content.exercises.Exercise;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.support.Fixtures;

class HintsTest {
    private static final String EXERCISE = """
            order: 1
            title: Invented
            statement: Invented
            calculation: shear-reinforced
            inputs: {concrete: LC30/33 D1.6, steel: B450C, detailing: true, bw: 300, d: 460, VEd: 150, stirrups: {legs: 2, diameter: 8, spacing: 150}}
            """;
    private static final String HINT = "'Keep f_cd <b>, $\\frac{A_{sw}}{s} < 2$ and $$z$$.'";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ask: [{step: rhoW, hint: %s}]",
                "kind: design\nchoose: {stirrups.spacing: [50, 600]}\nmaterial: [rhoW]\nhint: %s"
            })
    void aHintOfEitherKindOfExerciseTakesTex(String task) {
        Exercise exercise = new Exercise.Definition("invented", "lwac-guide", EXERCISE + task.formatted(HINT))
                .read(new CaseReader(Fixtures.LIBRARY.catalogue(), Fixtures.LIBRARY.texts()));

        Document hint = Jsoup.parse(Paper.of(exercise, 1, Fixtures.LIBRARY.texts())
                .questions(Optional.empty(), Fixtures.LIBRARY.texts().in(Language.EN))
                .get(0)
                .help()
                .hintHtml());

        assertThat(hint.select(".math").eachAttr("data-tex")).containsExactly("\\frac{A_{sw}}{s} < 2", "z");
        assertThat(hint.select(".math.display").eachAttr("data-tex")).containsExactly("z");
        assertThat(hint.select("sub").eachText()).containsExactly("cd");
        assertThat(hint.text()).startsWith("Keep fcd <b>, ").doesNotContain("$");
    }

    @ParameterizedTest
    @ValueSource(strings = {"It costs 5 $.", "From $5 to $8.", "From 5$ to 8$.", "$5-$8", "$$"})
    void dollarSignsRoundNoFormulaStayText(String hint) {
        assertThat(Hints.html(hint)).isEqualTo(hint);
    }
}
