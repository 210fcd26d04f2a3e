package org.nocciolo.core.calculations.ntc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.core.calculations.ntc.NtcCases.example;
import static org.nocciolo.core.calculations.ntc.NtcCases.near;
import static org.nocciolo.core.calculations.ntc.NtcCases.ntc;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Sheet;

class NtcSiteTest {
    @ParameterizedTest
    @CsvSource({
        "B450C,425,481,6,",
        "B450C,424,500,8,fyLeast",
        "B450C,573,680,8,fyMost",
        "B450C,500,560,8,ratioLeast",
        "B450C,500,690,8,ratioMost",
        "B450C,500,600,5.9,AgtLeast",
        "B450A,500,700,2,",
        "B450A,500,510,2,ratioLeast",
        "B450A,500,520,1.9,AgtLeast"
    })
    void oneSpecimenOutsideTheTableFailsTheSteel(String steel, int fy, int ft, double elongation, String failed) {
        Sheet sheet = example(
                "steel-acceptance",
                "steel=" + steel + ";barSpecimens[1].fy=" + fy + ";barSpecimens[1].ft=" + ft + ";barSpecimens[1].Agt="
                        + elongation);
        assertThat(sheet.checks().stream().filter(check -> !check.passed()).map(Check::id))
                .isEqualTo(Stream.ofNullable(failed).toList());
    }

    @ParameterizedTest
    @CsvSource({"3,20,15", "6,25,20.25", "7,30,26.4", "9,35,31.1", "10,40,36.6", "14,41,36", "15,50,47.04"})
    void theMarginOnEqualCoresFallsWithTheirNumber(int count, int strength, double expected) {
        String cores = IntStream.range(0, count)
                .mapToObj(i -> ";cores[" + i + "].strength=" + strength)
                .collect(Collectors.joining());
        near(ntc("in-situ-strength", "Rck=30" + cores), "RckInSitu", expected);
    }

    @Test
    void oneWeakCoreGoverns() {
        Sheet sheet = ntc("in-situ-strength", "Rck=35;cores[0].strength=20;cores[1].strength=50;cores[2].strength=50");
        near(sheet, "RckInSitu", 26);
        near(sheet, "RckRequired", 29.75);
        assertThat(sheet.passed()).isFalse();
    }

    @Test
    void threeSamplesStandForThreeHundredCubicMetres() {
        assertThat(passes(example("acceptance-control", "pourVolume=300"), "volume"))
                .isTrue();
        assertThat(passes(example("acceptance-control", "pourVolume=301"), "volume"))
                .isFalse();
    }
}
