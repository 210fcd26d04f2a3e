package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.technology.LongTermTable;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.RankingSketch;

/** The final shrinkage and creep of a member (2.1.6, 2.1.7), and its strain under a lasting stress. */
final class Dm1996Shrinkage extends DecreeCalculation {
    private static final Clause SHRINKAGE = DM1996.clause("2.1.6");
    private static final Clause CREEP = DM1996.clause("2.1.7");
    private static final double MATURE_DAYS = 28;
    private static final NumberInput AREA =
            FIELDS.number("area", "A_c", MM2, 1000, 1e8).required(250_000);
    private static final NumberInput PERIMETER =
            FIELDS.number("perimeter", "u", MM, 50, 1e5).required(2000);
    private static final ChoiceInput HUMIDITY = FIELDS.choice("humidity", "55", "75");
    private static final NumberInput DRYING = age("dryingAge", "t_0,s", 1).required(7);
    private static final NumberInput LOADING = age("loadingAge", "t_0", 3).required(28);
    private static final NumberInput STRESS =
            FIELDS.number("sigmaC", "σ_c", MPA, 0, 60).example(6);
    private static final NumberInput EARLY_STRENGTH = FIELDS.number("RckAtLoading", "R_ckj", MPA, 1, 55);

    Dm1996Shrinkage() {
        super("shrinkage-creep");
    }

    private static NumberInput age(String path, String symbol, int least) {
        return FIELDS.number(path, symbol, DAY, least, 10_000).entered(NumberInput.Entry.WHOLE);
    }

    @Override
    public List<Input> inputs() {
        return List.of(MATERIALS.concrete(), AREA, PERIMETER, HUMIDITY, DRYING, LOADING, STRESS, EARLY_STRENGTH);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("decreeLongTerm");
        Quantity size = sheet.step("notionalSize", "α", MM, SHRINKAGE)
                .slip("longTermHalfSize", inputs.get(AREA).over(inputs.get(PERIMETER)))
                .is(of(2).times(inputs.get(AREA)).over(inputs.get(PERIMETER)));
        boolean dry = inputs.get(HUMIDITY).equals("55");
        LongTermTable shrinking = dry ? LongTermTable.DECREE_SHRINKAGE_DRY : LongTermTable.DECREE_SHRINKAGE_HUMID;
        LongTermTable creeping = dry ? LongTermTable.CREEP_DRY : LongTermTable.CREEP_HUMID;
        Quantity shrinkage = shrinking.write(sheet, "epsCs", "ε_cs", inputs.get(DRYING), size, SHRINKAGE);
        Quantity creep = creeping.write(sheet, "phi", "φ_∞", inputs.get(LOADING), size, CREEP);
        sheet.figure("shrinkage", () -> shrinking.againstSize(size, shrinkage));
        sheet.figure("creep", () -> creeping.againstSize(size, creep));
        inputs.find(STRESS).ifPresent(stress -> {
            if (inputs.find(EARLY_STRENGTH).isEmpty() && inputs.get(LOADING).value() < MATURE_DAYS) {
                throw InvalidInputs.at(EARLY_STRENGTH.path(), "decreeEarlyStrength", CREEP);
            }
            CubeConcrete concrete = MATERIALS.concrete(sheet, inputs);
            Quantity limit = sheet.step("sigmaLinear", "σ_lim", MPA, CREEP)
                    .is(of(0.3).times(inputs.find(EARLY_STRENGTH).orElseGet(concrete::rck)));
            sheet.check("linear", stress, limit, CREEP);
            Quantity modulus = inputs.find(EARLY_STRENGTH)
                    .map(cube -> sheet.step("EcAtLoading", "E_cj", MPA, DM1996.clause("2.1.3"))
                            .is(CubeConcrete.modulusOf(cube)))
                    .orElseGet(concrete::modulus);
            Quantity elastic = sheet.step("epsElastic", "ε_e", PER_MILLE, CREEP).is(stress.over(modulus));
            Quantity delayed = sheet.step("epsCreep", "ε_v", PER_MILLE, CREEP).is(creep.times(elastic));
            Quantity total = sheet.step("epsFinal", "ε_∞", PER_MILLE, CREEP)
                    .is(elastic.plus(delayed).plus(shrinkage));
            sheet.figure("shares", () -> new RankingSketch(List.of(elastic, delayed, shrinkage, total)));
        });
    }
}
