package org.headwater.wave.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.physics.Waves;
import org.headwater.study.result.Chart;
import org.headwater.wave.sea.SeaStates;

/** How the time, and the power, of some states fall into bins of height and period. A bin holds its lower edge. */
public final class Scatter {
    private static final double DOMINANT_SHARE = 0.8;

    /** One bin that holds something. Its power is that of its centre, times its share of the time. */
    record Bin(int row, int column, double heightM, double periodS, int count, double occurrence, double powerKwPerM) {}

    /** The narrowest run of bins that holds four fifths. */
    record Band(double from, double to, double share) {}

    private final Chart.Bins heights;
    private final Chart.Bins periods;
    private final List<Bin> bins = new ArrayList<>();

    Scatter(SeaStates sea, int[] states, Chart.Bins heights, Chart.Bins periods) {
        this.heights = heights;
        this.periods = periods;
        double[] hours = new double[heights.count() * periods.count()];
        int[] counts = new int[hours.length];
        for (int state : states) {
            int bin = index(sea.heightM()[state], heights.width()) * periods.count()
                    + index(sea.periodS()[state], periods.width());
            hours[bin] += sea.hours(state);
            counts[bin]++;
        }
        double total = Arrays.stream(hours).sum();
        for (int bin = 0; bin < hours.length; bin++) {
            double heightM = (bin / periods.count() + 0.5) * heights.width();
            double periodS = (bin % periods.count() + 0.5) * periods.width();
            if (counts[bin] > 0) {
                bins.add(new Bin(
                        bin / periods.count(),
                        bin % periods.count(),
                        heightM,
                        periodS,
                        counts[bin],
                        hours[bin] / total,
                        hours[bin] / total * Waves.SEA.powerKwPerM(heightM, periodS, sea.depthM())));
            }
        }
    }

    static int index(double value, double width) {
        return (int) (value / width + 1e-9);
    }

    List<Bin> bins() {
        return bins;
    }

    double powerKwPerM() {
        return bins.stream().mapToDouble(Bin::powerKwPerM).sum();
    }

    private ToDoubleFunction<Bin> share(boolean ofPower) {
        double total = powerKwPerM();
        return ofPower ? bin -> bin.powerKwPerM() / total : Bin::occurrence;
    }

    Chart chart(boolean ofPower) {
        double[] values = new double[heights.count() * periods.count()];
        ToDoubleFunction<Bin> share = share(ofPower);
        bins.forEach(bin -> values[bin.row() * periods.count() + bin.column()] = share.applyAsDouble(bin));
        return new Chart.Matrix(
                ofPower ? "contribution" : "occurrence",
                ofPower ? "Share of the energy in each sea state" : "Share of the time in each sea state",
                "fraction",
                periods,
                heights,
                values);
    }

    Band band(boolean ofPower, boolean ofHeight) {
        Chart.Bins axis = ofHeight ? heights : periods;
        double[] shares = new double[axis.count()];
        ToDoubleFunction<Bin> share = share(ofPower);
        bins.forEach(bin -> shares[ofHeight ? bin.row() : bin.column()] += share.applyAsDouble(bin));
        return IntStream.rangeClosed(1, shares.length)
                .mapToObj(length -> IntStream.rangeClosed(0, shares.length - length)
                        .mapToObj(first -> new Band(
                                first * axis.width(),
                                (first + length) * axis.width(),
                                Arrays.stream(shares, first, first + length).sum()))
                        .max(Comparator.comparingDouble(Band::share))
                        .orElseThrow())
                .filter(band -> band.share() >= DOMINANT_SHARE - 1e-12)
                .findFirst()
                .orElse(new Band(0, 0, 0));
    }
}
