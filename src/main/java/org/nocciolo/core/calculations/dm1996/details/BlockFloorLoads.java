package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.KN_PER_M2;
import static org.nocciolo.core.sheet.Unit.KN_PER_M3;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.composite.SimpleSpanEffects;
import org.nocciolo.core.rules.dm1996.LeadingActions;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The effects on one simply supported rib: the design moment and shear, and the moment of the rare combination. */
record BlockFloorLoads(Quantity moment, Quantity shear, Quantity rareMoment) {
    static final NumberInput BLOCKS =
            NumberInput.of("floor.blockWeight", "γ_b", KN_PER_M3, 0, 25).byDefault(7);
    private static final NumberInput FINISHES =
            NumberInput.of("g2", "g_2", KN_PER_M2, 0, 50).required(2);
    private static final NumberInput IMPOSED =
            NumberInput.of("q", "q", KN_PER_M2, 0, 50).required(2);
    static final List<Input> INPUTS = List.of(FINISHES, IMPOSED);

    static BlockFloorLoads write(SheetWriter writer, Inputs inputs, BlockFloorRib rib) {
        SheetWriter sheet = writer.about("blockFloorLoads");
        Clause clause = LeadingActions.CLAUSE;
        Expr concrete = Dm1996.UNIT_WEIGHT.times(
                rib.slab().plus(rib.blockHeight().times(rib.width().over(rib.spacing()))));
        Quantity own = sheet.step("g1", "g_1", KN_PER_M2, DM1996.clause("5.1"))
                .slip("blockFloorNoBlocks", concrete)
                .is(concrete.plus(inputs.get(BLOCKS)
                        .times(rib.blockHeight())
                        .times(rib.blockWidth().over(rib.spacing()))));
        Expr permanent = own.plus(inputs.get(FINISHES));
        Quantity gammaG = Quantity.constant("γ_g", LeadingActions.PERMANENT, NONE);
        Quantity gammaQ = Quantity.constant("γ_q", LeadingActions.VARIABLE, NONE);
        Quantity design = sheet.step("qUls", "p_d", KN_PER_M, clause)
                .slip("leadingModernFactor", gammaG, of(1.3))
                .slip("blockFloorPerMetre", rib.spacing(), of(1, M))
                .is(gammaG.times(permanent)
                        .plus(gammaQ.times(inputs.get(IMPOSED)))
                        .times(rib.spacing()));
        SimpleSpanEffects ultimate = new SimpleSpanEffects(design, rib.span());
        Quantity moment = sheet.step("MSd", "M_Sd", KNM, clause).is(ultimate.moment());
        Quantity shear = sheet.step("VSd", "V_Sd", KN, clause).is(ultimate.shear());
        Quantity rare = sheet.step("qRare", "p_r", KN_PER_M, clause)
                .is(permanent.plus(inputs.get(IMPOSED)).times(rib.spacing()));
        return new BlockFloorLoads(
                moment,
                shear,
                sheet.step("MRare", "M_r", KNM, clause).is(new SimpleSpanEffects(rare, rib.span()).moment()));
    }
}
