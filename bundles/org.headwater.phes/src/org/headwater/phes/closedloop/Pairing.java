package org.headwater.phes.closedloop;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.lakes.Tracer;
import org.headwater.phes.terrain.Land;
import org.headwater.terrain.steps.Sites;
import org.jspecify.annotations.Nullable;

/**
 * Takes the pairs of one size, cheapest first, flooding no cell twice. Each upper site waits in a queue under a cost
 * that only rises as more is known: a bound, then the tables' estimate with its best partner, then the traced pair.
 */
final class Pairing {
    /** The estimate is hopeful about the distance between shores, so the first partner may not be the best. */
    private static final int MOST_PARTNERS_TRACED = 6;

    private static final double VOLUME_TOLERANCE = 0.05;

    /** @param lower -1 while only the bound is known */
    private record Waiting(
            double cost,
            int upper,
            int lower,
            Set<Integer> tried,
            @Nullable Pair traced) implements Comparable<Waiting> {
        @Override
        public int compareTo(Waiting other) {
            return cost != other.cost
                    ? Double.compare(cost, other.cost)
                    : upper != other.upper ? upper - other.upper : lower - other.lower;
        }
    }

    private final Candidates candidates;
    private final Sites sites;
    private final PairRules rules;
    private final Size size;
    private final float[] ceilingsM;
    private final Partners partners;
    private final Tracer tracer;
    private final PriorityQueue<Waiting> queue = new PriorityQueue<>();

    Pairing(Land land, Candidates candidates, PairRules rules, Size size) {
        this.candidates = candidates;
        this.rules = rules;
        this.size = size;
        sites = candidates.sites;
        ceilingsM = candidates.ceilingsM();
        partners = new Partners(candidates, rules, size, ceilingsM);
        tracer = new Tracer(land, rules.section());
    }

    /** @param alive is called often, and may throw to stop the work */
    List<Pair> run(Runnable alive) {
        for (int upper = 0; upper < candidates.count(); upper++) {
            if (upper % 4096 == 0) {
                alive.run();
            }
            offer(new Waiting(partners.bound(upper), upper, -1, Set.of(), null));
        }
        List<Pair> taken = new ArrayList<>();
        for (int turn = 0; !queue.isEmpty(); turn++) {
            Waiting next = queue.remove();
            if (turn % 64 == 0) {
                alive.run();
            }
            Pair pair = next.traced();
            if (pair == null) {
                learnMore(next);
            } else if (pair.upper().levelM() <= ceilingsM[pair.upper().site()]
                    && pair.lower().levelM() <= ceilingsM[pair.lower().site()]) {
                take(pair.upper().site(), pair.upper().levelM());
                take(pair.lower().site(), pair.lower().levelM());
                taken.add(pair);
            } else if (next.tried().size() >= MOST_PARTNERS_TRACED) {
                offer(new Waiting(next.cost(), next.upper(), -1, Set.of(), null));
            }
        }
        return taken;
    }

    private void learnMore(Waiting waiting) {
        int upper = waiting.upper();
        if (ceilingsM[candidates.site[upper]] <= candidates.footM[upper]) {
            return;
        }
        if (waiting.lower() < 0
                || !(fits(upper, waiting.lower(), upper) && fits(upper, waiting.lower(), waiting.lower()))) {
            Partners.Match match = partners.cheapest(upper, size.dearestKept(), waiting.tried());
            offer(new Waiting(match.cost(), upper, match.lower(), waiting.tried(), null));
            return;
        }
        Set<Integer> tried = new HashSet<>(waiting.tried());
        tried.add(waiting.lower());
        trace(candidates.site[upper], candidates.site[waiting.lower()])
                .ifPresent(pair -> offer(new Waiting(pair.figureOfMerit(), upper, waiting.lower(), tried, pair)));
        if (tried.size() < MOST_PARTNERS_TRACED) {
            // Just behind this pair: if that is taken at once, the search for another is saved.
            offer(new Waiting(waiting.cost() * 1.02, upper, -1, tried, null));
        }
    }

    private boolean fits(int upper, int lower, int one) {
        int site = candidates.site[one];
        return candidates.levelM(
                        site,
                        candidates.rowHolding(
                                site, size.neededM3(Math.round(candidates.footM[upper] - candidates.footM[lower]))))
                <= ceilingsM[site];
    }

    private void offer(Waiting waiting) {
        if (waiting.cost() < size.dearestKept()) {
            queue.add(waiting);
        }
    }

    private Optional<Pair> trace(int upperSite, int lowerSite) {
        double neededM3 = size.neededM3(sites.footM(upperSite) - sites.footM(lowerSite));
        return holding(upperSite, neededM3)
                .flatMap(upper -> holding(lowerSite, neededM3)
                        .map(lower ->
                                new Pair(size, pond(upperSite, upper), pond(lowerSite, lower), upper.gapTo(lower))))
                .filter(pair -> pair.lower().levelM() < pair.upper().footM())
                .filter(pair -> !sites.overlap(
                        upperSite,
                        pair.upper().levelM(),
                        lowerSite,
                        pair.lower().levelM()))
                .filter(pair -> pair.headM() >= rules.shoreSlope() * pair.separationM()
                        && pair.waterToRock() >= rules.waterToRock())
                .filter(pair -> pair.headM()
                        >= rules.damSlope()
                                * candidates.tables.layout().distanceM(sites.place(upperSite), sites.place(lowerSite)));
    }

    private Pair.Pond pond(int site, Lake lake) {
        return Pair.Pond.of(site, lake, candidates.tables.extent(site, lake.levelM()), size);
    }

    /** Newton's method from the tables' level, since the area is the slope of the volume. */
    private Optional<Lake> holding(int site, double neededM3) {
        double targetM3 = neededM3 * (1 + VOLUME_TOLERANCE / 2);
        double levelM = candidates.levelM(site, candidates.rowHolding(site, targetM3));
        double lowM = sites.footM(site);
        double highM = ceilingsM[site];
        for (int tries = 0; tries < 12 && highM > lowM; tries++) {
            levelM = levelM >= ceilingsM[site] && highM == ceilingsM[site]
                    ? highM
                    : levelM > lowM && levelM < highM ? levelM : (lowM + highM) / 2;
            Lake lake = tracer.alongBoundary(sites.place(site), levelM, candidates.tables.extent(site, levelM));
            double waterM3 = size.waterM3(lake);
            if (waterM3 >= neededM3 && waterM3 <= neededM3 * (1 + VOLUME_TOLERANCE)) {
                return Optional.of(lake);
            }
            lowM = waterM3 < neededM3 ? levelM : lowM;
            highM = waterM3 < neededM3 ? highM : levelM;
            levelM += (targetM3 - waterM3) / (lake.areaM2() * waterM3 / size.volumeM3(lake));
        }
        return Optional.empty();
    }

    /** Sites under the lake are lost, and those below it may fill only up to its foot. */
    private void take(int site, double levelM) {
        for (int other = site; other < sites.end(site); ) {
            boolean flooded = sites.footM(other) < levelM;
            ceilingsM[other] = flooded ? Float.NEGATIVE_INFINITY : ceilingsM[other];
            other = flooded ? other + 1 : sites.end(other);
        }
        for (int below = sites.parent(site); below >= 0; below = sites.parent(below)) {
            ceilingsM[below] = Math.min(ceilingsM[below], (float) sites.footM(site));
        }
    }
}
