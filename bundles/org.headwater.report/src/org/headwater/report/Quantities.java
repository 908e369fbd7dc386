package org.headwater.report;

import org.headwater.drawing.DisplayUnit;
import org.headwater.study.result.Figure;

/** Values and units for people, the same in every locale: "7,043 kWh", "62.5 %", "0.313 NZD/kWh", "12 m³". */
public final class Quantities {
    private Quantities() {}

    public static String format(Figure figure) {
        return format(figure.value(), figure.unit());
    }

    /** Three significant digits, or all those before the point, and then the unit. NaN is empty. */
    public static String format(double value, String unit) {
        return DisplayUnit.of(unit).format(value);
    }

    /** The number of {@link #format(double, String)} alone, to line up in a column. */
    public static String number(double value, String unit) {
        return DisplayUnit.of(unit).number(value);
    }

    /** The unit that goes with {@link #number}. */
    public static String unit(String unit) {
        return DisplayUnit.of(unit).symbol();
    }
}
