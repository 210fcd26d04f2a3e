package org.nocciolo.core.calculations.ec2.service;

import static org.nocciolo.core.calculations.common.HingeInputs.SLENDERNESS;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.core.sheet.Unit.KN_PER_M3;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import org.nocciolo.core.calculations.common.HingeInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.laws.DesignCurve;
import org.nocciolo.core.rules.laws.NonLinearLaw;
import org.nocciolo.core.rules.laws.RotationCapacity;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** What an analysis needs of lightweight concrete: its weight, its non-linear law and the rotation of its hinges. */
final class LightweightAnalysisCalculation implements Ec2Calculation {
    private static final MaterialInputs MATERIALS =
            new MaterialInputs(Ec2Italy.CODE, ConcreteClass.LIGHTWEIGHT, ConcreteClass.named("LC30/33 D1.6"));
    private static final ChoiceInput FINES = ChoiceInput.byDefault(
                    "fines", List.of("natural-sand", "lightweight-fines"), "natural-sand")
            .labelled("designLaws.input.fines");
    private static final NumberInput STRAIN =
            NumberInput.of("strain", "ε_c", PER_MILLE, 0, 15).byDefault(1).labelled("designLaws.input.strain");
    private static final NumberInput CHARTED = HingeInputs.CHARTED.example(12);
    private static final NumberInput DEMAND = HingeInputs.DEMAND.example(8);

    private static final Clause LAW = EN1992.clause("11.3.4(1)");
    private static final Clause ROTATION = EN1992.clause("11.5.1");

    @Override
    public String id() {
        return "lightweight-analysis";
    }

    @Override
    public List<Input> inputs() {
        return List.of(MATERIALS.concrete(), MaterialInputs.STEEL, FINES, STRAIN, CHARTED, SLENDERNESS, DEMAND);
    }

    /** The rules that are shared with the guide carry its clauses. */
    private static SheetWriter citing(SheetWriter sheet, Clause clause) {
        return sheet.citing((topic, id, written) -> written.source() == GUIDE ? clause : written);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        if (inputs.find(DEMAND).isPresent()) {
            inputs.requireAllOrNone(DEMAND, CHARTED);
        }
        Concrete concrete = MATERIALS.concrete(writer, inputs);
        SheetWriter sheet = writer.about("lightweightAnalysis");
        concrete.unitWeight();
        sheet.step("plainWeight", "γ_pl", KN_PER_M3, concrete.rules().density()).is(concrete.weightWith(50));

        Expr elastic = concrete.fcm().over(concrete.modulus());
        Quantity peak = sheet.step("epsC1", "ε_lc1", PER_MILLE, EN1992.clause("11.3.1, Tab. 11.3.1"))
                .slip("characteristicForMean", concrete.fcm(), concrete.fck())
                .is(inputs.get(FINES).equals(FINES.initial()) ? of(1.1).times(elastic) : elastic);
        Quantity shape = sheet.step("kShape", "k", NONE, LAW)
                .is(Concrete.tangentOf(concrete.modulus()).times(peak).over(concrete.fcm()));
        NonLinearLaw law = new NonLinearLaw(concrete.fcm(), peak, shape);
        law.writeStress(citing(writer, LAW), inputs.get(STRAIN));
        sheet.figure(
                "law",
                () -> DesignCurve.plot(Plot.Series.sampled(
                        Message.of("plot.lawNonLinear"),
                        Plot.Style.LINE,
                        0,
                        peak.value(),
                        40,
                        strain -> law.stress(of(strain / peak.value())).base())));

        SheetWriter hinge = citing(writer.about("hinge"), ROTATION);
        SteelGrade steel = MaterialInputs.steelGrade(inputs);
        inputs.find(CHARTED)
                .map(charted -> RotationCapacity.allowable(hinge, concrete, steel, charted, inputs.get(SLENDERNESS)))
                .ifPresent(allowable ->
                        inputs.find(DEMAND).ifPresent(demand -> RotationCapacity.check(hinge, demand, allowable)));
    }
}
