package org.headwater.phes.closedloop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.model.Curve;
import org.headwater.phes.findings.PlantCosts;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.model.phes.ClosedLoopSearch;

/** One size of store, with the rules that price a pair of that size. */
record Size(
        double energyGwh,
        double hours,
        double efficiency,
        double usableShare,
        double excavatedShare,
        boolean countHollows,
        PlantCosts costs,
        double[] classLimits) {
    static List<Size> of(ClosedLoopSearch search) {
        Curve limits = search.getClassLimits();
        return Arrays.stream(search.getSizes().xs())
                .mapToObj(energyGwh -> {
                    double hours = search.getSizes().at(energyGwh);
                    double[] classLimits = Arrays.stream(limits.xs())
                            .map(perKw -> perKw + hours * limits.at(perKw))
                            .toArray();
                    return new Size(
                            energyGwh,
                            hours,
                            search.getEfficiency(),
                            search.getUsableShare(),
                            search.getExcavatedShare(),
                            search.isCountHollows(),
                            PlantCosts.of(search),
                            classLimits);
                })
                .toList();
    }

    double powerMw() {
        return 1000 * energyGwh / hours;
    }

    double neededM3(double headM) {
        return energyGwh / PlantCosts.energyGwh(usableShare, headM, efficiency);
    }

    /** Without the pit that the wall's rock came from. */
    double volumeM3(Lake lake) {
        return lake.volumeM3() + (countHollows ? lake.hollowsM3() : 0);
    }

    double waterM3(Lake lake) {
        return volumeM3(lake) + excavatedShare * lake.rockM3();
    }

    double costPerKw(double headM, double separationM) {
        return costs.perKw(powerMw(), headM, separationM);
    }

    double costPerKwh(double headM, double waterToRock) {
        return costs.wallPerM3() * neededM3(headM) / waterToRock / (energyGwh * 1e6);
    }

    double dearestKept() {
        return Arrays.stream(classLimits).max().orElse(0);
    }

    int grade(double figureOfMerit) {
        return IntStream.range(0, classLimits.length)
                .filter(grade -> classLimits[grade] > figureOfMerit)
                .findFirst()
                .orElse(classLimits.length);
    }
}
