package org.headwater.phes.terrain;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.headwater.gis.raster.Frame;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.phes.model.phes.TerrainStudy;
import org.headwater.terrain.steps.Tables;
import org.headwater.terrain.tasks.FolderWorkshop;
import org.headwater.terrain.tasks.MemoryWorkshop;
import org.headwater.terrain.tasks.Meter;
import org.headwater.terrain.tasks.Workers;
import org.headwater.terrain.tasks.Workshop;
import org.jspecify.annotations.Nullable;

/** How a study's terrain is cut up so that the work fits its memory, and where that work runs. */
public final class Tiling {
    /** A cluster's driver registers a {@code BiConsumer} with this property, as {@link FolderWorkshop} describes. */
    private static final String CLUSTER = "(headwater.tiles=cluster)";

    private static final double WHOLE_BYTES_A_CELL = 45;
    private static final double TILE_BYTES_A_CELL = 60;
    private static final double INDEX_BYTES_A_SITE = 70;
    private static final double TABLE_BYTES_AN_ENTRY = 70;
    private static final int LARGEST_WHOLE_CELLS = 60_000_000;
    private static final int USUAL_SIDE = 2048;
    private static final int SMALLEST_SIDE = 256;

    private final TerrainStudy study;
    private final double budgetBytes;
    private final int side;
    private final int threads;
    private final boolean whole;
    private final @Nullable BiConsumer<List<String>, IntConsumer> cluster = cluster();

    /** The terrain has so many dam sites that its tiles must be smaller. */
    static final class TooCoarse extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** @param largestSide that may be chosen */
    Tiling(TerrainStudy study, Frame frame, int largestSide) {
        this.study = study;
        budgetBytes = Math.min(
                Runtime.getRuntime().maxMemory(),
                study.getMemory() == null ? Double.MAX_VALUE : study.getMemory() * 1e6);
        double cells = (double) frame.columns() * frame.rows();
        whole = largestSide >= Math.max(frame.columns(), frame.rows())
                && cluster == null
                && study.getTileSize() == null
                && cells <= Math.min(LARGEST_WHOLE_CELLS, budgetBytes / WHOLE_BYTES_A_CELL);
        // Half is left for what joins the tiles.
        double tileCells = budgetBytes / 2 / TILE_BYTES_A_CELL;
        int fitting = Integer.highestOneBit(
                (int) Math.max(SMALLEST_SIDE, Math.min(Math.min(largestSide, USUAL_SIDE), Math.sqrt(tileCells / 2))));
        side = whole ? Math.max(frame.columns(), frame.rows()) : requireNonNullElse(study.getTileSize(), fitting);
        threads = whole ? Workers.cores() : (int) Math.max(1, Math.min(Workers.cores(), tileCells / side / side));
    }

    boolean isWhole() {
        return whole;
    }

    int side() {
        return side;
    }

    public int threads() {
        return threads;
    }

    Path folder() {
        return Elements.modelFile(study)
                .resolveSibling(requireNonNullElse(study.getTileFolder(), ".headwater-tiles"))
                .toAbsolutePath()
                .normalize();
    }

    Workshop workshop(Meter meter) {
        return whole ? new MemoryWorkshop(meter) : new FolderWorkshop(folder(), threads, meter, cluster);
    }

    /** The index of all sites is the one thing that grows with the terrain. */
    public void requireRoom(long sites, int levels, int tiles) throws InputException {
        double entriesATile = (double) sites / Math.max(1, tiles) * levels;
        double neededBytes =
                INDEX_BYTES_A_SITE * sites + TABLE_BYTES_AN_ENTRY * entriesATile * Math.min(tiles, threads);
        if (neededBytes > (whole ? 0.5 : 0.8) * budgetBytes
                || entriesATile * Tables.NUMBERS_A_LEVEL > Integer.MAX_VALUE / 16.0) {
            if (study.getTileSize() == null
                    && side > SMALLEST_SIDE
                    && INDEX_BYTES_A_SITE * sites < 0.75 * budgetBytes) {
                throw new TooCoarse();
            }
            throw Elements.fault(
                    study,
                    "its " + sites + " dam sites need about " + Math.round(neededBytes / 0.8e6) + " MB, and there are "
                            + Math.round(budgetBytes / 1e6)
                            + "; allow more memory, lower tileSize, or raise contourInterval or streamCatchment");
        }
    }

    @SuppressWarnings("unchecked")
    private static @Nullable BiConsumer<List<String>, IntConsumer> cluster() {
        return Services.all(BiConsumer.class, CLUSTER).stream().findFirst().orElse(null);
    }
}
