package org.nocciolo.core.calculations.ntc;

import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.NTC2018;
import static org.nocciolo.core.sheet.Unit.DAY;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.List;
import java.util.stream.IntStream;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.NotionalSizeInputs;
import org.nocciolo.core.codes.ConcreteClass;
import org.nocciolo.core.codes.ntc.Ntc2018;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.ShrinkageInTime;
import org.nocciolo.core.rules.tables.Interpolation;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sheet.Unit;

/** Shrinkage and final creep of ordinary concrete from the tables of 11.2.10. Shortening is positive. */
final class NtcShrinkageCreep extends NtcCalculation {
    private static final Clause SHRINKAGE = NTC2018.clause("11.2.10.6");
    private static final Clause CREEP = NTC2018.clause("11.2.10.7");
    private static final MaterialInputs TABULATED = new MaterialInputs(
            Ntc2018.CODE,
            ConcreteClass.ORDINARY.stream()
                    .filter(grade -> grade.cylinder() >= 20 && grade.cylinder() <= 80)
                    .toList(),
            Ntc2018.CODE.usualConcrete());
    private static final NumberInput HUMIDITY =
            FIELDS.number("humidity", "RH", PERCENT, 20, 100).required(55);
    private static final NumberInput LOADING =
            FIELDS.number("loadingAge", "t_0", DAY, 3, 10_000).required(30);
    private static final NumberInput DRYING = FIELDS.number("dryingDays", "Δt", DAY, 1, 100_000);

    private static final Table DRYING_STRAIN = new Table(
            MPA,
            List.of(20, 40, 60, 80),
            PERCENT,
            List.of(20, 40, 60, 80, 90, 100),
            PER_MILLE,
            List.of(
                    0.62, 0.58, 0.49, 0.30, 0.17, 0.0, 0.48, 0.46, 0.38, 0.24, 0.13, 0.0, 0.38, 0.36, 0.30, 0.19, 0.10,
                    0.0, 0.30, 0.28, 0.24, 0.15, 0.07, 0.0));
    private static final Table DAMP_CREEP = creepTable(List.of(
            3.5, 3.2, 3.0, 2.8, 2.9, 2.7, 2.5, 2.3, 2.6, 2.4, 2.2, 2.1, 2.3, 2.1, 1.9, 1.8, 2.0, 1.8, 1.7, 1.6));
    private static final Table DRY_CREEP = creepTable(List.of(
            4.5, 4.0, 3.6, 3.3, 3.7, 3.3, 3.0, 2.8, 3.3, 3.0, 2.7, 2.5, 2.9, 2.6, 2.3, 2.2, 2.5, 2.3, 2.1, 1.9));

    /** A table with two entries, its values row by row, whose edges hold beyond it. */
    private record Table(
            Unit rowUnit, List<Integer> rows, Unit columnUnit, List<Integer> columns, Unit unit, List<Double> values) {
        Quantity read(StepDraft step, Quantity row, Quantity column) {
            Interpolation down = new Interpolation(IntStream.range(0, rows.size())
                    .mapToObj(i -> new Interpolation.Entry(
                            of(rows.get(i), rowUnit), across(i).heldAtEnds(column)))
                    .toList());
            return step.given(down.heldAtEnds(row), row, column);
        }

        private Interpolation across(int row) {
            return new Interpolation(IntStream.range(0, columns.size())
                    .mapToObj(i -> new Interpolation.Entry(
                            of(columns.get(i), columnUnit), of(values.get(row * columns.size() + i), unit)))
                    .toList());
        }
    }

    NtcShrinkageCreep() {
        super("shrinkage-creep");
    }

    private static Table creepTable(List<Double> values) {
        return new Table(DAY, List.of(3, 7, 15, 30, 60), MM, List.of(75, 150, 300, 600), NONE, values);
    }

    @Override
    public List<Input> inputs() {
        return NotionalSizeInputs.between(TABULATED.concrete(), HUMIDITY, LOADING, DRYING);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("ntcTime");
        Quantity fck = TABULATED.concrete(sheet, inputs).fck();
        Quantity size = NotionalSizeInputs.write(sheet, inputs, "h_0", SHRINKAGE);
        Quantity humidity = inputs.get(HUMIDITY);
        Quantity basic = DRYING_STRAIN.read(sheet.step("epsCd0", "ε_c0", PER_MILLE, SHRINKAGE), fck, humidity);
        if (size.value() < 100) {
            sheet.warn("thin", SHRINKAGE);
        }
        Quantity bySize = sheet.step("kh", "k_h", NONE, SHRINKAGE).is(ShrinkageInTime.sizeFactor(size));
        Quantity drying = sheet.step("epsCd", "ε_cd", PER_MILLE, SHRINKAGE).is(bySize.times(basic));
        Quantity autogenous =
                sheet.step("epsCa", "ε_ca", PER_MILLE, SHRINKAGE).is(ShrinkageInTime.finalAutogenous(fck));
        sheet.step("epsCs", "ε_cs", PER_MILLE, SHRINKAGE).is(drying.plus(autogenous));
        inputs.find(DRYING)
                .map(days -> days.in(DAY))
                .ifPresent(days -> sheet.step("epsCdSoFar", "ε_cd,t", PER_MILLE, SHRINKAGE)
                        .is(ShrinkageInTime.driedShare(days, size).times(drying)));

        Quantity dry = DRY_CREEP.read(sheet.step("creepDry", "φ_55", NONE, CREEP), inputs.get(LOADING), size);
        Quantity damp = DAMP_CREEP.read(sheet.step("creepDamp", "φ_75", NONE, CREEP), inputs.get(LOADING), size);
        Interpolation byHumidity = new Interpolation(
                List.of(new Interpolation.Entry(of(55, PERCENT), dry), new Interpolation.Entry(of(75, PERCENT), damp)));
        if (byHumidity.covers(humidity)) {
            sheet.step("creep", "φ", NONE, CREEP).is(byHumidity.at(humidity));
        } else {
            sheet.warn("humidity", CREEP);
        }
    }
}
