package org.headwater.phes;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.vector.Shapes;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.locationtech.jts.geom.Geometry;

/** Floods the raw grid behind reported walls, knowing nothing of how the search found them. */
final class Leaks {
    private Leaks() {}

    static Layer.Shapes layer(Result result, String tableKey, String key) {
        return result.map().orElseThrow().layers().stream()
                .filter(Layer.Shapes.class::isInstance)
                .map(Layer.Shapes.class::cast)
                .filter(layer ->
                        layer.tableKey().equals(tableKey) && layer.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** Water passes between the centres of any two neighbouring cells below the level, unless a wall lies across. */
    static void assertHolds(Raster raw, Layer.Shape lake, Layer.Shape walls, double levelM, double wallReachCells) {
        Frame frame = raw.frame();
        BitSet wet = Burning.cells(frame, List.of(Shapes.geometry(Layer.Kind.AREAS, lake.parts())));
        Geometry lines = Shapes.geometry(Layer.Kind.LINES, walls.parts());
        assertFalse(wet.isEmpty());
        wet.stream().forEach(cell -> {
            assertTrue(raw.values()[cell] < levelM, "Dry ground is in the lake");
            for (int around = 0; around < 9; around++) {
                int other = cell + (around / 3 - 1) * frame.columns() + around % 3 - 1;
                if (!wet.get(other) && raw.values()[other] < levelM) {
                    double[] way = IntStream.of(cell, other)
                            .mapToObj(each -> DoubleStream.of(
                                    frame.x(each % frame.columns() + 0.5), frame.y(each / frame.columns() + 0.5)))
                            .flatMapToDouble(xy -> xy)
                            .toArray();
                    assertTrue(
                            lines.isWithinDistance(
                                    Shapes.geometry(Layer.Kind.LINES, List.of(way)),
                                    (wallReachCells + 1e-6) * frame.cellWidth()),
                            () -> "Row " + lake.row() + " leaks at " + Arrays.toString(way));
                }
            }
        });
    }
}
