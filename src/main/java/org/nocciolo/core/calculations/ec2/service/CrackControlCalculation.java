package org.nocciolo.core.calculations.ec2.service;

import static org.nocciolo.core.calculations.ec2.service.ServiceInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.CrackInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.SectionInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.codes.Parameter;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.rules.section.Facing;
import org.nocciolo.core.rules.service.BondedTendons;
import org.nocciolo.core.rules.service.CrackControlSteel;
import org.nocciolo.core.rules.service.CrackTables;
import org.nocciolo.core.rules.service.CrackWidth;
import org.nocciolo.core.rules.service.CrackedSection;
import org.nocciolo.core.rules.service.FaceCracks;
import org.nocciolo.core.rules.service.PrestressedSection;
import org.nocciolo.core.rules.service.SkinSteel;
import org.nocciolo.core.rules.service.TendonRelief;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The least steel, and the size and spacing of bars that spare a calculation of the crack width. */
final class CrackControlCalculation implements Ec2Calculation {
    private static final String LOADS = "cracked-by-loads";
    private static final String TENSION = "restrained-in-tension";
    private static final String HOGGING = "restrained-hogging";
    private static final ChoiceInput CAUSE = FIELDS.choice("crackCause", LOADS, TENSION, "restrained-sagging", HOGGING);
    private static final ChoiceInput KIND = FIELDS.choice(
                    "tendon.kind",
                    TendonLayerInputs.NONE_AT_ALL,
                    TendonLayerInputs.PRE_TENSIONED,
                    TendonLayerInputs.GROUTED,
                    TendonLayerInputs.UNBONDED)
            .when(CAUSE, LOADS);
    private static final TendonLayerInputs TENDONS = new TendonLayerInputs(KIND);
    private static final NumberInput MOMENT =
            CommonInputs.SERVICE_MOMENT.required(30).when(CAUSE, LOADS);
    private static final NumberInput AXIAL = ServiceInputs.AXIAL.byDefault(0).when(KIND, TendonLayerInputs.NONE_AT_ALL);
    private static final NumberInput RATIO = CommonInputs.MODULAR_RATIO.when(CAUSE, LOADS);
    private static final NumberInput SPACING = ServiceInputs.SPACING.when(CAUSE, LOADS);
    private static final ChoiceInput SLAB = FIELDS.flag("buildingSlab").when(CAUSE, LOADS);
    private static final NumberInput SKIN_BAR =
            FIELDS.number("skinDiameter", "Ø_skin", MM, 5, 32).when(CAUSE, LOADS);
    private static final NumberInput SKIN_SPACING =
            FIELDS.number("skinSpacing", "s_skin", MM, 40, 1000).when(CAUSE, LOADS);

    private static final String TOPIC = "crackTables";
    private static final double THIN_SLAB = 200;

