package org.headwater.series.checks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.series.TimeAxis;

/** Recognises a meter's register, and turns its readings into the energy of each row. */
public final class RunningTotals {
    /** Chance puts eleven values in rising order once in 40 million times. */
    private static final int FEWEST_RISES = 10;

    private static final int RISES_TO_A_FALL = 100;
    private static final int RISES_TO_A_RESET = 5;
    private static final double LEFT_AFTER_RESET = 0.2;

    private RunningTotals() {}

    /** Whether the values rise and all but never fall; a meter may be replaced, or roll over. */
    public static boolean onlyRises(double[] values) {
        double[] known = known(values);
        long rises = rises(known);
        return rises >= FEWEST_RISES && falls(known).count() * RISES_TO_A_FALL <= rises;
    }

    /** Whether they rise and fall only back to about zero, as an inverter's "energy today" does. */
    public static boolean risesBetweenResets(double[] values) {
        double[] known = known(values);
        long rises = rises(known);
        return rises >= FEWEST_RISES
                && falls(known).count() * RISES_TO_A_RESET <= rises
                && falls(known).allMatch(row -> known[row] <= LEFT_AFTER_RESET * known[row - 1]);
    }

    private static double[] known(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    private static long rises(double[] known) {
        return IntStream.range(1, known.length)
                .filter(row -> known[row] > known[row - 1])
                .count();
    }

    private static IntStream falls(double[] known) {
        return IntStream.range(1, known.length).filter(row -> known[row] < known[row - 1]);
    }

    /**
     * What the register gained in each row. The gain between two readings is spread evenly, and a reset is a gap.
     *
     * @param readAtEnd whether a reading belongs to the end of its row, and not to the start
     */
    public static double[] differences(TimeAxis axis, double[] readings, boolean readAtEnd) {
        int[] rows = IntStream.range(0, readings.length)
                .filter(row -> !Double.isNaN(readings[row]))
                .toArray();
        double[] gains = new double[readings.length];
        Arrays.fill(gains, Double.NaN);
        int shift = readAtEnd ? 1 : 0;
        int last = 0;
        for (int next = 1; next < rows.length; next++) {
            int from = rows[last];
            int to = rows[next];
            double gain = readings[to] - readings[from];
            if (gain < 0 && recovers(readings, rows, next, readings[from])) {
                continue;
            }
            long seconds = readAtEnd ? axis.end(to) - axis.end(from) : axis.start(to) - axis.start(from);
            for (int row = from + shift; gain >= 0 && row < to + shift; row++) {
                gains[row] = gain * (axis.end(row) - axis.start(row)) / seconds;
            }
            last = next;
        }
        return gains;
    }

    /** A logger that loses its meter writes zeros, and then goes on from the old total. */
    private static boolean recovers(double[] readings, int[] rows, int fallen, double total) {
        int next = fallen;
        while (next < rows.length && readings[rows[next]] == readings[rows[fallen]]) {
            next++;
        }
        return next < rows.length && readings[rows[next]] >= total;
    }
}
