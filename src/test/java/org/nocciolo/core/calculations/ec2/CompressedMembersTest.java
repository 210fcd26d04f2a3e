package org.nocciolo.core.calculations.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** What an axial compression does to the struts and to the section under the annex. */
class CompressedMembersTest {
    private static final String WEB =
            "concrete=C30/37; bw=300; d=460; Ac=100000; stirrups.legs=2; stirrups.diameter=8; stirrups.spacing=150;";
    private static final String COLUMN = "concrete=C25/30; section.b=300; section.h=300;";
    private static final String SYMMETRIC = COLUMN + Fixtures.bars(0, 2, 16, 40) + Fixtures.bars(1, 2, 16, 260);

    /** fcd is 17 MPa, so the forces are 0.2, 0.4, 0.55 and 0.8 of Ac fcd. */
    @ParameterizedTest
    @CsvSource({"340, 1, 1.2", "680, 1, 1.25", "935, 1, 1.125", "1360, 0.5, 0.5"})
    void onlyPrestressStrengthensTheStruts(int axial, double ordinary, double prestressed) {
        assertStep(sheet("shear-reinforced", WEB + "NEd=" + axial), "alphaCw", ordinary);
        assertStep(sheet("shear-reinforced", WEB + "axialIsPrestress=true; NEd=" + axial), "alphaCw", prestressed);
        assertStep(Fixtures.guide("shear-reinforced", WEB + "NEd=" + axial), "alphaCw", prestressed);
    }

    /** The squash load is 1590 kN. */
    @ParameterizedTest
    @ValueSource(strings = {"bending", "domain"})
    void aColumnNearItsSquashLoadFailsOnTheLeastEccentricity(String id) {
        Sheet sheet = sheet(id, SYMMETRIC + "NEd=1500; MEd=0");
        assertThat(sheet.check("axial").orElseThrow().passed()).isTrue();
        assertThat(sheet.passed()).isFalse();
        double force = sheet.value("NRdLeast");
        assertStep(sheet("bending", SYMMETRIC + "NEd=" + force), "MRd", force * 0.020);
    }

    @Test
    void theEccentricityIsAFloorAndActsOnTheWeakerSide() {
        assertThat(sheet("bending", SYMMETRIC + "NEd=1000; MEd=-21").check("leastEccentricity"))
                .isEmpty();
        assertThat(sheet("bending", SYMMETRIC + "NEd=-100").step("e0")).isEmpty();
        assertStep(sheet("bending", SYMMETRIC + "section.h=900; NEd=100"), "e0", 30);
        String actions = "NEd=1000; MEd=5";
        assertStep(
                sheet("bending", COLUMN + Fixtures.bars(0, 4, 20, 40) + actions),
                "NRdLeast",
                sheet("bending", COLUMN + Fixtures.bars(0, 4, 20, 260) + actions)
                        .value("NRdLeast"));
    }

    @Test
    void linksAreCloserNextToABeam() {
        String column = "b=300; h=400; NEd=1500; count=6; diameter=14; linkDiameter=8; linkSpacing=150;";
        assertThat(sheet("column-details", column).passed()).isTrue();
        assertStep(sheet("column-details", column), "linkSpacingEnds", 0.6 * 12 * 14);
        assertThat(sheet("column-details", column + "nearBeam=true").passed()).isFalse();
    }
}
