package org.nocciolo.core.calculations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nocciolo.core.calculations.Verdicts.failed;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** The floor away from the guide's example, against Annex B of EN 1995-1-1 in its own form, statics and limits. */
class TimberFloorTest {
    private static final String GUIDE_FLOOR = "concrete=LC30/33 D1.6;timber=C24;span=4.5;spacing=500;joist.b=110;"
            + "joist.h=150;slab=50;boards=20;g2=2.8;q=2;connector.kser=6.8;connector.ku=3.27;connector.Fk=19.6;"
            + "connector.sMin=100;connector.sMax=200;";

    private static Sheet floor(String changes) {
        return Fixtures.guide("timber-concrete-floor", GUIDE_FLOOR + changes);
    }

    @Test
    void theGuidesJoistFailsInTensionAndADeeperOnePassesOnProps() {
        assertThat(failed(floor(""))).containsExactly("joist");
        Sheet deeper = floor("joist.h=170");
        assertThat(deeper.passed()).isTrue();
        assertThat(deeper.value("joistUtilisation")).isCloseTo(0.98, within(0.005));
        assertThat(Fixtures.warningKeys(deeper)).containsExactly("joistUnpropped.warning.needsProps");
        assertThat(floor("joist.h=200").warnings()).isEmpty();
    }

    /** Annex B reduces the slab's area by γ1 and finds a new centroid, where the guide interpolates between inertias. */
    @Test
    void agreesWithAnnexBOnRandomFloors() {
        Random random = new Random(14);
        Set<Boolean> whollyStretched = new HashSet<>();
        for (int i = 0; i < 40; i++) {
            int b = 80 + random.nextInt(100);
            int h = 100 + random.nextInt(150);
            int slab = 40 + random.nextInt(60);
            int boards = random.nextInt(60);
            int span = 3 + random.nextInt(5);
            int ku = 1 + random.nextInt(80);
            Sheet sheet = floor("concrete=C25/30;joist.b=%d;joist.h=%d;slab=%d;boards=%d;span=%d;connector.ku=%d"
                    .formatted(b, h, slab, boards, span, ku));
            double ec = 22_000 * Math.pow(3.3, 0.3);
            double axial = ec * 500 * slab;
            double gamma = 1 / (1 + Math.PI * Math.PI * axial * 125 / (ku * 1e3 * span * span * 1e6));
            double distance = slab / 2.0 + boards + h / 2.0;
            double a2 = gamma * axial * distance / (gamma * axial + 11_000.0 * b * h);
            double a1 = distance - a2;
            double stiffness =
                    axial * (slab * slab / 12.0 + gamma * a1 * a1) + 11_000.0 * b * h * (h * h / 12.0 + a2 * a2);
            double load = 1.3 * (25e-6 * 500 * slab + 4.2e-6 * (500 * boards + b * h)) + 1.5 * 2.4;
            double curvature = load * span * span * 1e6 / 8 / stiffness;
            double shear = load * span * 500;
            Fixtures.assertStep(sheet, "IEff", stiffness / 11_000);
            Fixtures.assertStep(sheet, "sigmaT", 11_000 * a2 * curvature);
            Fixtures.assertStep(sheet, "sigmaM", 5500 * h * curvature);
            Fixtures.assertStep(sheet, "sigmaSlabTop", ec * (gamma * a1 + slab / 2.0) * curvature);
            Fixtures.assertStep(sheet, "connectorForce", gamma * axial * a1 * 100 * shear / stiffness / 1e3);
            double stretched = Math.min(h, h / 2.0 + a2);
            Fixtures.assertStep(sheet, "tau", 11_000 * stretched * (h / 2.0 + a2 - stretched / 2) * shear / stiffness);
            whollyStretched.add(a2 > h / 2.0);
        }
        assertThat(whollyStretched).hasSize(2);
    }

    @Test
    void stiffConnectorsBringTheThreeMethodsTogether() {
        Sheet sheet = floor("connector.ku=2000;connector.sMin=30;connector.sMax=30");
        assertThat(List.of(sheet.value("N"), sheet.value("nMethod.N")))
                .allSatisfy(force -> assertThat(force).isCloseTo(sheet.value("rigid.N"), withinPercentage(0.1)));
    }

