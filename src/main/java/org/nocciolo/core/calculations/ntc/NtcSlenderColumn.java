package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Source.NTC2018;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nocciolo.core.calculations.members.SlenderColumnCalculation;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.rules.bending.UltimateBending;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.ntc.NtcColumn;
import org.nocciolo.core.rules.slender.ColumnPlots;
import org.nocciolo.core.rules.slender.ColumnSteelLimits;
import org.nocciolo.core.rules.slender.IsolatedColumn;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A rectangular column under NTC 2018: its slenderness, its second-order moment and its section. */
final class NtcSlenderColumn extends NtcCalculation {
    private static final Set<String> EUROCODE_ONLY = Set.of("lastingShare", "method", "curvatureFactor");

    private final SlenderColumnCalculation shared;

    NtcSlenderColumn(Ntc2018 code) {
        super("slender-column");
        shared = new SlenderColumnCalculation(code);
    }

    @Override
    public List<Input> inputs() {
        return shared.inputs().stream()
                .filter(input -> !EUROCODE_ONLY.contains(input.path()))
                .toList();
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        IsolatedColumn column = shared.column(writer, inputs);
        ColumnSteelLimits.check(writer, column);
        Optional<Quantity> moment = new NtcColumn(column).designMoment(writer);
        SheetWriter sheet = writer.about("ntcColumn");
        if (column.isThinnerInTheOtherPlane()) {
            sheet.warn("otherPlane", NTC2018.clause("4.1.2.3.9.2"));
        }
        UltimateBending bending = new UltimateBending(
                sheet,
                column.section(),
                DesignLaws.parabolaRectangle(column.concrete(), column.steel()),
                Ntc2018.CODE.bending());
        if (moment.isPresent()) {
            bending.write(column.loading().axial(), moment);
        }
        sheet.figure("domain", () -> ColumnPlots.inDomain(bending.domain(), column.loading(), moment));
    }
}
