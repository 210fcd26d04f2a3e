package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import java.util.Set;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.ec2.service.TendonLayerInputs;
import org.nocciolo.core.calculations.service.CrackWidthCalculation;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.codes.ntc.NtcEnvironment;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ntc.NtcCracks;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.rules.service.FaceCracks;
import org.nocciolo.core.rules.service.PrestressedSection;
import org.nocciolo.core.rules.service.PrestressedState;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.SheetWriter;

/** The limit states of Table 4.1.IV for prestressing steel: decompression, and the formation and opening of cracks. */
final class NtcPrestressedCracks extends NtcCalculation {
    private static final Clause TABLE = NtcEnvironment.CRACK_LIMITS;
    private static final TendonLayerInputs TENDONS = TendonLayerInputs.anyKind();
    private static final NumberInput LASTING =
            FIELDS.number("MQuasiPermanent", "M_qp", KNM, -1e6, 1e6).required(160);
    private static final NumberInput FREQUENT =
            FIELDS.number("MFrequent", "M_fr", KNM, -1e6, 1e6).required(190);
    private static final NumberInput RATIO = CommonInputs.MODULAR_RATIO.byDefault(6);
    private static final Set<String> OF_BEAMS = Set.of("duration", "cover", "barSpacing", "exposure");

    /** Table 4.1.II admits prestress from C28/35 up. */
    private static final List<ConcreteClass> CLASSES = Ntc2018.CODE.concreteClasses().stream()
            .filter(grade -> grade.cylinder() >= 28)
            .toList();

    private final MaterialInputs materials;

    NtcPrestressedCracks(Ntc2018 code) {
        super("prestressed-cracks");
        materials = new MaterialInputs(code, CLASSES, ConcreteClass.named("C40/50"));
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(materials.concrete(), MaterialInputs.STEEL),
                SectionInputs.beamShapes(),
                TENDONS.inputs(),
                List.of(LASTING, FREQUENT, RATIO),
                new CrackWidthCalculation(Ntc2018.CODE)
                        .inputs().stream()
                                .filter(input -> OF_BEAMS.contains(input.path()))
                                .toList());
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        FaceCracks model = new FaceCracks(
                materials.concrete(sheet, inputs),
                materials.steel(sheet, inputs),
                CrackWidthCalculation.choices(inputs));
        PrestressedSection member = TENDONS.write(
                sheet, inputs, model.concrete(), model.steel(), inputs.get(RATIO), NTC2018.clause("4.1.2.2.4.5"));
        NtcEnvironment environment =
                NtcEnvironment.ofExposure(inputs.choice("exposure").orElseThrow());

        PrestressedState frequent = PrestressedState.write(sheet.prefixed("frequent"), member, inputs.get(FREQUENT));
        environment
                .tendonCrackLimit(false)
                .ifPresentOrElse(limit -> checkOpening(frequent, model, limit), () -> checkFormation(frequent, model));
        PrestressedState lasting =
                PrestressedState.write(sheet.prefixed("quasiPermanent"), member, inputs.get(LASTING));
        environment
                .tendonCrackLimit(true)
                .ifPresentOrElse(limit -> checkOpening(lasting, model, limit), () -> lasting.checkDecompression(TABLE));

        sheet.about("prestressedCracks")
                .figure(
                        "profiles",
                        () -> new Plot(
                                new Plot.Axis("σ_c", MPA),
                                new Plot.Axis("y", MM, true),
                                List.of(
                                        lasting.profile(Message.of("use.quasiPermanent"), Plot.Style.LINE),
                                        frequent.profile(Message.of("use.frequent"), Plot.Style.DASHED))));
    }

    private static void checkFormation(PrestressedState state, FaceCracks model) {
        state.checkFormation(NtcCracks.formationStress(state.writer(), model.concrete()), TABLE);
    }

    /** A rarer load may have cracked the section, so any stretched face counts as cracked. */
    private static void checkOpening(PrestressedState state, FaceCracks model, Parameter limit) {
        Facing facing = state.member().section().facing(state.hogging());
        if (state.tension().base() <= 0) {
            NtcCracks.checkClosed(state.writer(), state.tension(), limit);
        } else if (facing.depth(facing.farthestFirst().get(0)).base()
                > facing.centroid().base()) {
            NtcCracks.check(
                    state.writer(), model, state.cracked(), state.member().bonded(), limit);
        } else {
            state.writer().about("ntcCracks").warn("bareFace", TABLE);
            checkFormation(state, model);
        }
    }
}
