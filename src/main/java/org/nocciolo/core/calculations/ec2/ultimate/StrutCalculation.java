package org.nocciolo.core.calculations.ec2.ultimate;

import static org.nocciolo.core.calculations.ec2.ultimate.UltimateInputs.FIELDS;
import static org.nocciolo.core.sheet.Formulas.min;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.List;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.calculations.ec2.Ec2Calculation;
import org.nocciolo.core.calculations.ec2.Ec2Inputs;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.ec2.StrutLimits;
import org.nocciolo.core.rules.laws.ConfinedLaw;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sketches.StrutSketch;

/** One strut of a model, which widens between two equal nodes: the node, the strut and the steel across it. */
final class StrutCalculation implements Ec2Calculation {
    private static final Clause SPREAD = EN1992.clause("6.5.3(3)");
    private static final String ONE_TIE = "node-with-one-tie";
    private static final String TWO_TIES = "node-with-two-ties";
    private static final String NO_TIE = "node-of-struts";
    private static final String TRIAXIAL = "triaxial-node";
    private static final MaterialInputs MATERIALS = Ec2Inputs.ordinary("C30/37");
    private static final NumberInput FORCE =
            FIELDS.number("strutForce", "F", KN, 1, 100_000).required(900);
    private static final NumberInput THICKNESS =
            FIELDS.number("strutThickness", "t", MM, 50, 5000).required(250);
    private static final NumberInput NECK =
            FIELDS.number("neck", "a", MM, 20, 5000).required(300);
    private static final NumberInput ROOM =
            FIELDS.number("room", "b", MM, 20, 20_000).required(900);
    private static final NumberInput LENGTH =
            FIELDS.number("strutLength", "H", MM, 100, 30_000).required(2400);
    private static final ChoiceInput CRACKED = FIELDS.flag("crackedZone");
    private static final ChoiceInput NODE = FIELDS.choice("node", NO_TIE, ONE_TIE, TWO_TIES, TRIAXIAL);
    private static final ChoiceInput FAVOURED = FIELDS.flag("favouredNode").when(NODE, NO_TIE, ONE_TIE, TWO_TIES);
    private static final NumberInput PRESSURE =
            FIELDS.number("nodePressure", "σ_2", MPA, 0, 100).required(4).when(NODE, TRIAXIAL);
    private static final NumberInput SECOND_FORCE =
            FIELDS.number("secondStrut", "F_2", KN, 1, 100_000).when(NODE, NO_TIE);
    private static final NumberInput THIRD_FORCE =
            FIELDS.number("thirdStrut", "F_3", KN, 1, 100_000).when(NODE, NO_TIE);
    private static final NumberInput BARS =
            FIELDS.number("AsAcross", "A_s", MM2, 0, 100_000).example(471);

    @Override
    public String id() {
        return "strut-and-node";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                MATERIALS.concrete(),
                MaterialInputs.STEEL,
                FORCE,
                THICKNESS,
                NECK,
                ROOM,
                LENGTH,
                CRACKED,
                NODE,
                FAVOURED,
                PRESSURE,
                SECOND_FORCE,
                THIRD_FORCE,
                BARS);
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        SheetWriter sheet = writer.about("strutAndNode");
        Quantity force = inputs.get(FORCE);
        Quantity neck = inputs.get(NECK);
        Quantity room = inputs.get(ROOM);
        Quantity length = inputs.get(LENGTH);
        InputBounds.requireAtLeast(room, neck);
        InputBounds.requireAtLeast(length, Quantity.constant("2a", 2 * neck.base(), MM));
        Concrete concrete = MATERIALS.concrete(sheet, inputs);
        StrutLimits limits = new StrutLimits(sheet, concrete);
        Clause nodes =
                (inputs.get(NODE).equals(TRIAXIAL) ? AnnexValue.NODE_TRIAXIAL : AnnexValue.NODE_COMPRESSED).clause();
        Quantity atNode = sheet.step("sigmaNode", "σ_1", MPA, EN1992.clause("6.5.4"))
                .is(force.over(neck.times(inputs.get(THICKNESS))));
        sheet.check("node", atNode, nodeLimit(sheet, inputs, concrete, limits, nodes), nodes);
        if (inputs.hasAll(SECOND_FORCE, THIRD_FORCE)) {
            writeOtherFaces(sheet, force, neck, inputs.get(SECOND_FORCE), inputs.get(THIRD_FORCE));
        }

