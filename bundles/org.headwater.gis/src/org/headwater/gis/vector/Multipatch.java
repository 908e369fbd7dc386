package org.headwater.gis.vector;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The ground that a shapefile's surface in three dimensions covers. */
final class Multipatch {
    private static final int TRIANGLE_STRIP = 0;
    private static final int TRIANGLE_FAN = 1;
    private static final int OUTER_RING = 2;
    private static final int INNER_RING = 3;
    private static final int FIRST_RING = 4;
    private static final int RING = 5;

    private Multipatch() {}

    static Geometry footprint(List<double[]> parts, int[] types) {
        List<List<Coordinate[]>> faces = new ArrayList<>();
        int faceType = -1;
        for (int part = 0; part < types.length; part++) {
            Coordinate[] points = Shapes.points(parts.get(part));
            int type = types[part];
            boolean hole = type == INNER_RING ? faceType >= OUTER_RING : type == RING && faceType == FIRST_RING;
            if (hole) {
                faces.get(faces.size() - 1).add(points);
                continue;
            }
            faceType = type;
            if (type == TRIANGLE_STRIP || type == TRIANGLE_FAN) {
                for (int i = 2; i < points.length; i++) {
                    Coordinate[] triangle = {points[type == TRIANGLE_FAN ? 0 : i - 2], points[i - 1], points[i]};
                    faces.add(List.<Coordinate[]>of(triangle));
                }
            } else {
                faces.add(new ArrayList<>(List.<Coordinate[]>of(points)));
            }
        }
        return Shapes.footprint(faces.stream().map(Shapes::polygon).toList());
    }
}
