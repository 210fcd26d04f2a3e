package org.nocciolo.core.rules.bending;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sum;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nocciolo.core.mechanics.Roots;
import org.nocciolo.core.mechanics.StrainPlane;
import org.nocciolo.core.mechanics.UltimateSection;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.section.Bars;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sheet.Unit;
import org.nocciolo.core.sketches.StateSketch;

/**
 * The ultimate moment of a section with tendons and no axial load. The prestress is on the side of the resistance, and
 * the strains, stresses and forces of all the steel are positive in tension.
 */
public final class PrestressedBending {
    private static final String TOPIC = "prestressedBending";

    /** The search for the neutral axis ends this many depths away, where the strain is all but uniform. */
    private static final double FARTHEST_AXIS = 1000;

    private final Facing facing;
    private final DesignLaws laws;
    private final List<Row> rows = new ArrayList<>();
    private final Clause clause;

    /**
     * How a layer of steel answers the strain of the concrete round it.
     *
     * @param prestrain what it has when that concrete has none
     * @param limit on its whole strain
     * @param uses what the stress rests on
     */
    public record Bonded(
            Optional<Quantity> prestrain, UnaryOperator<Expr> stress, Optional<Quantity> limit, List<Quantity> uses)
            implements Response {}

    /** A tendon whose stress at failure does not depend on the section. */
    public record Unbonded(Quantity stress) implements Response {}

    /** What sets the stress in a layer. */
    public sealed interface Response {}

    /** A layer of tendons, with its depth from the top face. */
    public record Tendon(Quantity area, Quantity depth, Response response) {}

    /** The resistance, positive in the sense asked for, and the whole strain of each bonded tendon. */
    public record Failure(Quantity moment, List<Quantity> tendonStrains) {}

    /** @param kind S for bars and P for tendons, as in the ids of their steps */
    private record Row(String kind, int number, Quantity area, Expr depth, Response response) {
        StepDraft step(SheetWriter sheet, String name, String symbol, Unit unit, Clause clause) {
            return sheet.step(name + kind + number, symbol + (kind.equals("S") ? "_s" : "_p") + number, unit, clause)
                    .worded(name + kind, number);
        }

        Expr added(Expr face, Expr x) {
            return face.times(depth.minus(x)).over(x);
        }

        Expr strain(Bonded steel, Expr face, Expr x) {
            return steel.prestrain()
                    .map(initial -> initial.plus(added(face, x)))
                    .orElse(added(face, x));
        }

        double force(Expr face, Expr x) {
            Expr stress = response instanceof Bonded steel
                    ? steel.stress().apply(strain(steel, face, x))
                    : ((Unbonded) response).stress();
            return area.base() * stress.base();
        }

        /** The strain of the compressed face that would take this layer to its limit. */
        Optional<Expr> faceAtLimit(Expr x) {
            if (!(response instanceof Bonded steel) || depth.base() <= x.base()) {
                return Optional.empty();
            }
            return steel.limit()
                    .map(limit -> steel.prestrain().map(limit::minus).orElse(limit))
                    .map(spare -> spare.times(x).over(depth.minus(x)));
        }

        Stream<Quantity> uses() {
            return response instanceof Bonded steel
                    ? Stream.concat(steel.prestrain().stream(), steel.uses().stream())
                    : Stream.of(((Unbonded) response).stress());
        }
    }

    /** @param reinforced the concrete with its ordinary bars, if it has any */
    public PrestressedBending(
            CrossSection reinforced, List<Tendon> tendons, boolean hogging, DesignLaws laws, Clause clause) {
        this.facing = withTendons(reinforced, tendons).facing(hogging);
        this.laws = laws;
        this.clause = clause;
        Bonded bars = new Bonded(
                Optional.empty(),
                strain -> level(laws.steelModulus(), laws.fyd(), strain),
                Optional.of(laws.steelLimit()),
                List.of());
        for (CrossSection.Layer layer : reinforced.layers()) {
            rows.add(new Row("S", layer.number(), layer.area(), facing.depth(layer), bars));
        }
        for (int i = 0; i < tendons.size(); i++) {
            Tendon tendon = tendons.get(i);
            rows.add(new Row("P", i + 1, tendon.area(), facing.fromFace(tendon.depth()), tendon.response()));
        }
    }

    /** The stress of elastic and then perfectly plastic steel, at a strain of either sign. */
    public static Expr level(Quantity modulus, Quantity strength, Expr strain) {
        Expr elastic = modulus.times(strain);
        return strain.base() < 0 ? max(elastic, strength.negated()) : min(elastic, strength);
    }

