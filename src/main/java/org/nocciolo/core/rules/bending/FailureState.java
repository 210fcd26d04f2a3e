package org.nocciolo.core.rules.bending;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nocciolo.core.mechanics.StrainPlane;
import org.nocciolo.core.mechanics.UltimateSection;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sketches.StateSketch;

/**
 * A failure plane shown as a teacher would: the strain, stress and force of each layer and of the concrete. All of it
 * follows from the neutral axis by formulas, so the sum of the forces is a real test of whatever found that axis.
 *
 * @param axial the sum of the forces, for the caller to name
 * @param moment their moment about the centroid, positive when it compresses the face that distances start from
 * @param tension the force in the stretched bars
 */
public record FailureState(Expr axial, Expr moment, Quantity tension) {
    /** The strains of the compressed face and of the farthest bars, compression and tension positive respectively. */
    private record Strains(Quantity face, Quantity bars) {}

    public static FailureState write(SheetWriter writer, FailurePlane plane, DesignLaws laws, Clause clause) {
        return write(writer, plane, laws, Optional.empty(), clause);
    }

    static FailureState write(
            SheetWriter writer, FailurePlane plane, DesignLaws laws, Optional<StressBlock> block, Clause clause) {
        SheetWriter sheet = writer.about("failure");
        return forces(sheet, plane, strains(sheet, plane, laws, clause), laws, block, clause);
    }

    /** The same for a plane short of failure, given by its neutral axis and the strain of its compressed face. */
    public static FailureState shortOfFailure(
            SheetWriter writer, Facing facing, Quantity x, Quantity face, DesignLaws laws, Clause clause) {
        SheetWriter sheet = writer.about("failure");
        Quantity d = facing.effectiveDepth(writer.about("bending"), clause);
        Quantity bars = sheet.step("epsS", "ε_s", PER_MILLE, clause)
                .is(face.times(d.minus(x)).over(x));
        // Any field that turns about the concrete takes the other strains from the face.
        FailurePlane plane = new FailurePlane(facing, d, x, (int) UltimateSection.BALANCED);
        return forces(sheet, plane, new Strains(face, bars), laws, Optional.empty(), clause);
    }

    private static FailureState forces(
            SheetWriter sheet,
            FailurePlane plane,
            Strains strains,
            DesignLaws laws,
            Optional<StressBlock> block,
            Clause clause) {
        Facing facing = plane.facing();
        List<Quantity> forces = new ArrayList<>();
        List<Expr> moments = new ArrayList<>();
        if (plane.x().base() > 0) {
            CompressedZone zone = block.map(uniform -> uniform.write(sheet, plane))
                    .orElseGet(() -> CompressedZone.write(sheet, facing, plane.x(), strains.face(), laws, clause));
            forces.add(zone.force());
            moments.add(zone.force().times(facing.centroid().minus(zone.depth())));
        }
        List<Double> stresses = new ArrayList<>();
        for (CrossSection.Layer layer : facing.section().layers()) {
            int i = layer.number();
            Quantity strain = sheet.step("eps" + i, "ε_" + i, PER_MILLE, clause)
                    .worded("eps", i)
                    .is(strainAt(facing.depth(layer), plane, strains));
            Expr elastic = laws.steelModulus().times(strain);
            Expr plastic = laws.plasticStress(strain);
            Quantity stress = sheet.step("sigma" + i, "σ_" + i, MPA, clause)
                    .worded("sigma", i)
                    .slip("yieldAssumed", strain.base() < 0 ? laws.fyd().negated() : laws.fyd())
                    .slip("yieldIgnored", elastic)
                    .is(strain.base() < 0 ? max(elastic, plastic.negated()) : min(elastic, plastic));
            Quantity force = sheet.step("F" + i, "F_" + i, KN, clause)
                    .worded("F", i)
                    .is(layer.area().times(stress));
            stresses.add(stress.base());
            forces.add(force);
            moments.add(force.times(facing.centroid().minus(facing.depth(layer))));
        }
        Quantity compression = total(
                sheet.step("C", "C", KN, clause),
                forces.stream().filter(force -> force.base() > 0).toList(),
                expr -> expr);
        Quantity tension = total(
                sheet.step("T", "T", KN, clause),
                forces.stream().filter(force -> force.base() < 0).toList(),
                Expr::negated);
        sheet.figure("state", () -> {
            StrainPlane drawn = new StrainPlane(
                    strains.face().base(),
                    (strains.face().base() + strains.bars().base()) / plane.d().base());
            return new StateSketch(
                    facing.section().sketch(),
                    facing.flipped(),
                    drawn,
                    block.map(uniform -> uniform.stresses(plane))
                            .orElse(depth -> laws.concrete().stress(drawn.at(depth))),
                    stresses);
        });
        return new FailureState(compression.minus(tension), sum(moments), tension);
    }

    private static Strains strains(SheetWriter sheet, FailurePlane plane, DesignLaws laws, Clause clause) {
        Quantity x = plane.x();
        StepDraft face = sheet.step("epsC", "ε_c", PER_MILLE, clause);
        StepDraft bars = sheet.step("epsS", "ε_s", PER_MILLE, clause);
        if (plane.turnsAboutSteel()) {
            Quantity steel = bars.worded("epsSLimit").is(laws.steelLimit());
            return new Strains(
                    face.slip("crushingAssumed", laws.ultimateStrain())
                            .slip("triangleDepth", steel.times(x).over(plane.d()))
                            .is(steel.times(x).over(plane.d().minus(x))),
                    steel);
        }
        Quantity concrete;
        if (plane.isWhollyCompressed()) {

            concrete = face.worded("epsCPivot")
                    .slip("crushingAssumed", laws.ultimateStrain())
                    .is(laws.faceStrainWhollyCompressed(
                            x, plane.facing().section().height()));
        } else {
            concrete = face.worded("epsCLimit").is(laws.ultimateStrain());
        }
        return new Strains(
                concrete,
                bars.slip("triangleDepth", concrete.times(plane.d()).over(x))
                        .is(concrete.times(plane.d().minus(x)).over(x)));
    }

    /** By similar triangles from the fibre that the plane turns about, which is never on the neutral axis. */
    private static Expr strainAt(Expr depth, FailurePlane plane, Strains strains) {
        Expr fromAxis = plane.x().minus(depth);
        return plane.turnsAboutSteel()
                ? strains.bars().times(fromAxis).over(plane.d().minus(plane.x()))
                : strains.face().times(fromAxis).over(plane.x());
    }

    private static Quantity total(StepDraft step, List<Quantity> forces, UnaryOperator<Expr> sign) {
        return forces.isEmpty() ? step.given(0) : step.is(sign.apply(sum(forces)));
    }
}
