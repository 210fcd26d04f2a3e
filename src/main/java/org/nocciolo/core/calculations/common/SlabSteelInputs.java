package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;

import java.util.List;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.decrees.DecreeDetailing;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Source;

/** The steel of a one-way slab, and its checks under 5.3.1 and 5.3.5 of either decree. */
public final class SlabSteelInputs {
    private static final InputFields FIELDS = new InputFields("dm92");
    private static final NumberInput THICKNESS =
            FIELDS.number("thickness", "s", MM, 20, 3000).required(160);
    private static final NumberInput NEEDED =
            FIELDS.number("AsRequired", "a_s,nec", MM2_PER_M, 0, 50_000).required(520);
    private static final NumberInput MAIN =
            FIELDS.number("AsMain", "a_s", MM2_PER_M, 0, 50_000).required(565);
    private static final NumberInput ACROSS =
            FIELDS.number("AsDistribution", "a_r", MM2_PER_M, 0, 50_000).required(113);

    public static final List<Input> ALL = List.of(THICKNESS, NEEDED, MAIN, ACROSS);

    private SlabSteelInputs() {}

    public static void check(SheetWriter writer, Inputs inputs, boolean ribbed, Source decree) {
        Quantity least = new DecreeDetailing(writer, decree).leastBars(ribbed, inputs.get(THICKNESS), MM2_PER_M);
        SheetWriter sheet = writer.about("decrees.slab");
        Quantity main = sheet.step("AsMainMin", "a_s,min", MM2_PER_M, decree.clause("5.3.1"))
                .is(max(inputs.get(NEEDED), least));
        Quantity across = sheet.step("AsDistributionMin", "a_r,min", MM2_PER_M, decree.clause("5.3.5"))
                .slip("dm92.providedForNeeded", main, inputs.get(MAIN))
                .is(of(0.2).times(main));
        sheet.check("mainBars", main, inputs.get(MAIN), decree.clause("5.3.1"));
        sheet.check("distributionBars", across, inputs.get(ACROSS), decree.clause("5.3.5"));
    }
}
