package org.headwater.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.jspecify.annotations.Nullable;

/**
 * One part of a result.
 *
 * @param content a chart, a table or a text
 * @param beside the same part of the run that it is compared with
 */
record Section(
        String key,
        String title,
        String icon,
        Object content,
        @Nullable Object beside) {
    static final String FIGURES = "figures";

    static List<Section> of(Result result, @Nullable Result other) {
        List<Section> sections = new ArrayList<>();
        for (Chart chart : result.charts()) {
            Chart beside = other == null
                    ? null
                    : other.charts().stream()
                            .filter(each -> each.key().equals(chart.key()))
                            .findFirst()
                            .orElse(null);
            sections.add(new Section("chart:" + chart.key(), chart.title(), "chart", chart, beside));
        }
        sections.add(
                Math.min(1, sections.size()),
                new Section(FIGURES, "All figures", "data", FigureTables.figures(result, other), null));
        if (other != null) {
            sections.add(
                    Math.min(2, sections.size()),
                    new Section(
                            "changes", "Inputs that differ", "data", FigureTables.differences(result, other), null));
        }
        if (!result.warnings().isEmpty()) {
            sections.add(
                    Math.min(1, sections.size()),
                    new Section(
                            "warnings",
                            "Warnings (" + result.warnings().size() + ")",
                            "warning",
                            String.join("\n\n", result.warnings()),
                            null));
        }
        for (Table table : result.tables()) {
            sections.add(new Section(
                    "table:" + table.key(),
                    table.title(),
                    "data",
                    table,
                    other == null ? null : other.table(table.key()).orElse(null)));
        }
        Stream<String> files = result.inputs().stream().map(input -> input.file() + ", SHA-256 " + input.sha256());
        sections.add(new Section(
                "notes",
                "Found and assumed",
                "text",
                Stream.concat(result.notes().stream(), files).collect(Collectors.joining("\n\n")),
                null));
        return sections;
    }
}
