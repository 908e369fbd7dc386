package org.headwater.terrain.whole;

import java.util.stream.IntStream;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.steps.Tile;
import org.headwater.terrain.store.Bag;

/** How a terrain is cut into square tiles, and the size of its cells on the ground. A place numbers a cell row by row. */
public final class Layout {
    private final Patch all;
    private final int side;
    private final int across;
    private final double[] widthsM;
    private final double[] heightsM;

    /** @param widthsM of the cells of each row; likewise {@code heightsM} */
    public Layout(int columns, int side, double[] widthsM, double[] heightsM) {
        all = new Patch(0, 0, columns, widthsM.length);
        this.side = side;
        this.widthsM = widthsM;
        this.heightsM = heightsM;
        across = (columns - 1) / side + 1;
    }

    public Patch all() {
        return all;
    }

    public int tiles() {
        return across * ((all.rows() - 1) / side + 1);
    }

    public Patch tile(int index) {
        return new Patch(index % across * side, index / across * side, side, side).within(all);
    }

    /** -1 beyond the terrain. */
    public int tileAt(int column, int row) {
        return all.contains(column, row) ? row / side * across + column / side : -1;
    }

    public int tileAt(long place) {
        return tileAt(column(place), row(place));
    }

    public IntStream tilesIn(Patch patch) {
        Patch part = patch.within(all);
        return part.isEmpty()
                ? IntStream.empty()
                : IntStream.rangeClosed(part.row() / side, (part.endRow() - 1) / side)
                        .flatMap(row -> IntStream.rangeClosed(
                                row * across + part.column() / side, row * across + (part.endColumn() - 1) / side));
    }

    public long place(int column, int row) {
        return (long) row * all.columns() + column;
    }

    public int column(long place) {
        return (int) (place % all.columns());
    }

    public int row(long place) {
        return (int) (place / all.columns());
    }

    /** Beyond the terrain, that of its nearest row. */
    public double widthM(int row) {
        return widthsM[Math.max(0, Math.min(widthsM.length - 1, row))];
    }

    public double heightM(int row) {
        return heightsM[Math.max(0, Math.min(heightsM.length - 1, row))];
    }

    /** Of a cell in the middle of the terrain. */
    public double usualAreaM2() {
        return widthM(all.rows() / 2) * heightM(all.rows() / 2);
    }

    public double distanceM(long place, long other) {
        int row = (row(place) + row(other)) / 2;
        double east = (column(place) - column(other)) * widthsM[row];
        double south = (row(place) - row(other)) * heightsM[row];
        return Math.sqrt(east * east + south * south);
    }

    /** The cells within a distance east, west, north and south. */
    public Patch around(long place, double reachM) {
        int columns = (int) Math.min(all.columns(), Math.ceil(reachM / widthM(row(place))));
        int rows = (int) Math.min(all.rows(), Math.ceil(reachM / heightM(row(place))));
        return new Patch(column(place), row(place), 1, 1).grown(columns, columns, rows, rows);
    }

    Bag shape(int tile) {
        return Tile.shape(tile(tile), all.columns(), widthsM, heightsM);
    }
}
