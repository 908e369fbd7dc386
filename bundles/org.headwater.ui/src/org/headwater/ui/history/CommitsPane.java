package org.headwater.ui.history;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.headwater.drawing.Palette;
import org.headwater.model.edit.Document;
import org.headwater.model.project.Project;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Background;
import org.headwater.ui.widgets.Banner;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;
import org.headwater.versions.git.Commit;
import org.headwater.versions.git.History;
import org.headwater.versions.git.Keeping;

/** Lists a model's commits, makes a new one, and chooses the one to compare with. */
final class CommitsPane {
    private final Session session;
    private final Banner banner;
    private final org.eclipse.swt.widgets.Table table;
    private final Text message;
    private final Background<List<Commit>> listing;
    private final Background<Project> loading;
    private List<Commit> commits = List.of();

    CommitsPane(Composite parent, Session session) {
        this.session = session;
        Composite body = Controls.panel(parent, 2, 4);
        message = Controls.named(Controls.wide(new Text(body, SWT.BORDER)), "Commit message");
        message.setMessage("What did you change?");
        message.addListener(SWT.DefaultSelection, event -> commit());
        Controls.button(body, "Commit", this::commit)
                .setToolTipText("Save the model, and keep this version and its data files in git");
        banner = new Banner(body);
        table = Controls.named(
                Controls.filling(new org.eclipse.swt.widgets.Table(body, SWT.FULL_SELECTION)), "Commits");
        ((GridData) table.getLayoutData()).horizontalSpan = 2;
        table.setHeaderVisible(true);
        List.of("Version", "Date", "Author", "Commit")
                .forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
        table.addListener(SWT.Selection, event -> compareWith((Commit) event.item.getData()));
        listing = new Background<>(table);
        loading = new Background<>(table);
        // Commits are also made outside the window.
        Listener returning = event -> refresh();
        Shell shell = body.getShell();
        shell.addListener(SWT.Activate, returning);
        body.addListener(SWT.Dispose, event -> shell.removeListener(SWT.Activate, returning));
        session.listen(table, change -> {
            if (change == Session.Change.BASELINE && session.baseline().isEmpty()) {
                table.deselectAll();
            }
        });
        refresh();
    }

    private void refresh() {
        Path model = session.document().file();
        listing.start(
                "Reading the history",
                () -> History.isKept(model) ? History.of(model) : List.of(),
                this::show,
                this::complain);
    }

    private void show(List<Commit> next) {
        if (!next.equals(commits)) {
            commits = next;
            table.removeAll();
            for (Commit commit : commits) {
                TableItem item = new TableItem(table, SWT.NONE);
                item.setData(commit);
                item.setText(new String[] {commit.subject(), commit.when(), commit.author(), commit.shortId()});
            }
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.min(260, column.getWidth() + 8));
        }
    }

    private void compareWith(Commit commit) {
        Path model = session.document().file();
        loading.start(
                "Reading a commit",
                () -> History.at(model, commit.id()),
                earlier -> {
                    banner.hide();
                    session.compareWith(commit.subject(), earlier);
                },
                this::complain);
    }

    private void commit() {
        Document document = session.document();
        String text = message.getText().strip();
        if (text.isEmpty() || document.disk() == Document.Disk.CHANGED) {
            complain(
                    text.isEmpty()
                            ? "Say first what this version changes."
                            : "The file has changed on disk. Reload it or save over it first.");
        } else if (Dialogs.attempt(table.getShell(), "Commit", document::save)) {
            new Background<List<Path>>(table)
                    .start(
                            "Committing",
                            () -> Keeping.commit(document.file(), text),
                            leftOut -> {
                                message.setText("");
                                complain(
                                        leftOut.isEmpty()
                                                ? ""
                                                : "Committed without data that is large, ignored or elsewhere: "
                                                        + leftOut.stream()
                                                                .map(file -> String.valueOf(file.getFileName()))
                                                                .collect(Collectors.joining(", ")));
                                refresh();
                            },
                            this::complain);
        }
    }

    private void complain(String problem) {
        banner.show(problem, Palette.WARNING);
    }
}
