package org.headwater.terrain.steps;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.headwater.terrain.store.Bag;

/**
 * The lake and the wall of every site at every contour above it, from one pass over a tile. Each cell is counted once,
 * for the first site below it, and sums are then merged down the tree: no catchment is walked. A lake that reaches into
 * other tiles gets their share of its sums.
 */
public final class Tables {
    /** A site's record is its ceiling, and then for each level these many numbers. */
    public static final int NUMBERS_A_LEVEL = 5;

    public static final int VOLUME = 0;
    public static final int ROCK = 1;
    public static final int WALL_LENGTH = 2;
    /** Two numbers of two halves each: west and east, then north and south. */
    public static final int REACHES = 3;

    final Tile tile;
    final Sites sites;
    final int levels;
    final Walls section;
    final int[] contours;
    final float[] ground;
    final float[] filled;
    /** What volumes are counted from: the filled ground, unless the water in closed hollows is to count. */
    final float[] bed;
    /** For each cell, the first site that its water passes, plus 2; less than 2 if it passes none. */
    final int[] owners;

    private final LakeSums lakes;
    private final WallSums walls;

    /** @param inputs the tile's ground, filled ground, flow, excluded cells, sites, the halo's owners, and the settings */
    Tables(Tile tile, List<Bag> inputs, DoubleConsumer progress) {
        this.tile = tile;
        ground = inputs.get(0).floats(0);
        filled = inputs.get(1).floats(0);
        double[] settings = inputs.get(6).doubles(0);
        bed = settings[6] > 0 ? ground : filled;
        sites = new Sites(settings[0], inputs.get(4));
        levels = (int) settings[1];
        section = new Walls(settings[2], settings[3], settings[4], settings[5] > 0);
        contours = IntStream.range(0, sites.count())
                .map(site -> sites.contour(sites.footM(site)))
                .toArray();
        owners = owners(inputs.get(2).bytes(0), inputs.get(5).ints(0));
        lakes = new LakeSums(this);
        walls = new WallSums(this);
        byte[] excluded = inputs.get(3).bytes(0);
        Stream.<IntConsumer>of(row -> lakes.count(row, excluded), walls::count)
                .parallel()
                .forEach(counter -> IntStream.range(0, tile.own.rows()).forEach(row -> {
                    counter.accept(row);
                    progress.accept((double) row / tile.own.rows());
                }));
        lakes.mergeDownstream();
    }

    public static Bag settings(double intervalM, int levels, Walls section, boolean countHollows) {
        return Bag.of(new double[] {
            intervalM,
            levels,
            section.freeboardM(),
            section.crestWidthM(),
            section.batter(),
            section.alongCellEdges() ? 1 : 0,
            countHollows ? 1 : 0
        });
    }

    /** What this tile adds to the sites of others. */
    Bag shares() {
        int[] foreign = IntStream.range(0, sites.count())
                .filter(site -> tile.cell(sites.place(site)) < 0)
                .toArray();
        long[] sums = Arrays.stream(foreign)
                .mapToObj(site -> LongStream.concat(lakes.share(site), walls.share(site)))
                .flatMapToLong(each -> each)
                .toArray();
        return Bag.of(Arrays.stream(foreign).mapToLong(sites::place).toArray(), sums);
    }

    /** A record for each site of the tile's tree, of which those of its own sites are complete. */
    Bag records(List<Bag> shares) {
        Map<Long, Integer> numbers = shares.isEmpty()
                ? Map.of()
                : IntStream.range(0, sites.count())
                        .filter(site -> tile.cell(sites.place(site)) >= 0)
                        .boxed()
                        .collect(Collectors.toMap(sites::place, site -> site));
        for (Bag share : shares) {
            long[] places = share.longs(0);
            LongBuffer sums = share.view(1, LongBuffer.class).duplicate();
            for (int i = 0; i < places.length; i++) {
                Integer site = numbers.get(places[i]);
                if (site != null) {
                    lakes.add(site, sums.position(sums.capacity() / places.length * i));
                    walls.add(site, sums);
                }
            }
        }
        int size = 1 + NUMBERS_A_LEVEL * levels;
        int[] records = new int[sites.count() * size];
        IntStream.range(0, sites.count()).parallel().forEach(site -> {
            lakes.write(site, records, site * size);
            walls.write(site, records, site * size);
        });
        return Bag.of(records);
    }

    static long centimetres(double heightM) {
        return Math.round(100 * heightM);
    }

    private int[] owners(byte[] flow, int[] haloOwners) {
        int[] found = new int[flow.length];
        IntStream.range(0, haloOwners.length).forEach(i -> found[tile.halo[i]] = haloOwners[i] + 2);
        IntStream.range(0, sites.count())
                .filter(site -> tile.cell(sites.place(site)) >= 0)
                .forEach(site -> found[tile.cell(sites.place(site))] = site + 2);
        // Threads may meet on a path, but they write the same values there.
        IntStream.range(0, tile.own.rows()).parallel().forEach(row -> findOwners(row, flow, found));
        return found;
    }

    private void findOwners(int row, byte[] flow, int[] found) {
        for (int start = tile.first(row), end = start + tile.own.columns(); start < end; start++) {
            int last = start;
            while (found[last] == 0 && flow[last] < Flow.OUTLET) {
                last += tile.steps[flow[last]];
            }
            int owner = Math.max(1, found[last]);
            for (int cell = start; cell != last; cell += tile.steps[flow[cell]]) {
                found[cell] = owner;
            }
        }
    }
}
