package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableBars;
import org.nocciolo.core.rules.allowable.AllowableConcrete;
import org.nocciolo.core.rules.allowable.AllowableShear;
import org.nocciolo.core.rules.allowable.AllowableTorsion;
import org.nocciolo.core.rules.allowable.BeamSteel;
import org.nocciolo.core.rules.allowable.CrackedCheck;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A solid rectangular beam in torsion, alone or with shear. */
final class AllowableTorsionCalculation extends AllowableCalculation {
    private static final Clause CLAUSE = AllowableConcrete.TANGENTIAL;

    private static final NumberInput WIDTH =
            NumberInput.of("section.b", "b", MM, 50, 10_000).required(300);
    private static final NumberInput HEIGHT =
            NumberInput.of("section.h", "h", MM, 50, 10_000).required(500);
    private static final NumberInput COVER =
            FIELDS.number("axisDistance", "a", MM, 15, 200).required(40);
    private static final NumberInput LEGS = NumberInput.of("stirrups.legs", "n_w", NONE, 2, 20)
            .entered(NumberInput.Entry.WHOLE)
            .byDefault(2);
    private static final NumberInput COUNT =
            FIELDS.count("torsionBars.count", "n_l", 4, 100).required(6);
    private static final NumberInput BAR =
            FIELDS.number("torsionBars.diameter", "Ø_l", MM, 4, 50).required(12);
    private static final NumberInput TORQUE =
            FIELDS.number("TEd", "T", KNM, 0, 1e6).required(10);
    private static final NumberInput SHEAR = AllowableInputs.SHEAR.byDefault(0);

    AllowableTorsionCalculation(Dm1992Code code) {
        super("torsion", code);
    }

    @Override
    List<Input> inputsInSi() {
        return CommonInputs.joined(
                materials.both(),
                List.of(
                        WIDTH,
                        HEIGHT,
                        COVER,
                        LEGS,
                        StirrupInputs.DIAMETER,
                        StirrupInputs.SPACING,
                        COUNT,
                        BAR,
                        TORQUE,
                        SHEAR));
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        Quantity width = inputs.get(WIDTH);
        Quantity height = inputs.get(HEIGHT);
        Quantity cover = inputs.get(COVER);
        Quantity shorter = width.base() < height.base() ? width : height;
        InputBounds.requireLess(cover, Quantity.constant(shorter.symbol() + "/2", shorter.value() / 2, shorter.unit()));
        materials.requireFit(inputs.get(LEGS), inputs.get(StirrupInputs.DIAMETER), width.base());
        AllowableConcrete concrete = materials.concrete(writer, inputs);
        Quantity tauC0 = concrete.tauC0();
        Quantity tauC1 = concrete.tauC1();
        Quantity combined = concrete.tauC1Combined(tauC1);
        AllowableBars bars = materials.bars(writer, inputs);
        bars.warnOfDiameter(inputs.get(StirrupInputs.DIAMETER));
        bars.warnOfDiameter(inputs.get(BAR));
        AllowableTorsion tube = AllowableTorsion.write(writer, width, height, cover);
        SheetWriter sheet = tube.sheet();
        Quantity tauT = tube.stress(inputs.get(TORQUE));
        Quantity depth = writer.about("dm92.shear")
                .step("d", "d", MM, CrackedCheck.METHOD)
                .is(height.minus(cover));
        AllowableShear web = AllowableShear.write(writer, width, depth);
        Quantity tauV = web.stress(inputs.get(SHEAR));
        Quantity stirrup = web.stirrupArea(inputs.get(LEGS), inputs.get(StirrupInputs.DIAMETER));
        SheetWriter together = writer.about("dm92.twisted");
        Quantity total = together.step("tauTotal", "τ_tot", MPA, CLAUSE).is(tauT.plus(tauV));
        together.check("torsionStress", tauT, tauC1, CLAUSE);
        if (tauV.value() != 0) {
            together.check("webStress", tauV, tauC1, CLAUSE);
            together.check("combinedStress", total, combined, CLAUSE);
        }
        if (total.base() > tauC0.base()) {
            steel(together, inputs, tube, web, bars, stirrup);
        } else {
            together.check("noSteelNeeded", total, tauC0, CLAUSE);
        }
        Quantity spacing = inputs.get(StirrupInputs.SPACING);
        Quantity provided = BeamSteel.checkStirrups(web, stirrup, spacing, inputs.get(SHEAR), tauC0);
        new DecreeDetailing(web.sheet(), DM1992).checkSpacing(web.depth(), spacing);
        tube.checkDetailing(bars, width, provided, spacing, inputs.get(COUNT));
        sheet.figure("interaction", () -> interaction(tauC0, tauC1, combined, tauV, tauT));
    }

    private static void steel(
            SheetWriter sheet,
            Inputs inputs,
            AllowableTorsion tube,
            AllowableShear web,
            AllowableBars bars,
            Quantity stirrup) {
        Quantity torque = inputs.get(TORQUE);
        Quantity legs = inputs.get(LEGS);
        Quantity wall = sheet.step("AstTorsion", "a_T", MM2_PER_M, CLAUSE)
                .slip("dm92.noTwo", torque.over(tube.area().times(bars.stress())))
                .is(tube.steelFor(torque, bars.stress()));
        Quantity forShear = sheet.step("AstShear", "a_V", MM2_PER_M, CLAUSE)
                .is(web.stirrupsFor(AllowableShear.size(inputs.get(SHEAR)), bars.stress()));
        Quantity needed = sheet.step("AstLegNeeded", "a_1,nec", MM2_PER_M, CLAUSE)
                .slip("dm92.legsShareTorsion", wall.plus(forShear).over(legs))
                .is(wall.plus(forShear.over(legs)));
        Quantity leg = sheet.step("AstLeg", "a_1", MM2_PER_M, CLAUSE)
                .is(stirrup.over(legs.times(inputs.get(StirrupInputs.SPACING))));
        Quantity along = sheet.step("AslNeeded", "A_sl,nec", MM2, CLAUSE).is(wall.times(tube.perimeter()));
        Quantity provided =
                Steel.barArea(sheet.step("Asl", "A_sl", MM2, CLAUSE), inputs.get(COUNT), inputs.get(BAR), "oneBar");
        sheet.check("stirrups", needed, leg, CLAUSE);
        sheet.check("longitudinalBars", along, provided, CLAUSE);
    }

    private Plot interaction(Quantity tauC0, Quantity tauC1, Quantity combined, Quantity tauV, Quantity tauT) {
        double most = tauC1.value();
        double extra = combined.value() - most;
        return new Plot(
                axis("τ", MPA),
                axis("τ_T", MPA),
                List.of(
                        new Plot.Series(
                                Message.of("plot.dm92.concreteLimit"),
                                Plot.Style.LINE,
                                List.of(
                                        new Plot.Point(0, most),
                                        new Plot.Point(extra, most),
                                        new Plot.Point(most, extra),
                                        new Plot.Point(most, 0))),
                        new Plot.Series(
                                Message.of("plot.dm92.noSteel"),
                                Plot.Style.DASHED,
                                List.of(new Plot.Point(0, tauC0.value()), new Plot.Point(tauC0.value(), 0))),
                        Plot.Series.point(Message.of("plot.thisCase"), tauV.value(), tauT.value())));
    }
}
