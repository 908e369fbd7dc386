package org.headwater.phes.lakes;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headwater.gis.vector.Shapes;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Land;
import org.headwater.terrain.whole.Layout;

/**
 * One reservoir, cell by cell. It holds on to its window, so keep only a few.
 *
 * @param dam its place
 * @param footM the stream bed at the dam
 * @param cells of the window
 * @param volumeM3 above the filled ground: no wall holds the water of a closed hollow, and no outlet draws it
 * @param shore the rings around its cells, as column, row, column, row of their corners on the whole terrain
 */
public record Lake(
        Drainage window,
        long dam,
        double footM,
        double levelM,
        int[] cells,
        double areaM2,
        double volumeM3,
        List<int[]> shore,
        List<Wall> walls) {
    /**
     * @param line as column, row, column, row
     * @param deepestM from the water to the lowest ground under it
     */
    public record Wall(double[] line, double lengthM, double deepestM, double rockM3) {}

    static Lake of(Drainage window, int damCell, double levelM, int[] cells, List<int[]> shore, List<Wall> walls) {
        double areaM2 = 0;
        double volumeM3 = 0;
        for (int cell : cells) {
            double cellM2 = window.areaM2(cell);
            areaM2 += cellM2;
            volumeM3 += cellM2 * (levelM - window.filled()[cell]);
        }
        return new Lake(
                window, window.place(damCell), window.filled()[damCell], levelM, cells, areaM2, volumeM3, shore, walls);
    }

    public Land land() {
        return window.land();
    }

    /** The water that its volume leaves out. */
    public double hollowsM3() {
        double hollowsM3 = 0;
        for (int cell : cells) {
            hollowsM3 += window.areaM2(cell) * (window.filled()[cell] - window.ground()[cell]);
        }
        return hollowsM3;
    }

    public double wallLengthM() {
        return sum(Wall::lengthM);
    }

    public double rockM3() {
        return sum(Wall::rockM3);
    }

    /** At the deepest point anywhere along the walls. That may be the stream, where it leaves by the corner of a cell. */
    public double wallHeightM() {
        return walls.stream().mapToDouble(Wall::deepestM).reduce(levelM - footM, Math::max);
    }

    /** The area and the volume below each of some levels. */
    public double[][] below(double[] levelsM) {
        double[][] table = new double[2][levelsM.length];
        for (int cell : cells) {
            double cellM2 = window.areaM2(cell);
            for (int i = levelsM.length - 1; i >= 0 && levelsM[i] > window.filled()[cell]; i--) {
                table[0][i] += cellM2;
                table[1][i] += cellM2 * (levelsM[i] - window.filled()[cell]);
            }
        }
        return table;
    }

    /** The nearest two points of this shore and another: the distance in metres, then column and row of each. */
    public double[] gapTo(Lake other) {
        Layout layout = land().layout();
        int row = (layout.row(dam) + layout.row(other.dam)) / 2;
        double[] best = {Double.POSITIVE_INFINITY, 0, 0, 0, 0};
        int[] theirs = other.shore.stream().flatMapToInt(Arrays::stream).toArray();
        int[] box = {Integer.MAX_VALUE, 0, Integer.MAX_VALUE, 0};
        for (int i = 0; i < theirs.length; i++) {
            box[2 * (i % 2)] = Math.min(box[2 * (i % 2)], theirs[i]);
            box[2 * (i % 2) + 1] = Math.max(box[2 * (i % 2) + 1], theirs[i]);
        }
        for (int[] ring : shore) {
            for (int i = 0; i < ring.length; i += 2) {
                approach(ring[i], ring[i + 1], theirs, box, layout.widthM(row), layout.heightM(row), best);
            }
        }
        best[0] = Math.sqrt(best[0]);
        return best;
    }

    private static void approach(
            int column, int row, int[] others, int[] box, double widthM, double heightM, double[] best) {
        double outsideX = Math.max(0, Math.max(box[0] - column, column - box[1])) * widthM;
        double outsideY = Math.max(0, Math.max(box[2] - row, row - box[3])) * heightM;
        for (int j = 0; j < others.length && outsideX * outsideX + outsideY * outsideY < best[0]; j += 2) {
            double across = (others[j] - column) * widthM;
            double down = (others[j + 1] - row) * heightM;
            if (across * across + down * down < best[0]) {
                System.arraycopy(
                        new double[] {across * across + down * down, column, row, others[j], others[j + 1]},
                        0,
                        best,
                        0,
                        best.length);
            }
        }
    }

    /** In the terrain's own coordinates, as a result's layers hold areas. */
    public List<double[]> outline() {
        return outline(land(), shore);
    }

    /** Of any cells that are not on the edge of the window. */
    public static List<double[]> outline(Drainage window, int[] cells) {
        Shores shores = new Shores(window);
        return outline(
                window.land(), shores.rings(cells).stream().map(shores::corners).toList());
    }

    private static List<double[]> outline(Land land, List<int[]> shore) {
        List<double[]> rings = shore.stream()
                .flatMap(ring -> Shores.untangled(ring).stream())
                .map(ring -> land.placed(Arrays.stream(ring).asDoubleStream().toArray()))
                .toList();
        return Shapes.parts(Shapes.polygons(rings, false));
    }

    public List<double[]> wallLines() {
        return walls.stream().map(wall -> land().placed(wall.line())).toList();
    }

    private double sum(ToDoubleFunction<Wall> measure) {
        double sum = 0;
        for (Wall wall : walls) {
            sum += measure.applyAsDouble(wall);
        }
        return sum;
    }
}
