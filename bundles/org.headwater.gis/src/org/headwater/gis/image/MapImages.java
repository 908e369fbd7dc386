package org.headwater.gis.image;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.MapImage;
import org.locationtech.jts.geom.Envelope;

/** Reads a map picture as a raster with north up. */
public final class MapImages {
    private static final double NOTABLE_MISS_PIXELS = 3;

    private MapImages() {}

    public static Raster read(MapImage image) throws InputException {
        Legend legend = Legend.of(image);
        Georeference place = Georeference.of(image);
        Picture picture = Picture.read(Elements.path(image));
        float[] pixels =
                legend.decode(picture, requireNonNullElse(image.getColourTolerance(), 442.0), image.isCleanEdges());
        mask(image, picture, pixels);
        double[] terms = place.toMap().getMatrixEntries();
        Envelope extent = place.toMap()
                .transform(Shapes.FACTORY.toGeometry(new Envelope(0, picture.width(), 0, picture.height())))
                .getEnvelopeInternal();
        // Cells keep the pixels' area, whichever way the picture is turned.
        double width = Math.hypot(terms[0], terms[1]);
        double height = Math.abs(place.toMap().getDeterminant()) / width;
        Frame frame = Frame.checked(
                Elements.path(image),
                place.crs(),
                extent.getMinX(),
                extent.getMaxY(),
                width,
                height,
                Math.round(extent.getWidth() / width),
                Math.round(extent.getHeight() / height));
        float[] values = new float[frame.cells()];
        double determinant = place.toMap().getDeterminant();
        for (int cell = 0; cell < values.length; cell++) {
            double east = frame.x(cell % frame.columns() + 0.5) - terms[2];
            double north = frame.y(cell / frame.columns() + 0.5) - terms[5];
            double x = (terms[4] * east - terms[1] * north) / determinant;
            double y = (terms[0] * north - terms[3] * east) / determinant;
            values[cell] = x >= 0 && x < picture.width() && y >= 0 && y < picture.height()
                    ? pixels[(int) y * picture.width() + (int) x]
                    : Float.NaN;
        }
        List<String> warnings = new ArrayList<>();
        if (place.missPixels() > NOTABLE_MISS_PIXELS) {
            warnings.add("A control point misses by " + Math.round(place.missPixels())
                    + " pixels. Check it, or give the reference system that the map is drawn in.");
        }
        if (image.getLegend().stream().noneMatch(entry -> entry.getValue() == null || entry.getValue() == 0)
                && image.getColourTolerance() == null) {
            warnings.add(
                    "No colour stands for the sea or the paper, so they take a value too. Add theirs, with no value.");
        }
        return new Raster("Map picture", frame, values, Objects.toString(image.getUnit(), ""), List.of(), warnings);
    }

    private static void mask(MapImage image, Picture picture, float[] pixels) throws InputException {
        double[] edges =
                image.getMasks() == null ? new double[0] : image.getMasks().toArray();
        if (edges.length % 4 != 0) {
            throw Elements.fault(image, "each mask needs four numbers: left, top, right and bottom");
        }
        IntBinaryOperator edge = (index, size) -> (int) Math.max(0, Math.min(size, Math.round(edges[index])));
        for (int first = 0; first < edges.length; first += 4) {
            int left = edge.applyAsInt(first, picture.width());
            for (int y = edge.applyAsInt(first + 1, picture.height());
                    y < edge.applyAsInt(first + 3, picture.height());
                    y++) {
                Arrays.fill(
                        pixels,
                        y * picture.width() + left,
                        y * picture.width() + Math.max(left, edge.applyAsInt(first + 2, picture.width())),
                        Float.NaN);
            }
        }
    }
}
