package org.nocciolo.core.calculations.ec2.service;

import static org.nocciolo.core.calculations.ec2.service.ServiceInputs.FIELDS;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DeflectionInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.deflection.IntegratedDeflection;
import org.nocciolo.core.rules.deflection.InterpolatedDeflection;
import org.nocciolo.core.rules.deflection.LoadedSpan;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The deflection of a span of a continuous beam, or of a cantilever, by integrating its curvatures. */
final class IntegratedDeflectionCalculation implements Ec2Calculation {
    private static final String SPAN = "span-between-supports";
    private static final ChoiceInput SCHEME = ChoiceInput.byDefault("scheme", List.of(SPAN, "cantilever-span"), SPAN)
            .labelled("sag.input.scheme");
    private static final NumberInput FORCE =
            FIELDS.number("pointLoad", "F", KN, 0, 1e5).byDefault(0);
    private static final NumberInput LEFT = endMoment("MLeft", "M_A");
    private static final NumberInput RIGHT = endMoment("MRight", "M_B");
    private static final NumberInput CREEP =
            DeflectionInputs.lasting("creep", "φ", NONE, 0, 6).required(2);
    private static final NumberInput SHRINKAGE =
            DeflectionInputs.lasting("shrinkage", "ε_cs", PER_MILLE, 0, 1.5).required(0.4);
    private static final NumberInput PEAK =
            FIELDS.number("peakLoadRatio", "r", NONE, 1, 5).byDefault(1);
    private static final ChoiceInput FLEXURAL = FIELDS.flag("flexuralStrength");
    private static final NumberInput CAMBER = FIELDS.number("camber", "w_c", MM, 0, 500);
    private static final NumberInput EARLY = FIELDS.number("shareBeforeFinishes", "q_0/q", PERCENT, 1, 100)
            .when(ServiceInputs.DURATION, ServiceInputs.DURATION.initial());

    private static final Clause APPEARANCE = EN1992.clause("7.4.1(4)");
    private static final Clause FINISHES = EN1992.clause("7.4.1(5)");

    private static NumberInput endMoment(String path, String symbol) {
        return FIELDS.number(path, symbol, KNM, 0, 1e6).byDefault(0).when(SCHEME, SPAN);
    }

    @Override
    public String id() {
        return "integrated-deflection";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(ServiceInputs.MATERIALS.concrete(), MaterialInputs.STEEL),
                SectionInputs.beamShapes(),
                List.of(SCHEME, DeflectionInputs.SPAN, DeflectionInputs.LOAD, FORCE, LEFT, RIGHT),
                List.of(ServiceInputs.DURATION, CREEP, SHRINKAGE, EARLY, PEAK, FLEXURAL, CAMBER));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        LoadedSpan span = span(inputs);
        IntegratedDeflection.Member member = member(writer, inputs, span);
        IntegratedDeflection total = new IntegratedDeflection(
                writer,
                member,
                span,
                inputs.find(CREEP).map(creep -> new InterpolatedDeflection.Ageing(creep, inputs.get(SHRINKAGE))),
                inputs.get(PEAK));
        writer.about("integratedSag").figure("curvatures", total::curvatures);
        writer.about("integratedSag").figure("shape", total::shapes);
        Optional<Quantity> early = inputs.find(EARLY)
                .map(share -> new IntegratedDeflection(
                                writer.prefixed("beforeFinishes"),
                                member,
                                span.scaled(share),
                                Optional.empty(),
                                Quantity.constant("r", 1, NONE))
                        .deflection());

        SheetWriter sheet = writer.about("sagLimits");
        Quantity limit = sheet.step("deflectionLimit", "w_lim", MM, APPEARANCE)
                .is(span.length().over(250));
        Quantity seen = inputs.find(CAMBER)
                .map(camber -> {
                    sheet.check("camber", camber, limit, APPEARANCE);
                    return sheet.step("wNet", "w_net", MM, APPEARANCE)
                            .is(total.deflection().minus(camber));
                })
                .orElse(total.deflection());
        sheet.check("deflection", seen, limit, APPEARANCE);
        early.ifPresent(before -> sheet.check(
                "laterDeflection",
                sheet.step("wLater", "Δw", MM, FINISHES).is(total.deflection().minus(before.called("w_0"))),
                sheet.step("laterDeflectionLimit", "Δw_lim", MM, FINISHES)
                        .is(span.length().over(500)),
                FINISHES));
    }

    private static LoadedSpan span(Inputs inputs) {
        Quantity none = Quantity.constant("M", 0, KNM);
        return new LoadedSpan(
                inputs.get(DeflectionInputs.SPAN),
                !inputs.get(SCHEME).equals(SPAN),
                inputs.get(DeflectionInputs.LOAD),
                inputs.get(FORCE),
                inputs.find(LEFT).orElse(none),
                inputs.find(RIGHT).orElse(none));
    }

    private static IntegratedDeflection.Member member(SheetWriter sheet, Inputs inputs, LoadedSpan span) {
        Concrete concrete = ServiceInputs.MATERIALS.concrete(sheet, inputs);
        Steel steel = ServiceInputs.MATERIALS.steel(sheet, inputs);
        CrossSection section = SectionInputs.write(sheet, inputs, concrete, steel, EN1992.clause("7.4.3"));
        SectionInputs.requireTensionBars(section.facing(span.cantilever()));
        if (span.left().plus(span.right()).base() > 0) {
            ServiceInputs.requireBarsAtBothFaces(section);
        }
        Quantity strength = inputs.is(FLEXURAL)
                ? sheet.about("integratedSag")
                        .step("fctFlexural", "f_ctm,fl", MPA, EN1992.clause("3.1.8(1)"))
                        .is(concrete.flexuralStrength(section.height()))
                : concrete.fctm();
        return new IntegratedDeflection.Member(concrete, steel, section, strength);
    }
}
