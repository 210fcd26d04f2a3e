package org.nocciolo.core.calculations.dm1992;

import static org.nocciolo.core.calculations.dm1992.AllowableInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.cot;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.dm1992.Dm1992Code;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.allowable.AllowableBars;
import org.nocciolo.core.rules.allowable.AllowableConcrete;
import org.nocciolo.core.rules.allowable.AllowableShear;
import org.nocciolo.core.rules.allowable.BeamSteel;
import org.nocciolo.core.rules.allowable.ShearRangesPlot;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.MorschSketch;

/** A beam with stirrups and perhaps bent bars, in the three ranges of τ. */
final class AllowableBeamShearCalculation extends AllowableCalculation {
    private static final Clause CLAUSE = AllowableConcrete.TANGENTIAL;

    private static final NumberInput WIDTH = CommonInputs.WEB_WIDTH.required(300);
    private static final NumberInput DEPTH = CommonInputs.EFFECTIVE_DEPTH.required(470);
    private static final NumberInput SHEAR = AllowableInputs.SHEAR.example(70);
    private static final NumberInput BENT_COUNT = FIELDS.count("bentBars.count", "n_p", 1, 20);
    private static final NumberInput BENT_BAR = FIELDS.number("bentBars.diameter", "Ø_p", MM, 4, 50);
    private static final NumberInput BENT_SPACING = FIELDS.number("bentBars.spacing", "s_p", MM, 50, 5000);
    private static final NumberInput BENT_ANGLE =
            FIELDS.number("bentBars.angle", "α_p", DEGREE, 30, 60).byDefault(45);
    private static final NumberInput FLANGE_WIDTH =
            NumberInput.of("bf", "b_f", MM, 20, 10_000).labelled("input.section.bf");
    private static final NumberInput FLANGE_DEPTH =
            NumberInput.of("hf", "h_f", MM, 20, 10_000).labelled("input.section.hf");
    private static final ChoiceInput DETAILING = ChoiceInput.flag("detailing", false);

    AllowableBeamShearCalculation(Dm1992Code code) {
        super("shear-reinforced", code);
    }

    @Override
    List<Input> inputsInSi() {
        return CommonInputs.joined(
                materials.both(),
                List.of(
                        WIDTH,
                        DEPTH,
                        StirrupInputs.LEGS,
                        StirrupInputs.DIAMETER,
                        StirrupInputs.SPACING,
                        StirrupInputs.ANGLE),
                List.of(BENT_COUNT, BENT_BAR, BENT_SPACING, BENT_ANGLE, SHEAR, FLANGE_WIDTH, FLANGE_DEPTH, DETAILING));
    }

