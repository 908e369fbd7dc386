package org.headwater.series.curves;

import java.util.List;
import org.headwater.model.Curve;
import org.headwater.series.checks.Doubt;

/**
 * A turbine's output by wind speed in m/s.
 *
 * @param curve in kW or as the power coefficient, as {@code kind} says
 * @param densityKgPerM3 that of the air for which the curve holds
 */
public record PowerCurve(
        String name, Kind kind, Curve curve, List<String> notes, double densityKgPerM3, List<Doubt> doubts) {
    /** That of IEC 61400-12-1, for which a curve holds unless it says otherwise. */
    public static final double STANDARD_DENSITY_KG_PER_M3 = 1.225;

    /** A curve for standard air. */
    public PowerCurve(String name, Kind kind, Curve curve, List<String> notes) {
        this(name, kind, curve, notes, STANDARD_DENSITY_KG_PER_M3, List.of());
    }

    /** What the curve's values are. */
    public enum Kind {
        POWER_KW,
        POWER_COEFFICIENT
    }
}
