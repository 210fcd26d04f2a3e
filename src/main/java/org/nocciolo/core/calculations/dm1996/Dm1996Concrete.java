package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_CELSIUS;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.mechanics.ConcreteLaw;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Symbol;

/** The strengths and elastic constants of a class of concrete. */
final class Dm1996Concrete extends DecreeCalculation {
    private static final ChoiceInput PRESTRESSED = FIELDS.flag("prestressed");

    Dm1996Concrete() {
        super("concrete");
    }

    @Override
    public List<Input> inputs() {
        return List.of(MATERIALS.concrete(), PRESTRESSED, Dm1996Materials.THIN);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Dm1996Materials materials = inputs.is(PRESTRESSED) ? Dm1996Materials.PRESTRESSED : MATERIALS;
        CubeConcrete concrete = materials.concrete(writer, inputs);
        if (!materials.structure().classes().contains(concrete.grade())) {
            throw InvalidInputs.at(
                    materials.concrete().path(),
                    "decreePrestressedClass",
                    materials.structure().classes().get(0).cube(),
                    materials.structure().limits());
        }
        List<Runnable> properties = List.of(
                concrete::fcd,
                concrete::plateau,
                concrete::fctk05,
                concrete::fctk95,
                concrete::fcfm,
                concrete::fctd,
                concrete::modulus,
                concrete::epsC2,
                concrete::epsCu);
        properties.forEach(Runnable::run);
        SheetWriter sheet = writer.about("cubeConstants");
        sheet.step("poisson", "ν_max", NONE, DM1996.clause("2.1.4")).given(0.2);
        sheet.step("expansion", "α_T", PER_CELSIUS, DM1996.clause("2.1.5")).given(10e-6);
        sheet.figure("diagram", () -> diagram(concrete));
    }

    private static Plot diagram(CubeConcrete concrete) {
        ConcreteLaw law = new ConcreteLaw(
                concrete.plateau().base(),
                concrete.epsC2().base(),
                concrete.epsCu().base(),
                2);
        double end = concrete.epsCu().value();
        return new Plot(
                new Plot.Axis("ε", PER_MILLE),
                new Plot.Axis("σ", MPA),
                List.of(
                        Plot.Series.sampled(
                                Message.of("plot.decreeDiagram"),
                                Plot.Style.LINE,
                                0,
                                end,
                                28,
                                strain -> law.stress(strain * PER_MILLE.scale())),
                        level(concrete.fcd(), end),
                        level(concrete.fck(), end)));
    }

    private static Plot.Series level(Quantity strength, double end) {
        return Plot.Series.sampled(
                Message.of("plot.named", new Symbol(strength.symbol())),
                Plot.Style.DASHED,
                0,
                end,
                1,
                strain -> strength.value());
    }
}
