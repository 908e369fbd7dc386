package org.headwater.potential.estimates;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.headwater.gis.MapData;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.VectorFile;
import org.headwater.potential.model.potential.MappedEstimate;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.locationtech.jts.geom.Geometry;

/**
 * A resource cell by cell, within its region and off excluded land.
 *
 * @param wPerM2 NaN where there is none
 * @param cellM2 the area on the ground of a cell of each row
 */
public record Field(Frame frame, float[] wPerM2, double[] cellM2, List<Layer> layers) {
    /** Cells are split until there are about this many along a side, so that borders and exclusions cut them finely. */
    private static final int LEAST_SIDE = 600;

    /** The raster's own grid, or a finer one on the same edges. */
    static Frame fine(Frame frame) {
        int split = Math.max(1, LEAST_SIDE / Math.max(frame.columns(), frame.rows()));
        return new Frame(
                frame.crs(),
                frame.west(),
                frame.north(),
                frame.cellWidth() / split,
                frame.cellHeight() / split,
                frame.columns() * split,
                frame.rows() * split);
    }

    static Field of(MappedEstimate estimate, Frame frame, IntToDoubleFunction wPerM2, StudyContext context)
            throws InputException {
        BitSet counted = new BitSet();
        counted.set(0, frame.cells());
        List<Layer> layers = new ArrayList<>();
        if (estimate.getRegion().getBoundary() != null) {
            counted.and(Burning.cells(
                    frame,
                    MapData.features(estimate.getRegion().getBoundary(), frame, context).stream()
                            .map(Feature::geometry)
                            .toList()));
        }
        for (VectorFile file : estimate.getExclusions()) {
            List<Geometry> shapes = MapData.features(file, frame, context).stream()
                    .map(Feature::geometry)
                    .toList();
            counted.andNot(Burning.cells(frame, shapes));
            layers.add(Shapes.backdrop(
                    "excluded_" + (layers.size() + 1), "Excluded: " + Elements.label(file), "excluded", shapes));
        }
        float[] values = new float[frame.cells()];
        for (int cell = 0; cell < values.length; cell++) {
            if (cell % frame.columns() == 0) {
                context.progress(Elements.label(estimate), (double) cell / values.length);
            }
            values[cell] = counted.get(cell) ? (float) wPerM2.applyAsDouble(cell) : Float.NaN;
        }
        Field field =
                new Field(frame, values, MathArrays.ebeMultiply(frame.cellWidthsM(), frame.cellHeightsM()), layers);
        double ofRegion = field.sum(cell -> Float.isNaN(values[cell]) ? 0 : 1)
                / 1e6
                / estimate.getRegion().getArea();
        if (ofRegion > 1.15 || (ofRegion < 0.85 && layers.isEmpty())) {
            context.warn(Elements.label(estimate) + ": its cells cover " + Math.round(100 * ofRegion)
                    + " % of the region's area. Check the raster, or give the region a boundary.");
        }
        return field;
    }

    /** Of a value for each square metre. */
    public double sum(IntToDoubleFunction perM2) {
        return IntStream.range(0, wPerM2.length)
                .mapToDouble(cell -> perM2.applyAsDouble(cell) * areaM2(cell))
                .filter(value -> !Double.isNaN(value))
                .sum();
    }

    public double areaM2(int cell) {
        return cellM2[cell / frame.columns()];
    }

    double totalW() {
        return sum(cell -> wPerM2[cell]);
    }
}
