package org.headwater.report.files;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.headwater.model.Decimals;
import org.headwater.study.Timeline;
import org.headwater.study.result.Column;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;

/** Tables as comma-separated values, with numbers that read back exactly and text that no spreadsheet runs. */
public final class Csv {
    private static final int CHUNK_CHARACTERS = 1 << 15;
    private static final String FORMULA_STARTS = "=+-@";

    private Csv() {}

    public static void write(Table table, Writer out) throws IOException {
        Column[] columns = table.columns().toArray(new Column[0]);
        StringBuilder text = new StringBuilder();
        for (Column column : columns) {
            text.append(text.isEmpty() ? "" : ",").append(column.key());
        }
        text.append('\n');
        int rows = table.rows();
        for (int row = 0; row < rows; row++) {
            appendRow(text, columns, row);
            if (text.length() > CHUNK_CHARACTERS) {
                out.append(text);
                text.setLength(0);
            }
        }
        out.append(text);
    }

    /** A result's figures, one a row. */
    public static Table figures(Result result) {
        List<Figure> figures = result.figures();
        double[] values = new double[figures.size()];
        List<String> keys = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        List<String> units = new ArrayList<>();
        for (Figure figure : figures) {
            values[keys.size()] = figure.value();
            keys.add(figure.key());
            labels.add(figure.label());
            units.add(figure.unit());
        }
        Column numbers = new Column.Numeric("value", "", "", values);
        return new Table(
                "figures", "", List.of(text("key", keys), text("label", labels), numbers, text("unit", units)));
    }

    /** The label and unit of every column of a result's tables, one a row. */
    public static Table columns(Result result) {
        List<String> tables = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        List<String> units = new ArrayList<>();
        for (Table table : result.tables()) {
            for (Column column : table.columns()) {
                tables.add(table.key());
                keys.add(column.key());
                labels.add(column.label());
                units.add(column instanceof Column.Numeric numeric ? numeric.unit() : "");
            }
        }
        return new Table(
                "columns",
                "",
                List.of(text("table", tables), text("column", keys), text("label", labels), text("unit", units)));
    }

    private static Column text(String key, List<String> values) {
        return new Column.Text(key, "", values);
    }

    private static void appendRow(StringBuilder text, Column[] columns, int row) {
        int start = text.length();
        for (int index = 0; index < columns.length; index++) {
            if (index > 0) {
                text.append(',');
            }
            if (columns[index] instanceof Column.Numeric numeric) {
                appendNumber(text, numeric.values()[row]);
            } else if (columns[index] instanceof Column.Text words) {
                appendText(text, words.values().get(row));
            } else if (columns[index] instanceof Column.Time time) {
                appendTime(text, time.timeline(), row);
            }
        }
        // Readers skip a blank line, which would lose the row.
        text.append(text.length() == start ? "\"\"\n" : "\n");
    }

    private static void appendNumber(StringBuilder text, double value) {
        if (value == (int) value) {
            text.append((int) value);
        } else if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
            text.append(value); // Has no exponent in this range, and is much quicker than Decimals.
        } else if (!Double.isNaN(value)) {
            text.append(Decimals.format(value));
        }
    }

    private static void appendText(StringBuilder text, String value) {
        StringBuilder cell = new StringBuilder();
        boolean needsQuotes = false;
        boolean atStart = true;
        for (char letter : value.toCharArray()) {
            if (atStart && FORMULA_STARTS.indexOf(letter) >= 0) {
                cell.append('\'');
            }
            // A spreadsheet set for semicolons or tabs starts a cell after one, in spite of our quotes.
            boolean separates = letter == ';' || letter == '\t' || letter == '\n' || letter == '\r';
            atStart = separates || (atStart && Character.isWhitespace(letter));
            needsQuotes |= separates || letter == ',' || letter == '"';
            cell.append(letter == '"' ? "\"" : "").append(letter);
        }
        String quote = needsQuotes ? "\"" : "";
        text.append(quote).append(cell).append(quote);
    }

    /** By hand, as a formatter is several times slower on a cold start, and toString drops the seconds. */
    private static void appendTime(StringBuilder text, Timeline timeline, int step) {
        OffsetDateTime time = timeline.time(step).toOffsetDateTime();
        LocalDateTime local = time.toLocalDateTime();
        text.append(local).append(local.getSecond() == 0 ? ":00" : "");
        text.append(
                time.getOffset().getTotalSeconds() == 0
                        ? "+00:00"
                        : time.getOffset().getId());
    }
}
