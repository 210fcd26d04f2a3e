package org.nocciolo.core.calculations.technology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nocciolo.core.calculations.Verdicts.failed;
import static org.nocciolo.support.Fixtures.assertStep;
import static org.nocciolo.support.Fixtures.guide;
import static org.nocciolo.support.Fixtures.refusedFields;
import static org.nocciolo.support.Fixtures.warningKeys;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nocciolo.core.sheet.Sheet;

class MixDesignTest {
    private static final String MIX = "concrete=LC30/33 D1.6;water=170;waterCement=0.4;cement=430;clayShare=65;";
    private static final String SAMPLE =
            "dryMass=6;containerVolume=10;stockMass=6.3;soakedMass=6.42;saturatedMass=6.6;grainVolume=5;";

    @Test
    void theGuidesRecipeComesOutAtItsTargetDensity() {
        Sheet sheet = guide("mix-design", MIX);
        // 1000 − 430/3.1 − 170 − 30 = 661.29 l, split 65 to 35.
        assertStep(sheet, "clayMass", 494.315);
        assertStep(sheet, "sandMass", 594.831);
        assertStep(sheet, "freshDensity", 1737.864);
        assertStep(sheet, "dryDensity", 1599.771);
        assertStep(sheet, "seasonedDensity", 1647.764);
        assertStep(sheet, "addedWater", 139.253);
        assertThat(failed(sheet)).isEmpty();
        assertThat(sheet.warnings()).isEmpty();
    }

    @Test
    void whatIsWeighedOutFillsACubicMetreAndWeighsItsFreshDensity() {
        Random random = new Random(11);
        for (int draw = 0; draw < 20; draw++) {
            int water = 140 + random.nextInt(60);
            int additions = random.nextInt(120);
            Sheet sheet = guide(
                    "mix-design",
                    MIX
                            + "water=%d;additions=%d;additionsDensity=2.3;clayShare=%d;clay.moisture=%d;sand.moisture=%d;air=4"
                                    .formatted(
                                            water,
                                            additions,
                                            random.nextInt(101),
                                            random.nextInt(15),
                                            random.nextInt(9)));
            assertThat(430 / 3.1
                            + additions / 2.3
                            + water
                            + 40
                            + sheet.value("clayMass") / 1.15
                            + sheet.value("sandMass") / 2.57)
                    .isCloseTo(1000, within(1e-6));
            assertStep(
                    sheet,
                    "freshDensity",
                    1.0075 * (430 + additions)
                            + sheet.value("addedWater")
                            + sheet.value("clayBatch")
                            + sheet.value("sandBatch"));
        }
    }

    @Test
    void withoutADosageTheRatioGivesTheCement() {
        Sheet sheet = guide("mix-design", MIX.replace("cement=430;", "") + "water=155");
        assertStep(sheet, "cementVolume", 125);
    }

    @Test
    void requirementsFailAndUsualRangesWarn() {
        assertThat(failed(guide("mix-design", MIX + "clayShare=64"))).containsExactly("mostDensity");
        assertThat(failed(guide("mix-design", MIX + "clayShare=77"))).containsExactly("leastDensity");
        assertThat(failed(guide("mix-design", MIX + "cement=420"))).containsExactly("waterCement");
        assertThat(failed(guide("mix-design", MIX + "air=7"))).isEmpty();
        assertThat(failed(guide("mix-design", MIX + "air=7.1"))).containsExactly("air");
        assertThat(warningKeys(guide("mix-design", MIX + "cement=460;clayShare=70;admixture=1.2")))
                .containsExactly(
                        "mixLimits.warning.waterCement",
                        "mixLimits.warning.clayShare",
                        "mixLimits.warning.admixture",
                        "mixLimits.warning.cement");
        assertThat(warningKeys(guide("mix-design", MIX + "concrete=LC55/60 D1.6;sand.moisture=30;clay.moisture=15")))
                .containsExactly(
                        "mixBatch.warning.tooWet", "mixLimits.warning.noDosage", "mixLimits.warning.preliminaryStudy");
        assertThat(refusedFields("mix-design", "lwac-guide", MIX + "clay.bulkDensity=1200"))
                .containsExactly("clay.bulkDensity");
    }

    @Test
    void aSampleGivesItsDensitiesAndItsWater() {
        Sheet sheet = guide("expanded-clay", SAMPLE);
        assertStep(sheet, "bulkDensity", 600);
        assertStep(sheet, "absorption", 7);
        assertStep(sheet, "particleDensity", 6000 / 4.4);
        assertStep(sheet, "saturatedDensity", 1320);
        assertStep(sheet, "grainDensity", 1.2);
        assertStep(sheet, "waterContent", 5);
        assertThat(failed(sheet)).isEmpty();
        assertThat(refusedFields("expanded-clay", "lwac-guide", SAMPLE + "stockMass=5.9"))
                .containsExactly("stockMass");
    }

    @Test
    void theLimitsOnAnAggregateFollowItsBulkDensity() {
        assertStep(guide("expanded-clay", SAMPLE + "containerVolume=12"), "absorptionLimit", 10);
        assertStep(guide("expanded-clay", SAMPLE + "containerVolume=12.1"), "absorptionLimit", 15);
        assertThat(failed(guide("expanded-clay", SAMPLE + "containerVolume=16")))
                .containsExactly("leastBulk");
        assertThat(failed(guide("expanded-clay", SAMPLE + "containerVolume=4.5;grainVolume=4")))
                .containsExactly("mostBulk");
        assertThat(failed(guide("expanded-clay", SAMPLE + "containerVolume=4.5;grainVolume=3")))
                .containsExactly("lightweight", "mostBulk");
    }
}
