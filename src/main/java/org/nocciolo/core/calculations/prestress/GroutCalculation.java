package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.CELSIUS;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.HOUR;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.M_PER_MIN;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;
import static org.nocciolo.core.sheet.Unit.SECOND;

import java.util.List;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Symbol;

/** A grout and its injection against the requirements of the decree of 1996. */
final class GroutCalculation extends PrestressCalculation {
    private static final Clause GROUT = DM1996.clause("6.2.4.2.1");
    private static final Clause OPERATIONS = DM1996.clause("6.2.4.2.2");
    private static final Clause TIMING = DM1996.clause("6.2.4.2.4");

    private static final NumberInput DUCT =
            FIELDS.number("ductDiameter", "Ø_c", MM, 10, 250).required(65);
    private static final NumberInput WATER =
            FIELDS.number("grout.waterCement", "a/c", NONE, 0.2, 0.8).required(0.36);
    private static final ChoiceInput ADMIXTURES = FIELDS.flag("grout.admixtures");
    private static final NumberInput FILLER =
            FIELDS.number("grout.filler", "i/c", PERCENT, 0, 100).byDefault(0);
    private static final NumberInput FLOW_TIME =
            FIELDS.number("grout.flowTime", "t_M", SECOND, 5, 120).required(18);
    private static final NumberInput BLEEDING =
            FIELDS.number("grout.bleeding", "w", PERCENT, 0, 20).required(1.2);
    private static final NumberInput SHRINKAGE =
            FIELDS.number("grout.shrinkage", "ε_s", PER_MILLE, 0, 10).required(2);
    private static final NumberInput STRENGTH =
            FIELDS.number("grout.strength", "f_f", MPA, 0.5, 20).required(5);
    private static final NumberInput SETTING =
            FIELDS.number("grout.setting", "t_p", HOUR, 0.25, 24).required(4.5);
    private static final NumberInput SPEED =
            FIELDS.number("grouting.speed", "v", M_PER_MIN, 0.5, 50).required(9);
    private static final NumberInput PRESSURE =
            FIELDS.number("grouting.pressure", "p", MPA, 0.05, 5).required(0.7);
    private static final NumberInput DELAY =
            FIELDS.number("grouting.delay", "t", DAY, 0, 365).required(7);
    private static final NumberInput TEMPERATURE =
            FIELDS.number("grouting.temperature", "T", CELSIUS, -30, 45).required(12);

    GroutCalculation(PrestressCode rules) {
        super("tendon-grout", rules);
    }

    @Override
    List<Input> declared() {
        return List.of(
                DUCT,
                WATER,
                ADMIXTURES,
                FILLER,
                FLOW_TIME,
                BLEEDING,
                SHRINKAGE,
                STRENGTH,
                SETTING,
                SPEED,
                PRESSURE,
                DELAY,
                TEMPERATURE);
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("tendonGrout");
        checkGrout(sheet, inputs);
        if (inputs.get(DUCT).base() < 100) {
            Quantity speed = inputs.get(SPEED);
            sheet.check(
                    "speedMin",
                    sheet.step("speedMin", "v_min", M_PER_MIN, OPERATIONS).given(6),
                    speed,
                    OPERATIONS);
            sheet.check(
                    "speedMax",
                    speed,
                    sheet.step("speedMax", "v_max", M_PER_MIN, OPERATIONS).given(12),
                    OPERATIONS);
        }
        atMost(sheet, "pressure", inputs.get(PRESSURE), 1, OPERATIONS);
        atMost(sheet, "delay", inputs.get(DELAY), 15, TIMING);
        if (inputs.get(TEMPERATURE).value() < 5) {
            sheet.warn("cold", TIMING);
        }
    }

    private static void checkGrout(SheetWriter sheet, Inputs inputs) {
        atMost(sheet, "waterCement", inputs.get(WATER), inputs.is(ADMIXTURES) ? 0.38 : 0.40, GROUT);
        Quantity filler = inputs.get(FILLER);
        if (filler.value() > 0) {
            warnAtLimit(
                    sheet,
                    filler,
                    atMost(sheet, "filler", filler, inputs.get(DUCT).base() > 120 ? 25 : 0, GROUT));
        }
        warnAtLimit(sheet, inputs.get(BLEEDING), atMost(sheet, "bleeding", inputs.get(BLEEDING), 2, GROUT));
        atMost(sheet, "shrinkage", inputs.get(SHRINKAGE), 2.8, GROUT);
        atLeast(sheet, "strength", inputs.get(STRENGTH), 4);
        warnAtLimit(sheet, inputs.get(SETTING), atLeast(sheet, "setting", inputs.get(SETTING), 3));
        double flowTime = inputs.get(FLOW_TIME).value();
        if (flowTime < 13 || flowTime > 25) {
            sheet.warn("flowTime", GROUT);
        }
    }

    private static Quantity atMost(SheetWriter sheet, String name, Quantity found, double most, Clause clause) {
        Quantity limit = sheet.step(name + "Max", bounded(found, "max"), found.unit(), clause)
                .given(most);
        sheet.check(name, found, limit, clause);
        return limit;
    }

    private static Quantity atLeast(SheetWriter sheet, String name, Quantity found, double least) {
        Quantity limit = sheet.step(name + "Min", bounded(found, "min"), found.unit(), GROUT)
                .given(least);
        sheet.check(name, limit, found, GROUT);
        return limit;
    }

    private static String bounded(Quantity found, String bound) {
        return found.symbol() + (found.symbol().contains("_") ? "," : "_") + bound;
    }

    /** A check passes on its limit, which these requirements exclude. */
    private static void warnAtLimit(SheetWriter sheet, Quantity found, Quantity limit) {
        if (found.value() == limit.value()) {
            sheet.warn("atLimit", GROUT, new Symbol(found.symbol()));
        }
    }
}
