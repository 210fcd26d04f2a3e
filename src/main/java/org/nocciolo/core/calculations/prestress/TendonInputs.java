package org.nocciolo.core.calculations.prestress;

import static org.nocciolo.core.calculations.prestress.PrestressFields.FIELDS;
import static org.nocciolo.core.calculations.prestress.PrestressFields.bound;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1996;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.codes.prestress.PrestressCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.Shape;
import org.nocciolo.core.rules.prestress.Girder;
import org.nocciolo.core.rules.prestress.PrestressingSteel;
import org.nocciolo.core.rules.prestress.Tendon;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The inputs that describe the prestressing steel, its profile and its ducts. */
final class TendonInputs {
    static final String POST = "post-tensioned";
    static final String PRE = "pre-tensioned";

    static final ChoiceInput TENSIONING = FIELDS.choice("tensioning", POST, PRE);
    static final ChoiceInput KIND = FIELDS.choice("tendon.kind", "strand", "wire", "braid", "bar");
    static final NumberInput STRENGTH =
            FIELDS.number("tendon.fptk", "f_ptk", MPA, 800, 2300).required(1860);
    static final NumberInput MODULUS =
            FIELDS.number("tendon.Ep", "E_p", MPA, 160_000, 220_000).byDefault(195_000);
    static final NumberInput JACK_STRESS =
            FIELDS.number("tendon.jackStress", "σ_p0", MPA, 300, 2300).required(1400);
    static final NumberInput FATIGUE_RANGE = FIELDS.number("tendon.fatigueRange", "Δσ_L", MPA, 10, 600);
    static final ChoiceInput SPREAD = FIELDS.flag("tendon.spread").when(TENSIONING, PRE);

    static final NumberInput PROOF =
            FIELDS.number("tendon.proof", "f_pk", MPA, 600, 2200).required(1670);
    static final NumberInput AREA =
            FIELDS.number("tendon.area", "A_p", MM2, 10, 50_000).required(2224);
    private static final NumberInput DEPTH =
            FIELDS.number("tendon.depth", "d_p", MM, 20, 6000).required(1070);
    private static final NumberInput END_DEPTH = FIELDS.number("tendon.endDepth", "d_p,e", MM, 20, 6000)
            .required(600)
            .when(TENSIONING, POST);
    private static final NumberInput WIRE =
            FIELDS.number("tendon.diameter", "Ø_p", MM, 2, 20).byDefault(12.7).when(TENSIONING, PRE);
    private static final NumberInput CABLES =
            FIELDS.count("ducts.count", "n_c", 1, 30).required(2).when(TENSIONING, POST);
    private static final NumberInput DUCT =
            FIELDS.number("ducts.diameter", "Ø_c", MM, 20, 200).required(65).when(TENSIONING, POST);
    private static final NumberInput ABREAST =
            FIELDS.count("ducts.abreast", "n_a", 1, 10).byDefault(1).when(TENSIONING, POST);
    private static final NumberInput DRAW_IN =
            FIELDS.number("ducts.drawIn", "a", MM, 0, 25).required(5).when(TENSIONING, POST);

    /** No real beam comes near this share of holes or steel, and beyond it the net section may lose its meaning. */
    private static final double GREATEST_SHARE = 0.1;

    private TendonInputs() {}

    static List<Input> all(PrestressCode code) {
        return CommonInputs.joined(
                List.of(KIND, STRENGTH, PROOF, MODULUS, AREA, JACK_STRESS, DEPTH, END_DEPTH),
                code.limitStates() ? List.of() : List.of(WIRE),
                List.of(SPREAD, FATIGUE_RANGE, CABLES, DUCT, ABREAST),
                List.of(
                        FrictionInputs.SURFACE.when(TENSIONING, POST),
                        FrictionInputs.MEASURED.when(TENSIONING, POST),
                        FrictionInputs.WOBBLE.when(TENSIONING, POST),
                        DRAW_IN));
    }

    static PrestressingSteel steel(Inputs inputs) {
        return new PrestressingSteel(
                PrestressingSteel.Kind.valueOf(inputs.get(KIND).toUpperCase(Locale.ROOT)),
                inputs.get(STRENGTH),
                inputs.get(MODULUS));
    }

    static Tendon tendon(SheetWriter sheet, Inputs inputs, Girder girder, PrestressCode code) {
        PrestressingSteel steel = steel(inputs);
        Quantity depth = inputs.get(DEPTH);
        PrestressFields.requireAtMost(inputs.get(PROOF), steel.strength());
        PrestressFields.requireAtMost(inputs.get(JACK_STRESS), inputs.get(PROOF));
        Optional<Tendon.Ducts> ducts = inputs.find(CABLES)
                .map(cables -> new Tendon.Ducts(
                        cables,
                        inputs.get(DUCT),
                        inputs.get(ABREAST),
                        FrictionInputs.friction(sheet, inputs, code),
                        inputs.get(DRAW_IN)));
        if (ducts.isEmpty() && steel.isBar()) {
            throw InvalidInputs.at(KIND.path(), "prestressBarsOnBed", code.steelLimits());
        }
        if (ducts.isEmpty() && steel.isWire()) {
            sheet.about("tendon").warn("plainWires", DM1996.clause("2.3.1"));
        }
        Tendon tendon = new Tendon(
                steel,
                inputs.get(PROOF),
                inputs.get(AREA),
                inputs.get(JACK_STRESS),
                depth,
                inputs.find(END_DEPTH).orElse(depth),
                ducts,
                inputs.find(WIRE));
        requireInside(tendon, girder);
        return tendon;
    }

    private static void requireInside(Tendon tendon, Girder girder) {
        Shape.Moments concrete = girder.shape().whole();
        Expr room = of(GREATEST_SHARE * concrete.area(), MM2);
        tendon.ducts().ifPresent(ducts -> {
            PrestressFields.requireAtMost(ducts.abreast(), ducts.count());
            if (ducts.widthInWeb().base() >= girder.web().base() || ducts.area().base() >= room.base()) {
                throw InvalidInputs.at(DUCT.path(), "prestressDuctsTooLarge");
            }
        });
        Expr space = tendon.ducts().map(Tendon.Ducts::area).orElse(room);
        if (tendon.area().base() >= space.base()) {
            throw InvalidInputs.at(AREA.path(), "prestressSteelTooLarge", bound("", space, tendon.area()));
        }
        Expr margin = tendon.ducts().map(ducts -> ducts.diameter().over(2)).orElse(of(10, MM));
        requireBetween(
                tendon.centreDepth(),
                of(concrete.centroid(), MM),
                girder.height().minus(margin));
        requireBetween(tendon.endDepth(), margin, tendon.centreDepth());
    }

    private static void requireBetween(Quantity depth, Expr highest, Expr lowest) {
        if (depth.base() < highest.base() || depth.base() > lowest.base()) {
            throw InvalidInputs.at(
                    depth.id(), "prestressTendonOutside", bound("", highest, depth), bound("", lowest, depth));
        }
    }
}
