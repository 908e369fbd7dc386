package org.headwater.ui.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.headwater.drawing.Palette;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.model.project.Study;
import org.headwater.study.Progress;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.Baseline;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Background;
import org.headwater.ui.widgets.Banner;
import org.headwater.ui.widgets.Controls;
import org.headwater.versions.compare.Difference;
import org.headwater.versions.compare.Effect;

/** What has changed since the chosen commit, and on request what that does to the chosen study. */
final class ChangesPane {
    private final Session session;
    private final Label title;
    private final Button figures;
    private final Button stop;
    private final Banner banner;
    private final org.eclipse.swt.widgets.Table table;
    private final Background<List<Effect>> running;
    private AtomicBoolean outdated = new AtomicBoolean();

    ChangesPane(Composite parent, Session session) {
        this.session = session;
        Composite body = Controls.panel(parent, 3, 4);
        title = Controls.wide(Controls.label(body, "", Palette.MUTED));
        figures = Controls.button(body, "Figures", this::compareFigures);
        figures.setToolTipText("Run the chosen study in both versions");
        stop = Controls.button(body, "Done", session::stopComparing);
        banner = new Banner(body);
        table = Controls.named(
                Controls.filling(new org.eclipse.swt.widgets.Table(body, SWT.FULL_SELECTION)), "Changes");
        ((GridData) table.getLayoutData()).horizontalSpan = 3;
        IntStream.range(0, 2).forEach(column -> new TableColumn(table, SWT.LEFT));
        table.addListener(
                SWT.Selection,
                event -> Optional.ofNullable(Contents.byId(session.project()).get(String.valueOf(event.item.getData())))
                        .ifPresent(element -> session.select(List.of(element))));
        table.addListener(SWT.Dispose, event -> outdated.set(true));
        running = new Background<>(table);
        session.listen(table, change -> {
            if (change == Session.Change.BASELINE) {
                show();
            }
        });
        show();
    }

    private void show() {
        outdated.set(true);
        banner.hide();
        table.removeAll();
        Optional<Baseline> baseline = session.baseline();
        Controls.setText(
                title,
                baseline.map(each -> (each.differences().isEmpty() ? "No changes since \"" : "Since \"") + each.label()
                                + "\"")
                        .orElse("Choose a version to see what has changed since."));
        Stream.of(figures, stop).forEach(button -> Controls.setShown(button, baseline.isPresent()));
        for (Difference difference : baseline.map(Baseline::differences).orElse(List.of())) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setData(difference.elementId());
            item.setText(new String[] {difference.elementId(), difference.account()});
            item.setForeground(0, SwtSurface.colour(Baseline.colour(difference.kind())));
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
        title.getParent().layout();
    }

    private void compareFigures() {
        show();
        String id = session.runs().chosen().map(Study::getId).orElse("");
        Element before = Contents.byId(
                        ModelFiles.copy(session.baseline().orElseThrow().project()))
                .get(id);
        if (!(before instanceof Study earlier)
                || !(Contents.byId(ModelFiles.copy(session.project())).get(id) instanceof Study later)) {
            banner.show("Choose a study that both versions have.", Palette.WARNING);
            return;
        }
        AtomicBoolean dropped = new AtomicBoolean();
        outdated = dropped;
        banner.show(
                "Running " + Elements.label(later) + " in both versions…",
                Palette.ACCENT,
                new Banner.Choice("Cancel", () -> table.getDisplay().asyncExec(this::show)));
        running.start(
                "Comparing figures",
                () -> effects(earlier, later, dropped),
                effects -> {
                    if (!dropped.get()) {
                        show(effects);
                    }
                },
                problem -> banner.show(problem, Palette.ERROR));
    }

    private static List<Effect> effects(Study earlier, Study later, AtomicBoolean dropped) throws InputException {
        try {
            return Effect.of(earlier, later, new Progress() {
                @Override
                public void report(String task, double shareDone) {}

                @Override
                public boolean isCancelled() {
                    return dropped.get();
                }
            });
        } catch (CancellationException e) {
            return List.of();
        }
    }

    private void show(List<Effect> effects) {
        banner.hide();
        for (Effect effect : effects) {
            new TableItem(table, SWT.NONE).setText(new String[] {
                effect.label(), effect.values() + (effect.change().isEmpty() ? "" : " (" + effect.change() + ")")
            });
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }
}
