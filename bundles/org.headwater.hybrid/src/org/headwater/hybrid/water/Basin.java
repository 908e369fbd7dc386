package org.headwater.hybrid.water;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.model.Curve;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Intake;
import org.headwater.model.device.Reservoir;
import org.headwater.model.meta.Waterway;
import org.jspecify.annotations.Nullable;

/** One end of a scheme, as levels by volume. A river is a basin whose level never changes. */
public final class Basin {
    private final String label;
    private final Curve levelByVolume;
    private final double[] volumesM3;
    private final double[] levelsM;
    private final @Nullable Curve areaHaByLevel;
    private final boolean river;
    final double leastM3;
    final double mostM3;
    final double initialM3;
    final double evaporationMPerS;
    final double releaseM3PerS;
    /** Into a reservoir; for a river, what may be drawn from it. */
    final double[] flowM3PerS;

    Basin(Reservoir lake, boolean upper, DeviceInputs inputs) throws InputException {
        label = Elements.label(lake);
        river = false;
        levelsM = lake.getVolumeCurve().xs();
        volumesM3 = Arrays.stream(lake.getVolumeCurve().ys())
                .map(volume -> volume * 1e6)
                .toArray();
        levelByVolume = Curve.of(volumesM3, levelsM);
        areaHaByLevel = lake.getAreaCurve();
        leastM3 = 1e6 * lake.getVolumeCurve().at(Waterway.lowestLevelM(lake));
        mostM3 = 1e6 * lake.getVolumeCurve().at(Waterway.highestLevelM(lake));
        initialM3 = leastM3 + (mostM3 - leastM3) * Objects.requireNonNullElse(lake.getInitialFill(), upper ? 0.0 : 1.0);
        evaporationMPerS = lake.getEvaporation() / 1000 / (365.25 * 86_400);
        releaseM3PerS = lake.getMinimumRelease();
        flowM3PerS = lake.getInflow() == null
                ? new double[inputs.timeline().steps()]
                : Arrays.stream(inputs.values(lake.getInflow(), "m3/s"))
                        .map(flow -> Math.max(0, flow))
                        .toArray();
    }

    Basin(Intake intake, DeviceInputs inputs) throws InputException {
        label = Elements.label(intake);
        river = true;
        levelsM = new double[] {intake.getLevel(), intake.getLevel()};
        volumesM3 = new double[] {0, 1};
        levelByVolume = Curve.of(volumesM3, levelsM);
        areaHaByLevel = null;
        leastM3 = 0;
        mostM3 = 0;
        initialM3 = 0;
        evaporationMPerS = 0;
        releaseM3PerS = 0;
        flowM3PerS = intake.getFlow() == null
                ? DoubleStream.generate(intake::getCapacity)
                        .limit(inputs.timeline().steps())
                        .toArray()
                : Arrays.stream(inputs.values(intake.getFlow(), "m3/s"))
                        .map(flow -> Math.max(
                                0,
                                Math.min(
                                        intake.getCapacity(),
                                        Math.min(flow * intake.getShareTaken(), flow - intake.getResidualFlow()))))
                        .toArray();
    }

    private Basin(Basin same, double initialM3, double[] flowM3PerS) {
        label = same.label;
        river = same.river;
        levelsM = same.levelsM;
        volumesM3 = same.volumesM3;
        levelByVolume = same.levelByVolume;
        areaHaByLevel = same.areaHaByLevel;
        leastM3 = same.leastM3;
        mostM3 = same.mostM3;
        evaporationMPerS = same.evaporationMPerS;
        releaseM3PerS = same.releaseM3PerS;
        this.initialM3 = initialM3;
        this.flowM3PerS = flowM3PerS;
    }

    Basin startingAt(double volumeM3) {
        return new Basin(this, volumeM3, flowM3PerS);
    }

    Basin during(int[] steps) {
        return new Basin(
                this,
                initialM3,
                Arrays.stream(steps).mapToDouble(step -> flowM3PerS[step]).toArray());
    }

    /** Whether it is a lake that water flows into by itself. */
    boolean isFed() {
        return !river && Arrays.stream(flowM3PerS).anyMatch(flow -> flow > 0);
    }

    public String label() {
        return label;
    }

    public boolean isRiver() {
        return river;
    }

    /** It rises no further than the spillway. */
    public double levelM(double volumeM3) {
        return levelByVolume.at(Math.min(mostM3, volumeM3));
    }

    double emptyM3() {
        return volumesM3[0];
    }

    double areaM2(double volumeM3) {
        if (areaHaByLevel != null) {
            return 1e4 * areaHaByLevel.at(levelM(volumeM3));
        }
        int above = 1;
        while (above < volumesM3.length - 1 && volumesM3[above] < volumeM3) {
            above++;
        }
        return (volumesM3[above] - volumesM3[above - 1]) / (levelsM[above] - levelsM[above - 1]);
    }

    /** The mean height of the water between two volumes, which makes the energy of moving it exact for any step. */
    double meanLevelM(double fromM3, double toM3) {
        double low = Math.min(fromM3, toM3);
        double high = Math.max(fromM3, toM3);
        if (river || high - low < 1e-9) {
            return levelM(low);
        }
        double sum = 0;
        double reached = low;
        for (int i = 0; i <= volumesM3.length + 1 && reached < high; i++) {
            double next = i > volumesM3.length
                    ? high
                    : Math.min(high, i == volumesM3.length ? mostM3 : Math.min(mostM3, volumesM3[i]));
            if (next > reached) {
                sum += (next - reached) * levelM((next + reached) / 2);
                reached = next;
            }
        }
        return sum / (high - low);
    }
}
