package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.laws.DesignCurve;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.DesignLaws;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.ntc.NtcLaws;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The design diagrams of concrete and steel, each read at one strain. */
final class NtcDesignLaws extends NtcCalculation {
    private static final NumberInput CONCRETE_STRAIN =
            FIELDS.number("strain", "ε_c", PER_MILLE, 0, 3.5).byDefault(1);
    private static final NumberInput STEEL_STRAIN =
            FIELDS.number("steelStrain", "ε_s", PER_MILLE, 0, 67.5).byDefault(10);

    private final MaterialInputs materials;

    NtcDesignLaws(Ntc2018 code) {
        super("design-laws");
        this.materials = new MaterialInputs(code);
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                materials.concrete(),
                MaterialInputs.STEEL,
                MaterialInputs.STEEL_MODULUS,
                CONCRETE_STRAIN,
                STEEL_STRAIN);
    }

    @Override
    public void write(SheetWriter sheet, Inputs inputs) {
        Concrete concrete = materials.concrete(sheet, inputs);
        concrete(sheet, concrete, inputs.get(CONCRETE_STRAIN));
        Steel steel = materials.steel(sheet, inputs);
        DesignLaws laws = DesignLaws.parabolaRectangle(concrete, steel);
        Quantity slope = NtcLaws.hardening(sheet, steel, MaterialInputs.steelGrade(inputs));
        steel(sheet.about("ntcLaws"), laws, laws.hardeningBy(slope), inputs.get(STEEL_STRAIN));
    }

    private static void concrete(SheetWriter writer, Concrete concrete, Quantity strain) {
        DesignCurve parabola = DesignCurve.parabolaRectangle(concrete);
        DesignCurve bilinear = DesignCurve.bilinear(concrete);
        parabola.writeStress(
                writer.about("designLaws"),
                "sigmaParabola",
                strain,
                concrete.rules().parabola());
        bilinear.writeStress(
                writer.about("designLaws"),
                "sigmaBilinear",
                strain,
                concrete.rules().bilinear());
        List<Plot.Series> series = new ArrayList<>(List.of(
                DesignCurve.series(Message.of("plot.lawParabola"), Plot.Style.LINE, parabola),
                DesignCurve.series(Message.of("plot.lawBilinear"), Plot.Style.DASHED, bilinear)));
        SheetWriter sheet = writer.about("ntcLaws");
        if (!concrete.grade().isLightweight()) {
            double start = sheet.step("epsC4", "ε_c4", PER_MILLE, Ntc2018.LAWS)
                    .is(of(0.2).times(concrete.epsCu()))
                    .value();
            double fcd = concrete.fcd().value();
            series.add(new Plot.Series(
                    Message.of("plot.ntcBlock"),
                    Plot.Style.DASHED,
                    List.of(
                            new Plot.Point(start, 0),
                            new Plot.Point(start, fcd),
                            new Plot.Point(concrete.epsCu().value(), fcd))));
        }
        sheet.figure("concreteLaws", () -> DesignCurve.plot(series.toArray(Plot.Series[]::new)));
    }

    private static void steel(SheetWriter sheet, DesignLaws plastic, DesignLaws hardening, Quantity strain) {
        if (strain.base() > plastic.steelLimit().base() * (1 + 1e-9)) {
            throw InvalidInputs.at(strain.id(), "ntcBeyondLimit", plastic.steelLimit());
        }
        Expr elastic = plastic.steelModulus().times(strain);
        sheet.step("sigmaPlastic", "σ_s,b", MPA, NtcLaws.STEEL)
                .slip("yieldIgnored", elastic)
                .is(min(elastic, plastic.fyd()));
        sheet.step("sigmaHardening", "σ_s,a", MPA, NtcLaws.STEEL)
                .slip("yieldIgnored", elastic)
                .is(min(elastic, hardening.plasticStress(strain)));
        sheet.figure(
                "steelLaws",
                () -> new Plot(
                        new Plot.Axis("ε_s", PER_MILLE),
                        new Plot.Axis("σ_s", MPA),
                        List.of(
                                series("option.ntc-plastic", Plot.Style.LINE, plastic),
                                series("option.ntc-hardening", Plot.Style.DASHED, hardening))));
    }

    private static Plot.Series series(String label, Plot.Style style, DesignLaws laws) {
        return new Plot.Series(
                Message.of(label),
                style,
                Stream.of(0.0, laws.yieldStrain().base(), laws.steelLimit().base())
                        .map(strain -> new Plot.Point(
                                strain / PER_MILLE.scale(), laws.steel().stress(strain)))
                        .toList());
    }
}
