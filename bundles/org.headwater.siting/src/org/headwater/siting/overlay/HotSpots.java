package org.headwater.siting.overlay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.raster.Frame;
import org.locationtech.jts.geom.Geometry;

/** The Gi* statistic of Getis and Ord, over each block and the eight around it. */
public final class HotSpots {
    /** Significant at 1 %. */
    static final double LEAST_SCORE = 2.58;

    private HotSpots() {}

    /** @param counts NaN outside the study area, which is not the same as 0 */
    public static double[] scores(double[] counts, int columns) {
        DoubleSummaryStatistics all =
                Arrays.stream(counts).filter(count -> !Double.isNaN(count)).summaryStatistics();
        double deviation = Math.sqrt(Arrays.stream(counts)
                .filter(count -> !Double.isNaN(count))
                .map(count -> Math.pow(count - all.getAverage(), 2))
                .average()
                .orElse(0));
        return IntStream.range(0, counts.length)
                .mapToDouble(block -> {
                    double sum = 0;
                    double neighbours = 0;
                    for (int step = 0; step < 9; step++) {
                        int column = block % columns + step % 3 - 1;
                        int other = block + (step / 3 - 1) * columns + step % 3 - 1;
                        if (column >= 0
                                && column < columns
                                && other >= 0
                                && other < counts.length
                                && !Double.isNaN(counts[other])) {
                            sum += counts[other];
                            neighbours++;
                        }
                    }
                    return 0 * counts[block]
                            + (sum - all.getAverage() * neighbours)
                                    / (deviation
                                            * Math.sqrt((all.getCount() * neighbours - neighbours * neighbours)
                                                    / (all.getCount() - 1)));
                })
                .toArray();
    }

    /** For each cell of the frame, the score of its block. */
    static float[] ofTracks(List<Geometry> tracks, Frame frame, BitSet studyArea, int cellsABlock) {
        int columns = (frame.columns() + cellsABlock - 1) / cellsABlock;
        Frame blocks = new Frame(
                frame.crs(),
                frame.west(),
                frame.north(),
                frame.cellWidth() * cellsABlock,
                frame.cellHeight() * cellsABlock,
                columns,
                (frame.rows() + cellsABlock - 1) / cellsABlock);
        IntUnaryOperator blockOf =
                cell -> cell / frame.columns() / cellsABlock * columns + cell % frame.columns() / cellsABlock;
        double[] counts = new double[blocks.cells()];
        Arrays.fill(counts, Double.NaN);
        studyArea.stream().map(blockOf).forEach(block -> counts[block] = 0);
        int[] lastTrack = new int[counts.length];
        for (int i = 0; i < tracks.size(); i++) {
            int track = i + 1;
            Burning.visit(blocks, tracks.get(i), block -> {
                counts[block] += lastTrack[block] == track ? 0 : 1;
                lastTrack[block] = track;
            });
        }
        double[] scores = scores(counts, columns);
        float[] values = new float[frame.cells()];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = (float) scores[blockOf.applyAsInt(cell)];
        }
        return values;
    }
}
