package org.headwater.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.report.files.Content;
import org.headwater.report.files.Csv;
import org.headwater.report.files.EarlierResult;
import org.headwater.report.files.MapFiles;
import org.headwater.report.files.OutputFolder;
import org.headwater.report.files.StudyFiles;
import org.headwater.report.html.Page;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;

/** Writes the results of one run beside those that earlier runs left of other studies. */
public final class ReportFiles {
    static final String REPORT = "report.html";
    static final String JSON = "results.json";

    /**
     * What a run came to.
     *
     * @param failures why each study that did not finish failed, by its id
     * @param complete whether all the model's studies were asked for and finished. Only then are the results removed
     *     of studies that the model no longer has.
     */
    public record Outcome(List<Result> results, Map<String, String> failures, boolean complete) {}

    /** @param kept the titles of the studies whose earlier results were kept */
    public record Written(Path report, List<String> kept) {}

    private ReportFiles() {}

    /**
     * Writes a folder of CSV and GIS files for each result into {@code dir}, which is made if need be, and
     * {@code report.html} and {@code results.json} for all the results that are then there.
     *
     * @throws InputException if the folder cannot be written, or if a file in the way is not as Headwater wrote it
     */
    public static Written write(Path dir, Project project, Outcome outcome) throws InputException {
        return OutputFolder.update(dir, folder -> new Written(dir.resolve(REPORT), write(folder, project, outcome)));
    }

    private static List<String> write(OutputFolder folder, Project project, Outcome outcome)
            throws IOException, InputException {
        Set<String> finished = outcome.results().stream().map(Result::studyId).collect(Collectors.toSet());
        Ids ids = new Ids(project);
        List<EarlierResult.Kept> kept = new ArrayList<>();
        Set<String> replacedFolders = new HashSet<>();
        for (EarlierResult earlier : EarlierResults.in(folder)) {
            if (finished.contains(earlier.studyId()) || (outcome.complete() && !ids.isTaken(earlier.studyId()))) {
                replacedFolders.add(earlier.folder());
            } else {
                kept.add(EarlierResults.judged(
                        earlier, project, outcome.failures().keySet()));
            }
        }
        List<String> keptFolders =
                kept.stream().map(each -> each.result().folder()).toList();
        List<StudyFiles> studies = StudyFiles.of(
                outcome.results(),
                Stream.concat(Stream.of(REPORT, JSON), keptFolders.stream())
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList());
        Map<String, Content> files = new LinkedHashMap<>();
        for (StudyFiles study : studies) {
            addTables(study, files);
            replacedFolders.add(study.folder());
        }
        Comparator<String> order = modelOrder(project);
        List<EarlierResult.Summary> summaries = Stream.concat(
                        outcome.results().stream().map(ResultJson::summary),
                        kept.stream().flatMap(each -> each.summary().stream()))
                .sorted(Comparator.comparing(EarlierResult.Summary::studyId, order))
                .toList();
        files.put(JSON, Content.of(out -> out.write(ResultJson.ofSummaries(summaries))));
        // The page is drawn while the other files are written.
        CompletableFuture<String> page = CompletableFuture.supplyAsync(
                () -> Page.of(project, studies, kept, outcome.failures(), order), work -> new Thread(work).start());
        files.put(REPORT, Content.of(out -> out.write(page.join())));
        // Tables stay even if the user has removed the report and the JSON that told of them.
        folder.replace(
                files, name -> keptFolders.contains(name) || !(outcome.complete() || replacedFolders.contains(name)));
        return kept.stream().map(EarlierResult.Kept::title).toList();
    }

    private static void addTables(StudyFiles study, Map<String, Content> files) {
        Result result = study.result();
        for (Table table : result.tables()) {
            files.put(study.table(table), csv(table));
        }
        files.put(study.figures(), csv(Csv.figures(result)));
        if (!result.tables().isEmpty()) {
            files.put(study.columns(), csv(Csv.columns(result)));
        }
        result.map().ifPresent(map -> files.putAll(MapFiles.of(study, map)));
    }

    /** Of the ids of studies. Those that the model lacks come last. */
    private static Comparator<String> modelOrder(Project project) {
        List<String> ids = project.getStudies().stream().map(Study::getId).toList();
        return Comparator.comparingInt(id -> ids.contains(id) ? ids.indexOf(id) : ids.size());
    }

    private static Content csv(Table table) {
        return Content.of(out -> Csv.write(table, out));
    }
}
