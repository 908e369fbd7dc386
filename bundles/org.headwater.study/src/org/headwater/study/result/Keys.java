package org.headwater.study.result;

import java.util.Locale;
import java.util.regex.Pattern;

/** The keys of figures, tables, columns and charts, which programs and file names rely on. */
public final class Keys {
    private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9]*(_[a-z0-9]+)*");

    private Keys() {}

    /** Makes a key of an id or a feature name: "northRoof" and "North-roof" give "north_roof". */
    public static String of(String name) {
        String words = name.replaceAll("([a-z0-9])([A-Z])", "$1_$2")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        return KEY.matcher(words).matches() ? words : ("item_" + words).replaceAll("_$", "");
    }

    static void check(String key) {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException("A key must be lower_snake_case: " + key);
        }
    }
}
