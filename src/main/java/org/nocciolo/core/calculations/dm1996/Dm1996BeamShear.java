package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.actions.BeamFigures;
import org.nocciolo.core.rules.dm1996.MorschTruss;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The shear resistance of a beam with stirrups or bent-up bars, and the shift of its moment diagram. */
final class Dm1996BeamShear extends DecreeCalculation {
    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(300);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(470);
    private static final NumberInput BARS = NumberInput.of("Asl", "A_sl", MM2, 10, 1e6);
    private static final ChoiceInput BENT = FIELDS.flag("bentBars");
    private static final ChoiceInput PARTLY_COMPRESSED = FIELDS.flag("axisCutsSection");
    private static final NumberInput DUCTS = FIELDS.count("ductCount", "n_p", 1, 20);
    private static final NumberInput DUCT = FIELDS.number("ductDiameter", "Ø_p", MM, 5, 300);
    private static final NumberInput SPAN =
            FIELDS.number("span", "L", M, 0.5, 50).example(6);

    Dm1996BeamShear() {
        super("shear-reinforced");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MATERIALS.concrete(), DecreeInputs.STEEL, WIDTH, DEPTH),
                StirrupInputs.ALL,
                List.of(BENT, CommonInputs.SHEAR.example(150), BARS, SPAN),
                ShearActions.INPUTS,
                List.of(PARTLY_COMPRESSED, DUCTS, DUCT, Dm1996Materials.THIN));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        if (inputs.get(StirrupInputs.COT_THETA).value() != 1) {
            throw InvalidInputs.at(StirrupInputs.COT_THETA.path(), "webShearAngle", DM1996.clause("4.2.2.3.3"));
        }
        SheetWriter sheet = writer.about("webShear");
        Truss truss = StirrupInputs.truss(inputs, width(sheet, inputs), inputs.get(DEPTH), Optional.empty());
        Quantity delta =
                ShearActions.axialFactor(sheet, inputs, inputs.is(PARTLY_COMPRESSED) ? 1 : 0, MorschTruss.WEB_STEEL);
        MorschTruss web = new MorschTruss(
                sheet,
                MATERIALS.concrete(sheet, inputs),
                MATERIALS.steel(sheet, inputs),
                truss,
                delta,
                inputs.is(BENT));
        Optional<Quantity> shear = ShearActions.designShear(sheet, inputs, truss.depth());
        shear.ifPresent(web::check);
        Quantity shift = web.shift();
        if (shear.isEmpty()) {
            return;
        }
        Optional<Quantity> moment = inputs.find(CommonInputs.MOMENT);
        if (moment.isPresent() || inputs.find(BARS).isPresent()) {
            web.checkChord(shear.get(), shift, moment.orElse(Quantity.constant("M_Ed", 0, KNM)), inputs.find(BARS));
            if (inputs.get(CommonInputs.AXIAL).value() < 0) {
                sheet.warn("chordInTension", Dm1996.BENDING);
            }
        }
        inputs.find(SPAN).ifPresent(span -> sheet.figure("shifted", () -> shifted(span, shear.get(), shift)));
    }

    private static Quantity width(SheetWriter sheet, Inputs inputs) {
        Quantity width = inputs.get(WIDTH);
        if (!inputs.hasAll(DUCTS, DUCT) || inputs.get(DUCT).value() <= width.value() / 8) {
            return width;
        }
        Expr ducts = inputs.get(DUCTS).times(inputs.get(DUCT));
        if (ducts.base() >= width.base()) {
            throw InvalidInputs.at(DUCTS.path(), "barsTooWide", ducts.base(), width.base());
        }
        return sheet.step("bwn", "b_wn", MM, MorschTruss.STRUTS).is(width.minus(ducts.over(2)));
    }

    /** For a simply supported span under the uniform load that gives this shear at its ends. */
    private static Plot shifted(Quantity span, Quantity shear, Quantity shift) {
        double length = span.value();
        double by = shift.base() / M.scale();
        DoubleUnaryOperator moment = x -> shear.value() * x * (1 - x / length);
        return BeamFigures.momentPlot(List.of(
                Plot.Series.sampled(Message.of("plot.webShearMoment"), Plot.Style.DASHED, 0, length, 40, moment),
                Plot.Series.sampled(
                        Message.of("plot.webShearShifted"),
                        Plot.Style.LINE,
                        0,
                        length,
                        40,
                        x -> moment.applyAsDouble(Math.min(Math.min(x, length - x) + by, length / 2)))));
    }
}
