package org.headwater.series.text;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.headwater.series.ReadOptions;

/** Which of point and comma is the decimal mark of a file. The other may group thousands. */
enum NumberStyle {
    POINT('.', ','),
    COMMA(',', '.'),
    /** Nothing in the file tells whether 1,234 is about one or about a thousand. */
    UNDECIDED('\0', '\0');

    private static final int SAMPLED_ROWS = 2000;
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(_\\d{2,3}){0,5}_\\d{3}(\\.\\d*)?");
    private static final Pattern WITH_UNIT = Pattern.compile("([-+]?\\d[\\d.,]*) ?[\\p{L}°%][\\p{L}/²³23]{0,11}");
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(16).toArray();

    private final char decimal;
    private final char grouping;

    NumberStyle(char decimal, char grouping) {
        this.decimal = decimal;
        this.grouping = grouping;
    }

    static NumberStyle of(List<Row> rows, char separator, ReadOptions options) {
        if (options.decimalMark().isPresent()) {
            return options.decimalMark().get() == ReadOptions.DecimalMark.COMMA ? COMMA : POINT;
        }
        int points = 0;
        int commas = 0;
        for (int i = 0; i < rows.size(); i += points + commas > 20 ? Math.max(1, rows.size() / SAMPLED_ROWS * 20) : 1) {
            for (String whole : rows.get(i).cells()) {
                String cell = withoutUnit(whole);
                boolean marked = cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
                if (marked && !EITHER.matcher(cell).matches()) {
                    points += Double.isNaN(POINT.parse(cell)) ? 0 : 1;
                    commas += Double.isNaN(COMMA.parse(cell)) ? 0 : 1;
                }
            }
        }
        return points + commas > 0 ? (commas > points ? COMMA : POINT) : withoutEvidence(rows, separator);
    }

    /** Three digits follow every mark, so only the separator and whole numbers just short of a thousand can tell. */
    private static NumberStyle withoutEvidence(List<Row> rows, char separator) {
        Set<Integer> marked = new HashSet<>();
        Set<Integer> whole = new HashSet<>();
        boolean comma = false;
        for (Row row : rows) {
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = withoutUnit(row.cells().get(column));
                if (cell.length() > 4 && EITHER.matcher(cell).matches()) {
                    marked.add(column);
                    comma |= cell.contains(",");
                } else if (cell.length() == 3 && !Double.isNaN(POINT.parse(cell))) {
                    whole.add(column);
                }
            }
        }
        boolean mayGroup = !Collections.disjoint(marked, whole);
        if (!comma) {
            return !marked.isEmpty() && separator == ';' ? UNDECIDED : POINT;
        }
        if (separator == ',' && mayGroup) {
            return POINT;
        }
        return separator == ';' && !mayGroup ? COMMA : UNDECIDED;
    }

    /** The number of a cell such as "0.50 kWh"; all of any other. */
    static String withoutUnit(String cell) {
        if (cell.isEmpty() || (Character.isDigit(cell.charAt(cell.length() - 1)) && cell.indexOf('m') < 0)) {
            return cell;
        }
        Matcher match = WITH_UNIT.matcher(cell);
        return match.matches() ? match.group(1) : cell;
    }

    boolean isAmbiguous(String cell) {
        return this == UNDECIDED && EITHER.matcher(cell).matches();
    }

    /** NaN for anything but a finite number. */
    double parse(String cell) {
        long digits = 0;
        int count = 0;
        int beforeMark = -1;
        boolean negative = cell.startsWith("-");
        for (int i = negative ? 1 : 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter >= '0' && letter <= '9' && count < POWERS_OF_TEN.length - 1) {
                digits = digits * 10 + (letter - '0');
                count++;
            } else if (letter == decimal && beforeMark < 0) {
                beforeMark = count;
            } else {
                return letter == ':' || (count == 0 && Character.isLetter(letter)) ? Double.NaN : parseUnusual(cell);
            }
        }
        // Both terms are exact, so the quotient is correctly rounded.
        double value = (negative ? -digits : digits) / POWERS_OF_TEN[beforeMark < 0 ? 0 : count - beforeMark];
        return count == 0 ? Double.NaN : value;
    }

    private double parseUnusual(String cell) {
        if (cell.indexOf('_') >= 0 || (this == UNDECIDED && cell.indexOf('.') >= 0)) {
            return Double.NaN;
        }
        StringBuilder normal = new StringBuilder(cell.length());
        for (char letter : cell.toCharArray()) {
            boolean groups = letter == grouping || letter == '\'' || letter == '’' || Character.isSpaceChar(letter);
            normal.append(groups ? '_' : letter == decimal ? '.' : letter == '−' ? '-' : letter);
        }
        if (!PLAIN.matcher(normal).matches() && !GROUPED.matcher(normal).matches()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(normal.toString().replace("_", ""));
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
