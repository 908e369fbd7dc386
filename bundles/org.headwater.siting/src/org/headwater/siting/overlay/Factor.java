package org.headwater.siting.overlay;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.gis.MapData;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Resampling;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.RasterFile;
import org.headwater.model.site.VectorFile;
import org.headwater.siting.model.siting.Criterion;
import org.headwater.siting.model.siting.Purpose;
import org.headwater.siting.model.siting.Reading;
import org.headwater.siting.model.siting.SiteSelection;
import org.headwater.study.StudyContext;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.union.UnaryUnionOp;

/** One criterion on the grid: the cells that it covers, or the value that it has in each. */
final class Factor {
    private final Criterion criterion;
    private final SiteSelection study;
    private final Frame frame;
    private final StudyContext context;
    private final List<Feature> features = new ArrayList<>();
    private final double metresAUnit;
    private final double shareDone;

    Factor(Criterion criterion, Frame frame, StudyContext context, double shareDone) throws InputException {
        this.criterion = criterion;
        this.frame = frame;
        this.context = context;
        this.shareDone = shareDone;
        study = (SiteSelection) criterion.eContainer();
        metresAUnit = study.getCellSize() / frame.cellWidth();
        if ((criterion.getLayer() == null) == (criterion.getCoordinates() == null)) {
            throw Elements.fault(criterion, "it needs either a layer or coordinates");
        }
        requireUsed();
        if (criterion.getLayer() instanceof VectorFile file) {
            features.addAll(Filters.apply(criterion, MapData.features(file, frame, context)));
        } else if (criterion.getLayer() == null) {
            features.add(new Feature(Corners.polygon(criterion, frame), Map.of()));
        }
        if (features.isEmpty() && !(criterion.getLayer() instanceof RasterFile)) {
            context.warn(Elements.label(criterion) + ": no feature passes its filter, or lies near the map.");
        }
    }

    private void requireUsed() throws InputException {
        boolean bounded = criterion.getRole() != Purpose.CONSTRAINT
                && (criterion.getLowest() != null || criterion.getHighest() != null);
        if (isDistance() && (bounded || criterion.getAttribute() != null)) {
            throw Elements.fault(
                    criterion,
                    "its features are read as shapes, so its "
                            + (criterion.getAttribute() != null ? "attribute" : "lowest and highest")
                            + " would be ignored; set reading to numbers, or use a filter or a buffer");
        }
    }

    boolean isDistance() {
        return !(criterion.getLayer() instanceof RasterFile)
                && (criterion.getReading() == Reading.DISTANCE || criterion.getReading() == Reading.ENCLOSED);
    }

    /** With their buffers. */
    List<Geometry> shapes() {
        List<Geometry> shapes = features.stream().map(Feature::geometry).toList();
        if (criterion.getReading() == Reading.ENCLOSED && !shapes.isEmpty()) {
            Polygonizer rings = new Polygonizer(true);
            rings.add(UnaryUnionOp.union(shapes));
            if (!rings.getDangles().isEmpty() || !rings.getCutEdges().isEmpty()) {
                context.warn(Elements.label(criterion) + ": some of its lines do not close, and enclose nothing.");
            }
            shapes = List.of(rings.getGeometry());
        }
        return shapes.stream()
                .filter(shape -> !shape.isEmpty())
                .map(shape -> criterion.getBuffer() > 0 ? shape.buffer(criterion.getBuffer() / metresAUnit) : shape)
                .toList();
    }

    /** Of the cells still in play. A shape too small to hold a cell's centre covers those that it touches. */
    BitSet covered(BitSet left, BitSet studyArea) throws InputException {
        BitSet covered = isDistance() ? underShapes() : withinBounds(left, studyArea);
        covered.and(left);
        return covered;
    }

    private BitSet underShapes() {
        BitSet covered = new BitSet();
        for (Geometry shape : shapes()) {
            context.progress(Elements.label(criterion), shareDone);
            IntStream.range(0, shape.getNumGeometries()).forEach(part -> burn(shape.getGeometryN(part), covered));
        }
        return covered;
    }

    private BitSet withinBounds(BitSet left, BitSet studyArea) throws InputException {
        BitSet covered = new BitSet();
        boolean hot = criterion.getReading() == Reading.HOT_SPOTS && !features.isEmpty();
        if (!hot
                && criterion.getLowest() == null
                && criterion.getHighest() == null
                && !(criterion.getLayer() instanceof VectorFile && features.isEmpty())) {
            throw Elements.fault(criterion, "it needs a lowest or a highest value, to say which cells it covers");
        }
        // Tracks have their buffers already. Any other reaches in from cells that are out of play.
        boolean buffered = criterion.getBuffer() > 0 && !hot;
        BitSet tried = (BitSet) left.clone();
        tried.set(0, buffered ? frame.cells() : 0);
        float[] values = values(tried, studyArea);
        double lowest =
                requireNonNullElse(criterion.getLowest(), hot ? HotSpots.LEAST_SCORE : Double.NEGATIVE_INFINITY);
        double highest = requireNonNullElse(criterion.getHighest(), Double.POSITIVE_INFINITY);
        tried.stream()
                .filter(cell -> values[cell] >= lowest && values[cell] <= highest)
                .forEach(covered::set);
        if (buffered) {
            Buffers.grow(
                    covered,
                    frame,
                    criterion.getBuffer() / study.getCellSize(),
                    () -> context.progress(Elements.label(criterion), shareDone));
        }
        return covered;
    }

