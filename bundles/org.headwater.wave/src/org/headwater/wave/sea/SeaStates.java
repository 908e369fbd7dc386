package org.headwater.wave.sea;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Times;
import org.headwater.model.site.Site;
import org.headwater.resource.Records;
import org.headwater.series.SeriesFiles;
import org.headwater.study.StudyContext;
import org.headwater.study.Timeline;
import org.headwater.wave.model.wave.Sea;
import org.headwater.wave.model.wave.SeaFile;
import org.headwater.wave.model.wave.SyntheticSea;

/**
 * A sea over time. Every state has a height, an energy period and a power; the rest may be NaN.
 *
 * @param starts in seconds from 1970
 * @param depthM infinite for deep water
 * @param latitudeDeg NaN if unknown
 */
public record SeaStates(
        Sea sea,
        long[] starts,
        long[] ends,
        double[] heightM,
        double[] periodS,
        double[] zeroCrossingS,
        double[] fromDeg,
        double[] wavelengthM,
        double[] powerKwPerM,
        double depthM,
        double latitudeDeg,
        ZoneId zone) {
    /** @param periodRatio of the energy period to the zero-crossing one, for a file with no better; NaN if unknown */
    public static SeaStates of(Sea sea, double periodRatio, SeriesFiles files, StudyContext context)
            throws InputException {
        if (sea instanceof SyntheticSea synthetic) {
            context.note(
                    Elements.label(sea) + ": synthetic years from monthly means, seed " + synthetic.getSeed() + ".");
            return SyntheticStates.of(synthetic);
        }
        if (sea instanceof SeaFile file) {
            return new SeaReader(
                            file, Records.table(files, context, file, zone(sea).orElse(null)), context)
                    .read(periodRatio);
        }
        throw Elements.fault(sea, "it has no times, so it can only be used to choose a converter");
    }

    static Optional<ZoneId> zone(Sea sea) {
        return Optional.ofNullable(sea.getSite()).map(Site::getTimeZone).map(Times::zone);
    }

    static double latitudeDeg(Sea sea, double otherwise) {
        return Optional.ofNullable(sea.getSite()).map(Site::getLatitude).orElse(otherwise);
    }

    public int size() {
        return starts.length;
    }

    public double hours(int state) {
        return (ends[state] - starts[state]) / 3600.0;
    }

    /** Weighted by time, over the states that have a value. */
    public double mean(IntToDoubleFunction value) {
        double sum = 0;
        double hours = 0;
        for (int state = 0; state < starts.length; state++) {
            double each = value.applyAsDouble(state);
            if (!Double.isNaN(each)) {
                sum += each * hours(state);
                hours += hours(state);
            }
        }
        return sum / hours;
    }

    /** The commonest length of a state. */
    public int stepSeconds() {
        return (int) IntStream.iterate(0, state -> state < size(), state -> state + 1 + size() / 2000)
                .mapToLong(state -> ends[state] - starts[state])
                .sorted()
                .skip(size() / (1 + size() / 2000) / 2)
                .findFirst()
                .orElse(3600);
    }

    /** The mean over each step; NaN for a step of which the record covers less than that share. */
    public double[] on(Timeline timeline, IntToDoubleFunction value, double leastShare) {
        double[] sums = new double[timeline.steps()];
        double[] seconds = new double[timeline.steps()];
        long origin = timeline.epochSecond(0);
        for (int state = 0; state < starts.length; state++) {
            double each = value.applyAsDouble(state);
            for (long step = Math.max(0, (starts[state] - origin) / timeline.stepSeconds());
                    !Double.isNaN(each) && step < sums.length && timeline.epochSecond((int) step) < ends[state];
                    step++) {
                long overlap = Math.min(ends[state], timeline.epochSecond((int) step + 1))
                        - Math.max(starts[state], timeline.epochSecond((int) step));
                sums[(int) step] += each * overlap;
                seconds[(int) step] += overlap;
            }
        }
        Arrays.setAll(
                sums,
                step -> seconds[step] >= leastShare * timeline.stepSeconds() ? sums[step] / seconds[step] : Double.NaN);
        return sums;
    }
}
