package org.headwater.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.report.ReportFiles;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.ui.session.Run;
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

    /** Makes what a result proposes, as one step of undo. It is tried on a copy first, so a refusal changes nothing. */
    public static void apply(Session session, Shell shell, Proposal proposal, int row) {
        if (Dialogs.attempt(
                shell, proposal.label(), () -> proposal.change().apply(ModelFiles.copy(session.project()), row))) {
            session.editAndSelect(proposal.label(), () -> {
                try {
                    return List.of(proposal.change().apply(session.project(), row));
                } catch (InputException e) {
                    throw new IllegalStateException(e);
                }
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
                : "\n\nLeft out, for want of a current result: " + leftOut + ". Shift+F5 runs all studies.";
        Dialogs.folder(shell, "Choose a folder for the report and its tables", session.folder())
                .ifPresent(chosen -> {
                    Path folder = chosen.equals(session.folder()) ? chosen.resolve("results") : chosen;
                    Project model = ModelFiles.copy(session.project());
                    new Background<Path>(shell)
                            .start(
                                    title,
                                    () -> ReportFiles.write(folder, model, results),
                                    report -> {
                                        if (MessageDialog.open(
                                                        MessageDialog.INFORMATION,
                                                        shell,
                                                        title,
                                                        ("Written to " + report + remark).replace("&", "&&"),
                                                        SWT.NONE,
                                                        "Open in browser",
                                                        "Close")
                                                == 0) {
                                            org.eclipse.swt.program.Program.launch(
                                                    report.toUri().toString());
                                        }
                                    },
                                    failure -> MessageDialog.openError(shell, title, failure));
                });
    }
}
