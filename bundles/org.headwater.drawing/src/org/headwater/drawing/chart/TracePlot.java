package org.headwater.drawing.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.study.result.Trace;

/** What charts of traces share: the legend, the value axis and the readout. */
abstract class TracePlot implements Plot {
    static final double LEFT_MARGIN = 56;
    static final double RIGHT_MARGIN = 18;

    final List<Trace> traces;
    private final String unit;

    TracePlot(List<Trace> traces, String unit) {
        this.traces = traces;
        this.unit = unit;
    }

    /** Each trace's values as they are drawn over this stretch, which sets the value axis. */
    abstract List<double[]> shownValues(Box area, Range shown);

    abstract void paintData(Surface surface, Frame frame, List<double[]> values);

    abstract void paintHorizontalAxis(Surface surface, Frame frame);

    /** The index of the value nearest to a place on the horizontal axis, where each has one unit unless a chart says otherwise. */
    int index(double position) {
        return (int) Math.floor(position);
    }

    double position(int index) {
        return index + 0.5;
    }

    abstract String heading(int index);

    /** Below the tick labels; may be empty. */
    String caption() {
        return "";
    }

    boolean hasTwoLineLabels(Box box) {
        return false;
    }

    boolean startsAtZero() {
        return true;
    }

    final int colour(int trace) {
        return Palette.of(traces.get(trace).theme(), trace);
    }

    @Override
    public final Box area(Box box) {
        double below =
                26 + (caption().isEmpty() && !hasTwoLineLabels(box) ? 0 : 17) + new TraceLegend(traces, box).height();
        return new Box(
                box.x() + LEFT_MARGIN,
                box.y() + 26,
                Math.max(1, box.width() - LEFT_MARGIN - RIGHT_MARGIN),
                Math.max(1, box.height() - 26 - below));
    }

    @Override
    public final void paint(Surface surface, Box box, Range shown) {
        Box area = area(box);
        List<double[]> values = shownValues(area, shown);
        Range span = span(values);
        DisplayUnit display = DisplayUnit.of(unit).multipleFor(Math.max(-span.from(), span.to()));
        double step = new Range(0, span.length() * display.factor()).tickStep(area.height() / 26) / display.factor();
        Frame frame = new Frame(area, shown, new Range(outwards(span.from(), -step), outwards(span.to(), step)));
        for (double tick : frame.vertical().ticks(step)) {
            surface.line(
                    area.x(), frame.y(tick), area.right(), frame.y(tick), tick == 0 ? Palette.RULE : Palette.GRID, 1);
            surface.text(
                    Range.label(tick * display.factor(), step * display.factor()),
                    area.x() - 7,
                    frame.y(tick),
                    TextStyle.LABEL.atEnd());
        }
        surface.text(
                display.symbol(),
                Math.max(box.x() + 4, area.x() - 7 - TextStyle.LABEL.width(display.symbol())),
                box.y() + 9,
                TextStyle.LABEL);
        surface.clipped(
                new Box(area.x(), area.y() - 4, area.width(), area.height() + 8),
                () -> paintData(surface, frame, values));
        paintHorizontalAxis(surface, frame);
        surface.text(caption(), area.centreX(), area.bottom() + 31, TextStyle.LABEL.centred());
        new TraceLegend(traces, box).paint(surface);
    }

    @Override
    public final Optional<Readout> readout(Box box, Range shown, double x, double y) {
        Box area = area(box);
        int index = index(shown.at((x - area.x()) / area.width()));
        if (!area.contains(x, y)
                || traces.isEmpty()
                || index < 0
                || index >= traces.get(0).values().length) {
            return Optional.empty();
        }
        List<Readout.Line> lines = IntStream.range(0, traces.size())
                .filter(trace -> traces.size() < 4 || Math.abs(traces.get(trace).values()[index]) > 1e-9)
                .mapToObj(trace -> new Readout.Line(
                        colour(trace),
                        traces.get(trace).label(),
                        DisplayUnit.of(unit).format(traces.get(trace).values()[index])))
                .toList();
        return Optional.of(new Readout(heading(index), lines, area.x() + shown.share(position(index)) * area.width()));
    }

