package org.headwater.gis.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The two columns of a table that say where each row lies, counted from 0. */
record CoordinateColumns(int x, int y, boolean degrees) {
    /** Words that may stand beside the name of a coordinate. Any other might change its meaning. */
    private static final Pattern QUALIFIER = Pattern.compile(
            "|site|station|point|gps|geo|utm|coord(inate)?|decimal|dec|dd|deg(rees?)?|in|m|met(re|er)s|wgs|(19)?84|nztm|nzgd|2000");

    static Optional<CoordinateColumns> find(List<String> headings, boolean preferProjected) {
        Optional<CoordinateColumns> degrees = pair(
                headings, "(lon|long|lng|longitude)(e|w|east|west|x)?", "(lat|latitude)(n|s|north|south|y)?", true);
        Optional<CoordinateColumns> projected = pair(headings, "eastings?x?", "northings?y?", false)
                .or(() -> pair(headings, "x", "y", false))
                .or(() -> pair(headings, "e|east", "n|north", false));
        return preferProjected ? projected.or(() -> degrees) : degrees.or(() -> projected);
    }

    /** Such as "Latitude (°S)". */
    static boolean countsSouthOrWest(String heading) {
        return words(heading).anyMatch(word -> word.matches("s|w|south|west"));
    }

    private static Optional<CoordinateColumns> pair(List<String> headings, String x, String y, boolean degrees) {
        int[] xs = matching(headings, x);
        int[] ys = matching(headings, y);
        return xs.length == 1 && ys.length == 1
                ? Optional.of(new CoordinateColumns(xs[0], ys[0], degrees))
                : Optional.empty();
    }

    private static int[] matching(List<String> headings, String name) {
        return IntStream.range(0, headings.size())
                .filter(i -> String.join("", words(headings.get(i)).toList()).matches(name))
                .toArray();
    }

    private static Stream<String> words(String heading) {
        String spaced = heading.replaceAll("(?<=[a-z])(?=[A-Z])|(?<=\\D)(?=\\d)|(?<=NZTM)", " ");
        return Arrays.stream(spaced.toLowerCase(Locale.ROOT).split("[^a-z\\d]+"))
                .filter(word -> !QUALIFIER.matcher(word).matches());
    }
}
