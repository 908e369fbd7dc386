package org.headwater.ui.editor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.report.ReportFiles;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.ui.session.Run;
import org.headwater.ui.session.Runs;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Background;
import org.headwater.ui.widgets.Dialogs;

/** Running studies, and exporting what they found. */
public final class StudyCommands {
    public static final String RESULTS_VIEW = "org.headwater.ui.results";

    private StudyCommands() {}

    public static void run(Session session, IWorkbenchPage page) {
        Opening.reveal(page, RESULTS_VIEW);
        session.runs().chosen().ifPresent(session.runs()::start);
    }

    public static void runAll(Session session, IWorkbenchPage page) {
        Opening.reveal(page, RESULTS_VIEW);
        session.project().getStudies().forEach(session.runs()::start);
    }

    /**
     * Makes what a result proposes, as one step of undo. It is tried on a copy first, so a refusal changes nothing. A
     * quick study that comes with it is run and shown.
     */
    public static void apply(Session session, Shell shell, Proposal proposal, int row) {
        if (Dialogs.attempt(
                shell, proposal.label(), () -> proposal.change().apply(ModelFiles.copy(session.project()), row))) {
            List<Study> before = List.copyOf(session.project().getStudies());
            session.editAndSelect(proposal.label(), () -> {
                try {
                    return List.of(proposal.change().apply(session.project(), row));
                } catch (InputException e) {
                    throw new IllegalStateException(e);
                }
            });
            session.project().getStudies().stream()
                    .filter(study -> !before.contains(study) && Runs.isQuick(study))
                    .findFirst()
                    .ifPresent(study -> {
                        session.runs().choose(study.getId());
                        session.runs().start(study);
                    });
        }
    }

    /** Of every study whose result is current, as {@code headwater run --out} would write it. */
    public static void exportReport(Session session, Shell shell) {
        String title = "Export the report";
        List<Result> results = session.project().getStudies().stream()
                .filter(study -> !session.runs().isOutdated(study))
                .flatMap(study -> session.runs().latest(study).stream())
                .map(Run::result)
                .toList();
        if (results.isEmpty()) {
            MessageDialog.openInformation(shell, title, "No study has a current result. Run one first.");
            return;
        }
        String leftOut = session.project().getStudies().stream()
                .filter(study ->
                        results.stream().noneMatch(result -> result.studyId().equals(study.getId())))
                .map(Elements::label)
                .collect(Collectors.joining(", "));
        String remark = leftOut.isEmpty()
                ? ""
                : "\n\nNot written, for want of a current result: " + leftOut + ". Shift+F5 runs all studies.";
        Map<String, String> failures = new LinkedHashMap<>();
        for (Study study : session.project().getStudies()) {
            String failure = session.runs().failure(study);
            if (!failure.isEmpty()
                    && results.stream().noneMatch(result -> result.studyId().equals(study.getId()))) {
                failures.put(Objects.toString(study.getId(), ""), failure);
            }
        }
        ReportFiles.Outcome outcome = new ReportFiles.Outcome(results, failures, leftOut.isEmpty());
        Dialogs.folder(shell, "Choose a folder for the report and its tables", session.folder())
                .ifPresent(chosen -> {
                    Path folder = chosen.equals(session.folder()) ? chosen.resolve("results") : chosen;
                    Project model = ModelFiles.copy(session.project());
                    new Background<ReportFiles.Written>(shell)
                            .start(
                                    title,
                                    () -> ReportFiles.write(folder, model, outcome),
                                    written -> offerToOpen(shell, title, written, remark),
                                    failure -> MessageDialog.openError(shell, title, failure));
                });
    }

    private static void offerToOpen(Shell shell, String title, ReportFiles.Written written, String remark) {
        String kept = written.kept().isEmpty()
                ? ""
                : "\n\nKept in that folder from earlier runs: " + String.join(", ", written.kept()) + ".";
        String message = ("Written to " + written.report() + remark + kept).replace("&", "&&");
        if (MessageDialog.open(MessageDialog.INFORMATION, shell, title, message, SWT.NONE, "Open in browser", "Close")
                == 0) {
            Program.launch(written.report().toUri().toString());
        }
    }
}
