package org.headwater.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.headwater.diagram.DiagramPainter;
import org.headwater.diagram.Placement;
import org.headwater.diagram.Scene;
import org.headwater.drawing.Box;
import org.headwater.drawing.Palette;
import org.headwater.model.Elements;
import org.headwater.model.device.Node;
import org.headwater.model.edit.Clippings;
import org.headwater.model.meta.Wiring;
import org.headwater.model.system.Bus;
import org.headwater.ui.paint.Sheet;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Clips;
import org.headwater.ui.widgets.Controls;

/** The canvas of a diagram. The workbench finds {@code cut}, {@code copy}, {@code paste} and {@code selectAll} by name. */
public final class DiagramSheet extends Sheet {
    private static final double ZOOM_A_NOTCH = 1.2;

    private final Drawing drawing;
    private final Pointer pointer;
    private Viewport viewport = new Viewport(0, 0, 1);
    /** Until the user moves the view or draws in it, it follows the size of the window. */
    private boolean fitting = true;

    private String notice = "";

    DiagramSheet(Composite parent, Drawing drawing) {
        super(parent, SWT.NONE);
        this.drawing = drawing;
        Controls.named(this, "Diagram");
        pointer = new Pointer(this, drawing);
        Keyboard.attach(this, drawing);
        addListener(SWT.Resize, event -> {
            if (fitting) {
                fit();
            }
        });
        drawing.session().listen(this, change -> {
            if (change != Session.Change.PROGRESS) {
                follow(change);
            }
        });
    }

    public Drawing drawing() {
        return drawing;
    }

    public Viewport viewport() {
        return viewport;
    }

    /** Why the drag in hand, or the last command, is refused; empty if it is not. */
    public String refusal() {
        return pointer.gesture().map(Gesture::refusal).orElse(notice);
    }

    Pointer pointer() {
        return pointer;
    }

    void moveView(Viewport next) {
        viewport = next;
        fitting = false;
        redraw();
    }

    void fit() {
        moveView(Viewport.fitting(drawing.scene().bounds(), box()));
        fitting = true;
    }

    void zoom(double notches) {
        zoom(notches, box().centreX(), box().centreY());
    }

    void zoom(double notches, double x, double y) {
        moveView(viewport.zoomed(Math.pow(ZOOM_A_NOTCH, notches), x, y));
    }

    public void copy() {
        if (!drawing.selectedNodes().isEmpty()) {
            Clips.put(Clippings.copy(drawing.system(), drawing.selectedNodes()));
        }
    }

    public void cut() {
        copy();
        drawing.deleteSelected();
    }

    public void paste() {
        Clippings.read(Clips.get()).ifPresent(drawing::paste);
    }

    public void selectAll() {
        drawing.session().select(Placement.nodes(drawing.system()));
    }

    /** Joins every selected node to the selected bus, or else to the node selected last. */
    void connectSelected() {
        List<Node> nodes = new ArrayList<>(drawing.selectedNodes());
        if (nodes.size() < 2) {
            notice = "select a bus and what to connect to it";
        } else {
            Node to = nodes.stream().filter(Bus.class::isInstance).findFirst().orElse(nodes.get(nodes.size() - 1));
            nodes.remove(to);
            List<String> refusals = nodes.stream()
                    .flatMap(node -> Wiring.refusal(node, to, null).stream())
                    .toList();
            if (refusals.size() < nodes.size()) {
                drawing.connect(nodes, to);
            }
            notice = refusals.stream().findFirst().orElse("");
        }
        redraw();
    }

    /** In a text field over the name: Enter or a click elsewhere keeps it, and Escape does not. */
    void rename() {
        List<Node> nodes = drawing.selectedNodes();
        Box box = nodes.size() == 1 ? drawing.scene().boxes().get(nodes.get(0)) : null;
        if (box == null) {
            return;
        }
        Box where = viewport.toScreen(nodes.get(0) instanceof Bus ? Scene.caption(box) : box);
        Text entry = Controls.named(new Text(this, SWT.BORDER), "New name");
        entry.setText(Elements.label(nodes.get(0)));
        entry.setBounds(SwtSurface.rectangle(Box.around(
                where.centreX(),
                where.centreY(),
                Math.max(140, where.width() - 8),
                entry.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)));
        entry.setFocus();
        entry.selectAll();
        entry.addListener(SWT.FocusOut, event -> {
            String name = entry.getText();
            getDisplay().asyncExec(entry::dispose);
            drawing.rename(nodes.get(0), name);
        });
        entry.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                entry.setText(Elements.label(nodes.get(0)));
            }
            if (event.detail == SWT.TRAVERSE_ESCAPE || event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
                forceFocus();
            }
        });
    }

    @Override
    protected void paint(SwtSurface surface, Box box) {
        Scene scene = pointer.gesture().flatMap(Gesture::preview).orElse(drawing.scene());
        surface.transformed(viewport.offsetX(), viewport.offsetY(), viewport.zoom(), () -> {
            drawing.changes().paintBeneath(surface);
            new DiagramPainter(surface, drawing.flows()).paint(scene, viewport.toDiagram(box));
            drawing.changes().paintOver(surface, scene);
            Marks.selection(surface, scene, drawing.selected());
            Marks.badges(surface, scene, drawing);
            pointer.paint(surface);
        });
        if (!refusal().isEmpty()) {
            Marks.hint(surface, box, "Cannot connect: " + refusal() + ".", Palette.ERROR);
        } else if (drawing.system().getDevices().isEmpty()) {
            Marks.hint(
                    surface,
                    box,
                    "Drag devices here from the palette. Drop one on a bus to connect it at once.",
                    Palette.ACCENT);
        } else if (drawing.system().getConnections().isEmpty()) {
            Marks.hint(
                    surface,
                    box,
                    "To connect a device, drag from the dot that appears beside it to a bus.",
                    Palette.ACCENT);
        }
    }

    private void follow(Session.Change change) {
        drawing.follow(change);
        if (change == Session.Change.SELECTION && pointer.gesture().isEmpty() && !pointer.isPressed()) {
            drawing.selectedNodes().stream()
                    .map(drawing.scene().boxes()::get)
                    .filter(Objects::nonNull)
                    .reduce(Box::union)
                    .ifPresent(chosen -> viewport = viewport.revealing(chosen.grown(14), box()));
        }
        if (change != Session.Change.RESULTS) {
            notice = "";
        }
        redraw();
    }
}
