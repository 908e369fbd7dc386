package org.headwater.potential.estimates;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.headwater.gis.MapData;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.Resampling;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.RasterFile;
import org.headwater.study.StudyContext;

/** Reads a raster in the unit that a formula needs, whichever it states. */
final class MapUnits {
    static final Map<String, Double> HEIGHT = Map.of("m|met(er|re)s?", 1.0, "ft|feet|foot", 0.3048);
    static final Map<String, Double> RAIN = Map.of(
            "mm(/(a|y|yr|year))?",
            1.0,
            "mm/d(ay)?",
            365.0,
            "mm/month",
            12.0,
            "m/(a|y|yr|year)",
            1000.0,
            "in(ch(es)?)?(/(y|yr|year))?",
            25.4,
            "kgm-2s-1",
            365 * 86_400.0);
    static final Map<String, Double> SPEED =
            Map.of("m/s|ms-1", 1.0, "km/h", 1 / 3.6, "kn|kt|knots?", 1852 / 3600.0, "mph", 0.44704);
    static final Map<String, Double> IRRADIATION = Map.of(
            "kwh/m2(/d(ay)?)?", 1.0, "mj/m2(/d(ay)?)?", 1 / 3.6, "kwh/m2/(a|y|yr|year)", 1 / 365.0, "w/m2|wm-2", 0.024);

    private MapUnits() {}

    /** @param largest in the formula's unit; more shows that the raster is in another */
    static Raster read(RasterFile file, Map<String, Double> units, String usual, double largest, StudyContext context)
            throws InputException {
        Raster raster = MapData.raster(file, context);
        String stated = requireNonNullElse(file.getUnit(), raster.unit());
        String unit = (stated.isEmpty() ? usual : stated)
                .toLowerCase(Locale.ROOT)
                .replace("²", "2")
                .replaceAll("[ ^*]", "");
        if (units == RAIN
                && unit.matches("mm|in(ch(es)?)?")
                && Objects.toString(file.getVariable(), "").matches("(?i)mean\\(.*")) {
            throw Elements.fault(
                    file,
                    "the mean of its times is in \"" + stated
                            + "\", with no period; set \"unit\" to mm/month, mm/day or mm/yr");
        }
        double factor = units.entrySet().stream()
                .filter(known -> unit.matches(known.getKey()))
                .findFirst()
                .orElseThrow(() -> Elements.fault(
                        file,
                        "its unit \"" + stated + "\" cannot be turned into " + usual + "; give another in \"unit\""))
                .getValue();
        if (stated.isEmpty()) {
            context.note(Elements.label(file) + " states no unit, and was taken as " + usual + ".");
        }
        float[] values = new float[raster.values().length];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = (float) (raster.values()[cell] * factor);
            if (values[cell] > largest || (values[cell] < 0 && units != HEIGHT)) {
                throw Elements.fault(
                        file,
                        "it has the value " + raster.values()[cell] + ", which is impossible in "
                                + (stated.isEmpty() ? usual : stated)
                                + "; give its unit, or mark that value as no data");
            }
        }
        return new Raster(raster.format(), raster.frame(), values, usual, List.of(), List.of());
    }

    /** On a grid whose cells may be finer. */
    static float[] on(Frame frame, Raster raster, StudyContext context) {
        return Resampling.onto(
                frame, raster, true, row -> context.progress("Laying out the grid", (double) row / frame.rows()));
    }
}
