package org.headwater.drawing.map;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.study.result.Layer;

/** Draws the visible shapes of one layer, and finds the one at a place. */
public final class ShapePainter {
    private static final double FINEST_PIXELS = 1.2;
    private static final double REACH_PIXELS = 6;

    private final Layer.Shapes layer;
    private final List<Box> extents;

    public ShapePainter(Layer.Shapes layer) {
        this.layer = layer;
        extents = layer.shapes().stream().map(ShapePainter::extent).toList();
    }

    public Layer.Shapes layer() {
        return layer;
    }

    /** Of the shapes of some rows. */
    public Optional<Box> extent(IntPredicate rows) {
        return IntStream.range(0, extents.size())
                .filter(i -> rows.test(layer.shapes().get(i).row())
                        && !layer.shapes().get(i).parts().isEmpty())
                .mapToObj(extents::get)
                .reduce(Box::union);
    }

    /** The first shape is drawn last, as it ranks highest. */
    public void paint(Surface surface, MapWindow window, double opacity) {
        // Hundreds of tunnels would hide the lakes.
        int colour =
                Palette.faded(Palette.of(layer.theme(), 0), layer.theme().equals("tunnel") ? 0.45 * opacity : opacity);
        Box seen = window.extent();
        for (int i = extents.size() - 1; i >= 0; i--) {
            if (extents.get(i).intersects(seen)) {
                Outline outline = outline(layer.shapes().get(i), window);
                if (layer.kind() != Layer.Kind.LINES && !layer.theme().equals("border")) {
                    surface.fill(
                            outline,
                            Palette.faded(
                                    colour,
                                    layer.kind() == Layer.Kind.POINTS
                                            ? 1
                                            : layer.tableKey().isEmpty() ? 0.3 : 0.6));
                }
                surface.stroke(
                        outline,
                        layer.kind() == Layer.Kind.POINTS ? Palette.faded(Palette.PAPER, opacity) : colour,
                        layer.theme().equals("wall") ? 1.5 : 0.9);
            }
        }
    }

    public void highlight(Surface surface, MapWindow window, int row) {
        layer.shapes().stream()
                .filter(shape -> shape.row() == row)
                .map(shape -> outline(shape, window))
                .forEach(outline -> {
                    surface.stroke(outline, 0xFFFFE14D, 5);
                    if (layer.kind() != Layer.Kind.LINES) {
                        surface.fill(outline, Palette.of(layer.theme(), 0));
                    }
                    surface.stroke(outline, Palette.of(layer.theme(), 0), layer.kind() == Layer.Kind.LINES ? 2.5 : 1);
                });
    }

    /** The rows of the shapes at a screen position, the first in rank first. */
    public int[] rowsAt(MapWindow window, double x, double y) {
        return IntStream.range(0, extents.size())
                .filter(i -> window.onScreen(extents.get(i)).grown(REACH_PIXELS).contains(x, y))
                .mapToObj(layer.shapes()::get)
                .filter(shape -> hits(shape, window, x, y))
                .mapToInt(Layer.Shape::row)
                .toArray();
    }

    private boolean hits(Layer.Shape shape, MapWindow window, double x, double y) {
        boolean inside = false;
        for (double[] part : shape.parts()) {
            for (int i = 0; i < part.length; i += 2) {
                int before = layer.kind() == Layer.Kind.POINTS ? i : Math.max(0, i - 2);
                double fromX = window.screenX(part[before]) - x;
                double fromY = window.screenY(part[before + 1]) - y;
                double byX = window.screenX(part[i]) - x - fromX;
                double byY = window.screenY(part[i + 1]) - y - fromY;
                double along =
                        Math.max(0, Math.min(1, -(fromX * byX + fromY * byY) / Math.max(1e-9, byX * byX + byY * byY)));
                if (Math.hypot(fromX + along * byX, fromY + along * byY) <= REACH_PIXELS / 2 + 1) {
                    return true;
                }
                inside ^= fromY > 0 != fromY + byY > 0 && fromX - fromY * byX / byY > 0;
            }
        }
        return inside && layer.kind() == Layer.Kind.AREAS;
    }

    private Outline outline(Layer.Shape shape, MapWindow window) {
        Outline outline = new Outline();
        for (double[] part : shape.parts()) {
            double lastX = 0;
            double lastY = 0;
            for (int i = 0; i < part.length; i += 2) {
                double x = window.screenX(part[i]);
                double y = window.screenY(part[i + 1]);
                if (layer.kind() == Layer.Kind.POINTS) {
                    outline.segments().addAll(Outline.circle(x, y, 4).segments());
                } else if (i == 0
                        || i == part.length - 2
                        || Math.abs(x - lastX) + Math.abs(y - lastY) > FINEST_PIXELS) {
                    outline = i == 0 ? outline.move(x, y) : outline.line(x, y);
                    lastX = x;
                    lastY = y;
                }
            }
        }
        return outline;
    }

    private static Box extent(Layer.Shape shape) {
        double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
        double[] most = {-Double.MAX_VALUE, -Double.MAX_VALUE};
        for (double[] part : shape.parts()) {
            for (int i = 0; i < part.length; i++) {
                least[i % 2] = Math.min(least[i % 2], part[i]);
                most[i % 2] = Math.max(most[i % 2], part[i]);
            }
        }
        return shape.parts().isEmpty() ? new Box(0, 0, 0, 0) : Box.between(least[0], least[1], most[0], most[1]);
    }
}