    private void burn(Geometry part, BitSet covered) {
        Burning.visit(frame, part, covered::set);
        // On average narrower than a cell, so it may slip between their centres.
        if (part.getDimension() == 2 && 2 * part.getArea() < part.getLength() * frame.cellWidth()) {
            Burning.visit(frame, part.getBoundary(), covered::set);
        }
    }

    /** At least for the cells still in play; NaN is no data. Distances are in km. */
    float[] values(BitSet left, BitSet studyArea) throws InputException {
        if (criterion.getLayer() instanceof RasterFile file) {
            // Ranks and classes must not be blended.
            return Resampling.onto(
                    frame,
                    MapData.raster(file, context),
                    criterion.getRole() == Purpose.EXCLUSION || criterion.getRole() == Purpose.RESTRICTION,
                    row -> context.progress(Elements.label(criterion), shareDone));
        }
        if (criterion.getReading() == Reading.HOT_SPOTS) {
            return HotSpots.ofTracks(shapes(), frame, studyArea, (int)
                    Math.max(1, Math.min(frame.columns(), Math.round(study.getHotSpotBlock() / study.getCellSize()))));
        }
        return isDistance() ? distances(left) : attributeValues(left);
    }

    private Point centre(int cell) {
        return Shapes.FACTORY.createPoint(
                new Coordinate(frame.x(cell % frame.columns() + 0.5), frame.y(cell / frame.columns() + 0.5)));
    }

    private float[] each(BitSet cells, ToDoubleFunction<Point> value) {
        float[] values = new float[frame.cells()];
        Arrays.fill(values, Float.NaN);
        Arrays.stream(cells.stream().toArray()).parallel().forEach(cell -> {
            if (cell % 256 == 0) {
                context.progress(Elements.label(criterion), shareDone);
            }
            values[cell] = (float) value.applyAsDouble(centre(cell));
        });
        return values;
    }

    private float[] distances(BitSet left) {
        List<Geometry> facilities = shapes();
        if (study.getFacilityReach() != null && !left.isEmpty()) {
            IndexedFacetDistance area = new IndexedFacetDistance(Shapes.FACTORY.createMultiPoint(
                    left.stream().mapToObj(this::centre).toArray(Point[]::new)));
            facilities = facilities.stream()
                    .filter(shape -> area.distance(shape) * metresAUnit <= 1000 * study.getFacilityReach())
                    .toList();
        }
        if (facilities.isEmpty()) {
            return each(left, point -> Double.NaN);
        }
        IndexedFacetDistance nearest = new IndexedFacetDistance(Shapes.FACTORY.buildGeometry(facilities));
        float[] values = each(left, point -> nearest.distance(point) * metresAUnit / 1000);
        facilities.stream()
                .filter(shape -> shape.getDimension() == 2)
                .forEach(shape -> Burning.visit(frame, shape, cell -> values[cell] = 0));
        return values;
    }

    /** Between contours or points, a straight line from the nearest level to the next nearest. */
    private float[] attributeValues(BitSet left) throws InputException {
        String attribute = Objects.toString(criterion.getAttribute(), "");
        Filters.require(criterion, features, attribute);
        List<Feature> valued = features.stream()
                .filter(feature -> !Double.isNaN(feature.number(attribute)))
                .toList();
        Map<Double, List<Geometry>> byLevel = valued.stream()
                .filter(feature -> feature.geometry().getDimension() < 2)
                .collect(Collectors.groupingBy(
                        feature -> feature.number(attribute),
                        TreeMap::new,
                        Collectors.mapping(Feature::geometry, Collectors.toList())));
        double[] levels =
                byLevel.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        List<IndexedFacetDistance> contours = byLevel.values().stream()
                .map(lines -> new IndexedFacetDistance(Shapes.FACTORY.buildGeometry(lines)))
                .toList();
        float[] values = each(left, point -> {
            double[] distances = contours.stream()
                    .mapToDouble(contour -> contour.distance(point))
                    .toArray();
            int[] near = IntStream.range(0, levels.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> distances[i]))
                    .limit(2)
                    .mapToInt(Integer::intValue)
                    .toArray();
            if (near.length < 2 || distances[near[0]] == 0) {
                return near.length == 0 ? Double.NaN : levels[near[0]];
            }
            // Beyond the last contour both lie the same way, and nothing is between them.
            Coordinate here = point.getCoordinate();
            boolean between = !Angle.isAcute(
                    contours.get(near[0]).nearestPoints(point)[0],
                    here,
                    contours.get(near[1]).nearestPoints(point)[0]);
            return between
                    ? (levels[near[0]] * distances[near[1]] + levels[near[1]] * distances[near[0]])
                            / (distances[near[0]] + distances[near[1]])
                    : levels[near[0]];
        });
        valued.stream()
                .filter(feature -> feature.geometry().getDimension() == 2)
                .forEach(feature -> Burning.visit(
                        frame, feature.geometry(), cell -> values[cell] = (float) feature.number(attribute)));
        return values;
    }
}
