package org.nocciolo.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.RandomInputs;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Step;
import org.nocciolo.support.Fixtures;

class StepRunTest {
    private static final int DRAWS = 6;

    private int compared;

    /** Or a browser that is sent only the numbers would go on showing an old formula, clause or title. */
    @Test
    void twoStepsWithTheSameLayoutDifferInTheirNumbersAlone() {
        for (Calculation calculation : Fixtures.LIBRARY.catalogue().all()) {
            Map<Integer, StepView> byLayout = new HashMap<>();
            Random random = new Random(8);
            for (int draw = 0; draw < DRAWS; draw++) {
                try {
                    compare(calculation.run(RandomInputs.next(calculation, random), Language.IT), byLayout);
                } catch (InvalidInputs refused) {
                    assertThat(refused.problems()).isNotEmpty();
                }
            }
        }
        assertThat(compared).isGreaterThan(5000);
    }

    private void compare(Run run, Map<Integer, StepView> byLayout) {
        SheetViews views = new SheetViews(run, Fixtures.LIBRARY.texts().in(Language.IT), Fixtures.LIBRARY.errata());
        for (Step step : run.sheet().steps()) {
            StepView shown = views.step(step);
            StepRun.Numbers sent = views.numbers(step);
            StepView held = byLayout.putIfAbsent(sent.layout(), shown);
            if (held != null) {
                assertThat(withoutNumbers(held)).isEqualTo(withoutNumbers(shown));
                compared++;
            }
            assertThat(sent.result()).isEqualTo(shown.result());
            assertThat(sent.tex())
                    .isEqualTo(shown.numbers() == null ? null : shown.numbers().tex());
        }
    }

    private static String withoutNumbers(StepView step) {
        return step.html()
                .replaceFirst("data-value=\"[^\"]*\"", "")
                .replaceFirst("<span class=\"math\" data-tex=\"= [^<]*", "numbers")
                .replaceFirst("<span class=\"result\">= <strong>[^<]*", "result");
    }
}
