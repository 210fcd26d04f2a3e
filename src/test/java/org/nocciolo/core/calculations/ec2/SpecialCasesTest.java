package org.nocciolo.core.calculations.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nocciolo.core.calculations.ec2.Ec2Cases.sheet;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.sheet.Check;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

class SpecialCasesTest {
    private static final String TENDON = "fullForce=1000;strengthNeeded=40;meanForce=800;strengthReached=";
    private static final String TESTS = "fySpecified=450;fyCeiling=560;fyLeast=455;fyMean=457;fyGreatest=459;"
            + "ratioSpecified=1.15;ratioCeiling=1.35;ratioLeast=1.2;ratioMean=1.22;ratioGreatest=1.25;"
            + "strainSpecified=75;strainLeast=80;strainMean=90;";

    /** The cycles are chosen so that the ratio to the knee is a whole power of 2 or 3/2. */
    @ParameterizedTest
    @CsvSource({
        "fatigueDetail=straight-bar;millionCycles=1, 162.5",
        "fatigueDetail=straight-bar;millionCycles=512, 81.25",
        "fatigueDetail=straight-bar;millionCycles=32;corroded=true, 81.25",
        "fatigueDetail=straight-bar;millionCycles=0.1316872, 243.75",
        "fatigueDetail=straight-bar;millionCycles=0.1316872;corroded=true, 243.75",
        "fatigueDetail=welded-bar-or-mesh;millionCycles=1.25, 117",
        "fatigueDetail=welded-bar-or-mesh;millionCycles=320, 29.25",
        "fatigueDetail=bar-coupler;millionCycles=1.25, 70"
    })
    void theCurveHasTwoSlopesAboutItsKnee(String pairs, double characteristic) {
        Sheet sheet = sheet("fatigue-curve", pairs + ";cycleRange=100");
        Fixtures.assertStep(sheet, "rangeResistance", characteristic / 1.15);
        assertThat(sheet.passed()).isEqualTo(characteristic > 115);
    }

    @ParameterizedTest
    @CsvSource({"19.9, 0", "20, 300", "30, 650", "40, 1000", "48, 1000"})
    void theForceAllowedGrowsWithTheStrengthFromHalfOfIt(double strength, double force) {
        Sheet sheet = sheet("prestress-factors", TENDON + strength);
        Fixtures.assertStep(sheet, "stagedForce", force);
        assertThat(sheet.passed()).isEqualTo(force > 0);
    }

    @Test
    void eachCheckOfATendonHasItsFactor() {
        Sheet sheet = sheet("prestress-factors", TENDON + "40;computedIncrease=150");
        Map.of(
                        "PStability",
                        1040,
                        "PLocal",
                        1200,
                        "PFatigue",
                        720,
                        "increaseUpper",
                        180,
                        "increaseLower",
                        120,
                        "epsUd",
                        20)
                .forEach((id, value) -> Fixtures.assertStep(sheet, id, value));
        Sheet linear = sheet(
                "prestress-factors", TENDON + "40;computedIncrease=150;uncrackedAnalysis=true;tendonElongation=35");
        Map.of("increaseUpper", 150.0, "increaseLower", 150.0, "epsUd", 31.5)
                .forEach((id, value) -> Fixtures.assertStep(linear, id, value));
    }

    @ParameterizedTest
    @CsvSource({
        "fyLeast=451, ''",
        "fyLeast=449, fyMean",
        "fyLeast=428;fyMean=460;fyGreatest=576, ''",
        "fyLeast=427;fyMean=460;fyGreatest=500, fyLeast",
        "fyMean=500;fyGreatest=577, fyGreatest",
        "ratioLeast=1.105;ratioGreatest=1.376, ''",
        "ratioLeast=1.103, ratioLeast",
        "ratioGreatest=1.378, ratioGreatest",
        "strainLeast=70;strainMean=75, ''",
        "strainLeast=70;strainMean=74, strainMean",
        "strainLeast=69.5, strainLeast"
    })
    void aTestUnitFailsOnlyOutsideTheLimitsOfTheAnnex(String changes, String failing) {
        Sheet sheet = sheet("bar-test-unit", TESTS + changes);
        assertThat(sheet.checks().stream()
                        .filter(check -> !check.passed())
                        .map(Check::id)
                        .collect(Collectors.joining()))
                .isEqualTo(failing);
        Fixtures.assertStep(sheet, "fatigueTop", 270);
    }

    @ParameterizedTest
    @CsvSource({
        "foundation-details, foundation=cap-on-piles;foundationBar=12, true",
        "foundation-details, foundation=cap-on-piles;foundationBar=10, false",
        "foundation-details, foundation=footing-on-soil;foundationBar=10, false",
        "foundation-details, foundation=footing-on-rock;rockPressure=6;foundationBar=8, true",
        "foundation-details, foundation=footing-on-rock;rockPressure=6;foundationBar=6, false",
        "special-details, skinSteel=400;stirrupShare=50;cornerSlope=0.4;prestressedTension=2.89, true",
        "special-details, cornerSlope=1;webStrutCot=2.5, true",
        "special-details, webStrutCot=1, true",
        "special-details, webStrutCot=0.99, false",
        "special-details, webStrutCot=2.51, false",
        "special-details, skinSteel=399, false",
        "special-details, stirrupShare=49, false",
        "special-details, cornerSlope=0.39, false",
        "special-details, cornerSlope=1.01, false",
        "special-details, prestressedTension=2.91, false"
    })
    void eachLimitOfDetailingPassesAtItsValueAndFailsBeyondIt(String id, String pairs, boolean passes) {
        String member = id.equals("special-details") ? ";concrete=C30/37;skinConcrete=40000" : "";
        assertThat(sheet(id, pairs + member).passed()).isEqualTo(passes);
    }

    @Test
    void tieBeamsRockAndConfinementTakeTheAnnexsValues() {
        String foundation = "foundationBar=12;foundation=";
        Fixtures.assertStep(sheet("foundation-details", foundation + "foundation-tie-beam;tieSpan=4"), "tieMoment", 20);
        assertThat(sheet("foundation-details", foundation + "footing-on-rock;rockPressure=5")
                        .warnings())
                .isEmpty();
        assertThat(sheet("foundation-details", foundation + "footing-on-rock;rockPressure=5.1")
                        .warnings())
                .hasSize(1);
        Fixtures.assertStep(sheet("special-details", "concrete=C30/37;skinConcrete=40000"), "triaxialCap", 42.33);
        String core = "concrete=LC30/33 D1.6;lateralPressure=1;lightweightSand=";
        Fixtures.assertStep(sheet("confined-lightweight", core + false), "fckConfined", 31.1);
        Fixtures.assertStep(sheet("confined-lightweight", core + true), "fckConfined", 31);
    }

    @Test
    void aMeanOutsideItsResultsIsRefused() {
        assertThat(Fixtures.refusedFields("bar-test-unit", "ec2-it", TESTS + "fyMean=454"))
                .containsExactly("fyMean");
    }

    @Test
    void italyDoesNotReducePilesOrLateStrengthsAndWarnsBeyondThirtyMetres() {
        String building = "concrete=C30/37;finalShrinkage=0.4;lengthBetweenJoints=";
        Sheet sheet = sheet("special-factors", building + 30);
        Map.of("shortening", 12, "fcdPile", 17, "fcdLate", 17, "fcService", 30)
                .forEach((id, value) -> Fixtures.assertStep(sheet, id, value));
        assertThat(sheet.warnings()).isEmpty();
        assertThat(Fixtures.warningKeys(sheet("special-factors", building + 31)))
                .containsExactly("ec2Special.warning.analyseRestraint");
    }
}
