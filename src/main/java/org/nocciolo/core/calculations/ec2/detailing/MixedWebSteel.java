package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.sin;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.shear.ShearFactors;
import org.nocciolo.core.rules.shear.SteelSlope;
import org.nocciolo.core.rules.shear.Truss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The truss of a web whose shear steel is stirrups, bent-up bars or both. */
record MixedWebSteel(Optional<Rows> stirrups, Optional<Rows> bent) {
    static final Clause TRUSS = EN1992.clause("6.2.3(4)");

    /** Rows of equal legs or bars along the member. */
    record Rows(Quantity count, Quantity area, Quantity spacing, SteelSlope slope) {}

    /** What the stirrups alone, the struts and the whole truss can carry. */
    record Resistances(Quantity stirrups, Quantity struts, Quantity whole) {}

    List<Rows> all() {
        return Stream.concat(stirrups.stream(), bent.stream()).toList();
    }

    Expr ratio(Quantity width) {
        return sum(all().stream()
                .map(rows ->
                        rows.area().over(rows.slope().upright(rows.spacing().times(width))))
                .toList());
    }

    Resistances write(SheetWriter sheet, Bond bond, Quantity width, Quantity depth, Quantity cotTheta) {
        Quantity arm = Truss.leverArm(sheet.step("z", "z", MM, TRUSS), depth);
        StepDraft step = sheet.step("VRds", "V_Rd,s", KN, TRUSS);
        Quantity byStirrups =
                stirrups.map(rows -> carried(step, rows, arm, cotTheta, bond)).orElseGet(() -> step.given(0));
        Expr bySteel = bent.map(rows ->
                        byStirrups.plus(carried(sheet.step("VRdb", "V_Rd,b", KN, TRUSS), rows, arm, cotTheta, bond)))
                .orElse(byStirrups);
        // The steeper steel gives the weaker struts, which is taken for the whole truss.
        SteelSlope steepest = all().stream()
                .map(Rows::slope)
                .max(Comparator.comparingDouble(slope -> slope.angle().value()))
                .orElseThrow();
        Concrete concrete = bond.concrete();
        Quantity nu = ShearFactors.strutFactor(sheet, concrete, Ec2Italy.CODE.shear(concrete.grade()));
        Quantity struts = sheet.step("VRdmax", "V_Rd,max", KN, TRUSS)
                .slipWithout("noStrutFactor", nu)
                .is(ShearFactors.strutResistance(width.times(arm), nu, concrete, steepest.reach(cotTheta), cotTheta));
        return new Resistances(
                byStirrups, struts, sheet.step("VRd", "V_Rd", KN, TRUSS).is(min(bySteel, struts)));
    }

    private static Quantity carried(StepDraft step, Rows rows, Quantity arm, Quantity cotTheta, Bond bond) {
        Expr force =
                rows.area().over(rows.spacing()).times(arm).times(bond.steel().fyd());
        return step.slipWithout("noSine", sin(rows.slope().angle()))
                .is(rows.slope().shearFrom(force, cotTheta));
    }
}
