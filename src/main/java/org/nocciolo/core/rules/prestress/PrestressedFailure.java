package org.nocciolo.core.rules.prestress;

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
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nocciolo.core.codes.prestress.PrestressClause;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.mechanics.Roots;
import org.nocciolo.core.rules.dm1996.LeadingActions;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The moment at which a section fails, with bonded steel and the rectangular stress block. */
final class PrestressedFailure {
    static final Quantity STEEL_FACTOR = Quantity.constant("γ_s", 1.15, NONE);

    private static final Expr CRUSHING = of(3.5, PER_MILLE);
    private static final Expr STEEL_LIMIT = of(10, PER_MILLE);
    private static final double BLOCK = 0.8;

    private final SheetWriter sheet;
    private final Parts parts;
    private final Clause clause;
    private final Quantity blockStress;
    private final List<Layer> layers = new ArrayList<>();

    /** @param prestrain what the steel has when the concrete round it is unstrained */
    private record Layer(
            String kind,
            String number,
            Quantity area,
            Expr depth,
            Quantity modulus,
            Quantity strength,
            Optional<Quantity> prestrain) {
        Expr strain(Expr faceStrain, Expr axis) {
            Expr added = faceStrain.times(depth.minus(axis)).over(axis);
            return prestrain.map(initial -> initial.plus(added)).orElse(added);
        }

        Expr stress(Expr strain) {
            Expr elastic = modulus.times(strain);
            return elastic.base() < 0 ? max(elastic, strength.negated()) : min(elastic, strength);
        }
    }

    /** The bonded prestressing steel, with its proof stress and its depth from the top face. */
    record Cable(Quantity area, Quantity depth, Quantity modulus, Quantity proof) {}

    /** A layer of ordinary bars. */
    record Row(Quantity area, Expr depth) {}

    /** A section at failure. */
    record Parts(PrestressCode code, PrestressMaterials materials, Girder girder, Cable cable, List<Row> rows) {}

    /**
     * Checks against the service moments: factored under limit states, and with a margin of 1.5 in 1992.
     *
     * @param decompression the strain of the tendon when the concrete at its level has none
     * @return the moment that the resistance is set against
     */
    static Quantity check(
            SheetWriter writer, Parts parts, Expr decompression, Quantity permanent, Expr variable, Quantity service) {
        SheetWriter sheet = writer.about("prestressFailure");
        Clause clause = parts.code().clause(PrestressClause.FAILURE);
        if (parts.code().limitStates()) {
            Quantity moment = sheet.step("MSd", "M_Sd", KNM, LeadingActions.CLAUSE)
                    .slip("noLoadFactors", service)
                    .is(UltimateFactors.combined(permanent, variable));
            Quantity resistance = new PrestressedFailure(
                            sheet, parts, UltimateFactors.HELPING_PRESTRESS.times(decompression))
                    .resistance("MRd", "M_Rd");
            sheet.check("failure", moment, resistance, clause);
            return moment;
        }
        Quantity resistance = new PrestressedFailure(sheet, parts, decompression).resistance("Mr", "M_r");
        Quantity safety = sheet.step("etaR", "η_r", NONE, clause).is(resistance.over(service));
        sheet.check("failure", sheet.step("etaRMin", "η_r,min", NONE, clause).given(1.5), safety, clause);
        return service;
    }

    private PrestressedFailure(SheetWriter writer, Parts parts, Expr decompression) {
        this.sheet = writer.about("prestressFailure");
        this.parts = parts;
        this.clause = parts.code().clause(PrestressClause.FAILURE);
        PrestressMaterials materials = parts.materials();
        Cable cable = parts.cable();
        blockStress = materials.blockStress();
        Quantity strength = sheet.step("fpd", "f_pd", MPA, parts.code().clause(PrestressClause.FAILURE_STEEL))
                .slipWithout("noGammaS", STEEL_FACTOR)
                .is(cable.proof().over(STEEL_FACTOR));
        Quantity prestrain = sheet.step("epsP0", "ε_p0", PER_MILLE, clause).is(decompression);
        layers.add(new Layer("p", "", cable.area(), cable.depth(), cable.modulus(), strength, Optional.of(prestrain)));
        for (Row row : parts.rows()) {
            String number = parts.rows().size() == 1 ? "" : String.valueOf(layers.size());
            layers.add(new Layer(
                    "s",
                    number,
                    row.area(),
                    row.depth(),
                    materials.barModulus(),
                    materials.barDesignStrength(),
                    Optional.empty()));
        }
    }

