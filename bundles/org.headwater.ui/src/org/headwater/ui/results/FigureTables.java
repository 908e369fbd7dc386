package org.headwater.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.drawing.DisplayUnit;
import org.headwater.report.Quantities;
import org.headwater.report.Tables;
import org.headwater.study.result.Column;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;
import org.headwater.study.result.Setting;
import org.headwater.study.result.Table;
import org.jspecify.annotations.Nullable;

/** A result's figures and inputs as tables, beside those of another run. */
final class FigureTables {
    private FigureTables() {}

    static Table figures(Result result, @Nullable Result other) {
        Map<String, Figure> all = new LinkedHashMap<>();
        Stream.concat(result.figures().stream(), other == null ? Stream.empty() : other.figures().stream())
                .forEach(figure -> all.putIfAbsent(figure.key(), figure));
        List<Figure> figures = List.copyOf(all.values());
        List<Column> columns = new ArrayList<>(List.of(
                text("figure", "Figure", figures, Figure::label),
                values("value", other == null ? "Value" : "This run", figures, result)));
        if (other != null) {
            columns.add(values("other", "Other", figures, other));
        }
        columns.add(text("unit", "Unit", figures, figure -> Quantities.unit(figure.unit())));
        if (other != null) {
            double[] changes = figures.stream()
                    .mapToDouble(
                            figure -> (value(result, figure) - value(other, figure)) / Math.abs(value(other, figure)))
                    .map(change -> Double.isFinite(change) ? change : Double.NaN)
                    .toArray();
            columns.add(new Column.Numeric("change", "Change", "fraction", changes));
        }
        return new Table("figures", "All figures", columns);
    }

    static Table differences(Result result, Result other) {
        Map<String, Setting> now = byFeature(result);
        Map<String, Setting> then = byFeature(other);
        Map<String, Setting> all = new LinkedHashMap<>(now);
        then.forEach(all::putIfAbsent);
        BiFunction<Map<String, Setting>, Setting, String> value =
                (of, setting) -> of.getOrDefault(key(setting), new Setting("", "", "", "", "", ""))
                        .value();
        List<Setting> differing = all.values().stream()
                .filter(setting -> !value.apply(now, setting).equals(value.apply(then, setting)))
                .toList();
        return new Table(
                "inputs",
                "Inputs that differ",
                List.of(
                        text("element", "Element", differing, Setting::element),
                        text("feature", "Input", differing, Setting::label),
                        text("value", "This run", differing, setting -> value.apply(now, setting)),
                        text("other", "Other", differing, setting -> value.apply(then, setting)),
                        text("unit", "Unit", differing, Setting::unit)));
    }

    private static Map<String, Setting> byFeature(Result result) {
        return result.settings().stream()
                .collect(Collectors.toMap(
                        FigureTables::key, setting -> setting, (first, second) -> first, LinkedHashMap::new));
    }

    private static String key(Setting setting) {
        return setting.elementId() + "." + setting.feature();
    }

    private static Column values(String key, String label, List<Figure> figures, Result result) {
        return new Column.Numeric(
                key,
                label,
                Tables.MIXED_UNITS,
                figures.stream()
                        .mapToDouble(figure -> value(result, figure)
                                * DisplayUnit.of(figure.unit()).factor())
                        .toArray());
    }

    private static double value(Result result, Figure figure) {
        return result.figure(figure.key()).map(Figure::value).orElse(Double.NaN);
    }

    private static <T> Column text(String key, String label, List<T> rows, Function<T, String> value) {
        return new Column.Text(key, label, rows.stream().map(value).toList());
    }
}
