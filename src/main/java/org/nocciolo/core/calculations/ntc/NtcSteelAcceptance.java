package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.KG;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Whether three specimens keep to Table 11.3.VII a on site, or to the same limits at a processing centre. Each of them must. */
final class NtcSteelAcceptance extends NtcCalculation {
    private static final String SITE = "ntc-on-site";
    private static final String CENTRE_BARS = "ntc-centre-bars";
    private static final ChoiceInput PLACE = FIELDS.choice("steelSampled", SITE, CENTRE_BARS, "ntc-centre-coils");
    private static final NumberInput SUPPLY = FIELDS.number("steelSupply", "m", KG, 1, 1e8);
    private static final NumberInput DELAY =
            FIELDS.number("daysFromDelivery", "t", DAY, 0, 1000).when(PLACE, SITE);
    private static final NumberInput YIELD =
            NumberInput.of("fy", "f_y#", MPA, 200, 900).required(500);
    private static final NumberInput TENSILE =
            NumberInput.of("ft", "f_t#", MPA, 200, 1200).required(600);
    private static final NumberInput ELONGATION =
            NumberInput.of("Agt", "A_gt#", PERCENT, 0.1, 30).required(10);
    private static final ListInput SPECIMENS = ListInput.of("barSpecimens", 3, 3, YIELD, TENSILE, ELONGATION)
            .exampleRow(512, 618, 11.2)
            .exampleRow(498, 604, 9.8)
            .exampleRow(531, 627, 10.5);

    NtcSteelAcceptance() {
        super("steel-acceptance");
    }

    @Override
    public List<Input> inputs() {
        return List.of(MaterialInputs.STEEL, SPECIMENS, PLACE, SUPPLY, DELAY);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcBars");
        Clause clause = NTC2018.clause(
                inputs.get(PLACE).equals(SITE) ? "11.3.2.12, Tab. 11.3.VII a" : "11.3.2.10.3, Tab. 11.3.VI a");
        boolean ductile = inputs.get(MaterialInputs.STEEL).equals(SteelGrade.B450C.name());
        Expr[] yields = column(inputs, SPECIMENS, YIELD).toArray(Expr[]::new);
        Expr[] ratios = IntStream.range(0, yields.length)
                .mapToObj(row -> inputs.get(SPECIMENS, row, TENSILE).over(yields[row]))
                .toArray(Expr[]::new);
        atLeast(sheet, clause, "fyLeast", "f_y,min", min(yields), Quantity.constant("f_y,inf", 425, MPA));
        atMost(sheet, clause, "fyMost", "f_y,max", max(yields), Quantity.constant("f_y,sup", 572, MPA));
        atLeast(
                sheet,
                clause,
                "ratioLeast",
                "k_min",
                min(ratios),
                Quantity.constant("k_inf", ductile ? 1.13 : 1.03, NONE));
        if (ductile) {
            atMost(sheet, clause, "ratioMost", "k_max", max(ratios), Quantity.constant("k_sup", 1.37, NONE));
        }
        atLeast(
                sheet,
                clause,
                "AgtLeast",
                "A_gt,min",
                min(column(inputs, SPECIMENS, ELONGATION).toArray(Expr[]::new)),
                Quantity.constant("A_gt,inf", ductile ? 6 : 2, PERCENT));
        sampling(sheet, inputs);
    }

    private static void sampling(SheetWriter sheet, Inputs inputs) {
        Clause clause = NTC2018.clause(inputs.get(PLACE).equals(SITE) ? "11.3.2.12" : "11.3.2.10.3");
        inputs.find(SUPPLY).ifPresent(supply -> {
            Quantity lot = sheet.step("lotMass", "m_0", KG, clause)
                    .given(inputs.get(PLACE).equals(CENTRE_BARS) ? 90_000 : 30_000);
            Quantity controls = sheet.step("controls", "n_c", NONE, clause)
                    .given(Math.ceil(supply.value() / lot.value()), supply, lot);
            sheet.step("specimensDue", "n", NONE, clause).is(of(3).times(controls));
        });
        inputs.find(DELAY).ifPresent(days -> new Bounds(sheet, clause).atMost("delay", days, 30));
    }

    private static void atLeast(
            SheetWriter sheet, Clause clause, String id, String symbol, Expr found, Quantity limit) {
        sheet.check(id, limit, sheet.step(id, symbol, limit.unit(), clause).is(found), clause);
    }

    private static void atMost(SheetWriter sheet, Clause clause, String id, String symbol, Expr found, Quantity limit) {
        sheet.check(id, sheet.step(id, symbol, limit.unit(), clause).is(found), limit, clause);
    }
}
