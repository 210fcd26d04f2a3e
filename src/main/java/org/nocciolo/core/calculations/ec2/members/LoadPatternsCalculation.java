package org.nocciolo.core.calculations.ec2.members;

import static org.nocciolo.core.calculations.common.HingeInputs.CHARTED;
import static org.nocciolo.core.calculations.common.HingeInputs.DEMAND;
import static org.nocciolo.core.calculations.common.HingeInputs.DEPTH_RATIO;
import static org.nocciolo.core.calculations.common.HingeInputs.SLENDERNESS;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.ORDINARY;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.sheet.Source.ANNEX;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.HingeInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.LoadFactors;
import org.nocciolo.core.codes.SteelGrade;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.ContinuousBeam;
import org.nocciolo.core.rules.actions.BeamEffects;
import org.nocciolo.core.rules.actions.BeamFigures;
import org.nocciolo.core.rules.actions.LoadCombinations;
import org.nocciolo.core.rules.laws.RotationCapacity;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A continuous beam with its design permanent load on every span, before and after redistribution. */
final class LoadPatternsCalculation implements Ec2Calculation {
    private static final Clause PATTERNS = ANNEX.clause("5.1.3(1)P");
    private static final Clause REDISTRIBUTION = AnnexValue.REDISTRIBUTION_K1.clause();

    private static final NumberInput LENGTH =
            NumberInput.of("length", "L_#", M, 0.5, 20).required(5);
    private static final ListInput SPANS =
            ListInput.of("spans", 2, 8, LENGTH).exampleRow(5).exampleRow(5).exampleRow(5);
    private static final NumberInput STRUCTURAL =
            number("G1", "G_1", KN_PER_M, 0.1, 1000).required(18);
    private static final NumberInput FINISHES =
            number("G2", "G_2", KN_PER_M, 0, 1000).required(10);
    private static final NumberInput VARIABLE =
            number("Q", "Q_k", KN_PER_M, 0.1, 1000).required(12);
    private static final NumberInput DELTA =
            HingeInputs.FIELDS.number("delta", "δ", NONE, 0.5, 1).required(0.85);

    @Override
    public String id() {
        return "load-patterns";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                ORDINARY.concrete(),
                MaterialInputs.STEEL,
                SPANS,
                STRUCTURAL,
                FINISHES,
                VARIABLE,
                DEPTH_RATIO,
                DELTA,
                CHARTED,
                SLENDERNESS,
                DEMAND);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        if (inputs.find(DEMAND).isPresent()) {
            inputs.requireAllOrNone(DEMAND, CHARTED);
        }
        SheetWriter sheet = writer.about("ec2Patterns");
        List<Quantity> spans = IntStream.range(0, inputs.rows(SPANS))
                .mapToObj(row -> inputs.get(SPANS, row, LENGTH))
                .toList();
        BeamEffects elastic = new BeamEffects(writer.prefixed("elastic"), spans, loads(sheet, inputs), PATTERNS);
        elastic.sagging();
        Quantity hogging = elastic.hogging().orElseThrow();
        elastic.shear();

        Quantity delta = inputs.get(DELTA);
        sheet.step("MReduced", "M_red", KNM, REDISTRIBUTION).is(delta.times(hogging));
        BeamEffects moved = elastic.redistributed(writer.prefixed("redistributed"), delta, REDISTRIBUTION);
        moved.sagging();
        moved.shear();
        boolean uneven = IntStream.range(1, spans.size())
                .mapToDouble(
                        span -> spans.get(span).value() / spans.get(span - 1).value())
                .anyMatch(ratio -> ratio < 0.5 || ratio > 2);
        if (uneven && delta.value() < 1) {
            sheet.warn("unevenSpans", REDISTRIBUTION);
        }

        SheetWriter hinge = writer.about("hinge");
        Concrete concrete = ORDINARY.concrete(hinge, inputs);
        SteelGrade steel = MaterialInputs.steelGrade(inputs);
        RotationCapacity.redistribution(hinge, concrete, steel, inputs.get(DEPTH_RATIO), Optional.of(delta));
        inputs.find(CHARTED)
                .map(charted -> RotationCapacity.allowable(hinge, concrete, steel, charted, inputs.get(SLENDERNESS)))
                .ifPresent(allowable -> inputs.find(DEMAND)
                        .ifPresent(demand -> checkHinge(hinge, concrete, inputs.get(DEPTH_RATIO), demand, allowable)));

        ContinuousBeam beam = elastic.beam();
        sheet.figure("spanPattern", () -> BeamFigures.sketch(beam, beam.greatestSagging()));
        sheet.figure("supportPattern", () -> BeamFigures.sketch(beam, beam.greatestHogging()));
        sheet.figure(
                "moments",
                () -> BeamFigures.momentPlot(List.of(
                        new Plot.Series(
                                Message.of("use.elastic"),
                                Plot.Style.DASHED,
                                BeamFigures.moments(Message.of("use.elastic"), beam)
                                        .points()),
                        BeamFigures.moments(Message.of("use.redistributed"), moved.beam()))));
    }

    private LoadCombinations.Pair loads(SheetWriter sheet, Inputs inputs) {
        LoadFactors factors = Ec2Italy.CODE.loadFactors();
        Quantity variable = inputs.get(VARIABLE);
        Quantity heavy = LoadCombinations.ultimate(
                sheet,
                "qUls",
                "q_d",
                factors,
                new LoadCombinations.Loads(inputs.get(STRUCTURAL), inputs.get(FINISHES), variable));
        Quantity light = sheet.step("qPermanent", "g_d", KN_PER_M, PATTERNS)
                .is(heavy.minus(
                        Quantity.constant("γ_Q", factors.variable(), NONE).times(variable)));
        return new LoadCombinations.Pair(light, heavy);
    }

    private static void checkHinge(
            SheetWriter hinge, Concrete concrete, Quantity depthRatio, Quantity demand, Quantity allowable) {
        hinge.check("rotation", demand, allowable, AnnexValue.ROTATION_SLENDERNESS.clause());
        RotationCapacity.checkDepth(hinge, concrete, depthRatio);
    }
}
