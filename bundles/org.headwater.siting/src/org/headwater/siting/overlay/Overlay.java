package org.headwater.siting.overlay;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.gis.MapData;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.Resampling;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.RasterFile;
import org.headwater.siting.model.siting.CostCentre;
import org.headwater.siting.model.siting.Criterion;
import org.headwater.siting.model.siting.Purpose;
import org.headwater.siting.model.siting.SiteSelection;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The area that the limits and exclusions leave, and the scores of its cells. */
public final class Overlay {
    private static final double USUAL_REACH_KM = 100;

    /** What one criterion did. The study area itself has no criterion. */
    public record Step(@Nullable Criterion criterion, int coveredCells, int leftCells) {}

    /** A constraint's value in each cell, and the scale that scores it. */
    public record Constraint(
            Criterion criterion, float[] values, String unit, double best, double worst, boolean endsAtWorst) {
        /** 100 in the best tenth of the scale and 10 in the worst; NaN with no data, or out of a distance's reach. */
        public double score(int cell) {
            double tenths = best == worst ? 0 * values[cell] : 10 * (values[cell] - best) / (worst - best);
            return endsAtWorst && tenths > 10 ? Double.NaN : 100 - 10 * Math.max(0, Math.min(9, Math.floor(tenths)));
        }
    }

    private final Frame frame;
    private final float[] relief;
    private final BitSet left = new BitSet();
    private final float[] multipliers;
    private final List<Step> steps = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Layer> outlines = new ArrayList<>();
    private final Map<Criterion, BitSet> removed = new LinkedHashMap<>();
    private double perimeterKm = Double.NaN;

    public Overlay(SiteSelection study, StudyContext context) throws InputException {
        Raster source = MapData.raster(study.getRelief(), context);
        frame = Grids.of(study, source.frame(), context);
        relief = Resampling.onto(
                frame, source, false, row -> context.progress("Laying out the grid", 0.2 * row / frame.rows()));
        multipliers = new float[frame.cells()];
        Arrays.fill(multipliers, 1);
        bound(study, context);
        BitSet studyArea = (BitSet) left.clone();
        steps.add(new Step(null, left.cardinality(), left.cardinality()));
        for (Purpose role : List.of(Purpose.LIMIT, Purpose.EXCLUSION, Purpose.RESTRICTION, Purpose.CONSTRAINT)) {
            for (Criterion criterion : study.getCriteria().stream()
                    .filter(each -> each.getRole() == role)
                    .toList()) {
                apply(
                        criterion,
                        new Factor(
                                criterion,
                                frame,
                                context,
                                0.2 + 0.6 * steps.size() / (study.getCriteria().size() + 1)),
                        studyArea);
            }
        }
    }

    private void bound(SiteSelection study, StudyContext context) throws InputException {
        IntStream.range(0, relief.length)
                .filter(cell -> !Float.isNaN(relief[cell]))
                .forEach(left::set);
        if (study.getBoundary() != null) {
            List<Geometry> boundary = MapData.features(study.getBoundary(), frame, context).stream()
                    .map(Feature::geometry)
                    .toList();
            left.and(Burning.cells(frame, boundary));
            perimeterKm = Shapes.FACTORY.buildGeometry(boundary).buffer(0).getLength()
                    * study.getCellSize()
                    / frame.cellWidth()
                    / 1000;
        }
        if (study.getOutside() != null) {
            left.andNot(Burning.cells(
                    frame,
                    MapData.features(study.getOutside(), frame, context).stream()
                            .map(Feature::geometry)
                            .toList()));
        }
    }

