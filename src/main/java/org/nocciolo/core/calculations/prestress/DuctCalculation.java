package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.calculations.prestress.TendonInputs.POST;
import static org.nocciolo.core.calculations.prestress.TendonInputs.TENSIONING;
import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The cover of prestressing steel and the size of its duct, under the decree of 1996. */
final class DuctCalculation extends PrestressCalculation {
    private static final Clause COVER_CLAUSE = DM1996.clause("6.2.2");
    private static final Clause DUCT_CLAUSE = DM1996.clause("6.2.4.2.3");

    private static final ChoiceInput EXPOSED = FIELDS.flag("exposed");
    private static final NumberInput COVER =
            FIELDS.number("cover", "c", MM, 1, 300).required(40);
    private static final NumberInput AGGREGATE =
            FIELDS.number("aggregate", "d_g", MM, 4, 63).required(20).when(TENSIONING, TendonInputs.PRE);
    private static final ChoiceInput SINGLE_BAR = FIELDS.flag("singleBar").when(TENSIONING, POST);
    private static final NumberInput STEEL =
            FIELDS.number("cableArea", "A_p", MM2, 10, 10_000).required(1112).when(TENSIONING, POST);
    private static final NumberInput DIAMETER =
            FIELDS.number("ductDiameter", "Ø_c", MM, 10, 250).required(65).when(TENSIONING, POST);

    DuctCalculation(PrestressCode rules) {
        super("tendon-duct", rules);
    }

    @Override
    List<Input> declared() {
        return List.of(TENSIONING, EXPOSED, COVER, AGGREGATE, SINGLE_BAR, STEEL, DIAMETER);
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("tendonDuct");
        boolean exposed = inputs.is(EXPOSED);
        StepDraft cover = sheet.step("coverMin", "c_min", MM, COVER_CLAUSE);
        Quantity least = inputs.find(AGGREGATE)
                .map(aggregate -> cover.is(max(of(exposed ? 25 : 15, MM), aggregate)))
                .orElseGet(() -> cover.given(exposed ? 35 : 25));
        sheet.check("cover", least, inputs.get(COVER), COVER_CLAUSE);
        inputs.find(STEEL).ifPresent(steel -> {
            Expr inProportion = of(inputs.is(SINGLE_BAR) ? 1.5 : 2).times(steel);
            Quantity needed =
                    sheet.step("AductMin", "A_0", MM2, DUCT_CLAUSE).is(max(inProportion, steel.plus(of(400, MM2))));
            Quantity provided = sheet.step("Aduct", "A_c", MM2, DUCT_CLAUSE).is(circleArea(inputs.get(DIAMETER)));
            sheet.check("duct", needed, provided, DUCT_CLAUSE);
        });
    }
}
