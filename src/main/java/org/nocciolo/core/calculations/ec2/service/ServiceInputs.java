package org.nocciolo.core.calculations.ec2.service;

import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CrackInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.codes.ec2.AnnexExposure;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.service.CrackWidth;
import org.nocciolo.core.rules.service.FaceCracks;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;

/** What the calculations of this package ask for alike. */
final class ServiceInputs {
    static final InputFields FIELDS = new InputFields("ec2Service");
    static final MaterialInputs MATERIALS = new MaterialInputs(Ec2Italy.CODE);
    static final Clause ANALYSIS = Ec2Italy.CODE.service().analysis();
    static final ChoiceInput EXPOSURE = new CrackInputs(Ec2Italy.CODE.service()).exposure();
    static final ChoiceInput COMBINATION =
            ChoiceInput.byDefault("combination", List.of("quasi-permanent", "frequent"), "quasi-permanent");
    static final ChoiceInput DURATION =
            ChoiceInput.byDefault("duration", List.of("long-term", "short-term"), "long-term");
    static final NumberInput COVER = NumberInput.of("cover", "c", MM, 5, 200);
    static final NumberInput SPACING = NumberInput.of("barSpacing", "s", MM, 10, 5000);
    static final NumberInput AXIAL = NumberInput.of("N", "N", KN, -1e6, 1e6);

    private ServiceInputs() {}

    static Quantity tensileStrength(Inputs inputs, Concrete concrete) {
        return inputs.find(CrackInputs.TENSILE_STRENGTH)
                .orElseGet(concrete::fctm)
                .called("f_ct,eff");
    }

    static AnnexExposure.Environment environment(Inputs inputs) {
        return AnnexExposure.valueOf(inputs.get(EXPOSURE)).environment();
    }

    static boolean isQuasiPermanent(Inputs inputs) {
        return inputs.get(COMBINATION).equals(COMBINATION.initial());
    }

    static boolean isLasting(Inputs inputs) {
        return inputs.get(DURATION).equals(DURATION.initial());
    }

    static Parameter barLimit(Inputs inputs) {
        return environment(inputs).barCrackLimit(isQuasiPermanent(inputs)).parameter();
    }

    static FaceCracks cracks(Inputs inputs, Concrete concrete, Steel steel) {
        return new FaceCracks(
                concrete,
                steel,
                new CrackWidth.Choices(
                        inputs.find(CrackInputs.TENSILE_STRENGTH),
                        Optional.empty(),
                        inputs.find(COVER),
                        inputs.find(SPACING),
                        isLasting(inputs)));
    }

    /** @throws InvalidInputs unless there are bars on both sides of the centroid */
    static void requireBarsAtBothFaces(CrossSection section) {
        SectionInputs.requireTensionBars(section.facing(false));
        SectionInputs.requireTensionBars(section.facing(true));
    }
}
