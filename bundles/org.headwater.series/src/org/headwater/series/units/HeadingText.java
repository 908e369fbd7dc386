package org.headwater.series.units;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits headings such as "Load [kW]", "load_kw" and "Discharge, cubic feet per second" into name and unit. */
public final class HeadingText {
    private static final Pattern BRACKETED = Pattern.compile("(.*\\S)?\\s*[(\\[]([^()\\[\\]]+)[)\\]]\\s*");
    private static final Pattern BREAK = Pattern.compile(" in |,\\s*|\\s*/\\s+|[ _]");
    private static final int LONGEST = 200;

    private HeadingText() {}

    /** Empty if the heading gives none. A unit in brackets need not be one that we know. */
    public static String unit(String heading) {
        return split(heading).get(1);
    }

    /** The name without its unit, in lower case, letters and digits only. */
    public static String key(String heading) {
        return split(heading).get(0).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static List<String> split(String heading) {
        if (heading.length() > LONGEST) {
            return List.of(heading, "");
        }
        Matcher bracketed = BRACKETED.matcher(heading);
        // PVGIS writes G(h) and Gb(n).
        if (bracketed.matches() && !heading.matches("(?i)[a-z]{1,2}\\([hni]\\)")) {
            return List.of(
                    Objects.toString(bracketed.group(1), ""), bracketed.group(2).strip());
        }
        if (heading.length() > 1 && Units.isKnown(heading)) {
            return List.of(heading, heading);
        }
        for (Matcher gap = BREAK.matcher(heading); gap.find(); ) {
            String tail = heading.substring(gap.end());
            // In "speed 80 m" the metres are a height.
            boolean height = tail.equalsIgnoreCase("m")
                    && gap.start() > 0
                    && Character.isDigit(heading.charAt(gap.start() - 1))
                    && gap.group().equals(" ");
            if (!height && Units.isKnown(tail)) {
                return List.of(heading.substring(0, gap.start()), tail);
            }
        }
        return List.of(heading, "");
    }
}
