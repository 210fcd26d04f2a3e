package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.sheet.Unit.KN_PER_M;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.DecreeInputs;
import org.nocciolo.core.codes.dm1996.CrackGroup;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.prestress.Girder;
import org.nocciolo.core.rules.prestress.OrdinaryBars;
import org.nocciolo.core.rules.prestress.PrestressMaterials;
import org.nocciolo.core.rules.prestress.PrestressedBeam;
import org.nocciolo.core.rules.prestress.PrestressedMember;
import org.nocciolo.core.rules.prestress.YoungConcrete;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A simply supported, uniformly loaded prestressed beam from the jack to failure. */
final class PrestressedBeamCalculation extends PrestressCalculation {
    private static final NumberInput SPAN =
            NumberInput.of("span", "L", M, 2, 60).required(20);
    private static final NumberInput CARRIED =
            NumberInput.of("g2", "g_2", KN_PER_M, 0, 500).required(12);
    private static final NumberInput VARIABLE =
            NumberInput.of("q", "q", KN_PER_M, 0, 500).required(14);
    private static final ChoiceInput AGGRESSIVE = FIELDS.flag("aggressive");
    private static final ChoiceInput ENVIRONMENT =
            FIELDS.choice("environment", CrackGroup.A.option(), CrackGroup.B.option(), CrackGroup.C.option());
    private static final ChoiceInput NO_TENSION = FIELDS.flag("noTension");
    private static final NumberInput EARLY_RELAXATION = FIELDS.number("losses.early", "η_0", PERCENT, 0, 100)
            .required(25)
            .when(TendonInputs.TENSIONING, TendonInputs.PRE);

    /** In a shorter beam plane sections and the small slopes of the parabola no longer hold. */
    private static final double LEAST_SLENDERNESS = 5;

    private final PrestressMaterialInputs materials;

    PrestressedBeamCalculation(PrestressCode rules) {
        super("prestressed-beam", rules);
        materials = new PrestressMaterialInputs(rules);
    }

    @Override
    List<Input> declared() {
        return CommonInputs.joined(
                List.of(materials.concrete(), PrestressMaterialInputs.AT_TRANSFER, DecreeInputs.STEEL),
                List.of(TendonInputs.TENSIONING, SPAN, CARRIED, VARIABLE),
                rules().limitStates()
                        ? List.of(PrestressMaterialInputs.LASTING_SHARE, ENVIRONMENT, NO_TENSION)
                        : List.of(AGGRESSIVE, NO_TENSION),
                GirderInputs.SECTION,
                TendonInputs.all(rules()),
                List.of(LossInputs.AGE, LossInputs.SHRINKAGE, LossInputs.CREEP, LossInputs.RELAXATION),
                List.of(EARLY_RELAXATION, LossInputs.RETENSIONING.when(TendonInputs.TENSIONING, TendonInputs.POST)),
                GirderInputs.BARS);
    }

    @Override
    void calculate(SheetWriter sheet, Inputs inputs) {
        Girder girder = GirderInputs.girder(inputs);
        Quantity span = inputs.get(SPAN);
        InputBounds.requireAtLeast(
                span, PrestressFields.bound("5 h", girder.height().times(LEAST_SLENDERNESS), span));
        PrestressMaterials mature = materials.materials(sheet, inputs, girder.isThin());
        Quantity cubeAtTransfer = inputs.get(PrestressMaterialInputs.AT_TRANSFER);
        PrestressFields.requireAtMost(cubeAtTransfer, mature.cube());
        YoungConcrete young = YoungConcrete.write(sheet, rules(), mature, cubeAtTransfer);
        OrdinaryBars bars = GirderInputs.bars(sheet, inputs, girder, rules(), mature);
        PrestressedMember member = new PrestressedMember(
                rules(),
                mature,
                young,
                span,
                girder,
                TendonInputs.tendon(sheet, inputs, girder, rules()),
                bars,
                inputs.choice(TendonInputs.SPREAD.path()).isPresent() && inputs.is(TendonInputs.SPREAD));
        new PrestressedBeam(sheet, member, service(inputs))
                .write(LossInputs.conditions(inputs), inputs.find(EARLY_RELAXATION));
    }

    private PrestressedBeam.Service service(Inputs inputs) {
        boolean limitStates = rules().limitStates();
        return new PrestressedBeam.Service(
                inputs.get(CARRIED),
                inputs.get(VARIABLE),
                inputs.find(PrestressMaterialInputs.LASTING_SHARE),
                limitStates ? inputs.get(ENVIRONMENT).equals(CrackGroup.C.option()) : inputs.is(AGGRESSIVE),
                inputs.is(NO_TENSION),
                limitStates && inputs.get(ENVIRONMENT).equals(CrackGroup.B.option()),
                inputs.find(TendonInputs.FATIGUE_RANGE));
    }
}
