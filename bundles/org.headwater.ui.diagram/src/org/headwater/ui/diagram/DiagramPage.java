package org.headwater.ui.diagram;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.headwater.diagram.DiagramPainter;
import org.headwater.diagram.Scene;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.system.EnergySystem;
import org.headwater.ui.editor.Page;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.paint.Pictures;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** One system's diagram with its tools and menu. */
public final class DiagramPage implements Page {
    private final Session session;
    private final Drawing drawing;
    private @Nullable DiagramSheet sheet;
    private @Nullable ToolItem snap;

    DiagramPage(Session session, EnergySystem system) {
        this.session = session;
        drawing = new Drawing(session, system);
    }

    public DiagramSheet sheet() {
        return requireNonNull(sheet);
    }

    @Override
    public Control create(Composite parent, ToolBar tools) {
        DiagramSheet made = new DiagramSheet(parent, drawing);
        sheet = made;
        made.setMenu(Controls.menu(made, this::fillMenu));
        Controls.tool(tools, "system", "Arrange", "Lay the diagram out (Ctrl+L)", () -> perform("arrange"));
        Controls.tool(tools, "zoomOut", "", "Zoom out (Ctrl+-)", () -> perform("zoomOut"));
        Controls.tool(tools, "zoomIn", "", "Zoom in (Ctrl+=)", () -> perform("zoomIn"));
        Controls.tool(tools, "fit", "", "Show all (Ctrl+0)", () -> perform("fit"));
        ToolItem toggle = Controls.named(new ToolItem(tools, SWT.CHECK), "snap");
        snap = toggle;
        toggle.setImage(Icons.of("snap"));
        toggle.setToolTipText("Snap to the grid and to other devices");
        toggle.setSelection(true);
        toggle.addListener(SWT.Selection, event -> drawing.setSnapping(toggle.getSelection()));
        Menu exports = Controls.menu(tools, this::offerExports);
        Controls.tool(
                tools,
                "export",
                "Export",
                "Save the diagram as a picture",
                () -> Controls.dropDown(tools.getItem(tools.getItemCount() - 1), exports));
        return made;
    }

    @Override
    public void perform(String command) {
        switch (command) {
            case "arrange" -> {
                drawing.arrange();
                sheet().fit();
            }
            case "zoomIn" -> sheet().zoom(1);
            case "zoomOut" -> sheet().zoom(-1);
            case "fit" -> sheet().fit();
            case "snap" -> {
                requireNonNull(snap).setSelection(!snap.getSelection());
                drawing.setSnapping(snap.getSelection());
            }
            case "rename" -> sheet().rename();
            case "connect" -> sheet().connectSelected();
            case "exportSvg" -> export("svg");
            case "exportPng" -> export("png");
            default -> {}
        }
    }

    /** The picture that the report carries: without selection and badges. */
    public void export(Path file) throws InputException {
        Scene scene = drawing.scene();
        Pictures.save(
                file,
                Elements.label(drawing.system()),
                scene.bounds(),
                surface -> new DiagramPainter(surface, drawing.flows()).paint(scene, scene.bounds()));
    }

    private void export(String format) {
        Shell shell = sheet().getShell();
        Dialogs.save(
                        shell,
                        "Export the diagram",
                        session.folder().resolve(drawing.system().getId() + "." + format))
                .ifPresent(file -> Dialogs.attempt(shell, "Export", () -> export(file)));
    }

    private void offerExports(Menu menu) {
        Controls.item(menu, "Export as SVG…", () -> export("svg"));
        Controls.item(menu, "Export as PNG…", () -> export("png"));
    }

    private void fillMenu(Menu menu) {
        int nodes = drawing.selectedNodes().size();
        Controls.item(menu, "Rename\tF2", sheet()::rename).setEnabled(nodes == 1);
        Controls.item(menu, "Connect\tCtrl+K", sheet()::connectSelected).setEnabled(nodes > 1);
        Controls.item(menu, "Cut\tCtrl+X", sheet()::cut).setEnabled(nodes > 0);
        Controls.item(menu, "Copy\tCtrl+C", sheet()::copy).setEnabled(nodes > 0);
        Controls.item(menu, "Paste\tCtrl+V", sheet()::paste);
        Controls.item(menu, "Delete\tDel", drawing::deleteSelected)
                .setEnabled(!drawing.selected().isEmpty());
        new MenuItem(menu, SWT.SEPARATOR);
        Controls.item(menu, "Arrange\tCtrl+L", () -> perform("arrange"));
        offerExports(menu);
    }
}
