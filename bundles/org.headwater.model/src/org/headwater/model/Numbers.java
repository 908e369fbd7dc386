package org.headwater.model;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable list of numbers that is one attribute value, such as twelve monthly means. */
public final class Numbers {
    private final double[] values;

    private Numbers(double[] values) {
        this.values = values;
    }

    public static Numbers of(double... values) {
        return new Numbers(values.clone());
    }

    /**
     * Reads numbers with white space, semicolons, or a comma and a space between them. "1,5" is refused, as it could
     * be one number or two.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Numbers valueOf(String text) {
        if (text.isBlank()) {
            return of();
        }
        return new Numbers(Arrays.stream(text.strip().split(",\\s+|[\\s;]+"))
                .mapToDouble(Decimals::parse)
                .toArray());
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numbers numbers && Arrays.equals(values, numbers.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** The text that {@link #valueOf} reads. */
    @Override
    public String toString() {
        return Arrays.stream(values).mapToObj(Decimals::format).collect(Collectors.joining(" "));
    }
}
