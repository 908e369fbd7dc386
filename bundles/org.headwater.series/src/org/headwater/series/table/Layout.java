package org.headwater.series.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.SourceFile;
import org.headwater.series.text.Cells;
import org.headwater.series.time.DateText;

/**
 * Where the table lies among a file's cells.
 *
 * @param kinds what each column mostly holds
 * @param rows the rows of data, without titles, comments, repeated headings and footers
 */
public record Layout(List<Kind> kinds, int[] rows) {
    private static final int SAMPLED_ROWS = 200;
    private static final int SHORTEST_BODY = 3;

    /** What a cell holds. */
    public enum Kind {
        EMPTY,
        NUMBER,
        DATE,
        TIME,
        TEXT,
        /** A number and its unit. A column of them is one of numbers. */
        WITH_UNIT;

        static Kind of(SourceFile file, int row, int column) {
            String cell = file.cell(row, column);
            if (Cells.isMissing(cell)) {
                return EMPTY;
            }
            if (file.isNumber(row, column)) {
                return NUMBER;
            }
            if (DateText.parse(cell) != null) {
                return DATE;
            }
            if (DateText.parseTime(cell) != null) {
                return TIME;
            }
            return CellValues.isWord(cell) ? EMPTY : CellValues.hasUnit(cell) ? WITH_UNIT : TEXT;
        }

        boolean isValue() {
            return this != EMPTY && this != TEXT;
        }
    }

    Kind kind(int column) {
        return column < kinds.size() ? kinds.get(column) : Kind.EMPTY;
    }

    /** @param from the first row that may be data */
    public static Layout find(SourceFile file, int from, List<String> notes) throws InputException {
        return find(file, from, file.rowCount(), notes);
    }

    static Layout find(SourceFile file, int from, int until, List<String> notes) throws InputException {
        List<Kind> kinds = kinds(file, from, until);
        int[] valued = IntStream.range(0, kinds.size())
                .filter(column -> kinds.get(column).isValue())
                .toArray();
        if (valued.length == 0) {
            throw new InputException(
                    file.path(),
                    "",
                    file.rowCount() == 0
                            ? "it is empty, or is not a table in text or xlsx"
                            : "it holds no column of numbers");
        }
        Rows shape = new Rows(file, kinds, valued, kinds.get(valued[0]) == Kind.DATE);
        int first = from;
        while (first < until && !shape.startsBody(first, until)) {
            first++;
        }
        int end = until;
        while (end > first && (!shape.fits(end - 1) || shape.isLabelled(end - 1))) {
            end--;
        }
        if (first == end) {
            throw new InputException(file.path(), "", "it holds no rows of data");
        }
        if (end < until) {
            notes.add("The footer from " + file.place(end) + " was left out.");
        }
        Set<List<String>> above =
                IntStream.range(0, first).mapToObj(file::cells).collect(Collectors.toSet());
        int[] rows = IntStream.range(first, end)
                .filter(row -> !shape.isComment(row)
                        && (file.isNumber(row, valued[valued.length - 1]) || !above.contains(file.cells(row))))
                .toArray();
        return new Layout(
                kinds.stream()
                        .map(kind -> kind == Kind.WITH_UNIT ? Kind.NUMBER : kind)
                        .toList(),
                rows);
    }

    private static List<Kind> kinds(SourceFile file, int from, int until) {
        int stride = Math.max(1, (until - from) / SAMPLED_ROWS);
        int start = from + (until - from) / 4;
        int[] sample = IntStream.iterate(start, row -> row < until, row -> row + stride)
                .filter(row -> !file.cell(row, 0).startsWith("# "))
                .toArray();
        int width =
                Arrays.stream(sample).map(row -> file.cells(row).size()).max().orElse(0);
        List<Kind> kinds = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int[] counts = new int[Kind.values().length];
            for (int row : sample) {
                counts[Kind.of(file, row, column).ordinal()]++;
            }
            counts[Kind.EMPTY.ordinal()] = 0;
            kinds.add(Collections.max(List.of(Kind.values()), Comparator.comparingInt(kind -> counts[kind.ordinal()])));
        }
        return kinds;
    }

    /** Judges rows by the columns that should hold values. */
    private record Rows(SourceFile file, List<Kind> kinds, int[] valued, boolean dated) {
        boolean startsBody(int row, int until) {
            return !isLabelled(row)
                    && IntStream.range(row, Math.min(until, row + SHORTEST_BODY))
                            .allMatch(each -> fits(each) || (each > row && isComment(each)));
        }

        /** A row with one bad cell still fits, so that the cell is reported and not skipped. */
        boolean fits(int row) {
            int values = 0;
            int texts = 0;
            for (int column : valued) {
                Kind found = Kind.of(file, row, column);
                Kind kind = found == Kind.WITH_UNIT && kinds.get(column) != found ? Kind.TEXT : found;
                values += kind.isValue() ? 1 : 0;
                texts += kind == Kind.TEXT ? 1 : 0;
            }
            return !isComment(row) && values > 0 && values >= texts;
        }

        /** Such as "Total" or "height" where a time belongs. */
        boolean isLabelled(int row) {
            String lead = file.cell(row, valued[0]);
            boolean captioned = valued[0] > 0 && file.cell(row, 0).matches("(?i).*:|totals?|sum|mean|average");
            return captioned
                    || (lead.isEmpty()
                            ? dated
                            : !Cells.isMissing(lead)
                                    && !lead.matches("(?i)[-+]?inf(inity)?|#[a-z]+[!?]")
                                    && (lead.chars().noneMatch(Character::isDigit)
                                            || (dated && lead.matches("\\p{L}.*") && DateText.parse(lead) == null)));
        }

        boolean isComment(int row) {
            String lead = file.cell(row, 0);
            return (lead.startsWith("#") && !lead.matches("#[A-Z/0]+[!?]?"))
                    || lead.startsWith("%")
                    || lead.startsWith("//");
        }
    }
}
