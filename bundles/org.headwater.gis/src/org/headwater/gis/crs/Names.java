package org.headwater.gis.crs;

import java.util.Locale;
import java.util.regex.Pattern;

/** Names in the one form that every dialect shares. */
final class Names {
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

    private Names() {}

    static String key(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
