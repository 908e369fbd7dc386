package org.headwater.series.checks;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.jspecify.annotations.Nullable;

/**
 * Tests that global irradiance is the beam on the ground plus the diffuse. A component that is shown to be wrong
 * becomes NaN, so that it is made from the others. Days are compared as wholes, which forgives a small error of timing.
 */
public final class Sunlight {
    /** One component in W/m², with NaN for gaps, and NaN throughout if the file lacks it. */
    public record Component(String name, double[] values) {}

    private static final int DAY = 86_400;
    private static final double LIT_W_PER_M2 = 20;
    /** No day this bright is without a beam. */
    private static final double SUNNY_W_PER_M2 = 300;

    private static final double DAILY_TOLERANCE = 0.15;
    private static final double NEGLIGIBLE_SHARE = 0.02;
    private static final String MADE = " It is made from the other columns, unless repair is off.";

    private final TimeAxis axis;
    private final Component global;
    private final Component direct;
    private final Component diffuse;
    private final int[] lit;
    private final Set<Doubt> doubts = new LinkedHashSet<>();

    private Sunlight(TimeAxis axis, Component global, Component direct, Component diffuse) {
        this.axis = axis;
        this.global = global;
        this.direct = new Component(direct.name, direct.values.clone());
        this.diffuse = new Component(diffuse.name, diffuse.values.clone());
        lit = IntStream.range(0, axis.size())
                .filter(row -> global.values[row] > LIT_W_PER_M2)
                .toArray();
    }

    /** @param cosZenith of each row; without it, only what is impossible under any sun is found */
    public static Sunlight check(
            TimeAxis axis,
            Component global,
            Component direct,
            Component diffuse,
            @Nullable IntToDoubleFunction cosZenith) {
        Sunlight light = new Sunlight(axis, global, direct, diffuse);
        light.checkDarkSpells();
        light.checkEmptyComponents();
        light.checkHorizontalBeam();
        light.checkDays(cosZenith);
        return light;
    }

    public double[] directNormal() {
        return direct.values.clone();
    }

    public double[] diffuse() {
        return diffuse.values.clone();
    }

    public List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    /** Where a logger fails, the components go dark with the global, whose spell has already become a gap. */
    private void checkDarkSpells() {
        double[] sums = IntStream.range(0, axis.size())
                .mapToDouble(row -> direct.values[row] + diffuse.values[row])
                .toArray();
        Stalls.find(axis, sums, Quantity.GLOBAL_IRRADIANCE)
                .filter(Stalls::canRepair)
                .ifPresent(stalls -> {
                    double[] kept = stalls.asGaps();
                    for (int row = 0; row < kept.length; row++) {
                        if (Double.isNaN(kept[row]) && !Double.isNaN(sums[row])) {
                            direct.values[row] = Double.NaN;
                            diffuse.values[row] = Double.NaN;
                        }
                    }
                    doubts.add(new Doubt(
                            direct.name,
                            "with \"" + diffuse.name + "\" " + stalls.finding()
                                    + " They are taken as gaps, unless repair is off.",
                            "repair"));
                });
    }

    private void checkEmptyComponents() {
        boolean sunny = axis.end(axis.size() - 1) - axis.start(0) >= 7 * DAY && peak(global.values) > SUNNY_W_PER_M2;
        for (Component component : List.of(direct, diffuse)) {
            if (peak(component.values) == 0 && sunny) {
                Arrays.fill(component.values, Double.NaN);
                doubts.add(new Doubt(component.name, "is zero throughout, though the sun shines." + MADE, "repair"));
            }
        }
        if (lit.length == 0 && peak(direct.values) == 0 && peak(diffuse.values) > LIT_W_PER_M2) {
            doubts.add(new Doubt(
                    direct.name,
                    "is zero throughout, and there is no global irradiance to make it from.",
                    "globalColumn"));
        }
    }

