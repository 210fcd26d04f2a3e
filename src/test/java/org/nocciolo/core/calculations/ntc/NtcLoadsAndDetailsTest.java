package org.nocciolo.core.calculations.ntc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nocciolo.core.calculations.Verdicts.passes;
import static org.nocciolo.core.calculations.ntc.NtcCases.FYD;
import static org.nocciolo.core.calculations.ntc.NtcCases.example;
import static org.nocciolo.core.calculations.ntc.NtcCases.near;
import static org.nocciolo.core.calculations.ntc.NtcCases.ntc;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Sheet;

class NtcLoadsAndDetailsTest {
    @ParameterizedTest
    @CsvSource({
        "partitions=1,gPartitions,0.4",
        "partitions=1.01,gPartitions,0.8",
        "partitions=5,gPartitions,2",
        "partitions=2.8,qUls,11.175",
        "category=C1,qQuasiPermanent,6.45",
        "stairsOrBalcony=true,qk,4",
        "stairsOrBalcony=true;category=C3,qk,5",
        "reduction=reduced-by-area;area=10,alphaA,1",
        "reduction=reduced-by-area;area=200,alphaA,0.55",
        "reduction=reduced-by-area;area=200;category=D1,alphaA,0.6",
        "reduction=reduced-by-storeys;storeys=6,qReduced,1.6"
    })
    void floorLoads(String changes, String step, double expected) {
        near(example("floor-loads", changes), step, expected);
    }

