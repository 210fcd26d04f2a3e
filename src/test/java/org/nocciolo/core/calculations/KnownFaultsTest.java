package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.calculations.members.SlenderColumnCalculation;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Faults that programs for Eurocode 2 have been known to have, each tried under the Italian annex. */
class KnownFaultsTest {
    private static final String WEB = "concrete=C30/37; bw=300; d=460;";
    private static final String STIRRUPS =
            WEB + "stirrups.legs=2; stirrups.diameter=8; stirrups.spacing=150; cotTheta=2;";
    private static final String BEAM = "concrete=C30/37; section.b=300; section.h=500;";
    private static final String HEAVY_BOTTOM = BEAM + Fixtures.bars(0, 2, 12, 40) + Fixtures.bars(1, 4, 20, 460);

    @Test
    void axialTensionTakesTheShearResistanceToZeroAndNoLower() {
        Sheet sheet = sheet("shear-unreinforced", WEB + "Asl=600; Ac=150000; NEd=-1500; VEd=1");
        assertThat(sheet.value("VRdc")).isZero();
        assertThat(sheet.passed()).isFalse();
    }

    @Test
    void theStrutHasAlphaCcOnce() {
        assertStep(sheet("shear-reinforced", STIRRUPS), "VRdmax", 300 * 414 * 0.5 * (0.85 * 30 / 1.5) / 2.5 / 1000);
    }

    /** Table 3.1, to its rounding. With fcm for fck, C50/60 would already be reduced and C60/75 would have 2.7‰. */
    @ParameterizedTest
    @CsvSource({"C50/60, 2.0, 3.5", "C55/67, 2.2, 3.1", "C60/75, 2.3, 2.9", "C90/105, 2.6, 2.6"})
    void strainLimitsComeFromTheCharacteristicStrength(String concrete, double peak, double ultimate) {
        Sheet sheet = sheet("bending", HEAVY_BOTTOM + "concrete=" + concrete);
        assertThat(sheet.value("epsC2")).isCloseTo(peak, within(0.03));
        assertThat(sheet.value("epsCu")).isCloseTo(ultimate, within(0.03));
    }

    @Test
    void aNegativeShearStretchesTheSameBars() {
        double stress = (100e6 / 414 + 100e3) / 900;
        for (String actions : List.of("VEd=100; MEd=100", "VEd=-100; MEd=100", "VEd=-100; MEd=-100")) {
            assertStep(sheet("shear-reinforced", STIRRUPS + "Asl=900;" + actions), "sigmaTd", stress);
        }
        assertThat(sheet("shear-reinforced", STIRRUPS + "VEd=-400").passed()).isFalse();
    }

    @Test
    void aHoggingMomentRestsOnTheTopBars() {
        Sheet hogging = sheet("bending", HEAVY_BOTTOM + "MEd=-100");
        Sheet upsideDown =
                sheet("bending", BEAM + Fixtures.bars(0, 2, 12, 460) + Fixtures.bars(1, 4, 20, 40) + "MEd=100");
        assertStep(hogging, "MRd", upsideDown.value("MRd"));
        assertThat(hogging.passed()).isFalse();
        assertThat(sheet("bending", HEAVY_BOTTOM + "MEd=100").passed()).isTrue();
    }

    @Test
    void beyondTheBucklingLoadThereIsAFailureAndNoMoment() {
        String column = "concrete=C30/37; section.b=300; section.h=300; axisDistance=40; faceBars.count=3;"
                + "faceBars.diameter=20; NEd=700; M02=40; M01=40; creep=2; lastingShare=0.6; length=";
        int buckled = 0;
        for (int length = 4; length <= 16; length++) {
            Sheet sheet = new SlenderColumnCalculation(Ec2Italy.CODE)
                    .run(Fixtures.inputs(column + length), Language.EN)
                    .sheet();
            if (sheet.value("NB") > 700) {
                assertThat(sheet.value("MEdColumn")).isGreaterThan(40);
            } else {
                buckled++;
                assertThat(sheet.step("MEdColumn")).isEmpty();
                assertThat(sheet.passed()).isFalse();
            }
        }
        assertThat(buckled).isBetween(1, 12);
    }

    @Test
    void oneAnalysisDoesNotChangeTheNext() {
        Sheet first = sheet("bending", HEAVY_BOTTOM + "MEd=100");
        sheet("domain", HEAVY_BOTTOM + "MEd=-100; NEd=900; concrete=C90/105; law=bilinear");
        sheet("national-strengths", "concrete=C30/37; situation=accidental-situation");
        Fixtures.guide("concrete", "concrete=C30/37");
        assertThat(sheet("bending", HEAVY_BOTTOM + "MEd=100").steps()).isEqualTo(first.steps());
    }
}
