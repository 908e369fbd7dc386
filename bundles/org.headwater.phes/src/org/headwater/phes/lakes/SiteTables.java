package org.headwater.phes.lakes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToDoubleFunction;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.phes.model.phes.SiteSearch;
import org.headwater.phes.terrain.Workers;

/**
 * The lake and the wall of every site at every contour above it, from one pass over the terrain. Each cell is counted
 * once, for the first site below it, and tables are then merged down the tree: no catchment is walked.
 */
public final class SiteTables {
    private final Sites sites;
    private final int levels;
    private final LakeTables lakes;
    private final WallTables walls;
    private final float[] ceilingsM;

    /** @param excluded the cells that no lake may flood */
    public SiteTables(Sites sites, double highestWallM, Walls section, BitSet excluded) {
        this.sites = sites;
        levels = levels(sites, highestWallM);
        int[] owners = sites.owners();
        CompletableFuture<WallTables> wallWork = CompletableFuture.supplyAsync(
                () -> new WallTables(sites, levels, owners, section), work -> new Thread(work).start());
        lakes = new LakeTables(sites, levels, owners);
        ceilingsM = ceilings(owners, excluded);
        walls = Workers.await(wallWork);
    }

    /** Tables for any terrain must fit beside it. */
    public static void requireRoom(Sites sites, double highestWallM, SiteSearch search) throws InputException {
        if (28.0 * sites.count() * levels(sites, highestWallM)
                > Math.min(8e9, Runtime.getRuntime().maxMemory() / 2.0)) {
            throw Elements.fault(
                    search,
                    "its " + sites.count()
                            + " dam sites need more memory than there is; raise contourInterval or streamCatchment");
        }
    }

    private static int levels(Sites sites, double highestWallM) {
        return (int) Math.ceil(highestWallM / sites.intervalM()) + 1;
    }

    public Sites sites() {
        return sites;
    }

    /** How many rows each site's table has. */
    public int levels() {
        return levels;
    }

    /** Row -1 is the foot of the dam, where everything is 0. */
    public double levelM(int site, int row) {
        return row < 0 ? sites.footM(site) : (sites.contour(sites.footM(site)) + row + 1) * sites.intervalM();
    }

    /** Any higher, and the lake would flood excluded land. */
    public double ceilingM(int site) {
        return ceilingsM[site];
    }

    public double volumeM3(int site, int row) {
        return row < 0 ? 0 : lakes.volumesM3[site * levels + row];
    }

    public double rockM3(int site, int row) {
        return row < 0 ? 0 : walls.rockM3[site * levels + row];
    }

    public double wallLengthM(int site, int row) {
        return row < 0 ? 0 : walls.lengthsM[site * levels + row];
    }

    /** A column of the site's table, interpolated at a level. */
    public double at(int site, double levelM, IntToDoubleFunction column) {
        int row = Math.max(0, Math.min(levels - 1, sites.contour(levelM) - sites.contour(sites.footM(site))));
        double share = (levelM - levelM(site, row - 1)) / (levelM(site, row) - levelM(site, row - 1));
        return column.applyAsDouble(row - 1) * (1 - share) + column.applyAsDouble(row) * share;
    }

    /** How far the lake reaches from its dam, in cells: side 0 is west, 1 east, 2 north and 3 south. */
    public int reach(int site, int row, int side) {
        return lakes.reaches[4 * (site * levels + row) + side];
    }

    private float[] ceilings(int[] owners, BitSet excluded) {
        float[] lowest = new float[sites.count()];
        Arrays.fill(lowest, Float.POSITIVE_INFINITY);
        excluded.stream()
                .filter(cell -> owners[cell] >= 2)
                .forEach(cell -> lowest[owners[cell] - 2] =
                        Math.min(lowest[owners[cell] - 2], sites.drainage().filled()[cell]));
        for (int site = sites.count() - 1; site >= 0; site--) {
            if (sites.parent(site) >= 0) {
                lowest[sites.parent(site)] = Math.min(lowest[sites.parent(site)], lowest[site]);
            }
        }
        return lowest;
    }
}
