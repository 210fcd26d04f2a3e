package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.KN_PER_M2;
import static org.nocciolo.core.sheet.Unit.KN_PER_M3;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.LoadFactors;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.actions.LoadCombinations;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.RankingSketch;

/** From the layers of a floor and its use to its design loads. */
final class NtcFloorLoads extends NtcCalculation {
    private static final Clause FINISHES = NTC2018.clause("3.1.3");

    private static final NumberInput STRUCTURE =
            FIELDS.number("g1", "g_1", KN_PER_M2, 0, 50).required(3);
    private static final NumberInput THICKNESS =
            NumberInput.of("thickness", "t_#", MM, 0.1, 2000).required(20);
    private static final NumberInput WEIGHT =
            NumberInput.of("unitWeight", "γ_#", KN_PER_M3, 0.05, 120).required(20);
    private static final ListInput LAYERS = ListInput.of("floorLayers", 1, 10, THICKNESS, WEIGHT)
            .exampleRow(15, 20)
            .exampleRow(60, 18)
            .exampleRow(15, 18);
    private static final NumberInput PARTITIONS =
            FIELDS.number("partitions", "G_2,t", KN_PER_M, 0, 20).byDefault(0);
    private static final NumberInput WIDTH = FIELDS.number("tributaryWidth", "i_t", M, 0.1, 20);

    NtcFloorLoads() {
        super("floor-loads");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(List.of(STRUCTURE, LAYERS, PARTITIONS), NtcImposedLoad.INPUTS, List.of(WIDTH));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcFloor");
        NtcImposedLoad use = new NtcImposedLoad(sheet, inputs);
        LoadCombinations.Loads loads =
                new LoadCombinations.Loads(inputs.get(STRUCTURE), finishes(sheet, inputs, use), use.write());
        LoadFactors factors = Ntc2018.CODE.loadFactors();
        Quantity ultimate = LoadCombinations.ultimate(sheet, "qUls", "q_d", factors, loads);
        SheetWriter service = sheet.about("combinations");
        Clause clause = factors.combinations();
        Expr permanent = loads.structural().plus(loads.nonStructural());
        Quantity rare =
                service.step("qCharacteristic", "q_rara", KN_PER_M2, clause).is(permanent.plus(loads.variable()));
        Quantity psi1 = use.psi(service, 1);
        Quantity psi2 = use.psi(service, 2);
        Quantity frequent = service.step("qFrequent", "q_fr", KN_PER_M2, clause)
                .slip("otherPsi", psi1, psi2)
                .is(permanent.plus(psi1.times(loads.variable())));
        Quantity lasting = service.step("qQuasiPermanent", "q_qp", KN_PER_M2, clause)
                .slip("otherPsi", psi2, psi1)
                .is(permanent.plus(psi2.times(loads.variable())));
        inputs.find(WIDTH)
                .ifPresent(width -> sheet.step("qLine", "p_d", KN_PER_M, clause).is(ultimate.times(width)));
        sheet.figure("ranking", () -> new RankingSketch(List.of(ultimate, rare, frequent, lasting)));
    }

    private static Quantity finishes(SheetWriter sheet, Inputs inputs, NtcImposedLoad use) {
        Quantity layers = sheet.step("gLayers", "g_s", KN_PER_M2, FINISHES)
                .is(sum(IntStream.range(0, inputs.rows(LAYERS))
                        .mapToObj(row -> inputs.get(LAYERS, row, THICKNESS).times(inputs.get(LAYERS, row, WEIGHT)))
                        .toList()));
        Quantity wall = inputs.get(PARTITIONS);
        if (wall.value() > 5) {
            throw InvalidInputs.at(PARTITIONS.path(), "ntcHeavyPartitions", FINISHES);
        }
        if (wall.value() > 0 && !use.isHomeOrOffice()) {
            sheet.warn("partitionsElsewhere", FINISHES);
        }
        Quantity spread = sheet.step("gPartitions", "g_t", KN_PER_M2, FINISHES)
                .slip("ntcPartitionsAsGiven", of(wall.value(), KN_PER_M2))
                .given(0.4 * Math.ceil(wall.value()), wall);
        return sheet.step("g2", "g_2", KN_PER_M2, FINISHES).is(layers.plus(spread));
    }
}
