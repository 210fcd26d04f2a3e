package org.nocciolo.core.calculations.ec2.service;

import static org.nocciolo.core.calculations.ec2.service.ServiceInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.CrackInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.codes.ec2.AnnexExposure;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.service.CrackControlSteel;
import org.nocciolo.core.rules.service.CrackWidth;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.rules.service.FaceCracks;
import org.nocciolo.core.rules.service.PrestressedSection;
import org.nocciolo.core.rules.service.PrestressedState;
import org.nocciolo.core.rules.service.TendonRelief;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The annex's limit states of cracking in a prestressed section, and its least steel. */
final class PrestressedCracksCalculation implements Ec2Calculation {
    private static final MaterialInputs MATERIALS = Ec2Inputs.prestressed();
    private static final TendonLayerInputs TENDONS = TendonLayerInputs.anyKind();
    private static final NumberInput LASTING = moment("MQuasiPermanent", "M_qp", 160);
    private static final NumberInput FREQUENT = moment("MFrequent", "M_fr", 190);
    private static final NumberInput CHARACTERISTIC = moment("MCharacteristic", "M_k", 230);
    private static final NumberInput RATIO = CommonInputs.MODULAR_RATIO.byDefault(6);
    private static final ChoiceInput EXTENT =
            FIELDS.choice("decompression", "whole-section-compressed", "compressed-round-tendons");
    private static final NumberInput DUCT =
            FIELDS.number("ductDiameter", "Ø_d", MM, 3, 300).required(20).when(EXTENT, "compressed-round-tendons");

    private static final Clause TABLE = AnnexValue.CRACK_W1.clause();

    /** The annex takes its limit states from the Italian code, and leaves their definitions there. */
    private static final Clause DEFINITIONS = NTC2018.clause("4.1.2.2.4");

    private static NumberInput moment(String path, String symbol, double example) {
        return FIELDS.number(path, symbol, KNM, -1e6, 1e6).required(example);
    }

    @Override
    public String id() {
        return "prestressed-cracks";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(MATERIALS.concrete(), MaterialInputs.STEEL),
                SectionInputs.beamShapes(),
                TENDONS.inputs(),
                List.of(LASTING, FREQUENT, CHARACTERISTIC, ServiceInputs.EXPOSURE, EXTENT, DUCT, RATIO),
                List.of(
                        ServiceInputs.DURATION,
                        ServiceInputs.COVER,
                        ServiceInputs.SPACING,
                        CrackInputs.TENSILE_STRENGTH));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        Steel steel = MATERIALS.steel(sheet, inputs);
        PrestressedSection member = TENDONS.write(sheet, inputs, concrete, steel, inputs.get(RATIO));
        Quantity strength = ServiceInputs.tensileStrength(inputs, concrete);
        List<PrestressedState> states = List.of(
                PrestressedState.write(sheet.prefixed("characteristic"), member, inputs.get(CHARACTERISTIC)),
                PrestressedState.write(sheet.prefixed("frequent"), member, inputs.get(FREQUENT)),
                PrestressedState.write(sheet.prefixed("quasiPermanent"), member, inputs.get(LASTING)));
        Quantity threshold = sheet.about("prestressedCracks")
                .step("sigmaCtP", "σ_ct,p", MPA, AnnexValue.PRESTRESSED_TENSION.clause())
                .is(AnnexValue.PRESTRESSED_TENSION.expr().times(strength));
        List<Boolean> crackedFaces = states.stream()
                .filter(state -> state.tension().base() > threshold.base())
                .map(PrestressedState::hogging)
                .distinct()
                .toList();

