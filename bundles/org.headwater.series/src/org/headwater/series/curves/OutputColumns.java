package org.headwater.series.curves;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.series.DataColumn;
import org.headwater.series.Quantity;
import org.headwater.series.checks.Doubt;

/** Chooses among the columns of a curve, which makers give for several air densities or modes of running. */
final class OutputColumns {
    private static final Pattern DENSITY = Pattern.compile("(?<![\\d.,])(0[.,][89]\\d{0,2}|1[.,][0-4]\\d{0,2})(?!\\d)");
    private static final Pattern OF_AIR = Pattern.compile("(?i)kg|rho|ρ|dens");

    private OutputColumns() {}

    /** @param columns those of numbers, without the wind speed */
    static DataColumn choose(List<DataColumn> columns, List<Doubt> doubts) {
        List<DataColumn> powers = columns.stream()
                .filter(column -> column.quantity() == Quantity.POWER)
                .toList();
        List<DataColumn> candidates = powers.isEmpty() ? columns : powers;
        Optional<DataColumn> nearest = candidates.stream()
                .filter(column -> density(column).isPresent())
                .min(Comparator.comparingDouble(
                        column -> Math.abs(density(column).orElseThrow() - PowerCurve.STANDARD_DENSITY_KG_PER_M3)));
        DataColumn chosen = nearest.orElse(candidates.get(0));
        candidates.stream()
                .filter(other -> other != chosen
                        && other.unit().equals(chosen.unit())
                        && density(other).equals(density(chosen))
                        && !other.name().matches("(?i)(c[pt]|thrust|.*coefficient).*"))
                .findFirst()
                .ifPresent(other -> doubts.add(new Doubt(
                        chosen.name(),
                        "was taken as the power curve, but \"" + other.name() + "\" could be that too.",
                        "column")));
        return chosen;
    }

    /** In kg/m³, where the heading gives one. */
    static OptionalDouble density(DataColumn column) {
        Matcher number = DENSITY.matcher(column.name());
        return OF_AIR.matcher(column.name()).find() && number.find()
                ? OptionalDouble.of(Double.parseDouble(number.group(1).replace(',', '.')))
                : OptionalDouble.empty();
    }
}
