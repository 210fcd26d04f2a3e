package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Source.CIRCOLARE;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nocciolo.core.codes.ntc.NtcEnvironment;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.CoverSketch;

/** The cover of the outermost steel by Table C4.1.IV of the Circolare. */
final class NtcCover extends NtcCalculation {
    private static final Clause CLAUSE = CIRCOLARE.clause("C4.1.6.1.3");
    private static final Clause TABLE = CIRCOLARE.clause("C4.1.6.1.3, Tab. C4.1.IV");
    private static final String BARS = "reinforcing-bars";
    private static final ChoiceInput EXPOSURE = ChoiceInput.required("exposure", NtcEnvironment.EXPOSURES, "XC3");
    private static final ChoiceInput STEEL = FIELDS.choice("reinforcement", BARS, "strands-or-plain-wires");
    private static final ChoiceInput SLAB = FIELDS.flag("slabGeometry");
    private static final ChoiceInput CENTURY = FIELDS.flag("hundredYears");
    private static final ChoiceInput QUALITY = FIELDS.flag("qualityControl");
    private static final NumberInput DIAMETER =
            FIELDS.number("diameter", "Ø", MM, 3, 160).required(20);
    private static final NumberInput STIRRUP =
            FIELDS.number("stirrupDiameter", "Ø_w", MM, 0, 20).byDefault(8).when(STEEL, BARS);
    private static final NumberInput TOLERANCE =
            FIELDS.number("deviation", "Δc_dev", MM, 0, 30).byDefault(10);
    private static final NumberInput PROVIDED =
            FIELDS.number("cover", "c", MM, 5, 200).example(35);

    /** Bars in plates, other bars, tendons in plates and other tendons; for each, from C0 up and below it. */
    private static final Map<NtcEnvironment, List<Integer>> COVERS = Map.of(
            NtcEnvironment.ORDINARY, List.of(15, 20, 20, 25, 25, 30, 30, 35),
            NtcEnvironment.AGGRESSIVE, List.of(25, 30, 30, 35, 35, 40, 40, 45),
            NtcEnvironment.VERY_AGGRESSIVE, List.of(35, 40, 40, 45, 45, 50, 50, 50));

    NtcCover() {
        super("cover");
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(), EXPOSURE, STEEL, SLAB, CENTURY, QUALITY, DIAMETER, STIRRUP, TOLERANCE, PROVIDED);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcCover");
        Quantity least = least(sheet, inputs);
        Quantity nominal = sheet.step("cNom", "c_nom", MM, CLAUSE)
                .slip("coverNoDeviation", least)
                .is(least.plus(inputs.get(TOLERANCE)));
        if (inputs.get(TOLERANCE).value() < 10) {
            sheet.warn("smallTolerance", CLAUSE);
        }
        inputs.find(PROVIDED).ifPresent(provided -> sheet.check("cover", nominal, provided, CLAUSE));
        Quantity cover = inputs.find(PROVIDED).orElse(nominal);
        Quantity bar = inputs.get(DIAMETER);
        Optional<Quantity> stirrup = inputs.find(STIRRUP);
        Expr toAxis = cover.plus(bar.over(2));
        sheet.step("axisDistance", "a", MM, CLAUSE)
                .slip("coverNoStirrup", toAxis)
                .is(stirrup.map(toAxis::plus).orElse(toAxis));
        double link = stirrup.map(Quantity::value).orElse(0.0);
        if (least.value() + link < bar.value()) {
            sheet.warn("bond", NTC2018.clause("4.1.6.1.3"));
        }
        sheet.figure("cover", () -> new CoverSketch(cover.value(), least.value(), link, bar.value()));
    }

    private static Quantity least(SheetWriter sheet, Inputs inputs) {
        Quantity fck = MATERIALS.concrete(sheet, inputs).fck();
        NtcEnvironment environment = NtcEnvironment.ofExposure(inputs.get(EXPOSURE));
        int severity = switch (environment) {
            case ORDINARY -> 0;
            case AGGRESSIVE -> 5;
            case VERY_AGGRESSIVE -> 10;
        };
        Quantity lowest = sheet.step("fckMin", "f_ck,min", MPA, TABLE).given(25 + severity);
        Quantity good = sheet.step("fckGood", "f_ck,0", MPA, TABLE).given(35 + severity);
        int column = (inputs.get(STEEL).equals(BARS) ? 0 : 4)
                + (inputs.is(SLAB) ? 0 : 2)
                + (fck.value() >= good.value() ? 0 : 1);
        Expr cover = sheet.step("cTable", "c_tab", MM, TABLE)
                .given(Objects.requireNonNull(COVERS.get(environment)).get(column), fck, good);
        if (fck.value() < lowest.value()) {
            cover = cover.plus(sheet.step("cWeak", "Δc_C", MM, CLAUSE).given(5, fck, lowest));
        }
        if (inputs.is(CENTURY)) {
            cover = cover.plus(sheet.step("cCentury", "Δc_100", MM, CLAUSE).given(10));
        }
        if (inputs.is(QUALITY)) {
            cover = cover.minus(sheet.step("cQuality", "Δc_Q", MM, CLAUSE).given(5));
        }
        return sheet.step("cMin", "c_min", MM, CLAUSE).is(cover);
    }
}
