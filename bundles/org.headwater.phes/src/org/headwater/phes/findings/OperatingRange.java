package org.headwater.phes.findings;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.headwater.model.Curve;
import org.headwater.model.device.Reservoir;
import org.headwater.model.device.WaterBody;
import org.headwater.model.meta.Waterway;

/** The water of a reservoir between a minimum level and the top of its volume curve. */
record OperatingRange(Curve volumeCurve, double minimumLevelM) {
    static OperatingRange of(Reservoir reservoir) {
        return new OperatingRange(reservoir.getVolumeCurve(), Waterway.lowestLevelM(reservoir));
    }

    /** The one that holds this much, or all that there is. */
    static OperatingRange holding(Reservoir reservoir, double waterM3) {
        Curve curve = reservoir.getVolumeCurve();
        double leftGl = Math.max(0, curve.ys()[curve.size() - 1] - waterM3 / 1e6);
        return new OperatingRange(curve, Curve.of(curve.ys(), curve.xs()).at(leftGl));
    }

    /** From the mean level of the upper reservoir's water to that of the same water in the lower body. */
    static double meanHeadM(OperatingRange upper, WaterBody lower) {
        return upper.meanLevelM()
                - (lower instanceof Reservoir lake
                        ? holding(lake, upper.waterM3()).meanLevelM()
                        : Waterway.highestLevelM(lower));
    }

    double waterM3() {
        return 1e6 * (volumeCurve.ys()[volumeCurve.size() - 1] - volumeCurve.at(minimumLevelM));
    }

    private double meanLevelM() {
        double[] levelsM = DoubleStream.concat(
                        DoubleStream.of(minimumLevelM),
                        Arrays.stream(volumeCurve.xs()).filter(levelM -> levelM > minimumLevelM))
                .toArray();
        double moment = 0;
        for (int i = 1; i < levelsM.length; i++) {
            double layerM3 = 1e6 * (volumeCurve.at(levelsM[i]) - volumeCurve.at(levelsM[i - 1]));
            moment += layerM3 * (levelsM[i] + levelsM[i - 1]) / 2;
        }
        return moment / waterM3();
    }
}
