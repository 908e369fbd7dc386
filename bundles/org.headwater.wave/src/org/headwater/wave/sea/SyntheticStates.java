package org.headwater.wave.sea;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.headwater.physics.Waves;
import org.headwater.wave.model.wave.SyntheticSea;

/** Log-normal heights that persist for days, with periods that lengthen as they rise. */
final class SyntheticStates {
    private static final int STEP_SECONDS = 3 * 3600;
    private static final double PERSISTENCE = 0.95;

    private SyntheticStates() {}

    static SeaStates of(SyntheticSea sea) {
        ZoneId zone = SeaStates.zone(sea).orElse(ZoneOffset.UTC);
        ZonedDateTime first = LocalDate.of(2001, 1, 1).atStartOfDay(zone);
        long[] starts = LongStream.iterate(
                        first.toEpochSecond(),
                        time -> time < first.plusYears(sea.getYears()).toEpochSecond(),
                        time -> time + STEP_SECONDS)
                .toArray();
        Random random = new Random(sea.getSeed() * 7919L);
        double[] storms = persistent(random, starts.length);
        double[] swells = persistent(random, starts.length);
        double[] turns = persistent(random, starts.length);
        double spread = Math.sqrt(Math.log1p(sea.getVariation() * sea.getVariation()));
        double depthM = requireNonNullElse(sea.getDepth(), Double.POSITIVE_INFINITY);
        double[] heights = new double[starts.length];
        double[] periods = new double[starts.length];
        Arrays.setAll(
                heights,
                i -> sea.getHeights()
                                .get(Instant.ofEpochSecond(starts[i])
                                                .atZone(zone)
                                                .getMonthValue()
                                        - 1)
                        * Math.exp(spread * storms[i] - spread * spread / 2));
        Arrays.setAll(
                periods,
                i -> sea.getPeriod()
                        * Math.exp(spread * (0.2 * storms[i] + 0.35 * swells[i]) - spread * spread * 0.1625 / 2));
        Function<IntToDoubleFunction, double[]> each =
                value -> IntStream.range(0, starts.length).mapToDouble(value).toArray();
        return new SeaStates(
                sea,
                starts,
                Arrays.stream(starts).map(start -> start + STEP_SECONDS).toArray(),
                heights,
                periods,
                each.apply(i -> Double.NaN),
                each.apply(i ->
                        Math.IEEEremainder(sea.getDirection() + sea.getDirectionSpread() * turns[i] - 180, 360) + 180),
                each.apply(i -> Waves.SEA.wavelengthM(periods[i], depthM)),
                each.apply(i -> Waves.SEA.powerKwPerM(heights[i], periods[i], depthM)),
                depthM,
                SeaStates.latitudeDeg(sea, Double.NaN),
                zone);
    }

    private static double[] persistent(Random random, int count) {
        return DoubleStream.iterate(
                        random.nextGaussian(),
                        before ->
                                PERSISTENCE * before + Math.sqrt(1 - PERSISTENCE * PERSISTENCE) * random.nextGaussian())
                .limit(count)
                .toArray();
    }
}
