package org.headwater.drawing.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.headwater.drawing.Box;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Numerals;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.drawing.chart.Range;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;
import org.jspecify.annotations.Nullable;

/** Draws a map's layers, each as opaque as the user wants, with a key and a scale bar. */
public final class MapPainter {
    private static final TextStyle TEXT = new TextStyle(11, false, Palette.INK, 0);
    private static final double KEY_WIDTH = 150;
    private static final double LINE = 17;

    private final MapView map;
    private final Map<Layer, GridPainter> grids = new IdentityHashMap<>();
    private final Map<Layer, ShapePainter> shapes = new IdentityHashMap<>();
    private final Map<String, Double> opacities = new HashMap<>();

    /** Starts with the terrain, the first other grid, and the shapes that ask to be shown. */
    public MapPainter(MapView map) {
        this.map = map;
        boolean coloured = false;
        for (Layer layer : map.layers()) {
            if (layer instanceof Layer.Shapes drawn) {
                shapes.put(layer, new ShapePainter(drawn));
                opacities.put(id(layer), drawn.shown() ? 1.0 : 0);
            } else if (layer instanceof Layer.Grid grid) {
                boolean isTerrain = grid.shading() == Layer.Shading.TERRAIN;
                opacities.put(id(layer), coloured && !isTerrain ? 0 : grids.isEmpty() ? 1 : 0.7);
                grids.put(layer, new GridPainter(grid, map));
                coloured |= !isTerrain;
            }
        }
    }

    /** For a new run of the same study. */
    public void keepOpacities(MapPainter before) {
        opacities.replaceAll(before.opacities::getOrDefault);
    }

    public MapView map() {
        return map;
    }

    public double opacity(Layer layer) {
        return opacities.getOrDefault(id(layer), 0.0);
    }

    public void setOpacity(Layer layer, double opacity) {
        opacities.put(id(layer), opacity);
    }

    /** The layers of shapes that belong to a table, or to any if the key is null; the topmost first. */
    public List<ShapePainter> shapesOf(@Nullable String tableKey) {
        List<ShapePainter> found = new ArrayList<>(map.layers().stream()
                .map(shapes::get)
                .filter(Objects::nonNull)
                .filter(painter -> tableKey == null
                        ? !painter.layer().tableKey().isEmpty()
                        : painter.layer().tableKey().equals(tableKey))
                .toList());
        Collections.reverse(found);
        return found;
    }

    /** That of the grids, or else of all shapes. */
    public Box extent() {
        return grids.values().stream()
                .map(GridPainter::extent)
                .reduce(Box::union)
                .or(() -> shapes.values().stream()
                        .flatMap(painter -> painter.extent(row -> true).stream())
                        .reduce(Box::union)
                        .map(all -> all.grown(0.05 * all.width() + 500 / map.metresPerX())))
                .orElse(new Box(0, 0, 1, 1));
    }

    public Optional<Box> extent(String tableKey, int row) {
        return shapesOf(tableKey).stream()
                .flatMap(painter -> painter.extent(each -> each == row).stream())
                .reduce(Box::union);
    }

    public void paintLayers(Surface surface, MapWindow window) {
        surface.fill(Outline.of(window.box()), Palette.WASH);
        for (Layer layer : shown()) {
            Optional.ofNullable(grids.get(layer)).ifPresent(painter -> painter.paint(surface, window, opacity(layer)));
            Optional.ofNullable(shapes.get(layer)).ifPresent(painter -> painter.paint(surface, window, opacity(layer)));
        }
    }

    public void paintScale(Surface surface, MapWindow window) {
        double metresAPixel = map.metresPerX() / window.pixelsPerX();
        double lengthM = new Range(0, 60 * metresAPixel).tickStep(1);
        String label = lengthM < 1000 ? Numerals.rounded(lengthM) + " m" : Numerals.rounded(lengthM / 1000) + " km";
        Box card = new Box(
                window.box().x() + 8, window.box().bottom() - 28, lengthM / metresAPixel + TEXT.width(label) + 22, 20);
        surface.fill(Outline.rounded(card, 3), Palette.faded(Palette.PAPER, 0.88));
        double end = card.x() + 8 + lengthM / metresAPixel;
        surface.stroke(
                new Outline()
                        .move(card.x() + 8, card.y() + 6)
                        .line(card.x() + 8, card.y() + 13)
                        .line(end, card.y() + 13)
                        .line(end, card.y() + 6),
                Palette.INK,
                1.5);
        surface.text(label, end + 6, card.centreY(), TEXT);
    }

    /** In the top left corner, for the layers on show. */
    public void paintKey(Surface surface, Box box) {
        List<Layer> layers = new ArrayList<>(shown());
        Collections.reverse(layers);
        double height = layers.stream()
                .mapToDouble(layer -> grids.containsKey(layer) ? 2.6 * LINE : LINE)
                .sum();
        Box card = new Box(box.x() + 8, box.y() + 8, KEY_WIDTH, height + 10);
        surface.fill(Outline.rounded(card, 4), Palette.faded(Palette.PAPER, layers.isEmpty() ? 0 : 0.88));
        double y = card.y() + 5 + LINE / 2;
        for (Layer layer : layers) {
            if (layer instanceof Layer.Shapes drawn) {
                Outline sample = drawn.kind() == Layer.Kind.POINTS
                        ? Outline.circle(card.x() + 14, y, 4)
                        : Outline.of(Box.around(card.x() + 14, y, 12, drawn.kind() == Layer.Kind.LINES ? 2 : 10));
                surface.fill(sample, Palette.of(drawn.theme(), 0));
                surface.text(TEXT.fitted(layer.title(), KEY_WIDTH - 32), card.x() + 26, y, TEXT);
                y += LINE;
            } else if (layer instanceof Layer.Grid grid) {
                paintRamp(surface, grid, card.x() + 8, y);
                y += 2.6 * LINE;
            }
        }
    }

    private void paintRamp(Surface surface, Layer.Grid grid, double x, double y) {
        GridPainter painter = requireNonNull(grids.get(grid));
        DisplayUnit unit = DisplayUnit.of(grid.unit());
        surface.text(TEXT.fitted(grid.title(), KEY_WIDTH - 16), x, y, TEXT);
        surface.image(painter.key(), new Box(x, y + 8, KEY_WIDTH - 16, 8), false);
        surface.text(unit.number(painter.range().from()), x, y + 25, TEXT.in(Palette.MUTED));
        surface.text(
                unit.format(painter.range().to()),
                x + KEY_WIDTH - 16,
                y + 25,
                TEXT.in(Palette.MUTED).atEnd());
    }

    private List<Layer> shown() {
        return map.layers().stream().filter(layer -> opacity(layer) > 0).toList();
    }

    /** Two tables may each have a layer of one name. */
    private static String id(Layer layer) {
        return (layer instanceof Layer.Shapes drawn ? drawn.tableKey() : "") + "/" + layer.key();
    }
}
