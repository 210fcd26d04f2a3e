package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.Dm1996SectionTest.area;
import static org.nocciolo.core.calculations.Dm1996SectionTest.sheet;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.refusedFields;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;

/** Shear, punching and torsion under D.M. 1996, against closed forms worked from its text. */
class Dm1996ShearTest {
    private static final double FCD = 0.83 * 30 / 1.6;
    private static final double FCTD = 0.7 * 0.27 * Math.cbrt(900) / 1.6;
    private static final double FYD = 430 / 1.15;
    private static final String SLAB = "concrete=Rck30;bw=1000;d=200;Asl=1000;";
    private static final String STIRRUPS = "concrete=Rck30;stirrups.legs=2;stirrups.diameter=8;stirrups.spacing=150;";
    private static final String BEAM = STIRRUPS + "bw=300;d=500;";
    private static final String TUBE =
            STIRRUPS + "section.b=300;section.h=500;axisDistance=40;torsionBars.count=6;torsionBars.diameter=12;";

    @ParameterizedTest
    @CsvSource({
        "NEd=0, 1",
        "NEd=-1, 0",
        "NEd=100, 1",
        "M0=10;MEd=-40, 1.25",
        "M0=10;MEd=5, 2",
        "M0=10;MEd=5;MMax=50, 1.2",
        "NEd=240;Ac=240000;W=9600000;MEd=48, 1.2"
    })
    void axialForceScalesTheSlabsResistance(String actions, double delta) {
        assertStep(sheet("shear-unreinforced", SLAB + actions), "VRdc", 0.25 * FCTD * 1.4 * 1.25 * 200 * delta);
    }

    @Test
    void depthAndSteelCountUpToTheirCaps() {
        assertStep(sheet("shear-unreinforced", SLAB + "d=800;Asl=20000"), "VRdc", 0.25 * FCTD * 2 * 800);
    }

    @Test
    void theSteelCarriesAtLeastHalfTheShear() {
        double steel = area(2, 8) * FYD * 450 / 300 / 1000;
        assertStep(sheet("shear-reinforced", BEAM + "stirrups.spacing=300"), "VRd", 2 * steel);
        assertThat(sheet("shear-reinforced", BEAM + "stirrups.spacing=300;VEd=-112")
                        .passed())
                .isTrue();
        assertThat(sheet("shear-reinforced", BEAM + "stirrups.spacing=300;VEd=-113")
                        .passed())
                .isFalse();
    }

    @Test
    void inclinedSteelHelpsTheStrutsUnlessItIsBentUp() {
        double struts = FCD * 150;
        assertStep(sheet("shear-reinforced", BEAM + "stirrups.angle=75"), "VRdmax", 0.3 * struts * (3 - Math.sqrt(3)));
        assertStep(sheet("shear-reinforced", BEAM + "stirrups.angle=45"), "VRdmax", 0.45 * struts);
        Sheet bent = sheet("shear-reinforced", BEAM + "stirrups.angle=45;bentBars=true");
        assertStep(bent, "VRdmax", 0.3 * struts);
        assertStep(bent, "VRds", area(2, 8) * 0.8 * FYD * 3 * Math.sqrt(2) / 1000);
        assertStep(bent, "a1", 100);
        assertThat(refusedFields("shear-reinforced", "dm1996", BEAM + "cotTheta=2"))
                .containsExactly("cotTheta");
    }

    @Test
    void specialCasesCorrectTheShearAndTheWeb() {
        assertStep(sheet("shear-reinforced", BEAM + "VEd=-100;MEd=-60"), "MShifted", 105);
        assertStep(sheet("shear-reinforced", BEAM + "VEd=-200;VNear=100;av=400;Vmd=-30;Vpd=-20"), "VSd", 120);
        assertStep(sheet("shear-reinforced", BEAM + "VEd=200;VNear=100;av=1200;Vmd=30"), "VSd", 230);
        assertStep(sheet("shear-reinforced", BEAM + "ductCount=2;ductDiameter=37.5"), "VRdmax", 0.3 * FCD * 150);
        assertStep(sheet("shear-reinforced", BEAM + "ductCount=2;ductDiameter=40"), "VRdmax", 0.3 * FCD * 130);
        assertStep(sheet("shear-reinforced", BEAM + "NEd=-10"), "Vcd", 0);
        assertStep(sheet("shear-reinforced", BEAM + "NEd=-10;axisCutsSection=true"), "Vcd", 0.6 * FCTD * 150);
    }

    @Test
    void punchingTakesThePerimeterAtTheMidPlane() {
        String column = "concrete=Rck30;c1=300;c2=500;h=200;";
        assertStep(sheet("punching", column), "VRdc", 0.5 * 2 * (500 + 700) * 200 * FCTD / 1000);
        assertStep(sheet("punching", column + "position=edge-column"), "u", 2 * 400 + 700);
        assertStep(sheet("punching", column + "position=corner-column"), "u", 400 + 600);
        assertStep(
                sheet("punching", "concrete=Rck30;position=inner-round-column;diameter=400;h=200"), "u", 600 * Math.PI);
        Sheet links = sheet("punching", column + "withLinks=true;linkCount=8;linkDiameter=14;linkAngle=45;VEd=330");
        assertStep(links, "VRds", area(8, 14) * FYD / Math.sqrt(2) / 1000);
        assertThat(links.passed()).isFalse();
    }

    @Test
    void theTubeJoinsTheCornerBars() {
        Sheet sheet = sheet("torsion", TUBE + "TEd=-10;VEd=-60;MEd=-20");
        double enclosed = 220 * 420;
        double struts = 0.5 * FCD * enclosed * 220 / 6 / 1e6;
        assertStep(sheet, "TRdmax", struts);
        assertStep(sheet, "TRds", 2 * enclosed * FYD * area(1, 8) / 150 / 1e6);
        assertStep(sheet, "TRdl", 2 * enclosed * FYD * area(6, 12) / 1280 / 1e6);
        assertStep(sheet, "interaction", 10 / struts + 60 / (0.3 * FCD * 138));
        assertStep(sheet, "legRequired", 1000 * (10e6 / (2 * enclosed * FYD) + 30e3 / (414 * FYD)));
        assertThat(passes(sheet, "stirrupsWithShear")).isFalse();
        assertThat(passes(sheet("torsion", TUBE + "TEd=10;VEd=58"), "stirrupsWithShear"))
                .isTrue();
        assertStep(sheet, "AsTensionChord", (10e6 * 640 / (2 * enclosed) + 20e6 / 414) / FYD);
        assertStep(sheet("torsion", TUBE + "Ap=100;fp1k=1720"), "ApEquivalent", 400);
        String box = TUBE + "section.shape=hollow-box;section.b=800;section.h=900;";
        assertStep(sheet("torsion", box + "section.wall=100"), "hs", 100);
        assertStep(sheet("torsion", box + "section.wall=150"), "hs", 120);
    }
}
