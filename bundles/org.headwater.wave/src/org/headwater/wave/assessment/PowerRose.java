package org.headwater.wave.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;
import org.headwater.wave.sea.SeaStates;

/** The share of the time by direction and band of power. Sectors are centred on north and on multiples of their width. */
final class PowerRose {
    private static final double[] EDGES_KW_PER_M = {0, 5, 10, 20, 40, 80, 160};

    private final double[][] shares;
    private final double[] powers;

    PowerRose(SeaStates sea, int[] states, int sectors) {
        shares = new double[EDGES_KW_PER_M.length][sectors];
        powers = new double[sectors];
        double hours = Arrays.stream(states)
                .filter(state -> !Double.isNaN(sea.fromDeg()[state]))
                .mapToDouble(sea::hours)
                .sum();
        for (int state : states) {
            if (!Double.isNaN(sea.fromDeg()[state])) {
                int sector = (int) (sea.fromDeg()[state] * sectors / 360 + 0.5) % sectors;
                int found = Arrays.binarySearch(EDGES_KW_PER_M, sea.powerKwPerM()[state]);
                shares[found < 0 ? -found - 2 : found][sector] += sea.hours(state) / hours;
                powers[sector] += sea.powerKwPerM()[state] * sea.hours(state) / hours;
            }
        }
    }

    private double share(int sector) {
        return Arrays.stream(shares).mapToDouble(band -> band[sector]).sum();
    }

    private int best(IntToDoubleFunction measure) {
        return IntStream.range(0, powers.length)
                .boxed()
                .max(Comparator.comparingDouble(measure::applyAsDouble))
                .orElseThrow();
    }

    double prevailingDeg() {
        return 360.0 * best(this::share) / powers.length;
    }

    double prevailingShare() {
        return share(best(this::share));
    }

    double strongestDeg() {
        return 360.0 * best(sector -> powers[sector]) / powers.length;
    }

    private static String label(int band) {
        return (int) EDGES_KW_PER_M[band]
                + (band + 1 < EDGES_KW_PER_M.length ? "–" + (int) EDGES_KW_PER_M[band + 1] : "+") + " kW/m";
    }

    Chart chart(String key, String title) {
        return new Chart.Rose(
                key,
                title,
                "fraction",
                IntStream.range(0, shares.length)
                        .mapToObj(band -> Trace.stacked(label(band), "", shares[band]))
                        .toList());
    }

    Table table(String key, String title) {
        Rows<Integer> rows = new Rows<>(
                        IntStream.range(0, powers.length).boxed().toList())
                .number("direction", "From", "°", sector -> 360.0 * sector / powers.length)
                .number("share", "Time", "fraction", this::share)
                .number("power", "Power", "kW/m", sector -> powers[sector]);
        IntStream.range(0, shares.length)
                .forEach(band -> rows.number(
                        "from_" + (int) EDGES_KW_PER_M[band], label(band), "fraction", sector -> shares[band][sector]));
        return rows.table(key, title);
    }
}
