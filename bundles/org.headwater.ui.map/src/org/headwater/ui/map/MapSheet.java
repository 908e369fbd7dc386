package org.headwater.ui.map;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.map.MapPainter;
import org.headwater.drawing.map.MapWindow;
import org.headwater.study.result.MapView;
import org.headwater.ui.paint.Sheet;
import org.headwater.ui.paint.SwtSurface;
import org.jspecify.annotations.Nullable;

/** A map that pans and zooms. While it moves, the last picture moves with it; a sharp one is drawn when it rests. */
public final class MapSheet extends Sheet {
    private static final double ZOOM_A_NOTCH = 1.5;
    private static final int REST_MILLIS = 90;
    private static final int DRAG_PIXELS = 4;
    private static final double MOST_PIXELS_A_METRE = 4;

    private MapPainter painter;
    private @Nullable MapWindow moved;
    private @Nullable MapWindow drawn;
    private @Nullable Image picture;
    private @Nullable Point grip;
    private boolean dragging;
    private BiConsumer<Surface, MapWindow> overlay = (surface, window) -> {};
    private final Runnable sharpen = () -> {
        if (!isDisposed()) {
            refresh();
        }
    };

    /** @param clicked is told of a click that was no drag */
    MapSheet(Composite parent, MapPainter painter, Consumer<Point> clicked) {
        super(parent, SWT.NONE);
        this.painter = painter;
        addListener(SWT.MouseDown, event -> {
            setFocus();
            grip = new Point(event.x, event.y);
            dragging = false;
        });
        addListener(SWT.MouseMove, this::drag);
        addListener(SWT.MouseUp, event -> {
            if (grip != null && !dragging && event.button == 1) {
                clicked.accept(grip);
            }
            grip = null;
        });
        addListener(SWT.MouseVerticalWheel, event -> zoom(Integer.signum(event.count), event.x, event.y));
        addListener(
                SWT.KeyDown,
                event -> move(window().panned(
                                step(event.keyCode, SWT.ARROW_LEFT, SWT.ARROW_RIGHT),
                                step(event.keyCode, SWT.ARROW_UP, SWT.ARROW_DOWN))));
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.Dispose, event -> discard());
    }

    public MapPainter painter() {
        return painter;
    }

    public MapWindow window() {
        return moved == null ? MapWindow.fitting(painter.map(), painter.extent(), box()) : moved.in(box());
    }

    void show(MapView map) {
        MapPainter next = new MapPainter(map);
        next.keepOpacities(painter);
        moved = next.extent().equals(painter.extent()) ? moved : null;
        painter = next;
        refresh();
    }

    void setOverlay(BiConsumer<Surface, MapWindow> marks) {
        overlay = marks;
    }

    void refresh() {
        discard();
        redraw();
    }

    void fit() {
        moved = null;
        refresh();
    }

    void zoom(int notches, double x, double y) {
        MapWindow next = window().zoomed(Math.pow(ZOOM_A_NOTCH, notches), x, y);
        if (notches > 0
                ? next.pixelsPerX() < MOST_PIXELS_A_METRE * painter.map().metresPerX()
                : next.onScreen(painter.extent()).width() > box().width() / 8) {
            move(next);
        }
    }

    /** Leaves the map alone if the extent is in view and large enough to see. */
    void reveal(Box extent) {
        Box shown = window().onScreen(extent);
        if (!box().union(shown).equals(box()) || Math.max(shown.width(), shown.height()) < box().height() / 6) {
            double leastM =
                    Math.max(1500, painter.extent().width() * painter.map().metresPerX() / 40);
            Box around = Box.around(
                    extent.centreX(),
                    extent.centreY(),
                    1.5 * extent.width() + leastM / painter.map().metresPerX(),
                    1.5 * extent.height() + leastM / painter.map().metresPerY());
            moved = MapWindow.fitting(painter.map(), around, box());
            refresh();
        }
    }

    @Override
    protected void paint(SwtSurface surface, Box box) {
        if (box.width() < 1 || box.height() < 1) {
            return;
        }
        MapWindow window = window();
        if (picture == null || drawn == null) {
            drawn = window;
            picture = new Image(getDisplay(), (int) box.width(), (int) box.height());
            GC gc = new GC(picture);
            painter.paintLayers(new SwtSurface(gc), window);
            gc.dispose();
        }
        surface.fill(Outline.of(box), Palette.WASH);
        surface.image(picture, window.onScreen(drawn.extent()));
        painter.paintScale(surface, window);
        overlay.accept(surface, window);
    }

    private void drag(Event event) {
        if (grip != null && (dragging || Math.hypot(event.x - grip.x, event.y - grip.y) > DRAG_PIXELS)) {
            dragging = true;
            move(window().panned(event.x - grip.x, event.y - grip.y));
            grip = new Point(event.x, event.y);
        }
    }

    private void move(MapWindow next) {
        moved = next;
        getDisplay().timerExec(REST_MILLIS, sharpen);
        redraw();
    }

    private void discard() {
        if (picture != null) {
            picture.dispose();
        }
        picture = null;
    }

    private static double step(int key, int forwards, int backwards) {
        return key == forwards ? 80 : key == backwards ? -80 : 0;
    }
}
