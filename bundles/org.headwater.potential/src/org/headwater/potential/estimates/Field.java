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
 * @param landM2 all of the region that has a value, excluded land included
 */
public record Field(Frame frame, float[] wPerM2, double[] cellM2, double landM2, List<Layer> layers) {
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
        BitSet inRegion = new BitSet();
        inRegion.set(0, frame.cells());
        List<Layer> layers = new ArrayList<>();
        if (estimate.getRegion().getBoundary() != null) {
            inRegion.and(Burning.cells(
                    frame,
                    MapData.features(estimate.getRegion().getBoundary(), frame, context).stream()
                            .map(Feature::geometry)
                            .toList()));
        }
        BitSet excluded = new BitSet();
        for (VectorFile file : estimate.getExclusions()) {
            List<Geometry> shapes = MapData.features(file, frame, context).stream()
                    .map(Feature::geometry)
                    .toList();
            excluded.or(Burning.cells(frame, shapes));
            layers.add(Shapes.backdrop(
                    "excluded_" + (layers.size() + 1), "Excluded: " + Elements.label(file), "excluded", shapes));
        }
        float[] values = new float[frame.cells()];
        double[] cellM2 = MathArrays.ebeMultiply(frame.cellWidthsM(), frame.cellHeightsM());
        double landM2 = 0;
        for (int cell = 0; cell < values.length; cell++) {
            if (cell % frame.columns() == 0) {
                context.progress(Elements.label(estimate), (double) cell / values.length);
            }
            float value = inRegion.get(cell) ? (float) wPerM2.applyAsDouble(cell) : Float.NaN;
            landM2 += Float.isNaN(value) ? 0 : cellM2[cell / frame.columns()];
            values[cell] = excluded.get(cell) ? Float.NaN : value;
        }
        double ofRegion = landM2 / Estimates.areaM2(estimate);
        if (ofRegion > 1.15 || ofRegion < 0.85) {
            context.warn(Elements.label(estimate) + ": its cells cover " + Math.round(100 * ofRegion)
                    + " % of the region's area. Check the raster, or give the region a boundary.");
        }
        return new Field(frame, values, cellM2, landM2, layers);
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

    /** The area of the cells that have a value. */
    public double countedM2() {
        return sum(cell -> Float.isNaN(wPerM2[cell]) ? 0 : 1);
    }

    /** Multiplies each cell by its own factor. */
    public void scale(IntToDoubleFunction factor) {
        for (int cell = 0; cell < wPerM2.length; cell++) {
            if (!Float.isNaN(wPerM2[cell])) {
                wPerM2[cell] = (float) (wPerM2[cell] * factor.applyAsDouble(cell));
            }
        }
    }

    double totalW() {
        return sum(cell -> wPerM2[cell]);
    }
}
