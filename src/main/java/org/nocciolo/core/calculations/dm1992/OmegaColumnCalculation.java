package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableConcrete;
import org.nocciolo.core.rules.allowable.ColumnSteel;
import org.nocciolo.core.rules.allowable.EccentricColumn;
import org.nocciolo.core.rules.allowable.NormalLimits;
import org.nocciolo.core.rules.allowable.OmegaMethod;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.rules.service.UncrackedSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A slender column by the coefficients ω and c, 3.1.12. */
final class OmegaColumnCalculation extends AllowableCalculation {
    private static final Clause CLAUSE = OmegaMethod.SLENDERNESS;

    private static final NumberInput LENGTH =
            FIELDS.number("length", "l", M, 0.5, 50).required(6);
    private static final NumberInput FACTOR =
            FIELDS.number("lengthFactor", "β", NONE, 0.5, 5).byDefault(1);
    private static final NumberInput FACTOR_ACROSS = FIELDS.number("lengthFactorAcross", "β_z", NONE, 0.1, 5);
    private static final NumberInput AXIAL =
            FIELDS.number("NEd", "N", KN, 0.01, 1e7).required(500);
    private static final NumberInput MOMENT =
            NumberInput.of("MEd", "M", KNM, -1e7, 1e7).byDefault(0).labelled("input.M");

    OmegaColumnCalculation(Dm1992Code code) {
        super("slender-column", code);
    }

    @Override
    List<Input> inputsInSi() {
        return CommonInputs.joined(
                materials.both(), SectionInputs.anyShape(), List.of(LENGTH, FACTOR, FACTOR_ACROSS, AXIAL, MOMENT));
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        AllowableConcrete concrete = materials.concrete(writer, inputs);
        NormalLimits limits = materials.limits(writer, inputs, concrete);
        CrossSection section = AllowableInputs.section(writer, inputs, limits.bars());
        UncrackedSection whole = UncrackedSection.write(writer, section, limits.n(), EccentricColumn.CLAUSE);
        SheetWriter sheet = writer.about("dm92.slender");
        Quantity radius = sheet.step("i", "i", MM, CLAUSE)
                .is(sqrt(section.outline().inertia(section.centroid()).over(section.area())));
        Quantity radiusAcross = sheet.step("iAcross", "i_z", MM, CLAUSE)
                .is(sqrt(inertiaAcross(section).over(section.area())));
        Quantity inPlane = sheet.step("lambda", "λ", NONE, CLAUSE)
                .is(inputs.get(FACTOR).times(inputs.get(LENGTH)).over(radius));
        Quantity across = sheet.step("lambdaAcross", "λ_z", NONE, CLAUSE)
                .is(inputs.find(FACTOR_ACROSS)
                        .orElse(inputs.get(FACTOR))
                        .times(inputs.get(LENGTH))
                        .over(radiusAcross));
        Quantity greatest = sheet.step("lambdaMax", "λ_m", NONE, CLAUSE)
                .slip("lesserForGreater", min(inPlane, across))
                .is(max(inPlane, across));
        Optional<Quantity> omega = OmegaMethod.omega(sheet, greatest);
        if (omega.isEmpty()) {
            return;
        }
        Quantity axial = inputs.get(AXIAL);
        Quantity moment = inputs.get(MOMENT);
        Quantity amplified = sheet.step("NAmplified", "N_ω", KN, OmegaMethod.CENTRED)
                .is(omega.orElseThrow().times(axial));
        Quantity axialLimit = limits.axial(writer, section.outline());
        limits.checkMean(writer, amplified, whole.area(), axialLimit, OmegaMethod.CENTRED);
        EccentricColumn column = new EccentricColumn(whole, limits);
        if (moment.value() == 0 || !OmegaMethod.isSlender(greatest)) {
            column.check(writer, amplified, moment);
        } else {
            OmegaMethod.amplifiedMoment(sheet, concrete.modulus(), section.area(), inPlane, axial, moment)
                    .ifPresent(bending -> {
                        column.check(writer.prefixed("withOmega"), amplified, bending);
                        column.check(writer.prefixed("withoutOmega"), axial, bending);
                    });
        }
        ColumnSteel.checkArea(writer, section, amplified, axialLimit, false);
    }

    /** Of the concrete, about the axis of symmetry. */
    private static Expr inertiaAcross(CrossSection section) {
        if (section.outline() instanceof Outline.Tee tee) {
            return tee.flangeDepth()
                    .times(tee.flangeWidth().pow(3))
                    .plus(tee.height()
                            .minus(tee.flangeDepth())
                            .times(tee.webWidth().pow(3)))
                    .over(12);
        }
        return section.outline() instanceof Outline.Rectangle rectangle
                ? rectangle.height().times(rectangle.width().pow(3)).over(12)
                : section.outline().inertia(section.centroid());
    }
}