    /** Strokes one trace, lifting the pen at gaps. */
    final void paintLine(Surface surface, Frame frame, int trace, double[] values, IntToDoubleFunction position) {
        Outline line = new Outline();
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                double x = frame.x(position.applyAsDouble(i));
                if (traces.get(trace).style() == Trace.Style.POINTS) {
                    surface.fill(Outline.circle(x, frame.y(values[i]), 3.5), colour(trace));
                } else if (i > 0 && Double.isFinite(values[i - 1])) {
                    line.line(x, frame.y(values[i]));
                } else {
                    line.move(x, frame.y(values[i]));
                }
            }
        }
        surface.stroke(line, colour(trace), values.length > 300 ? 1 : 1.7);
    }

    /** Piles up stacked traces as areas, and strokes the others over them. */
    final void paintAreas(Surface surface, Frame frame, List<double[]> values, IntToDoubleFunction position) {
        for (int sign = 1; sign >= -1; sign -= 2) {
            double[] base = new double[values.isEmpty() ? 0 : values.get(0).length];
            for (int trace = 0; trace < traces.size(); trace++) {
                if (traces.get(trace).style() == Trace.Style.STACKED) {
                    paintBand(surface, frame, colour(trace), base, values.get(trace), sign, position);
                }
            }
        }
        for (int trace = 0; trace < traces.size(); trace++) {
            if (traces.get(trace).style() != Trace.Style.STACKED) {
                paintLine(surface, frame, trace, values.get(trace), position);
            }
        }
    }

    private static void paintBand(
            Surface surface,
            Frame frame,
            int colour,
            double[] base,
            double[] values,
            int sign,
            IntToDoubleFunction position) {
        if (Arrays.stream(values).noneMatch(value -> value * sign > 0)) {
            return;
        }
        Outline band = new Outline();
        for (int i = base.length - 1; i >= 0; i--) {
            band.line(frame.x(position.applyAsDouble(i)), frame.y(base[i]));
        }
        for (int i = 0; i < base.length; i++) {
            base[i] += values[i] * sign > 0 ? values[i] : 0;
            band.line(frame.x(position.applyAsDouble(i)), frame.y(base[i]));
        }
        surface.fill(band.close(), colour);
    }

    /** To the next tick if that is near, or else only a little further, so that a low chart wastes no room. */
    private static double outwards(double value, double step) {
        double tick = Math.ceil(value / step - 1e-9) * step;
        return Math.abs(tick - value) <= Math.abs(step) / 2 ? tick : value + step / 10;
    }

    private Range span(List<double[]> values) {
        DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
        for (int i = 0; !values.isEmpty() && i < values.get(0).length; i++) {
            double[] piles = new double[2];
            for (int trace = 0; trace < traces.size(); trace++) {
                double value = values.get(trace)[i];
                if (Double.isFinite(value)) {
                    piles[value < 0 ? 0 : 1] += traces.get(trace).style() == Trace.Style.STACKED ? value : 0;
                    reach.accept(traces.get(trace).style() == Trace.Style.STACKED ? piles[value < 0 ? 0 : 1] : value);
                }
            }
        }
        return widened(reach);
    }

    private Range widened(DoubleSummaryStatistics reach) {
        // Lines that stay far from zero, such as a lake's level, would be flat beside it.
        boolean farFromZero = reach.getMin() > 0.7 * reach.getMax()
                && reach.getMin() < reach.getMax()
                && traces.stream().noneMatch(trace -> trace.style() == Trace.Style.STACKED);
        if ((startsAtZero() && !farFromZero) || reach.getCount() == 0) {
            reach.accept(0);
        }
        double from = reach.getMin() < 0 && -reach.getMin() < 1e-3 * reach.getMax() ? 0 : reach.getMin();
        return new Range(from, reach.getMax() - from > 1e-9 * Math.max(1, Math.abs(from)) ? reach.getMax() : from + 1);
    }
}