        FaceCracks cracks = ServiceInputs.cracks(inputs, concrete, steel);
        for (boolean lasting : List.of(false, true)) {
            PrestressedState state = states.get(lasting ? 2 : 1);
            boolean cracked = crackedFaces.contains(state.hogging());
            AnnexExposure.Environment environment = ServiceInputs.environment(inputs);
            Optional<AnnexValue> limit = member.bonded().isPresent()
                    ? environment.tendonCrackLimit(lasting)
                    : Optional.of(environment.barCrackLimit(lasting));
            if (limit.isPresent()) {
                CrackWidth.check(
                        state.writer(),
                        width(state, cracks, cracked),
                        limit.get().parameter());
            } else if (lasting) {
                checkDecompression(inputs, state, cracked);
            } else {
                Quantity allowed = state.writer()
                        .about("prestressedCracks")
                        .step("sigmaFormation", "σ_t,lim", MPA, DEFINITIONS)
                        .is(strength.over(1.2));
                state.checkFormation(allowed, TABLE);
            }
        }
        for (int face = 0; face < crackedFaces.size(); face++) {
            SheetWriter part = face == 0 ? sheet : sheet.prefixed("otherFace");
            CrackControlSteel least = CrackControlSteel.under(
                    part, member.section().facing(crackedFaces.get(face)), strength, member.force());
            least.check(
                    part, steel.fyk(), least.provided(part, member.bonded()), TendonRelief.write(part, member, least));
        }
        sheet.about("prestressedCracks").figure("profiles", () -> profiles(states));
        sheet.about("prestressedCracks").figure("againstMoment", () -> againstMoment(inputs));
    }

    /** A crack that some combination has opened does so again as soon as its face is stretched. */
    private static Quantity width(PrestressedState state, FaceCracks cracks, boolean cracked) {
        if (state.tension().base() <= 0) {
            return FaceCracks.none(state.writer(), "wkClosed", state.tension());
        }
        return cracked
                ? cracks.width(
                        state.writer(),
                        state.cracked(),
                        state.member().n(),
                        state.member().bonded())
                : FaceCracks.none(state.writer(), "wkUncracked", state.tension());
    }

    private static void checkDecompression(Inputs inputs, PrestressedState state, boolean cracked) {
        Optional<Quantity> duct = inputs.find(DUCT);
        if (duct.isEmpty()) {
            state.checkDecompression(TABLE);
            return;
        }
        Clause clause = EN1992.clause("7.3.1(5)");
        SheetWriter sheet = state.writer().about("prestressedCracks");
        PrestressedSection member = state.member();
        Expr margin = duct.get().over(2).plus(of(25, MM));
        Quantity fibre = sheet.step("yCompressed", "y_dec", MM, clause)
                .is(
                        state.hogging()
                                ? max(member.depth().minus(margin), of(0, MM))
                                : min(
                                        member.depth().plus(margin),
                                        member.section().height()));
        Optional<CrackedSection> open =
                cracked && state.tension().base() > 0 ? Optional.of(state.cracked()) : Optional.empty();
        if (open.flatMap(CrackedSection::x).isEmpty()) {
            state.checkDecompression(fibre, clause);
            return;
        }
        Quantity needed = sheet.step("xNeeded", "x_min", MM, clause)
                .is(open.get().facing().fromFace(fibre));
        sheet.check("decompression", needed, open.get().x().orElseThrow(), clause);
    }

    private static Plot profiles(List<PrestressedState> states) {
        List<Plot.Series> series = new ArrayList<>();
        List<String> names = List.of("characteristic", "frequent", "quasiPermanent");
        for (int i = 0; i < states.size(); i++) {
            series.add(states.get(i)
                    .profile(Message.of("use." + names.get(i)), i == 0 ? Plot.Style.DASHED : Plot.Style.LINE));
        }
        return new Plot(new Plot.Axis("σ_c", MPA), new Plot.Axis("y", MM, true), series);
    }

    private static Plot againstMoment(Inputs inputs) {
        double end = 1.2 * inputs.get(CHARACTERISTIC).value();
        Plot.Series curve = Plot.Series.sampled(
                Message.of("plot.crackOnceFormed"),
                Plot.Style.LINE,
                Math.min(0.4 * end, end),
                Math.max(0.4 * end, end),
                30,
                moment -> {
                    SheetWriter scratch = SheetWriter.scratch();
                    Concrete concrete = MATERIALS.concrete(scratch, inputs);
                    Steel steel = MATERIALS.steel(scratch, inputs);
                    PrestressedSection member = TENDONS.write(scratch, inputs, concrete, steel, inputs.get(RATIO));
                    PrestressedState state =
                            PrestressedState.write(scratch, member, Quantity.constant("M", moment, KNM));
                    return width(state, ServiceInputs.cracks(inputs, concrete, steel), true)
                            .value();
                });
        return new Plot(new Plot.Axis("M", KNM), new Plot.Axis("w_k", MM), List.of(curve));
    }
}