    @Override
    public String id() {
        return "crack-control";
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(ServiceInputs.MATERIALS.concrete(), MaterialInputs.STEEL),
                SectionInputs.beamShapes(),
                List.of(CAUSE),
                TENDONS.inputs(),
                List.of(MOMENT, AXIAL, RATIO, ServiceInputs.EXPOSURE, ServiceInputs.COMBINATION),
                List.of(CrackInputs.TENSILE_STRENGTH, SPACING, SLAB, SKIN_BAR, SKIN_SPACING));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = ServiceInputs.MATERIALS.concrete(sheet, inputs);
        Steel steel = ServiceInputs.MATERIALS.steel(sheet, inputs);
        if (inputs.get(CAUSE).equals(LOADS)) {
            underLoads(sheet, inputs, concrete, steel);
        } else {
            underRestraint(sheet, inputs, concrete, steel);
        }
    }

    private static void underRestraint(SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel) {
        CrossSection section = SectionInputs.write(sheet, inputs, concrete, steel, CrackTables.CLAUSE);
        Facing facing = section.facing(inputs.get(CAUSE).equals(HOGGING));
        Quantity strength = ServiceInputs.tensileStrength(inputs, concrete);
        CrackControlSteel least = inputs.get(CAUSE).equals(TENSION)
                ? CrackControlSteel.inTension(sheet, facing, strength)
                : CrackControlSteel.inBending(sheet, facing, strength);
        List<Facing> faces = faces(facing, least.allInTension());
        Quantity provided = least.provided(sheet, Optional.empty());
        least.check(sheet, steel.fyk(), provided, Optional.empty());
        Quantity stress = least.stressIn(sheet, provided);
        CrackTables tables = tables(sheet, ServiceInputs.barLimit(inputs), least, faces);
        Quantity diameter = thickest(least, faces, Optional.empty());
        tables.checkUnderRestraint(stress, diameter, least.force(), steel.fyk());
        tables.offerChart(stress, diameter);
    }

    private static void underLoads(SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel) {
        boolean hasSkin = inputs.hasAll(SKIN_BAR, SKIN_SPACING);
        Quantity n = inputs.get(RATIO);
        Optional<PrestressedSection> member = TENDONS.areGiven(inputs)
                ? Optional.of(TENDONS.write(sheet, inputs, concrete, steel, n))
                : Optional.empty();
        Optional<BondedTendons> bonded = member.flatMap(PrestressedSection::bonded);
        Parameter limit = bonded.isPresent() ? tendonLimit(inputs) : ServiceInputs.barLimit(inputs);
        CrossSection section = member.map(PrestressedSection::section)
                .orElseGet(() -> SectionInputs.write(sheet, inputs, concrete, steel, ServiceInputs.ANALYSIS));
        CrackedSection.Loading loading = member.map(prestressed -> prestressed.under(sheet, inputs.get(MOMENT)))
                .orElseGet(() -> new CrackedSection.Loading(inputs.get(AXIAL), inputs.get(MOMENT), n, steel.modulus()));
        CrackedSection cracked = CrackedSection.write(sheet, section, loading, ServiceInputs.ANALYSIS);
        SectionInputs.requireTensionBars(cracked.facing());

        CrackControlSteel least = CrackControlSteel.under(
                sheet, cracked.facing(), ServiceInputs.tensileStrength(inputs, concrete), loading);
        least.check(
                sheet,
                steel.fyk(),
                least.provided(sheet, bonded),
                member.flatMap(prestressed -> TendonRelief.write(sheet, prestressed, least)));
        Quantity stress = cracked.steelStress();
        if (stress.base() <= 0) {
            sheet.about(TOPIC).warn("steelCompressed", CrackTables.CLAUSE);
            return;
        }
        if (inputs.is(SLAB)
                && section.height().base() <= THIN_SLAB
                && loading.axial().base() >= 0) {
            sheet.about(TOPIC).warn("thinSlab", EN1992.clause("7.3.3(1)"));
            return;
        }
        boolean allInTension = FaceCracks.allInTension(cracked);
        List<Facing> faces = faces(cracked.facing(), allInTension);
        Quantity spacing = inputs.find(SPACING)
                .orElseGet(() -> sheet.about("cracking")
                        .step("barSpacing", "s", MM, CrackTables.CLAUSE)
                        .is(max(faces.stream().map(CrackWidth::outerSpacing).toArray(Expr[]::new))));
        CrackTables tables = tables(sheet, limit, least, faces);
        Quantity diameter = thickest(least, faces, bonded);
        tables.checkUnderLoad(stress, diameter, spacing);
        tables.offerChart(stress, diameter);
        if (!allInTension && !inputs.is(SLAB) && SkinSteel.isNeeded(section)) {
            SkinSteel.check(
                    sheet,
                    cracked,
                    least,
                    steel.fyk(),
                    limit,
                    hasSkin
                            ? Optional.of(new SkinSteel.SideBars(inputs.get(SKIN_BAR), inputs.get(SKIN_SPACING)))
                            : Optional.empty());
        }
    }

    private static Parameter tendonLimit(Inputs inputs) {
        return ServiceInputs.environment(inputs)
                .tendonCrackLimit(ServiceInputs.isQuasiPermanent(inputs))
                .orElseThrow(() -> InvalidInputs.at(ServiceInputs.EXPOSURE.path(), "crackNoWidthAllowed"))
                .parameter();
    }

    /** The faces that crack, each of which must have steel. */
    private static List<Facing> faces(Facing facing, boolean both) {
        List<Facing> faces = both ? List.of(facing, facing.section().facing(!facing.flipped())) : List.of(facing);
        faces.forEach(SectionInputs::requireTensionBars);
        return faces;
    }

    /** Where two faces crack, the worse of each quantity stands for both. */
    private static CrackTables tables(SheetWriter sheet, Parameter limit, CrackControlSteel least, List<Facing> faces) {
        Quantity height = least.facing().section().height();
        Expr toAxis = max(faces.stream()
                .map(face -> height.minus(face.depth(face.farthestFirst().get(0))))
                .toArray(Expr[]::new));
        Optional<Quantity> kc = faces.size() > 1 ? Optional.empty() : Optional.of(least.kc());
        return new CrackTables(sheet, limit, new CrackTables.Zone(least.strength(), least.depth(), toAxis, kc));
    }

    /** Of the layers that take over the tension; among bars and tendons, the bars. */
    private static Quantity thickest(CrackControlSteel least, List<Facing> faces, Optional<BondedTendons> tendons) {
        List<CrossSection.Layer> layers = Stream.concat(
                        least.layers().stream(),
                        faces.stream().map(face -> face.farthestFirst().get(0)))
                .toList();
        List<CrossSection.Layer> bars = BondedTendons.barsAmong(layers, tendons);
        return (bars.isEmpty() ? layers : bars)
                .stream()
                        .map(layer -> layer.bars().diameter())
                        .max(Comparator.comparingDouble(Quantity::base))
                        .orElseThrow();
    }
}
