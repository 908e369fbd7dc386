package org.headwater.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.headwater.drawing.Palette;
import org.headwater.model.Elements;
import org.headwater.model.project.Study;
import org.headwater.ui.editor.StudyCommands;
import org.headwater.ui.session.Run;
import org.headwater.ui.session.Runs;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Banner;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** The bar that runs a study, the headlines, and one section of the result at a time. */
final class ResultsPane {
    private static final int WARNINGS_SHOWN = 2;
    private static final int WARNING_CHARACTERS = 85;

    private final Session session;
    private final Composite body;
    private final Combo studies;
    private final Button run;
    private final Combo compare;
    private final Composite progress;
    private final ProgressBar bar;
    private final Label task;
    private final Banner banner;
    private final Label hint;
    private final Headlines headlines;
    private final Banner warnings;
    private final Sections sections;
    private List<Run> others = List.of();
    private @Nullable Run other;

    ResultsPane(Composite parent, Session session, IWorkbenchPage page) {
        this.session = session;
        body = Controls.panel(parent, 1, 0);
        Composite top = Controls.across(Controls.panel(body, 5, 4));
        studies = Controls.named(new Combo(top, SWT.READ_ONLY), "Study");
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(studies);
        run = Controls.named(Controls.button(top, "Run", this::runOrCancel), "Run or cancel");
        GridDataFactory.swtDefaults().hint(66, SWT.DEFAULT).applyTo(run);
        progress = Controls.wide(Controls.panel(top, 2, 0));
        bar = new ProgressBar(progress, SWT.NONE);
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(bar);
        task = Controls.wide(new Label(progress, SWT.NONE));
        compare = Controls.named(new Combo(top, SWT.READ_ONLY), "Compare");
        GridDataFactory.swtDefaults().hint(215, SWT.DEFAULT).applyTo(compare);
        ToolBar tools = new ToolBar(top, SWT.FLAT | SWT.RIGHT);
        banner = new Banner(body);
        hint = Controls.paragraph(body, "", Palette.MUTED);
        headlines = Controls.across(new Headlines(body));
        ((GridData) headlines.getLayoutData()).heightHint = Headlines.HEIGHT;
        warnings = new Banner(body);
        sections = new Sections(body, session);
        Menu exports = Controls.menu(tools, menu -> {
            Controls.item(menu, "Report with all tables…", () -> StudyCommands.exportReport(session, body.getShell()));
            sections.offerExports(menu);
        });
        Controls.tool(
                tools,
                "export",
                "Export",
                "Export the report, a table or a chart",
                () -> Controls.dropDown(tools.getItem(0), exports));
        Controls.tool(
                tools,
                "fit",
                "",
                "Enlarge or restore the results",
                () -> page.toggleZoom(page.findViewReference(StudyCommands.RESULTS_VIEW)));
        studies.addListener(
                SWT.Selection,
                event -> session.runs()
                        .choose(session.project()
                                .getStudies()
                                .get(studies.getSelectionIndex())
                                .getId()));
        compare.addListener(SWT.Selection, event -> {
            other = compare.getSelectionIndex() > 0 ? others.get(compare.getSelectionIndex() - 1) : null;
            update(Session.Change.RESULTS);
        });
        session.listen(body, this::update);
        update(Session.Change.RESULTS);
    }

    private void runOrCancel() {
        Runs runs = session.runs();
        runs.chosen()
                .ifPresent(study ->
                        runs.activity(study).ifPresentOrElse(running -> runs.cancel(), () -> runs.start(study)));
    }

    private void update(Session.Change change) {
        Runs runs = session.runs();
        Study study = runs.chosen().orElse(null);
        List<Study> all = session.project().getStudies();
        Controls.setChoices(studies, all.stream().map(Elements::label).toList(), all.indexOf(study));
        run.setEnabled(study != null);
        if (change == Session.Change.SELECTION) {
            return;
        }
        Optional<Runs.Activity> activity = runs.chosen().flatMap(runs::activity);
        // A quick rerun is over before a bar could be read.
        if (change == Session.Change.PROGRESS || activity.isEmpty()) {
            run.setText(activity.isPresent() ? "Cancel" : "Run");
            progress.setVisible(activity.isPresent());
            bar.setSelection((int) (100 * activity.map(Runs.Activity::shareDone).orElse(0.0)));
            Controls.setText(task, activity.map(Runs.Activity::task).orElse(""));
        }
        showState(study, activity.isPresent());
        showResult(runs.chosen().flatMap(runs::latest).orElse(null), study != null && runs.isOutdated(study));
    }

    private void showState(@Nullable Study study, boolean running) {
        Runs runs = session.runs();
        if (study != null && !runs.failure(study).isEmpty()) {
            String outdated = runs.latest(study).isPresent() ? "The result below is outdated. " : "";
            banner.show(
                    outdated + "The study cannot run: "
                            + runs.failure(study).lines().limit(3).collect(Collectors.joining("\n")),
                    Palette.ERROR);
        } else if (study != null && runs.isOutdated(study) && !running) {
            banner.show(
                    "This result is outdated: the model or its data have changed.",
                    Palette.WARNING,
                    new Banner.Choice("Run again", () -> body.getDisplay().asyncExec(this::runOrCancel)));
        } else {
            banner.hide();
        }
        hint.setText(
                study == null
                        ? "\n   The model has no study yet. Use Add to make one."
                        : running ? "\n   Running…" : "\n   Press Run, or F5, to see the result here.");
    }

    /** Only how the first few begin, since the charts need the room. */
    private void showWarnings(List<String> all) {
        if (all.isEmpty()) {
            warnings.hide();
            return;
        }
        warnings.show(
                all.stream()
                                .limit(WARNINGS_SHOWN)
                                .map(text -> text.length() > WARNING_CHARACTERS
                                        ? text.substring(0, text.lastIndexOf(' ', WARNING_CHARACTERS) + 1) + "…"
                                        : text)
                                .collect(Collectors.joining("\n"))
                        + (all.size() > WARNINGS_SHOWN ? " (" + (all.size() - WARNINGS_SHOWN) + " more)" : ""),
                Palette.WARNING,
                new Banner.Choice("Warnings", () -> sections.choose(Section.WARNINGS)));
    }

    private void showResult(@Nullable Run shown, boolean outdated) {
        others = Stream.concat(Stream.ofNullable(other), session.runs().comparable().stream())
                .distinct()
                .filter(each -> each != shown || each == other)
                .toList();
        Controls.setChoices(
                compare,
                Stream.concat(
                                Stream.of(other == null ? "Compare with…" : "No comparison"),
                                others.stream().map(Run::label))
                        .toList(),
                others.indexOf(other == null ? shown : other) + 1);
        compare.setEnabled(shown != null && !others.isEmpty());
        if (shown != null) {
            headlines.show(shown.result(), other == null ? null : other.result(), outdated);
            sections.show(shown, other);
        }
        showWarnings(shown == null ? List.of() : shown.result().warnings());
        if (Controls.setShown(hint, shown == null)
                | Controls.setShown(headlines, shown != null)
                | Controls.setShown(sections.control(), shown != null)) {
            body.layout();
        }
    }
}
