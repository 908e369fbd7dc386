package org.headwater.series.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.series.SourceFile;
import org.headwater.series.text.Cells;
import org.headwater.series.time.DateText;
import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Units;

/**
 * What the rows above the data say of one column.
 *
 * @param text as typed, by which users name the column
 * @param heightM NaN if unknown
 */
public record Heading(String text, String unit, double heightM) {
    private static final int MOST_ROWS = 4;

    public static Heading of(String text) {
        return new Heading(
                text, HeadingText.unit(text), HeadingText.heightM(text).orElse(Double.NaN));
    }

    /** The heading without its unit, in lower case, letters and digits only. */
    public String key() {
        return HeadingText.key(text);
    }

    /** Where it states no unit, takes that of the pattern that its key matches. */
    public Heading withUnitFrom(Map<String, String> unitsByKey) {
        Optional<String> usual = unitsByKey.entrySet().stream()
                .filter(entry -> key().matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findAny();
        return unit.isEmpty() ? withUnit(usual.orElse("")) : this;
    }

    public Heading withUnit(String stated) {
        return new Heading(text, stated, heightM);
    }

    /** One for each column. Between the names and the data may lie rows of units, heights, groups or index names. */
    public static List<Heading> above(SourceFile file, Layout layout, List<String> notes) {
        int firstData = layout.rows()[0];
        int nameRow = nameRow(file, layout);
        boolean isTitle =
                (layout.kinds().size() > 1 && file.cells(nameRow).size() == 1) || isMetadata(file, nameRow, layout);
        int width = Math.max(
                layout.kinds().size(), isTitle ? 0 : file.cells(nameRow).size());
        String titleUnit = IntStream.range(0, isTitle ? firstData : Math.max(0, nameRow))
                // "Elevation = 38 m" gives a value, not the table's unit.
                .filter(row -> file.cells(row).size() == 1 && !file.cell(row, 0).matches(".*[=:] *-?[\\d.,]+ \\S+"))
                .mapToObj(row -> HeadingText.unit(file.cell(row, 0)))
                .filter(Units::isKnown)
                .findFirst()
                .orElse(labelledUnit(file, isTitle ? firstData : nameRow));
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            headings.add(isTitle || nameRow < 0 ? of("") : read(file, nameRow, firstData, column));
        }
        if (!titleUnit.isEmpty() && headings.stream().noneMatch(heading -> Units.isKnown(heading.unit))) {
            notes.add("The unit " + titleUnit + " was taken from the title.");
            headings.replaceAll(heading -> heading.withUnit(titleUnit));
        }
        return headings;
    }

    private static int nameRow(SourceFile file, Layout layout) {
        int firstData = layout.rows()[0];
        int row = firstData - 1;
        while (row > 0
                && firstData - row < MOST_ROWS
                && isAnnotation(file, row, layout)
                && file.cells(row - 1).size() >= file.cells(row).size()) {
            row--;
        }
        return row;
    }

    /** Such as "data,last,2023-12-31" above a table without headings. */
    private static boolean isMetadata(SourceFile file, int row, Layout layout) {
        List<String> cells = file.cells(row);
        return layout.kinds().get(0) == Layout.Kind.DATE
                && cells.size() > 1
                && cells.size() <= 3
                && DateText.parse(cells.get(cells.size() - 1)) != null;
    }

    /** From a row that ends like "units,m3/s"; empty if there is none. */
    private static String labelledUnit(SourceFile file, int until) {
        return IntStream.range(0, until)
                .mapToObj(file::cells)
                .filter(cells ->
                        cells.size() >= 2 && cells.get(cells.size() - 2).matches("(?i)[# ]*(units?|uom):?"))
                .map(cells -> cells.get(cells.size() - 1))
                .filter(Units::isKnown)
                .findFirst()
                .orElse("");
    }

    /** It fills at most half of the cells, under a row that names every column of a table of three or more. */
    private static boolean isSparse(SourceFile file, int row, Layout layout) {
        int width = layout.kinds().size();
        return width >= 3
                && file.cells(row).stream()
                                        .filter(cell -> !Cells.isMissing(cell))
                                        .count()
                                * 2
                        <= width
                && IntStream.range(0, width)
                        .allMatch(column -> layout.kinds().get(column) != Layout.Kind.NUMBER
                                || Layout.Kind.of(file, row - 1, column) == Layout.Kind.TEXT);
    }

    private static Heading read(SourceFile file, int nameRow, int firstData, int column) {
        Heading heading = of(file.cell(nameRow, column).replaceFirst("^[#%] *(?=\\p{L})", ""));
        for (int row = nameRow + 1; row < firstData; row++) {
            String cell = file.cell(row, column);
            String bare = cell.replaceAll("^[(\\[]|[)\\]]$", "");
            if (file.cell(row, 0).equalsIgnoreCase("height") && cell.matches("\\d+([.,]\\d+)?")) {
                heading = new Heading(
                        heading.text + " " + cell + " m", heading.unit, Double.parseDouble(cell.replace(',', '.')));
            } else if (file.cells(row).size() * 2 <= file.cells(nameRow).size()
                    && !Cells.isMissing(cell)
                    && !Units.isKnown(bare)
                    && (heading.text.isEmpty()
                            || HeadingText.key(cell).matches("year|month|week|day|hour|.*(date|time).*"))) {
                heading = of(cell);
            } else if (Units.isKnown(bare) || (!bare.equals(cell) && heading.unit.isEmpty())) {
                heading = heading.withUnit(bare);
            }
        }
        return heading;
    }

    private static boolean isAnnotation(SourceFile file, int row, Layout layout) {
        List<String> cells = IntStream.range(0, layout.kinds().size())
                .filter(column -> layout.kinds().get(column) == Layout.Kind.NUMBER)
                .mapToObj(column -> file.cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long numberColumns = layout.kinds().stream()
                .filter(kind -> kind == Layout.Kind.NUMBER)
                .count();
        long units = cells.stream()
                .filter(cell -> Units.isKnown(cell) || cell.matches("[(\\[].*[)\\]]"))
                .count();
        boolean fewOrAlike = numberColumns >= 4 && cells.stream().distinct().count() * 3 <= numberColumns;
        boolean mostlyUnits =
                units > 0 && units * 3 >= cells.size() && !file.cell(row - 1, 0).endsWith(":");
        boolean onlyDashes = file.cells(row).stream().allMatch(Cells::isMissing);
        return mostlyUnits
                || fewOrAlike
                || onlyDashes
                || isSparse(file, row, layout)
                || file.cell(row, 0).equalsIgnoreCase("height");
    }
}
