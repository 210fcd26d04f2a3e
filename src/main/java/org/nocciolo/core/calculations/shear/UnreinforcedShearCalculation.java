package org.nocciolo.core.calculations.shear;

import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.ArrayList;
import java.util.List;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.LimitStateCode;
import org.nocciolo.core.codes.ShearRules;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.shear.UnreinforcedShear;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The shear resistance of a slab or a rib without stirrups. */
public final class UnreinforcedShearCalculation implements Calculation {
    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(1000);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(170);
    private static final NumberInput STEEL = CommonInputs.TENSION_STEEL.required(565.5);

    /** The chart runs past the 2% at which more steel stops counting. */
    private static final double CHARTED_RATIO = 0.025;

    private final MaterialInputs materials;

    public UnreinforcedShearCalculation(LimitStateCode code) {
        this.materials = new MaterialInputs(code);
    }

    @Override
    public String id() {
        return "shear-unreinforced";
    }

    @Override
    public DesignCode code() {
        return materials.code();
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                materials.concrete(),
                WIDTH,
                DEPTH,
                STEEL,
                CommonInputs.SHEAR,
                CommonInputs.AXIAL,
                CommonInputs.CONCRETE_AREA);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("shear");
        Concrete concrete = materials.concrete(sheet, inputs);
        ShearRules rules = materials.code().shearWithoutStirrups(concrete.grade());
        UnreinforcedShear.Web web = new UnreinforcedShear.Web(
                inputs.get(WIDTH), inputs.get(DEPTH), inputs.get(STEEL), CommonInputs.axialStress(inputs));
        Quantity resistance = UnreinforcedShear.resistance(sheet, concrete, rules, web);
        Quantity crushing = UnreinforcedShear.crushingLimit(sheet, concrete, rules, web);
        inputs.find(CommonInputs.SHEAR).ifPresent(shear -> {
            sheet.check("shear", shear, resistance, rules.unreinforced());
            sheet.check("crushing", shear, crushing, UnreinforcedShear.crushingClause(rules));
        });
        sheet.figure("againstSteel", () -> {
            List<Plot.Series> series = new ArrayList<>(List.of(curve(concrete.grade(), Plot.Style.LINE, web)));
            if (concrete.grade().isLightweight()) {
                series.add(curve(concrete.grade().ordinaryTwin(), Plot.Style.DASHED, web));
            }
            series.add(
                    Plot.Series.point(Message.of("plot.thisCase"), web.steel().value(), resistance.value()));
            return new Plot(new Plot.Axis(STEEL.symbol(), MM2), new Plot.Axis("V_Rd,c", KN), series);
        });
    }

    private Plot.Series curve(ConcreteClass grade, Plot.Style style, UnreinforcedShear.Web web) {
        double most = Math.max(
                web.steel().value(),
                CHARTED_RATIO * web.width().value() * web.depth().value());
        return Plot.Series.sampled(Message.of("plot.named", grade.name()), style, 0, most, 50, area -> {
            SheetWriter scratch = SheetWriter.scratch();
            UnreinforcedShear.Web varied = new UnreinforcedShear.Web(
                    web.width(), web.depth(), Quantity.constant(STEEL.symbol(), area, MM2), web.axialStress());
            return UnreinforcedShear.resistance(
                            scratch,
                            new Concrete(scratch, materials.code(), grade),
                            materials.code().shear(grade),
                            varied)
                    .value();
        });
    }
}
