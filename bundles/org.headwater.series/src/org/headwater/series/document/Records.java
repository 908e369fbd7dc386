package org.headwater.series.document;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headwater.model.InputException;
import org.headwater.series.SourceFile;
import org.headwater.series.text.Cells;

/**
 * The stamped values of a document, laid out as the table that a CSV file would hold: a row for each time and a column
 * for each series. The table reader then treats both alike, and its errors name places in the document.
 */
public final class Records implements SourceFile {
    private static final int MOST_CELLS = 30_000_000;

    private record Line(Node origin, List<String> cells) {}

    private final SourceFile source;
    private final Node root;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Line> byTime = new HashMap<>();
    private final int firstDataRow;

    /** @param preamble the lines above the headings */
    public Records(SourceFile source, Node root, List<String> preamble, String timeHeading) {
        this.source = source;
        this.root = root;
        preamble.forEach(text -> lines.add(new Line(root, List.of(text))));
        headings.add(timeHeading);
        lines.add(new Line(root, headings));
        firstDataRow = lines.size();
    }

    public Records(SourceFile source, Node root) {
        this(source, root, List.of(), "time");
    }

    /** Adds a value, which is NaN for a gap. A second value for one time starts a row of its own. */
    public void add(Node origin, String time, String heading, double value) throws InputException {
        if (time.isEmpty()) {
            throw origin.fault("a value has no time");
        }
        int column = columns.computeIfAbsent(heading, added -> {
            headings.add(added);
            return headings.size() - 1;
        });
        String cell = Double.isNaN(value) ? "" : Double.toString(value);
        Line line = byTime.get(time);
        String held = line == null || column >= line.cells.size() ? "" : line.cells.get(column);
        if (line == null || !(held.isEmpty() || cell.isEmpty() || held.equals(cell))) {
            line = new Line(origin, new ArrayList<>(List.of(time)));
            lines.add(line);
            byTime.put(time, line);
        }
        if ((long) lines.size() * headings.size() > MOST_CELLS) {
            throw root.fault("its series make more than " + MOST_CELLS + " cells; download fewer at a time");
        }
        if (!cell.isEmpty()) {
            while (line.cells.size() <= column) {
                line.cells.add("");
            }
            line.cells.set(column, cell);
        }
    }

    /** For ISO 8601 times that come in no order. Left so, years that jump about could pass for a typical year. */
    public Records sorted() {
        lines.subList(firstDataRow, lines.size()).sort(Comparator.comparing(line -> line.cells.get(0)));
        return this;
    }

    /** The finished table. */
    public SourceFile table() throws InputException {
        if (lines.stream().skip(firstDataRow).allMatch(line -> line.cells.size() == 1)) {
            throw root.fault("it holds no values; download a period that has some");
        }
        return this;
    }

    @Override
    public Path path() {
        return source.path();
    }

    @Override
    public InputStream open() {
        return source.open();
    }

    @Override
    public int rowCount() {
        return lines.size();
    }

    @Override
    public List<String> cells(int row) {
        return row >= 0 && row < lines.size() ? lines.get(row).cells : List.of();
    }

    @Override
    public String cell(int row, int column) {
        List<String> cells = cells(row);
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public String line(int row) {
        return String.join(",", cells(row));
    }

    @Override
    public String place(int row) {
        return row >= 0 && row < lines.size() ? lines.get(row).origin.place() : "";
    }

    @Override
    public boolean isNumber(int row, int column) {
        return !Double.isNaN(Node.parseNumber(cell(row, column)));
    }

    @Override
    public double number(int row, int column) throws InputException {
        double value = Node.parseNumber(cell(row, column));
        if (Double.isNaN(value) && !Cells.isMissing(cell(row, column))) {
            throw new InputException(path(), place(row), "\"" + cell(row, column) + "\" is not a number");
        }
        return value;
    }
}
