package org.nocciolo.core.calculations.members;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Source.GUIDE;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.LimitStateCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.bending.CompressionSafety;
import org.nocciolo.core.rules.bending.LeastEccentricity;
import org.nocciolo.core.rules.bending.UltimateBending;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.slender.ColumnPlots;
import org.nocciolo.core.rules.slender.ColumnSlenderness;
import org.nocciolo.core.rules.slender.ColumnSteelLimits;
import org.nocciolo.core.rules.slender.IsolatedColumn;
import org.nocciolo.core.rules.slender.SecondOrderMethod;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A rectangular column with equal bars on two faces: its second-order moment, and its section under it. */
public final class SlenderColumnCalculation implements Calculation {
    private static final String STIFFNESS = "nominal-stiffness";
    private static final String CURVATURE = "nominal-curvature";

    private static final ChoiceInput METHOD = ColumnInputs.FIELDS.choice("method", STIFFNESS, CURVATURE);
    private static final double SINE_SHAPED = 10;
    private static final NumberInput DISTRIBUTION = ColumnInputs.FIELDS
            .number("curvatureFactor", "c", NONE, 8, SINE_SHAPED)
            .byDefault(SINE_SHAPED)
            .when(METHOD, CURVATURE);

    private final MaterialInputs materials;

    public SlenderColumnCalculation(LimitStateCode code) {
        this.materials = new MaterialInputs(code);
    }

    @Override
    public String id() {
        return "slender-column";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(materials.concrete(), MaterialInputs.STEEL, MaterialInputs.STEEL_MODULUS),
                ColumnInputs.ALL,
                List.of(METHOD, DISTRIBUTION));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        IsolatedColumn column = column(writer, inputs);
        SheetWriter sheet = writer.about(SecondOrderMethod.TOPIC);
        ColumnSteelLimits.check(writer, column);
        ColumnSlenderness state = ColumnSlenderness.write(sheet, column);
        if (column.isThinnerInTheOtherPlane()) {
            sheet.warn("otherPlane", EN1992.clause("5.8.9(2)"));
        }
        if (inputs.get(METHOD).equals(CURVATURE)
                && column.concrete().rules().modulus().source() == GUIDE) {
            sheet.warn("modulusLeftOut", GUIDE.clause("8.9"));
        }
        SecondOrderMethod stiffness = new SecondOrderMethod.Stiffness();
        SecondOrderMethod curvature = new SecondOrderMethod.Curvature(
                inputs.find(DISTRIBUTION).orElse(Quantity.constant("c", SINE_SHAPED, NONE)));
        Optional<Quantity> moment =
                (inputs.get(METHOD).equals(STIFFNESS) ? stiffness : curvature).designMoment(sheet, state);
        sheet.figure("againstLength", () -> ColumnPlots.againstLength(column, stiffness, curvature, moment));

        DesignLaws laws = DesignLaws.parabolaRectangle(column.concrete(), column.steel());
        UltimateBending bending = new UltimateBending(
                sheet, column.section(), laws, materials.code().bending());
        Quantity axial = column.loading().axial();
        Optional<Quantity> checked = moment.map(given -> withEccentricity(sheet, column, bending, laws, given));
        if (checked.isPresent()) {
            bending.write(axial, checked);
        }
        sheet.figure("domain", () -> ColumnPlots.inDomain(bending.domain(), column.loading(), checked));
    }

    /** Writes the materials and the section. */
    public IsolatedColumn column(SheetWriter sheet, Inputs inputs) {
        return ColumnInputs.write(sheet, inputs, materials);
    }

    /** The code's own rules for compressed sections, or else the least eccentricity of EN 1992-1-1. */
    private Quantity withEccentricity(
            SheetWriter sheet, IsolatedColumn column, UltimateBending bending, DesignLaws laws, Quantity moment) {
        Quantity axial = column.loading().axial();
        Expr least = LeastEccentricity.across(column.section().height());
        return materials
                .code()
                .compression()
                .map(rules -> CompressionSafety.write(
                        sheet, rules, bending, column.section(), laws, axial, Optional.of(moment)))
                .orElseGet(() -> sheet.step("MEdTotal", "M_Ed,tot", KNM, EN1992.clause("6.1(4)"))
                        .is(max(moment, axial.times(least))));
    }
}
