package org.headwater.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people: a decimal point and commas between thousands, whatever the locale. NaN is empty. */
public final class Numerals {
    private static final int SIGNIFICANT_DIGITS = 3;
    private static final double SMALLEST_PLAIN = 1e-6;
    private static final double LARGEST_PLAIN = 1e15;

    private Numerals() {}

    /** Three significant digits, or all those before the point. A whole number has no decimals. */
    public static String rounded(double value) {
        if (value != 0 && Math.abs(value) < SMALLEST_PLAIN) {
            return scientific(value);
        }
        return fixed(value, value == Math.rint(value) ? 0 : decimalsFor(value));
    }

    /** How many decimals give a value three significant digits. */
    public static int decimalsFor(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return 0;
        }
        // 9.996 is about to become 10.0, which needs one decimal less.
        double roundedUp = Math.abs(value) / 0.9995;
        return (int) Math.max(0, SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(roundedUp)));
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
        }
        if (Math.abs(value) >= LARGEST_PLAIN) {
            return scientific(value);
        }
        StringBuilder text = new StringBuilder(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        int point = decimals == 0 ? text.length() : text.length() - decimals - 1;
        for (int comma = point - 3; comma > firstDigit; comma -= 3) {
            text.insert(comma, ',');
        }
        return text.toString();
    }

    /** With a true minus sign, which a page can show and a terminal may not. */
    public static String typeset(String number) {
        return number.replace('-', '−');
    }

    private static String scientific(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(SIGNIFICANT_DIGITS))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
