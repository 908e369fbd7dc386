package org.headwater.phes.riverfed;

import java.util.List;
import org.headwater.phes.findings.PlantCosts;
import org.headwater.phes.lakes.Lake;

/**
 * One reservoir that meets every criterion. Its cells are not kept, as there may be many thousand such options.
 *
 * @param straightAngleRad NaN for a wall along the catchment's boundary
 * @param existing the lakes that it would flood
 */
record Option(
        int site,
        int damCell,
        double straightAngleRad,
        double footM,
        double levelM,
        double areaM2,
        double volumeM3,
        List<Lake.Wall> walls,
        Supply supply,
        String region,
        List<ExistingLakes.Existing> existing,
        Rules rules) {
    boolean isStraight() {
        return !Double.isNaN(straightAngleRad);
    }

    double headM() {
        return supply.headM(footM, levelM);
    }

    double energyGwh() {
        return PlantCosts.energyGwh(volumeM3, headM(), rules.efficiency());
    }

    double rockM3() {
        return walls.stream().mapToDouble(Lake.Wall::rockM3).sum();
    }

    double costPerKwh() {
        return rules.costPerKwh(supply, footM, levelM, volumeM3, rockM3());
    }

    /** Lower is better. */
    double score() {
        return rules.byCost() ? costPerKwh() : -energyGwh();
    }
}
