package org.nocciolo.core.calculations.dm1996;

import static org.nocciolo.core.calculations.dm1996.DecreeCalculation.FIELDS;
import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM3;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The actions that both shear calculations share: the design shear with its corrections, and the axial force. */
final class ShearActions {
    private static final NumberInput REGION_MOMENT = FIELDS.number("MMax", "M_Sdu", KNM, -1e7, 1e7);
    private static final NumberInput MODULUS = FIELDS.number("W", "W", MM3, 1e3, 1e12);
    private static final NumberInput DECOMPRESSION = FIELDS.number("M0", "M_0", KNM, 0, 1e7);
    private static final NumberInput HAUNCH = FIELDS.number("Vmd", "V_md", KN, -1e6, 1e6);
    private static final NumberInput TENDON = FIELDS.number("Vpd", "V_pd", KN, -1e6, 1e6);
    private static final NumberInput NEAR = FIELDS.number("VNear", "V_v", KN, 0, 1e6);
    private static final NumberInput DISTANCE = FIELDS.number("av", "a_v", MM, 1, 20_000);
    private static final Clause NEAR_SUPPORT = DM1996.clause("4.2.2.4.2");

    static final List<Input> INPUTS = List.of(
            CommonInputs.MOMENT,
            CommonInputs.AXIAL,
            CommonInputs.CONCRETE_AREA,
            MODULUS,
            DECOMPRESSION,
            REGION_MOMENT,
            NEAR,
            DISTANCE,
            HAUNCH,
            TENDON);

    private ShearActions() {}

    /** The magnitude to check, if a shear is given. Corrections are positive when they add to it. */
    static Optional<Quantity> designShear(SheetWriter sheet, Inputs inputs, Quantity d) {
        for (NumberInput correction : List.of(NEAR, HAUNCH, TENDON)) {
            if (inputs.find(correction).isPresent()) {
                inputs.requireAllOrNone(correction, CommonInputs.SHEAR);
            }
        }
        return inputs.find(CommonInputs.SHEAR).map(given -> corrected(sheet, inputs, given, d));
    }

    private static Quantity corrected(SheetWriter sheet, Inputs inputs, Quantity given, Quantity d) {
        Expr shear = given.value() < 0 ? abs(given) : given;
        if (inputs.hasAll(NEAR, DISTANCE)) {
            Quantity near = inputs.get(NEAR);
            if (near.base() > shear.base()) {
                throw InvalidInputs.at(NEAR.path(), "webShearNear");
            }
            Quantity share = sheet.step("nearShare", "β", NONE, NEAR_SUPPORT)
                    .is(min(inputs.get(DISTANCE).over(of(2).times(d)), one()));
            shear = shear.minus(one().minus(share).times(near));
        }
        if (inputs.find(HAUNCH).isPresent()) {
            shear = shear.plus(max(inputs.get(HAUNCH), of(0, KN)));
        }
        if (inputs.find(TENDON).isPresent()) {
            shear = abs(shear.plus(inputs.get(TENDON)));
        }
        return sheet.step("VSd", "V_Sdu", KN, DM1996.clause("4.2.2.4.1")).is(shear);
    }

    /** Writes δ; under tension it is the caller's value. */
    static Quantity axialFactor(SheetWriter sheet, Inputs inputs, double inTension, Clause clause) {
        Quantity axial = inputs.get(CommonInputs.AXIAL);
        StepDraft step = sheet.step("delta", "δ", NONE, clause);
        if (axial.value() < 0) {
            return step.worded(inTension == 0 ? "deltaTension" : "deltaPartTension")
                    .given(inTension, axial);
        }
        if (axial.value() == 0 && inputs.find(DECOMPRESSION).isEmpty()) {
            return step.worded("deltaPlain").given(1);
        }
        Optional<Quantity> moment = inputs.find(REGION_MOMENT).or(() -> inputs.find(CommonInputs.MOMENT));
        Optional<Quantity> decompression = inputs.find(DECOMPRESSION).or(() -> decompression(sheet, inputs, clause));
        if (moment.isEmpty() || decompression.isEmpty()) {
            sheet.warn("compressionIgnored", clause);
            return step.worded("deltaPlain").given(1);
        }
        Quantity m0 = decompression.get();
        return m0.value() == 0
                ? step.worded("deltaPlain").given(1, m0)
                : step.slip("noCap", one().plus(m0.over(abs(moment.get()))))
                        .is(one().plus(m0.over(max(abs(moment.get()), m0))));
    }

    private static Optional<Quantity> decompression(SheetWriter sheet, Inputs inputs, Clause clause) {
        return inputs.find(MODULUS)
                .map(modulus -> sheet.step("M0", "M_0", KNM, clause)
                        .is(CommonInputs.axialStress(inputs).orElseThrow().times(modulus)));
    }
}
