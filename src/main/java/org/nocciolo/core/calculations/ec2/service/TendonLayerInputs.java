package org.nocciolo.core.calculations.ec2.service;

import static org.nocciolo.core.calculations.ec2.service.ServiceInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.Shape;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.service.PrestressedSection;
import org.nocciolo.core.rules.service.TendonBond;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.Unit;

/** One layer of equal tendons in a section, of a kind that may also be {@link #NONE_AT_ALL}. */
public final class TendonLayerInputs {
    static final String NONE_AT_ALL = "no-tendons";
    static final String PRE_TENSIONED = "pre-tensioned-tendon";
    static final String GROUTED = "grouted-tendon";
    static final String UNBONDED = "unbonded-tendon";

    private static final String STRANDS = "bond-of-strands";
    private static final Map<String, TendonBond> SURFACES = Map.of(
            STRANDS,
            TendonBond.STRANDS,
            "bond-of-indented-wires",
            TendonBond.INDENTED_WIRES,
            "bond-of-ribbed-bars",
            TendonBond.RIBBED_BARS,
            "bond-of-plain-steel",
            TendonBond.PLAIN);

    /** No prestressing steel keeps more than this after its losses, in MPa. */
    private static final double HIGHEST_STRESS = 1700;

    private final ChoiceInput kind;
    private final ChoiceInput surface;
    private final NumberInput count;
    private final NumberInput area;
    private final NumberInput diameter;
    private final NumberInput depth;
    private final NumberInput force;

    /** Tendons of any of the three kinds. */
    public static TendonLayerInputs anyKind() {
        return new TendonLayerInputs(FIELDS.choice("tendon.kind", PRE_TENSIONED, GROUTED, UNBONDED));
    }

    TendonLayerInputs(ChoiceInput kind) {
        this.kind = kind;
        surface = ChoiceInput.byDefault(
                        "tendon.surface", SURFACES.keySet().stream().sorted().toList(), STRANDS)
                .labelled("ec2Service.input.tendon.surface")
                .when(kind, PRE_TENSIONED, GROUTED);
        count = number("count", "n_p", NONE, 1, 100)
                .entered(NumberInput.Entry.WHOLE)
                .required(4);
        area = number("area", "A_p", MM2, 10, 50_000).required(556);
        diameter = number("diameter", "Ø_p", MM, 3, 200);
        depth = number("depth", "d_p", MM, 10, 10_000).required(420);
        force = number("force", "P_k", KN, 1, 80_000).required(560);
    }

    private NumberInput number(String name, String symbol, Unit unit, double least, double most) {
        return FIELDS.number("tendon." + name, symbol, unit, least, most).when(kind, PRE_TENSIONED, GROUTED, UNBONDED);
    }

    public List<Input> inputs() {
        return List.of(kind, surface, count, area, diameter, depth, force);
    }

    boolean areGiven(Inputs inputs) {
        return inputs.find(force).isPresent();
    }

    /** Writes the section with its bars, which only bonded tendons can do without, and then the tendons. */
    PrestressedSection write(SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel, Quantity n) {
        return write(sheet, inputs, concrete, steel, n, ServiceInputs.ANALYSIS);
    }

    /** The same under another code's clause for the elastic analysis. */
    public PrestressedSection write(
            SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel, Quantity n, Clause analysis) {
        boolean bonded = !inputs.get(kind).equals(UNBONDED);
        CrossSection section = bonded
                ? SectionInputs.writeWithAnyBars(sheet, inputs, concrete, steel, analysis)
                : SectionInputs.write(sheet, inputs, concrete, steel, analysis);
        SheetWriter part = sheet.about("bondedTendons");
        Quantity size = inputs.find(diameter)
                .orElseGet(() -> part.step("phiP", "Ø_p", MM, EN1992.clause("6.8.2(2)"))
                        .is(of(1.6).times(sqrt(inputs.get(area).over(inputs.get(count))))));
        requireInside(inputs, section.outline().shape(), size.base());
        double stress = inputs.get(force).over(inputs.get(area)).base();
        if (stress > HIGHEST_STRESS) {
            part.warn("overstressed", AnnexValue.STRESS_TENDONS.clause(), stress);
        }
        PrestressedSection.Tendons tendons = new PrestressedSection.Tendons(
                inputs.get(count),
                inputs.get(area),
                size,
                inputs.get(depth),
                inputs.get(force),
                bonded ? Optional.of(bond(part, inputs, concrete)) : Optional.empty());
        return PrestressedSection.write(sheet, section, tendons, n, steel, analysis);
    }

    private void requireInside(Inputs inputs, Shape shape, double size) {
        double level = inputs.get(depth).base();
        if (level <= size / 2 || level >= shape.height() - size / 2) {
            throw InvalidInputs.at(depth.path(), "tendonLayerOutside", size / 2, shape.height() - size / 2);
        }
        if (inputs.get(count).value() * size > shape.widthAt(level)) {
            throw InvalidInputs.at(count.path(), "tendonLayerTooWide", shape.widthAt(level));
        }
        if (inputs.get(area).base() > shape.whole().area() / 10) {
            throw InvalidInputs.at(area.path(), "tendonLayerTooLarge");
        }
    }

    private Quantity bond(SheetWriter sheet, Inputs inputs, Concrete concrete) {
        TendonBond bond = Objects.requireNonNull(SURFACES.get(inputs.get(surface)));
        boolean preTensioned = inputs.get(kind).equals(PRE_TENSIONED);
        if (preTensioned && !bond.canBePreTensioned()) {
            throw InvalidInputs.at(surface.path(), "tendonLayerPlain");
        }
        return bond.write(sheet, preTensioned, concrete.fck());
    }
}
