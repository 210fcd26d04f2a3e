package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Unit.DEGREE;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;

/** The inputs that describe stirrups and the struts between them. */
public final class StirrupInputs {
    public static final NumberInput LEGS = NumberInput.of("stirrups.legs", "n_w", NONE, 1, 20)
            .entered(NumberInput.Entry.WHOLE)
            .required(2);
    public static final NumberInput DIAMETER =
            NumberInput.of("stirrups.diameter", "Ø_w", MM, 4, 32).required(8);
    public static final NumberInput SPACING =
            NumberInput.of("stirrups.spacing", "s", MM, 20, 2000).required(150);
    public static final NumberInput ANGLE =
            NumberInput.of("stirrups.angle", "α", DEGREE, 45, 90).byDefault(90);
    public static final NumberInput COT_THETA = NumberInput.of(
                    "cotTheta",
                    "cot θ",
                    NONE,
                    AnnexValue.COT_THETA_LEAST.value(),
                    AnnexValue.COT_THETA_GREATEST.value())
            .byDefault(1);

    public static final List<Input> ALL = List.of(LEGS, DIAMETER, SPACING, ANGLE, COT_THETA);

    private StirrupInputs() {}

    /** For a member whose stirrups are one detail among many: left out, they are as in the examples. */
    public static List<Input> withDefaults() {
        return Stream.of(LEGS, DIAMETER, SPACING, ANGLE, COT_THETA)
                .<Input>map(input -> input.byDefault(Objects.requireNonNull(input.initial())))
                .toList();
    }

    public static Truss truss(Inputs inputs, Quantity width, Quantity depth, Optional<Expr> axialStress) {
        BarRoom.requireAbreast(inputs.get(LEGS), inputs.get(DIAMETER), width.base());
        return new Truss(
                width,
                depth,
                inputs.get(LEGS),
                inputs.get(DIAMETER),
                inputs.get(SPACING),
                inputs.get(ANGLE),
                inputs.get(COT_THETA),
                axialStress);
    }
}
