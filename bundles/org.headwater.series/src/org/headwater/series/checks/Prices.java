package org.headwater.series.checks;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Tells a price for a megawatt-hour, or in cents, from one for a kilowatt-hour. */
public final class Prices {
    /** Those worth about a dollar, in which no supply costs more than a few units for a kWh. */
    private static final Set<String> DOLLAR_SIZED =
            Set.of("", "$", "€", "£", "USD", "EUR", "GBP", "CHF", "CAD", "AUD", "NZD", "SGD", "FJD");

    private static final double DEAREST_PER_KWH = 5;
    /** Retail prices in cents stay below this, so a higher figure is for a MWh. */
    private static final double DEAREST_IN_CENTS = 60;
    /** In any other currency a hundred for a kWh may be right, but is worth a look. */
    private static final double DEAREST_IN_SMALL_UNITS = 3000;

    private Prices() {}

    /** Whether prices that state no unit can only be for a MWh. */
    public static boolean arePerMegawattHour(double[] values, String currency) {
        return !currency.isEmpty() && DOLLAR_SIZED.contains(currency) && median(values) > DEAREST_IN_CENTS;
    }

    /** @param currency empty if unknown */
    public static Optional<Doubt> check(String column, double[] perKwh, String currency) {
        double median = median(perKwh);
        return median > (DOLLAR_SIZED.contains(currency) ? DEAREST_PER_KWH : DEAREST_IN_SMALL_UNITS)
                ? Optional.of(new Doubt(
                        column,
                        "gives a usual price of " + Math.round(median) + " for a kWh. If it is for a MWh or in cents,"
                                + " costs are a thousand or a hundred times too high.",
                        "unit"))
                : Optional.empty();
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}
