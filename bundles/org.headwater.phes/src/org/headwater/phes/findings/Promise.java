package org.headwater.phes.findings;

/**
 * What a study says of a site, from which its scheme is sized and to which it is compared.
 *
 * @param waterM3 that the energy was counted on
 * @param headM between the two bodies of water, as the study takes it
 * @param downstreamHeadM of power stations below the source, which the energy includes
 * @param investment NaN if the study gives none
 * @param fillYears NaN if the study gives none
 */
public record Promise(
        double waterM3,
        double headM,
        double downstreamHeadM,
        double efficiency,
        double powerMw,
        double separationM,
        double investment,
        double fillYears) {
    double energyGwh() {
        return PlantCosts.energyGwh(waterM3, headM + downstreamHeadM, efficiency);
    }

    double ratedFlowM3PerS() {
        return powerMw * 1e6 / (PlantCosts.WEIGHT_N_PER_M3 * efficiency * headM);
    }
}
