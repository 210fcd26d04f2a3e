package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;

import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The section of a member that dries, and its notional size 2 Ac/u. */
public final class NotionalSizeInputs {
    private static final InputFields FIELDS = new InputFields("lwacSize");
    private static final String RECTANGLE = "rectangle-in-air";
    private static final String TWO_FACES = "slab-drying-both-faces";
    private static final String ONE_FACE = "slab-drying-one-face";
    private static final String ANY = "area-and-perimeter";

    private static final ChoiceInput MEMBER = FIELDS.choice("member", RECTANGLE, TWO_FACES, ONE_FACE, ANY);
    private static final NumberInput WIDTH =
            FIELDS.number("b", "b", MM, 50, 10_000).required(500).when(MEMBER, RECTANGLE);
    private static final NumberInput HEIGHT =
            FIELDS.number("h", "h", MM, 30, 10_000).required(600).when(MEMBER, RECTANGLE, TWO_FACES, ONE_FACE);
    private static final NumberInput AREA =
            FIELDS.number("area", "A_c", MM2, 1000, 1e8).required(300_000).when(MEMBER, ANY);
    private static final NumberInput PERIMETER =
            FIELDS.number("perimeter", "u", MM, 50, 1e5).required(2200).when(MEMBER, ANY);

    private NotionalSizeInputs() {}

    /** The concrete, then the section, then the rest. */
    public static List<Input> between(Input concrete, Input... rest) {
        return Stream.concat(Stream.<Input>of(concrete, MEMBER, WIDTH, HEIGHT, AREA, PERIMETER), Stream.of(rest))
                .toList();
    }

    public static Quantity write(SheetWriter writer, Inputs inputs, String symbol, Clause clause) {
        SheetWriter sheet = writer.about("lwacSize");
        String member = inputs.get(MEMBER);
        Quantity area;
        Quantity perimeter;
        if (member.equals(ANY)) {
            area = inputs.get(AREA);
            perimeter = inputs.get(PERIMETER);
        } else {
            Quantity width = inputs.find(WIDTH).orElse(Quantity.constant("b", 1000, MM));
            Quantity height = inputs.get(HEIGHT);
            area = sheet.step("Ac", "A_c", MM2, clause).is(width.times(height));
            perimeter = sheet.step("u", "u", MM, clause)
                    .is(
                            switch (member) {
                                case ONE_FACE -> width;
                                case TWO_FACES -> of(2).times(width);
                                default -> of(2).times(width.plus(height));
                            });
        }
        return sheet.step("notionalSize", symbol, MM, clause)
                .slip("longTermHalfSize", area.over(perimeter))
                .is(of(2).times(area).over(perimeter));
    }
}