    @Override
    void calculate(SheetWriter writer, Inputs inputs) {
        materials.requireFit(
                inputs.get(StirrupInputs.LEGS),
                inputs.get(StirrupInputs.DIAMETER),
                inputs.get(WIDTH).base());
        AllowableConcrete concrete = materials.concrete(writer, inputs);
        Quantity tauC0 = concrete.tauC0();
        Quantity tauC1 = concrete.tauC1();
        AllowableBars bars = materials.bars(writer, inputs);
        bars.warnOfDiameter(inputs.get(StirrupInputs.DIAMETER));
        AllowableShear web = AllowableShear.write(writer, inputs.get(WIDTH), inputs.get(DEPTH));
        SheetWriter sheet = web.sheet();
        Optional<Quantity> shear = inputs.find(SHEAR);
        Optional<Quantity> tau = shear.map(web::stress);
        Quantity alone = web.shearAt("VC0", "V_c0", tauC0);
        Quantity crushing = web.shearAt("VC1", "V_c1", tauC1);
        AllowableShear.Ties stirrups = new AllowableShear.Ties(
                web.stirrupArea(inputs.get(StirrupInputs.LEGS), inputs.get(StirrupInputs.DIAMETER)),
                inputs.get(StirrupInputs.SPACING),
                inputs.get(StirrupInputs.ANGLE));
        Quantity byStirrups = web.carriedBy("VStirrups", "V_st", stirrups, bars.stress());
        Optional<AllowableShear.Ties> bent = bentBars(web, bars, inputs);
        Quantity steel =
                web.carriedBySteel(byStirrups, bent.map(ties -> web.carriedBy("VBent", "V_p", ties, bars.stress())));
        sheet.step("VAdm", "V_adm", KN, CLAUSE)
                .slip("dm92.concreteAdded", alone.plus(steel))
                .is(min(max(alone, steel), crushing));
        tau.ifPresent(stress -> {
            sheet.check("webStress", stress, tauC1, CLAUSE);
            if (stress.base() > tauC0.base()) {
                sheet.check("shear", shear.orElseThrow(), steel, CLAUSE);
            } else {
                sheet.check("shear", stress, tauC0, CLAUSE);
            }
        });
        flange(web, inputs, tauC0, tauC1, bars);
        if (inputs.is(DETAILING)) {
            shear.ifPresent(force -> BeamSteel.checkStirrups(web, stirrups.area(), stirrups.spacing(), force, tauC0));
            new DecreeDetailing(web.sheet(), DM1992).checkSpacing(web.depth(), stirrups.spacing());
        }
        sheet.figure(
                "truss",
                () -> new MorschSketch(
                        web.leverArm().base(),
                        row(stirrups),
                        bent.map(AllowableBeamShearCalculation::row),
                        code.units()));
        sheet.figure("ranges", () -> ShearRangesPlot.of(web, tauC0, tauC1, bars, tau, stirrups));
    }

    private Optional<AllowableShear.Ties> bentBars(AllowableShear web, AllowableBars bars, Inputs inputs) {
        if (!inputs.hasAll(BENT_COUNT, BENT_BAR, BENT_SPACING)) {
            return Optional.empty();
        }
        materials.requireFit(
                inputs.get(BENT_COUNT), inputs.get(BENT_BAR), web.width().base());
        bars.warnOfDiameter(inputs.get(BENT_BAR));
        Quantity spacing = inputs.get(BENT_SPACING);
        Quantity angle = inputs.get(BENT_ANGLE);
        if (spacing.base() > web.leverArm().times(one().plus(cot(angle))).base()) {
            web.sheet().warn("bentTooFar", CLAUSE);
        }
        Quantity area = Steel.barArea(
                web.sheet().step("Asp", "A_sp", MM2, CLAUSE), inputs.get(BENT_COUNT), inputs.get(BENT_BAR), "oneBar");
        return Optional.of(new AllowableShear.Ties(area, spacing, angle));
    }

    private static void flange(AllowableShear web, Inputs inputs, Quantity tauC0, Quantity tauC1, AllowableBars bars) {
        if (!inputs.hasAll(FLANGE_WIDTH, FLANGE_DEPTH)) {
            return;
        }
        inputs.requireAllOrNone(FLANGE_WIDTH, SHEAR);
        InputBounds.requireAtLeast(inputs.get(FLANGE_WIDTH), web.width());
        InputBounds.requireLess(inputs.get(FLANGE_DEPTH), web.depth());
        Quantity stress = web.flangeStress(inputs.get(SHEAR), inputs.get(FLANGE_WIDTH), inputs.get(FLANGE_DEPTH));
        web.sheet().check("flangeStress", stress, tauC1, CLAUSE);
        if (stress.base() > tauC0.base()) {
            Quantity steel = web.sheet()
                    .step("AsFlange", "a_sf", MM2_PER_M, CLAUSE)
                    .is(stress.times(inputs.get(FLANGE_DEPTH)).over(bars.stress()));
            web.sheet().warn("flangeSteel", CLAUSE, steel);
        }
    }

    private static MorschSketch.Row row(AllowableShear.Ties ties) {
        return new MorschSketch.Row(ties.spacing().base(), ties.angle().value());
    }
}