    private void apply(Criterion criterion, Factor factor, BitSet studyArea) throws InputException {
        if (factor.isDistance()) {
            String theme = criterion.getRole() == Purpose.EXCLUSION
                    ? "excluded"
                    : criterion.getRole() == Purpose.CONSTRAINT
                            ? (criterion.getCostCentre() == CostCentre.GRID ? "grid" : "total")
                            : "operation";
            List<Geometry> shapes = factor.shapes();
            shapes.stream()
                    .findFirst()
                    .ifPresent(first -> outlines.add(Shapes.backdrop(
                            "criterion_" + outlines.size(),
                            Elements.label(criterion),
                            theme,
                            shapes.stream()
                                    .filter(shape -> shape.getDimension() == first.getDimension())
                                    .toList())));
        }
        if (criterion.getRole() == Purpose.CONSTRAINT) {
            Constraint constraint = constraint(criterion, factor.values(left, studyArea), factor.isDistance());
            constraints.add(constraint);
            steps.add(new Step(
                    criterion,
                    (int) left.stream()
                            .filter(cell -> constraint.score(cell) > 0)
                            .count(),
                    left.cardinality()));
            return;
        }
        BitSet covered = factor.covered(left, studyArea);
        BitSet gone = (BitSet) left.clone();
        switch (criterion.getRole()) {
            case LIMIT -> left.and(covered);
            case EXCLUSION -> left.andNot(covered);
            default -> covered.stream().forEach(cell -> multipliers[cell] *= (float) criterion.getMultiplier());
        }
        gone.andNot(left);
        removed.put(criterion, gone);
        steps.add(new Step(criterion, covered.cardinality(), left.cardinality()));
    }

    private Constraint constraint(Criterion criterion, float[] values, boolean isDistance) {
        if (isDistance) {
            return new Constraint(
                    criterion,
                    values,
                    "km",
                    requireNonNullElse(criterion.getLowest(), 0.0),
                    requireNonNullElse(criterion.getHighest(), USUAL_REACH_KM),
                    true);
        }
        DoubleSummaryStatistics range = left.stream()
                .mapToDouble(cell -> values[cell])
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        double lowest = requireNonNullElse(criterion.getLowest(), range.getMin());
        double highest = requireNonNullElse(criterion.getHighest(), range.getMax());
        String unit = criterion.getLayer() instanceof RasterFile file ? Objects.toString(file.getUnit(), "") : "";
        return new Constraint(
                criterion,
                values,
                unit,
                criterion.isLowerIsBetter() ? lowest : highest,
                criterion.isLowerIsBetter() ? highest : lowest,
                false);
    }

    /** From 1 to 100, by one weight for each constraint. NaN outside the area that is left, or where a constraint has no data. */
    public double suitability(int cell, double[] weights) {
        if (cell < 0 || !left.get(cell)) {
            return Double.NaN;
        }
        double sum = constraints.isEmpty() ? 100 : 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * constraints.get(i).score(cell);
        }
        return Math.rint(1e9 * sum) / 1e9 * multiplier(cell);
    }

    /** Why a cell has no suitability; empty if it has one. */
    public String obstacle(int cell) {
        if (cell >= 0 && left.get(cell)) {
            return constraints.stream()
                    .filter(constraint -> Double.isNaN(constraint.score(cell)))
                    .map(constraint -> Elements.label(constraint.criterion()))
                    .findFirst()
                    .orElse("");
        }
        return removed.entrySet().stream()
                .filter(step -> cell >= 0 && step.getValue().get(cell))
                .map(step -> Elements.label(step.getKey()))
                .findFirst()
                .orElse("Outside the study area");
    }

    public double multiplier(int cell) {
        return Math.rint(1e6 * multipliers[cell]) / 1e6;
    }

    public float[] map(IntToDoubleFunction value) {
        float[] values = new float[frame.cells()];
        Arrays.fill(values, Float.NaN);
        left.stream().forEach(cell -> values[cell] = (float) value.applyAsDouble(cell));
        return values;
    }

    public Frame frame() {
        return frame;
    }

    public float[] relief() {
        return relief;
    }

    public IntStream cellsLeft() {
        return left.stream();
    }

    public List<Step> steps() {
        return steps;
    }

    public List<Constraint> constraints() {
        return constraints;
    }

    public List<Layer> outlines() {
        return outlines;
    }

    /** Of the boundary; NaN without one. */
    public double perimeterKm() {
        return perimeterKm;
    }
}
