package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.calculations.dm1996.details.BlockFloorRib.FIELDS;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.codes.dm1996.Dm1996;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.bending.UltimateBending;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.dm1996.SlabShear;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Outline;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.rules.service.StressLimits;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A simply supported floor of ribs and lightening clay blocks, from its loads to the rules of 7.1. */
final class BlockFloor extends DecreeCalculation {
    private static final Clause ENDS = DM1996.clause("7.0");
    private static final NumberInput END_STEEL = FIELDS.number("AsEnd", "A_s,app", MM2, 0, 10_000);

    BlockFloor() {
        super("block-floor");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MATERIALS.concrete(), DecreeInputs.STEEL, DecreeService.ENVIRONMENT),
                BlockFloorRib.INPUTS,
                BlockFloorLoads.INPUTS,
                List.of(END_STEEL),
                BlockFloorRules.INPUTS);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        BlockFloorRib rib = BlockFloorRib.read(inputs);
        CubeConcrete concrete = MATERIALS.concrete(writer, inputs);
        Steel steel = MATERIALS.steel(writer, inputs);
        steel.warnOfDiameter(rib.diameter());
        BlockFloorLoads loads = BlockFloorLoads.write(writer, inputs, rib);
        CrossSection section = section(writer, rib);
        CrossSection.Layer bars = section.layers().get(0);

        CubeConcrete flange = CubeConcrete.isThin(rib.slab())
                ? new CubeConcrete(writer.prefixed("thinTopping"), concrete.grade(), MATERIALS.structure(), true)
                : concrete;
        new UltimateBending(writer, section, flange.laws(steel), Dm1996.BENDING)
                .write(Quantity.constant("N", 0, KN), Optional.of(loads.moment()), section.facing(false));

        Quantity endBars = inputs.find(END_STEEL).orElse(bars.area());
        SheetWriter web = writer.prefixed("ribShear").about("webShear");
        Quantity resistance = SlabShear.resistance(
                web, concrete.fctd(), rib.width(), bars.depth(), endBars, () -> Quantity.constant("δ", 1, NONE));
        web.check("shear", loads.shear(), resistance, DM1996.clause("7.1.4.8"));
        SheetWriter ends = writer.about("blockFloorEnds");
        ends.check(
                "endBars",
                ends.step("AsEndMin", "A_s,app,min", MM2, ENDS).is(loads.shear().over(steel.fyd())),
                endBars,
                ENDS);

        StressLimits.Shares general = DecreeService.limits(inputs, false);
        StressLimits.check(
                writer.prefixed("characteristic"),
                concrete,
                steel,
                new StressLimits.Shares(general.concrete(), general.steel(), DM1996.clause("7.1.4.1")),
                section,
                CrackedSection.Loading.bending(loads.rareMoment(), Quantity.constant("n", 15, NONE), steel));

        BlockFloorRules rules = new BlockFloorRules(writer, inputs, rib, section.height());
        rules.checkSizes();
        new DecreeDetailing(writer, DM1996)
                .checkLeastBars(
                        DecreeInputs.steel(inputs).isRibbed(),
                        rib.spacing().times(rib.slab()).plus(rib.width().times(rib.blockHeight())),
                        bars.area());
        rules.checkSteel(bars.area());
        rules.checkCasting();
    }

    private static CrossSection section(SheetWriter writer, BlockFloorRib rib) {
        SheetWriter sheet = writer.about("blockFloor");
        Clause clause = DM1996.clause("5.5");
        Quantity height = sheet.step("h", "h", MM, DM1996.clause("7.1.4.2"))
                .is(rib.blockHeight().plus(rib.slab()));
        Expr uncapped = rib.width().plus(of(2).times(DecreeDetailing.strip(rib.span(), of(5).times(rib.slab()))));
        Quantity flange =
                sheet.step("bf", "b_f", MM, clause).slip("noCap", uncapped).is(min(uncapped, rib.spacing()));
        sheet.figure("floor", rib::sketch);
        return CrossSection.write(
                writer,
                new Outline.Tee(flange, rib.slab(), rib.width(), height),
                List.of(new Bars(rib.count(), rib.diameter(), height.minus(rib.axisDistance()))),
                Dm1996.BENDING);
    }
}
