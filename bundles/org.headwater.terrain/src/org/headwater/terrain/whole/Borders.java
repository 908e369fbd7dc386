package org.headwater.terrain.whole;

import java.util.Arrays;
import org.headwater.terrain.steps.Patch;

/** Numbers the border cells of all tiles that have data, as the nodes of the graphs that join them. */
final class Borders {
    private final Layout layout;
    private final int[] tiles;
    private final int[] starts;

    /** @param tiles those that have data, in order; a tile's slot is its index here */
    Borders(Layout layout, int[] tiles) {
        this.layout = layout;
        this.tiles = tiles;
        starts = new int[tiles.length + 1];
        for (int slot = 0; slot < tiles.length; slot++) {
            Patch own = layout.tile(tiles[slot]);
            starts[slot + 1] = Math.addExact(starts[slot], own.rimIndex(own.endColumn() - 1, own.endRow() - 1) + 1);
        }
    }

    int slots() {
        return tiles.length;
    }

    /** Negative for a tile with no data. */
    int slot(int tile) {
        return Arrays.binarySearch(tiles, tile);
    }

    int tile(int slot) {
        return tiles[slot];
    }

    int nodes() {
        return starts[tiles.length];
    }

    /** The node of a tile's first border cell; that of the next slot ends its run. */
    int start(int slot) {
        return starts[slot];
    }

    /** The node of each halo cell; -1 where there is no tile. */
    int[] halo(int slot) {
        return layout.tile(tiles[slot]).grown(1).rim((column, row) -> {
            int other = slot(layout.tileAt(column, row));
            return other < 0 ? -1 : starts[other] + layout.tile(tiles[other]).rimIndex(column, row);
        });
    }
}
