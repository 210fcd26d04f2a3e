package org.nocciolo.core.calculations.ec2.analysis;

import static org.nocciolo.core.calculations.ec2.analysis.AnalysisInputs.number;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.bending.LeastEccentricity;
import org.nocciolo.core.rules.bending.SkewBending;
import org.nocciolo.core.rules.bending.UltimateBending;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.rules.slender.IsolatedColumn;
import org.nocciolo.core.rules.slender.SecondOrderMethod;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A rectangular column with equal bars round its sides, as it is asked for and as each plane of bending sees it. */
final class CagedColumn {
    static final NumberInput WIDTH = AnalysisInputs.WIDTH.required(350);
    static final NumberInput HEIGHT = AnalysisInputs.HEIGHT.required(450);
    private static final NumberInput ALONG_WIDTH = bars("barsAlongB", "n_b").required(3);
    private static final NumberInput ALONG_HEIGHT = bars("barsAlongH", "n_h").required(3);
    private static final NumberInput BAR = number("diameter", "Ø", MM, 6, 40).required(20);
    private static final NumberInput LENGTH = AnalysisInputs.COLUMN_LENGTH.required(6);
    static final NumberInput AXIAL = AnalysisInputs.AXIAL.required(1200);
    static final List<Input> INPUTS = List.of(
            AnalysisInputs.MATERIALS.concrete(),
            MaterialInputs.STEEL,
            WIDTH,
            HEIGHT,
            AnalysisInputs.AXIS,
            ALONG_WIDTH,
            ALONG_HEIGHT,
            BAR,
            LENGTH,
            AXIAL,
            AnalysisInputs.CREEP,
            AnalysisInputs.LASTING);

    private final Inputs inputs;
    private final Concrete concrete;
    private final Steel steel;
    private final SkewBending.Column cage;

    private static NumberInput bars(String path, String symbol) {
        return AnalysisInputs.count(path, symbol, 2, 10).labelled("ec2Ultimate.input." + path);
    }

    CagedColumn(SheetWriter sheet, Inputs inputs) {
        this.inputs = inputs;
        cage = new SkewBending.Column(
                inputs.get(WIDTH),
                inputs.get(HEIGHT),
                inputs.get(AnalysisInputs.AXIS),
                inputs.get(ALONG_WIDTH),
                inputs.get(ALONG_HEIGHT),
                inputs.get(BAR));
        requireRow(cage.alongWidth(), cage.width(), cage.height());
        requireRow(cage.alongHeight(), cage.height(), cage.width());
        concrete = AnalysisInputs.MATERIALS.concrete(sheet, inputs);
        steel = AnalysisInputs.MATERIALS.steel(sheet, inputs);
        steel.warnOfDiameter(cage.diameter());
    }

    private void requireRow(Quantity count, Quantity side, Quantity across) {
        double room =
                side.base() - 2 * cage.axisDistance().base() + cage.diameter().base();
        AnalysisInputs.requireRow(count, cage.diameter(), cage.axisDistance(), Math.max(0, room), across);
    }

    SkewBending.Column cage() {
        return cage;
    }

    DesignLaws laws() {
        return DesignLaws.parabolaRectangle(concrete, steel);
    }

    IsolatedColumn.Loading loading(Quantity greater, Quantity lesser) {
        return new IsolatedColumn.Loading(
                inputs.get(AXIAL),
                greater,
                lesser,
                inputs.get(AnalysisInputs.CREEP),
                inputs.get(AnalysisInputs.LASTING));
    }

    /** Writes the section as it bends in the plane of its height, or else of its width. */
    IsolatedColumn inPlane(
            SheetWriter sheet,
            boolean ofHeight,
            Quantity lengthFactor,
            boolean braced,
            IsolatedColumn.Loading loading) {
        Quantity depth = ofHeight ? cage.height() : cage.width();
        Quantity onFace = ofHeight ? cage.alongWidth() : cage.alongHeight();
        int gaps = (int) (ofHeight ? cage.alongHeight() : cage.alongWidth()).value() - 1;
        Quantity axis = cage.axisDistance();
        List<Bars> rows = new ArrayList<>(List.of(new Bars(onFace, cage.diameter(), axis)));
        for (int row = 1; row < gaps; row++) {
            Expr at = axis.plus(of(row).times(depth.minus(of(2).times(axis))).over(gaps));
            rows.add(new Bars(Quantity.constant("n", 2, NONE), cage.diameter(), at));
        }
        rows.add(new Bars(onFace, cage.diameter(), depth.minus(axis)));
        CrossSection section = CrossSection.write(
                sheet,
                new Outline.Rectangle(ofHeight ? cage.width() : cage.height(), depth),
                rows,
                Ec2Italy.CODE.bending());
        return new IsolatedColumn(concrete, steel, section, inputs.get(LENGTH), lengthFactor, braced, loading);
    }

    /** Checks one plane's section for a moment, with the least eccentricity. */
    void checkSection(SheetWriter writer, IsolatedColumn column, Quantity moment) {
        SheetWriter sheet = writer.about(SecondOrderMethod.TOPIC);
        Quantity axial = column.loading().axial();
        Quantity total = sheet.step("MEdTotal", "M_Ed,tot", KNM, EN1992.clause("6.1(4)"))
                .is(max(
                        moment,
                        axial.times(LeastEccentricity.across(column.section().height()))));
        new UltimateBending(sheet, column.section(), laws(), Ec2Italy.CODE.bending()).write(axial, Optional.of(total));
    }
}
