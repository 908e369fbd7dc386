package org.headwater.terrain.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.terrain.store.Bag;

/**
 * Dam sites as a tree. They are numbered so that the sites upstream of one follow it in an unbroken run, which makes
 * "is in the catchment of" a comparison of two numbers.
 */
public final class Sites {
    private final double intervalM;
    private final long[] places;
    private final int[] parents;
    private final int[] ends;
    private final float[] feetM;

    public Sites(double intervalM, Bag tree) {
        this.intervalM = intervalM;
        places = tree.longs(0);
        parents = tree.ints(1);
        ends = tree.ints(2);
        feetM = tree.floats(3);
    }

    /** Some of them, which must be in order, as a tree of their own. */
    public Bag subtree(int[] kept) {
        float[] feet = new float[kept.length];
        IntStream.range(0, kept.length).forEach(i -> feet[i] = feetM[kept[i]]);
        return Bag.of(
                Arrays.stream(kept).mapToLong(site -> places[site]).toArray(),
                Arrays.stream(kept)
                        .map(site -> Math.max(-1, Arrays.binarySearch(kept, parents[site])))
                        .toArray(),
                Arrays.stream(kept)
                        .map(site -> Arrays.binarySearch(kept, ends[site]))
                        .map(found -> found < 0 ? -found - 1 : found)
                        .toArray(),
                feet);
    }

    public int count() {
        return places.length;
    }

    public long place(int site) {
        return places[site];
    }

    /** The next site downstream; -1 if there is none. */
    public int parent(int site) {
        return parents[site];
    }

    /** The first number after those of the site's catchment. */
    public int end(int site) {
        return ends[site];
    }

    public double footM(int site) {
        return feetM[site];
    }

    public double intervalM() {
        return intervalM;
    }

    /** The number of the contour at or below a height. */
    public int contour(double heightM) {
        return (int) Math.floor(heightM / intervalM);
    }

    public boolean isInCatchment(int site, int ofSite) {
        return site >= ofSite && site < ends[ofSite];
    }

    /** Two lakes share a cell exactly when one floods the other's dam. */
    public boolean overlap(int site, double levelM, int other, double otherLevelM) {
        return (isInCatchment(other, site) && feetM[other] < levelM)
                || (isInCatchment(site, other) && feetM[site] < otherLevelM);
    }
}
