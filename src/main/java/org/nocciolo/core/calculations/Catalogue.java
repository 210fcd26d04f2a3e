package org.nocciolo.core.calculations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nocciolo.core.calculations.comparison.LoadBasis;
import org.nocciolo.core.calculations.comparison.SimpleBeamCalculation;
import org.nocciolo.core.calculations.composite.CompositeCalculations;
import org.nocciolo.core.calculations.dm1992.Dm1992Calculations;
import org.nocciolo.core.calculations.dm1996.Dm1996Calculations;
import org.nocciolo.core.calculations.dm1996.details.Dm1996DetailCalculations;
import org.nocciolo.core.calculations.members.MemberCalculations;
import org.nocciolo.core.calculations.ntc.NtcCalculations;
import org.nocciolo.core.calculations.prestress.PrestressCalculations;
import org.nocciolo.core.calculations.technology.TechnologyCalculations;

/** Every calculation under every code. The forms, the API and the generic tests all come from this list. */
public final class Catalogue {
    private final Map<String, List<Calculation>> byId;

    public Catalogue(List<Calculation> calculations) {
        byId = calculations.stream()
                .collect(Collectors.groupingBy(Calculation::id, LinkedHashMap::new, Collectors.toUnmodifiableList()));
    }

    /** The first code that offers a calculation is its default. */
    public static Catalogue standard() {
        List<Calculation> byCode = Stream.of(
                        NtcCalculations.all(),
                        GuideCalculations.all(),
                        TechnologyCalculations.all(),
                        MemberCalculations.all(),
                        CompositeCalculations.all(),
                        EurocodeCalculations.all(),
                        Dm1996Calculations.all(),
                        Dm1996DetailCalculations.all(),
                        Dm1992Calculations.all(),
                        PrestressCalculations.all())
                .flatMap(List::stream)
                .toList();
        return new Catalogue(Stream.concat(byCode.stream(), SimpleBeamCalculation.over(byCode).stream())
                .toList());
    }

    public List<String> ids() {
        return List.copyOf(byId.keySet());
    }

    public List<Calculation> all() {
        return byId.values().stream().flatMap(List::stream).toList();
    }

    /** One calculation under each code that offers it, the default first; empty for an unknown id. */
    public List<Calculation> underEachCode(String id) {
        return byId.getOrDefault(id, List.of());
    }

    /** The same without the codes that only restate another in other units. */
    public List<Calculation> comparable(String id) {
        return underEachCode(id).stream()
                .filter(each -> !LoadBasis.restatesAnother(each.code()))
                .toList();
    }

    public Optional<Calculation> find(String id, String code) {
        return underEachCode(id).stream()
                .filter(calculation -> calculation.code().id().equals(code))
                .findFirst();
    }
}
