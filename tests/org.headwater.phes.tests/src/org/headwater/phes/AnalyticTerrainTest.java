package org.headwater.phes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Frame;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.lakes.Sections;
import org.headwater.phes.lakes.StraightWall;
import org.headwater.phes.lakes.Tracer;
import org.headwater.phes.terrain.Land;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lakes in ground given by a formula, with x east and y north of the dam, in metres. */
class AnalyticTerrainTest {
    private static final double FOOT_M = 500;
    private static final double DEPTH_M = 100;
    private static final double RISE = 0.05;
    private static final double SIDE = 0.5;
    private static final DoubleBinaryOperator VALLEY = (x, y) -> FOOT_M + RISE * y + SIDE * Math.abs(x);
    private static final double VALLEY_M3 = Math.pow(DEPTH_M, 3) / (3 * SIDE * RISE);

    private static Land routed(
            Frame frame, double metresPerX, double metresPerY, double damX, double damY, DoubleBinaryOperator ground) {
        float[] heights = new float[frame.cells()];
        for (int cell = 0; cell < heights.length; cell++) {
            heights[cell] = (float) ground.applyAsDouble(
                    (frame.x(cell % frame.columns() + 0.5) - damX) * metresPerX,
                    (frame.y(cell / frame.columns() + 0.5) - damY) * metresPerY);
        }
        return Lands.whole(frame, heights);
    }

    private static Land routed(double cellM, DoubleBinaryOperator ground) {
        return routed(
                new Frame(
                        Crs.UNKNOWN,
                        -600 - cellM / 2,
                        2200 + cellM / 2,
                        cellM,
                        cellM,
                        (int) (1200 / cellM) + 1,
                        (int) (2400 / cellM) + 1),
                1,
                1,
                0,
                0,
                ground);
    }

    private static Lake lake(Land land, double x, double y) {
        return new Tracer(land, Sections.USUAL)
                .alongBoundary(
                        land.placeAt(x, y), FOOT_M + DEPTH_M, land.layout().all());
    }

    /** Over a depth that rises evenly from 0, with 1.5 m of freeboard: the mean of H (10 + 3 H). */
    private static double meanSectionM2(double deepestM) {
        return 10 * (deepestM / 2 + 1.5) + (Math.pow(deepestM + 1.5, 3) - Math.pow(1.5, 3)) / deepestM;
    }

    private static void assertConverges(double exact, DoubleUnaryOperator atCellSize) {
        double coarse = Math.abs(atCellSize.applyAsDouble(20) / exact - 1);
        double fine = Math.abs(atCellSize.applyAsDouble(2) / exact - 1);
        assertTrue(fine < 0.01 && fine <= coarse + 1e-3, () -> "The error goes from " + coarse + " to " + fine);
    }

    @Test
    void aValleyHoldsItsTetrahedron() {
        assertConverges(VALLEY_M3, cellM -> lake(routed(cellM, VALLEY), 0, 0).volumeM3());
        assertConverges(
                2 * DEPTH_M / SIDE, cellM -> lake(routed(cellM, VALLEY), 0, 0).wallLengthM());
        assertConverges(
                2 * DEPTH_M / SIDE * meanSectionM2(DEPTH_M),
                cellM -> lake(routed(cellM, VALLEY), 0, 0).rockM3());
    }

    private static Lake straightLake(Land land) {
        return new Tracer(land, Sections.USUAL)
                .behindStraight(
                        land.layout().all(),
                        (window, lakes) -> lakes.at(
                                new StraightWall(window, window.cell(land.placeAt(0, 0)), 0, 3000, FOOT_M + DEPTH_M),
                                FOOT_M + DEPTH_M,
                                Sections.USUAL))
                .orElseThrow();
    }

    @Test
    void aStraightWallAcrossTheValleyHoldsTheSame() {
        assertConverges(VALLEY_M3, cellM -> straightLake(routed(cellM, VALLEY)).volumeM3());
        assertConverges(
                2 * DEPTH_M / SIDE, cellM -> straightLake(routed(cellM, VALLEY)).wallLengthM());
    }

    /** The floor of the first lies far below the dam's foot, and that of the second above it. */
    @ParameterizedTest
    @CsvSource({"300, 100", "1200, 530"})
    void aClosedHollowHoldsOnlyWhatLiesAboveItsRim(double southM, double floorM) {
        // A pit of 100 m by 200 m in the valley's floor, which spills at the valley's level on its south side.
        Land land = routed(
                2, (x, y) -> Math.abs(x) < 50 && y > southM && y <= southM + 200 ? floorM : VALLEY.applyAsDouble(x, y));
        double dugAboveRimM3 = 100 * 200 * (RISE * 100 + SIDE * 25);
        double exactM3 = VALLEY_M3 + dugAboveRimM3;
        for (Lake lake : List.of(lake(land, 0, 0), straightLake(land))) {
            assertEquals(exactM3, lake.volumeM3(), 0.01 * exactM3);
            double[] volumesM3 = lake.below(new double[] {FOOT_M, FOOT_M + DEPTH_M})[1];
            assertArrayEquals(new double[] {0, lake.volumeM3()}, volumesM3, 1);
        }
    }

    @Test
    void aConeDrainedByASlotHoldsItsVolume() {
        DoubleBinaryOperator cone = (x, y) ->
                Math.abs(x) < 0.1 && y <= 420 ? FOOT_M - 0.001 * (420 - y) : FOOT_M + 0.25 * Math.hypot(x, y - 420);
        assertConverges(
                Math.PI * 400 * 400 * DEPTH_M / 3,
                cellM -> lake(routed(cellM, cone), 0, 0).volumeM3());
    }

    @Test
    void aLowRidgeGetsASaddleDam() {
        // The crest, 300 m east, stands 75 + 0.05 u + 0.15 |u| above the foot at u north of the saddle.
        DoubleBinaryOperator ridge = (x, y) -> x < 0
                ? VALLEY.applyAsDouble(x, y)
                : FOOT_M + RISE * y + Math.min(SIDE, 0.15 + 0.0005 * Math.abs(y - 600)) * (300 - Math.abs(x - 300));
        DoubleFunction<Lake.Wall> saddle = cellM -> {
            List<Lake.Wall> walls = lake(routed(cellM, ridge), 0, 0).walls();
            assertEquals(2, walls.size());
            return walls.stream()
                    .min(Comparator.comparingDouble(Lake.Wall::deepestM))
                    .orElseThrow();
        };
        assertConverges(375, cellM -> saddle.apply(cellM).lengthM());
        assertConverges(25, cellM -> saddle.apply(cellM).deepestM());
        assertConverges(375 * meanSectionM2(25), cellM -> saddle.apply(cellM).rockM3());
    }

    @Test
    void oneValleyIsTheSameInDegreesAndInMetres() {
        // The lengths of a degree at 45° on the WGS 84 ellipsoid.
        double step = 1.0 / 18_000;
        Lake geographic = lake(
                routed(
                        new Frame(Crs.WGS84, 170 - 140.5 * step, -45 + 360.5 * step, step, step, 281, 400),
                        78_847,
                        111_132,
                        170,
                        -45,
                        VALLEY),
                170,
                -45);
        Lake projected = lake(routed(5, VALLEY), 0, 0);
        assertEquals(1, geographic.volumeM3() / projected.volumeM3(), 0.03);
        assertEquals(1, geographic.areaM2() / projected.areaM2(), 0.03);
        assertEquals(1, geographic.wallLengthM() / projected.wallLengthM(), 0.03);
    }
}
