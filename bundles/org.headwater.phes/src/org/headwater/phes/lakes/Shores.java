package org.headwater.phes.lakes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headwater.phes.terrain.Drainage;
import org.headwater.terrain.steps.Ints;

/** Follows the edges of a set of cells, none of which lies on the edge of the window. Not thread-safe. */
final class Shores {
    /** A cell's sides are its north, east, south and west, and each starts at this corner, going clockwise. */
    private static final int[] CORNER_COLUMNS = {0, 1, 1, 0};

    private static final int[] CORNER_ROWS = {0, 0, 1, 1};

    private final Drainage window;
    private final int columns;
    private final int[] outwards;
    private final Marks inside;
    private final Marks followed;
    private int[] lastCells = new int[0];

    Shores(Drainage window) {
        this.window = window;
        columns = window.columns();
        outwards = new int[] {-columns, 1, columns, -1};
        inside = new Marks(window.ground().length);
        followed = new Marks(window.ground().length);
    }

    /** Whether a cell is one of those last passed to {@link #rings}. */
    boolean isInside(int cell) {
        return inside.has(cell);
    }

    /** Each ring is a list of edges, and each edge is 4 × its cell + its side. */
    List<int[]> rings(int[] cells) {
        inside.clear(lastCells);
        followed.clear(lastCells);
        lastCells = cells;
        for (int cell : cells) {
            inside.set(cell);
        }
        List<int[]> rings = new ArrayList<>();
        for (int cell : cells) {
            if (!inside.has(cell - columns) && !followed.has(cell)) {
                rings.add(follow(cell));
            }
        }

        return rings;
    }

    /** The cell across an edge. */
    int beyond(int edge) {
        return (edge >> 2) + outwards[edge & 3];
    }

    /** Where an edge starts; with {@code along} 1, where it ends. */
    int column(int edge, int along) {
        return window.column(edge >> 2) + CORNER_COLUMNS[edge + along & 3];
    }

    int row(int edge, int along) {
        return window.row(edge >> 2) + CORNER_ROWS[edge + along & 3];
    }

    /** The corners where a ring turns. */
    int[] corners(int[] ring) {
        Ints corners = new Ints();
        for (int i = 0; i < ring.length; i++) {
            if ((ring[i] & 3) != (ring[(i + ring.length - 1) % ring.length] & 3)) {
                corners.add(column(ring[i], 0));
                corners.add(row(ring[i], 0));
            }
        }
        return corners.toArray();
    }

    /** Closed rings that do not touch themselves, as a valid polygon needs. */
    static List<int[]> untangled(int[] corners) {
        List<int[]> rings = new ArrayList<>();
        Map<Long, Integer> places = new HashMap<>();
        Ints open = new Ints();
        for (int i = 0; i <= corners.length; i += 2) {
            int column = corners[i % corners.length];
            int row = corners[i % corners.length + 1];
            open.add(column);
            open.add(row);
            Integer before = places.putIfAbsent(key(column, row), open.size() - 2);
            if (before != null) {
                rings.add(IntStream.range(before, open.size()).map(open::get).toArray());
                while (open.size() > before + 2) {
                    int leftRow = open.pop();
                    places.remove(key(open.pop(), leftRow));
                }
                places.put(key(column, row), before);
            }
        }
        return rings;
    }

    private static long key(int column, int row) {
        return column * 1_000_000_007L + row;
    }

    private int[] follow(int start) {
        Ints edges = new Ints();
        int cell = start;
        int side = 0;
        do {
            edges.add(4 * cell + side);
            if (side == 0) {
                followed.set(cell);
            }
            int ahead = cell + outwards[side + 1 & 3];
            if (!inside.has(ahead)) {
                side = side + 1 & 3;
            } else if (inside.has(ahead + outwards[side])) {
                cell = ahead + outwards[side];
                side = side + 3 & 3;
            } else {
                cell = ahead;
            }
        } while (cell != start || side != 0);
        return edges.toArray();
    }
}
