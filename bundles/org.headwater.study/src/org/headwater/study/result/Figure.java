package org.headwater.study.result;

/**
 * One number that a study found.
 *
 * @param key lower_snake_case, and the same in every release
 * @param value always finite: a figure that has no value is left out
 * @param unit such as "kWh"; "fraction" is shown to people as a percentage; empty for a plain number
 */
public record Figure(String key, String label, double value, String unit) {
    public Figure {
        Keys.check(key);
        if (!Double.isFinite(value)) {
            throw new NotFinite("the figure " + key + " comes out as " + value);
        }
    }

    /** A figure that overflowed, which absurd input can cause in any engine. */
    public static final class NotFinite extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private NotFinite(String message) {
            super(message);
        }
    }
}
