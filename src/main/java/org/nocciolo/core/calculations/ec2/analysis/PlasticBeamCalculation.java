package org.nocciolo.core.calculations.ec2.analysis;

import static org.nocciolo.core.calculations.ec2.analysis.AnalysisInputs.choice;
import static org.nocciolo.core.calculations.ec2.analysis.AnalysisInputs.number;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.bending.FailurePlane;
import org.nocciolo.core.rules.bending.UltimateBending;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The collapse load of one span of a continuous beam, and whether EN 1992-1-1 5.6.2 spares it a check of rotation. */
final class PlasticBeamCalculation implements Ec2Calculation {
    private static final Clause MECHANISM = EN1992.clause("5.6.1(3)");
    private static final Clause DUCTILITY = EN1992.clause("5.6.2(2)");
    private static final String END_SPAN = "in-an-end-span";
    private static final ChoiceInput PLACE = choice("spanPlace", END_SPAN, "in-an-inner-span");
    private static final NumberInput SPAN =
            NumberInput.of("span", "l", M, 1, 30).required(6);
    private static final NumberInput LOAD = AnalysisInputs.LOAD.required(42);
    private static final NumberInput WIDTH = AnalysisInputs.WIDTH.required(300);
    private static final NumberInput HEIGHT = AnalysisInputs.HEIGHT.required(550);
    private static final Hinge IN_SPAN = Hinge.of("hingeInSpan", false);
    private static final Hinge AT_SUPPORT = Hinge.of("hingeAtSupport", true);

    /** A section that is to yield; its name is both the group of its bars and the prefix of its steps. */
    private record Hinge(String name, boolean hogging, NumberInput count, NumberInput diameter) {
        static Hinge of(String name, boolean hogging) {
            return new Hinge(
                    name,
                    hogging,
                    AnalysisInputs.count(name + ".count", "n_b", 1, 50).required(4),
                    number(name + ".diameter", "Ø", MM, 5, 40).required(16));
        }
    }

    @Override
    public String id() {
        return "plastic-analysis";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                AnalysisInputs.MATERIALS.concrete(),
                MaterialInputs.STEEL,
                PLACE,
                SPAN,
                LOAD,
                WIDTH,
                HEIGHT,
                AnalysisInputs.AXIS,
                IN_SPAN.count(),
                IN_SPAN.diameter(),
                AT_SUPPORT.count(),
                AT_SUPPORT.diameter());
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        InputBounds.requireAtLeast(
                inputs.get(SPAN),
                Quantity.constant("3 h", 3 * inputs.get(HEIGHT).base() / M.scale(), M));
        Concrete concrete = AnalysisInputs.MATERIALS.concrete(writer, inputs);
        Steel steel = AnalysisInputs.MATERIALS.steel(writer, inputs);
        Quantity sagging = resistance(writer, inputs, IN_SPAN, concrete, steel).called("M_p,c");
        Quantity hogging =
                resistance(writer, inputs, AT_SUPPORT, concrete, steel).called("M_p,a");

        SheetWriter sheet = writer.about("ec2Plastic");
        Quantity ratio = sheet.step("momentRatio", "r_M", NONE, DUCTILITY).is(hogging.over(sagging));
        sheet.check("leastRatio", Quantity.constant("r_M,min", 0.5, NONE), ratio, DUCTILITY);
        sheet.check("greatestRatio", ratio, Quantity.constant("r_M,max", 2, NONE), DUCTILITY);
        Quantity elongation = sheet.step("epsUk", "ε_uk", PER_MILLE, DUCTILITY)
                .given(MaterialInputs.steelGrade(inputs).elongation());
        sheet.check("steelClass", Quantity.constant("ε_uk,B", 50, PER_MILLE), elongation, DUCTILITY);
        collapse(sheet.about("ec2Collapse"), inputs, sagging, hogging, ratio);
    }

    private static Quantity resistance(SheetWriter writer, Inputs inputs, Hinge hinge, Concrete concrete, Steel steel) {
        Quantity width = inputs.get(WIDTH);
        Quantity height = inputs.get(HEIGHT);
        Quantity axis = inputs.get(AnalysisInputs.AXIS);
        Quantity count = inputs.get(hinge.count());
        Quantity bar = inputs.get(hinge.diameter());
        AnalysisInputs.requireRow(count, bar, axis, width.base(), height);
        steel.warnOfDiameter(bar);
        SheetWriter sheet = writer.prefixed(hinge.name());
        Clause clause = Ec2Italy.CODE.bending();
        CrossSection section = CrossSection.write(
                sheet,
                new Outline.Rectangle(width, height),
                List.of(new Bars(count, bar, hinge.hogging() ? axis : height.minus(axis))),
                clause);
        UltimateBending bending =
                new UltimateBending(sheet, section, DesignLaws.parabolaRectangle(concrete, steel), clause);
        Quantity moment = bending.write(
                        Quantity.constant("N_Ed", 0, KN), Optional.empty(), section.facing(hinge.hogging()))
                .orElseThrow();
        FailurePlane plane = bending.failure().orElseThrow();
        SheetWriter ductility = sheet.about("ec2Plastic");
        Quantity depth = ductility
                .step("depthRatio", "ξ_u", NONE, DUCTILITY)
                .slip("heightForDepth", plane.d(), height)
                .is(plane.x().over(plane.d()));
        ductility.check(
                "hingeDepth",
                depth,
                Quantity.constant("ξ_max", concrete.grade().isHighStrength() ? 0.15 : 0.25, NONE),
                DUCTILITY);
        return moment;
    }

    private static void collapse(SheetWriter sheet, Inputs inputs, Quantity sagging, Quantity hogging, Quantity ratio) {
        Quantity span = inputs.get(SPAN);
        Expr root = sqrt(one().plus(ratio));
        Quantity place = sheet.step("xHinge", "x_p", M, MECHANISM)
                .is(inputs.get(PLACE).equals(END_SPAN) ? span.times(root).over(one().plus(root)) : span.over(2));
        Quantity load = sheet.step("qRd", "q_Rd", KN_PER_M, MECHANISM)
                .slip("plasticOneHinge", of(8).times(sagging).over(span.squared()))
                .is(of(2).times(hogging.plus(sagging)).over(place.squared()));
        sheet.check("collapse", inputs.get(LOAD), load, MECHANISM);
        Quantity shear = sheet.step("VSupport", "V_a", KN, MECHANISM).is(load.times(place));
        Quantity height = inputs.get(HEIGHT);
        sheet.step("hingeLength", "l_p", MM, EN1992.clause("5.6.3(1)")).is(of(1.2).times(height));
        sheet.step("shearSlenderness", "λ", NONE, EN1992.clause("5.6.3(4)"))
                .is(hogging.over(shear.times(height.minus(inputs.get(AnalysisInputs.AXIS)))));
        List<Plot.Point> hinges = new ArrayList<>(
                List.of(new Plot.Point(0, -hogging.value()), new Plot.Point(place.value(), sagging.value())));
        if (!inputs.get(PLACE).equals(END_SPAN)) {
            hinges.add(new Plot.Point(span.value(), -hogging.value()));
        }
        sheet.figure("collapse", () -> SpanMoments.plot(span, load, hogging, shear, hinges));
    }
}
