package org.headwater.phes.closedloop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.phes.findings.Funnel;
import org.headwater.phes.model.phes.ClosedLoopSearch;
import org.headwater.terrain.steps.Sites;
import org.headwater.terrain.whole.Layout;
import org.headwater.terrain.whole.SiteTables;

/** The sites worth pairing, grouped by contour and sorted from north to south, with their tables packed together. */
final class Candidates {
    final SiteTables tables;
    final Sites sites;
    /** The site of each candidate. */
    final int[] site;

    final float[] footM;
    final int[] column;
    final float[] southM;
    /** The most that each can hold. */
    final float[] capacityM3;
    /** The furthest that its lake can reach from its dam. */
    final float[] reachM;
    /** Its least rock for each m³ of water, at any level. */
    final float[] leastRock;

    final int lowestContour;
    /** Where each contour's candidates start, from the lowest; one more than there are contours. */
    final int[] starts;

    private final double excavatedShare;
    private final double highestWallM;

    Candidates(SiteTables tables, ClosedLoopSearch search, Funnel funnel, Runnable alive) {
        this.tables = tables;
        sites = tables.sites();
        excavatedShare = search.getExcavatedShare();
        highestWallM = search.getMaximumWallHeight();
        double leastM3 = search.getMinimumVolume() * 1e6;
        IntConsumer sometimes = each -> {
            if (each % 4096 == 0) {
                alive.run();
            }
        };
        int[] large = IntStream.range(0, sites.count())
                .parallel()
                .peek(sometimes)
                .filter(each -> waterAtM3(each, sites.footM(each) + highestWallM) >= leastM3)
                .toArray();
        int[] allowed = Arrays.stream(large)
                .filter(each ->
                        highestLevelM(each) > sites.footM(each) && waterAtM3(each, highestLevelM(each)) >= leastM3)
                .toArray();
        double lowestWallM = search.getMinimumWallHeight();
        double ratio = search.getMinimumSiteRatio();
        site = Arrays.stream(allowed)
                .parallel()
                .peek(sometimes)
                .filter(each -> leastRock(each, lowestWallM) * ratio < 1)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(each -> sites.contour(sites.footM(each)))
                        .thenComparingLong(sites::place))
                .mapToInt(Integer::intValue)
                .toArray();
        funnel.removed("Too little water", sites.count() - large.length);
        funnel.removed("Excluded land", large.length - allowed.length);
        funnel.removed("Too much rock for the water", allowed.length - site.length);
        Layout layout = tables.layout();
        footM = column(sites::footM);
        column = Arrays.stream(site)
                .map(each -> layout.column(sites.place(each)))
                .toArray();
        southM = column(each ->
                layout.row(sites.place(each)) * layout.heightM(layout.all().rows() / 2));
        capacityM3 = column(each -> waterAtM3(each, highestLevelM(each)));
        reachM = column(each -> reachM(each, tables.levels() - 1));
        leastRock = column(each -> leastRock(each, 0));
        lowestContour = site.length == 0 ? 0 : sites.contour(footM[0]);
        starts = new int[site.length == 0 ? 1 : sites.contour(footM[site.length - 1]) - lowestContour + 2];
        IntStream.range(0, site.length).forEach(i -> starts[sites.contour(footM[i]) - lowestContour + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
    }

    int count() {
        return site.length;
    }

    double highestLevelM(int ofSite) {
        return Math.min(sites.footM(ofSite) + highestWallM, tables.ceilingM(ofSite));
    }

    /** A new array, by site, of how high each candidate's lake may rise. */
    float[] ceilingsM() {
        float[] ceilingsM = new float[sites.count()];
        for (int each : site) {
            double levelM = highestLevelM(each);
            ceilingsM[each] = (float) levelM > levelM ? Math.nextDown((float) levelM) : (float) levelM;
        }
        return ceilingsM;
    }

    double waterM3(int ofSite, int row) {
        return tables.volumeM3(ofSite, row) + excavatedShare * tables.rockM3(ofSite, row);
    }

    /** The row of a site's table, with a fraction, where it holds this much; past the last row if it never does. */
    double rowHolding(int ofSite, double waterM3) {
        int row = 0;
        while (row < tables.levels() && waterM3(ofSite, row) < waterM3) {
            row++;
        }
        if (row == tables.levels()) {
            return row;
        }
        return row - (waterM3(ofSite, row) - waterM3) / (waterM3(ofSite, row) - waterM3(ofSite, row - 1));
    }

    /** Infinite past the last row. */
    double levelM(int ofSite, double row) {
        int above = (int) Math.ceil(row);
        return above >= tables.levels()
                ? Double.POSITIVE_INFINITY
                : tables.levelM(ofSite, above)
                        - (above - row) * (tables.levelM(ofSite, above) - tables.levelM(ofSite, above - 1));
    }

    double rockM3(int ofSite, double row) {
        int above = (int) Math.ceil(row);
        return tables.rockM3(ofSite, above)
                - (above - row) * (tables.rockM3(ofSite, above) - tables.rockM3(ofSite, above - 1));
    }

    /** Between the boxes around two lakes, which is no more than between their shores. */
    double gapM(int first, int firstRow, int second, int secondRow) {
        Layout layout = tables.layout();
        int east = layout.column(sites.place(second)) - layout.column(sites.place(first));
        int south = layout.row(sites.place(second)) - layout.row(sites.place(first));
        int across = Math.abs(east)
                - 1
                - tables.reach(first, firstRow, east > 0 ? 1 : 0)
                - tables.reach(second, secondRow, east > 0 ? 0 : 1);
        int down = Math.abs(south)
                - 1
                - tables.reach(first, firstRow, south > 0 ? 3 : 2)
                - tables.reach(second, secondRow, south > 0 ? 2 : 3);
        int row = layout.row(sites.place(first)) + south / 2;
        return length(Math.max(0, across) * layout.widthM(row), Math.max(0, down) * layout.heightM(row));
    }

    double reachM(int ofSite, int row) {
        Layout layout = tables.layout();
        int gridRow = layout.row(sites.place(ofSite));
        return length(
                (1 + Math.max(tables.reach(ofSite, row, 0), tables.reach(ofSite, row, 1))) * layout.widthM(gridRow),
                (1 + Math.max(tables.reach(ofSite, row, 2), tables.reach(ofSite, row, 3))) * layout.heightM(gridRow));
    }

    /** Math.hypot guards against overflow, at several times the cost. */
    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    private double waterAtM3(int ofSite, double levelM) {
        return tables.at(ofSite, levelM, row -> waterM3(ofSite, row));
    }

    private double leastRock(int ofSite, double lowestWallM) {
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < tables.levels() && tables.levelM(ofSite, row - 1) < highestLevelM(ofSite); row++) {
            if (tables.levelM(ofSite, row) >= sites.footM(ofSite) + lowestWallM) {
                least = Math.min(least, tables.rockM3(ofSite, row) / waterM3(ofSite, row));
            }
        }
        return least;
    }

    private float[] column(IntToDoubleFunction ofSite) {
        float[] values = new float[site.length];
        IntStream.range(0, site.length).parallel().forEach(i -> values[i] = (float) ofSite.applyAsDouble(site[i]));
        return values;
    }
}
