package org.headwater.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Numerals;
import org.headwater.study.result.Column;
import org.headwater.study.result.Table;

/** A result's tables as people read them, in the report and in the window. */
public final class Tables {
    private Tables() {}

    /** Without the columns that are empty, and without ids where names stand beside them. */
    public static List<Column> forPeople(Table table) {
        boolean named =
                table.columns().stream().filter(Column.Text.class::isInstance).count() > 1;
        return table.columns().stream()
                .filter(column -> !(named && column.key().equals("id")))
                .filter(column -> !(column instanceof Column.Numeric numeric
                        && Arrays.stream(numeric.values()).allMatch(Double::isNaN)))
                .toList();
    }

    public static String unit(Column column) {
        return column instanceof Column.Numeric numeric ? Quantities.unit(numeric.unit()) : "";
    }

    /** The text of each row. A column's numbers have the same decimals, so that they line up. */
    public static IntFunction<String> cells(Column column) {
        if (column instanceof Column.Numeric numeric) {
            double factor = DisplayUnit.of(numeric.unit()).factor();
            double[] sizes = Arrays.stream(numeric.values())
                    .filter(value -> Double.isFinite(value) && value != 0)
                    .map(value -> Math.abs(value * factor))
                    .sorted()
                    .toArray();
            boolean whole = Arrays.stream(sizes).allMatch(size -> size == Math.rint(size));
            int decimals = whole
                    ? 0
                    : numeric.unit().equals("°") ? 4 : Math.min(6, Numerals.decimalsFor(sizes[sizes.length / 2]));
            return row -> Numerals.typeset(Numerals.fixed(numeric.values()[row] * factor, decimals));
        }
        if (column instanceof Column.Time time) {
            return row -> time.timeline().time(row).toLocalDateTime().toString().replace('T', ' ');
        }
        return ((Column.Text) column).values()::get;
    }
}
