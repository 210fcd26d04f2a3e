package org.nocciolo.core.rules.materials;

import static org.nocciolo.core.sheet.Formulas.abs;
import static org.nocciolo.core.sheet.Formulas.one;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nocciolo.core.mechanics.ConcreteLaw;
import org.nocciolo.core.mechanics.Section;
import org.nocciolo.core.mechanics.SteelLaw;
import org.nocciolo.core.mechanics.UltimateSection;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;

/**
 * The ultimate stress-strain laws of a section, as quantities of its sheet. Any code can supply them.
 *
 * @param strength the plateau of the concrete's law
 * @param exponent 2 for the parabola, 1 for the bilinear law
 * @param hardening the slope of the steel beyond yield; nothing if it is perfectly plastic
 */
public record DesignLaws(
        Quantity strength,
        Quantity peakStrain,
        Quantity ultimateStrain,
        Quantity exponent,
        Quantity fyd,
        Quantity steelModulus,
        Quantity yieldStrain,
        Quantity steelLimit,
        Optional<Quantity> hardening) {
    /** With perfectly plastic steel. */
    public DesignLaws(
            Quantity strength,
            Quantity peakStrain,
            Quantity ultimateStrain,
            Quantity exponent,
            Quantity fyd,
            Quantity steelModulus,
            Quantity yieldStrain,
            Quantity steelLimit) {
        this(
                strength,
                peakStrain,
                ultimateStrain,
                exponent,
                fyd,
                steelModulus,
                yieldStrain,
                steelLimit,
                Optional.empty());
    }

    public static DesignLaws parabolaRectangle(Concrete concrete, Steel steel) {
        return with(concrete.fcd(), concrete.epsC2(), concrete.epsCu(), concrete.exponent(), steel);
    }

    public static DesignLaws bilinear(Concrete concrete, Steel steel) {
        return with(concrete.fcd(), concrete.epsC3(), concrete.epsCu(), Quantity.constant("n", 1, NONE), steel);
    }

    private static DesignLaws with(
            Quantity strength, Quantity peak, Quantity ultimate, Quantity exponent, Steel steel) {
        return new DesignLaws(
                strength, peak, ultimate, exponent, steel.fyd(), steel.modulus(), steel.epsYd(), steel.epsUd());
    }

    public ConcreteLaw concrete() {
        return new ConcreteLaw(strength.base(), peakStrain.base(), ultimateStrain.base(), exponent.base());
    }

    public SteelLaw steel() {
        return new SteelLaw(
                fyd.base(),
                steelModulus.base(),
                steelLimit.base(),
                hardening.map(Quantity::base).orElse(0.0));
    }

    public DesignLaws hardeningBy(Quantity slope) {
        return new DesignLaws(
                strength,
                peakStrain,
                ultimateStrain,
                exponent,
                fyd,
                steelModulus,
                yieldStrain,
                steelLimit,
                Optional.of(slope));
    }

    /** The size of the stress that the plastic branch allows a bar at a strain of either sign. */
    public Expr plasticStress(Expr strain) {
        Expr size = strain.base() < 0 ? abs(strain) : strain;
        return hardening
                .filter(slope -> size.base() > yieldStrain.base())
                .map(slope -> fyd.plus(slope.times(size.minus(yieldStrain))))
                .orElse(fyd);
    }

    /** The strain of the face when the axis is beyond the section, and the plane turns about the fibre at εc2. */
    public Expr faceStrainWhollyCompressed(Expr x, Expr height) {
        Expr pivot = one().minus(peakStrain.over(ultimateStrain)).times(height);
        return peakStrain.times(x).over(x.minus(pivot));
    }

    public UltimateSection on(Section section) {
        return new UltimateSection(section, concrete(), steel());
    }

    public List<Quantity> quantities() {
        return Stream.concat(
                        Stream.of(strength, peakStrain, ultimateStrain, exponent, fyd, steelModulus, steelLimit),
                        hardening.stream())
                .toList();
    }
}
