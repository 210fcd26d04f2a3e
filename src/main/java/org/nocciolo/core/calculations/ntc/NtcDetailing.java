package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.pi;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.common.BarRoom;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.rules.ntc.NtcColumnDetails;
import org.nocciolo.core.rules.ntc.NtcDetails;
import org.nocciolo.core.rules.shear.LeastStirrups;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The least and the most steel of a rectangular beam or of a column, and the anchorage and laps of its bars. */
final class NtcDetailing extends NtcCalculation {
    private static final String BEAM = "ntc-beam";
    private static final String COLUMN = "ntc-column";
    private static final String ROUND = "ntc-round-column";
    private static final ChoiceInput MEMBER = FIELDS.choice("member", BEAM, COLUMN, ROUND);
    private static final NumberInput WIDTH =
            NumberInput.of("section.b", "b", MM, 100, 3000).required(300).when(MEMBER, BEAM, COLUMN);
    private static final NumberInput HEIGHT =
            NumberInput.of("section.h", "h", MM, 100, 3000).required(500).when(MEMBER, BEAM, COLUMN);
    private static final NumberInput DIAMETER =
            NumberInput.of("section.diameter", "D", MM, 100, 3000).required(450).when(MEMBER, ROUND);
    private static final NumberInput AXIS =
            NumberInput.of("axisDistance", "a", MM, 15, 200).required(45);
    private static final NumberInput BAR =
            FIELDS.number("diameter", "Ø", MM, 6, 40).required(16);
    private static final NumberInput TENSION =
            FIELDS.count("tensionBars", "n_t", 1, 30).required(3).when(MEMBER, BEAM);
    private static final NumberInput COMPRESSION =
            FIELDS.count("compressionBars", "n_c", 0, 30).byDefault(0).when(MEMBER, BEAM);
    private static final NumberInput LEGS = StirrupInputs.LEGS.when(MEMBER, BEAM);
    private static final NumberInput ALONG_WIDTH =
            FIELDS.count("barsAlongB", "n_b", 2, 30).required(2).when(MEMBER, COLUMN);
    private static final NumberInput ALONG_HEIGHT =
            FIELDS.count("barsAlongH", "n_h", 2, 30).required(3).when(MEMBER, COLUMN);
    private static final NumberInput AXIAL =
            NumberInput.of("NEd", "N_Ed", KN, 0, 1e6).required(1200).when(MEMBER, COLUMN, ROUND);
    private static final NumberInput RING =
            FIELDS.count("ringBars", "n", 3, 60).required(8).when(MEMBER, ROUND);
    private static final NumberInput SHEAR_STEEL =
            FIELDS.number("shearSteelNeeded", "a_sw,req", MM2_PER_M, 1, 50_000).when(MEMBER, BEAM);
    private static final NumberInput END_SHEAR =
            FIELDS.number("endShear", "V_Ed", KN, 0, 1e5).when(MEMBER, BEAM);
    private static final NumberInput END_BARS =
            FIELDS.count("endBars", "n_a", 1, 30).when(MEMBER, BEAM);
    private static final NumberInput END_STRUTS =
            FIELDS.number("endCotTheta", "cot θ", NONE, 1, 2.5).when(MEMBER, BEAM);
    private static final NumberInput LAP = FIELDS.number("lapLength", "l_0", MM, 10, 10_000);
    private static final NumberInput LAP_GAP = FIELDS.number("lapGap", "i_0", MM, 0, 1000);
    private static final ChoiceInput POOR_BOND = FIELDS.flag("poorBond");

    private final MaterialInputs materials;

