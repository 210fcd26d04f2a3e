package org.nocciolo.core.calculations.dm1996.details;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.ArrayList;
import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.CrackInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.dm1996.DecreeCalculation;
import org.nocciolo.core.calculations.dm1996.Dm1996Materials;
import org.nocciolo.core.codes.dm1996.CrackGroup;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.dm1996.Bounds;
import org.nocciolo.core.rules.dm1996.CubeConcrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.rules.service.MeanCrackWidth;
import org.nocciolo.core.rules.service.UncrackedSection;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Symbol;

/** The limit states of cracking that Prospetto 7-I chooses, for a section in bending with or without compression. */
final class DecreeCracking extends DecreeCalculation {
    private static final Clause TABLE = DM1996.clause("4.3.1.6");
    private static final Clause DECOMPRESSION = DM1996.clause("4.3.1.7.1.1");
    private static final Clause FORMATION = DM1996.clause("4.3.1.7.1.2");
    private static final String LASTING = "long-term";
    private static final NumberInput MOMENT = CommonInputs.SERVICE_MOMENT.required(22.3);
    private static final NumberInput AXIAL =
            NumberInput.of("N", "N", KN, 0, 1e7).byDefault(0);
    private static final ChoiceInput DURATION =
            ChoiceInput.byDefault("duration", List.of(LASTING, "short-term"), LASTING);

    private static final ChoiceInput COMBINATION = ChoiceInput.byDefault(
            "combination", List.of("characteristic", "frequent", "quasi-permanent"), "quasi-permanent");

    private static final ChoiceInput SENSITIVE = DecreeService.FIELDS.flag("sensitiveSteel");

    /** @param tension the greatest stress of the uncracked section */
    private record Outcome(Quantity tension, Quantity width, Facing facing) {}

    DecreeCracking() {
        super("crack-width");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MATERIALS.concrete(), DecreeInputs.STEEL, MaterialInputs.STEEL_MODULUS),
                SectionInputs.beamShapes(),
                List.of(
                        MOMENT,
                        AXIAL,
                        CommonInputs.MODULAR_RATIO,
                        COMBINATION,
                        DecreeService.ENVIRONMENT,
                        SENSITIVE,
                        DURATION,
                        CrackInputs.TENSILE_STRENGTH));
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        CubeConcrete concrete = MATERIALS.concrete(writer, inputs);
        Outcome outcome = analyse(writer, inputs, concrete, inputs.get(MOMENT));
        if (outcome.tension().base() > 0) {
            SectionInputs.requireTensionBars(outcome.facing());
        }
        SheetWriter sheet = writer.about("crackStates");
        CrackGroup.Combination combination = switch (inputs.get(COMBINATION)) {
            case "characteristic" -> CrackGroup.Combination.RARE;
            case "frequent" -> CrackGroup.Combination.FREQUENT;
            default -> CrackGroup.Combination.QUASI_PERMANENT;
        };
        List<CrackGroup.State> states = DecreeService.group(inputs).states(combination, inputs.is(SENSITIVE));
        if (states.isEmpty()) {
            sheet.warn("noRow", TABLE);
        }
        for (CrackGroup.State state : states) {
            if (state instanceof CrackGroup.Opening opening) {
                sheet.check(
                        "crackWidth",
                        outcome.width(),
                        sheet.step("wMax", "w_max", MM, TABLE).given(opening.width()),
                        MeanCrackWidth.WIDTH);
            } else if (state instanceof CrackGroup.Formation) {
                Quantity mean = inputs.get(AXIAL).value() == 0 ? concrete.fcfm() : concrete.fctm();
                Quantity strength = sheet.step("sigmaCtMax", "σ_t,max", MPA, DM1996.clause("4.3.1.2"))
                        .is(of(0.7).times(mean));
                sheet.check("formation", pull(sheet, outcome, FORMATION), strength, FORMATION);
            } else {
                new Bounds(sheet, DECOMPRESSION).atMost("decompression", pull(sheet, outcome, DECOMPRESSION), 0);
            }
        }
        sheet.figure("againstMoment", () -> plot(inputs, outcome, states));
    }

    private static Quantity pull(SheetWriter sheet, Outcome outcome, Clause clause) {
        return sheet.step("sigmaT", "σ_t", MPA, clause).is(max(outcome.tension(), of(0, MPA)));
    }

    private static Outcome analyse(SheetWriter sheet, Inputs inputs, CubeConcrete concrete, Quantity moment) {
        Steel steel = MATERIALS.steel(sheet, inputs);
        Clause clause = DecreeService.ANALYSIS;
        CrossSection section = Dm1996Materials.section(sheet, inputs, steel, clause);
        Quantity n = inputs.get(CommonInputs.MODULAR_RATIO);
        Quantity axial = inputs.get(AXIAL);
        Quantity tension = UncrackedSection.write(sheet, section, n, clause).tension(sheet, axial, moment, clause);
        CrackedSection cracked = CrackedSection.write(
                sheet, section, new CrackedSection.Loading(axial, moment, n, steel.modulus()), clause);
        Quantity strength = inputs.find(CrackInputs.TENSILE_STRENGTH).orElseGet(concrete::fctm);
        MeanCrackWidth.Cracking cracking = new MeanCrackWidth.Cracking(
                tension,
                strength,
                new MeanCrackWidth.Bond(
                        DecreeInputs.steel(inputs).isRibbed(),
                        inputs.get(DURATION).equals(LASTING)));
        return new Outcome(tension, MeanCrackWidth.write(sheet, steel, cracked, cracking), cracked.facing());
    }

    private static Plot plot(Inputs inputs, Outcome outcome, List<CrackGroup.State> states) {
        double moment = inputs.get(MOMENT).value();
        double end = moment == 0 ? 10 : 1.5 * moment;
        List<Plot.Series> series = new ArrayList<>();
        series.add(Plot.Series.sampled(Message.of("plot.named", new Symbol("w_k")), Plot.Style.LINE, 0, end, 30, at -> {
            SheetWriter scratch = SheetWriter.scratch();
            return analyse(scratch, inputs, MATERIALS.concrete(scratch, inputs), Quantity.constant("M", at, KNM))
                    .width()
                    .value();
        }));
        for (CrackGroup.State state : states) {
            if (state instanceof CrackGroup.Opening opening) {
                series.add(Plot.Series.sampled(
                        Message.of("plot.named", new Symbol("w_max")),
                        Plot.Style.DASHED,
                        0,
                        end,
                        1,
                        at -> opening.width()));
            }
        }
        series.add(Plot.Series.point(
                Message.of("plot.thisCase"), moment, outcome.width().value()));
        return new Plot(new Plot.Axis("M", KNM), new Plot.Axis("w_k", MM), series);
    }
}
