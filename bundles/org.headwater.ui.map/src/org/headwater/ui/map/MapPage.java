package org.headwater.ui.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.headwater.drawing.map.MapPainter;
import org.headwater.drawing.map.MapWindow;
import org.headwater.model.project.Study;
import org.headwater.study.result.MapView;
import org.headwater.study.result.Probe;
import org.headwater.study.result.Result;
import org.headwater.ui.editor.Page;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.paint.Pictures;
import org.headwater.ui.session.Run;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** One study's map with its tools. */
final class MapPage implements Page {
    private final Session session;
    private final Study study;
    private final List<ToolItem> modes = new ArrayList<>();
    private Result result;
    private @Nullable MapSheet sheet;
    private @Nullable MapMarks marks;
    private @Nullable ScrolledComposite side;
    private @Nullable ProbePanel probing;
    private String mode = "";
    private boolean clicking;

    MapPage(Session session, Study study) {
        this.session = session;
        this.study = study;
        result = session.runs().latest(study).orElseThrow().result();
    }

    @Override
    public Control create(Composite parent, ToolBar tools) {
        Composite body = Controls.panel(parent, 2, 0);
        MapSheet made = Controls.named(
                Controls.filling(new MapSheet(body, new MapPainter(result.map().orElseThrow()), this::click)), "Map");
        sheet = made;
        marks = new MapMarks(session, result, made.painter());
        made.setOverlay((surface, window) -> {
            Optional.ofNullable(probing).ifPresent(panel -> panel.paint(surface, window));
            marks().paint(surface, window);
        });
        for (int type : new int[] {SWT.MouseMove, SWT.MouseExit}) {
            made.addListener(type, event -> {
                marks().pointAt(type == SWT.MouseMove ? new Point(event.x, event.y) : null);
                made.redraw();
            });
        }
        side = new ScrolledComposite(body, SWT.V_SCROLL);
        side.setExpandHorizontal(true);
        side.setExpandVertical(true);
        GridDataFactory.fillDefaults().hint(245, 40).applyTo(side);
        Controls.setShown(side, false);
        addTools(tools, made.painter().map());
        session.listen(body, this::follow);
        return body;
    }

    @Override
    public void perform(String command) {
        switch (command) {
            case "zoomIn" ->
                sheet().zoom(1, sheet().box().centreX(), sheet().box().centreY());
            case "zoomOut" ->
                sheet().zoom(-1, sheet().box().centreX(), sheet().box().centreY());
            case "fit" -> sheet().fit();
            case "exportSvg" -> export("svg");
            case "exportPng" -> export("png");
            default -> {}
        }
    }

    private void addTools(ToolBar tools, MapView map) {
        addMode(tools, "map", "Layers", "Choose the layers and their opacity");
        if (map.probe() != null) {
            addMode(tools, "dam", map.probe().label(), "Click a stream, then drag the slider");
        }
        if (marks().places().areKnown()) {
            addMode(tools, "site", "Place site", "Click to make a site, or to move the selected one");
        }
        Controls.tool(tools, "zoomOut", "", "Zoom out (Ctrl+-)", () -> perform("zoomOut"));
        Controls.tool(tools, "zoomIn", "", "Zoom in (Ctrl+=)", () -> perform("zoomIn"));
        Controls.tool(tools, "fit", "", "Show all (Ctrl+0)", () -> perform("fit"));
        Controls.tool(tools, "export", "", "Save the map as a picture", () -> export("png"));
    }

    private void addMode(ToolBar tools, String icon, String label, String tip) {
        ToolItem item = Controls.named(new ToolItem(tools, SWT.CHECK), label);
        item.setImage(Icons.of(icon));
        item.setText(label);
        item.setToolTipText(tip);
        item.setData(icon);
        item.addListener(SWT.Selection, event -> setMode(item.getSelection() ? icon : ""));
        modes.add(item);
    }

    private void setMode(String next) {
        ScrolledComposite scroller = requireNonNull(side);
        mode = next;
        modes.forEach(item -> item.setSelection(item.getData().equals(next)));
        Arrays.stream(scroller.getChildren()).forEach(Control::dispose);
        Composite panel = Controls.panel(scroller, 2, 6);
        scroller.setContent(panel);
        Runnable resized = () -> {
            panel.layout(true, true);
            scroller.setMinHeight(panel.computeSize(230, SWT.DEFAULT).y);
        };
        Probe probe = sheet().painter().map().probe();
        probing = next.equals("dam") && probe != null ? new ProbePanel(panel, sheet(), session, probe, resized) : null;
        if (next.equals("map")) {
            LayerPanel.fill(panel, sheet());
        }
        marks().hideCard();
        sheet().setCursor(
                        probing != null || next.equals("site")
                                ? panel.getDisplay().getSystemCursor(SWT.CURSOR_CROSS)
                                : null);
        Controls.setShown(scroller, panel.getChildren().length > 0);
        scroller.getParent().layout(true, true);
        resized.run();
        sheet().redraw();
    }

    private void click(Point at) {
        MapWindow window = sheet().window();
        if (probing != null) {
            probing.tryAt(window, at.x, at.y);
        } else if (mode.equals("site")) {
            setMode("");
            marks().places().placeSite(session, window.x(at.x), window.y(at.y));
        } else {
            clicking = true;
            session.runs().choose(study.getId());
            marks().identify(window, at);
            clicking = false;
        }
        sheet().redraw();
    }

    private void follow(Session.Change change) {
        Result latest = session.runs()
                .latest(study)
                .map(Run::result)
                .filter(each -> each.map().isPresent())
                .orElse(result);
        if (latest != result) {
            result = latest;
            sheet().show(latest.map().orElseThrow());
            marks = new MapMarks(session, latest, sheet().painter());
            setMode(mode);
        }
        if (change == Session.Change.ROW && !clicking) {
            marks().hideCard();
            session.pickIn(result)
                    .flatMap(pick -> sheet().painter().extent(pick.tableKey(), pick.row()))
                    .ifPresent(sheet()::reveal);
        }
        sheet().redraw();
    }

    private void export(String format) {
        Shell shell = sheet().getShell();
        MapWindow window = sheet().window();
        marks().pointAt(null);
        Dialogs.save(shell, "Export the map", session.folder().resolve(study.getId() + "-map." + format))
                .ifPresent(file -> Dialogs.attempt(
                        shell,
                        "Export",
                        () -> Pictures.save(file, result.title(), window.box(), surface -> {
                            sheet().painter().paintLayers(surface, window);
                            sheet().painter().paintScale(surface, window);
                            marks().paint(surface, window);
                        })));
    }

    private MapSheet sheet() {
        return requireNonNull(sheet);
    }

    private MapMarks marks() {
        return requireNonNull(marks);
    }
}
