package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KG_PER_M;
import static org.nocciolo.core.sheet.Unit.KG_PER_M3;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import java.util.stream.DoubleStream;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.BarGrade;
import org.nocciolo.core.codes.decrees.DecreeSteel;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.SteelLaw;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** What the decree asks of a bar, or of the wire of a welded mesh, and its design diagram. */
final class Dm1996Bars extends DecreeCalculation {
    private static final ChoiceInput MESH = FIELDS.flag("weldedMesh");
    private static final ChoiceInput STEEL = DecreeInputs.STEEL.when(MESH, "false");
    private static final NumberInput DIAMETER =
            FIELDS.number("barDiameter", "Ø", MM, 4, 50).required(12);
    private static final NumberInput CROSS_WIRE =
            FIELDS.number("crossWire", "Ø_t", MM, 4, 50).example(8).when(MESH, "true");
    private static final NumberInput SPACING =
            FIELDS.number("wireSpacing", "s", MM, 20, 1000).example(200).when(MESH, "true");
    private static final Clause WELDED = DM1996.clause("2.2.5");

    /** The wire of Prospetti 3-I and 4-I. */
    private record Wire(String name, double yieldStrength, double thinnest, double thickest) implements BarGrade {}

    Dm1996Bars() {
        super("reinforcing-steel");
    }

    @Override
    public List<Input> inputs() {
        return List.of(MESH, STEEL, DIAMETER, CROSS_WIRE, SPACING, MaterialInputs.STEEL_MODULUS);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        boolean mesh = inputs.is(MESH);
        BarGrade grade = mesh ? new Wire("", 390, 5, 12) : DecreeInputs.steel(inputs);
        Clause clause = mesh ? WELDED : DecreeInputs.steel(inputs).clause();
        Steel steel = new Steel(writer, grade, Dm1996.CODE.steel(clause), inputs.find(MaterialInputs.STEEL_MODULUS));
        SteelLaw law = new SteelLaw(
                steel.fyd().base(), steel.modulus().base(), steel.epsUd().base());
        double knee = steel.epsYd().value();
        SheetWriter sheet = writer.about("decreeBar");
        Quantity diameter = inputs.get(DIAMETER);
        Quantity area = Steel.oneBarArea(sheet.step("As", "A_s", MM2, clause), diameter);
        sheet.step("mass", "m", KG_PER_M, DM1996.clause("2.2.3"))
                .is(of(7850, KG_PER_M3).times(area));
        if (mesh) {
            mesh(sheet, inputs, area, grade);
        } else {
            bar(sheet, DecreeInputs.steel(inputs), diameter);
        }
        sheet.check("thinnest", sheet.step("thinnest", "Ø_min", MM, clause).given(grade.thinnest()), diameter, clause);
        sheet.check(
                "thickest",
                diameter,
                sheet.step("thickest", "Ø_max", MM, clause).given(grade.thickest()),
                clause);
        sheet.figure(
                "diagram",
                () -> new Plot(
                        new Plot.Axis("ε", PER_MILLE),
                        new Plot.Axis("σ", MPA),
                        List.of(
                                diagram(
                                        "plot.decreeDiagram",
                                        Plot.Style.LINE,
                                        knee,
                                        law.strength(),
                                        steel.epsUd().value()),
                                diagram(
                                        "plot.decreeCharacteristic",
                                        Plot.Style.DASHED,
                                        knee * grade.yieldStrength() / law.strength(),
                                        grade.yieldStrength(),
                                        steel.epsUd().value()))));
    }

    private static void mesh(SheetWriter sheet, Inputs inputs, Quantity area, BarGrade grade) {
        sheet.step("ftk", "f_tk", MPA, WELDED).given(440);
        sheet.step("weld", "F_w", KN, WELDED).is(of(0.3).times(of(400, MPA)).times(area));
        Quantity thicker = inputs.get(DIAMETER);
        sheet.step("elongation", "A_10", PERCENT, DM1996.clause("2.2.4, 2.2.5"))
                .worded("wireElongation")
                .given(8);
        sheet.step("mandrel", "D", MM, DM1996.clause("2.2.4"))
                .worded("wireMandrel")
                .is(of(2).times(thicker));
        inputs.find(CROSS_WIRE).ifPresent(wire -> {
            InputBounds.requireAtLeast(thicker, wire);
            sheet.check(
                    "crossWire",
                    sheet.step("crossWireMin", "Ø_t,min", MM, WELDED)
                            .is(max(of(0.6).times(thicker), of(grade.thinnest(), MM))),
                    wire,
                    WELDED);
        });
        inputs.find(SPACING)
                .ifPresent(spacing -> sheet.check(
                        "spacing",
                        spacing,
                        sheet.step("spacingMax", "s_max", MM, WELDED).given(350),
                        WELDED));
    }

    private static void bar(SheetWriter sheet, DecreeSteel grade, Quantity diameter) {
        Clause table = grade.table();
        sheet.step("ftk", "f_tk", MPA, table).given(grade.tensileStrength());
        sheet.step("elongation", "A_5", PERCENT, table).given(grade.elongation());
        sheet.step("mandrel", "D", MM, table)
                .is(of(mandrel(grade, diameter.value())).times(diameter));
    }

    /** In diameters, for the bend test. */
    private static int mandrel(DecreeSteel grade, double diameter) {
        int band =
                (int) DoubleStream.of(12, 18, 25).filter(end -> diameter > end).count();
        return switch (grade) {
            case FeB22k -> 2;
            case FeB32k -> 3;
            case FeB38k -> List.of(3, 6, 8, 10).get(band);
            case FeB44k -> List.of(4, 8, 10, 12).get(band);
        };
    }

    private static Plot.Series diagram(String label, Plot.Style style, double knee, double strength, double limit) {
        return new Plot.Series(
                Message.of(label),
                style,
                List.of(new Plot.Point(0, 0), new Plot.Point(knee, strength), new Plot.Point(limit, strength)));
    }
}
