package org.headwater.resource;

import org.headwater.model.Decimals;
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
        return Math.min(plant.getRatedPower(), unlimitedKw(plant, flow));
    }

    private static double unlimitedKw(RunOfRiver plant, double flowM3PerS) {
        double netHeadM = Math.max(0, plant.getGrossHead() - headLossM(plant, flowM3PerS));
        return Water.powerKw(flowM3PerS, netHeadM)
                * turbineEfficiency(plant, flowM3PerS / plant.getDesignFlow())
                * plant.getGeneratorEfficiency();
    }

    static void check(RunOfRiver plant, StudyContext context) throws InputException {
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
        double possibleKw = unlimitedKw(plant, plant.getDesignFlow());
        if (plant.getRatedPower() > 0 && plant.getRatedPower() < possibleKw / 2) {
            context.warn(Elements.label(plant) + ": its design flow could give "
                    + Decimals.format(Decimals.rounded(possibleKw, 3)) + " kW, but its ratedPower holds it to "
                    + Decimals.format(plant.getRatedPower()) + " kW.");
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
