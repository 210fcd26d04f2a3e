package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.bending.CompressionSafety;
import org.nocciolo.core.rules.bending.UltimateBending;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.dm1996.ModelColumn;
import org.nocciolo.core.rules.dm1996.SingleColumn;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A rectangular column with equal bars on two faces: its slenderness, its end section and its second-order effects. */
final class Dm1996Column extends DecreeCalculation {

    private static final NumberInput WIDTH =
            NumberInput.of("section.b", "b", MM, 100, 5000).required(300);
    private static final NumberInput HEIGHT =
            FIELDS.number("section.h", "h", MM, 100, 5000).required(300);
    private static final NumberInput AXIS =
            NumberInput.of("axisDistance", "a", MM, 15, 200).required(40);
    private static final NumberInput COUNT =
            FIELDS.count("faceBars.count", "n_b", 2, 50).required(3);
    private static final NumberInput BAR =
            FIELDS.number("faceBars.diameter", "Ø", MM, 6, 50).required(20);
    private static final NumberInput LENGTH =
            FIELDS.number("length", "l", M, 0.5, 50).required(5.5);
    private static final NumberInput LENGTH_FACTOR =
            FIELDS.number("lengthFactor", "β", NONE, 0.5, 5).byDefault(1);
    private static final ChoiceInput BRACED = FIELDS.flag("braced", true);
    private static final NumberInput AXIAL =
            NumberInput.of("NEd", "N_Ed", KN, 1, 1e6).required(600);
    private static final NumberInput GREATER =
            FIELDS.number("M02", "M_02", KNM, -1e6, 1e6).required(40);
    private static final NumberInput LESSER =
            FIELDS.number("M01", "M_01", KNM, -1e6, 1e6).required(20);
    private static final NumberInput CREEP =
            FIELDS.number("creep", "φ", NONE, 0, 6).required(2.2);
    private static final NumberInput LASTING =
            FIELDS.number("lastingShare", "r_qp", NONE, 0, 1).required(0.5);

    Dm1996Column() {
        super("slender-column");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                DecreeInputs.STEEL,
                WIDTH,
                HEIGHT,
                AXIS,
                COUNT,
                BAR,
                LENGTH,
                LENGTH_FACTOR,
                BRACED,
                AXIAL,
                GREATER,
                LESSER,
                CREEP,
                LASTING);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        requireFit(inputs);
        CubeConcrete concrete = MATERIALS.concrete(writer, inputs);
        Steel steel = MATERIALS.steel(writer, inputs);
        steel.warnOfDiameter(inputs.get(BAR));
        DesignLaws laws = concrete.laws(steel);
        Quantity h = inputs.get(HEIGHT);
        CrossSection section = CrossSection.write(
                writer,
                new Outline.Rectangle(inputs.get(WIDTH), h),
                List.of(
                        new Bars(inputs.get(COUNT), inputs.get(BAR), inputs.get(AXIS)),
                        new Bars(inputs.get(COUNT), inputs.get(BAR), h.minus(inputs.get(AXIS)))),
                Dm1996.BENDING);
        Quantity axial = inputs.get(AXIAL);
        SheetWriter sheet = writer.about("columnLimit");
        Quantity length = sheet.step("l0", "l_0", M, SingleColumn.LIMIT)
                .is(inputs.get(LENGTH_FACTOR).times(inputs.get(LENGTH)));
        if (inputs.is(BRACED)
                ? inputs.get(LENGTH_FACTOR).value() < 1
                : inputs.get(LENGTH_FACTOR).value() <= 1) {
            sheet.warn(
                    inputs.is(BRACED) ? "shortLength" : "swayLength",
                    DM1996.clause(inputs.is(BRACED) ? "4.2.4.7" : "4.2.4.6"));
        }
        if (inputs.get(WIDTH).value() < h.value()) {
            sheet.warn("otherAxis", DM1996.clause("4.2.4.1"));
        }
        SingleColumn column = new SingleColumn(sheet, section, axial, length);
        if (column.isSlender()) {
            SingleColumn.Loading loading = new SingleColumn.Loading(
                    inputs.get(GREATER), inputs.get(LESSER), inputs.is(BRACED), inputs.get(CREEP), inputs.get(LASTING));
            column.eccentricity(loading, concrete)
                    .ifPresent(new ModelColumn(sheet, section, laws, axial, length)::check);
        }
        SheetWriter end = writer.prefixed("columnEnd");
        UltimateBending bending = new UltimateBending(end, section, laws, Dm1996.BENDING);
        bending.write(
                axial,
                Optional.of(CompressionSafety.write(
                        end, Dm1996.COMPRESSION, bending, section, laws, axial, inputs.find(GREATER))));
    }

    private static void requireFit(Inputs inputs) {
        double axis = inputs.get(AXIS).value();
        double bar = inputs.get(BAR).value();
        if (axis < bar / 2) {
            throw InvalidInputs.at(
                    AXIS.path(), "barsOutside", bar / 2, inputs.get(HEIGHT).value() - bar / 2);
        }
        if (2 * axis + bar > inputs.get(HEIGHT).value()) {
            throw InvalidInputs.at(HEIGHT.path(), "layersOverlap", 2 * axis + bar);
        }
        BarRoom.requireAbreast(
                inputs.get(COUNT), inputs.get(BAR), inputs.get(WIDTH).base());
        if (Math.abs(inputs.get(LESSER).value()) > Math.abs(inputs.get(GREATER).value())) {
            throw InvalidInputs.at(LESSER.path(), "columnLimitEnds", SingleColumn.SINGLE);
        }
    }
}