    @Test
    void whatTheTablesDoNotCoverIsRefused() {
        for (String changes : List.of(
                "partitions=5.1", "category=E1;reduction=reduced-by-area", "category=H;reduction=reduced-by-storeys")) {
            assertThatThrownBy(() -> example("floor-loads", changes)).isInstanceOf(InvalidInputs.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'',greatest.uls,128.5",
        "'',least.uls,3.5",
        "'',greatest.rare,91",
        "'',greatest.frequent,72.5",
        "'',least.frequent,53",
        "'',greatest.quasiPermanent,67.5",
        "snow=40,greatest.uls,168.25",
        "above1000m=true,greatest.quasiPermanent,69.9",
        "factors=factors-equ,least.uls,-0.5",
        "factors=factors-a2,greatest.uls,106.3",
        "wellDefinedG2=true,greatest.uls,124.5",
        "Pk=-10,greatest.uls,118.5"
    })
    void combinations(String changes, String step, double expected) {
        near(ntc("combinations", "Gk=40;G2k=20;homes=25;snow=12;wind=-35;" + changes), step, expected);
    }

    @Test
    void acceptanceOnBothSidesOfItsThresholds() {
        String three = "Rck=30;threeSamples[0].strength=%s;threeSamples[1].strength=%s;threeSamples[2].strength=37";
        assertThat(ntc("acceptance-control", three.formatted(26.5, 37)).passed())
                .isTrue();
        assertThat(passes(ntc("acceptance-control", three.formatted(26.5, 36.9)), "mean"))
                .isFalse();
        assertThat(passes(ntc("acceptance-control", three.formatted(26.4, 45)), "lowest"))
                .isFalse();
        String series = IntStream.range(0, 15)
                .mapToObj(i -> "sampleSeries[%d].strength=%d".formatted(i, 30 + i))
                .collect(Collectors.joining(";"));
        // Fifteen consecutive integers have a sample variance of 20.
        near(
                ntc("acceptance-control", "control=ntc-control-b;Rck=30;" + series),
                "RmRequired",
                30 + 1.48 * Math.sqrt(20));
    }

    @Test
    void confinementOnBothBranches() {
        double pull = Math.PI * 16 * 450;
        double lateral = Math.sqrt(2 * pull / (400 * 100) * 3 * pull / (300 * 100));
        double pressure = lateral * (1 - (4 * 150 * 150 + 2 * 400 * 400) / (6.0 * 300 * 400)) * (5.0 / 6) * (7.0 / 8);
        Sheet tied = example("confined-core", "bx=300;by=400;legsX=2;legsY=3;stirrups.spacing=100");
        near(tied, "fckc", 25 + 5 * pressure);
        near(tied, "epsCu2c", 3.5 + 200 * pressure / 25);
        String round = "coreDiameter=300;stirrups.spacing=60;core=";
        near(example("confined-core", round + "core-in-spiral"), "fckc", 28.125 + 2.5 * 0.9 * 2 * pull / 18_000);
        near(example("confined-core", round + "core-in-hoops"), "alphaS", 0.81);
        near(example("confined-core", "stirrups.spacing=900"), "fckc", 25);
    }

    @ParameterizedTest
    @CsvSource({
        "concrete=C25/30,35",
        "concrete=C35/45,30",
        "concrete=C20/25,40",
        "concrete=C32/40;slabGeometry=true,30",
        "concrete=C40/50;exposure=XC4;hundredYears=true,50",
        "concrete=C35/45;exposure=XS3;qualityControl=true,50",
        "concrete=C35/45;exposure=XS3;reinforcement=strands-or-plain-wires,60"
    })
    void cover(String changes, double nominal) {
        near(example("cover", changes), "cNom", nominal);
    }

    @Test
    void beamsNeedTheirLeastSteelAndAnchorage() {
        double fctm = 0.3 * Math.pow(25, 2.0 / 3);
        near(example("detailing", ""), "AsLeast", 0.26 * fctm / 450 * 300 * 455);
        near(example("detailing", "concrete=C16/20"), "AsLeast", 0.0013 * 300 * 455);
        near(
                example("detailing", "poorBond=true;diameter=40"),
                "lb",
                10 * FYD / (2.25 * 0.7 * 0.92 * 0.7 * fctm / 1.5));
        near(example("detailing", "concrete=C90/105"), "lb", 320);
        assertThat(passes(example("detailing", "compressionBars=2;diameter=12;stirrups.spacing=181"), "compressedBars"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "barDiameter,diameter=12,diameter=10",
        "barSpacing,section.b=390,section.b=391",
        "tieSpacing,stirrups.spacing=192,stirrups.spacing=193",
        "tieSpacing,diameter=24;stirrups.spacing=250,diameter=24;stirrups.spacing=251",
        "tieDiameter,diameter=32,diameter=34",
        "leastSteel,NEd=4700,NEd=4750",
        "mostSteel,diameter=34,diameter=36"
    })
    void columnsOnBothSidesOfEachLimit(String check, String inside, String outside) {
        assertThat(passes(example("detailing", "member=ntc-column;" + inside), check))
                .isTrue();
        assertThat(passes(example("detailing", "member=ntc-column;" + outside), check))
                .isFalse();
    }

    @Test
    void anEarthquakeActsBothWaysOverTheLastingLoads() {
        Sheet sheet = ntc("combinations", "Gk=40;G2k=20;homes=30;wind=25;earthquake=-90;Ad=50");
        near(sheet, "greatest.seismic", 159);
        near(sheet, "least.seismic", -30);
        near(sheet, "greatest.accidental", 119);
    }

    @Test
    void theCategoriesWithoutARowTakeWhatTheDesignerAssesses() {
        String floor = "g1=3;floorLayers[0].thickness=50;floorLayers[0].unitWeight=20;category=";
        String factors = ";assessedPsi0=0.7;assessedPsi1=0.6;assessedPsi2=0.4";
        near(ntc("floor-loads", floor + "E2;assessedLoad=10"), "qQuasiPermanent", 12);
        near(ntc("floor-loads", floor + "K;assessedLoad=10" + factors), "qFrequent", 10);
        near(
                ntc("floor-loads", floor + "I;servedCategory=C2;reduction=reduced-by-area;area=40" + factors),
                "qReduced",
                3);
    }
}
