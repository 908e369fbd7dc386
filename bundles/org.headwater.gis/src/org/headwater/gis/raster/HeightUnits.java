package org.headwater.gis.raster;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The units of height, as GDAL, EPSG and Esri spell them. */
public final class HeightUnits {
    private static final Map<String, Double> METRES = Map.of(
            "m|met(re|er)s?", 1.0,
            "dm|decimet(re|er)s?", 0.1,
            "cm|centimet(re|er)s?", 0.01,
            "mm|millimet(re|er)s?", 0.001,
            "km|kilomet(re|er)s?", 1000.0,
            "(international)?(ft|foot|feet)", 0.3048,
            "us(survey)?(ft|foot|feet)|(ft|foot|feet)us", 1200 / 3937.0);

    private HeightUnits() {}

    /** The metres in one; empty for anything else. */
    public static Optional<Double> metres(String unit) {
        String letters = unit.toLowerCase(Locale.ROOT).replaceAll("[ _.()-]", "");
        return METRES.entrySet().stream()
                .filter(each -> letters.matches(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
