package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.bending.RoundColumnCalculation;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.ec2.ultimate.SkewBendingCalculation;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.bending.SkewBending;
import org.nocciolo.core.rules.materials.Memo;
import org.nocciolo.core.rules.ntc.NtcColumn;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A rectangular column under moments about both axes, checked against its exact domain and by [4.1.19]. */
final class NtcBiaxial extends NtcCalculation {
    private static final Clause CLAUSE = Ntc2018.SECTION_CHECKS;
    private static final NumberInput LENGTH =
            FIELDS.number("l0", "l_0", M, 0.5, 50).byDefault(3);
    static final RoundColumnCalculation.Rules ROUND = new RoundColumnCalculation.Rules(
            Ntc2018.SECTION_CHECKS,
            Ntc2018.SECTION_CHECKS,
            List.of(LENGTH),
            (sheet, inputs, depth) -> NtcColumn.leastEccentricity(sheet, inputs.get(LENGTH)));

    private final SkewBendingCalculation shared = new SkewBendingCalculation(Ntc2018.CODE);

    /** One least eccentricity serves both directions, and the axial ratio leaves out the bars. */
    private record Rules(Quantity length, Memo memo) implements SkewBending.Rules {
        @Override
        public Quantity leastEccentricity(SheetWriter sheet, String axis, Quantity side) {
            return memo.once("eMin", id -> NtcColumn.leastEccentricity(sheet, length));
        }

        @Override
        public Quantity axialRatio(SheetWriter sheet, Quantity axial, Expr ofConcrete, Expr ofSteel) {
            return sheet.step("axialRatio", "ν", NONE, CLAUSE)
                    .worded("ntcAxialRatio")
                    .slip("ntcRatioWithSteel", axial.over(ofConcrete.plus(ofSteel)))
                    .is(axial.over(ofConcrete));
        }
    }

    NtcBiaxial() {
        super("biaxial-bending");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(shared.inputs(), List.of(LENGTH));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        shared.write(sheet, inputs, new Rules(inputs.get(LENGTH), new Memo()))
                .ifPresent(sum -> sheet.about("skewSimplified")
                        .check("interaction", sum, Quantity.constant("S_max", 1, NONE), CLAUSE));
    }
}
