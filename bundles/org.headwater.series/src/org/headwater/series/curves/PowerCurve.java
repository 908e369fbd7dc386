package org.headwater.series.curves;

import java.util.List;
import org.headwater.model.Curve;

/**
 * A turbine's output by wind speed in m/s.
 *
 * @param curve in kW or as the power coefficient, as {@code kind} says
 */
public record PowerCurve(String name, Kind kind, Curve curve, List<String> notes) {
    /** What the curve's values are. */
    public enum Kind {
        POWER_KW,
        POWER_COEFFICIENT
    }
}
