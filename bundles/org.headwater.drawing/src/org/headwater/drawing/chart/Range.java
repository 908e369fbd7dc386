package org.headwater.drawing.chart;

import java.util.stream.LongStream;
import org.headwater.drawing.Numerals;

/** A stretch of an axis. */
public record Range(double from, double to) {
    public double length() {
        return to - from;
    }

    /** 0 at the start and 1 at the end. */
    public double share(double value) {
        return (value - from) / length();
    }

    public double at(double share) {
        return from + share * length();
    }

    /** Shrunk and moved as little as need be to lie within another. */
    public Range within(Range limits) {
        double length = Math.min(length(), limits.length());
        double start = Math.max(limits.from, Math.min(limits.to - length, from));
        return new Range(start, start + length);
    }

    /** 1, 2 or 5 times a power of ten, giving about {@code count} ticks. */
    public double tickStep(double count) {
        double rough = length() / Math.max(1, count);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    }

    double[] ticks(double step) {
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToDouble(tick -> tick * step)
                .toArray();
    }

    static String label(double tick, double step) {
        return Numerals.typeset(Numerals.fixed(tick, (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9))));
    }
}
