package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.codes.dm1992.SteelworkGrade;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.SteelISection;
import org.nocciolo.core.rules.allowable.SteelworkStresses;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The strength of a steel I section under the two load conditions of Part II, 3.0.2. */
final class SteelMemberCalculation extends AllowableCalculation {
    private static final NumberInput HEIGHT =
            NumberInput.of("section.h", "h", MM, 40, 5000).required(300);
    private static final NumberInput WIDTH =
            NumberInput.of("section.b", "b", MM, 20, 2000).required(150);
    private static final NumberInput WEB =
            FIELDS.number("section.tw", "t_w", MM, 2, 200).required(8);
    private static final NumberInput FLANGE =
            FIELDS.number("section.tf", "t_f", MM, 2, 200).required(12);

    private static final Cause MAIN = new Cause("mainLoads", "p");
    private static final Cause WIND = new Cause("windOrQuake", "v");
    private static final Cause RESTRAINT = new Cause("restraint", "c");

    /** The effects of one group of actions. They are sizes, so they add up in the worst way. */
    private record Cause(String name, String index) {
        NumberInput axial() {
            return NumberInput.of(name + ".N", "N_" + index, KN, 0, 1e6)
                    .byDefault(0)
                    .labelled("dm92.input.axialSize");
        }

        NumberInput moment() {
            return NumberInput.of(name + ".M", "M_" + index, KNM, 0, 1e6)
                    .byDefault(0)
                    .labelled("dm92.input.momentSize");
        }

        NumberInput shear() {
            return NumberInput.of(name + ".V", "V_" + index, KN, 0, 1e6)
                    .byDefault(0)
                    .labelled("dm92.input.shearSize");
        }

        List<Input> inputs() {
            return List.of(axial(), moment(), shear());
        }

        SteelISection.Actions read(Inputs inputs) {
            return new SteelISection.Actions(inputs.get(axial()), inputs.get(moment()), inputs.get(shear()));
        }
    }

    SteelMemberCalculation(Dm1992Code code) {
        super("steel-member", code);
    }

    @Override
    List<Input> inputsInSi() {
        return CommonInputs.joined(
                List.of(SteelPlaneStressCalculation.GRADE, HEIGHT, WIDTH, WEB, FLANGE),
                List.of(MAIN.axial(), MAIN.moment().required(70), MAIN.shear()),
                WIND.inputs(),
                RESTRAINT.inputs());
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        Quantity height = inputs.get(HEIGHT);
        Quantity web = inputs.get(WEB);
        Quantity flange = inputs.get(FLANGE);
        InputBounds.requireLess(flange, Quantity.constant("h/2", height.value() / 2, height.unit()));
        InputBounds.requireAtLeast(inputs.get(WIDTH), web);
        Quantity allowable = SteelworkStresses.material(
                writer,
                SteelworkGrade.named(inputs.get(SteelPlaneStressCalculation.GRADE)),
                web.base() > flange.base() ? web : flange);
        Quantity raised = SteelworkStresses.secondCondition(writer, allowable);
        SteelISection section = SteelISection.write(writer, height, inputs.get(WIDTH), web, flange);
        SteelISection.Actions main = MAIN.read(inputs);
        SteelISection.Actions wind = WIND.read(inputs);
        SteelISection.Stresses alone = section.stresses(writer.prefixed(MAIN.name()), main);
        boolean windLeads = !wind.isZero()
                && section.stresses(writer.prefixed(WIND.name()), wind).ideal().base()
                        > alone.ideal().base();
        SteelISection.Stresses first =
                windLeads ? section.stresses(writer.prefixed("conditionI"), main.plus(wind)) : alone;
        SteelISection.Stresses second =
                section.stresses(writer.prefixed("conditionII"), main.plus(wind).plus(RESTRAINT.read(inputs)));
        SheetWriter sheet = writer.about("dm92.conditions");
        Quantity governing = sheet.step("sigmaIdI", "σ_id,I", MPA, SteelworkStresses.ACTIONS)
                .worded(windLeads ? "windLeads" : "windFollows")
                .is(first.ideal());
        sheet.check("conditionI", governing, allowable, SteelworkStresses.CHECKS);
        sheet.check("conditionII", second.ideal(), raised, SteelworkStresses.CHECKS);
        sheet.warn("stability", SteelworkStresses.CHECKS);
        sheet.figure("overDepth", () -> section.overDepth(main, allowable.unit()));
        sheet.figure(
                "ellipse",
                () -> new Plot(
                        axis("σ", MPA),
                        axis("τ", MPA),
                        List.of(
                                SteelworkStresses.ellipse(
                                        Message.of("plot.dm92.limitI"),
                                        Plot.Style.LINE,
                                        allowable,
                                        90,
                                        SteelworkStresses::ideal),
                                SteelworkStresses.ellipse(
                                        Message.of("plot.dm92.limitII"),
                                        Plot.Style.DASHED,
                                        raised,
                                        90,
                                        SteelworkStresses::ideal),
                                new Plot.Series(Message.of("plot.dm92.pointsI"), Plot.Style.POINTS, first.points()),
                                new Plot.Series(
                                        Message.of("plot.dm92.pointsII"), Plot.Style.POINTS, second.points()))));
    }
}