        boolean partial = room.base() <= length.base() / 2;
        Quantity width = sheet.step("bEf", "b_ef", MM, SPREAD)
                .is(partial ? room : min(of(0.5).times(length).plus(of(0.65).times(neck)), room));
        Clause struts = EN1992.clause("6.5.2");
        Quantity inStrut =
                sheet.step("sigmaStrut", "σ_c", MPA, struts).is(force.over(width.times(inputs.get(THICKNESS))));
        boolean pulledAcross = inputs.is(CRACKED) || room.base() > neck.base();
        sheet.check("strut", inStrut, pulledAcross ? limits.crackedStrut() : concrete.fcd(), struts);

        Quantity pull = sheet.step("T", "T", KN, SPREAD)
                .worded(partial ? "TPartial" : "TFull")
                .is(
                        partial
                                ? StrutLimits.splitting(force, neck, room)
                                : StrutLimits.splitting(force, of(0.7).times(neck), length.over(2)));
        Quantity needed = sheet.step("AsNeeded", "A_s,req", MM2, SPREAD)
                .is(pull.over(MATERIALS.steel(sheet, inputs).fyd()));
        inputs.find(BARS).ifPresent(bars -> sheet.check("bars", needed, bars, SPREAD));
        sheet.figure("strut", () -> new StrutSketch(neck.base(), width.base(), length.base()));
    }

    /** Faces in proportion to their forces put the same stress on every plane through a node of three struts. */
    private static void writeOtherFaces(
            SheetWriter sheet, Quantity force, Quantity neck, Quantity second, Quantity third) {
        double least = Math.abs(force.value() - second.value());
        double most = force.value() + second.value();
        if (third.value() <= least || third.value() >= most) {
            throw InvalidInputs.at(third.id(), "noTriangleOfForces", least, most);
        }
        Clause clause = EN1992.clause("6.5.4(8)");
        sheet.step("secondFace", "a_2", MM, clause).is(neck.times(second.over(force)));
        sheet.step("thirdFace", "a_3", MM, clause).is(neck.times(third.over(force)));
    }

    private static Quantity nodeLimit(
            SheetWriter sheet, Inputs inputs, Concrete concrete, StrutLimits limits, Clause clause) {
        if (inputs.get(NODE).equals(TRIAXIAL)) {
            Quantity confined = sheet.step("fckConfined", "f_ck,c", MPA, EN1992.clause("3.1.9(2)"))
                    .is(ConfinedLaw.ordinaryStrength(concrete.fck(), inputs.get(PRESSURE)));
            Quantity cap = limits.limit("triaxialCap", "σ_Rd,max", AnnexValue.NODE_TRIAXIAL.expr(), clause);
            return sheet.step("sigmaRdNode", "σ_Rd,1", MPA, clause)
                    .worded("sigmaRdTriaxial")
                    .is(min(concrete.fcd().times(confined.over(concrete.fck())), cap));
        }
        AnnexValue factor = switch (inputs.get(NODE)) {
            case ONE_TIE -> AnnexValue.NODE_ONE_TIE;
            case TWO_TIES -> AnnexValue.NODE_TWO_TIES;
            default -> AnnexValue.NODE_COMPRESSED;
        };
        Quantity limit = limits.limit("sigmaRdNode", "σ_Rd,1", factor.expr(), clause);
        return inputs.is(FAVOURED) ? limits.favoured(limit) : limit;
    }
}
