package org.nocciolo.core.calculations.members;

import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.BarRules;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.LimitStateCode;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.detailing.BarSizes;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.BendSketch;

/** The greatest bars, bundles and strands, and the least mandrel. */
public final class BarLimitsCalculation implements Calculation {
    private static final InputFields FIELDS = new InputFields("barSizes");
    static final NumberInput DIAMETER =
            FIELDS.number("diameter", "Ø", MM, 5, 50).required(16);

    private static final NumberInput BUNDLE = bundle(4);
    private static final NumberInput STRAND = FIELDS.number("strand", "Ø_p", MM, 5, 20);
    private static final NumberInput MANDREL =
            FIELDS.number("mandrel", "D", MM, 10, 3000).example(100);
    private static final NumberInput HALF_SPACING = FIELDS.number("ab", "a_b", MM, 5, 1000);
    private static final NumberInput STRESS = FIELDS.number("sigmaSd", "σ_sd", MPA, 1, 600);

    private final MaterialInputs materials;
    private final Function<ConcreteClass, BarRules> rules;

    public BarLimitsCalculation(LimitStateCode code, Function<ConcreteClass, BarRules> rules) {
        this.materials = new MaterialInputs(code);
        this.rules = rules;
    }

    static NumberInput bundle(int most) {
        return FIELDS.count("bundle", "n_b", 1, most).byDefault(1);
    }

    @Override
    public String id() {
        return "bar-limits";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                materials.concrete(), MaterialInputs.STEEL, DIAMETER, BUNDLE, STRAND, MANDREL, HALF_SPACING, STRESS);
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        if (inputs.find(STRESS).isPresent()) {
            inputs.requireAllOrNone(STRESS, HALF_SPACING);
        }
        Concrete concrete = materials.concrete(sheet, inputs);
        Quantity diameter = inputs.get(DIAMETER);
        BarSizes sizes = new BarSizes(sheet, materials.code(), concrete, rules.apply(concrete.grade()));
        sizes.check(MaterialInputs.steelGrade(inputs), diameter, inputs.get(BUNDLE));
        inputs.find(STRAND).ifPresent(sizes::checkStrand);
        Optional<BarSizes.Bearing> bearing = inputs.find(HALF_SPACING)
                .map(distance -> new BarSizes.Bearing(
                        inputs.find(STRESS)
                                .orElseGet(() -> materials.steel(sheet, inputs).fyd()),
                        distance));
        Quantity mandrel = sizes.checkMandrel(diameter, bearing, inputs.find(MANDREL));
        SheetWriter bend = sheet.about("barBend");
        if (bearing.isPresent() && inputs.get(BUNDLE).value() > 1) {
            bend.warn("singleBar", EN1992.clause("8.3(3)"));
        }
        bend.figure(
                "bend",
                () -> new BendSketch(
                        diameter.base(), mandrel.base(), ordinaryMandrel(concrete.grade(), diameter, bearing)));
    }

    private OptionalDouble ordinaryMandrel(ConcreteClass grade, Quantity diameter, Optional<BarSizes.Bearing> bearing) {
        if (!grade.isLightweight()) {
            return OptionalDouble.empty();
        }
        SheetWriter scratch = SheetWriter.scratch();
        Concrete twin = new Concrete(scratch, materials.code(), grade.ordinaryTwin());
        return OptionalDouble.of(new BarSizes(scratch, materials.code(), twin, rules.apply(twin.grade()))
                .checkMandrel(diameter, bearing, Optional.empty())
                .base());
    }
}
