package org.headwater.phes.findings;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.headwater.phes.model.phes.SiteSearch;

/**
 * The ANU cost model of a pumped-hydro plant.
 *
 * @param defaults the costs that were left at their defaults, and so are in US dollars
 */
public record PlantCosts(
        double wallPerM3,
        double powerhouse,
        double tunnelPerPower,
        double tunnelPerLength,
        double shaftPerMw,
        double tunnelFixed,
        double largestMw,
        double highestStageM,
        List<EAttribute> defaults) {
    /** ρ g, as both sources have it. */
    public static final double WEIGHT_N_PER_M3 = 9800;

    public static final double JOULES_A_GWH = 3.6e12;

    public static PlantCosts of(SiteSearch search) {
        return new PlantCosts(
                search.getWallCost(),
                search.getPowerhouseCost(),
                search.getTunnelCostPerPower(),
                search.getTunnelCostPerLength(),
                search.getShaftCostPerPower(),
                search.getTunnelFixedCost(),
                search.getLargestUnit(),
                search.getHighestStage(),
                DollarCostsRule.plantCosts().leftIn(search));
    }

    public static double energyGwh(double volumeM3, double headM, double efficiency) {
        return WEIGHT_N_PER_M3 * efficiency * volumeM3 * headM / JOULES_A_GWH;
    }

    public double perKw(double powerMw, double headM, double lengthM) {
        return powerhousePerKw(powerMw, headM) + tunnelPerKw(powerMw, headM, lengthM);
    }

    public double powerhousePerKw(double powerMw, double headM) {
        int stages = stages(headM);
        double stageMw = Math.min(powerMw, largestMw) / stages;
        return powerhouse * Math.pow(stageMw, 0.75) / Math.sqrt(headM / stages) / (1000 * stageMw);
    }

    /** Each of two stages has the full length. */
    public double tunnelPerKw(double powerMw, double headM, double lengthM) {
        int stages = stages(headM);
        double stageMw = Math.min(powerMw, largestMw) / stages;
        return ((tunnelPerPower * stageMw + tunnelPerLength) * Math.pow(headM / stages, -0.54) * lengthM
                        + shaftPerMw * stageMw
                        + tunnelFixed)
                / (1000 * stageMw);
    }

    private int stages(double headM) {
        return headM > highestStageM ? 2 : 1;
    }
}
