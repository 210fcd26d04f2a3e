package org.nocciolo.core.calculations.ec2.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.Verdicts.failed;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.refused;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.warningKeys;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;

/** The rules of EN 1992-1-1 sections 3 and 4 on steel, aggregates and special surfaces. */
class MaterialLawsTest {
    private static final String LAWS = "reinforcement-laws";
    private static final String STRAND = "steelKind=prestressing-strand; fpk=1860; steelStrain=15;";
    private static final String COVER = "concrete=C35/45; exposure=XC4; diameter=20;";

    /** The straight line through two points, with strains in ‰. */
    private static double line(double strain, double fromStrain, double from, double toStrain, double to) {
        return from + (to - from) * (strain - fromStrain) / (toStrain - fromStrain);
    }

    @Test
    void barsHardenOnlyUpToTheirLimit() {
        double fyd = 450 / 1.15;
        assertStep(sheet(LAWS, "steelStrain=1"), "sigmaInclined", 200);
        assertStep(sheet(LAWS, "steelStrain=67.5"), "sigmaInclined", line(67.5, fyd / 200, fyd, 75, 450));
        Sheet beyond = sheet(LAWS, "steel=B450A; steelStrain=23");
        assertStep(beyond, "sigmaLevel", fyd);
        assertStep(beyond, "sigmaLimit", line(22.5, fyd / 200, fyd, 25, 1.05 * fyd));
        assertThat(beyond.step("sigmaInclined")).isEmpty();
        assertThat(warningKeys(beyond)).containsExactly("ec2SteelLaws.warning.beyondLimit");
    }

    @Test
    void aTendonHeadsForItsDesignTensileStrength() {
        double fpd = 1674 / 1.15;
        assertStep(sheet(LAWS, STRAND), "sigmaLevel", fpd);
        assertStep(sheet(LAWS, STRAND), "sigmaInclined", line(15, fpd / 195, fpd, 20 / 0.9, 1860 / 1.15));
        Sheet wire = sheet(LAWS, STRAND + "steelKind=prestressing-wire; fp01k=1610; tendonElongation=35");
        assertStep(wire, "sigmaLimit", line(31.5, 1400 / 205.0, 1400, 35, 1860 / 1.15));
        assertThat(refused(LAWS, STRAND + "fp01k=1860")).containsExactly("fp01k");
    }

    /** Expressions 3.28 to 3.30 at 0.7 fpk. */
    @ParameterizedTest
    @CsvSource({
        "ordinaryRelaxation=true, 5.39, 6.7, 8",
        "ordinaryRelaxation=false, 0.66, 9.1, 2.5",
        "steelKind=prestressing-rod, 1.98, 8, 4"
    })
    void relaxationFollowsItsClass(String steel, double factor, double exponent, double tested) {
        String stressed = STRAND + "sigmaPi=1302;" + steel;
        double early = 1302 * factor * tested * Math.exp(0.7 * exponent) * 1e-5;
        assertStep(sheet(LAWS, stressed + "; relaxationTime=1000"), "deltaRelaxation", early);
        assertStep(sheet(LAWS, stressed), "deltaRelaxation", early * Math.pow(500, 0.225));
    }

    @ParameterizedTest
    @CsvSource({"limestone, 0.9", "sandstone, 0.7", "basalt, 1.2"})
    void theRockScalesTheModulus(String rock, double factor) {
        Sheet sheet = sheet("concrete-age", "concrete=C30/37; age=28; aggregateRock=" + rock);
        assertStep(sheet, "EcWithAggregate", factor * 22_000 * Math.pow(3.8, 0.3));
    }

    @Test
    void thirtyDegreesShortenConcreteByThreeTenthsPerMille() {
        String member = "concrete=C30/37; b=300; h=500; humidity=55; dryingAge=7; loadingAge=28; cooling=30";
        assertStep(sheet("shrinkage-creep", member), "epsThermal", 0.3);
    }

    @Test
    void airAndSurfacesMoveTheCover() {
        assertStep(sheet("cover", COVER), "cNom", 40);
        assertStep(sheet("cover", COVER + "entrainedAir=true"), "cNom", 35);
        assertStep(sheet("cover", COVER + "entrainedAir=true; concrete=C30/37"), "cNom", 40);
        assertStep(sheet("cover", COVER + "unevenSurface=true"), "cNom", 45);
        String joint = COVER + "castAgainst=cast-against-roughened-concrete; stirrupDiameter=0; exposure=X0;";
        assertStep(sheet("cover", joint + "exposure=XD3"), "cMin", 20);
        assertThat(failed(sheet("cover", joint + "concrete=C20/25"))).containsExactly("interfaceClass");
    }
}
