package org.headwater.phes.lakes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Ints;

/**
 * The places where streams cross contours, as a tree. They are numbered so that the sites upstream of one follow it
 * in an unbroken run, which makes "is in the catchment of" a comparison of two numbers.
 */
public final class Sites {
    private final Drainage drainage;
    private final double intervalM;
    private final int[] cells;
    private final int[] parents;
    private final int[] ends;
    private final float[] feetM;

    public Sites(Drainage drainage, double leastCatchmentM2, double intervalM) {
        this.drainage = drainage;
        this.intervalM = intervalM;
        int[] found = IntStream.range(0, drainage.terrain().frame().rows())
                .parallel()
                .flatMap(row -> Arrays.stream(crossings(row, leastCatchmentM2)))
                .toArray();
        int[] below = Arrays.stream(found)
                .parallel()
                .map(cell -> nextSite(cell, found))
                .toArray();
        // A site lies at least one contour above the one below it, so this order has children before parents.
        int[] highestFirst = IntStream.range(0, found.length)
                .mapToLong(i -> (long) -contour(drainage.filled()[found[i]]) << 32 | i)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        int[] sizes = new int[found.length];
        for (int site : highestFirst) {
            sizes[site]++;
            if (below[site] >= 0) {
                sizes[below[site]] += sizes[site];
            }
        }
        cells = new int[found.length];
        parents = new int[found.length];
        ends = new int[found.length];
        feetM = new float[found.length];
        int[] numbers = new int[found.length];
        int[] nextFree = new int[found.length + 1];
        for (int i = found.length - 1; i >= 0; i--) {
            int site = highestFirst[i];
            int number = nextFree[below[site] + 1];
            nextFree[below[site] + 1] += sizes[site];
            nextFree[site + 1] = number + 1;
            numbers[site] = number;
            cells[number] = found[site];
            parents[number] = below[site] < 0 ? -1 : numbers[below[site]];
            ends[number] = number + sizes[site];
            feetM[number] = drainage.filled()[found[site]];
        }
    }

    public Drainage drainage() {
        return drainage;
    }

    public int count() {
        return cells.length;
    }

    public int cell(int site) {
        return cells[site];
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

    /** For each cell, the first site that its water passes, plus 2; 1 if it passes none. */
    int[] owners() {
        int[] owners = new int[drainage.flow().length];
        IntStream.range(0, cells.length).forEach(site -> owners[cells[site]] = site + 2);
        // Threads may meet on a path, but they write the same values there.
        IntStream.range(0, drainage.terrain().frame().rows()).parallel().forEach(row -> findOwners(row, owners));
        return owners;
    }

    private void findOwners(int row, int[] owners) {
        byte[] flow = drainage.flow();
        int columns = drainage.terrain().columns();
        for (int start = row * columns; start < (row + 1) * columns; start++) {
            int last = start;
            while (owners[last] == 0 && flow[last] < Drainage.OUTLET) {
                last = drainage.downstream(last);
            }
            int owner = Math.max(1, owners[last]);
            for (int cell = start; cell != last; cell = drainage.downstream(cell)) {
                owners[cell] = owner;
            }
        }
    }

    private int[] crossings(int row, double leastCatchmentM2) {
        Ints found = new Ints();
        int columns = drainage.terrain().columns();
        float[] catchmentM2 = drainage.catchmentM2();
        for (int cell = row * columns; cell < (row + 1) * columns; cell++) {
            if (catchmentM2[cell] >= leastCatchmentM2 && crosses(cell)) {
                found.add(cell);
            }
        }
        return found.toArray();
    }

    private boolean crosses(int cell) {
        int below = drainage.downstream(cell);
        return below >= 0 && contour(drainage.filled()[cell]) > contour(drainage.filled()[below]);
    }

    private int nextSite(int from, int[] sorted) {
        int cell = drainage.downstream(from);
        while (cell >= 0 && !crosses(cell)) {
            cell = drainage.downstream(cell);
        }
        return cell < 0 ? -1 : Arrays.binarySearch(sorted, cell);
    }
}
