package org.headwater.gis.crs;

import java.util.Locale;

/** Names in the one form that every dialect shares. */
final class Names {
    private Names() {}

    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char letter : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (letter < 128 && Character.isLetterOrDigit(letter)) {
                key.append(letter);
            }
        }
        return key.toString();
    }
}
