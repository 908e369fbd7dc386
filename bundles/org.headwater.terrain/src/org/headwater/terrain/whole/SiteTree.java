package org.headwater.terrain.whole;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.headwater.terrain.steps.Crossings;
import org.headwater.terrain.steps.Sites;
import org.headwater.terrain.steps.Step;
import org.headwater.terrain.store.Bag;
import org.headwater.terrain.tasks.Item;
import org.headwater.terrain.tasks.Workshop;

/** Joins the dam sites of all tiles into one tree. */
public final class SiteTree {
    private final Routed routed;
    private final Borders borders;
    /** By place. */
    private final long[] places;

    private final int[] numbers;
    /** For each node, the place of the first site at or below it. */
    private final long[] firstSites;

    private final Sites sites;
    private final List<Item> crossings;

    /** @param requireRoom is told the count of sites before memory is taken for them, and may throw */
    public SiteTree(
            Routed routed, double leastCatchmentM2, double intervalM, Workshop workshop, LongConsumer requireRoom) {
        this.routed = routed;
        borders = routed.borders;
        Item settings = workshop.given(Bag.of(new double[] {leastCatchmentM2, intervalM}));
        crossings = workshop.run(
                Step.SITES,
                routed.bySlot(slot -> Routed.with(
                        routed.inputs(slot, Routed.Sheet.FILLED, Routed.Sheet.FLOW, Routed.Sheet.CATCHMENT),
                        settings)));
        long count = crossings.stream()
                .mapToLong(found -> found.bag().view(0, LongBuffer.class).capacity())
                .sum();
        requireRoom.accept(count);
        places = new long[Math.toIntExact(count)];
        LongBuffer filling = LongBuffer.wrap(places);
        crossings.forEach(found -> filling.put(found.bag().longs(0)));
        Arrays.parallelSort(places);
        workshop.meter().joining();
        firstSites = firstSites();
        float[] feetM = new float[places.length];
        int[] below = new int[places.length];
        IntStream.range(0, crossings.size()).parallel().forEach(slot -> {
            workshop.meter().joining();
            link(slot, feetM, below);
        });
        numbers = new int[places.length];
        sites = new Sites(intervalM, numbered(feetM, below, intervalM));
    }

    public Sites sites() {
        return sites;
    }

    Routed routed() {
        return routed;
    }

    int[] ownSites(int slot) {
        return Arrays.stream(crossings.get(slot).bag().longs(0))
                .mapToInt(this::site)
                .toArray();
    }

    /** The first site at or below each halo cell; -1 if there is none. */
    int[] haloOwners(int slot) {
        return Arrays.stream(borders.halo(slot))
                .map(node -> node < 0 ? -1 : site(firstSites[node]))
                .toArray();
    }

    private int site(long place) {
        return place == Crossings.NONE ? -1 : numbers[Arrays.binarySearch(places, place)];
    }

    private long[] firstSites() {
        long[] first = new long[borders.nodes()];
        int[] next = new int[first.length];
        for (int slot = 0; slot < crossings.size(); slot++) {
            int[] halo = borders.halo(slot);
            int node = borders.start(slot);
            for (long code : crossings.get(slot).bag().longs(3)) {
                next[node] = code < Crossings.NONE ? halo[Crossings.haloIndex(code)] : -1;
                first[node++] = code;
            }
        }
        for (int start = 0; start < first.length; start++) {
            int last = start;
            while (first[last] < Crossings.NONE) {
                last = next[last];
            }
            for (int node = start; node != last; node = next[node]) {
                first[node] = first[last];
            }
        }
        return first;
    }

    private void link(int slot, float[] feetM, int[] below) {
        Bag found = crossings.get(slot).bag();
        long[] own = found.longs(0);
        float[] feet = found.floats(1);
        long[] next = found.longs(2);
        int[] halo = borders.halo(slot);
        for (int i = 0; i < own.length; i++) {
            int index = Arrays.binarySearch(places, own[i]);
            long place = next[i] < Crossings.NONE ? firstSites[halo[Crossings.haloIndex(next[i])]] : next[i];
            feetM[index] = feet[i];
            below[index] = place == Crossings.NONE ? -1 : Arrays.binarySearch(places, place);
        }
    }

    private Bag numbered(float[] feetM, int[] below, double intervalM) {
        int count = places.length;
        // A site lies at least one contour above the one below it, so this order has children before parents.
        long[] highestFirst = new long[count];
        Arrays.setAll(highestFirst, i -> -(long) Math.floor(feetM[i] / intervalM) << 32 | i);
        Arrays.parallelSort(highestFirst);
        int[] sizes = new int[count];
        for (long key : highestFirst) {
            sizes[(int) key]++;
            if (below[(int) key] >= 0) {
                sizes[below[(int) key]] += sizes[(int) key];
            }
        }
        long[] placed = new long[count];
        int[] parents = new int[count];
        int[] ends = new int[count];
        float[] feet = new float[count];
        int[] nextFree = new int[count + 1];
        for (int i = count - 1; i >= 0; i--) {
            int site = (int) highestFirst[i];
            int number = nextFree[below[site] + 1];
            nextFree[below[site] + 1] += sizes[site];
            nextFree[site + 1] = number + 1;
            numbers[site] = number;
            placed[number] = places[site];
            parents[number] = below[site] < 0 ? -1 : numbers[below[site]];
            ends[number] = number + sizes[site];
            feet[number] = feetM[site];
        }
        return Bag.of(placed, parents, ends, feet);
    }
}
