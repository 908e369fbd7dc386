package org.headwater.series.text;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;

/** A file as rows of cells. */
public final class Cells implements SourceFile {
    private static final int LIMIT_MEGABYTES = 100;

    private final Path path;
    private final byte[] bytes;
    private final List<Row> rows;
    private final String rowName;
    private final NumberStyle style;
    private final List<String> notes;

    private Cells(Path path, byte[] bytes, List<Row> rows, String rowName, NumberStyle style, List<String> notes) {
        this.path = path;
        this.bytes = bytes;
        this.rows = rows;
        this.rowName = rowName;
        this.style = style;
        this.notes = List.copyOf(notes);
    }

    public static Cells open(Path file, ReadOptions options) throws InputException {
        List<String> notes = new ArrayList<>();
        Archives.Content content = Archives.unpack(file, LIMIT_MEGABYTES, options.sheet(), notes);
        byte[] bytes = content.bytes();
        if (content.workbook()) {
            List<Row> rows = Workbook.rows(file, bytes, options.sheet(), notes);
            return new Cells(file, bytes, rows, "row ", NumberStyle.of(rows, ',', options), notes);
        }
        TextDecoding decoding = TextDecoding.of(bytes, options.encoding().orElse(null));
        if (decoding.text().chars().limit(2000).filter(letter -> letter == 0).count() > 2) {
            return new Cells(file, bytes, List.of(), "", NumberStyle.POINT, notes);
        }
        if (decoding.guessed()) {
            notes.add("The text is not UTF-8, and was read as Windows-1252.");
        }
        DelimitedText text = DelimitedText.split(file, decoding.text());
        NumberStyle style = NumberStyle.of(text.rows(), text.separator(), options);
        if (style == NumberStyle.COMMA) {
            notes.add("Numbers have a decimal comma.");
        }
        return new Cells(file, bytes, text.rows(), "line ", style, notes);
    }

    /** What was found or assumed on the way to the cells. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public List<String> cells(int row) {
        return row >= 0 && row < rows.size() ? rows.get(row).cells() : List.of();
    }

    @Override
    public String cell(int row, int column) {
        List<String> cells = cells(row);
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public String line(int row) {
        return row >= 0 && row < rows.size() ? rows.get(row).line() : "";
    }

    @Override
    public String place(int row) {
        return row >= 0 && row < rows.size() ? rowName + rows.get(row).number() : "";
    }

    @Override
    public boolean isNumber(int row, int column) {
        String cell = cell(row, column);
        return !Double.isNaN(style.parse(cell)) || style.isAmbiguous(cell);
    }

    @Override
    public double number(int row, int column) throws InputException {
        String cell = cell(row, column);
        double value = style.parse(cell);
        if (!Double.isNaN(value) || isMissing(cell)) {
            return value;
        }
        String shown = cell.length() > 40 ? cell.substring(0, 40) + "…" : cell;
        String problem = style.isAmbiguous(cell)
                ? " could have a decimal mark or a thousands mark; set decimalMark to point or comma"
                : " is not a number" + (cell.matches("[-+]?[\\d.,]+") ? " with this file's decimal mark" : "")
                        + "; correct it, or leave the cell empty for a gap";
        throw new InputException(path, place(row) + ", column " + (column + 1), "\"" + shown + "\"" + problem);
    }

    /** What follows the number in a cell such as "0.50 kWh"; empty for any other. */
    public static String unitAfterNumber(String cell) {
        return cell.substring(NumberStyle.withoutUnit(cell).length()).strip();
    }

    /** NaN if it is none in this file's style. */
    public double numberBeforeUnit(String cell) {
        return style.parse(NumberStyle.withoutUnit(cell));
    }

    /** Whether a cell is empty or holds a word for "no value". */
    public static boolean isMissing(String cell) {
        if (cell.length() > 11) {
            return false;
        }
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "",
                    "na",
                    "n/a",
                    "#n/a",
                    "n.a.",
                    "nan",
                    "null",
                    "none",
                    "missing",
                    "-",
                    "--",
                    "---",
                    "–",
                    "—",
                    "?",
                    "n/e",
                    "no data",
                    "unknown",
                    "unavailable" -> true;
            default -> false;
        };
    }
}
