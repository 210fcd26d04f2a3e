package org.nocciolo.core.calculations.ec2.tendons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.failed;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.refused;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.bars;
import static org.nocciolo.support.Fixtures.warningKeys;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nocciolo.core.sheet.Sheet;

class PrestressedBendingTest {
    private static final String ID = "prestressed-bending";
    private static final String PLAIN =
            "concrete=C40/50; fpk=1860; fp01k=1670; section.h=900" + tendons(0, 1112, 760, 1100);
    private static final String RECTANGLE = PLAIN + "section.b=300" + bars(0, 4, 14, 855);
    private static final String TEE =
            PLAIN + "section.shape=tee; section.bf=800; section.hf=150; section.bw=300" + bars(0, 4, 14, 855);
    private static final String INCLINED = TEE + "tendonBranch=inclined-tendon-branch;";
    private static final String UNBONDED = TEE + "bondAtFailure=unbonded-tendon;";
    private static final String ECCENTRIC = RECTANGLE + tendons(0, 2000, 820, 1100);

    private static String tendons(int row, int area, int depth, int stress) {
        return ";tendonLayers[%1$d].area=%2$d;tendonLayers[%1$d].depth=%3$d;tendonLayers[%1$d].stress=%4$d;"
                .formatted(row, area, depth, stress);
    }

    /** From a separate integration over 18 000 strips, which raises the curvature until a strain limit is reached. */
    static Stream<Arguments> strips() {
        return Stream.of(
                arguments(TEE, 126.420, 3.5, 1335.682),
                arguments(INCLINED, 140.333, 3.1837, 1436.379),
                arguments(INCLINED + "tendonElongation=35", 133.216, 3.5, 1400.731),
                arguments(TEE + tendons(0, 3892, 700, 1100), 649.227, 3.5, 2620.224),
                arguments(TEE + tendons(0, 3892, 700, 1100) + "momentWithPrestress=600", 634.473, 3.5, 2608.786),
                arguments(TEE + tendons(0, 1112, 140, 1100) + bars(0, 4, 14, 45) + "MEd=-1", 337.120, 3.5, 1173.036),
                arguments(TEE + tendons(0, 139, 760, 1100), 32.542, 2.6708, 353.711),
                arguments(RECTANGLE + "concrete=C70/85", 248.788, 2.656, 1267.124),
                arguments(RECTANGLE + "law=bilinear", 363.875, 3.5, 1170.667),
                arguments(RECTANGLE + bars(1, 2, 16, 45) + tendons(1, 278, 60, 1000), 330.756, 3.5, 1183.026),
                arguments(RECTANGLE + tendons(0, 5000, 450, 1100), 823.437, 3.5, 493.869),
                arguments(ECCENTRIC + "MEd=-1", 240.152, 3.5, -17.868),
                arguments(UNBONDED, 107.317, 3.5, 1149.829),
                arguments(UNBONDED + "computedIncrease=250", 114.892, 3.5, 1224.063),
                arguments(UNBONDED + "computedIncrease=250; uncrackedAnalysis=true", 118.680, 3.5, 1260.917),
                arguments(UNBONDED + "computedIncrease=1000", 126.420, 3.5, 1335.682),
                arguments(UNBONDED + "computedIncrease=250" + tendons(0, 1112, 20, 1100), 122.468, 3.5, 145.564),
                arguments(
                        TEE
                                + "bondAtFailure=external-between-deviators; lengthBetweenContacts=12000; stretchBetweenContacts=10",
                        109.590,
                        3.5,
                        1172.173));
    }

    @ParameterizedTest
    @MethodSource("strips")
    void agreesWithAStripIntegration(String inputs, double axis, double faceStrain, double moment) {
        Sheet sheet = sheet(ID, inputs);
        assertStep(sheet, "x", axis);
        assertStep(sheet, "epsC", faceStrain);
        assertStep(sheet, "MRd", moment);
        assertStep(sheet, "balance", 1);
    }

    @Test
    void yieldedTendonsWithoutBarsGiveTheTextbookCoupleWhateverTheirPrestress() {
        double pull = 556 * 1670 / 1.15;
        double axis = pull / (17.0 / 21 * 300 * 0.85 * 40 / 1.5);
        for (int stress : new int[] {600, 1200}) {
            Sheet sheet = sheet(ID, PLAIN + "section.b=300" + tendons(0, 556, 760, stress));
            assertStep(sheet, "MRd", pull * (760 - 99.0 / 238 * axis) / 1e6);
        }
    }

    @Test
    void aWhollyCompressedSectionTurnsAboutThePivot() {
        Sheet sheet = sheet(ID, RECTANGLE + "bondAtFailure=unbonded-tendon" + tendons(0, 5000, 450, 1100));
        double axis = sheet.value("x");
        assertThat(axis).isGreaterThan(900);
        assertStep(sheet, "epsC", 2 * axis / (axis - 900 * 3.0 / 7));
        assertStep(sheet, "balance", 1);
    }

    @Test
    void theMomentMustLieBetweenWhatThePrestressNeedsAndTheResistance() {
        assertThat(failed(ID, TEE + "MEd=1335")).isEmpty();
        assertThat(failed(ID, TEE + "MEd=1336")).containsExactly("bending");
        assertThat(failed(ID, ECCENTRIC + "MEd=18")).isEmpty();
        assertThat(failed(ID, ECCENTRIC + "MEd=17")).containsExactly("leastMoment");
        assertThat(failed(ID, ECCENTRIC + "MEd=0")).containsExactly("leastMoment");
        assertThat(failed(ID, ECCENTRIC + "MEd=-1")).containsExactly("bending");
        assertThat(warningKeys(sheet(ID, ECCENTRIC + "MEd=-1"))).anyMatch(key -> key.endsWith("noResistance"));
        assertThat(failed(ID, RECTANGLE + bars(0, 4, 14, 45) + tendons(0, 2000, 80, 1100) + "MEd=0"))
                .containsExactly("leastMoment");
    }

    @Test
    void impossibleTendonsAreRefusedAtTheirField() {
        assertThat(refused(ID, TEE + tendons(1, 100, 900, 1100))).containsExactly("tendonLayers[1].depth");
        assertThat(refused(ID, TEE + tendons(0, 100, 700, 1700))).containsExactly("tendonLayers[0].stress");
        assertThat(refused(ID, TEE + "fp01k=1860")).containsExactly("fp01k");
        assertThat(refused(ID, TEE + "momentWithPrestress=2000")).containsExactly("momentWithPrestress");
        assertThat(refused(ID, UNBONDED + tendons(0, 9000, 450, 1100))).containsExactly("tendonLayers");
    }
}
