package org.headwater.terrain.whole;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.steps.Sites;
import org.headwater.terrain.steps.Step;
import org.headwater.terrain.steps.Tables;
import org.headwater.terrain.steps.Walls;
import org.headwater.terrain.store.Bag;
import org.headwater.terrain.tasks.Item;
import org.headwater.terrain.tasks.Workshop;

/** The lake and the wall of every site at every contour above it. The numbers stay with their tiles. */
public final class SiteTables {
    private final Sites sites;
    private final Layout layout;
    private final int levels;
    private final int[] slots;
    private final int[] starts;
    private final IntBuffer[] records;

    /** @param excluded for a tile, a byte for each cell that is not 0 where no lake may flood; or no bytes */
    public SiteTables(
            SiteTree tree,
            double highestWallM,
            Walls section,
            boolean countHollows,
            IntFunction<Item> excluded,
            Workshop workshop) {
        Routed routed = tree.routed();
        sites = tree.sites();
        layout = routed.layout;
        levels = levels(sites.intervalM(), highestWallM);
        slots = new int[sites.count()];
        starts = new int[sites.count()];
        Item settings = workshop.given(Tables.settings(sites.intervalM(), levels, section, countHollows));
        List<SortedSet<Integer>> contributors = routed.bySlot(slot -> new TreeSet<>());
        List<List<Item>> inputs = routed.bySlot(slot -> {
            int[] haloOwners = tree.haloOwners(slot);
            int[] kept = withThoseBelow(tree.ownSites(slot), haloOwners);
            for (int i = 0; i < kept.length; i++) {
                int home = routed.borders.slot(layout.tileAt(sites.place(kept[i])));
                if (home == slot) {
                    slots[kept[i]] = slot;
                    starts[kept[i]] = i * (1 + Tables.NUMBERS_A_LEVEL * levels);
                } else {
                    contributors.get(home).add(slot);
                }
            }
            return Routed.with(
                    routed.inputs(slot, Routed.Sheet.GROUND, Routed.Sheet.FILLED, Routed.Sheet.FLOW),
                    excluded.apply(routed.borders.tile(slot)),
                    workshop.given(sites.subtree(kept)),
                    workshop.given(Bag.of(Arrays.stream(haloOwners)
                            .map(site -> Math.max(-1, Arrays.binarySearch(kept, site)))
                            .toArray())),
                    settings);
        });
        List<Item> shares = routed.acrossTiles(workshop, Step.SHARES, inputs::get);
        records = workshop
                .run(
                        Step.TABLES,
                        routed.bySlot(slot -> Routed.with(
                                inputs.get(slot),
                                contributors.get(slot).stream().map(shares::get).toArray(Item[]::new))))
                .stream()
                .map(item -> item.bag().view(0, IntBuffer.class))
                .toArray(IntBuffer[]::new);
    }

    public static int levels(double intervalM, double highestWallM) {
        return (int) Math.ceil(highestWallM / intervalM) + 1;
    }

    /** With every site whose lake could reach them, in order. */
    private int[] withThoseBelow(int[] own, int[] haloOwners) {
        IntStream below = Arrays.stream(haloOwners)
                .filter(site -> site >= 0)
                .distinct()
                .flatMap(first -> IntStream.iterate(
                        first,
                        site -> site >= 0
                                && sites.contour(sites.footM(first)) - sites.contour(sites.footM(site)) < levels,
                        sites::parent));
        int[] all = IntStream.concat(Arrays.stream(own), below).sorted().toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .map(i -> all[i])
                .toArray();
    }

    public Sites sites() {
        return sites;
    }

    public Layout layout() {
        return layout;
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
        return Float.intBitsToFloat(records[slots[site]].get(starts[site]));
    }

    public double volumeM3(int site, int row) {
        return row < 0 ? 0 : Float.intBitsToFloat(number(site, row, Tables.VOLUME));
    }

    public double rockM3(int site, int row) {
        return row < 0 ? 0 : Float.intBitsToFloat(number(site, row, Tables.ROCK));
    }

    public double wallLengthM(int site, int row) {
        return row < 0 ? 0 : Float.intBitsToFloat(number(site, row, Tables.WALL_LENGTH));
    }

    /** A column of the site's table, interpolated at a level. */
    public double at(int site, double levelM, IntToDoubleFunction column) {
        int row = rowAbove(site, levelM);
        double share = (levelM - levelM(site, row - 1)) / (levelM(site, row) - levelM(site, row - 1));
        return column.applyAsDouble(row - 1) * (1 - share) + column.applyAsDouble(row) * share;
    }

    /** How far the lake reaches from its dam, in cells: side 0 is west, 1 east, 2 north and 3 south. */
    public int reach(int site, int row, int side) {
        return (short) (number(site, row, Tables.REACHES + side / 2) >> Short.SIZE * (side % 2));
    }

    /** The cells that hold the lake at a level. */
    public Patch extent(int site, double levelM) {
        int row = rowAbove(site, levelM);
        return layout.around(sites.place(site), 0)
                .grown(reach(site, row, 0), reach(site, row, 1), reach(site, row, 2), reach(site, row, 3));
    }

    private int rowAbove(int site, double levelM) {
        return Math.max(0, Math.min(levels - 1, sites.contour(levelM) - sites.contour(sites.footM(site))));
    }

    private int number(int site, int row, int column) {
        return records[slots[site]].get(starts[site] + 1 + Tables.NUMBERS_A_LEVEL * row + column);
    }
}
