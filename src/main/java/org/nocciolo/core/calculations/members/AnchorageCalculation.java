package org.nocciolo.core.calculations.members;

import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.BarRules;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.LimitStateCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.detailing.BarAnchorage;
import org.nocciolo.core.rules.detailing.BarSizes;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.AnchorageSketch;

/** The anchorage and lap lengths of ribbed bars. */
public final class AnchorageCalculation implements Calculation {
    private static final InputFields FIELDS = new InputFields("barAnchorage");
    private static final NumberInput BUNDLE = BarLimitsCalculation.bundle(3);
    private static final ChoiceInput GOOD_BOND = FIELDS.flag("goodBond", true);
    private static final ChoiceInput COMPRESSED = FIELDS.flag("compressed");
    private static final ChoiceInput HOOKED = FIELDS.flag("hooked");
    private static final NumberInput COVER =
            FIELDS.number("cd", "c_d", MM, 5, 500).required(30);
    private static final NumberInput FORCE = FIELDS.number("force", "F_Ed", KN, 0.1, 1e5);
    private static final NumberInput COUNT = FIELDS.count("count", "n", 1, 200).byDefault(1);
    private static final NumberInput LAPPED =
            FIELDS.number("lappedShare", "ρ_1", PERCENT, 1, 100).byDefault(100);
    private static final NumberInput AVAILABLE = FIELDS.number("anchorageLength", "l_b,prov", MM, 10, 10_000);
    private static final NumberInput AVAILABLE_LAP = FIELDS.number("lapLength", "l_0,prov", MM, 10, 10_000);

    private final MaterialInputs materials;
    private final Function<ConcreteClass, BarRules> rules;

    public AnchorageCalculation(LimitStateCode code, Function<ConcreteClass, BarRules> rules) {
        this.materials = new MaterialInputs(code);
        this.rules = rules;
    }

    @Override
    public String id() {
        return "anchorage";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(materials.concrete(), MaterialInputs.STEEL, BarLimitsCalculation.DIAMETER, BUNDLE),
                List.of(GOOD_BOND, COMPRESSED, HOOKED, COVER, FORCE, COUNT, LAPPED, AVAILABLE, AVAILABLE_LAP));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("barAnchorage");
        Concrete concrete = materials.concrete(sheet, inputs);
        BarRules barRules = rules.apply(concrete.grade());
        Quantity diameter = new BarSizes(sheet, materials.code(), concrete, barRules)
                .check(
                        MaterialInputs.steelGrade(inputs),
                        inputs.get(BarLimitsCalculation.DIAMETER),
                        inputs.get(BUNDLE));
        BarAnchorage.Bar bar = new BarAnchorage.Bar(
                diameter,
                stress(sheet, inputs, diameter),
                inputs.get(COVER),
                inputs.is(GOOD_BOND),
                inputs.is(COMPRESSED),
                inputs.is(HOOKED));
        BarAnchorage anchorage = new BarAnchorage(sheet, materials.code(), concrete, barRules, bar);
        anchorage.warnOfSize(inputs.get(BUNDLE));
        inputs.find(AVAILABLE).ifPresent(anchorage::checkAnchorage);
        Quantity lap = anchorage.lap(inputs.get(LAPPED));
        inputs.find(AVAILABLE_LAP).ifPresent(available -> anchorage.checkLap(lap, available));
        sheet.about("barLap")
                .figure(
                        "lengths",
                        () -> new AnchorageSketch(
                                diameter.base(), anchorage.length().base(), lap.base(), bar.hooked()));
        sheet.figure("againstStrength", () -> againstStrength(concrete.grade(), bar, anchorage.length()));
    }

    /** The stress that the force gives, or else the design strength. */
    private Quantity stress(SheetWriter sheet, Inputs inputs, Quantity diameter) {
        Clause clause = EN1992.clause("8.4.3(2)");
        Quantity fyd = materials.steel(sheet, inputs).fyd();
        Optional<Quantity> force = inputs.find(FORCE);
        if (force.isEmpty()) {
            return sheet.step("sigmaSd", "σ_sd", MPA, clause)
                    .worded("sigmaSdYield")
                    .is(fyd);
        }
        Quantity area = Steel.barArea(sheet.step("As", "A_s", MM2, clause), inputs.get(COUNT), diameter, "oneBar");
        Quantity stress =
                sheet.step("sigmaSd", "σ_sd", MPA, clause).is(force.get().over(area));
        sheet.check("barStress", stress, fyd, clause);
        return stress;
    }

    /** The same bar in every strength class, ordinary and of this density. */
    private Plot againstStrength(ConcreteClass grade, BarAnchorage.Bar bar, Quantity length) {
        List<Plot.Series> series = new ArrayList<>();
        if (grade.isLightweight()) {
            series.add(curve(Message.of("plot.bondLightweight"), Plot.Style.LINE, grade.density(), bar));
        }
        series.add(curve(Message.of("plot.bondOrdinary"), Plot.Style.DASHED, OptionalInt.empty(), bar));
        series.add(Plot.Series.point(Message.of("plot.thisCase"), grade.cylinder(), length.value()));
        return new Plot(new Plot.Axis("f_ck", MPA), new Plot.Axis("l_bd", MM), List.copyOf(series));
    }

    private Plot.Series curve(Message label, Plot.Style style, OptionalInt density, BarAnchorage.Bar bar) {
        List<Plot.Point> points = materials.code().concreteClasses().stream()
                .filter(grade -> grade.density().equals(density))
                .map(grade -> {
                    SheetWriter scratch = SheetWriter.scratch();
                    Concrete concrete = new Concrete(scratch, materials.code(), grade);
                    return new Plot.Point(
                            grade.cylinder(),
                            new BarAnchorage(scratch, materials.code(), concrete, rules.apply(grade), bar)
                                    .length()
                                    .value());
                })
                .toList();
        return new Plot.Series(label, style, points);
    }
}
