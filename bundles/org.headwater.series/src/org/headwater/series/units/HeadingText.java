package org.headwater.series.units;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.series.DataColumn;

/** Splits headings such as "Load [kW]", "load_kw" and "Discharge, cubic feet per second" into name and unit. */
public final class HeadingText {
    private static final Pattern BRACKETED = Pattern.compile("(.*\\S)?\\s*[(\\[]([^()\\[\\]]+)[)\\]]\\s*");
    private static final Pattern BREAK = Pattern.compile(" in |,\\s*|\\s*/\\s+|[ _]");
    private static final Pattern INNER_BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");
    /** Spellings that mean nothing else, and so are units wherever they stand, unless a number makes them a rating. */
    private static final String UNMISTAKABLE =
            "[kmg]wh?|mph|km/?h|kph|knots|kts|mps|m/s|deg[cf]|k?w/?m2|mj/?m2|cfs|cumecs|m3/s|hpa";

    private static final Pattern INNER_UNIT = Pattern.compile(
            "(?i)(?<=^|[ _])(?<!\\d )(?<!per[ _])(?:in )?(" + UNMISTAKABLE + ")(?=[ _])(?![ _](?:per|/))");
    private static final Pattern JOINED_UNIT = Pattern.compile("(?i)(.*?[a-z])(?<!per)(" + UNMISTAKABLE + ")");
    private static final Pattern CAPITAL = Pattern.compile("(?<=[a-z])(?=[A-Z])|[.-]");
    private static final Pattern HEIGHT = Pattern.compile(
            "(?i)(?<![\\d.])(\\d{1,3}(?:\\.\\d+)?)[ _-]?(m|met(?:re|er)s?|ft|feet)(?:[ _]?agl)?(?![a-z/0-9^²³])");
    /** One digit after such a name numbers a sensor; two or three are its height. */
    private static final Pattern BARE_HEIGHT = Pattern.compile("(?i)(?:ws|wspd|spd|ff|vel|anem(?:ometer)?|wind"
            + "|(?:wind[ _]?)?(?:speed|dir(?:ection)?)|wd|wdir)[ _@-]*(?:at[ _]?)?([1-9]\\d|[12]\\d\\d)"
            + "(?:m?[a-ensw]{0,2}|[ _]?(?:avg|mean))(?:[ _(\\[](?!min).*)?");
    /** Names whose unit their publishers fix: the Iowa Environmental Mesonet, weather stations' uploads, and AEMO. */
    private static final Map<String, List<String>> CODES = Map.of(
            "sknt", List.of("wind speed", "knots"),
            "sped", List.of("wind speed", "mph"),
            "tmpf", List.of("temperature", "degF"),
            "tempf", List.of("temperature", "degF"),
            "tmpc", List.of("temperature", "degC"),
            "tempc", List.of("temperature", "degC"),
            "rrp", List.of("price", "$/MWh"),
            "totaldemand", List.of("totaldemand", "MW"));

    private static final int MOST_WORDS = 7;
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

    /** The height that the format gives a column, or else the one in its heading, such as "WS80" or "Wind at 33 ft". */
    public static OptionalDouble heightM(DataColumn column) {
        return column.heightM().isPresent() ? column.heightM() : heightM(column.name());
    }

    public static OptionalDouble heightM(String heading) {
        Matcher stated = HEIGHT.matcher(heading);
        if (stated.find()) {
            boolean feet = stated.group(2).toLowerCase(Locale.ROOT).startsWith("f");
            return OptionalDouble.of(Double.parseDouble(stated.group(1)) * (feet ? 0.3048 : 1));
        }
        Matcher bare = BARE_HEIGHT.matcher(heading);
        return bare.matches() ? OptionalDouble.of(Double.parseDouble(bare.group(1))) : OptionalDouble.empty();
    }

    private static List<String> split(String heading) {
        // Only AEMO's capitals promise megawatts.
        List<String> code = heading.equalsIgnoreCase("totaldemand") && !heading.equals("TOTALDEMAND")
                ? null
                : CODES.get(heading.toLowerCase(Locale.ROOT));
        if (code != null) {
            return code;
        }
        List<String> atEnd = splitAtEnd(heading);
        if (heading.length() > LONGEST || Units.parse(atEnd.get(1)).isPresent()) {
            return atEnd;
        }
        boolean isHeight = HEIGHT.matcher(atEnd.get(1)).matches();
        return splitWithin(heading).orElse(isHeight ? List.of(heading, "") : atEnd);
    }

    /** For "Speed (km/h) at 10 m", "Speed [m/s, 80 m]", "WS_kph_Avg", "PriceCentsPerKwh" and "windspeedmph". */
    private static Optional<List<String>> splitWithin(String heading) {
        if (heading.split("[ _]+").length > MOST_WORDS) {
            return Optional.empty();
        }
        for (Matcher brackets = INNER_BRACKETS.matcher(heading); brackets.find(); ) {
            for (String part : brackets.group(1).split("[,;@]| at ")) {
                if (part.strip().length() > 1 && Units.isKnown(part)) {
                    return Optional.of(List.of(without(heading, brackets), part.strip()));
                }
            }
        }
        if (BRACKETED.matcher(heading).matches()) {
            return Optional.empty();
        }
        Matcher inner = INNER_UNIT.matcher(heading);
        if (inner.find()) {
            return Optional.of(List.of(without(heading, inner), inner.group(1)));
        }
        for (Matcher capital = CAPITAL.matcher(heading); capital.find(); ) {
            String tail = heading.substring(capital.end());
            if (tail.length() > 3 && Units.isKnown(tail)) {
                return Optional.of(List.of(heading.substring(0, capital.start()), tail));
            }
        }
        Matcher joined = JOINED_UNIT.matcher(heading);
        return joined.matches() ? Optional.of(List.of(joined.group(1), joined.group(2))) : Optional.empty();
    }

    private static String without(String heading, Matcher part) {
        return heading.substring(0, part.start()) + heading.substring(part.end());
    }

    private static List<String> splitAtEnd(String heading) {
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
