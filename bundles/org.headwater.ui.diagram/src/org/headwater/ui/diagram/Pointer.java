package org.headwater.ui.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.headwater.diagram.Scene;
import org.headwater.diagram.Spot;
import org.headwater.drawing.Box;
import org.headwater.drawing.Surface;
import org.headwater.model.Elements;
import org.headwater.model.device.Device;
import org.headwater.model.device.Node;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.headwater.model.validation.Problem;
import org.jspecify.annotations.Nullable;

/** What the mouse does in a diagram: it picks the gesture that a press begins, and shows handles as it hovers. */
final class Pointer {
    private static final double LEAST_DRAG_PIXELS = 4;
    private static final double PIXELS_A_WHEEL_LINE = 14;

    private final DiagramSheet sheet;
    private final Drawing drawing;
    private @Nullable Gesture gesture;
    private @Nullable Point pressed;
    private boolean dragging;
    private boolean panning;
    private boolean spaceHeld;
    private @Nullable Spot hover;

    Pointer(DiagramSheet sheet, Drawing drawing) {
        this.sheet = sheet;
        this.drawing = drawing;
        sheet.addListener(SWT.MouseDown, this::press);
        sheet.addListener(SWT.MouseMove, this::move);
        sheet.addListener(SWT.MouseUp, this::release);
        sheet.addListener(SWT.MouseDoubleClick, event -> {
            // A second try at a connection can follow the first that quickly.
            if (!(gesture instanceof ConnectGesture)) {
                cancel();
                sheet.getDisplay().asyncExec(sheet::rename);
            }
        });
        sheet.addListener(SWT.MouseExit, event -> {
            hover = null;
            sheet.redraw();
        });
        sheet.addListener(SWT.MouseVerticalWheel, event -> wheel(event, (event.stateMask & SWT.SHIFT) != 0));
        sheet.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
        sheet.addListener(SWT.KeyDown, event -> spaceHeld |= event.keyCode == ' ');
        sheet.addListener(SWT.KeyUp, event -> spaceHeld &= event.keyCode != ' ');
        sheet.addListener(SWT.FocusOut, event -> spaceHeld = false);
    }

    Optional<Gesture> gesture() {
        return Optional.ofNullable(gesture);
    }

    boolean isPressed() {
        return pressed != null;
    }

    /** Follows a drag that began in the palette. Outside the sheet it shows nothing. */
    void carry(PaletteEntry entry, Point onDisplay) {
        Point at = sheet.toControl(onDisplay);
        if (!sheet.box().contains(at.x, at.y)) {
            gesture = null;
        } else {
            gesture = gesture == null ? new CreateGesture(drawing, entry) : gesture;
            gesture.drag(sheet.viewport().toDiagram(at.x, at.y));
        }
        sheet.redraw();
    }

    /** Ends the gesture in hand with its edit. */
    void drop() {
        Gesture ending = gesture;
        cancel();
        if (ending != null) {
            sheet.moveView(sheet.viewport());
            ending.finish();
            sheet.forceFocus();
        }
    }

    void cancel() {
        gesture = null;
        pressed = null;
        dragging = false;
        panning = false;
        sheet.setCursor(null);
        sheet.redraw();
    }

    void paint(Surface surface) {
        Spot at = hover;
        if (gesture != null) {
            gesture.paint(surface);
        } else if (at != null) {
            handles(at).forEach(handle -> Marks.handle(surface, handle, Marks.isOnHandle(handle, at)));
        }
    }

    private List<Spot> handles(Spot at) {
        Scene scene = drawing.scene();
        return scene.nodeNear(at)
                .map(node -> Marks.handles(node, requireNonNull(scene.boxes().get(node)), at))
                .orElse(List.of());
    }

    private Optional<Spot> handleAt(Spot at) {
        return handles(at).stream()
                .filter(handle -> Marks.isOnHandle(handle, at))
                .findFirst();
    }

