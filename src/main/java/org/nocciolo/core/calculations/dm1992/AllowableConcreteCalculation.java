package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.CELSIUS;
import static org.nocciolo.core.sheet.Unit.KN_PER_M3;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PER_CELSIUS;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import java.util.stream.DoubleStream;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableConcrete;
import org.nocciolo.core.rules.allowable.NormalLimits;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Every allowable stress of a concrete, with its weight and its conventional thermal strain. */
final class AllowableConcreteCalculation extends AllowableCalculation {
    private static final NumberInput SLAB =
            FIELDS.number("slabThickness", "s_f", MM, 20, 2000).example(40);
    private static final NumberInput COLUMN =
            FIELDS.number("leastSize", "s", MM, 50, 10_000).example(200);
    private static final ChoiceInput EXPOSED = FIELDS.flag("exposed", true);

    AllowableConcreteCalculation(Dm1992Code code) {
        super("concrete", code);
    }

    @Override
    List<Input> inputsInSi() {
        return List.of(materials.concrete(), SLAB, COLUMN, EXPOSED);
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        AllowableConcrete concrete = materials.concrete(writer, inputs);
        Quantity sigmaC = concrete.sigmaC();
        Quantity tauC0 = concrete.tauC0();
        concrete.tauC1Combined(concrete.tauC1());
        concrete.bond(tauC0, false);
        concrete.bond(tauC0, true);
        concrete.modulus();
        concrete.sheet()
                .step("unitWeight", "γ", KN_PER_M3, DM1992.clause("5.1"))
                .given(code.unitWeight());
        SheetWriter sheet = writer.about("dm92.limits");
        inputs.find(SLAB).ifPresent(thickness -> {
            sheet.step("sigmaCSlab", "σ_c,sol", MPA, AllowableConcrete.COMPRESSION)
                    .slip("dm92.noReduction", sigmaC)
                    .is(NormalLimits.inSlab(sigmaC, thickness));
            sheet.step("sigmaCFlange", "σ_c,T", MPA, AllowableConcrete.COMPRESSION)
                    .slip("dm92.noReduction", sigmaC)
                    .is(NormalLimits.inFlange(sigmaC, thickness));
        });
        Expr size = inputs.find(COLUMN).<Expr>map(given -> given).orElse(code.length(250));
        Quantity axial = NormalLimits.axial(sheet, sigmaC, size);
        sheet.figure("againstSize", () -> againstSize(sigmaC, size, axial));
        thermal(writer.about("dm92.thermal"), inputs.is(EXPOSED));
    }

    private static void thermal(SheetWriter sheet, boolean exposed) {
        Clause clause = DM1992.clause("3.1.2");
        Quantity change = sheet.step("deltaT", "ΔT", CELSIUS, clause).given(exposed ? 15 : 10);
        Quantity expansion =
                sheet.step("alphaT", "α_T", PER_CELSIUS, DM1996.clause("2.1.5")).given(1e-5);
        sheet.step("epsT", "ε_T", PER_MILLE, clause).is(expansion.times(change));
    }

    private Plot againstSize(Quantity sigmaC, Expr size, Quantity axial) {
        Plot.Axis across = axis("s", MM);
        double from = shown(min(size, of(100, MM)), MM);
        double to = shown(max(size, of(500, MM)), MM);
        List<Plot.Point> column = DoubleStream.of(from, shown(of(250, MM), MM), to)
                .mapToObj(at ->
                        new Plot.Point(at, shown(NormalLimits.forSize(0.7, sigmaC, of(at, across.unit())), MPA)))
                .toList();
        return new Plot(
                across,
                axis("σ", MPA),
                List.of(
                        new Plot.Series(Message.of("plot.dm92.simpleCompression"), Plot.Style.LINE, column),
                        Plot.Series.sampled(
                                Message.of("plot.dm92.bending"), Plot.Style.DASHED, from, to, 1, at -> sigmaC.value()),
                        Plot.Series.point(Message.of("plot.thisCase"), shown(size, MM), axial.value())));
    }
}
