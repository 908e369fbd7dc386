package org.headwater.study.result;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Columns of equal length. A table with a {@link Column.Time} column holds the result's series.
 *
 * @param key in lower_snake_case; names its CSV file
 */
public record Table(String key, String title, List<Column> columns) {
    public Table {
        Keys.check(key);
        columns = List.copyOf(columns);
        Set<String> keys = new HashSet<>();
        for (Column column : columns) {
            if (!keys.add(column.key()) || column.size() != columns.get(0).size()) {
                throw new IllegalArgumentException(
                        "Column " + column.key() + " of " + key + " is repeated or has another length");
            }
        }
    }

    public int rows() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    public Optional<Column> column(String columnKey) {
        return columns.stream().filter(column -> column.key().equals(columnKey)).findFirst();
    }

    /** @throws IllegalArgumentException if there is no such column of numbers */
    public double[] numbers(String columnKey) {
        if (column(columnKey).orElse(null) instanceof Column.Numeric numeric) {
            return numeric.values();
        }
        throw new IllegalArgumentException("Table " + key + " has no numbers called " + columnKey);
    }
}
