package org.nocciolo.core.calculations.ec2.members;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;

import java.util.Optional;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Unit;

/** The inputs and the kinds of limit that the calculations of members and their details share. */
public final class AnnexMembers {
    private static final InputFields FIELDS = new InputFields("ec2Member");
    static final MaterialInputs ANY_CONCRETE = new MaterialInputs(Ec2Italy.CODE);
    public static final MaterialInputs ORDINARY =
            new MaterialInputs(Ec2Italy.CODE, ConcreteClass.ORDINARY, Ec2Italy.CODE.usualConcrete());

    private AnnexMembers() {}

    public static NumberInput number(String path, String symbol, Unit unit, double least, double most) {
        return FIELDS.number(path, symbol, unit, least, most);
    }

    public static NumberInput whole(String path, String symbol, double least, double most) {
        return FIELDS.count(path, symbol, least, most);
    }

    public static ChoiceInput flag(String path) {
        return FIELDS.flag(path);
    }

    /** A choice whose default is its first option. */
    public static ChoiceInput choice(String path, String... options) {
        return FIELDS.choice(path, options);
    }

    /** The least clear distance between bars, by 8.2(2). */
    public static Expr leastGap(Quantity diameter, Quantity aggregate) {
        return max(
                AnnexValue.BAR_GAP_DIAMETERS.expr().times(diameter),
                aggregate.plus(AnnexValue.BAR_GAP_OVER_AGGREGATE.expr()),
                of(20, Unit.MM));
    }

    /** @throws InvalidInputs at the first input, unless it is less than the second */
    public static void requireLess(Inputs inputs, NumberInput lesser, NumberInput greater) {
        InputBounds.requireLess(inputs.get(lesser), inputs.get(greater));
    }

    /** The least tension steel, which in a secondary member need not exceed 1.2 times what the design asks for. */
    static Expr easedFor(Optional<Quantity> secondaryMemberSteel, Expr least) {
        return secondaryMemberSteel
                .map(needed -> min(least, of(1.2).times(needed)))
                .orElse(least);
    }

    public static Quantity named(AnnexValue value) {
        return Quantity.constant(value.symbol(), value.value(), value.unit());
    }

    /** The area, per unit of width, of one layer of evenly spaced bars. */
    public static Expr layer(Quantity diameter, Quantity spacing) {
        return pi().times(diameter.squared()).over(of(4).times(spacing));
    }

    /** Writes a lower limit as the step {@code id}, and checks against it under the same id. */
    public static void atLeast(
            SheetWriter sheet, String id, String symbol, Quantity provided, Expr limit, Clause clause) {
        sheet.check(id, sheet.step(id, symbol, provided.unit(), clause).is(limit), provided, clause);
    }

    /** The same for an upper limit. */
    public static void atMost(
            SheetWriter sheet, String id, String symbol, Quantity provided, Expr limit, Clause clause) {
        sheet.check(
                id, provided, sheet.step(id, symbol, provided.unit(), clause).is(limit), clause);
    }
}
