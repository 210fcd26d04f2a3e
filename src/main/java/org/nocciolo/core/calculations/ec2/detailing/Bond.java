package org.nocciolo.core.calculations.ec2.detailing;

import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.ORDINARY;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.choice;
import static org.nocciolo.core.calculations.ec2.members.AnnexMembers.number;
import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.NONE;
import static org.nocciolo.core.sheet.Unit.PERCENT;

import java.util.List;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.BarRules;
import org.nocciolo.core.codes.ec2.Ec2Italy;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.detailing.BarAnchorage;
import org.nocciolo.core.rules.detailing.BarConfinement;
import org.nocciolo.core.rules.detailing.BarSizes;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.rules.materials.Steel;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The materials of a calculation that anchors bars, with the inputs that such calculations ask for alike. */
record Bond(Concrete concrete, Steel steel) {
    static final List<Input> MATERIALS = List.of(ORDINARY.concrete(), MaterialInputs.STEEL);
    static final NumberInput DIAMETER = number("diameter", "Ø", MM, 6, 40);
    static final NumberInput STRESS = number("barStress", "σ_s", MPA, 1, 600);
    static final NumberInput COVER = NumberInput.of("cd", "c_d", MM, 5, 500)
            .labelled("barAnchorage.input.cd")
            .required(30);
    static final NumberInput PRESSURE = number("transversePressure", "p", MPA, 0, 50);
    static final NumberInput AVAILABLE = NumberInput.of("anchorageLength", "l_b,prov", MM, 10, 10_000)
            .labelled("barAnchorage.input.anchorageLength");
    static final NumberInput LAPPED = NumberInput.of("lappedShare", "ρ_1", PERCENT, 1, 100)
            .labelled("barAnchorage.input.lappedShare")
            .byDefault(100);
    static final NumberInput LAP =
            NumberInput.of("lapLength", "l_0,prov", MM, 10, 10_000).labelled("barAnchorage.input.lapLength");
    static final NumberInput LINK =
            number("transverseDiameter", "Ø_t", MM, 5, 32).byDefault(8);
    static final ChoiceInput LINK_POSITION =
            choice("linkPosition", "bar-in-link-corner", "bar-inside-links", "bar-outside-links");
    static final ChoiceInput GOOD = ChoiceInput.flag("goodBond", true).labelled("barAnchorage.input.goodBond");
    static final ChoiceInput COMPRESSED =
            ChoiceInput.flag("compressed", false).labelled("barAnchorage.input.compressed");

    private static final Clause BASIC = EN1992.clause("8.4.3(2)");
    private static final Clause POSITIONS = EN1992.clause("8.4.4, Fig. 8.4").unconfirmed();

    Bond(SheetWriter sheet, Inputs inputs) {
        this(ORDINARY.concrete(sheet, inputs), ORDINARY.steel(sheet, inputs));
    }

    BarAnchorage anchor(SheetWriter sheet, BarAnchorage.Bar bar) {
        return anchor(sheet, bar, BarConfinement.UNCONFINED);
    }

    BarAnchorage anchor(SheetWriter sheet, BarAnchorage.Bar bar, BarConfinement confinement) {
        return new BarAnchorage(sheet, Ec2Italy.CODE, concrete, BarRules.ordinary(), bar, confinement);
    }

    /** A straight bar in tension, with {@link #COVER} and {@link #GOOD} among the inputs. */
    static BarAnchorage.Bar pulled(Inputs inputs, Quantity diameter, Quantity stress) {
        return new BarAnchorage.Bar(diameter, stress, inputs.get(COVER), inputs.is(GOOD), false, false);
    }

    BarSizes sizes(SheetWriter sheet) {
        return new BarSizes(sheet, Ec2Italy.CODE, concrete, BarRules.ordinary());
    }

    /** Checks the size of a bar or a bundle, and returns the diameter that stands for it. */
    Quantity equivalent(SheetWriter sheet, Inputs inputs, Quantity diameter, Quantity bundled) {
        return sizes(sheet).check(MaterialInputs.steelGrade(inputs), diameter, bundled);
    }

    /** The stress that was given, checked against the design strength; or else that strength. */
    Quantity stress(SheetWriter sheet, Inputs inputs) {
        return inputs.find(STRESS).map(given -> checked(sheet, given)).orElseGet(steel::fyd);
    }

    /** Writes the stress that a force gives, checked in the same way. */
    Quantity stress(SheetWriter sheet, Quantity force, Quantity area) {
        return checked(
                sheet,
                sheet.about("barAnchorage").step("sigmaSd", "σ_sd", MPA, BASIC).is(force.over(area)));
    }

    private Quantity checked(SheetWriter sheet, Quantity stress) {
        sheet.about("barAnchorage").check("barStress", stress, steel.fyd(), BASIC);
        return stress;
    }

    static Quantity oneBar(SheetWriter sheet, Quantity diameter, Clause clause) {
        return Steel.oneBarArea(sheet.about("ec2Anchorage").step("AsBar", "A_s", MM2, clause), diameter);
    }

    /** Writes K of Figure 8.4. */
    static Quantity linkPosition(SheetWriter sheet, Inputs inputs) {
        double factor = switch (inputs.get(LINK_POSITION)) {
            case "bar-in-link-corner" -> 0.1;
            case "bar-inside-links" -> 0.05;
            default -> 0;
        };
        return sheet.about("ec2Anchorage").step("KLinks", "K", NONE, POSITIONS).given(factor);
    }
}
