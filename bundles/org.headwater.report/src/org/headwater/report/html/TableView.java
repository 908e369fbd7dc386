package org.headwater.report.html;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headwater.drawing.Numerals;
import org.headwater.report.Tables;
import org.headwater.study.result.Column;
import org.headwater.study.result.Table;

/** A result's table in the report. A long one is cut, and its CSV file named. */
final class TableView {
    private static final int MOST_ROWS = 45;
    private static final int ROWS_OF_A_LONG_TABLE = 15;

    private TableView() {}

    static void write(Html html, Table table, String csvPath) {
        if (table.rows() == 0) {
            return;
        }
        html.inside(
                "h3",
                () -> html.text(table.title() + " ").element("a class=\"csv\" href=\"" + csvPath + "\"", csvPath));
        if (table.columns().stream().anyMatch(Column.Time.class::isInstance)) {
            html.element("p", Numerals.fixed(table.rows(), 0) + " rows, in the CSV file.");
            return;
        }
        List<Column> columns = Tables.forPeople(table);
        List<IntFunction<String>> cells = columns.stream().map(Tables::cells).toList();
        html.inside(
                "div class=\"scroll\"",
                () -> html.inside("table", () -> {
                    html.inside(
                            "tr",
                            () -> columns.forEach(column -> html.inside(
                                    tag("th", column),
                                    () -> html.text(column.label()).element("small", Tables.unit(column)))));
                    IntStream.range(0, table.rows() > MOST_ROWS ? ROWS_OF_A_LONG_TABLE : table.rows())
                            .forEach(row -> html.inside("tr", () -> {
                                for (int i = 0; i < columns.size(); i++) {
                                    html.element(
                                            tag("td", columns.get(i)),
                                            cells.get(i).apply(row));
                                }
                            }));
                }));
        if (table.rows() > MOST_ROWS) {
            html.element(
                    "p",
                    "The first " + ROWS_OF_A_LONG_TABLE + " of " + Numerals.fixed(table.rows(), 0)
                            + " rows; the CSV file has them all.");
        }
    }

    private static String tag(String name, Column column) {
        return column instanceof Column.Numeric ? name + " class=\"n\"" : name;
    }
}
