package org.headwater.phes.riverfed;

import org.headwater.phes.findings.PlantCosts;
import org.headwater.phes.lakes.Sections;
import org.headwater.phes.model.phes.Ranking;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.model.phes.WallStyle;
import org.headwater.terrain.steps.Walls;

/** The settings of a river-fed search that are the same in every region. */
record Rules(
        WallStyle style,
        boolean byCost,
        double efficiency,
        double fillYears,
        double longestStraightM,
        double longestBoundaryM,
        double generatingHours,
        Walls section,
        PlantCosts costs) {
    static Rules of(RiverFedSearch search) {
        return new Rules(
                search.getWallStyle(),
                search.getRanking() == Ranking.COST,
                search.getEfficiency(),
                search.getFillTime(),
                1000 * search.getMaximumStraightLength(),
                1000 * search.getMaximumBoundaryLength(),
                search.getGeneratingHours(),
                Sections.of(search),
                PlantCosts.of(search));
    }

    /** Of the new plant alone: stations downstream are there already. */
    double powerMw(double volumeM3, double localHeadM) {
        return 1000 * PlantCosts.energyGwh(volumeM3, localHeadM, efficiency) / generatingHours;
    }

    double costPerKwh(Supply supply, double footM, double levelM, double volumeM3, double rockM3) {
        double localHeadM = supply.localHeadM(footM, levelM);
        double powerMw = powerMw(volumeM3, localHeadM);
        double cost =
                costs.wallPerM3() * rockM3 + 1000 * powerMw * costs.perKw(powerMw, localHeadM, supply.distanceM());
        return cost / (1e6 * PlantCosts.energyGwh(volumeM3, supply.headM(footM, levelM), efficiency));
    }
}
