package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.actions.BeamEffects;
import org.nocciolo.core.rules.actions.BeamFigures;
import org.nocciolo.core.rules.actions.LoadCombinations;
import org.nocciolo.core.rules.bending.UltimateBending;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.dm1996.Ductility;
import org.nocciolo.core.rules.dm1996.LeadingActions;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A continuous member before and after redistribution, and the ductility that its worst support needs for it. */
final class Dm1996Redistribution extends DecreeCalculation {
    private static final String BEAM = "continuous-beam";
    private static final String SLAB = "continuous-slab";
    private static final String PLASTIC = "plastic-slab";
    private static final String SWAY = "beam-of-sway-frame";
    private static final ChoiceInput MEMBER = FIELDS.choice("member", BEAM, SLAB, PLASTIC, SWAY);
    private static final NumberInput LENGTH =
            NumberInput.of("length", "L_#", M, 0.5, 30).required(5);
    private static final ListInput SPANS =
            ListInput.of("spans", 2, 6, LENGTH).exampleRow(5).exampleRow(5);
    private static final NumberInput PERMANENT =
            FIELDS.number("gk", "g_k", KN_PER_M, 0.1, 1000).required(8);
    private static final NumberInput VARIABLE =
            FIELDS.number("qk", "q_k", KN_PER_M, 0, 1000).required(5);
    private static final NumberInput DELTA =
            FIELDS.number("delta", "δ", NONE, 0.4, 1).required(0.85);
    private static final Clause ELASTIC = DM1996.clause("4.1.1.2");
    private static final Clause REDISTRIBUTED = DM1996.clause("4.1.1.3");

    Dm1996Redistribution() {
        super("redistribution");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MEMBER, SPANS, PERMANENT, VARIABLE, DELTA, MATERIALS.concrete(), DecreeInputs.STEEL),
                SectionInputs.beamShapes());
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        List<Quantity> spans = IntStream.range(0, inputs.rows(SPANS))
                .mapToObj(row -> inputs.get(SPANS, row, LENGTH))
                .toList();
        Quantity delta = inputs.get(DELTA);
        String member = inputs.get(MEMBER);
        if (delta.value() < 1) {
            requireScope(member, spans);
        }
        SheetWriter sheet = writer.about("momentShift");
        Quantity permanent = inputs.get(PERMANENT);
        Quantity heavy = sheet.step("qUls", "q_d", KN_PER_M, LeadingActions.CLAUSE)
                .slip("noLoadFactors", permanent.plus(inputs.get(VARIABLE)))
                .is(of(LeadingActions.PERMANENT)
                        .times(permanent)
                        .plus(of(LeadingActions.VARIABLE).times(inputs.get(VARIABLE))));
        BeamEffects before =
                new BeamEffects(sheet.prefixed("elastic"), spans, new LoadCombinations.Pair(permanent, heavy), ELASTIC);
        Quantity elastic = before.hogging().orElseThrow();
        before.sagging();
        before.shear();
        Quantity reduced = sheet.step("MReduced", "M_Sd", KNM, REDISTRIBUTED)
                .slip("momentShiftComplement", delta, one().minus(delta))
                .is(delta.times(elastic));
        BeamEffects after = before.redistributed(sheet.prefixed("redistributed"), delta, REDISTRIBUTED);
        after.sagging();
        after.shear();
        sheet.figure(
                "envelopes",
                () -> BeamFigures.momentPlot(List.of(
                        new Plot.Series(
                                Message.of("use.elastic"),
                                Plot.Style.DASHED,
                                BeamFigures.moments(Message.of("use.elastic"), before.beam())
                                        .points()),
                        BeamFigures.moments(Message.of("use.redistributed"), after.beam()))));
        checkSupport(sheet, inputs, reduced);
    }

    private static void requireScope(String member, List<Quantity> spans) {
        if (member.equals(SWAY)) {
            throw InvalidInputs.at(DELTA.path(), "momentShiftSway", REDISTRIBUTED);
        }
        for (int row = 1; row < spans.size() && !member.equals(PLASTIC); row++) {
            double ratio = spans.get(row).value() / spans.get(row - 1).value();
            if (ratio >= 2 || ratio <= 0.5) {
                throw InvalidInputs.at(SPANS.cell(row, LENGTH).path(), "momentShiftSpans", REDISTRIBUTED);
            }
        }
    }

    private static void checkSupport(SheetWriter sheet, Inputs inputs, Quantity moment) {
        CubeConcrete concrete = MATERIALS.concrete(sheet, inputs);
        Steel steel = MATERIALS.steel(sheet, inputs);
        DesignLaws laws = concrete.laws(steel);
        CrossSection section = Dm1996Materials.section(sheet, inputs, steel, Dm1996.BENDING);
        String member = inputs.get(MEMBER);
        boolean slab = member.equals(SLAB) || member.equals(PLASTIC);
        List<CrossSection.Layer> top = section.layers().stream()
                .filter(layer -> layer.depth().base() <= section.height().base() / 2)
                .toList();
        if (top.isEmpty()) {
            throw InvalidInputs.at("bars", "noTensionBars");
        }
        CrossSection counted =
                slab ? new CrossSection(section.outline(), section.area(), section.centroid(), top) : section;
        UltimateBending bending = new UltimateBending(sheet, counted, laws, Dm1996.BENDING);
        bending.write(Quantity.constant("N_Ed", 0, KN), Optional.of(moment), counted.facing(true));
        bending.failure().ifPresent(plane -> {
            Ductility ductility = new Ductility(sheet, concrete, plane, slab);
            if (member.equals(PLASTIC)) {
                ductility.checkPlastic();
            } else if (inputs.get(DELTA).value() < 1) {
                ductility.checkRedistributed(inputs.get(DELTA));
            } else {
                ductility.checkElastic();
            }
        });
    }
}