    @Test
    void theCorrectedNMethodAddsTenTimesTheSlipAndStopsAtNoConnection() {
        // 9632.1 × 1 396 325 × 100 / 206.72e6 = 6506.2 N slips by 2.3789 mm; the rigid beam sags by 10.052 mm.
        Fixtures.assertStep(floor(""), "nMethod.IEff", 206.72e6 * 10.052 / (10.052 + 23.789));
        Fixtures.assertStep(floor("connector.ku=0.2"), "nMethod.IEff", 39.161e6);
    }

    @ParameterizedTest
    @CsvSource({
        "timber=GL28h,15.4483,12.3034,1.37931,7875",
        "timber=C18;serviceClass=2,9.6,5.86667,1.06667,5000",
        "serviceClass=3,10.4,6.06667,0.866667,3666.67",
        "timber=C14;use=storage,6.53333,3.73333,0.793333,4375"
    })
    void strengthsFollowTheClassTheClimateAndTheUse(
            String change, double fmd, double ft0d, double tau, double modulus) {
        Sheet sheet = floor(change);
        Fixtures.assertStep(sheet, "fmd", fmd);
        Fixtures.assertStep(sheet, "ft0d", ft0d);
        Fixtures.assertStep(sheet, "tauRd", tau);
        Fixtures.assertStep(sheet, "EwFinal", modulus);
    }

    @Test
    void thePermanentLoadsAloneGovernUnderALightImposedLoad() {
        assertThat(floor("q=1.3").check("permanentLoads")).isEmpty();
        assertThat(floor("q=1.2").check("permanentLoads")).isPresent();
        Sheet sheet = floor("q=0.2;g2=3.2");
        assertThat(failed(sheet)).containsExactly("permanentLoads");
        Fixtures.assertStep(sheet, "permanentUtilisation", 1.1538 * (1.3 * 0.5238 + 1.5 * 1.6) / 4.2809 * 0.8 / 0.6);
    }

    @Test
    void withoutPropsTheOwnWeightStaysOnTheTimber() {
        double own = 1.3 * 0.5238 * 4500 * 4500 / 8;
        Fixtures.assertStep(floor(""), "unproppedUtilisation", own / 412_500 / 12.8 + 1.1538 * (1 - own / 10.836e6));
    }

    @Test
    void widelySpacedConnectorsFailAtTheQuarterSpan() {
        Sheet sheet = floor("joist.h=200;connector.sMax=1200;connector.ku=8");
        assertThat(failed(sheet)).contains("innerConnectors").doesNotContain("connectors");
        assertThat(Fixtures.warningKeys(sheet)).contains("connection.warning.uneven");
    }

    @Test
    void theSlabIsCheckedAlongAndAcrossTheJoists() {
        Sheet sheet = floor("");
        Fixtures.assertStep(sheet, "topping.NRd", 47.524);
        Fixtures.assertStep(sheet, "acrossSpread.MEd", 8.5619 * 0.25 / 12);
        Fixtures.assertStep(sheet, "acrossPoint.MEd", 3 * 0.5 / 4 + 2.78094 * 0.25 / 8);
        assertThat(sheet.value("acrossSpread.MRd")).isCloseTo(1.68, within(0.005));
        assertThat(sheet.value("acrossPoint.MRd")).isCloseTo(0.76, within(0.005));
        assertThat(failed(floor("joist.h=200;pointLoad=4"))).containsExactly("acrossPoint.bending");
    }

    @Test
    void theChartRisesFromNoConnectionAndStaysBelowARigidOne() {
        Plot plot = (Plot) floor("").exhibit("connection").orElseThrow().figure();
        List<Double> shares =
                plot.series().get(0).points().stream().map(Plot.Point::y).toList();
        assertThat(shares).isSorted().doesNotHaveDuplicates().allMatch(share -> share < 1);
        assertThat(shares.get(0)).isCloseTo(39.161 / 206.72, within(1e-4));
        assertThat(plot.series().get(3).points().get(0).y()).isCloseTo(82.668 / 206.72, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "connector.sMax=90,connector.sMax",
        "spacing=200;joist.b=210,spacing",
        "spacing=200;mesh.spacing=250,spacing"
    })
    void refusesALayoutThatCannotExist(String change, String field) {
        assertThat(Fixtures.refusedFields("timber-concrete-floor", "lwac-guide", GUIDE_FLOOR + change))
                .containsExactly(field);
    }
}
