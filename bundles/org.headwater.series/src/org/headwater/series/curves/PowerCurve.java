package org.headwater.series.curves;

import java.util.List;

/**
 * A turbine's output at ascending wind speeds.
 *
 * @param values kW or the power coefficient, as {@code kind} says
 */
public record PowerCurve(String name, Kind kind, double[] speedsMPerS, double[] values, List<String> notes) {

    public enum Kind {
        POWER_KW,
        POWER_COEFFICIENT
    }
}
