package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.technology.LightweightCover;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/**
 * The cover that bars, bundles or tendons need for their bond.
 *
 * @param diameter of the bar, or the one that stands for a bundle
 * @param least the cover to the outermost steel
 */
record BondCover(Quantity diameter, boolean bundled, Optional<Quantity> stirrup, Expr least) {
    private static final String BARS = "reinforcing-bars";
    private static final String STRANDS = "strands-or-plain-wires";
    private static final String FLOOR_STRANDS = "strands-in-floors";
    private static final String INDENTED = "indented-wires";
    private static final Clause BOND = EN1992.clause("4.4.1.2(3), Tab. 4.2");
    private static final Clause BUNDLES = EN1992.clause("8.9.1(2)");
    private static final Clause LIGHTWEIGHT_BUNDLES = EN1992.clause("11.9(1)");
    private static final ChoiceInput STEEL =
            Ec2Inputs.choice("reinforcement", BARS, STRANDS, FLOOR_STRANDS, INDENTED, "post-tensioning-duct");
    private static final NumberInput DIAMETER =
            Ec2Inputs.number("diameter", "Ø", MM, 3, 160).required(20);
    private static final NumberInput BUNDLE = Ec2Inputs.number("barsInBundle", "n_b", NONE, 1, 4)
            .entered(NumberInput.Entry.WHOLE)
            .byDefault(1)
            .when(STEEL, BARS);
    private static final NumberInput STIRRUP =
            Ec2Inputs.number("stirrupDiameter", "Ø_w", MM, 0, 20).byDefault(8).when(STEEL, BARS);
    private static final NumberInput AGGREGATE =
            Ec2Inputs.number("aggregateSize", "d_g", MM, 4, 63).byDefault(20).when(STEEL, BARS);

    static final List<Input> INPUTS = List.of(STEEL, DIAMETER, BUNDLE, STIRRUP, AGGREGATE);

    static boolean isTendon(Inputs inputs) {
        return !inputs.get(STEEL).equals(BARS);
    }

    static BondCover write(SheetWriter sheet, Inputs inputs, Concrete concrete) {
        Optional<Quantity> bundled = inputs.find(BUNDLE).filter(bars -> bars.value() > 1);
        Quantity diameter = bundled.map(bars -> bundle(
                        sheet, inputs.get(DIAMETER), bars, concrete.grade().isLightweight()))
                .orElse(inputs.get(DIAMETER));
        Optional<Quantity> stirrup = inputs.find(STIRRUP).filter(given -> given.value() > 0);
        Quantity bond = isTendon(inputs)
                ? tendonBond(sheet, inputs.get(STEEL), diameter)
                : barBond(sheet, "cMinB", "c_min,b", diameter, inputs, concrete);
        Expr outermost = stirrup.map(link ->
                        max(bond.minus(link), barBond(sheet, "cMinBStirrup", "c_min,bw", link, inputs, concrete)))
                .orElse(bond);
        return new BondCover(diameter, bundled.isPresent(), stirrup, outermost);
    }

    private static Quantity bundle(SheetWriter sheet, Quantity diameter, Quantity bars, boolean lightweight) {
        Quantity equivalent = sheet.step("bundleDiameter", "Ø_n", MM, BUNDLES)
                .slip("coverBundleSum", diameter.times(bars))
                .is(LightweightCover.equivalentDiameter(diameter, bars));
        sheet.check(
                "bundle",
                equivalent,
                Quantity.constant("Ø_n,max", lightweight ? 45 : 55, MM),
                lightweight ? LIGHTWEIGHT_BUNDLES : BUNDLES);
        if (lightweight) {
            sheet.check("bundleBars", bars, Quantity.constant("n_b,max", 2, NONE), LIGHTWEIGHT_BUNDLES);
        } else if (bars.value() > 3) {
            sheet.warn("fourBars", BUNDLES);
        }
        return equivalent;
    }

    private static Quantity barBond(
            SheetWriter sheet, String id, String symbol, Quantity diameter, Inputs inputs, Concrete concrete) {
        Expr cover = inputs.get(AGGREGATE).value() > 32 ? diameter.plus(of(5, MM)) : diameter;
        return concrete.grade().isLightweight()
                ? sheet.step(id, symbol, MM, EN1992.clause("11.4.2"))
                        .slip("coverOrdinaryBond", cover)
                        .is(cover.plus(of(5, MM)))
                : sheet.step(id, symbol, MM, BOND).is(cover);
    }

    private static Quantity tendonBond(SheetWriter sheet, String steel, Quantity diameter) {
        return sheet.step("cMinB", "c_min,b", MM, AnnexValue.STRAND_COVER.clause())
                .worded("cMinBTendon")
                .is(
                        switch (steel) {
                            case STRANDS -> AnnexValue.STRAND_COVER.expr().times(diameter);
                            case FLOOR_STRANDS ->
                                AnnexValue.FLOOR_STRAND_COVER.expr().times(diameter);
                            case INDENTED ->
                                AnnexValue.INDENTED_WIRE_COVER.expr().times(diameter);
                            default -> min(diameter, AnnexValue.DUCT_COVER_CAP.expr());
                        });
    }
}
