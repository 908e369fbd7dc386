package org.headwater.drawing.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Numerals;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.study.result.Chart;

/** Stacked wedges by direction, with the key beside them. */
final class RosePlot implements Plot {
    private static final double KEY_WIDTH = 120;

    private final Chart.Rose chart;
    private final int sectors;
    private final DisplayUnit unit;

    RosePlot(Chart.Rose chart) {
        this.chart = chart;
        sectors = chart.traces().isEmpty() ? 0 : chart.traces().get(0).values().length;
        unit = DisplayUnit.of(chart.unit());
    }

    @Override
    public Range extent() {
        return new Range(0, 1);
    }

    @Override
    public double height() {
        return 380;
    }

    @Override
    public Box area(Box box) {
        double side = Math.max(10, Math.min(box.width() - KEY_WIDTH, box.height()) - 44);
        return Box.around(box.centreX() - KEY_WIDTH / 2, box.centreY(), side, side);
    }

    private int colour(int trace) {
        return Palette.sequential(trace / Math.max(1.0, chart.traces().size() - 1));
    }

    private double total(int sector, int traces) {
        return chart.traces().stream()
                .limit(traces)
                .mapToDouble(trace -> trace.values()[sector])
                .sum();
    }

    @Override
    public void paint(Surface surface, Box box, Range shown) {
        Box area = area(box);
        double largest = IntStream.range(0, sectors)
                .mapToDouble(sector -> total(sector, chart.traces().size()))
                .max()
                .orElse(0);
        double step = new Range(0, largest > 0 ? largest : 1).tickStep(area.width() / 70);
        int rings = (int) Math.max(1, Math.ceil(largest / step));
        double scale = area.width() / 2 / (rings * step);
        for (int ring = 1; ring <= rings; ring++) {
            surface.stroke(
                    Outline.circle(area.centreX(), area.centreY(), ring * step * scale),
                    ring == rings ? Palette.RULE : Palette.GRID,
                    1);
        }
        List<String> points = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");
        for (int point = 0; point < 8; point++) {
            double angle = point * Math.PI / 4;
            surface.line(
                    area.centreX(),
                    area.centreY(),
                    x(area, angle, area.width() / 2),
                    y(area, angle, area.width() / 2),
                    Palette.GRID,
                    1);
            surface.text(
                    points.get(point),
                    x(area, angle, area.width() / 2 + 13),
                    y(area, angle, area.width() / 2 + 12),
                    TextStyle.LABEL.centred());
        }
        for (int trace = chart.traces().size() - 1; trace >= 0; trace--) {
            Outline wedges = new Outline();
            for (int sector = 0; sector < sectors; sector++) {
                wedge(wedges, area, sector, total(sector, trace + 1) * scale);
            }
            surface.fill(wedges, colour(trace));
            double y = area.centreY() + 19 * (chart.traces().size() / 2.0 - trace);
            surface.fill(Outline.of(Box.around(area.right() + 42, y, 12, 10)), colour(trace));
            surface.text(chart.traces().get(trace).label(), area.right() + 53, y, TextStyle.LABEL.in(Palette.INK));
        }
        // Opposite the longest wedge, where there is room.
        double away = Math.PI
                + 2
                        * Math.PI
                        * IntStream.range(0, sectors)
                                .boxed()
                                .max(Comparator.comparingDouble(
                                        sector -> total(sector, chart.traces().size())))
                                .orElse(0)
                        / Math.max(1, sectors);
        for (int ring = 1; ring <= rings; ring++) {
            surface.text(
                    Range.label(ring * step * unit.factor(), step * unit.factor()) + " " + unit.symbol(),
                    x(area, away, (ring - 0.2) * step * scale),
                    y(area, away, (ring - 0.2) * step * scale),
                    TextStyle.LABEL.centred());
        }
    }

    private void wedge(Outline outline, Box area, int sector, double radius) {
        outline.move(area.centreX(), area.centreY());
        for (int point = -2; point <= 2; point++) {
            double angle = 2 * Math.PI * (sector + 0.23 * point) / sectors;
            outline.line(x(area, angle, radius), y(area, angle, radius));
        }
        outline.close();
    }

    private static double x(Box area, double angle, double radius) {
        return area.centreX() + radius * Math.sin(angle);
    }

    private static double y(Box area, double angle, double radius) {
        return area.centreY() - radius * Math.cos(angle);
    }

    @Override
    public Optional<Readout> readout(Box box, Range shown, double x, double y) {
        Box area = area(box);
        if (sectors == 0 || !area.contains(x, y)) {
            return Optional.empty();
        }
        int sector = Math.floorMod(
                Math.round(Math.atan2(x - area.centreX(), area.centreY() - y) / 2 / Math.PI * sectors), sectors);
        return Optional.of(new Readout(
                "From " + Numerals.rounded(360.0 * sector / sectors) + "°",
                IntStream.range(0, chart.traces().size())
                        .mapToObj(trace -> new Readout.Line(
                                colour(trace),
                                chart.traces().get(trace).label(),
                                unit.format(chart.traces().get(trace).values()[sector])))
                        .toList(),
                x));
    }
}
