package org.headwater.phes.lakes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Lens;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Ints;
import org.headwater.terrain.steps.Walls;

/**
 * The exact lake behind a wall that follows the catchment's boundary, wherever the ground beyond it is lower than the
 * water. Not thread-safe.
 */
final class BoundaryLakes {
    /** Enough to take out the steps of the grid, and no real bend. */
    private static final double SMOOTHING_CELLS = 0.49;

    private final Drainage drainage;

    private final Walls section;
    private final Shores shores;
    private final int[] steps;

    BoundaryLakes(Drainage drainage, Shores shores, Walls section) {
        this.drainage = drainage;
        this.shores = shores;
        this.section = section;
        steps = drainage.steps();
    }

    Lake at(int damCell, double levelM) {
        int[] cells = flood(damCell, levelM);
        List<int[]> shore = new ArrayList<>();
        List<Lake.Wall> walls = new ArrayList<>();
        for (int[] ring : shores.rings(cells)) {
            shore.add(shores.corners(ring));
            addWalls(ring, groundUnderWall(ring, levelM), levelM, walls);
        }
        return Lake.of(drainage, damCell, levelM, cells, shore, walls);
    }

    private int[] flood(int damCell, double levelM) {
        byte[] flow = drainage.flow();
        float[] filled = drainage.filled();
        Ints cells = new Ints();
        cells.add(damCell);
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.get(i);
            for (int direction = 0; direction < Flow.DIRECTIONS; direction++) {
                int other = cell + steps[direction];
                if (flow[other] == (direction ^ 4) && filled[other] < levelM) {
                    cells.add(other);
                } else if (flow[other] == Flow.BEYOND) {
                    throw new Lens.TooSmall();
                }
            }
        }
        return cells.toArray();
    }

    /** For each edge; infinite where the ground itself holds the water. */
    private float[] groundUnderWall(int[] ring, double levelM) {
        float[] ground = drainage.ground();
        float[] under = new float[ring.length];
        Arrays.fill(under, Float.POSITIVE_INFINITY);
        for (int i = 0; i < ring.length; i++) {
            int cell = ring[i] >> 2;
            int next = (i + 1) % ring.length;
            if (ground[shores.beyond(ring[i])] < levelM) {
                under[i] = Math.min(under[i], Math.max(ground[cell], ground[shores.beyond(ring[i])]));
            } else if (ring[next] >> 2 == cell && ground[shores.beyond(ring[next])] >= levelM) {
                // Water also passes between two high cells that touch only at a corner.
                int diagonal = shores.beyond(ring[i]) + shores.beyond(ring[next]) - cell;
                if (ground[diagonal] < levelM && !shores.isInside(diagonal)) {
                    under[i] = Math.min(under[i], Math.max(ground[cell], ground[diagonal]));
                    under[next] = Math.min(under[next], under[i]);
                }
            }
        }
        return under;
    }

    private void addWalls(int[] ring, float[] under, double levelM, List<Lake.Wall> walls) {
        int start = 0;
        while (start < ring.length && under[start] < levelM) {
            start++;
        }
        int first = -1;
        for (int i = start; i <= start + ring.length; i++) {
            boolean walled = i < start + ring.length && under[i % ring.length] < levelM;
            if (walled && first < 0) {
                first = i;
            } else if (!walled && first >= 0) {
                walls.add(wall(ring, under, first, i, levelM));
                first = -1;
            }
        }
    }

    /** Through the middles of the edges, and then smoothed, since a staircase is up to 41 % too long. */
    private Lake.Wall wall(int[] ring, float[] under, int first, int end, double levelM) {
        double widthM = drainage.widthM(ring[first % ring.length] >> 2);
        double heightM = drainage.heightM(ring[first % ring.length] >> 2);
        double[] points = new double[2 * (end - first + 2)];
        double edgesM = 0;
        double sectionsM3 = 0;
        double deepestM = 0;
        for (int i = first; i < end; i++) {
            int edge = ring[i % ring.length];
            double edgeM = edge % 2 == 0 ? widthM : heightM;
            edgesM += edgeM;
            sectionsM3 += edgeM * section.sectionM2(levelM - under[i % ring.length]);
            deepestM = Math.max(deepestM, levelM - under[i % ring.length]);
            points[2 * (i - first) + 2] = (shores.column(edge, 0) + shores.column(edge, 1)) / 2.0;
            points[2 * (i - first) + 3] = (shores.row(edge, 0) + shores.row(edge, 1)) / 2.0;
        }
        points[0] = shores.column(ring[first % ring.length], 0);
        points[1] = shores.row(ring[first % ring.length], 0);
        points[points.length - 2] = shores.column(ring[(end - 1) % ring.length], 1);
        points[points.length - 1] = shores.row(ring[(end - 1) % ring.length], 1);
        double[] line = Polylines.simplified(points, SMOOTHING_CELLS);
        double lengthM = section.alongCellEdges() ? edgesM : Polylines.length(line, widthM, heightM);
        // The smoothed line only measures: drawn, it could cut the corner of a cell and seem to leak.
        return new Lake.Wall(Polylines.simplified(points, 1e-6), lengthM, deepestM, sectionsM3 * lengthM / edgesM);
    }
}
