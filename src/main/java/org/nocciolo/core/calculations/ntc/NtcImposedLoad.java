package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.calculations.ntc.NtcCalculation.FIELDS;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.KN_PER_M2;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.M2;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.UseCategory;
import org.nocciolo.core.codes.ntc.NtcAction;
import org.nocciolo.core.codes.ntc.NtcFloorUse;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The imposed load of a floor by Table 3.1.II, with its reductions and its combination factors. */
final class NtcImposedLoad {
    private static final Clause TABLE = NTC2018.clause("3.1.4, Tab. 3.1.II");
    private static final Clause REDUCTION = NTC2018.clause("3.1.4.1");
    private static final String INDUSTRY = "E2";
    private static final String TERRACE = "I";
    private static final String SPECIAL_ROOF = "K";
    private static final String BY_AREA = "reduced-by-area";
    private static final String BY_STOREYS = "reduced-by-storeys";

    private static final ChoiceInput USE = FIELDS.choice(
            "category",
            Stream.concat(
                            Arrays.stream(NtcFloorUse.values()).map(Enum::name),
                            Stream.of(INDUSTRY, TERRACE, SPECIAL_ROOF))
                    .sorted()
                    .toArray(String[]::new));
    private static final ChoiceInput SERVED = FIELDS.choice(
                    "servedCategory",
                    Arrays.stream(NtcFloorUse.values())
                            .filter(NtcFloorUse::isOccupied)
                            .map(Enum::name)
                            .toArray(String[]::new))
            .when(USE, TERRACE);
    private static final NumberInput ASSESSED = FIELDS.number("assessedLoad", "q_k", KN_PER_M2, 0.1, 200)
            .required(8)
            .when(USE, INDUSTRY, SPECIAL_ROOF);
    private static final List<NumberInput> ASSESSED_PSI = IntStream.range(0, 3)
            .mapToObj(index -> FIELDS.number("assessedPsi" + index, "ψ_" + index, NONE, 0, 1)
                    .required(List.of(0.7, 0.5, 0.3).get(index))
                    .when(USE, TERRACE, SPECIAL_ROOF))
            .toList();
    private static final ChoiceInput STAIRS = FIELDS.flag("stairsOrBalcony");
    private static final ChoiceInput REDUCED = FIELDS.choice("reduction", "not-reduced", BY_AREA, BY_STOREYS);
    private static final NumberInput AREA =
            FIELDS.number("area", "A", M2, 1, 5000).required(40).when(REDUCED, BY_AREA);
    private static final NumberInput STOREYS =
            FIELDS.count("storeys", "n", 3, 100).required(5).when(REDUCED, BY_STOREYS);

    private static final NumberInput PARAPET = FIELDS.number("parapetHeight", "h_p", M, 0.3, 3);

    static final List<Input> INPUTS = CommonInputs.joined(
            List.of(USE, SERVED, ASSESSED), ASSESSED_PSI, List.of(STAIRS, REDUCED, AREA, STOREYS, PARAPET));

    private final SheetWriter sheet;
    private final Inputs inputs;
    private final String category;

    /** The category's own row of the table, which E2, I and K do not have. */
    private final Optional<NtcFloorUse> row;

    NtcImposedLoad(SheetWriter sheet, Inputs inputs) {
        this.sheet = sheet;
        this.inputs = inputs;
        this.category = inputs.get(USE);
        this.row = List.of(INDUSTRY, TERRACE, SPECIAL_ROOF).contains(category)
                ? Optional.empty()
                : Optional.of(NtcFloorUse.valueOf(category));
    }

    boolean isHomeOrOffice() {
        return row.filter(NtcFloorUse::isHomeOrOffice).isPresent();
    }

    /** Writes ψ0, ψ1 or ψ2 under the writer's heading. */
    Quantity psi(SheetWriter writer, int index) {
        StepDraft step = writer.step("psi" + index, "ψ_" + index, NONE, UseCategory.CLAUSE);
        return inputs.find(ASSESSED_PSI.get(index))
                .map(step::is)
                .orElseGet(() -> step.given(
                        row.map(NtcFloorUse::action).orElse(NtcAction.STORAGE).psi(index)));
    }

