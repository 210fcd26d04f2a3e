package org.nocciolo.core.calculations.bending;

import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.LimitStateCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.RoundSection;
import org.nocciolo.core.rules.bending.LeastEccentricity;
import org.nocciolo.core.rules.bending.RoundBending;
import org.nocciolo.core.rules.bending.SkewBending;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A circular or elliptical column under an axial force and moments about both axes. */
public final class RoundColumnCalculation implements Calculation {
    private static final InputFields FIELDS = new InputFields("ntc");
    private static final String CIRCLE = "circle";
    private static final String ELLIPSE = "ntc-ellipse";
    private static final ChoiceInput SHAPE = ChoiceInput.byDefault("section.shape", List.of(CIRCLE, ELLIPSE), CIRCLE);
    private static final NumberInput DIAMETER = size("diameter", "D", 450).when(SHAPE, CIRCLE);
    private static final NumberInput WIDTH = size("b", "b", 350).when(SHAPE, ELLIPSE);
    private static final NumberInput HEIGHT = size("h", "h", 600).when(SHAPE, ELLIPSE);
    private static final NumberInput AXIS =
            NumberInput.of("axisDistance", "a", MM, 15, 200).required(50);
    private static final NumberInput COUNT =
            FIELDS.count("ringBars", "n", 4, 60).required(8);
    private static final NumberInput BAR =
            FIELDS.number("diameter", "Ø", MM, 6, 40).required(20);
    private static final NumberInput AXIAL = CommonInputs.AXIAL.required(1000);
    private static final NumberInput ABOUT_X =
            FIELDS.number("MEdx", "M_Edx", KNM, -1e6, 1e6).required(130);
    private static final NumberInput ABOUT_Y =
            FIELDS.number("MEdy", "M_Edy", KNM, -1e6, 1e6).required(90);

    private final MaterialInputs materials;
    private final Rules rules;

    /**
     * Where codes part.
     *
     * @param interaction the clause of the simplified formula
     * @param inputs those that the least eccentricity needs
     */
    public record Rules(Clause section, Clause interaction, List<Input> inputs, Eccentricity eccentricity) {
        public static final Rules EUROCODE = new Rules(
                EN1992.clause("6.1"),
                EN1992.clause("5.8.9(4)"),
                List.of(),
                (sheet, inputs, depth) -> sheet.about("leastEccentricity")
                        .step("e0", "e_0", MM, EN1992.clause("6.1(4)"))
                        .is(LeastEccentricity.across(depth)));
    }

    /** Writes the least eccentricity. */
    public interface Eccentricity {
        /** @param depth the diameter, or the longer axis of an ellipse */
        Quantity write(SheetWriter sheet, Inputs inputs, Quantity depth);
    }

    public RoundColumnCalculation(LimitStateCode code, Rules rules) {
        this.materials = new MaterialInputs(code);
        this.rules = rules;
    }

    private static NumberInput size(String name, String symbol, double example) {
        return NumberInput.of("section." + name, symbol, MM, 100, 5000).required(example);
    }

    @Override
    public String id() {
        return "round-column-bending";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(materials.concrete(), MaterialInputs.STEEL, MaterialInputs.LAW, SHAPE, DIAMETER, WIDTH, HEIGHT),
                List.of(AXIS, COUNT, BAR, AXIAL, ABOUT_X, ABOUT_Y),
                rules.inputs());
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        Quantity width = inputs.find(DIAMETER).orElseGet(() -> inputs.get(WIDTH));
        Quantity height = inputs.find(DIAMETER).orElseGet(() -> inputs.get(HEIGHT));
        Quantity axis = inputs.get(AXIS);
        Quantity bar = inputs.get(BAR);
        Quantity count = inputs.get(COUNT);
        InputBounds.requireAtLeast(axis, Quantity.constant("Ø/2", bar.base() / 2, MM));
        BarRoom.requireRing(count, bar, Math.min(width.base(), height.base()) / 2 - axis.base());
        Concrete concrete = materials.concrete(writer, inputs);
        Steel steel = materials.steel(writer, inputs);
        steel.warnOfDiameter(bar, concrete);
        DesignLaws laws = MaterialInputs.laws(inputs, concrete, steel);

        SheetWriter sheet = writer.about("skewBending");
        Quantity area = sheet.step("Ac", "A_c", MM2, rules.section())
                .is(pi().times(width.equals(height) ? width.squared() : width.times(height))
                        .over(4));
        Quantity bars = Steel.barArea(sheet.step("As", "A_s", MM2, rules.section()), count, bar, "oneBar");
        Quantity axial = inputs.get(AXIAL);
        SkewBending.checkAxial(sheet, axial, area, bars, laws, rules.section());
        RoundSection section = new RoundSection(
                width.base(),
                height.base(),
                RoundSection.ring(
                        (int) count.value(),
                        bars.base() / count.value(),
                        width.base() / 2 - axis.base(),
                        height.base() / 2 - axis.base()),
                laws.concrete(),
                laws.steel());
        List<Quantity> uses = Stream.concat(Stream.of(axial, width, height, axis, bars), laws.quantities().stream())
                .toList();
        new RoundBending(sheet, section, axial, uses, rules.section(), rules.interaction())
                .check(
                        inputs.get(ABOUT_X),
                        inputs.get(ABOUT_Y),
                        () -> rules.eccentricity().write(sheet, inputs, width.base() > height.base() ? width : height));
    }
}
