package org.headwater.phes.riverfed;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.headwater.phes.findings.PlantCosts;

/** One dam site with the sources in its reach: which of them serves a given lake, and how well. */
record SiteTrial(int site, long dam, double footM, Criteria criteria, Rules rules, List<Supply> supplies) {
    /** Heights are tried in steps of this. */
    static final double STEP_M = 2;

    /** Of those that meet head, energy and filling time, the one that gives the most energy, and then the nearest. */
    Optional<Supply> best(double levelM, double volumeM3) {
        for (Supply supply : supplies) {
            double headM = supply.headM(footM, levelM);
            if (headM <= criteria.leastHeadM()
                    || PlantCosts.energyGwh(volumeM3, headM, rules.efficiency()) < criteria.leastGwh()) {
                break;
            }
            if (supply.source().fillYears(volumeM3) <= rules.fillYears()) {
                return Optional.of(supply);
            }
        }
        return Optional.empty();
    }

    /** Lower is better; infinite if no source serves. */
    double score(double levelM, double volumeM3, DoubleSupplier rockM3) {
        return best(levelM, volumeM3)
                .map(supply -> rules.byCost()
                        ? rules.costPerKwh(supply, footM, levelM, volumeM3, rockM3.getAsDouble())
                        : -volumeM3 * supply.headM(footM, levelM))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Rising, and ending at the top. */
    double[] levelsUpTo(double topM) {
        int count = (int) Math.max(0, Math.ceil((topM - footM) / STEP_M));
        return IntStream.range(0, count)
                .mapToDouble(i -> topM - (count - 1 - i) * STEP_M)
                .toArray();
    }
}
