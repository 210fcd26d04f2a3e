package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.KN_PER_M2;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.ListInput;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** Judges a load test by the criteria of 3.2. The decree leaves two of their thresholds to the inspector. */
final class LoadTest extends DecreeCalculation {
    private static final Clause CLAUSE = DM1996.clause("3.2");
    private static final InputFields FIELDS = new InputFields("loadTest");
    private static final NumberInput LOAD =
            NumberInput.of("load", "q_#", KN_PER_M2, 0.01, 500).required(5);
    private static final NumberInput SAG =
            NumberInput.of("deflection", "f_#", MM, 0.01, 1000).required(4);
    private static final ListInput READINGS = ListInput.of("loadReadings", 2, 12, LOAD, SAG)
            .exampleRow(1, 0.7)
            .exampleRow(2, 1.45)
            .exampleRow(3, 2.25)
            .exampleRow(4, 3.1);
    private static final NumberInput RESIDUAL =
            FIELDS.number("residual", "f_r", MM, 0, 1000).required(0.3);
    private static final NumberInput COMPUTED =
            FIELDS.number("computed", "f_calc", MM, 0.01, 1000).required(3.6);
    private static final NumberInput SERVICE =
            FIELDS.number("serviceLoad", "q_es", KN_PER_M2, 0.01, 500).required(4);
    private static final NumberInput SETTLING =
            FIELDS.number("residualLimit", "r_max", PERCENT, 1, 50).required(15);
    private static final NumberInput CURVING =
            FIELDS.number("departureLimit", "δ_max", PERCENT, 1, 50).required(10);
    private static final ChoiceInput PROVEN = FIELDS.flag("strengthProven");
    private static final NumberInput AGE =
            FIELDS.number("age", "t", DAY, 1, 50_000).required(60).when(PROVEN, "false");
    private static final NumberInput DAMAGE =
            FIELDS.count("damages", "n_d", 0, 100).byDefault(0);

    private record Stage(Quantity load, Quantity sag) {}

    LoadTest() {
        super("load-test");
    }

    @Override
    public List<Input> inputs() {
        return List.of(READINGS, RESIDUAL, COMPUTED, SERVICE, SETTLING, CURVING, PROVEN, AGE, DAMAGE);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("loadTest");
        List<Stage> stages = stages(inputs);
        Stage last = stages.get(stages.size() - 1);
        Quantity residual = inputs.get(RESIDUAL);
        InputBounds.requireLess(residual, last.sag());
        Quantity departure = sheet.step("departure", "δ", PERCENT, CLAUSE)
                .is(max(stages.subList(0, stages.size() - 1).stream()
                        .map(stage -> abs(
                                stage.sag().over(last.sag()).minus(stage.load().over(last.load()))))
                        .toArray(Expr[]::new)));
        Quantity elastic = sheet.step("elastic", "f_el", MM, CLAUSE)
                .slip("loadTestTotal", last.sag())
                .is(last.sag().minus(residual));
        Quantity share = sheet.step("residualShare", "r", PERCENT, CLAUSE)
                .slip("loadTestOverElastic", last.sag(), elastic)
                .is(residual.over(last.sag()));
        Bounds bounds = new Bounds(sheet, CLAUSE);
        inputs.find(AGE).ifPresent(age -> bounds.atLeast("age", age, 28));
        sheet.check("load", inputs.get(SERVICE), last.load(), CLAUSE);
        sheet.check("proportional", departure, inputs.get(CURVING), CLAUSE);
        bounds.atMost("damage", inputs.get(DAMAGE), 0);
        sheet.check("residual", share, inputs.get(SETTLING), CLAUSE);
        sheet.check("elastic", elastic, inputs.get(COMPUTED), CLAUSE);
        if (share.value() > inputs.get(SETTLING).value()) {
            sheet.warn("repeat", CLAUSE);
        }
        sheet.figure("cycle", () -> cycle(stages, residual, inputs.get(COMPUTED)));
    }

    private static List<Stage> stages(Inputs inputs) {
        List<Stage> stages = new ArrayList<>();
        for (int row = 0; row < inputs.rows(READINGS); row++) {
            Quantity load = inputs.get(READINGS, row, LOAD);
            if (row > 0 && load.value() <= stages.get(row - 1).load().value()) {
                throw InvalidInputs.at(load.id(), "loadTestRising");
            }
            stages.add(new Stage(load, inputs.get(READINGS, row, SAG)));
        }
        return stages;
    }

    private static Plot cycle(List<Stage> stages, Quantity residual, Quantity computed) {
        Plot.Point origin = new Plot.Point(0, 0);
        List<Plot.Point> loading = Stream.concat(
                        Stream.of(origin),
                        stages.stream()
                                .map(stage -> new Plot.Point(
                                        stage.sag().value(), stage.load().value())))
                .toList();
        Plot.Point peak = loading.get(stages.size());
        return new Plot(
                new Plot.Axis("f", MM),
                new Plot.Axis("q", KN_PER_M2),
                List.of(
                        new Plot.Series(Message.of("plot.testLoading"), Plot.Style.LINE, loading),
                        new Plot.Series(
                                Message.of("plot.testUnloading"),
                                Plot.Style.LINE,
                                List.of(new Plot.Point(residual.value(), 0), peak)),
                        new Plot.Series(
                                Message.of("plot.testComputed"),
                                Plot.Style.DASHED,
                                List.of(origin, new Plot.Point(computed.value(), peak.y())))));
    }
}
