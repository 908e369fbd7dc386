package org.headwater.drawing.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.drawing.svg.SvgSurface;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;

/** A whole map as a picture for a page, with its first rows numbered. */
public final class MapPicture {
    private static final TextStyle NUMBER = new TextStyle(11, true, Palette.PAPER, 0.5);
    private static final double RADIUS = 9;

    private MapPicture() {}

    /** @param numbered how many rows of a table to number */
    public static String svg(MapView map, double width, ToIntFunction<String> numbered) {
        MapPainter painter = new MapPainter(map);
        Box extent = painter.extent();
        double height = width * extent.height() * map.metresPerY() / (extent.width() * map.metresPerX());
        Box box = new Box(0, 0, width, Math.rint(Math.max(300, Math.min(width, height))));
        MapWindow window = MapWindow.fitting(map, extent, box);
        return SvgSurface.of(
                map.title(),
                box,
                surface -> surface.clipped(box, () -> {
                    painter.paintLayers(surface, window);
                    painter.shapesOf(null).stream()
                            .filter(shapes -> shapes.layer().shown())
                            .min(Comparator.comparing(shapes -> shapes.layer().kind() == Layer.Kind.LINES))
                            .ifPresent(shapes -> number(
                                    surface,
                                    window,
                                    shapes,
                                    numbered.applyAsInt(shapes.layer().tableKey())));
                    painter.paintKey(surface, box);
                    painter.paintScale(surface, window);
                }));
    }

    /** A number moves aside for those before it, since the best options often share a place. */
    private static void number(Surface surface, MapWindow window, ShapePainter shapes, int count) {
        List<Box> taken = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            int wanted = row;
            Box place =
                    shapes.extent(each -> each == wanted).map(window::onScreen).orElse(null);
            if (place != null) {
                Box badge = Box.around(place.centreX(), place.centreY() - 1.5 * RADIUS, 2 * RADIUS, 2 * RADIUS);
                while (taken.stream().anyMatch(badge::intersects)) {
                    badge = new Box(badge.x() + RADIUS / 4, badge.y(), badge.width(), badge.height());
                }
                taken.add(badge);
                surface.fill(Outline.circle(badge.centreX(), badge.centreY(), RADIUS), Palette.INK);
                surface.text(Integer.toString(row + 1), badge.centreX(), badge.centreY(), NUMBER);
            }
        }
    }
}
