package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.laws.DesignCurve;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.ntc.ConfinedCore;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.SheetWriter;

/** The strength and the strains of a core of ordinary concrete held by closed stirrups or a spiral. */
final class NtcConfinement extends NtcCalculation {
    static final String RECTANGLE = "rectangle";
    static final String HOOPS = "core-in-hoops";
    static final String SPIRAL = "core-in-spiral";
    static final MaterialInputs ORDINARY =
            new MaterialInputs(Ntc2018.CODE, ConcreteClass.ORDINARY, Ntc2018.CODE.usualConcrete());
    static final ChoiceInput CORE = FIELDS.choice("core", RECTANGLE, HOOPS, SPIRAL);
    private static final NumberInput SIDE_X =
            FIELDS.number("bx", "b_x", MM, 100, 3000).required(340).when(CORE, RECTANGLE);
    private static final NumberInput SIDE_Y =
            FIELDS.number("by", "b_y", MM, 100, 3000).required(340).when(CORE, RECTANGLE);
    static final NumberInput LEGS_X =
            FIELDS.count("legsX", "n_x", 2, 12).required(3).when(CORE, RECTANGLE);
    static final NumberInput LEGS_Y =
            FIELDS.count("legsY", "n_y", 2, 12).required(3).when(CORE, RECTANGLE);
    private static final NumberInput DIAMETER =
            FIELDS.number("coreDiameter", "D_0", MM, 100, 3000).required(340).when(CORE, HOOPS, SPIRAL);

    NtcConfinement() {
        super("confined-core");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                ORDINARY.concrete(),
                MaterialInputs.STEEL,
                CORE,
                SIDE_X,
                SIDE_Y,
                LEGS_X,
                LEGS_Y,
                DIAMETER,
                StirrupInputs.DIAMETER,
                StirrupInputs.SPACING);
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = ORDINARY.concrete(sheet, inputs);
        ConfinedCore.Stirrups stirrups = stirrups(ORDINARY.steel(sheet, inputs), inputs);
        ConfinedCore core = inputs.get(CORE).equals(RECTANGLE)
                ? rectangle(sheet, inputs, concrete, stirrups)
                : ConfinedCore.circle(
                        sheet,
                        concrete,
                        stirrups,
                        inputs.get(DIAMETER),
                        inputs.get(CORE).equals(SPIRAL));
        DesignCurve confined = core.characteristicLaw(sheet);
        core.designLaw(sheet, confined);
        DesignCurve plain = new DesignCurve(concrete.fck(), concrete.epsC2(), concrete.epsCu(), concrete.exponent());
        sheet.about("ntcCore")
                .figure(
                        "laws",
                        () -> DesignCurve.plot(
                                DesignCurve.series(Message.of("plot.lawConfined"), Plot.Style.LINE, confined),
                                DesignCurve.series(Message.of("plot.lawUnconfined"), Plot.Style.DASHED, plain)));
    }

    static ConfinedCore.Stirrups stirrups(Steel steel, Inputs inputs) {
        return new ConfinedCore.Stirrups(steel, inputs.get(StirrupInputs.DIAMETER), inputs.get(StirrupInputs.SPACING));
    }

    /** Each leg holds a bar at both its ends, and the legs are evenly spaced. */
    private static ConfinedCore rectangle(
            SheetWriter sheet, Inputs inputs, Concrete concrete, ConfinedCore.Stirrups stirrups) {
        ConfinedCore.Side x = new ConfinedCore.Side(inputs.get(SIDE_X), inputs.get(LEGS_X));
        ConfinedCore.Side y = new ConfinedCore.Side(inputs.get(SIDE_Y), inputs.get(LEGS_Y));
        Expr gaps = of(2).times(x.length()
                .squared()
                .over(y.legs().minus(1))
                .plus(y.length().squared().over(x.legs().minus(1))));
        return ConfinedCore.rectangle(sheet, concrete, stirrups, x, y, step -> step.is(gaps));
    }
}
