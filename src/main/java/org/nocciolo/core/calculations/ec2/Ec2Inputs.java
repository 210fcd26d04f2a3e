package org.nocciolo.core.calculations.ec2;

import static org.nocciolo.core.sheet.Unit.DAY;

import java.util.List;
import java.util.function.Predicate;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.CementClass;
import org.nocciolo.core.sheet.Unit;

/** What the calculations of this package ask for alike. */
public final class Ec2Inputs {
    private static final InputFields FIELDS = new InputFields("ec2");
    public static final ChoiceInput CEMENT =
            ChoiceInput.byDefault("cementClass", List.of("S", "N", "R"), "N").labelled("ec2.input.cementClass");

    private Ec2Inputs() {}

    static MaterialInputs classes(Predicate<ConcreteClass> offered, String example) {
        return new MaterialInputs(
                Ec2Italy.CODE,
                Ec2Italy.CODE.concreteClasses().stream().filter(offered).toList(),
                ConcreteClass.named(example));
    }

    public static MaterialInputs ordinary(String example) {
        return classes(grade -> !grade.isLightweight(), example);
    }

    public static MaterialInputs prestressed() {
        return classes(
                grade -> !grade.isLightweight() && grade.cylinder() >= AnnexValue.LEAST_CLASS_PRESTRESSED.value(),
                "C40/50");
    }

    public static NumberInput number(String path, String symbol, Unit unit, double least, double most) {
        return FIELDS.number(path, symbol, unit, least, most);
    }

    public static ChoiceInput choice(String path, String... options) {
        return FIELDS.choice(path, options);
    }

    public static ChoiceInput flag(String path) {
        return FIELDS.flag(path);
    }

    /** From 4 days, since 3.1.2(5) gives no strength up to 3, to a century. */
    public static NumberInput age(String path, String symbol) {
        return number(path, symbol, DAY, 4, 36_500).entered(NumberInput.Entry.WHOLE);
    }

    public static CementClass cement(Inputs inputs) {
        return CementClass.valueOf(inputs.get(CEMENT));
    }
}