    /** Writes and returns the spread load, after any reduction. */
    Quantity write() {
        boolean occupied = row.filter(NtcFloorUse::isOccupied).isPresent();
        if (inputs.is(STAIRS) && !occupied) {
            throw InvalidInputs.at(STAIRS.path(), "ntcCategories", "A, B, C, D", TABLE);
        }
        if (inputs.find(ASSESSED).isPresent() && inputs.find(PARAPET).isPresent()) {
            throw InvalidInputs.at(PARAPET.path(), "ntcCategories", "A, B, C, D, E1, F, G, H, I", TABLE);
        }
        Quantity spread = inputs.find(ASSESSED)
                .map(load -> sheet.step("qk", "q_k", KN_PER_M2, TABLE)
                        .worded("qkAssessed")
                        .is(load))
                .orElseGet(() -> tabulated(row.orElseGet(() -> NtcFloorUse.valueOf(inputs.get(SERVED)))));
        Quantity factor;
        if (inputs.get(REDUCED).equals(BY_AREA)) {
            requireCategory(
                    occupied || category.equals(TERRACE) || category.equals(NtcFloorUse.H.name()), "A, B, C, D, H, I");
            Expr byArea = min(of(5).over(7).times(psi(sheet, 0)).plus(of(10, M2).over(inputs.get(AREA))), one());
            factor = sheet.step("alphaA", "α_A", NONE, REDUCTION)
                    .is(occupied && !isHomeOrOffice() ? max(byArea, of(0.6)) : byArea);
        } else if (inputs.get(REDUCED).equals(BY_STOREYS)) {
            requireCategory(occupied, "A, B, C, D");
            Quantity n = inputs.get(STOREYS);
            Quantity psi = psi(sheet, 0);
            factor = sheet.step("alphaN", "α_n", NONE, REDUCTION)
                    .is(of(2).plus(n.minus(2).times(psi)).over(n));
        } else {
            return spread;
        }
        return sheet.step("qReduced", "q_k,r", KN_PER_M2, REDUCTION).is(factor.times(spread));
    }

    private static void requireCategory(boolean allowed, String categories) {
        if (!allowed) {
            throw InvalidInputs.at(REDUCED.path(), "ntcCategories", categories, REDUCTION);
        }
    }

    private Quantity tabulated(NtcFloorUse use) {
        boolean stairs = inputs.is(STAIRS);
        Quantity spread = sheet.step("qk", "q_k", KN_PER_M2, TABLE).given(Math.max(use.spread(), stairs ? 4 : 0));
        sheet.step("Qk", "Q_k", KN, TABLE).given(Math.max(use.point(), stairs ? 4 : 0));
        footprint(use);
        Quantity push = sheet.step("Hk", "H_k", KN_PER_M, TABLE).given(Math.max(use.line(), stairs ? 2 : 0));
        Clause local = NTC2018.clause("3.1.4.3");
        Quantity height = inputs.find(PARAPET)
                .orElseGet(() -> sheet.step("HkHeight", "h_H", M, local).given(1.2));
        sheet.step("HkMoment", "M_k", KNM, local).is(push.times(of(1, M)).times(height));
        if (use == NtcFloorUse.E1 || use == NtcFloorUse.G) {
            sheet.warn("leastValues", TABLE);
        }
        return spread;
    }

    private void footprint(NtcFloorUse use) {
        Clause clause = NTC2018.clause("3.1.4.2");
        boolean wheels = use == NtcFloorUse.F || use == NtcFloorUse.G;
        sheet.step("QkSide", "a_Q", MM, clause).given(use == NtcFloorUse.G ? 200 : wheels ? 100 : 50);
        if (wheels) {
            sheet.step("QkGauge", "i_Q", M, clause).given(1.8);
        }
    }
}
