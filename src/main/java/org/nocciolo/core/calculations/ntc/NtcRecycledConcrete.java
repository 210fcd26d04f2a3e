package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Symbol;

/** How much recycled coarse aggregate a class may hold, and the properties that the concrete then has. */
final class NtcRecycledConcrete extends NtcCalculation {
    private static final Clause TABLE = NTC2018.clause("11.2.9.2, Tab. 11.2.III");
    private static final String DEMOLISHED = "ntc-demolished-concrete";
    private static final String RUBBLE = "ntc-rubble";
    private static final String SAME_CLASS = "ntc-returns-same-class";
    private static final String HIGHER_CLASS = "ntc-returns-higher-class";

    /** With the two classes of plain concrete, since rubble is allowed in the lowest alone. */
    private static final List<ConcreteClass> CLASSES = Stream.concat(
                    Stream.of(
                            new ConcreteClass(8, 10, OptionalInt.empty()),
                            new ConcreteClass(12, 15, OptionalInt.empty())),
                    ConcreteClass.ORDINARY.stream())
            .toList();

    private static final ChoiceInput CLASS =
            new MaterialInputs(Ntc2018.CODE, CLASSES, Ntc2018.CODE.usualConcrete()).concrete();
    private static final ChoiceInput ORIGIN =
            FIELDS.choice("recycledOrigin", DEMOLISHED, RUBBLE, SAME_CLASS, HIGHER_CLASS);
    private static final NumberInput SHARE =
            FIELDS.number("recycledShare", "p", PERCENT, 0, 100).required(25);
    private static final NumberInput FRAGMENTS = FIELDS.number("concreteFragments", "p_c", PERCENT, 0, 100)
            .example(95)
            .when(ORIGIN, DEMOLISHED);

    NtcRecycledConcrete() {
        super("recycled-concrete");
    }

    @Override
    public List<Input> inputs() {
        return List.of(CLASS, ORIGIN, SHARE, FRAGMENTS);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        ConcreteClass grade = CLASSES.get(CLASS.options().indexOf(inputs.get(CLASS)));
        Quantity share = inputs.get(SHARE);
        Concrete concrete =
                new Concrete(writer, share.value() > 0 ? Ntc2018.CODE.withRecycledAggregate() : Ntc2018.CODE, grade);
        SheetWriter sheet = writer.about("ntcRecycled");
        String origin = inputs.get(ORIGIN);
        Quantity most =
                sheet.step("shareMost", "p_max", PERCENT, TABLE).given(most(origin, grade.cylinder()), concrete.fck());
        sheet.check("share", share, most, TABLE);
        inputs.find(FRAGMENTS).ifPresent(found -> new Bounds(sheet, TABLE).atLeast("fragments", found, 90));
        List.<Runnable>of(concrete::fcd, concrete::fctd, concrete::modulus).forEach(Runnable::run);
        sheet.figure("shares", () -> plot(origin, grade, share));
    }

    /** In percent of the coarse aggregate. */
    private static int most(String origin, int fck) {
        return switch (origin) {
            case RUBBLE -> fck <= 8 ? 100 : 0;
            case SAME_CLASS -> 10;
            case HIGHER_CLASS -> 15;
            default -> fck <= 20 ? 60 : fck <= 30 ? 30 : fck <= 45 ? 20 : 0;
        };
    }

    private static Plot plot(String origin, ConcreteClass grade, Quantity share) {
        List<Plot.Point> stairs = new ArrayList<>();
        int from = 0;
        for (ConcreteClass each : CLASSES) {
            stairs.add(new Plot.Point(from, most(origin, each.cylinder())));
            stairs.add(new Plot.Point(each.cylinder(), most(origin, each.cylinder())));
            from = each.cylinder();
        }
        return new Plot(
                new Plot.Axis("f_ck", MPA),
                new Plot.Axis("p", PERCENT),
                List.of(
                        new Plot.Series(
                                Message.of("plot.named", new Symbol("p_max")), Plot.Style.LINE, List.copyOf(stairs)),
                        Plot.Series.point(Message.of("plot.thisCase"), grade.cylinder(), share.value())));
    }
}
