package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.Location;
import org.headwater.series.SourceFile;

/** Reads the rows above a weather table. */
final class Preamble {
    /** A group that matches a number with either decimal mark. */
    private static final String NUMBER = "([-+−]?\\d+(?:[.,]\\d+)?)";

    private static final int LONGEST = 60;

    private Preamble() {}

    /** The first row near the top whose first cell matches, in any letter case; -1 if none does. */
    static int row(SourceFile file, String pattern) {
        Pattern compiled = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
        return firstRow(file, row -> compiled.matcher(file.cell(row, 0)).matches());
    }

    static int firstRow(SourceFile file, IntPredicate test) {
        return IntStream.range(0, Math.min(LONGEST, file.rowCount()))
                .filter(test)
                .findFirst()
                .orElse(-1);
    }

    /** The first cell that matches, in any letter case, with its spaces as they are or as underscores; -1 if none does. */
    static int column(SourceFile file, int row, String pattern) {
        Matcher matcher = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher("");
        List<String> cells = file.cells(row);
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (matcher.reset(cell).matches()
                    || matcher.reset(cell.replace(' ', '_')).matches()) {
                return column;
            }
        }
        return -1;
    }

    /** A number with either decimal mark, as a preamble may not follow the table's; NaN for other text. */
    static double number(String text) {
        String plain = text.strip().replace(',', '.').replace('−', '-');
        return plain.matches("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?") ? Double.parseDouble(plain) : Double.NaN;
    }

    /** The number that follows a label, after a colon or in the next cell; NaN if there is no such row. */
    static double labelled(SourceFile file, String label) {
        return found(file, label + "[^:;,\\t]*[:;,\\t\"\\s]+" + NUMBER);
    }

    /** The first match of a pattern in the lines near the top, in any letter case. */
    static Optional<MatchResult> find(SourceFile file, String pattern) {
        Matcher matcher = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher("");
        return firstRow(file, row -> matcher.reset(file.line(row)).find()) < 0
                ? Optional.empty()
                : Optional.of(matcher.toMatchResult());
    }

    /** The number in the first group of such a match; NaN if there is none. */
    static double found(SourceFile file, String pattern) {
        return find(file, pattern).map(match -> number(match.group(1))).orElse(Double.NaN);
    }

    static Location location(SourceFile file, int row, double latitudeDeg, double longitudeDeg, double elevationM)
            throws InputException {
        if (!(Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180)) {
            throw new InputException(
                    file.path(), file.place(row), "the latitude or longitude is missing or out of range");
        }
        return Location.of(latitudeDeg, longitudeDeg).withElevationM(elevationM);
    }

    static ZoneOffset zone(SourceFile file, int row, double hours) throws InputException {
        if (!(Math.abs(hours) <= 14)) {
            throw new InputException(
                    file.path(), file.place(row), "the time zone is not a number of hours from -14 to 14");
        }
        return ZoneOffset.ofTotalSeconds((int) Math.round(hours * 60) * 60);
    }
}
