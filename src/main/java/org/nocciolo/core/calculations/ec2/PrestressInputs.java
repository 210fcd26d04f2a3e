package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM4;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.TendonRelaxation;
import org.nocciolo.core.rules.ec2.TendonStressLimits;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The inputs that describe prestressing steel and the section that it compresses. */
public final class PrestressInputs {
    private static final String LOW = "low-relaxation-steel";
    private static final String ORDINARY = "ordinary-relaxation-steel";

    public static final NumberInput CONCRETE_AREA =
            Ec2Inputs.number("Ac", "A_c", MM2, 10_000, 2e7).required(240_000);
    public static final NumberInput INERTIA =
            Ec2Inputs.number("Ic", "I_c", MM4, 1e7, 1e14).required(1.28e10);
    public static final NumberInput OFFSET =
            Ec2Inputs.number("zcp", "z_cp", MM, 0, 3000).required(250);
    public static final NumberInput AREA =
            Ec2Inputs.number("Ap", "A_p", MM2, 10, 100_000).required(973);
    public static final NumberInput STRENGTH =
            Ec2Inputs.number("fpk", "f_pk", MPA, 900, 2200).required(1860);
    public static final NumberInput PROOF =
            Ec2Inputs.number("fp01k", "f_p0.1k", MPA, 700, 2000).required(1670);
    public static final NumberInput MODULUS =
            Ec2Inputs.number("Ep", "E_p", MPA, 180_000, 210_000).byDefault(195_000);
    public static final ChoiceInput RELAXATION =
            Ec2Inputs.choice("relaxationClass", LOW, ORDINARY, "rolled-prestressing-bars");
    public static final NumberInput TESTED_RELAXATION =
            Ec2Inputs.number("rho1000", "ρ_1000", PERCENT, 0.5, 12).required(2.5);
    public static final NumberInput JACK =
            Ec2Inputs.number("sigmaJack", "σ_p,j", MPA, 300, 2000).required(1380);
    public static final NumberInput DRAW_IN =
            Ec2Inputs.number("drawIn", "δ", MM, 0, 20).required(6);
    public static final NumberInput FULL_FORCE =
            Ec2Inputs.number("fullForce", "P_max", KN, 1, 100_000).required(1340);
    public static final NumberInput MEAN_FORCE =
            Ec2Inputs.number("meanForce", "P_m", KN, 1, 100_000).required(1070);

    private PrestressInputs() {}

    /** Writes the loss by relaxation from a stress, after so long. */
    public static Quantity relaxation(SheetWriter sheet, Inputs inputs, Quantity stress, Expr time) {
        TendonRelaxation kind = switch (inputs.get(RELAXATION)) {
            case LOW -> TendonRelaxation.LOW;
            case ORDINARY -> TendonRelaxation.ORDINARY;
            default -> TendonRelaxation.BARS;
        };
        return kind.loss(sheet, stress, inputs.get(STRENGTH), inputs.get(TESTED_RELAXATION), time);
    }

    /** @throws InvalidInputs if this stress would break the steel */
    public static Quantity belowStrength(Inputs inputs, NumberInput stress) {
        if (inputs.get(stress).value() >= inputs.get(STRENGTH).value()) {
            throw InvalidInputs.at(stress.path(), "ec2TendonBroken", inputs.get(STRENGTH));
        }
        return inputs.get(stress);
    }

    /** Checks that the concrete is of a class that the annex allows to be prestressed. */
    static void checkClass(SheetWriter sheet, Concrete concrete) {
        AnnexValue least = AnnexValue.LEAST_CLASS_PRESTRESSED;
        sheet.check("prestressedClass", least.write(sheet, "fckPrestressed", "f_ck,p"), concrete.fck(), least.clause());
    }

    public static TendonStressLimits limits(SheetWriter writer, Inputs inputs) {
        Quantity strength = inputs.get(STRENGTH);
        if (inputs.get(PROOF).value() >= strength.value()) {
            throw InvalidInputs.at(PROOF.path(), "ec2ProofAboveStrength", strength);
        }
        return new TendonStressLimits(writer.about("ec2Tendon"), strength, inputs.get(PROOF));
    }

    /**
     * What the losses leave of the stress at the jack.
     *
     * @throws InvalidInputs at the stress at the jack, if nothing is left
     */
    public static Expr leftOf(Inputs inputs, Expr left, Clause clause) {
        if (left.base() <= 0) {
            throw InvalidInputs.at(
                    JACK.path(),
                    "ec2NothingLeft",
                    Quantity.constant("", inputs.get(JACK).minus(left).base(), MPA),
                    clause);
        }
        return left;
    }
}
