package org.headwater.phes.riverfed;

import java.util.List;
import org.headwater.phes.findings.CoarseCells;
import org.headwater.phes.findings.PlantCosts;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.lakes.StraightWall;
import org.headwater.phes.lakes.Tracer;
import org.headwater.phes.terrain.Land;
import org.headwater.terrain.steps.Patch;

/**
 * One reservoir that meets every criterion. Its cells are not kept, as there may be many thousand such options.
 *
 * @param straightAngleRad NaN for a wall along the catchment's boundary
 * @param existing the lakes that it would flood
 */
record Option(
        int site,
        long dam,
        double straightAngleRad,
        double footM,
        double levelM,
        double areaM2,
        double volumeM3,
        double wallHeightM,
        List<Lake.Wall> walls,
        Supply supply,
        String region,
        List<ExistingLakes.Existing> existing,
        Rules rules) {
    boolean isStraight() {
        return !Double.isNaN(straightAngleRad);
    }

    Lake trace(Land land, Tracer tracer) {
        Patch start = land.layout().around(dam, isStraight() ? rules.longestStraightM() : Math.sqrt(areaM2));
        return isStraight()
                ? tracer.behindStraight(
                                start,
                                (window, lakes) -> lakes.at(
                                        new StraightWall(
                                                window,
                                                window.cell(dam),
                                                straightAngleRad,
                                                rules.longestStraightM(),
                                                levelM),
                                        levelM,
                                        rules.section()))
                        .orElseThrow()
                : tracer.alongBoundary(dam, levelM, start);
    }

    double headM() {
        return supply.headM(footM, levelM);
    }

    double energyGwh() {
        return PlantCosts.energyGwh(volumeM3, headM(), rules.efficiency());
    }

    double wallLengthM() {
        return walls.stream().mapToDouble(Lake.Wall::lengthM).sum();
    }

    boolean hasCoarseWall(Land land) {
        return CoarseCells.under(land, dam, wallLengthM());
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