    /** A beam on a plane that faces a low sun is far more than its share of the global; one on the ground never is. */
    private void checkHorizontalBeam() {
        int[] rows = Arrays.stream(lit)
                .filter(row -> !Double.isNaN(direct.values[row]))
                .toArray();
        double total = sum(rows, row -> global.values[row]);
        double beam = sum(rows, row -> direct.values[row]);
        int[] complete = Arrays.stream(rows)
                .filter(row -> !Double.isNaN(diffuse.values[row]))
                .toArray();
        boolean horizontal = complete.length > 0
                ? sum(complete, row -> Math.abs(global.values[row] - direct.values[row] - diffuse.values[row]))
                        < 0.05 * sum(complete, row -> direct.values[row])
                : beam > 0.25 * total && Arrays.stream(rows).allMatch(row -> direct.values[row] <= global.values[row]);
        if (horizontal && rows.length * (long) axis.stepSeconds() >= DAY / 4) {
            Arrays.setAll(
                    diffuse.values,
                    row -> Double.isNaN(diffuse.values[row])
                            ? global.values[row] - direct.values[row]
                            : diffuse.values[row]);
            Arrays.fill(direct.values, Double.NaN);
            doubts.add(new Doubt(
                    direct.name,
                    "is the beam on a horizontal plane, not direct normal irradiance. The direct normal is made from"
                            + " the other columns, unless repair is off.",
                    "repair"));
        }
    }

    private void checkDays(@Nullable IntToDoubleFunction cosZenith) {
        int[] complete = Arrays.stream(lit)
                .filter(row -> !Double.isNaN(direct.values[row] + diffuse.values[row]))
                .toArray();
        Fault noBeam = new Fault();
        Fault noDiffuse = new Fault();
        Fault unexplained = new Fault();
        for (int first = 0, end = 0; first < complete.length; first = end) {
            while (end < complete.length && day(complete[end]) == day(complete[first])) {
                end++;
            }
            int[] rows = Arrays.copyOfRange(complete, first, end);
            double total = sum(rows, row -> global.values[row]);
            double scattered = sum(rows, row -> diffuse.values[row]);
            double beam = sum(
                    rows,
                    row -> direct.values[row] * (cosZenith == null ? 1 : Math.max(0, cosZenith.applyAsDouble(row))));
            double excess =
                    (cosZenith == null && beam + scattered > total ? Math.max(total, scattered) : beam + scattered)
                            - total;
            if (Math.abs(excess) > DAILY_TOLERANCE * total) {
                Fault fault = excess < 0 && beam < NEGLIGIBLE_SHARE * total
                        ? noBeam
                        : excess < 0 && scattered < NEGLIGIBLE_SHARE * total ? noDiffuse : unexplained;
                fault.add(rows, Math.abs(excess));
            }
        }
        double least = NEGLIGIBLE_SHARE * sum(complete, row -> global.values[row]);
        drop(direct, noBeam, least);
        drop(diffuse, noDiffuse, least);
        if (unexplained.error > least) {
            doubts.add(new Doubt(
                    global.name,
                    "is not the sum of beam and diffuse on " + unexplained.days + " days, so one of the three, or the"
                            + " time zone, is wrong. \"" + direct.name + "\" and \"" + diffuse.name + "\" are used.",
                    "directColumn"));
        }
    }

    private void drop(Component component, Fault fault, double leastError) {
        if (fault.error > leastError) {
            fault.rows.build().forEach(row -> component.values[row] = Double.NaN);
            doubts.add(new Doubt(
                    component.name,
                    "is zero or nearly so on " + fault.days + " days when the global irradiance shows that it was not."
                            + MADE,
                    "repair"));
        }
    }

    /** The days on which the components disagree in one way. */
    private static final class Fault {
        private final IntStream.Builder rows = IntStream.builder();
        private int days;
        private double error;

        void add(int[] day, double dayError) {
            Arrays.stream(day).forEach(rows);
            days++;
            error += dayError;
        }
    }

    private long day(int row) {
        return (axis.start(row) - axis.start(0)) / DAY;
    }

    private static double sum(int[] rows, IntToDoubleFunction value) {
        return Arrays.stream(rows).mapToDouble(value).sum();
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).max().orElse(Double.NaN);
    }
}