    private void press(Event event) {
        sheet.forceFocus();
        pressed = new Point(event.x, event.y);
        panning = event.button == 2 || (event.button == 1 && spaceHeld);
        Spot at = sheet.viewport().toDiagram(event.x, event.y);
        Optional<Spot> handle = handleAt(at);
        Element hit = drawing.scene().at(at).orElse(null);
        boolean adding = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
        if (panning) {
            sheet.setCursor(sheet.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
        } else if (event.button != 1) {
            select(hit, false);
            pressed = null;
        } else if (handle.isPresent()) {
            gesture = new ConnectGesture(drawing, drawing.scene().nodeNear(at).orElseThrow(), handle.get());
        } else if (hit == null) {
            gesture = new MarqueeGesture(drawing, at, adding);
        } else {
            select(hit, adding);
            gesture = hit instanceof Node node && drawing.selected().contains(node)
                    ? new MoveGesture(drawing, node, at)
                    : null;
        }
    }

    private void select(@Nullable Element hit, boolean toggling) {
        List<Element> selected = new ArrayList<>(drawing.selected());
        if (hit != null && toggling) {
            if (!selected.remove(hit)) {
                selected.add(hit);
            }
            drawing.session().select(selected);
        } else if (hit != null && !selected.contains(hit)) {
            drawing.session().select(List.of(hit));
        }
    }

    private void move(Event event) {
        Spot at = sheet.viewport().toDiagram(event.x, event.y);
        if (pressed == null) {
            hover(at);
        } else if (panning) {
            sheet.moveView(sheet.viewport().panned(event.x - pressed.x, event.y - pressed.y));
            pressed = new Point(event.x, event.y);
        } else if (gesture != null
                && (dragging || Math.hypot(event.x - pressed.x, event.y - pressed.y) > LEAST_DRAG_PIXELS)) {
            dragging = true;
            gesture.drag(at);
            sheet.setCursor(
                    gesture.refusal().isEmpty() ? null : sheet.getDisplay().getSystemCursor(SWT.CURSOR_NO));
            if (!sheet.box().contains(event.x, event.y)) {
                sheet.moveView(sheet.viewport().revealing(new Box(at.x(), at.y(), 0, 0), sheet.box()));
            }
            sheet.redraw();
        }
    }

    private void hover(Spot at) {
        boolean hadHandles = hover != null && !handles(hover).isEmpty();
        hover = at;
        String tip = drawing.scene().at(at).map(this::tip).orElse(null);
        if (!Objects.equals(tip, sheet.getToolTipText())) {
            sheet.setToolTipText(tip);
        }
        sheet.setCursor(handleAt(at).isPresent() ? sheet.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
        if (hadHandles || !handles(at).isEmpty()) {
            sheet.redraw();
        }
    }

    private @Nullable String tip(Element element) {
        return drawing.problem(element)
                .map(Problem::sentence)
                .orElse(
                        element instanceof Device
                                ? Elements.label(element) + "\n" + Meta.label(element.eClass())
                                : null);
    }

    private void release(Event event) {
        boolean plainClick =
                !dragging && gesture instanceof MoveGesture && (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) == 0;
        if (plainClick) {
            drawing.scene()
                    .at(sheet.viewport().toDiagram(event.x, event.y))
                    .ifPresent(hit -> drawing.session().select(List.of(hit)));
            cancel();
        } else {
            drop();
        }
        hover = sheet.viewport().toDiagram(event.x, event.y);
    }

    private void wheel(Event event, boolean sideways) {
        double pixels = PIXELS_A_WHEEL_LINE * event.count;
        if ((event.stateMask & SWT.MOD1) != 0) {
            sheet.zoom(Math.signum(event.count), event.x, event.y);
        } else {
            sheet.moveView(sheet.viewport().panned(sideways ? pixels : 0, sideways ? 0 : pixels));
        }
    }
}
