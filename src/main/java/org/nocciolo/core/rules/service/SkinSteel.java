package org.nocciolo.core.rules.service;

import static org.nocciolo.core.sheet.Formulas.circleArea;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.Optional;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The bars on the sides of a beam at least a metre deep, by EN 1992-1-1 7.3.3(3). */
public final class SkinSteel {
    private static final Clause CLAUSE = EN1992.clause("7.3.3(3)");

    private SkinSteel() {}

    /** The same bars on both sides. */
    public record SideBars(Quantity diameter, Quantity spacing) {}

    public static boolean isNeeded(CrossSection section) {
        return section.height().base() >= 1000;
    }

    /** @param cracked a section that is compressed at one face and whose steel is stretched at the other */
    public static void check(
            SheetWriter writer,
            CrackedSection cracked,
            CrackControlSteel least,
            Quantity fyk,
            Parameter width,
            Optional<SideBars> bars) {
        SheetWriter sheet = writer.about("skinSteel");
        Facing facing = cracked.facing();
        Expr d = facing.depth(facing.farthestFirst().get(0));
        Quantity depth =
                sheet.step("hSkin", "h_skin", MM, CLAUSE).is(d.minus(cracked.x().orElseThrow()));
        Quantity needed = sheet.step("AsSkinMin", "A_skin,min", MM2, CLAUSE)
                .is(least.kc()
                        .times(Quantity.constant("k", 0.5, NONE))
                        .times(least.strength())
                        .times(least.web())
                        .over(fyk));
        StepDraft step = sheet.step("AsSkin", "A_skin", MM2, CLAUSE);
        Quantity provided = bars.map(
                        side -> step.is(of(2).times(circleArea(side.diameter())).times(depth.over(side.spacing()))))
                .orElseGet(() -> step.worded("AsSkinNone").given(0));
        sheet.check("skinSteel", needed, provided, CLAUSE);
        bars.ifPresent(side -> {
            Quantity stress = sheet.step("sigmaSkin", "σ_s,skin", MPA, CLAUSE)
                    .is(cracked.steelStress().over(2));
            Quantity web = facing.section().outline().bands(true).get(0).width();
            CrackTables.Zone zone = new CrackTables.Zone(
                    least.strength(), web, facing.section().height().minus(d), Optional.empty());
            new CrackTables(writer.prefixed("sideBars"), width, zone)
                    .checkUnderLoad(stress, side.diameter(), side.spacing());
        });
    }
}
