package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Unit.KNM;

import java.util.ArrayList;
import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.LoadFactors;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.codes.ntc.NtcAction;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ntc.NtcEnvelope;
import org.nocciolo.core.sheet.SheetWriter;

/** The greatest and the least moment at a section in each combination. */
final class NtcCombinations extends NtcCalculation {
    private static final String EQUILIBRIUM = "factors-equ";
    private static final String GROUND = "factors-a2";
    private static final NumberInput STRUCTURAL = effect("Gk", "G_1").required(60);
    private static final NumberInput FINISHES = effect("G2k", "G_2").byDefault(0);
    private static final NumberInput PRESTRESS = effect("Pk", "P");
    private static final NumberInput SEISMIC = effect("earthquake", "E");
    private static final NumberInput ACCIDENTAL = effect("Ad", "A_d");
    private static final ChoiceInput MOUNTAIN = FIELDS.flag("above1000m");
    private static final ChoiceInput DEFINED = FIELDS.flag("wellDefinedG2");
    private static final ChoiceInput FACTORS = FIELDS.choice("factors", "factors-a1", EQUILIBRIUM, GROUND);
    private static final List<Kind> KINDS = List.of(
            new Kind(effect("homes", "Q_1").example(30), NtcAction.HOMES),
            new Kind(effect("offices", "Q_2"), NtcAction.OFFICES),
            new Kind(effect("garages", "Q_3"), NtcAction.LIGHT_VEHICLES),
            new Kind(effect("snow", "Q_4").example(12), NtcAction.SNOW),
            new Kind(effect("wind", "Q_5").example(20), NtcAction.WIND),
            new Kind(effect("crowds", "Q_6"), NtcAction.CROWDS),
            new Kind(effect("storage", "Q_7"), NtcAction.STORAGE),
            new Kind(effect("temperature", "Q_8"), NtcAction.TEMPERATURE),
            new Kind(effect("roofUpkeep", "Q_9"), NtcAction.ROOFS),
            new Kind(effect("heavyVehicles", "Q_10"), NtcAction.HEAVY_VEHICLES));

    private record Kind(NumberInput input, NtcAction action) {}

    NtcCombinations() {
        super("combinations");
    }

    private static NumberInput effect(String path, String symbol) {
        return FIELDS.number(path, symbol, KNM, -1e6, 1e6);
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(STRUCTURAL, FINISHES, PRESTRESS),
                KINDS.stream().map(Kind::input).toList(),
                List.of(SEISMIC, ACCIDENTAL, MOUNTAIN, DEFINED, FACTORS));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        List<NtcEnvelope.Variable> variables = new ArrayList<>();
        for (Kind kind : KINDS) {
            NtcAction action =
                    kind.action() == NtcAction.SNOW && inputs.is(MOUNTAIN) ? NtcAction.MOUNTAIN_SNOW : kind.action();
            inputs.find(kind.input())
                    .ifPresent(
                            effect -> variables.add(new NtcEnvelope.Variable(KINDS.indexOf(kind) + 1, effect, action)));
        }
        NtcEnvelope.Effects effects = new NtcEnvelope.Effects(
                inputs.get(STRUCTURAL),
                inputs.get(FINISHES),
                inputs.find(PRESTRESS),
                variables,
                inputs.find(SEISMIC),
                inputs.find(ACCIDENTAL));
        new NtcEnvelope(factors(inputs), effects, 1).write(sheet.prefixed("greatest"));
        new NtcEnvelope(factors(inputs), effects, -1).write(sheet.prefixed("least"));
    }

    /** A column of Table 2.6.I. */
    private static LoadFactors factors(Inputs inputs) {
        LoadFactors strength = Ntc2018.CODE.loadFactors();
        boolean ground = inputs.get(FACTORS).equals(GROUND);
        LoadFactors.Range structural = switch (inputs.get(FACTORS)) {
            case EQUILIBRIUM -> new LoadFactors.Range(0.9, 1.1);
            case GROUND -> new LoadFactors.Range(1, 1);
            default -> strength.structural();
        };
        LoadFactors.Range finishes = ground ? new LoadFactors.Range(0.8, 1.3) : strength.nonStructural();
        return new LoadFactors(
                structural,
                inputs.is(DEFINED) ? structural : finishes,
                ground ? 1.3 : strength.variable(),
                strength.clause(),
                strength.combinations());
    }
}