    /** Zero, with a warning, if the web and the top flange together cannot balance the steel. */
    private Quantity resistance(String id, String symbol) {
        Girder girder = parts.girder();
        double deepest = Math.min(girder.height().base(), girder.webBottom() / BLOCK);
        double axis = Roots.between(1e-9 * deepest, deepest, this::unbalanced);
        StepDraft moment = sheet.step(id, symbol, KNM, clause).worded("resistance");
        if (Double.isNaN(axis)) {
            sheet.warn("noBalance", clause);
            return moment.given(0);
        }
        List<Quantity> uses = layers.stream()
                .flatMap(layer -> Stream.concat(Stream.of(layer.area(), layer.strength()), layer.prestrain().stream()))
                .collect(Collectors.toCollection(() -> new ArrayList<>(List.of(blockStress))));
        Quantity x = sheet.step("x", "x", MM, clause).solved(axis, "F_c = ΣF", uses);
        Quantity face = sheet.step("epsC", "ε_c", PER_MILLE, clause)
                .slip("crushingAssumed", CRUSHING)
                .is(faceStrain(x));
        Quantity block = sheet.step("y", "y", MM, parts.code().clause(PrestressClause.STRESS_BLOCK))
                .is(of(BLOCK).times(x));
        Quantity force = sheet.step("Fc", "F_c", KN, clause).is(blockStress.times(blockArea(block)));
        Quantity centre = sheet.step("aC", "a_c", MM, clause).is(blockCentre(block));
        List<Expr> moments = new ArrayList<>();
        for (Layer layer : layers) {
            String name = layer.kind() + layer.number();
            String strainKey = "eps" + layer.kind().toUpperCase(Locale.ROOT);
            Quantity strain = sheet.step(strainKey + layer.number(), "ε_" + name, PER_MILLE, clause)
                    .worded(strainKey)
                    .is(layer.strain(face, x));
            Quantity pull = sheet.step("F" + name, "F_" + name, KN, clause)
                    .worded("F" + layer.kind())
                    .is(layer.area().times(layer.stress(strain)));
            moments.add(pull.times(layer.depth().minus(centre)));
        }
        return moment.slip("leverArmDepth", force.times(parts.cable().depth())).is(sum(moments));
    }

    private double unbalanced(double axis) {
        Expr x = of(axis, MM);
        Expr face = faceStrain(x);
        return blockStress.times(blockArea(of(BLOCK).times(x))).base()
                - layers.stream()
                        .mapToDouble(layer -> layer.area()
                                .times(layer.stress(layer.strain(face, x)))
                                .base())
                        .sum();
    }

    /** Either the concrete crushes or the deepest steel gains its limit strain. */
    private Expr faceStrain(Expr axis) {
        Expr deepest = layers.stream()
                .map(Layer::depth)
                .max(Comparator.comparingDouble(Expr::base))
                .orElseThrow();
        return axis.base() < deepest.base()
                ? min(CRUSHING, STEEL_LIMIT.times(axis).over(deepest.minus(axis)))
                : CRUSHING;
    }

    /** The top flange, if the block reaches below it. */
    private Optional<Girder.Flange> passedFlange(Expr block) {
        return parts.girder().top().filter(flange -> flange.depth().base() < block.base());
    }

    private Expr overhangArea(Girder.Flange flange) {
        return flange.width().minus(parts.girder().web()).times(flange.depth());
    }

    private Expr blockArea(Expr block) {
        return passedFlange(block)
                .map(flange -> parts.girder().web().times(block).plus(overhangArea(flange)))
                .orElse(parts.girder().topWidth().times(block));
    }

    private Expr blockCentre(Expr block) {
        return passedFlange(block)
                .map(flange -> parts.girder()
                        .web()
                        .times(block.squared())
                        .plus(overhangArea(flange).times(flange.depth()))
                        .over(of(2).times(blockArea(block))))
                .orElse(block.over(2));
    }
}
