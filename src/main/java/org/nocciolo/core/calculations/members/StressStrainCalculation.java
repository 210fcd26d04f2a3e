package org.nocciolo.core.calculations.members;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.lwac.LwacGuide;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.laws.ConfinedLaw;
import org.nocciolo.core.rules.laws.DesignCurve;
import org.nocciolo.core.rules.laws.LightweightConfinement;
import org.nocciolo.core.rules.laws.NonLinearLaw;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The guide's stress-strain laws for lightweight concrete, each read at one strain. */
final class StressStrainCalculation implements Calculation {
    private static final InputFields FIELDS = new InputFields("designLaws");
    private static final String SAND = "natural-sand";
    private static final ChoiceInput FINES = FIELDS.choice("fines", SAND, "lightweight-fines");
    private static final NumberInput STRAIN =
            FIELDS.number("strain", "ε_c", PER_MILLE, 0, 15).byDefault(1);
    private static final NumberInput PRESSURE =
            FIELDS.number("sigma2", "σ_2", MPA, 0, 10).example(0.5);
    private static final int INTERVALS = 20;

    private final MaterialInputs materials =
            new MaterialInputs(LwacGuide.CODE, ConcreteClass.LIGHTWEIGHT, ConcreteClass.named("LC30/33 D1.6"));

    @Override
    public String id() {
        return "stress-strain";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return List.of(materials.concrete(), FINES, STRAIN, PRESSURE);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Concrete concrete = materials.concrete(writer, inputs);
        Quantity strain = inputs.get(STRAIN);
        boolean naturalSand = inputs.get(FINES).equals(SAND);
        NonLinearLaw mean = NonLinearLaw.write(writer, concrete, naturalSand);
        mean.writeStress(writer, strain);

        SheetWriter sheet = writer.about("designLaws");
        DesignCurve parabola = DesignCurve.parabolaRectangle(concrete);
        DesignCurve bilinear = DesignCurve.bilinear(concrete);
        parabola.writeStress(sheet, "sigmaParabola", strain, concrete.rules().parabola());
        bilinear.writeStress(sheet, "sigmaBilinear", strain, concrete.rules().bilinear());
        sheet.figure(
                "laws",
                () -> DesignCurve.plot(
                        meanSeries(mean),
                        DesignCurve.series(Message.of("plot.lawParabola"), Plot.Style.LINE, parabola),
                        DesignCurve.series(Message.of("plot.lawBilinear"), Plot.Style.DASHED, bilinear)));
        sheet.figure("overOrdinary", () -> {
            ConcreteClass twin = concrete.grade().ordinaryTwin();
            return DesignCurve.plot(
                    DesignCurve.series(Message.of("plot.named", concrete.grade().name()), Plot.Style.LINE, parabola),
                    DesignCurve.series(
                            Message.of("plot.named", twin.name()),
                            Plot.Style.DASHED,
                            DesignCurve.parabolaRectangle(
                                    new Concrete(SheetWriter.scratch(), materials.code(), twin))));
        });

        inputs.find(PRESSURE)
                .ifPresent(pressure -> confine(writer.about("confinedLaw"), concrete, pressure, strain, naturalSand));
    }

    private static void confine(
            SheetWriter sheet, Concrete concrete, Quantity pressure, Quantity strain, boolean naturalSand) {
        double most = LightweightConfinement.greatestPressure(concrete.grade());
        if (pressure.value() > most) {
            throw InvalidInputs.at(PRESSURE.path(), "lawPressure", most, LightweightConfinement.CLAUSE);
        }
        DesignCurve confined = LightweightConfinement.write(sheet, concrete, pressure, naturalSand);
        confined.writeStress(sheet, "sigmaConfined", strain, LightweightConfinement.CLAUSE);
        ConfinedLaw.offerChart(sheet, concrete, confined);
    }

    private static Plot.Series meanSeries(NonLinearLaw law) {
        double peak = law.peakStrain().value();
        return Plot.Series.sampled(
                Message.of("plot.lawNonLinear"),
                Plot.Style.LINE,
                0,
                peak,
                INTERVALS,
                strain -> law.stress(of(strain / peak)).base());
    }
}
