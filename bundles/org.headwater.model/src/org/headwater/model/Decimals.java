package org.headwater.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as model files hold them: a decimal point, no grouping, and no more digits than the value needs. */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final double SMALLEST_PLAIN = 1e-9;
    private static final double LARGEST_PLAIN = 1e18;

    private Decimals() {}

    /** Text that {@link #parse} reads back as the same value. */
    public static String format(double value) {
        double magnitude = Math.abs(value);
        boolean plain = value == 0 || (magnitude >= SMALLEST_PLAIN && magnitude < LARGEST_PLAIN);
        return plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    /**
     * Stricter than {@link Double#parseDouble}, which takes "5d", "NaN" and hexadecimal.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static double parse(String text) {
        String number = text.strip().replace('\u2212', '-');
        if (!DECIMAL.matcher(number).matches()) {
            String hint = number.contains(",") ? "; write it with a decimal point and no commas" : "";
            throw new IllegalArgumentException("\"" + text + "\" is not a number" + hint);
        }
        double value = Double.parseDouble(number);
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException("\"" + text + "\" is too large");
        }
        return value;
    }

    /** To so many significant digits. */
    public static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }
}
