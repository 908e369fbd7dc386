package org.headwater.model.meta;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.Curve;
import org.headwater.model.Decimals;
import org.headwater.model.Numbers;
import org.jspecify.annotations.Nullable;

/** Checks a value against the range, length and format that its feature declares. */
public final class Limits {
    private Limits() {}

    /** What is wrong with the value, as a clause such as "must be at least 0, not -5". */
    public static Optional<String> fault(EStructuralFeature feature, @Nullable Object value) {
        if (value instanceof Number number) {
            return outOfRange(feature, number.doubleValue());
        }
        if (value instanceof Numbers numbers) {
            return wrongLength(feature, numbers).or(() -> firstOutOfRange(feature, numbers.toArray()));
        }
        if (value instanceof Curve curve) {
            return firstOutOfRange(feature, curve.ys());
        }
        return value instanceof String text && !text.isBlank() ? wrongFormat(feature, text) : Optional.empty();
    }

    /** The range in words; empty if there is none. */
    public static String range(EStructuralFeature feature) {
        String min = Meta.get(feature, "min");
        String max = Meta.get(feature, "max");
        String above = Meta.get(feature, "above");
        if (!min.isEmpty()) {
            return max.isEmpty() ? "at least " + min : "from " + min + " to " + max;
        }
        if (!above.isEmpty()) {
            return "above " + above + (max.isEmpty() ? "" : " and at most " + max);
        }
        return max.isEmpty() ? "" : "at most " + max;
    }

    /** How many numbers a list must hold; 0 for any number. */
    public static int length(EStructuralFeature feature) {
        return switch (Meta.get(feature, "index")) {
            case "month" -> 12;
            case "hour" -> 24;
            default -> 0;
        };
    }

    private static Optional<String> outOfRange(EStructuralFeature feature, double value) {
        boolean outside =
                value < bound(feature, "min") || value > bound(feature, "max") || value <= bound(feature, "above");
        if (!outside) {
            return Optional.empty();
        }
        boolean percent = Meta.get(feature, "unit").equals("fraction") && value > 1 && value <= 100;
        String hint = percent
                ? " (it is a fraction: " + Decimals.format(value) + " % is " + Decimals.format(value / 100) + ")"
                : "";
        return Optional.of("must be " + range(feature) + ", not " + Decimals.format(value) + hint);
    }

    private static double bound(EStructuralFeature feature, String key) {
        String bound = Meta.get(feature, key);
        return bound.isEmpty() ? Double.NaN : Double.parseDouble(bound);
    }

    private static Optional<String> firstOutOfRange(EStructuralFeature feature, double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> outOfRange(feature, value))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<String> wrongLength(EStructuralFeature feature, Numbers numbers) {
        int length = length(feature);
        return length == 0 || numbers.size() == length
                ? Optional.empty()
                : Optional.of("must hold " + length + " numbers, one for each " + Meta.get(feature, "index") + ", not "
                        + numbers.size());
    }

    private static Optional<String> wrongFormat(EStructuralFeature feature, String text) {
        String format = Meta.get(feature, "format");
        try {
            switch (format) {
                case "zone" -> Times.zone(text);
                case "date" -> Times.dateTime(text);
                default -> {}
            }
            return Optional.empty();
        } catch (DateTimeException e) {
            String example =
                    format.equals("zone") ? "a zone such as Pacific/Auckland or +12:00" : "a date such as 2024-01-31";
            return Optional.of("must be " + example + ", not \"" + text + "\"");
        }
    }
}
