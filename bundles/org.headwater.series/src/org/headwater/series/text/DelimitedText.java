package org.headwater.series.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.headwater.model.InputException;

/**
 * Text split into cells.
 *
 * @param separator a space for any run of white space, and a line break for a single column
 */
record DelimitedText(List<Row> rows, char separator) {
    private static final int SAMPLED_LINES = 60;
    private static final int LEADING_LINES = 2000;
    private static final int MOST_LINES_IN_A_CELL = 10;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern PADDING = Pattern.compile("(?<!\\d)\u00A0|\u00A0(?!\\d{3}(?!\\d))");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern LONE_NUMBER = Pattern.compile("-?\\d+(,\\d+([eE][-+]?\\d+)?)?");

    static DelimitedText split(Path file, String text) throws InputException {
        // Text from a web page is padded with no-break spaces. Between digits, one may group thousands.
        List<String> lines = (text.indexOf('\u00A0') < 0
                        ? text
                        : PADDING.matcher(text).replaceAll(" "))
                .lines()
                .limit(Row.MOST_ROWS + 1L)
                .toList();
        if (lines.size() > Row.MOST_ROWS) {
            throw new InputException(file, "", "it has more than the limit of " + Row.MOST_ROWS + " lines");
        }
        boolean declared = !lines.isEmpty() && lines.get(0).matches("(?i)sep=[^\"]");
        char separator = declared ? lines.get(0).charAt(4) : separator(lines);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator == '\n' ? '\u0001' : separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int next = declared ? 1 : 0;
        while (next < lines.size()) {
            int count = linesOfRecord(lines, next, separator);
            String line = count == 1 ? lines.get(next) : String.join(" ", lines.subList(next, next + count));
            Row row = row(next + 1, line, separator, format);
            if (!row.cells().isEmpty()) {
                rows.add(row);
            }
            next += count;
        }
        return new DelimitedText(rows, separator);
    }

    /** A quoted cell may hold line breaks, but a stray quote must not swallow the file. */
    private static int linesOfRecord(List<String> lines, int first, char separator) {
        String line = lines.get(first);
        int quote = line.lastIndexOf('"');
        if (quote < 0 || !hasOddQuotes(line) || (quote > 0 && line.charAt(quote - 1) != separator)) {
            return 1;
        }
        for (int count = 2; count <= MOST_LINES_IN_A_CELL && first + count <= lines.size(); count++) {
            if (hasOddQuotes(lines.get(first + count - 1))) {
                return count;
            }
        }
        return 1;
    }

    private static boolean hasOddQuotes(String line) {
        return line.chars().filter(letter -> letter == '"').count() % 2 == 1;
    }

    private static Row row(int number, String line, char separator, CSVFormat format) {
        if (line.indexOf('"') >= 0) {
            return Row.of(
                    number,
                    line,
                    quoted(separator == ' ' ? SPACES.matcher(line.strip()).replaceAll(" ") : line, format));
        }
        if (separator == ' ') {
            return Row.of(number, line, Arrays.asList(SPACES.split(line.strip())));
        }
        return separator == ',' && line.indexOf('(') >= 0
                ? Row.of(number, line, rejoined(new ArrayList<>(Arrays.asList(line.split(",", -1)))))
                : Row.split(number, line, separator);
    }

    private static List<String> quoted(String line, CSVFormat format) {
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException e) {
            return List.of(line);
        }
    }

    /** Loggers write headings such as "Direction (deg, TN)" without quotes. */
    private static List<String> rejoined(List<String> cells) {
        for (int i = cells.size() - 2; i >= 0; i--) {
            if (cells.get(i).matches("[^)]*\\([^()]*") && cells.get(i + 1).matches("[^()]*\\)[^(]*")) {
                cells.set(i, cells.get(i) + "," + cells.remove(i + 1));
            }
        }
        return cells;
    }

    /** The candidate that splits most lines alike; they are sampled from the whole file, as titles follow no rule. */
    private static char separator(List<String> lines) {
        // Comments can outnumber the rows of a short file.
        List<String> filled = new ArrayList<>(lines);
        filled.removeIf(line -> line.isBlank() || line.startsWith("# "));
        int stride = Math.max(1, filled.size() / SAMPLED_LINES);
        List<String> sample = IntStream.iterate(0, i -> i < filled.size(), i -> i + stride)
                .mapToObj(i -> QUOTED.matcher(filled.get(i)).replaceAll("q").strip())
                .toList();
        char found = '\n';
        double bestShare = 0.3;
        for (char candidate : "\t;|, ".toCharArray()) {
            double share = shareAlike(sample, candidate);
            // Commas and spaces also occur inside cells, so they must do clearly better than an earlier candidate.
            if (share > bestShare + (found == '\n' ? 0 : candidate == ' ' ? 1 : 0.25)) {
                found = candidate;
                bestShare = share;
            }
        }
        return found == ',' && isOneColumnWithDecimalCommas(filled.subList(0, Math.min(filled.size(), LEADING_LINES)))
                ? '\n'
                : found;
    }

    /** The share of lines that have the commonest number of a separator, other than none. */
    private static double shareAlike(List<String> lines, char separator) {
        Map<Long, Long> linesByCount = lines.stream()
                .map(line -> separator == ' '
                        ? SPACES.matcher(line).results().count()
                        : line.chars().filter(letter -> letter == separator).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
        return linesByCount.isEmpty() ? 0 : (double) Collections.max(linesByCount.values()) / lines.size();
    }

    /** "0,41" is one number, unless a heading has two cells or the first parts count the rows. */
    private static boolean isOneColumnWithDecimalCommas(List<String> lines) {
        int first = 0;
        while (first < lines.size()
                && !LONE_NUMBER.matcher(lines.get(first).strip()).matches()) {
            first++;
        }
        if (first + 2 > lines.size()
                || first > lines.size() / 2
                || (first > 0 && lines.get(first - 1).contains(","))) {
            return false;
        }
        List<String> sample = lines.subList(first, Math.min(lines.size(), first + SAMPLED_LINES));
        if (!sample.stream().allMatch(line -> LONE_NUMBER.matcher(line.strip()).matches())) {
            return false;
        }
        double[] leading = sample.stream()
                .mapToDouble(line -> Double.parseDouble(line.split(",")[0]))
                .toArray();
        return IntStream.range(1, leading.length).anyMatch(i -> leading[i] <= leading[i - 1]);
    }
}
