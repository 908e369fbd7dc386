package org.headwater.gis.vector;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.crs.Edges;
import org.headwater.gis.raster.Frame;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** One layer as it was read. */
public record Features(String format, Crs crs, List<Feature> features, List<String> notes, List<String> warnings) {
    Features(String format, Crs crs, List<Feature> features, List<String> notes) {
        this(format, crs, features, notes, List.of());
    }

    public Envelope extent() {
        Envelope extent = new Envelope();
        features.forEach(feature -> extent.expandToInclude(feature.geometry().getEnvelopeInternal()));
        return extent;
    }

    public List<String> attributeNames() {
        return features.stream()
                .flatMap(feature -> feature.attributes().keySet().stream())
                .distinct()
                .toList();
    }

    public String sentence() {
        return format + ", " + features.size() + (features.size() == 1 ? " feature, " : " features, ") + crs.name()
                + ".";
    }

    /** In a grid's system, without the parts that its projection cannot show or that lie on the far side of the earth. */
    public List<Feature> on(Frame frame) {
        List<Feature> moved = new ArrayList<>();
        Envelope reach = frame.extent();
        reach.expandBy(reach.getWidth(), reach.getHeight());
        for (Feature feature : features) {
            List<Geometry> parts = IntStream.range(0, feature.geometry().getNumGeometries())
                    .mapToObj(i -> moved(Edges.divided(feature.geometry().getGeometryN(i), crs, frame.crs()), frame))
                    .flatMap(Optional::stream)
                    .filter(part -> part.getEnvelopeInternal().intersects(reach))
                    .toList();
            if (!parts.isEmpty()) {
                moved.add(new Feature(Shapes.FACTORY.buildGeometry(parts), feature.attributes()));
            }
        }
        return moved;
    }

    /** A part is shifted by 360° as a whole, or it would be torn across the map. */
    private Optional<Geometry> moved(Geometry part, Frame frame) {
        double[] xy = crs.transform(Shapes.flat(part.getCoordinates()), frame.crs());
        if (xy.length == 0 || !Arrays.stream(xy).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        if (frame.crs().isGeographic()) {
            for (int i = 2; i < xy.length && !crs.isGeographic(); i += 2) {
                xy[i] += 360 * Math.rint((xy[i - 2] - xy[i]) / 360);
            }
            double mean = IntStream.range(0, xy.length / 2)
                    .mapToDouble(i -> xy[2 * i])
                    .average()
                    .orElse(0);
            double shift = 360 * Math.rint((frame.x(frame.columns() / 2.0) - mean) / 360);
            IntStream.range(0, xy.length / 2).forEach(i -> xy[2 * i] += shift);
        }
        Geometry copy = part.copy();
        DoubleBuffer next = DoubleBuffer.wrap(xy);
        copy.apply((CoordinateFilter) point -> {
            point.x = next.get();
            point.y = next.get();
        });
        copy.geometryChanged();
        return Optional.of(copy);
    }
}
