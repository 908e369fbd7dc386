package org.headwater.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.headwater.drawing.Palette;
import org.headwater.model.Elements;
import org.headwater.model.io.Services;
import org.headwater.model.project.DataFile;
import org.headwater.ui.forms.ImportPage;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** The editor's tabs, kept in step with the model. A page is made when it is first shown. */
final class Pages {
    private final Session session;
    private final CTabFolder folder;
    private final Composite toolArea;
    private final Label hint;
    private final Map<Object, Tab> tabs = new LinkedHashMap<>();

    private final Consumer<Boolean> fillWindow;

    private @Nullable Tab followed;
    private boolean fillsWindow;

    private static final class Tab {
        private final CTabItem item;
        private PageSource.Offer offer;
        private @Nullable Page page;
        private @Nullable ToolBar tools;

        Tab(CTabItem item, PageSource.Offer offer) {
            this.item = item;
            this.offer = offer;
        }
    }

    /** @param toolArea has a stack layout, and gets a tool bar for each page
     * @param fillWindow hears whether the editor should now take the whole window */
    Pages(Composite parent, Composite toolArea, Session session, Consumer<Boolean> fillWindow) {
        this.fillWindow = fillWindow;
        this.session = session;
        this.toolArea = toolArea;
        folder = Controls.filling(new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT));
        hint = Controls.filling(Controls.label(
                parent,
                "\n    Nothing to draw yet. Add an energy system, or run a study that makes a map.",
                Palette.MUTED));
        folder.addListener(SWT.Selection, event -> front().ifPresent(this::show));
        session.listen(folder, change -> {
            if (change == Session.Change.SELECTION) {
                followSelection();
            } else if (change == Session.Change.MODEL) {
                update();
            } else if (change == Session.Change.IMPORT) {
                update();
                session.imported().map(tabs::get).ifPresent(this::show);
                setFocus();
            } else if (change == Session.Change.RESULTS) {
                update();
                followStudy();
            }
        });
        update();
    }

    void perform(String command) {
        front().map(tab -> tab.page).ifPresent(page -> page.perform(command));
    }

    Optional<Page> frontPage() {
        return front().map(tab -> tab.page);
    }

    void setFocus() {
        front().map(tab -> tab.item.getControl()).orElse(folder).setFocus();
    }

    private Optional<Tab> front() {
        return tabs.values().stream()
                .filter(tab -> tab.item == folder.getSelection())
                .findFirst();
    }

    private void update() {
        List<PageSource.Offer> offers = Stream.concat(
                        Services.all(PageSource.class).stream().flatMap(source -> source.offers(session).stream()),
                        session.imported().filter(Imports::hasPage).map(this::importOffer).stream())
                .toList();
        int frontIndex = Math.max(0, folder.getSelectionIndex());
        Set<Object> subjects = offers.stream().map(PageSource.Offer::subject).collect(Collectors.toSet());
        List<Tab> gone = tabs.values().stream()
                .filter(tab -> !subjects.contains(tab.offer.subject()))
                .toList();
        tabs.values().removeAll(gone);
        gone.forEach(tab -> Stream.of(tab.item.getControl(), tab.tools, tab.item)
                .filter(Objects::nonNull)
                .forEach(Widget::dispose));
        for (PageSource.Offer offer : offers) {
            Tab tab = tabs.computeIfAbsent(
                    offer.subject(),
                    subject -> new Tab(
                            new CTabItem(folder, SWT.NONE, Math.min(folder.getItemCount(), offers.indexOf(offer))),
                            offer));
            tab.offer = offer;
            tab.item.setText(offer.title().replace("&", "&&") + " ");
            tab.item.setImage(Icons.of(offer.icon()));
        }
        if (!offers.isEmpty() && (!gone.isEmpty() || front().isEmpty())) {
            folder.setSelection(Math.min(frontIndex, offers.size() - 1));
            front().ifPresent(this::show);
            if (fillsWindow) {
                // The keys would otherwise go to a page that is gone.
                setFocus();
            }
        }
        if (Controls.setShown(folder, !offers.isEmpty()) | Controls.setShown(hint, offers.isEmpty())) {
            folder.getParent().layout();
        }
        fitWindow();
    }

    private PageSource.Offer importOffer(DataFile data) {
        return new PageSource.Offer(
                data, "Import " + Elements.label(data), "data", data::equals, () -> new ImportPage(session, data));
    }

    private void fitWindow() {
        boolean wanted = frontPage().filter(Page::fillsWindow).isPresent();
        if (wanted != fillsWindow) {
            fillsWindow = wanted;
            // A control of a pane that gives way may be what is calling.
            folder.getDisplay().asyncExec(() -> fillWindow.accept(fillsWindow && !folder.isDisposed()));
        }
    }

    /** Brings the chosen study's page to the front once, when the choice changes or the page first appears. */
    private void followStudy() {
        Tab tab = session.runs()
                .chosen()
                .flatMap(study -> tabs.values().stream()
                        .filter(each -> each.offer.shows().test(study))
                        .reduce((diagram, map) -> map))
                .orElse(null);
        if (tab != null && tab != followed && !fillsWindow) {
            show(tab);
        }
        followed = tab;
    }

    private void followSelection() {
        Predicate<Tab> showsIt = tab -> session.selection().stream().limit(1).anyMatch(tab.offer.shows());
        if (front().filter(showsIt).isEmpty()) {
            tabs.values().stream().filter(showsIt).findFirst().ifPresent(this::show);
        }
    }

    private void show(Tab tab) {
        if (tab.page == null) {
            tab.tools = new ToolBar(toolArea, SWT.FLAT | SWT.RIGHT);
            tab.page = tab.offer.page().get();
            tab.item.setControl(tab.page.create(folder, tab.tools));
        }
        folder.setSelection(tab.item);
        ((StackLayout) toolArea.getLayout()).topControl = tab.tools;
        toolArea.getParent().layout(true, true);
        fitWindow();
    }
}
