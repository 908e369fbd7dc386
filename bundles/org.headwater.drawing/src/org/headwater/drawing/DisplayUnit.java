package org.headwater.drawing;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A result's unit as people read it.
 *
 * @param factor turns a value in the result's unit into one in this unit
 */
public record DisplayUnit(String symbol, double factor) {
    private static final Pattern POWER_OF_LENGTH = Pattern.compile("(?<![A-Za-z])([kcm]?m)\\^?([23])(?![0-9])");
    private static final Pattern WATTS = Pattern.compile("[kMGT]Wh?(/.*)?");
    private static final String PREFIXES = "kMGTP";
    private static final List<String> MULTIPLES = List.of("thousand", "million", "billion", "trillion");

    public static DisplayUnit of(String unit) {
        if (unit.equals("fraction")) {
            return new DisplayUnit("%", 100);
        }
        String symbol = unit.replace("CO2", "CO₂").replace("degC", "°C");
        if (symbol.indexOf('2') >= 0 || symbol.indexOf('3') >= 0) {
            symbol = POWER_OF_LENGTH
                    .matcher(symbol)
                    .replaceAll(match -> match.group(1) + (match.group(2).equals("2") ? "²" : "³"));
        }
        return new DisplayUnit(symbol, 1);
    }

    /** A multiple, such as MWh or "million NZD", in which values up to {@code largest} are short enough for an axis. */
    public DisplayUnit multipleFor(double largest) {
        double shown = Math.abs(largest) * factor;
        if (shown < 10_000 || shown >= 1e15) {
            return this;
        }
        int thousands = (int) Math.log10(shown) / 3;
        double smaller = factor / Math.pow(1000, thousands);
        if (symbol.equals("m")) {
            return new DisplayUnit("km", factor / 1000);
        }
        if (WATTS.matcher(symbol).matches()) {
            int prefix = PREFIXES.indexOf(symbol.charAt(0)) + thousands;
            if (prefix < PREFIXES.length()) {
                return new DisplayUnit(PREFIXES.charAt(prefix) + symbol.substring(1), smaller);
            }
        }
        return new DisplayUnit((MULTIPLES.get(thousands - 1) + " " + symbol).strip(), smaller);
    }

    /** The number alone. A share that falls short of the whole is not rounded up to 100 %. */
    public String number(double value) {
        double shown = value * factor;
        double shortfall = 100 - shown;
        if (symbol.equals("%") && shortfall > 1e-6 && shortfall < 0.1) {
            return Numerals.fixed(shown, (int) Math.ceil(-Math.log10(shortfall)));
        }
        // A factor can leave a whole number a hair off: 0.07 * 100 is 7.000000000000001.
        double whole = Math.rint(shown);
        return Numerals.rounded(Math.abs(shown - whole) <= 2 * Math.ulp(whole) ? whole : shown);
    }

    /** The number and the symbol. */
    public String format(double value) {
        String number = number(value);
        if (number.isEmpty() || symbol.isEmpty()) {
            return number;
        }
        return symbol.equals("°") ? number + symbol : number + " " + symbol;
    }
}
