package org.headwater.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.ui.session.Session;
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

    static final String WARNINGS = "warnings";

    static final String OF_ROW = "row:";

    /** The sheet of the picked row, if its table has sheets. */
    static List<Section> of(Session.Pick pick) {
        List<Section> sections = new ArrayList<>();
        pick.result()
                .sheets(pick.tableKey())
                .map(sheets -> sheets.ofRow().apply(pick.row()))
                .ifPresent(sheet -> {
                    Result figures = sheet.figures().stream()
                            .reduce(
                                    Result.builder("", ""),
                                    (all, figure) ->
                                            all.figure(figure.key(), figure.label(), figure.value(), figure.unit()),
                                    (one, other) -> one)
                            .build();
                    sections.add(new Section(
                            OF_ROW + FIGURES, sheet.title(), "site", FigureTables.figures(figures, null), null));
                    sheet.charts()
                            .forEach(chart -> sections.add(
                                    new Section(OF_ROW + chart.key(), "   " + chart.title(), "chart", chart, null)));
                });
        return sections;
    }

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
                            WARNINGS,
                            "Warnings (" + result.warnings().size() + ")",
                            "warning",
                            String.join("\n\n", result.warnings()),
                            null));
        }
        // What the user can act on comes first.
        Set<String> actionable = result.map().isEmpty()
                ? Set.of()
                : result.proposals().stream().map(Proposal::tableKey).collect(Collectors.toSet());
        int leading = 0;
        for (Table table : result.tables()) {
            sections.add(
                    actionable.contains(table.key()) ? leading++ : sections.size(),
                    new Section(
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
