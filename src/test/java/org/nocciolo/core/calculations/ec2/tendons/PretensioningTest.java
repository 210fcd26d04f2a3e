package org.nocciolo.core.calculations.ec2.tendons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.failed;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.refused;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.warningKeys;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Sheet;

/** The numbers were worked out apart from this code, with the elastic shortening found by iteration. */
class PretensioningTest {
    private static final String LOSSES = "pretensioning-losses";
    private static final String ENDS = "tendon-transmission";
    private static final String BED =
            "concrete=C45/55; fcmRelease=36; fpk=1860; fp01k=1670; rho1000=2.5; sigmaJack=1470; bedLength=80; drawIn=8;"
                    + "deviatorAngle=100; deviatorFriction=0.2; hoursToRelease=18; Ap=930; Ac=240000; Ic=1.28e10; zcp=250; releaseMoment=108;";
    private static final String STEAM = "castingTemperature=15; heatCuring[0].temperature=40; heatCuring[0].hours=3;"
            + "heatCuring[1].temperature=60; heatCuring[1].hours=8; heatCuring[2].temperature=40; heatCuring[2].hours=3;";
    private static final String STRAND =
            "concrete=C45/55; fcmRelease=36; strandDiameter=12.5; sigmaInitial=1250; d=650;"
                    + "sigmaAfterLosses=1050; sigmaToAnchor=1400;";

    @Test
    void aHeatCuredBeamFromTheJackToRelease() {
        Sheet sheet = sheet(LOSSES, BED + STEAM);
        assertStep(sheet, "sigmaBed", 1421.392);
        assertStep(sheet, "tEq", 2077.72);
        assertStep(sheet, "deltaRelaxation", 28.0005);
        assertStep(sheet, "sigmaHeld", 1349.517);
        assertStep(sheet, "sigmaCp", 8.80112);
        assertStep(sheet, "sigmaInitial", 1296.396);
        assertThat(failed(LOSSES, BED + STEAM)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"''", "heatCuring[0].temperature=20; heatCuring[0].hours=10"})
    void withoutHeatTheSteelRelaxesForTheRealTimeOnly(String curing) {
        Sheet sheet = sheet(LOSSES, BED + curing);
        assertStep(sheet, "deltaRelaxation", 12.0716);
        assertStep(sheet, "sigmaHeld", 1421.392 - 12.0716);
    }

    @Test
    void aWeightThatBalancesThePrestressLeavesNoShortening() {
        double force = 930 * 1349.5166;
        double balancing = force * (250 + 1.28e10 / 240_000 / 250) / 1e6;
        assertStep(sheet(LOSSES, BED + STEAM + "releaseMoment=" + balancing), "sigmaInitial", 1349.517);
        assertThat(warningKeys(sheet(LOSSES, BED + STEAM + "releaseMoment=700")))
                .containsExactly("ec2Release.warning.tension");
    }

    @Test
    void theSteelIsHeldToItsLimitsAndTheDataToEachOther() {
        assertThat(failed(LOSSES, BED + "sigmaJack=1600")).containsExactly("jack", "initial");
        assertThat(refused(LOSSES, BED + STEAM + "hoursToRelease=12")).containsExactly("hoursToRelease");
        assertThat(refused(LOSSES, BED + "fcmRelease=54")).containsExactly("fcmRelease");
        assertThat(refused(LOSSES, BED + "sigmaJack=1860")).containsExactly("sigmaJack");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 771.129, 1008.534, 1316.449",
        "pretensionedSteel=indented-wire; strandDiameter=7; strandPoorBond=true; suddenRelease=true, 1202.541, 1366.969, 1795.916"
    })
    void theThreeLengths(String steel, double transmission, double dispersion, double anchorage) {
        Sheet sheet = sheet(ENDS, STRAND + steel);
        assertStep(sheet, "lpt1", 0.8 * transmission);
        assertStep(sheet, "ldisp", dispersion);
        assertStep(sheet, "lbpd", anchorage);
    }

    @Test
    void aStressBelowThePrestressIsAnchoredWithinTheTransmissionLength() {
        assertStep(sheet(ENDS, STRAND + "sigmaToAnchor=1050"), "lbpd", 1.2 * 771.129);
        assertStep(sheet(ENDS, STRAND + "sigmaToAnchor=525"), "lbpd", 0.6 * 771.129);
    }

    @Test
    void bondAtFailureStopsGrowingAtC60() {
        assertStep(sheet(ENDS, STRAND + "concrete=C80/95"), "fbpd", 1.2 * 0.7 * 2.12 * Math.log(7.8) / 1.5);
    }

    @Test
    void onlyACrackedEndNeedsTheAnchorageChecked() {
        assertThat(failed(ENDS, STRAND + "fromMemberEnd=1320")).isEmpty();
        assertThat(failed(ENDS, STRAND + "fromMemberEnd=1310; endZoneTension=2.7"))
                .containsExactly("anchorage");
        assertThat(sheet(ENDS, STRAND + "fromMemberEnd=1310; endZoneTension=2.6")
                        .checks())
                .isEmpty();
        assertThat(refused(ENDS, STRAND + "sigmaAfterLosses=1300")).containsExactly("sigmaAfterLosses");
    }
}
