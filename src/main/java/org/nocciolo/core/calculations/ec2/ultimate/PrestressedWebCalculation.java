package org.nocciolo.core.calculations.ec2.ultimate;

import static org.nocciolo.core.calculations.ec2.ultimate.UltimateInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Formulas.sqrt;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.KNM;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MM3;
import static org.nocciolo.core.sheet.Unit.MM4;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.common.StirrupInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.codes.ShearRules;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.shear.ShearFactors;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Message;
import org.nocciolo.core.sheet.Plot;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;
import org.nocciolo.core.sheet.Symbol;

/** The web of a symmetric prestressed I, with its ducts: uncracked by EN 1992-1-1 (6.4), or as the struts of a truss. */
final class PrestressedWebCalculation implements Ec2Calculation {
    private static final Clause UNCRACKED = EN1992.clause("6.2.2(2)");
    private static final Clause DUCTS = EN1992.clause("6.2.3(6)");
    private static final Clause STRUTS = EN1992.clause("6.2.3(3)");
    private static final String METAL = "grouted-metal-ducts";
    private static final String OTHER = "plastic-or-empty-ducts";
    private static final MaterialInputs MATERIALS = Ec2Inputs.prestressed();
    private static final NumberInput FLANGE_WIDTH =
            FIELDS.number("bf", "b_f", MM, 50, 5000).required(450);
    private static final NumberInput FLANGE_DEPTH =
            FIELDS.number("hf", "h_f", MM, 30, 1000).required(150);
    private static final NumberInput WEB =
            FIELDS.number("bwWhole", "b_w", MM, 50, 2000).required(180);
    private static final NumberInput HEIGHT =
            FIELDS.number("h", "h", MM, 150, 5000).required(900);
    private static final NumberInput FORCE =
            FIELDS.number("prestress", "N_Ed", KN, 0, 100_000).required(1200);
    private static final NumberInput TRANSFERRED =
            FIELDS.number("alphaL", "α_l", NONE, 0, 1).byDefault(1);
    private static final ChoiceInput KIND = FIELDS.choice("webDucts", "no-ducts-in-web", METAL, OTHER);
    private static final NumberInput DUCT =
            FIELDS.number("ductDiameter", "Ø", MM, 10, 200).required(60).when(KIND, METAL, OTHER);
    private static final NumberInput ABREAST =
            FIELDS.count("ductsAbreast", "n_d", 1, 30).byDefault(1).when(KIND, METAL, OTHER);
    private static final ChoiceInput TIED = FIELDS.flag("ductsTied").when(KIND, OTHER);
    private static final NumberInput SHEAR = CommonInputs.SHEAR.required(280);
    private static final ChoiceInput TRUSS = FIELDS.flag("asTruss");
    private static final NumberInput LEVER_ARM =
            FIELDS.number("z", "z", MM, 50, 10_000).required(720).when(TRUSS, "true");
    private static final NumberInput MOMENT =
            FIELDS.number("webMoment", "M", KNM, -1e6, 1e6).when(TRUSS, "false");
    private static final NumberInput COT_THETA = StirrupInputs.COT_THETA.when(TRUSS, "true");

