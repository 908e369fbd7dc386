package org.headwater.lifecycle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What something delivers over its life, against all that it takes. */
record Balance(String name, double outputGj, double lifeYears, List<Investment> parts) {
    /** Total output over total input, with like parts added up. */
    static Balance of(String name, List<Balance> all) {
        Map<String, Investment> parts = new LinkedHashMap<>();
        all.forEach(each -> each.parts.forEach(part -> parts.merge(part.part(), part, Investment::plus)));
        double outputGj = all.stream().mapToDouble(Balance::outputGj).sum();
        return new Balance(
                name,
                outputGj,
                outputGj
                        / all.stream()
                                .mapToDouble(each -> each.outputGj / each.lifeYears)
                                .sum(),
                List.copyOf(parts.values()));
    }

    double energyGj() {
        return parts.stream().mapToDouble(Investment::energyGj).sum();
    }

    double carbonKg() {
        return parts.stream().mapToDouble(Investment::carbonKg).sum();
    }

    double eroi() {
        return outputGj / energyGj();
    }

    double eroc() {
        return outputGj / carbonKg();
    }

    double paybackMonths() {
        return 12 * lifeYears / eroi();
    }
}
