package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableBars;
import org.nocciolo.core.rules.allowable.AllowableConcrete;
import org.nocciolo.core.rules.allowable.NormalLimits;
import org.nocciolo.core.rules.allowable.OmegaMethod;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.SpiralSketch;

/** A round column in simple compression whose core is bound by a spiral, 3.1.11. */
final class HoopedColumnCalculation extends AllowableCalculation {
    private static final Clause CLAUSE = DM1992.clause("3.1.11");

    private static final NumberInput DIAMETER =
            NumberInput.of("section.diameter", "D", MM, 100, 5000).required(500);
    private static final NumberInput CORE =
            FIELDS.number("coreDiameter", "D_n", MM, 80, 5000).required(440);
    private static final NumberInput COUNT = NumberInput.of("ring.count", "n_l", NONE, 6, 100)
            .entered(NumberInput.Entry.WHOLE)
            .required(10);
    private static final NumberInput BAR =
            NumberInput.of("ring.diameter", "Ø_l", MM, 4, 50).required(16);
    private static final NumberInput WIRE =
            FIELDS.number("spiralDiameter", "Ø_w", MM, 4, 32).required(10);
    private static final NumberInput PITCH =
            FIELDS.number("spiralPitch", "p", MM, 20, 1000).required(50);
    private static final NumberInput LENGTH =
            FIELDS.number("freeLength", "l_0", M, 0.2, 50).required(3);
    private static final NumberInput AXIAL = AllowableInputs.COMPRESSION.required(1400);

    HoopedColumnCalculation(Dm1992Code code) {
        super("allowable-hooped-column", code);
    }

    @Override
    List<Input> inputsInSi() {
        return CommonInputs.joined(materials.both(), List.of(DIAMETER, CORE, COUNT, BAR, WIRE, PITCH, LENGTH, AXIAL));
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        Quantity diameter = inputs.get(DIAMETER);
        InputBounds.requireLess(inputs.get(CORE), diameter);
        InputBounds.requireLess(inputs.get(WIRE), inputs.get(PITCH));
        BarRoom.requireRing(inputs.get(COUNT), inputs.get(BAR), ringRadius(inputs));
        NormalLimits limits = materials.limits(writer, inputs);
        limits.bars().warnOfDiameter(inputs.get(BAR));
        limits.bars().warnOfDiameter(inputs.get(WIRE));
        Quantity allowable = NormalLimits.axial(writer, limits.concrete(), diameter);
        SheetWriter sheet = writer.about("dm92.hoops");
        Outline outline = new Outline.Round(diameter);
        sheet.figure("section", () -> sketch(inputs));
        Quantity bars =
                Steel.barArea(sheet.step("Al", "A_l", MM2, CLAUSE), inputs.get(COUNT), inputs.get(BAR), "oneBar");
        Quantity plain = sheet.step("AOrdinary", "A_i,0", MM2, CLAUSE)
                .is(outline.area().plus(limits.n().times(bars)));
        Quantity slenderness = sheet.step("lambda", "λ", NONE, OmegaMethod.SLENDERNESS)
                .is(inputs.get(LENGTH).over(diameter.over(4)));
        Quantity axial = inputs.get(AXIAL);
        Quantity area = plain;
        Optional<Expr> load = Optional.of(axial);
        if (OmegaMethod.isSlender(slenderness)) {
            sheet.warn("slender", OmegaMethod.SLENDERNESS);
            load = OmegaMethod.omega(sheet, slenderness).map(omega -> omega.times(axial));
        } else {
            area = hooped(sheet, inputs, limits, bars);
            sheet.step("NAdm", "N_adm", KN, CLAUSE).is(allowable.times(area));
        }
        if (load.isPresent()) {
            Quantity stress = sheet.step("sigmaC", "σ_c", MPA, CLAUSE)
                    .is(load.orElseThrow().over(area));
            Quantity inBars = sheet.step("sigmaSCompressed", "σ′_s", MPA, CLAUSE)
                    .is(limits.n().times(stress));
            sheet.check("concreteStress", stress, allowable, AllowableConcrete.COMPRESSION);
            sheet.check(
                    "compressedBars",
                    inBars,
                    limits.steel(),
                    AllowableBars.clause(limits.bars().grade()));
        }
    }

    private static Quantity hooped(SheetWriter sheet, Inputs inputs, NormalLimits limits, Quantity bars) {
        Quantity diameter = inputs.get(CORE);
        Quantity core = sheet.step("An", "A_n", MM2, CLAUSE).is(circleArea(diameter));
        Quantity wire = sheet.step("Aw", "A_w", MM2, CLAUSE).is(circleArea(inputs.get(WIRE)));
        Quantity spiral = sheet.step("Asp", "A_sp", MM2, CLAUSE)
                .is(pi().times(diameter).times(wire).over(inputs.get(PITCH)));
        Expr uncapped = core.plus(limits.n().times(bars)).plus(of(30).times(spiral));
        Quantity area = sheet.step("Ai", "A_i", MM2, CLAUSE)
                .slip("noCap", uncapped)
                .slip("dm92.coverCounted", core, circleArea(inputs.get(DIAMETER)))
                .is(min(uncapped, of(2).times(core)));
        sheet.check(
                "pitch",
                inputs.get(PITCH),
                sheet.step("pitchMax", "p_max", MM, CLAUSE).is(diameter.over(5)),
                CLAUSE);
        sheet.check("leastBars", sheet.step("AlMin", "A_l,min", MM2, CLAUSE).is(spiral.over(2)), bars, CLAUSE);
        return area;
    }

    /** In mm: the bars lie just inside the spiral. */
    private static double ringRadius(Inputs inputs) {
        return (inputs.get(CORE).base()
                        - inputs.get(WIRE).base()
                        - inputs.get(BAR).base())
                / 2;
    }

    private SpiralSketch sketch(Inputs inputs) {
        return new SpiralSketch(
                inputs.get(DIAMETER).base(),
                inputs.get(CORE).base(),
                (int) inputs.get(COUNT).value(),
                inputs.get(BAR).base(),
                inputs.get(PITCH).base(),
                code.units());
    }
}