    @Override
    public String id() {
        return "prestressed-web";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                FLANGE_WIDTH,
                FLANGE_DEPTH,
                WEB,
                HEIGHT,
                FORCE,
                TRANSFERRED,
                KIND,
                DUCT,
                ABREAST,
                TIED,
                SHEAR,
                TRUSS,
                MOMENT,
                LEVER_ARM,
                COT_THETA);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("prestressedWeb");
        Quantity flange = inputs.get(FLANGE_WIDTH);
        Quantity thickness = inputs.get(FLANGE_DEPTH);
        Quantity web = inputs.get(WEB);
        Quantity height = inputs.get(HEIGHT);
        InputBounds.requireAtLeast(flange, web);
        UltimateInputs.requireBelow(thickness, "h/2", height.base() / 2);
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        Quantity clear = sheet.step("hw", "h_w", MM, UNCRACKED).is(height.minus(of(2).times(thickness)));
        Quantity area = sheet.step("Ac", "A_c", MM2, UNCRACKED)
                .is(of(2).times(flange).times(thickness).plus(web.times(clear)));
        InputBounds.requireLess(
                inputs.get(FORCE),
                Quantity.constant("A_c f_cd", area.times(concrete.fcd()).base() / KN.scale(), KN));
        Quantity width = nominalWidth(sheet, inputs);
        Expr stress = inputs.get(FORCE).over(area);
        if (inputs.is(TRUSS)) {
            checkStruts(sheet, inputs, concrete, width, inputs.get(TRANSFERRED).times(stress));
            return;
        }
        Quantity inertia = sheet.step("I", "I", MM4, UNCRACKED)
                .is(flange.times(height.pow(3))
                        .minus(flange.minus(web).times(clear.pow(3)))
                        .over(12));
        Quantity first = sheet.step("S", "S", MM3, UNCRACKED)
                .is(flange.times(thickness)
                        .times(height.minus(thickness))
                        .over(2)
                        .plus(web.times(clear.squared()).over(8)));
        Quantity mean = sheet.step("sigmaCp", "σ_cp", MPA, UNCRACKED).is(stress);
        Quantity tension = concrete.fctd();
        Expr cracking =
                sqrt(tension.squared().plus(inputs.get(TRANSFERRED).times(mean).times(tension)));
        Quantity limit = sheet.step("tauRd", "τ_Rd", MPA, UNCRACKED).is(cracking);
        Expr section = inertia.times(width).over(first);
        Quantity resistance = sheet.step("VRdc", "V_Rd,c", KN, UNCRACKED)
                .slip("webNoDucts", width, web)
                .is(section.times(limit));
        sheet.check("uncracked", inputs.get(SHEAR), resistance, UNCRACKED);
        inputs.find(MOMENT)
                .ifPresent(moment -> new BentWeb(
                                height,
                                clear,
                                web,
                                width,
                                inertia,
                                first,
                                inputs.get(TRANSFERRED).times(mean))
                        .check(sheet, concrete, moment, inputs.get(SHEAR)));
        sheet.figure(
                "againstPrestress", () -> againstPrestress(section.times(cracking), mean, concrete, inputs.get(SHEAR)));
    }

    private static Quantity nominalWidth(SheetWriter sheet, Inputs inputs) {
        Quantity web = inputs.get(WEB);
        StepDraft step = sheet.step("bwNom", "b_w,nom", MM, DUCTS);
        boolean metal = inputs.get(KIND).equals(METAL);
        Optional<Quantity> duct = inputs.find(DUCT).filter(diameter -> !metal || diameter.base() > web.base() / 8);
        if (duct.isEmpty()) {
            return step.is(web);
        }
        Expr holes = inputs.get(ABREAST).times(duct.get());
        Expr lost = metal ? of(0.5).times(holes) : of(inputs.is(TIED) ? 1 : 1.2).times(holes);
        double needed = Math.max(holes.base(), lost.base());
        if (needed >= web.base()) {
            throw InvalidInputs.at(DUCT.path(), "ductsFillWeb", needed, web);
        }
        return step.is(web.minus(lost));
    }

    private static void checkStruts(SheetWriter sheet, Inputs inputs, Concrete concrete, Quantity width, Expr stress) {
        UltimateInputs.requireBelow(
                inputs.get(LEVER_ARM), "h", inputs.get(HEIGHT).base());
        ShearRules rules = Ec2Italy.CODE.shear(concrete.grade()).withGainNeedingPrestress(false);
        Quantity nu = ShearFactors.strutFactor(sheet, concrete, rules);
        Quantity chord = ShearFactors.chordFactor(sheet, concrete, rules, Optional.of(stress));
        Quantity cotangent = inputs.get(COT_THETA);
        sheet.check(
                "struts",
                inputs.get(SHEAR),
                sheet.step("VRdmax", "V_Rd,max", KN, STRUTS)
                        .slip("webNoDucts", width, inputs.get(WEB))
                        .is(ShearFactors.strutResistance(
                                chord.times(width).times(inputs.get(LEVER_ARM)), nu, concrete, cotangent, cotangent)),
                STRUTS);
    }

    private static Plot againstPrestress(Expr resistance, Quantity mean, Concrete concrete, Quantity shear) {
        return new Plot(
                new Plot.Axis("σ_cp", MPA),
                new Plot.Axis("V", KN),
                List.of(
                        Plot.Series.sampled(
                                Message.of("plot.named", new Symbol("V_Rd,c")),
                                Plot.Style.LINE,
                                0,
                                Math.max(mean.value(), concrete.fcd().value() / 2),
                                30,
                                value -> resistance
                                                .replacing(mean, of(value, MPA))
                                                .base()
                                        / KN.scale()),
                        Plot.Series.point(Message.of("plot.designPoint"), mean.value(), Math.abs(shear.value()))));
    }
}
