package org.headwater.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headwater.model.Elements;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.report.files.EarlierResult;
import org.headwater.report.files.OutputFolder;
import org.headwater.report.files.StudyFiles;
import org.headwater.report.html.Sections;
import org.headwater.study.internal.Fingerprint;

/** Reads the results in an output folder back from its report and its JSON, and judges whether they still hold. */
final class EarlierResults {
    private EarlierResults() {}

    static List<EarlierResult> in(OutputFolder folder) throws IOException {
        Map<String, EarlierResult.Summary> summaries = new LinkedHashMap<>();
        folder.read(ReportFiles.JSON)
                .ifPresent(json -> ResultJson.parse(json).forEach(each -> summaries.put(each.studyId(), each)));
        List<EarlierResult> results = new ArrayList<>();
        for (Sections.Section section :
                folder.read(ReportFiles.REPORT).map(Sections::in).orElse(List.of())) {
            results.add(new EarlierResult(
                    section.studyId(),
                    section.folder(),
                    section.fingerprint(),
                    Optional.ofNullable(summaries.remove(section.studyId())),
                    Optional.of(section.html())));
        }
        summaries.forEach((id, summary) ->
                results.add(new EarlierResult(id, StudyFiles.safe(id), "", Optional.of(summary), Optional.empty())));
        return results;
    }

    /** @param failedIds the studies that were run again and did not finish */
    static EarlierResult.Kept judged(EarlierResult result, Project project, Set<String> failedIds) {
        List<String> cautions = new ArrayList<>();
        if (failedIds.contains(result.studyId())) {
            cautions.add("The latest run of this study did not finish.");
        }
        if (!(Contents.byId(project).get(result.studyId()) instanceof Study study)) {
            cautions.add(
                    new Ids(project).isTaken(result.studyId())
                            ? "This installation cannot read the study, so these results may be outdated."
                            : "The model no longer has this study.");
            return new EarlierResult.Kept(result, result.studyId(), cautions);
        }
        if (result.fingerprint().isEmpty()) {
            cautions.add("What it was computed from is not recorded, so these results may be outdated.");
        } else if (!Fingerprint.matches(result.fingerprint(), study)) {
            cautions.add("It was computed from other values or data files, so these results are outdated.");
        }
        return new EarlierResult.Kept(result, Elements.label(study), cautions);
    }
}
