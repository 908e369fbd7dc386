package org.headwater.report.html;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.headwater.model.Elements;
import org.headwater.model.project.Project;
import org.headwater.report.Quantities;
import org.headwater.report.files.StudyFiles;
import org.headwater.study.result.Figure;

/** The report: one file with no scripts and nothing to fetch. */
public final class Page {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private Page() {}

    public static String of(Project project, List<StudyFiles> studies) {
        Html html = new Html().raw("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">");
        html.raw(
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><meta http-equiv=\"Content-Security-Policy\" content=\""
                        + POLICY + "\">");
        html.element("title", Elements.label(project)).raw("<style>" + style() + "</style></head><body>\n");
        html.inside("header", () -> {
            html.element("h1", Elements.label(project));
            html.element("p class=\"lead\"", Objects.toString(project.getDescription(), ""));
        });
        if (studies.size() > 1) {
            overview(html, studies);
        }
        for (StudyFiles study : studies) {
            html.raw("\n")
                    .inside(
                            "section id=\"" + study.folder() + "\"",
                            () -> new StudySection(html, study, project).write());
        }
        html.element(
                "footer",
                "Computed with Headwater from " + Elements.modelFile(project).getFileName() + ".");
        return html.raw("\n</body></html>\n").toString();
    }

    /** The headlines that studies share, side by side; a list of links where they share none. */
    private static void overview(Html html, List<StudyFiles> studies) {
        List<Figure> shared = studies.get(0).result().headlines().stream()
                .filter(figure -> studies.stream()
                                .filter(study ->
                                        study.result().figure(figure.key()).isPresent())
                                .count()
                        > 1)
                .toList();
        html.inside(
                "nav class=\"scroll\"",
                () -> html.inside("table", () -> {
                    html.inside("tr", () -> {
                        html.element("th", "Study");
                        shared.forEach(figure -> html.element("th class=\"n\"", figure.label()));
                    });
                    for (StudyFiles study : studies) {
                        html.inside("tr", () -> {
                            html.inside(
                                    "td",
                                    () -> html.element(
                                            "a href=\"#" + study.folder() + "\"",
                                            study.result().title()));
                            shared.forEach(figure -> html.element(
                                    "td class=\"n\"",
                                    study.result()
                                            .figure(figure.key())
                                            .map(Quantities::format)
                                            .orElse("")));
                        });
                    }
                }));
    }

    private static String style() {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
