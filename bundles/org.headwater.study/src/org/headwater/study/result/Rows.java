package org.headwater.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Builds a table from a list, one column at a time. */
public final class Rows<T> {
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();

    public Rows(List<T> items) {
        this.items = items;
    }

    public Rows<T> number(String key, String label, String unit, ToDoubleFunction<T> value) {
        columns.add(new Column.Numeric(
                key, label, unit, items.stream().mapToDouble(value).toArray()));
        return this;
    }

    /** Numbers the rows from 1. */
    public Rows<T> rank() {
        columns.add(new Column.Numeric(
                "rank",
                "Rank",
                "",
                IntStream.rangeClosed(1, items.size()).asDoubleStream().toArray()));
        return this;
    }

    public Rows<T> text(String key, String label, Function<T, String> value) {
        columns.add(new Column.Text(key, label, items.stream().map(value).toList()));
        return this;
    }

    public Table table(String key, String title) {
        return new Table(key, title, columns);
    }

    /** A layer with a shape for each row. */
    public Layer.Shapes layer(
            String tableKey,
            String key,
            String title,
            Layer.Kind kind,
            String theme,
            boolean shown,
            Function<T, List<double[]>> parts) {
        return new Layer.Shapes(
                key,
                title,
                kind,
                theme,
                tableKey,
                shown,
                IntStream.range(0, items.size())
                        .parallel()
                        .mapToObj(row -> new Layer.Shape(row, parts.apply(items.get(row))))
                        .toList());
    }
}
