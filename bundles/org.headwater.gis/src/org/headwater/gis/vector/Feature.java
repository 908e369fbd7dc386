package org.headwater.gis.vector;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** @param attributes in the file's order; each a string, a number or null */
public record Feature(Geometry geometry, Map<String, @Nullable Object> attributes) {
    /** By its name in any letter case. */
    public Optional<Object> attribute(String name) {
        return attributes.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name) && entry.getValue() != null)
                .findFirst()
                .map(Map.Entry::getValue);
    }

    /** NaN if it is missing or is no number. */
    public double number(String name) {
        Object value = attribute(name).orElse("");
        return value instanceof Number number
                ? number.doubleValue()
                : value.toString().strip().matches("-?\\d+(\\.\\d+)?")
                        ? Double.parseDouble(value.toString())
                        : Double.NaN;
    }
}
