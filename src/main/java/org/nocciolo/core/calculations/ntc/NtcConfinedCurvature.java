package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.mechanics.ConfinedCurve;
import org.nocciolo.core.mechanics.ConfinedSection;
import org.nocciolo.core.mechanics.StrainPlane;
import org.nocciolo.core.rules.laws.DesignCurve;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.ntc.ConfinedCore;
import org.nocciolo.core.rules.ntc.ConfinedDuctility;
import org.nocciolo.core.rules.ntc.ConfinedLaws;
import org.nocciolo.core.rules.section.CrossSection;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.ConfinedSketch;

/** The curvature ductility of a column whose core is confined and whose cover spalls. */
final class NtcConfinedCurvature extends NtcCalculation {
    private static final String SOFTENING = "ntc-softening";
    private static final String CHARACTERISTIC = "ntc-characteristic-strengths";
    private static final ChoiceInput LAW = FIELDS.choice("confinedLaw", "parabola-rectangle", SOFTENING);
    private static final ChoiceInput STRENGTHS = FIELDS.choice("strengths", "ntc-design-strengths", CHARACTERISTIC);
    private static final NumberInput AXIAL =
            NumberInput.of("NEd", "N_Ed", KN, 0, 1e6).required(900);

    NtcConfinedCurvature() {
        super("confined-curvature");
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(
                        NtcConfinement.ORDINARY.concrete(),
                        MaterialInputs.STEEL,
                        LAW,
                        NtcBending.STEEL_LAW,
                        STRENGTHS,
                        MaterialInputs.STEEL_MODULUS),
                ConfinedColumnInputs.ALL,
                List.of(AXIAL, NtcDuctility.DEMAND));
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = NtcConfinement.ORDINARY.concrete(sheet, inputs);
        Steel steel = NtcConfinement.ORDINARY.steel(sheet, inputs);
        ConfinedColumnInputs.Column column = new ConfinedColumnInputs(sheet, inputs, concrete, steel).write();
        ConfinedLaws laws = laws(sheet, inputs, column.core(), steel);
        Quantity axial = inputs.get(AXIAL);
        CrossSection whole = column.section();
        ConfinedSection section = new ConfinedSection(
                whole.mechanics(),
                column.coreShape(),
                laws.cover(),
                laws.core(),
                laws.plain().steel());
        // A wholly compressed section has a lower ultimate strain, and no ductility to speak of.
        ConfinedCurve curve = ConfinedCurve.under(section, axial.base())
                .filter(found -> Stream.of(found.peak(), found.failure())
                        .allMatch(state ->
                                state.plane().neutralAxis() < whole.height().base()))
                .orElseThrow(NtcDuctility::tooCompressed);

        SheetWriter own = sheet.about("ntcConfinedCurve");
        own.figure("laws", laws::plot);
        Quantity depth = whole.facing(false).effectiveDepth(own, Ntc2018.SECTION_CHECKS);
        List<Quantity> uses = Stream.of(List.of(axial, column.inset()), whole.quantities(), laws.uses())
                .flatMap(List::stream)
                .toList();
        Quantity ductility = new ConfinedDuctility(sheet, laws, curve, depth, uses)
                .write(column.inset(), curvature -> section.risingMoment(axial.base(), curvature));
        inputs.find(NtcDuctility.DEMAND)
                .ifPresent(demand ->
                        sheet.about("ntcDuctility").check("ductility", demand, ductility, Ntc2018.SECTION_CHECKS));
        StrainPlane last = curve.failure().plane();
        sheet.about("ntcConfinedFailure")
                .figure(
                        "spalled",
                        () -> new ConfinedSketch(
                                whole.sketch(),
                                section.inset(),
                                column.tiesAcross(),
                                column.tiesDown(),
                                Math.max(0, last.depthOf(laws.cover().ultimateStrain())),
                                last.neutralAxis()));
    }

    private static ConfinedLaws laws(SheetWriter sheet, Inputs inputs, ConfinedCore core, Steel steel) {
        Concrete concrete = core.concrete();
        if (core.pressure().base() > concrete.fck().base()) {
            throw InvalidInputs.at(StirrupInputs.SPACING.path(), "ntcOverConfined", core.pressure());
        }
        boolean characteristic = inputs.get(STRENGTHS).equals(CHARACTERISTIC);
        DesignLaws plain = NtcBending.withSteelLaw(
                sheet,
                inputs,
                characteristic
                        ? characteristicLaws(sheet, concrete, steel)
                        : DesignLaws.parabolaRectangle(concrete, steel));
        if (!inputs.get(LAW).equals(SOFTENING)) {
            DesignCurve law = core.characteristicLaw(sheet);
            return ConfinedLaws.parabolas(plain, characteristic ? law : core.designLaw(sheet, law));
        }
        if (concrete.grade().isHighStrength()) {
            throw InvalidInputs.at(LAW.path(), "ntcSofteningClass");
        }
        return ConfinedLaws.softening(sheet, plain, core, steel);
    }

    private static DesignLaws characteristicLaws(SheetWriter sheet, Concrete concrete, Steel steel) {
        return new DesignLaws(
                concrete.fck(),
                concrete.epsC2(),
                concrete.epsCu(),
                concrete.exponent(),
                steel.fyk(),
                steel.modulus(),
                sheet.about("ntcCore")
                        .step("epsYk", "ε_yk", PER_MILLE, ConfinedLaws.SOFTENING)
                        .is(steel.fyk().over(steel.modulus())),
                steel.epsUd());
    }
}
