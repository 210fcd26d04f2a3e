package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_M;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.bending.BendingBasis;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.MomentCurvature;
import org.nocciolo.core.mechanics.Roots;
import org.nocciolo.core.mechanics.StrainPlane;
import org.nocciolo.core.mechanics.UltimateSection;
import org.nocciolo.core.rules.bending.FailurePlane;
import org.nocciolo.core.rules.bending.FailureState;
import org.nocciolo.core.rules.bending.UltimateBending;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The curvature ductility of an unconfined section whose top face is compressed. */
final class NtcDuctility extends NtcCalculation {
    private static final Clause CLAUSE = Ntc2018.SECTION_CHECKS;
    private static final NumberInput AXIAL =
            NumberInput.of("NEd", "N_Ed", KN, 0, 1e7).byDefault(0);
    static final NumberInput DEMAND = FIELDS.number("muEd", "μ_Ed", NONE, 1, 50);
    private static final int CHART_INTERVALS = 60;

    /** A point of the curve of moment against curvature. */
    private record Stage(Quantity curvature, Quantity moment) {
        Plot.Point point() {
            return new Plot.Point(curvature.value(), moment.value());
        }
    }

    NtcDuctility() {
        super("curvature-ductility");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(
                        MATERIALS.concrete(),
                        MaterialInputs.STEEL,
                        MaterialInputs.LAW,
                        NtcBending.STEEL_LAW,
                        MaterialInputs.STEEL_MODULUS),
                SectionInputs.anyShape(),
                List.of(AXIAL, DEMAND));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        BendingBasis.Member member = new NtcBending(Ntc2018.CODE).write(writer, inputs);
        DesignLaws laws = member.laws();
        Quantity axial = inputs.get(AXIAL);
        SectionInputs.requireTensionBars(member.section().facing(false));
        UltimateBending bending = new UltimateBending(writer, member.section(), laws, CLAUSE);
        Quantity resistance = bending.write(axial, Optional.empty()).orElseThrow(NtcDuctility::tooCompressed);
        FailurePlane plane = bending.failure()
                .filter(found -> found.field() < UltimateSection.FIELDS)
                .orElseThrow(NtcDuctility::tooCompressed);
        MomentCurvature curve = MomentCurvature.under(laws.on(member.section().mechanics()), axial.base())
                .orElseThrow(NtcDuctility::tooCompressed);
        Stage first = firstYield(writer, plane, laws, curve, axial);
        if (first.moment().value() <= 0) {
            throw tooCompressed();
        }

