package org.headwater.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.report.files.Content;
import org.headwater.report.files.Csv;
import org.headwater.report.files.MapFiles;
import org.headwater.report.files.OutputFolder;
import org.headwater.report.files.StudyFiles;
import org.headwater.report.html.Page;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;

/** Writes the results of one run: the report, the tables and the figures. */
public final class ReportFiles {
    private static final String REPORT = "report.html";
    private static final String JSON = "results.json";

    private ReportFiles() {}

    /**
     * Writes {@code report.html}, {@code results.json} and a folder of CSV and GIS files for each study into {@code dir}, which
     * is made if need be, and removes what an earlier run wrote there and this one does not.
     *
     * @return the path of the report
     * @throws InputException if the folder cannot be written, or if a file in the way is not as Headwater wrote it
     */
    public static Path write(Path dir, Project project, List<Result> results) throws InputException {
        List<StudyFiles> studies = StudyFiles.of(results, List.of(REPORT, JSON));
        Map<String, Content> files = new LinkedHashMap<>();
        for (StudyFiles study : studies) {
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
        files.put(JSON, Content.of(out -> out.write(ResultJson.of(results))));
        // The page is drawn while the other files are written.
        CompletableFuture<String> page =
                CompletableFuture.supplyAsync(() -> Page.of(project, studies), work -> new Thread(work).start());
        files.put(REPORT, Content.of(out -> out.write(page.join())));
        OutputFolder.replace(dir, files);
        return dir.resolve(REPORT);
    }

    private static Content csv(Table table) {
        return Content.of(out -> Csv.write(table, out));
    }
}
