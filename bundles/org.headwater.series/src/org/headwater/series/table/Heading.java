package org.headwater.series.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.series.SourceFile;
import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Units;

/**
 * What the rows above the data say of one column.
 *
 * @param text as typed, by which users name the column
 * @param heightM NaN if unknown
 */
public record Heading(String text, String unit, double heightM) {
    private static final Pattern HEIGHT =
            Pattern.compile("(?i)(?<![\\d.])(\\d{1,3}(?:\\.\\d+)?) ?m(?![a-z/0-9^²³])|(?<=^spd|^dir)(\\d{1,3})m");
    private static final int MOST_ROWS = 4;

    public static Heading of(String text) {
        Matcher height = HEIGHT.matcher(text);
        return new Heading(
                text,
                HeadingText.unit(text),
                height.find() ? Double.parseDouble(requireNonNullElse(height.group(1), height.group(2))) : Double.NaN);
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
        int nameRow = firstData - 1;
        while (nameRow > 0
                && firstData - nameRow < MOST_ROWS
                && isAnnotation(file, nameRow, layout)
                && file.cells(nameRow - 1).size() >= file.cells(nameRow).size()) {
            nameRow--;
        }
        boolean isTitle = layout.kinds().size() > 1 && file.cells(nameRow).size() == 1;
        int width = Math.max(
                layout.kinds().size(), isTitle ? 0 : file.cells(nameRow).size());
        String titleUnit = IntStream.range(0, isTitle ? firstData : Math.max(0, nameRow))
                // "Elevation = 38 m" gives a value, not the table's unit.
                .filter(row -> file.cells(row).size() == 1 && !file.cell(row, 0).matches(".*[=:] *-?[\\d.,]+ \\S+"))
                .mapToObj(row -> HeadingText.unit(file.cell(row, 0)))
                .filter(Units::isKnown)
                .findFirst()
                .orElse("");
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

    private static Heading read(SourceFile file, int nameRow, int firstData, int column) {
        Heading heading = of(file.cell(nameRow, column).replaceFirst("^[#%] *(?=\\p{L})", ""));
        for (int row = nameRow + 1; row < firstData; row++) {
            String cell = file.cell(row, column);
            String bare = cell.replaceAll("^[(\\[]|[)\\]]$", "");
            if (file.cell(row, 0).equalsIgnoreCase("height") && cell.matches("\\d+([.,]\\d+)?")) {
                heading = new Heading(
                        heading.text + " " + cell + " m", heading.unit, Double.parseDouble(cell.replace(',', '.')));
            } else if (file.cells(row).size() * 2 <= file.cells(nameRow).size() && !cell.isEmpty()) {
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
        return mostlyUnits || fewOrAlike || file.cell(row, 0).equalsIgnoreCase("height");
    }
}