    NtcDetailing(Ntc2018 code) {
        super("detailing");
        materials = new MaterialInputs(code);
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MEMBER,
                MATERIALS.concrete(),
                MaterialInputs.STEEL,
                WIDTH,
                HEIGHT,
                DIAMETER,
                AXIS,
                BAR,
                TENSION,
                COMPRESSION,
                ALONG_WIDTH,
                ALONG_HEIGHT,
                RING,
                AXIAL,
                POOR_BOND,
                LEGS,
                StirrupInputs.DIAMETER,
                StirrupInputs.SPACING,
                SHEAR_STEEL,
                END_SHEAR,
                END_BARS,
                END_STRUTS,
                LAP,
                LAP_GAP);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcDetails");
        Concrete concrete = materials.concrete(sheet, inputs);
        Steel steel = materials.steel(sheet, inputs);
        BarRoom.requireStirrupInside(inputs.get(AXIS), inputs.get(BAR), inputs.get(StirrupInputs.DIAMETER));
        double leastHeight = 2 * inputs.get(AXIS).value() + inputs.get(BAR).value();
        if (inputs.find(HEIGHT).filter(height -> height.value() < leastHeight).isPresent()) {
            throw InvalidInputs.at(HEIGHT.path(), "layersOverlap", leastHeight);
        }
        steel.warnOfDiameter(inputs.get(BAR), concrete);
        if (inputs.get(MEMBER).equals(BEAM)) {
            beam(sheet, inputs, concrete, steel);
        } else {
            NtcColumnDetails column =
                    inputs.get(MEMBER).equals(ROUND) ? roundColumn(sheet, inputs) : rectangularColumn(sheet, inputs);
            column.check(
                    sheet,
                    steel,
                    inputs.get(AXIAL),
                    inputs.get(StirrupInputs.DIAMETER),
                    inputs.get(StirrupInputs.SPACING));
        }
        Quantity anchorage = NtcDetails.anchorage(sheet, concrete, steel, inputs.get(BAR), inputs.is(POOR_BOND));
        if (inputs.hasAll(LAP, LAP_GAP)) {
            NtcDetails.checkLap(sheet, inputs.get(BAR), anchorage, inputs.get(LAP), inputs.get(LAP_GAP));
        }
    }

    /** Returns the count, if so many bars fit along the side. */
    private static Quantity fitted(Inputs inputs, NumberInput bars, NumberInput side) {
        BarRoom.requireRow(inputs.get(bars), inputs.get(BAR), inputs.get(AXIS), inputs.get(side));
        return inputs.get(bars);
    }

    private static void beam(SheetWriter sheet, Inputs inputs, Concrete concrete, Steel steel) {
        Clause clause = Ntc2018.BEAM_DETAILS;
        Quantity width = inputs.get(WIDTH);
        Quantity depth = sheet.step("d", "d", MM, clause).is(inputs.get(HEIGHT).minus(inputs.get(AXIS)));
        Quantity area = Steel.barArea(
                sheet.step("As", "A_s", MM2, clause), fitted(inputs, TENSION, WIDTH), inputs.get(BAR), "oneBar");
        Quantity least = sheet.step("AsLeast", "A_s,min", MM2, clause)
                .slip("heightForDepth", depth, inputs.get(HEIGHT))
                .is(max(of(0.26).times(concrete.fctm().over(steel.fyk())), of(0.0013))
                        .times(width)
                        .times(depth));
        Quantity most = NtcDetails.checkArea(sheet, width.times(inputs.get(HEIGHT)), least, area, clause);
        if (inputs.get(COMPRESSION).value() > 0) {
            Quantity other = Steel.barArea(
                    sheet.step("AsCompression", "A'_s", MM2, clause),
                    fitted(inputs, COMPRESSION, WIDTH),
                    inputs.get(BAR),
                    "oneBar");
            sheet.check("mostCompressionSteel", other, most, clause);
            NtcDetails.checkRestraint(sheet, inputs.get(BAR), inputs.get(StirrupInputs.SPACING));
        }
        Quantity stirrup = Steel.barArea(
                sheet.about("shear").step("Asw", "A_sw", MM2, clause),
                inputs.get(LEGS),
                inputs.get(StirrupInputs.DIAMETER),
                "oneLeg");
        LeastStirrups.check(
                sheet,
                Ntc2018.CODE.shear(concrete.grade()).departures().orElseThrow(),
                stirrup,
                width,
                depth,
                inputs.get(StirrupInputs.SPACING));
        inputs.find(SHEAR_STEEL)
                .ifPresent(needed -> sheet.check(
                        "stirrupShare",
                        sheet.step("stirrupsDue", "a_st,min", MM2_PER_M, clause).is(of(0.5).times(needed)),
                        sheet.step("stirrupsGiven", "a_st", MM2_PER_M, clause)
                                .is(stirrup.over(inputs.get(StirrupInputs.SPACING))),
                        clause));
        if (inputs.hasAll(END_SHEAR, END_BARS)) {
            endSupport(sheet, inputs, steel);
        } else if (inputs.find(END_STRUTS).isPresent()) {
            inputs.requireAllOrNone(END_STRUTS, END_SHEAR);
        }
    }

    /** Without a truss the cracks are taken at 45°, and the bars carry the whole shear. */
    private static void endSupport(SheetWriter sheet, Inputs inputs, Steel steel) {
        Clause clause = Ntc2018.BEAM_DETAILS;
        Quantity shear = inputs.get(END_SHEAR);
        Quantity pull = inputs.find(END_STRUTS)
                .map(cotangent -> sheet.step("endPull", "F_Ed", KN, clause)
                        .slipWithout("noCotTheta", cotangent)
                        .is(shear.times(cotangent).over(2)))
                .orElseGet(() -> sheet.step("endPull", "F_Ed", KN, NTC2018.clause("4.1.2.3.5.1"))
                        .worded("endPullNoTruss")
                        .is(shear));
        sheet.check(
                "endBars",
                sheet.step("AsEndNeeded", "A_s,req", MM2, clause).is(pull.over(steel.fyd())),
                Steel.barArea(
                        sheet.step("AsEnd", "A_s,a", MM2, clause),
                        fitted(inputs, END_BARS, WIDTH),
                        inputs.get(BAR),
                        "oneBar"),
                clause);
    }

    private static NtcColumnDetails rectangularColumn(SheetWriter sheet, Inputs inputs) {
        Quantity across = fitted(inputs, ALONG_WIDTH, WIDTH);
        Quantity down = fitted(inputs, ALONG_HEIGHT, HEIGHT);
        Quantity bars = sheet.step("barCount", "n", NONE, Ntc2018.COLUMN_DETAILS)
                .is(of(2).times(across.plus(down)).minus(4));
        Expr edges = of(2).times(inputs.get(AXIS));
        return new NtcColumnDetails(
                inputs.get(WIDTH).times(inputs.get(HEIGHT)),
                bars,
                inputs.get(BAR),
                max(
                        inputs.get(WIDTH).minus(edges).over(across.minus(1)),
                        inputs.get(HEIGHT).minus(edges).over(down.minus(1))));
    }

    /** The bars are spaced along the arc, which is a little longer than the chord. */
    private static NtcColumnDetails roundColumn(SheetWriter sheet, Inputs inputs) {
        Quantity count = inputs.get(RING);
        Expr ring = inputs.get(DIAMETER).minus(of(2).times(inputs.get(AXIS)));
        BarRoom.requireRing(count, inputs.get(BAR), ring.base() / 2);
        Quantity area = Steel.oneBarArea(sheet.step("Ac", "A_c", MM2, Ntc2018.COLUMN_DETAILS), inputs.get(DIAMETER));
        return new NtcColumnDetails(
                area, count, inputs.get(BAR), pi().times(ring).over(count));
    }
}