    /** Each layer of tendons is drawn as one round bar of its area. */
    private static CrossSection withTendons(CrossSection section, List<Tendon> tendons) {
        List<CrossSection.Layer> layers = new ArrayList<>(section.layers());
        for (Tendon tendon : tendons) {
            Bars drawn = new Bars(
                    Quantity.constant("n", 1, NONE),
                    Quantity.constant("Ø", Math.sqrt(4 * tendon.area().base() / Math.PI), MM),
                    tendon.depth());
            layers.add(new CrossSection.Layer(layers.size() + 1, drawn, tendon.area(), tendon.depth()));
        }
        return new CrossSection(section.outline(), section.area(), section.centroid(), layers, section.units());
    }

    /** Writes the state at failure; nothing if the whole of the concrete cannot balance the tendons. */
    public Optional<Failure> write(SheetWriter writer) {
        double height = facing.section().height().base();
        UltimateSection concrete = laws.on(facing.mechanics());
        double axis = Roots.between(1e-9 * height, FARTHEST_AXIS * height, depth -> {
            Expr x = of(depth, MM);
            Expr face = faceStrain(x);
            return concrete.compression(plane(face, x)).total()
                    - rows.stream().mapToDouble(row -> row.force(face, x)).sum();
        });
        if (Double.isNaN(axis)) {
            return Optional.empty();
        }
        SheetWriter sheet = writer.about(TOPIC);
        List<Quantity> uses = Stream.of(
                        facing.section().quantities().stream(),
                        laws.quantities().stream(),
                        rows.stream().flatMap(Row::uses))
                .flatMap(Function.identity())
                .toList();
        return Optional.of(prove(sheet, sheet.step("x", "x", MM, clause).solved(axis, "F_c(x) = T(x)", uses)));
    }

    private Failure prove(SheetWriter sheet, Quantity x) {
        Quantity face = sheet.step("epsC", "ε_c", PER_MILLE, clause)
                .slip("crushingAssumed", laws.ultimateStrain())
                .is(faceStrain(x));
        List<Quantity> forces = new ArrayList<>();
        List<Expr> moments = new ArrayList<>();
        List<Double> drawn = new ArrayList<>();
        List<Quantity> tendonStrains = new ArrayList<>();
        for (Row row : rows) {
            Quantity stress;
            if (row.response() instanceof Bonded steel) {
                StepDraft step = row.step(sheet, "eps", "ε", PER_MILLE, clause);
                steel.prestrain().ifPresent(initial -> step.slip("prestrainForgotten", row.added(face, x)));
                Quantity strain = step.is(row.strain(steel, face, x));
                steel.prestrain().ifPresent(initial -> tendonStrains.add(strain));
                stress = row.step(sheet, "sigma", "σ", MPA, clause)
                        .is(steel.stress().apply(strain));
            } else {
                stress = ((Unbonded) row.response()).stress();
            }
            Quantity force = row.step(sheet, "F", "F", KN, clause).is(row.area().times(stress));
            forces.add(force);
            moments.add(force.times(row.depth()));
            drawn.add(-stress.base());
        }
        Quantity tension = sheet.step("T", "T", KN, clause).is(sum(forces));
        CompressedZone zone = CompressedZone.write(sheet.about("failure"), facing, x, face, laws, clause);
        SheetWriter result = sheet.about("prestressedResistance");
        result.step("balance", "η", NONE, clause).is(zone.force().over(tension));
        Quantity moment = result.step("MRd", "M_Rd", KNM, clause)
                .slip("leverArmDepth", sum(moments))
                .is(sum(moments).minus(zone.force().times(zone.depth())));
        result.figure("state", () -> {
            StrainPlane plane = plane(face, x);
            return new StateSketch(
                    facing.section().sketch(),
                    facing.flipped(),
                    plane,
                    depth -> laws.concrete().stress(plane.at(depth)),
                    drawn);
        });
        return new Failure(moment, tendonStrains);
    }

    private static StrainPlane plane(Expr face, Expr x) {
        return new StrainPlane(face.base(), face.base() / x.base());
    }

    /** The first limit to be reached, of the concrete or of any steel. */
    private Expr faceStrain(Expr x) {
        Quantity height = facing.section().height();
        if (x.base() > height.base()) {
            return laws.faceStrainWhollyCompressed(x, height);
        }
        return rows.stream()
                .flatMap(row -> row.faceAtLimit(x).stream())
                .min(Comparator.comparingDouble(Expr::base))
                .map(steel -> min(laws.ultimateStrain(), steel))
                .orElse(laws.ultimateStrain());
    }
}
