package org.headwater.drawing.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Numerals;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.study.result.Chart;

/** Coloured bins, numbered where they are large enough, with a histogram along the top and the right. */
final class MatrixPlot implements Plot {
    private static final double EDGE = 38;
    private static final int[] TINTS = {0xFFEAF3F8, 0xFF8CC5DD, 0xFF2A86B3, 0xFF0B3C5D};

    private final Chart.Matrix chart;
    private final int columns;
    private final int rows;
    private final double largest;
    private final DisplayUnit unit;

    MatrixPlot(Chart.Matrix chart) {
        this.chart = chart;
        columns = chart.across().count();
        rows = chart.up().count();
        largest = Arrays.stream(chart.values()).max().orElse(0);
        unit = DisplayUnit.of(chart.unit());
    }

    @Override
    public Range extent() {
        return new Range(0, columns);
    }

    @Override
    public double height() {
        return Math.max(300, Math.min(560, 15 * rows + 100));
    }

    @Override
    public Box area(Box box) {
        return Box.between(box.x() + 44, box.y() + EDGE + 8, box.right() - EDGE - 10, box.bottom() - 42);
    }

    private double value(int column, int row) {
        return chart.values()[row * columns + column];
    }

    private int colour(double value) {
        return Palette.ramp(TINTS, Math.sqrt(value / largest));
    }

    @Override
    public void paint(Surface surface, Box box, Range shown) {
        Box area = area(box);
        Frame frame = new Frame(area, extent(), new Range(0, rows));
        for (int cell = 0; cell < chart.values().length; cell++) {
            double value = chart.values()[cell];
            Box place = Box.between(
                    frame.x(cell % columns),
                    frame.y(cell / columns),
                    frame.x(cell % columns + 1),
                    frame.y(cell / columns + 1));
            String text = Numerals.fixed(value * unit.factor(), largest * unit.factor() < 100 ? 1 : 0);
            if (value > 0) {
                surface.fill(Outline.of(place.grown(-0.4)), colour(value));
            }
            if (place.width() > 26 && place.height() > 11 && value * unit.factor() >= 0.05) {
                surface.text(
                        text,
                        place.centreX(),
                        place.centreY(),
                        new TextStyle(10, false, value > 0.3 * largest ? Palette.PAPER : Palette.INK, 0.5));
            }
        }
        surface.stroke(Outline.of(area), Palette.RULE, 1);
        edges(surface, frame);
        double across = new Range(0, columns * chart.across().width()).tickStep(area.width() / 50);
        for (double tick : new Range(0, columns * chart.across().width()).ticks(across)) {
            frame.tick(surface, tick / chart.across().width(), Range.label(tick, across));
        }
        double up = new Range(0, rows * chart.up().width()).tickStep(area.height() / 28);
        for (double tick : new Range(0, rows * chart.up().width()).ticks(up)) {
            surface.text(
                    Range.label(tick, up),
                    area.x() - 7,
                    frame.y(tick / chart.up().width()),
                    TextStyle.LABEL.atEnd());
        }
        surface.text(caption(chart.across()), area.centreX(), area.bottom() + 31, TextStyle.LABEL.centred());
        surface.text(caption(chart.up()), box.x() + 4, area.y() - 18, TextStyle.LABEL);
        surface.text(unit.symbol(), area.right() + EDGE, area.y() - 18, TextStyle.LABEL.atEnd());
    }

    private void edges(Surface surface, Frame frame) {
        double[] byColumn = IntStream.range(0, columns)
                .mapToDouble(column -> IntStream.range(0, rows)
                        .mapToDouble(row -> value(column, row))
                        .sum())
                .toArray();
        double[] byRow = IntStream.range(0, rows)
                .mapToDouble(row -> Arrays.stream(chart.values(), row * columns, (row + 1) * columns)
                        .sum())
                .toArray();
        double scale = EDGE
                / Math.max(
                        1e-300,
                        DoubleStream.concat(Arrays.stream(byColumn), Arrays.stream(byRow))
                                .max()
                                .orElse(0));
        Box area = frame.area();
        for (int column = 0; column < columns; column++) {
            surface.fill(
                    Outline.of(Box.between(
                            frame.x(column) + 1,
                            area.y() - 3,
                            frame.x(column + 1) - 1,
                            area.y() - 3 - byColumn[column] * scale)),
                    TINTS[1]);
        }
        for (int row = 0; row < rows; row++) {
            surface.fill(
                    Outline.of(Box.between(
                            area.right() + 3,
                            frame.y(row) - 0.5,
                            area.right() + 3 + byRow[row] * scale,
                            frame.y(row + 1) + 0.5)),
                    TINTS[1]);
        }
    }

    private static String caption(Chart.Bins bins) {
        return bins.label() + " (" + bins.unit() + ")";
    }

    private static String span(Chart.Bins bins, int index) {
        return Numerals.rounded(index * bins.width()) + " to " + Numerals.rounded((index + 1) * bins.width()) + " "
                + bins.unit();
    }

    @Override
    public Optional<Readout> readout(Box box, Range shown, double x, double y) {
        Box area = area(box);
        if (!area.contains(x, y)) {
            return Optional.empty();
        }
        int column = Math.min(columns - 1, (int) ((x - area.x()) / area.width() * columns));
        int row = Math.min(rows - 1, (int) ((area.bottom() - y) / area.height() * rows));
        return Optional.of(new Readout(
                span(chart.up(), row) + ", " + span(chart.across(), column),
                List.of(new Readout.Line(colour(value(column, row)), "", unit.format(value(column, row)))),
                x));
    }
}
