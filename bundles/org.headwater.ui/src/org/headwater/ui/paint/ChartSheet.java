package org.headwater.ui.paint;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.headwater.drawing.Box;
import org.headwater.drawing.Palette;
import org.headwater.drawing.chart.Plot;
import org.headwater.drawing.chart.Range;
import org.headwater.model.InputException;
import org.headwater.study.result.Chart;
import org.jspecify.annotations.Nullable;

/** A chart with values under the pointer. The wheel zooms, dragging pans, and a double click shows all of it. */
public final class ChartSheet extends Sheet {
    private static final double ZOOM_A_NOTCH = 1.3;
    private static final double FEWEST_STEPS = 6;

    private @Nullable Chart chart;
    private @Nullable Plot plot;
    private Range shown = new Range(0, 1);
    private @Nullable Point pointer;
    private Runnable onMove = () -> {};

    /** @param zoomable false inside a form, where the wheel should scroll */
    public ChartSheet(Composite parent, boolean zoomable) {
        super(parent, SWT.NONE);
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0 && pointer != null && plot != null) {
                pan((pointer.x - event.x) / plot.area(inner()).width());
            }
            pointer = new Point(event.x, event.y);
            redraw();
        });
        addListener(SWT.MouseExit, event -> {
            pointer = null;
            redraw();
        });
        if (zoomable) {
            addListener(
                    SWT.MouseVerticalWheel, event -> zoom(Math.pow(ZOOM_A_NOTCH, -Math.signum(event.count)), event.x));
            addListener(SWT.MouseDoubleClick, event -> showAll());
            addListener(SWT.KeyDown, this::key);
            addListener(
                    SWT.Traverse,
                    event -> event.doit =
                            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        }
    }

    /** A new run of the same chart keeps the stretch that the user was looking at. */
    public void show(@Nullable Chart next) {
        Plot nextPlot = next == null ? null : Plot.of(next);
        boolean same = next != null
                && chart != null
                && plot != null
                && nextPlot != null
                && next.key().equals(chart.key())
                && nextPlot.extent().equals(plot.extent());
        if (nextPlot != null && !same) {
            shown = nextPlot.focus();
        }
        chart = next;
        plot = nextPlot;
        redraw();
    }

    public Range shown() {
        return shown;
    }

    /** Keeps another chart on the same stretch as this one. */
    public void lead(ChartSheet follower) {
        onMove = () -> {
            follower.shown = follower.plot == null ? shown : shown.within(follower.plot.extent());
            follower.redraw();
        };
    }

    public void showAll() {
        if (plot != null) {
            move(plot.extent());
        }
    }

    public void export(Path file) throws InputException {
        Plot current = plot;
        Box page = new Box(0, 0, 920, 400);
        if (current != null && chart != null) {
            Pictures.save(file, chart.title(), page.grown(10), surface -> current.paint(surface, page, shown));
        }
    }

    @Override
    protected void paint(SwtSurface surface, Box box) {
        if (plot != null) {
            plot.paint(surface, inner(), shown);
            Box area = plot.area(inner());
            Point at = pointer;
            if (at != null) {
                plot.readout(inner(), shown, at.x, at.y).ifPresent(readout -> {
                    surface.line(
                            readout.x(), area.y(), readout.x(), area.bottom(), Palette.faded(Palette.INK, 0.45), 1);
                    readout.paint(surface, box, at.y);
                });
            }
        }
    }

    private Box inner() {
        return box().grown(-3);
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> pan(-0.2);
            case SWT.ARROW_RIGHT -> pan(0.2);
            case SWT.ARROW_UP -> zoom(1 / ZOOM_A_NOTCH, box().centreX());
            case SWT.ARROW_DOWN -> zoom(ZOOM_A_NOTCH, box().centreX());
            case SWT.HOME -> showAll();
            default -> {}
        }
    }

    private void pan(double share) {
        move(new Range(shown.at(share), shown.at(1 + share)));
    }

    private void zoom(double factor, double x) {
        if (plot != null
                && (factor > 1
                        || shown.length() > Math.min(FEWEST_STEPS, plot.extent().length() / FEWEST_STEPS))) {
            double share = (x - plot.area(inner()).x()) / plot.area(inner()).width();
            move(new Range(shown.at(share * (1 - factor)), shown.at(share + (1 - share) * factor)));
        }
    }

    private void move(Range wanted) {
        if (plot != null) {
            shown = wanted.within(plot.extent());
            redraw();
            onMove.run();
        }
    }
}
