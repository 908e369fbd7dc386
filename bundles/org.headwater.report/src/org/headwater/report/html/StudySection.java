package org.headwater.report.html;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.headwater.diagram.DiagramPainter;
import org.headwater.diagram.Flows;
import org.headwater.drawing.Box;
import org.headwater.drawing.Numerals;
import org.headwater.drawing.chart.Plot;
import org.headwater.drawing.map.MapPicture;
import org.headwater.drawing.svg.SvgSurface;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;
import org.headwater.model.system.EnergySystem;
import org.headwater.report.Quantities;
import org.headwater.report.files.MapFiles;
import org.headwater.report.files.StudyFiles;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Input;
import org.headwater.study.result.MapView;
import org.headwater.study.result.Result;
import org.headwater.study.result.Setting;
import org.headwater.study.result.Sheets;
import org.headwater.study.result.Table;

/** One study's part of the report, whatever its engine. */
final class StudySection {
    private static final Box CHART = new Box(0, 0, 920, 300);
    private static final Box SMALL_CHART = new Box(0, 0, 360, 240);

    private final Html html;
    private final StudyFiles files;
    private final Result result;
    private final Project project;

    StudySection(Html html, StudyFiles files, Project project) {
        this.html = html;
        this.files = files;
        this.project = project;
        result = files.result();
    }

    void write() {
        html.element("h2", result.title()).element("p class=\"lead\"", result.description());
        html.inside("div class=\"headlines\"", () -> result.headlines().forEach(this::headline));
        if (!result.warnings().isEmpty()) {
            html.inside(
                    "div class=\"warnings\"",
                    () -> html.element("h3", "Warnings").list("ul", result.warnings()));
        }
        diagram();
        result.map().ifPresent(this::map);
        result.charts().forEach(this::chart);
        html.element("h3", "All figures")
                .inside(
                        "dl class=\"figures\"",
                        () -> result.figures()
                                .forEach(figure -> pair(figure.label(), Numerals.typeset(Quantities.format(figure)))));
        result.tables().forEach(table -> TableView.write(html, table, files.table(table)));
        result.tables().forEach(this::sheets);
        inputs();
    }

    private void headline(Figure figure) {
        html.inside("div", () -> {
            html.element("span", figure.label());
            html.inside(
                    "strong",
                    () -> html.text(Numerals.typeset(Quantities.number(figure.value(), figure.unit())) + " ")
                            .element("small", Quantities.unit(figure.unit())));
        });
    }

    private void diagram() {
        Element study = Contents.byId(project).get(result.studyId());
        for (EObject target : study == null ? List.<EObject>of() : study.eCrossReferences()) {
            if (target instanceof EnergySystem system) {
                Flows flows = Flows.of(result);
                figure(
                        flows.byId().isEmpty() ? "The system" : "The system, with the energy along each link in a year",
                        DiagramPainter.svg(system, flows));
            }
        }
    }

    private void map(MapView map) {
        figure(
                map.title(),
                MapPicture.svg(
                        map,
                        CHART.width(),
                        table -> result.sheets(table).map(Sheets::reported).orElse(0)));
        html.inside(
                "p class=\"file\"",
                () -> MapFiles.of(files, map)
                        .keySet()
                        .forEach(path -> html.element("a href=\"" + path + "\"", path.substring(path.indexOf('/') + 1))
                                .text(" ")));
    }

    private void sheets(Table table) {
        result.sheets(table.key())
                .ifPresent(sheets -> IntStream.range(0, Math.min(sheets.reported(), table.rows()))
                        .mapToObj(sheets.ofRow())
                        .forEach(this::sheet));
    }

    private void sheet(Sheets.Sheet sheet) {
        html.inside("article", () -> {
            html.element("h3", sheet.title());
            html.inside(
                    "dl class=\"figures\"",
                    () -> sheet.figures().forEach(figure -> pair(figure.label(), Quantities.format(figure))));
            html.inside("div class=\"charts\"", () -> sheet.charts().forEach(chart -> chart(chart, SMALL_CHART)));
        });
    }

    private void chart(Chart chart) {
        chart(chart, new Box(0, 0, CHART.width(), Plot.of(chart).height()));
    }

    private void chart(Chart chart, Box box) {
        Plot plot = Plot.of(chart);
        figure(chart.title(), SvgSurface.of(chart.title(), box, surface -> plot.paint(surface, box, plot.focus())));
    }

    private void figure(String title, String svg) {
        html.inside("figure", () -> html.element("h3", title).raw(svg));
    }

    private void inputs() {
        html.element("h3", "Found and assumed").list("ul", result.notes());
        html.element("h3", "Inputs");
        for (Input input : result.inputs()) {
            html.inside(
                    "p class=\"file\"",
                    () -> html.text(input.file() + ", " + Numerals.fixed(input.sizeBytes(), 0) + " bytes")
                            .element("code", "SHA-256 " + input.sha256()));
        }
        Map<String, List<Setting>> byElement = result.settings().stream()
                .collect(Collectors.groupingBy(Setting::elementId, LinkedHashMap::new, Collectors.toList()));
        // The diagram shows the connections, and their ids tell a reader nothing.
        Map<String, Element> elements = Contents.byId(project);
        byElement.keySet().removeIf(id -> elements.get(id) instanceof Connection || elements.get(id) instanceof Bus);
        html.inside(
                "div class=\"settings\"",
                () -> byElement
                        .values()
                        .forEach(settings -> html.inside("dl", () -> {
                            html.element("h4", settings.get(0).element());
                            settings.forEach(setting -> pair(setting.label(), value(setting)));
                        })));
    }

    private static String value(Setting setting) {
        if (setting.unit().equals("fraction") && setting.value().matches("[-\\d.]+")) {
            return new BigDecimal(setting.value()).movePointRight(2).toPlainString() + " %";
        }
        return (setting.value() + " " + Quantities.unit(setting.unit())).strip();
    }

    private void pair(String label, String value) {
        html.inside(
                value.length() > 30 ? "div class=\"long\"" : "div",
                () -> html.element("dt", label).element("dd", value));
    }
}
