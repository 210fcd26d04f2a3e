package org.nocciolo.core.calculations.composite;

import static org.nocciolo.core.sheet.Unit.KN_PER_M2;
import static org.nocciolo.core.sheet.Unit.M;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.NONE;

import java.util.List;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.CommonInputs;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.calculations.common.MaterialInputs;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.LoadFactors;
import org.nocciolo.core.codes.ServiceCode;
import org.nocciolo.core.inputs.ChoiceInput;
import org.nocciolo.core.inputs.Input;
import org.nocciolo.core.inputs.InputBounds;
import org.nocciolo.core.inputs.Inputs;
import org.nocciolo.core.inputs.NumberInput;
import org.nocciolo.core.rules.actions.LoadCombinations;
import org.nocciolo.core.rules.composite.FloorLimits;
import org.nocciolo.core.rules.composite.SlabMesh;
import org.nocciolo.core.rules.composite.SlabWeight;
import org.nocciolo.core.rules.composite.deck.DeckAllowableLoad;
import org.nocciolo.core.rules.composite.deck.DeckCasting;
import org.nocciolo.core.rules.composite.deck.DeckLimits;
import org.nocciolo.core.rules.composite.deck.DeckSection;
import org.nocciolo.core.rules.composite.deck.DeckService;
import org.nocciolo.core.rules.composite.deck.ProfiledSheet;
import org.nocciolo.core.rules.materials.Concrete;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** A metre of concrete slab on profiled steel sheeting, while it is cast and in service. */
public final class CompositeDeckCalculation implements Calculation {
    private static final NumberInput SPAN =
            NumberInput.of("span", "L", M, 0.5, 10).required(2);
    private static final NumberInput HEIGHT =
            NumberInput.of("h", "h", MM, 50, 400).required(95).labelled("deck.input.h");
    private static final NumberInput FINISHES = FloorInputs.FINISHES.required(1.75);
    private static final NumberInput PROPS = NumberInput.of("props", "n_p", NONE, 0, 3)
            .byDefault(0)
            .entered(NumberInput.Entry.WHOLE)
            .labelled("deck.input.props");

    /** In mm: with less concrete above the sheet there is no room for a mesh. */
    private static final double THINNEST_TOPPING = 20;

    private static final InputFields NTC_FIELDS = new InputFields("ntc");
    private static final ChoiceInput SAFE_TRAFFIC = NTC_FIELDS.flag("safeSiteTraffic");
    private static final ChoiceInput DIAPHRAGM = NTC_FIELDS.flag("diaphragm");

    private static final NumberInput BEARING = NTC_FIELDS.number("bearing", "l_c", MM, 10, 1000);
    private static final NumberInput SHEET_BEARING = NTC_FIELDS.number("sheetBearing", "l_p", MM, 10, 1000);
    private static final ChoiceInput OTHER_SUPPORT = NTC_FIELDS.flag("onMasonryOrTimber");

    private final ServiceCode code;
    private final FloorLimits limits;
    private final MaterialInputs materials;

    public CompositeDeckCalculation(ServiceCode code) {
        this(code, FloorLimits.OF_GUIDE);
    }

    public CompositeDeckCalculation(ServiceCode code, FloorLimits limits) {
        this.limits = limits;
        this.code = code;
        this.materials = new MaterialInputs(code);
    }

    @Override
    public String id() {
        return "composite-deck";
    }

    @Override
    public DesignCode code() {
        return code;
    }

    @Override
    public List<Input> inputs() {
        return CommonInputs.joined(
                List.of(
                        SPAN,
                        HEIGHT,
                        materials.concrete(),
                        FINISHES,
                        FloorInputs.IMPOSED,
                        FloorInputs.SITE_LOAD,
                        PROPS,
                        CommonInputs.MODULAR_RATIO),
                ProfiledSheetInputs.ALL,
                List.of(FloorInputs.MESH_DIAMETER, FloorInputs.MESH_SPACING),
                limits == FloorLimits.OF_NTC
                        ? List.of(SAFE_TRAFFIC, DIAPHRAGM, BEARING, SHEET_BEARING, OTHER_SUPPORT)
                        : List.of());
    }

    @Override
    public void write(SheetWriter writer, Inputs inputs) {
        ProfiledSheet profile = ProfiledSheetInputs.read(inputs);
        InputBounds.requireAtLeast(
                inputs.get(HEIGHT),
                Quantity.constant("h_p + 20 mm", profile.height().value() + THINNEST_TOPPING, MM));
        Concrete concrete = materials.concrete(writer, inputs);
        SlabMesh mesh = FloorInputs.mesh(inputs);
        DeckSection section = DeckSection.write(writer, profile, inputs.get(HEIGHT));
        writer.about("deckSection").figure("section", () -> section.sketch(mesh));
        checkScope(writer, inputs, profile, section, concrete);

        Clause clause = DeckSection.CLAUSE;
        SlabWeight weight = SlabWeight.write(writer, concrete, clause);
        SheetWriter sheet = writer.about("deckLoads");
        Expr thickness = section.area().over(DeckSection.WIDTH);
        Quantity wet = sheet.step("gFresh", "g_f", KN_PER_M2, clause)
                .slip("floorHardenedForFresh", weight.fresh(), weight.hardened())
                .slip("deckSolidSlab", thickness, section.height())
                .is(thickness.times(weight.fresh()));
        Quantity set = sheet.step("gConcrete", "g_c", KN_PER_M2, clause)
                .slip("deckSolidSlab", thickness, section.height())
                .is(thickness.times(weight.hardened()));
        Quantity own = sheet.step("g1", "g_1", KN_PER_M2, clause).is(set.plus(profile.weight()));

        LoadFactors factors = code.loadFactors();
        DeckCasting.Limits casting = DeckCasting.check(
                writer,
                section,
                new LoadCombinations.Loads(profile.weight(), wet, inputs.get(FloorInputs.SITE_LOAD)),
                factors,
                inputs.get(SPAN),
                inputs.get(PROPS),
                limits);

        DeckService service = new DeckService(
                section,
                new LoadCombinations.Loads(own, inputs.get(FINISHES), inputs.get(FloorInputs.IMPOSED)),
                factors,
                inputs.get(SPAN),
                inputs.get(PROPS).value() > 0);
        DeckService.Capacity capacity = service.check(
                writer,
                concrete,
                code.shear(concrete.grade()),
                casting.sheetMoment(),
                mesh,
                inputs.get(CommonInputs.MODULAR_RATIO));
        DeckAllowableLoad allowable = new DeckAllowableLoad(service, capacity);
        allowable.write(writer);
        writer.about("deckCapacity").figure("loadSpan", () -> LoadSpanChart.plot(allowable, casting.longestSpan()));
    }

    private void checkScope(
            SheetWriter writer, Inputs inputs, ProfiledSheet profile, DeckSection section, Concrete concrete) {
        SheetWriter geometry = writer.about("deckSection");
        if (!profile.isPlausible()) {
            geometry.warn("implausible", DeckSection.CLAUSE);
        }
        if (limits == FloorLimits.OF_NTC) {
            DeckLimits.check(writer, section, concrete, inputs.is(SAFE_TRAFFIC), inputs.is(DIAPHRAGM));
            DeckLimits.checkBearings(
                    writer, inputs.find(BEARING), inputs.find(SHEET_BEARING), !inputs.is(OTHER_SUPPORT));
        } else {
            DeckLimits.warnOfScope(geometry, section, concrete.grade());
        }
    }
}
