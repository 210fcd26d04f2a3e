package org.nocciolo.core.calculations.ntc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.core.calculations.ntc.NtcCases.FCD;
import static org.nocciolo.core.calculations.ntc.NtcCases.FYD;
import static org.nocciolo.core.calculations.ntc.NtcCases.example;
import static org.nocciolo.core.calculations.ntc.NtcCases.near;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;

class NtcShearTest {
    @Test
    void theDesignedSpacingUsesUpBothTheStirrupsAndTheStruts() {
        Sheet design = example("shear-design", "VEd=350");
        Sheet check = example(
                "shear-reinforced",
                "d=455;cotTheta=" + design.value("cotBest") + ";stirrups.spacing=" + design.value("sRequired"));
        near(check, "VRds", 350);
        near(check, "VRdmax", 350);
    }

    @Test
    void aSmallShearGetsTheLeastStirrupsAndAGreatOneNone() {
        near(example("shear-design", "VEd=200"), "aswShear", 200e6 / (409.5 * FYD * 2.5));
        near(example("shear-design", "VEd=50"), "sRequired", 32 * Math.PI / 0.45);
        near(example("shear-design", "VEd=20;d=200"), "sRequired", 160);
        near(example("shear-design", "VEd=50;stirrups.diameter=12"), "sRequired", 1000.0 / 3);
        assertThat(passes(example("shear-design", "VEd=436"), "struts")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"20", "30", "60", "100", "200"})
    void noAngleGivesMoreThanTheBestOne(double spacing) {
        double best = 0;
        for (int i = 0; i <= 15_000; i++) {
            double cot = 1 + i / 1e4;
            best = Math.max(best, 409.5 * cot * Math.min(32 * Math.PI / spacing * FYD, 150 * FCD / (1 + cot * cot)));
        }
        near(example("shear-design", "task=find-shear-resistance;stirrups.spacing=" + spacing), "VRd", best / 1e3);
    }

    @Test
    void chordsThatMeetUnderTheLoadCarryAllOfIt() {
        near(example("shear-varying-depth", "Vd=100;MEd=-200;d=500;depthSlope=0.25"), "VEd", 0);
        near(example("shear-varying-depth", "Vd=100;MEd=200;d=500;depthSlope=-0.1"), "VEd", 140);
    }

    @Test
    void aPrestressedWebFailsWhenItsPrincipalTensionReachesFctd() {
        Sheet sheet = example("shear-prestressed", "concrete=C40/50;tendonAngle=3");
        double half = 900e3 * Math.cos(Math.toRadians(3)) / 240_000 / 2;
        double tau = sheet.value("VRd") * 1e3 / (0.7 * 400 * 360);
        near(sheet, "fctd", Math.hypot(half, tau) - half);
        near(sheet, "VEd", 152.9);
        near(example("shear-prestressed", "prestress=3000"), "sigmaCp", 0.2 * FCD);
        assertThat(passes(example("shear-prestressed", "bendingTension=1.3"), "uncracked"))
                .isFalse();
    }

    @Test
    void punchingIsTheSlabFormulaOnThePerimeterAtTwoDepths() {
        double stress = 0.12 * (1 + Math.sqrt(200.0 / 220)) * Math.cbrt(2.011 / Math.sqrt(228 * 212) * 2500);
        near(example("punching", "beta=1"), "VRdc", stress * (1600 + 880 * Math.PI) * 0.22);
    }
}