        SheetWriter sheet = writer.about("ntcDuctility");
        Quantity conventional = sheet.step("phiYd", "φ_yd", PER_M, CLAUSE)
                .slip("ntcFirstYield", first.curvature())
                .is(resistance.over(first.moment()).times(first.curvature()));
        Quantity ultimate = sheet.step("phiU", "φ_u", PER_M, CLAUSE)
                .is(
                        plane.field() <= 2
                                ? laws.steelLimit().over(plane.d().minus(plane.x()))
                                : laws.ultimateStrain().over(plane.x()));
        Quantity ductility = sheet.step("muPhi", "μ_φ", NONE, CLAUSE)
                .slip("ntcFirstYield", conventional, first.curvature())
                .is(ultimate.over(conventional));
        inputs.find(DEMAND).ifPresent(demand -> sheet.check("ductility", demand, ductility, CLAUSE));
        if (axial.value() == 0) {
            redistribution(sheet, plane, laws, ConcreteClass.named(inputs.get(MATERIALS.concrete())));
        }
        sheet.figure(
                "momentCurvature",
                () -> plot(curve, first, new Stage(conventional, resistance), new Stage(ultimate, resistance)));
    }

    static InvalidInputs tooCompressed() {
        return InvalidInputs.at(AXIAL.path(), "ntcTooCompressed");
    }

    /** The earlier of the yield of the farthest bars and the peak strain of the concrete. */
    private static Stage firstYield(
            SheetWriter writer, FailurePlane failure, DesignLaws laws, MomentCurvature curve, Quantity axial) {
        Quantity d = failure.d();
        ToDoubleFunction<StrainPlane> ofSteel =
                plane -> -plane.at(d.base()) / laws.yieldStrain().base();
        ToDoubleFunction<StrainPlane> ofConcrete =
                plane -> plane.top() / laws.peakStrain().base();
        double share = Roots.between(0, 1, along -> {
            StrainPlane plane = curve.planeAt(along * curve.ultimateCurvature());
            return Math.max(ofSteel.applyAsDouble(plane), ofConcrete.applyAsDouble(plane)) - 1;
        });
        // In the strongest classes the peak strain is the ultimate one, and the root lies at the very end.
        StrainPlane plane = curve.planeAt((Double.isNaN(share) ? 1 : share) * curve.ultimateCurvature());
        boolean steelFirst = ofSteel.applyAsDouble(plane) >= ofConcrete.applyAsDouble(plane);

        SheetWriter sheet = writer.prefixed("ntcYield").about("ntcDuctility");
        List<Quantity> uses = Stream.of(
                        List.of(axial), failure.facing().section().quantities(), laws.quantities())
                .flatMap(List::stream)
                .toList();
        Quantity x = sheet.step("x", "x_y", MM, CLAUSE).solved(plane.neutralAxis(), "C(x) − T(x) = N_Ed", uses);
        Quantity curvature = sheet.step("phi", "φ'_yd", PER_M, CLAUSE)
                .worded(steelFirst ? "phiOfSteel" : "phiOfConcrete")
                .is(
                        steelFirst
                                ? laws.yieldStrain().over(d.minus(x))
                                : laws.peakStrain().over(x));
        Quantity face = sheet.step("epsC", "ε_c", PER_MILLE, CLAUSE).is(curvature.times(x));
        FailureState state = FailureState.shortOfFailure(sheet, failure.facing(), x, face, laws, CLAUSE);
        return new Stage(
                curvature,
                writer.about("ntcDuctility")
                        .step("MYield", "M'_yd", KNM, CLAUSE)
                        .is(state.moment()));
    }

    private static void redistribution(SheetWriter sheet, FailurePlane plane, DesignLaws laws, ConcreteClass grade) {
        Parameter limit = Ntc2018.axisLimit(grade);
        Quantity ratio =
                sheet.step("xi", "x/d", NONE, limit.clause()).is(plane.x().over(plane.d()));
        Expr slope = of(1.25).times(of(0.6).plus(of(1.4, PER_MILLE).over(laws.ultimateStrain())));
        Expr byAxis = of(grade.isHighStrength() ? 0.54 : 0.44).plus(slope.times(ratio));
        sheet.step("deltaMin", "δ_min", NONE, limit.clause())
                .slip("noCap", byAxis)
                .is(min(max(byAxis, of(0.7)), one()));
        if (ratio.value() > limit.value()) {
            sheet.warn("deepAxis", limit.clause(), limit.value());
        }
    }

    private static Plot plot(MomentCurvature curve, Stage first, Stage conventional, Stage ultimate) {
        List<Plot.Point> points = DoubleStream.concat(
                        DoubleStream.of(first.curvature().base()),
                        IntStream.rangeClosed(0, CHART_INTERVALS)
                                .mapToDouble(i -> curve.ultimateCurvature() * i / CHART_INTERVALS))
                .sorted()
                .mapToObj(curvature ->
                        new Plot.Point(curvature / PER_M.scale(), Math.rint(curve.momentAt(curvature)) / KNM.scale()))
                .toList();
        return new Plot(
                new Plot.Axis("φ", PER_M),
                new Plot.Axis("M", KNM),
                List.of(
                        new Plot.Series(Message.of("plot.thisSection"), Plot.Style.LINE, points),
                        new Plot.Series(
                                Message.of("plot.ntcIdealised"),
                                Plot.Style.DASHED,
                                List.of(new Plot.Point(0, 0), conventional.point(), ultimate.point())),
                        new Plot.Series(Message.of("use.ntcYield"), Plot.Style.POINTS, List.of(first.point()))));
    }
}
