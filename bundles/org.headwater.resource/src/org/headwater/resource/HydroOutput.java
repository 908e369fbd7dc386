package org.headwater.resource;

import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.RunOfRiver;
import org.headwater.physics.PartFlow;
import org.headwater.physics.Water;
import org.headwater.study.StudyContext;

/** A run-of-river plant's output for a flow in the river. */
public final class HydroOutput {
    private static final double USUAL_HIGHEST_LOSS = 0.25;

    private HydroOutput() {}

    public static double powerKw(RunOfRiver plant, double riverM3PerS) {
        double flow = Math.min(plant.getDesignFlow(), riverM3PerS - plant.getResidualFlow());
        double share = flow / plant.getDesignFlow();
        if (flow <= 0 || share < plant.getMinimumFlow()) {
            return 0;
        }
        double netHeadM = Math.max(0, plant.getGrossHead() - headLossM(plant, flow));
        return Math.min(
                plant.getRatedPower(),
                Water.powerKw(flow, netHeadM) * turbineEfficiency(plant, share) * plant.getGeneratorEfficiency());
    }

    static void checkPenstock(RunOfRiver plant, StudyContext context) throws InputException {
        double lostShare = headLossM(plant, plant.getDesignFlow()) / plant.getGrossHead();
        if (lostShare >= 1) {
            throw Elements.fault(
                    plant,
                    "the penstock cannot carry the design flow: friction would take the whole head. Widen it; its diameter is in metres");
        }
        if (lostShare > USUAL_HIGHEST_LOSS) {
            context.warn(Elements.label(plant) + ": the penstock loses " + Math.round(100 * lostShare)
                    + " % of the head at the design flow; a wider one would give more.");
        }
    }

    private static double headLossM(RunOfRiver plant, double flowM3PerS) {
        return Water.headLossM(
                flowM3PerS,
                plant.getPenstockLength(),
                plant.getPenstockDiameter(),
                plant.getPenstockRoughness() / 1000,
                plant.getFittingsLoss());
    }

    private static double turbineEfficiency(RunOfRiver plant, double share) {
        if (plant.getEfficiencyCurve() != null) {
            return plant.getEfficiencyCurve().at(share);
        }
        return plant.getTurbineEfficiency()
                * switch (plant.getTurbine()) {
                    case PELTON, TURGO -> PartFlow.pelton(share);
                    case CROSSFLOW -> PartFlow.crossflow(share);
                    case FRANCIS -> PartFlow.francis(share, plant.getGrossHead());
                    case KAPLAN -> PartFlow.kaplan(share);
                    case PROPELLER -> PartFlow.propeller(share);
                };
    }
}
