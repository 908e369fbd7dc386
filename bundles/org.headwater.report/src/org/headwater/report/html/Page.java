package org.headwater.report.html;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.headwater.model.Elements;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.report.Quantities;
import org.headwater.report.files.EarlierResult;
import org.headwater.report.files.StudyFiles;
import org.headwater.study.internal.Fingerprint;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;

/** The report: one file with no scripts and nothing to fetch. */
public final class Page {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    /**
     * One study, computed now or kept.
     *
     * @param mark what the overview says of a result that is not current; else empty
     */
    private record Entry(
            String studyId, String folder, String title, String mark, List<Figure> figures, Consumer<Html> section) {
        Optional<Figure> figure(String key) {
            return figures.stream().filter(figure -> figure.key().equals(key)).findFirst();
        }
    }

    private Page() {}

    /**
     * @param failures the cause of each, by the id of its study
     * @param order of the ids of studies
     */
    public static String of(
            Project project,
            List<StudyFiles> computed,
            List<EarlierResult.Kept> kept,
            Map<String, String> failures,
            Comparator<String> order) {
        List<Entry> studies = Stream.concat(
                        computed.stream().map(study -> entry(study, project)),
                        kept.stream().map(Page::entry))
                .sorted(Comparator.comparing(Entry::studyId, order))
                .toList();
        Html html = new Html().raw("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">");
        html.raw(
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><meta http-equiv=\"Content-Security-Policy\" content=\""
                        + POLICY + "\">");
        html.element("title", Elements.label(project)).raw("<style>" + style() + "</style></head><body>\n");
        html.inside("header", () -> {
            html.element("h1", Elements.label(project));
            html.element("p class=\"lead\"", Objects.toString(project.getDescription(), ""));
        });
        if (!failures.isEmpty()) {
            failures(html, failures, project);
        }
        if (studies.size() > 1) {
            overview(
                    html,
                    studies,
                    computed.isEmpty() ? List.of() : computed.get(0).result().headlines());
        }
        studies.forEach(study -> study.section().accept(html));
        html.element(
                "footer",
                "Computed with Headwater from " + Elements.modelFile(project).getFileName() + ".");
        return html.raw("\n</body></html>\n").toString();
    }

    private static Entry entry(StudyFiles files, Project project) {
        Result result = files.result();
        String fingerprint = Contents.byId(project).get(result.studyId()) instanceof Study study
                ? Fingerprint.of(study, result.inputs())
                : "";
        return new Entry(
                result.studyId(),
                files.folder(),
                result.title(),
                "",
                result.figures(),
                html -> Sections.write(
                        html,
                        result.studyId(),
                        files.folder(),
                        fingerprint,
                        () -> new StudySection(html, files, project).write()));
    }

    private static Entry entry(EarlierResult.Kept kept) {
        EarlierResult result = kept.result();
        boolean caution = !kept.cautions().isEmpty();
        String section = result.section()
                .orElseGet(() -> new Html()
                        .element("h2", kept.title())
                        .element(
                                "p",
                                "The report of that run was removed. Its tables are in the folder " + result.folder()
                                        + ".")
                        .toString());
        return new Entry(
                result.studyId(),
                result.folder(),
                kept.title(),
                caution ? " (not current)" : "",
                result.summary().map(EarlierResult.Summary::figures).orElse(List.of()),
                html -> Sections.write(
                        html,
                        result.studyId(),
                        result.folder(),
                        result.fingerprint(),
                        () -> Sections.repeat(html, section, kept.remark(), caution)));
    }

    private static void failures(Html html, Map<String, String> failures, Project project) {
        Map<String, Element> elements = Contents.byId(project);
        List<String> items = new ArrayList<>();
        failures.forEach((id, cause) ->
                items.add((elements.get(id) instanceof Study study ? Elements.label(study) : id) + ": " + cause));
        html.inside(
                "div class=\"warnings\"",
                () -> html.element("h3", "Studies that did not finish").list("ul", items));
    }

    /** The headlines that studies share, side by side; a list of links where they share none. */
    private static void overview(Html html, List<Entry> studies, List<Figure> headlines) {
        List<Figure> shared = headlines.stream()
                .filter(figure -> studies.stream()
                                .filter(study -> study.figure(figure.key()).isPresent())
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
                    for (Entry study : studies) {
                        html.inside("tr", () -> {
                            html.inside(
                                    "td",
                                    () -> html.element("a href=\"#" + study.folder() + "\"", study.title())
                                            .text(study.mark()));
                            shared.forEach(figure -> html.element(
                                    "td class=\"n\"",
                                    study.figure(figure.key())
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
