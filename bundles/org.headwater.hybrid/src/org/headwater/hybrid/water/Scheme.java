package org.headwater.hybrid.water;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.Intake;
import org.headwater.model.device.Reservoir;
import org.headwater.model.device.WaterTurbine;
import org.headwater.model.meta.Waterway;
import org.headwater.physics.Water;
import org.headwater.study.Timeline;

/** Two bodies of water and the machines between them. It does not change: an {@link Operation} holds one run. */
public final class Scheme {
    private static final double LONGEST_FILL_DAYS = 100 * 365.25;
    private static final int FILL_STEPS = 2000;
    private static final int MOST_FILL_STEPS = 2_000_000;
    private static final int COARSENING = 10;

    final Basin upper;
    final Basin lower;
    final Machines turbines;
    final Machines pumps;
    private final List<Device> devices;
    private final Device upperReservoir;

    private Scheme(List<Waterway> ways, DeviceInputs inputs, ToIntFunction<Device> partOf) throws InputException {
        Waterway first = ways.get(0);
        upperReservoir = first.upper();
        upper = new Basin((Reservoir) first.upper(), true, inputs);
        lower = first.lower() instanceof Reservoir lake
                ? new Basin(lake, false, inputs)
                : new Basin((Intake) first.lower(), inputs);
        double headM = upper.meanLevelM(upper.leastM3, upper.mostM3) - lowerLevelM();
        turbines = new Machines(
                ways.stream()
                        .filter(way -> way.machine() instanceof WaterTurbine)
                        .toList(),
                1,
                headM,
                partOf);
        pumps = new Machines(
                ways.stream()
                        .filter(way -> !(way.machine() instanceof WaterTurbine))
                        .toList(),
                -1,
                headM,
                partOf);
        devices =
                ways.stream().flatMap(way -> way.devices().stream()).distinct().toList();
    }

    private Scheme(Scheme same, Basin upper, Basin lower) {
        this.upper = upper;
        this.lower = lower;
        turbines = same.turbines;
        pumps = same.pumps;
        devices = same.devices;
        upperReservoir = same.upperReservoir;
    }

    /** One for each upper reservoir. */
    public static List<Scheme> all(List<Waterway> ways, DeviceInputs inputs, ToIntFunction<Device> partOf)
            throws InputException {
        List<Scheme> schemes = new ArrayList<>();
        for (List<Waterway> shared : ways.stream()
                .collect(Collectors.groupingBy(Waterway::upper, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            schemes.add(new Scheme(shared, inputs, partOf));
        }
        return schemes;
    }

    /** With the flows of these steps of the timeline, in this order. */
    public Scheme during(int[] steps) {
        return new Scheme(this, upper.during(steps), lower.during(steps));
    }

    Scheme startingAt(double upperM3, double lowerM3) {
        return new Scheme(this, upper.startingAt(upperM3), lower.startingAt(lowerM3));
    }

    /** Whether water flows into either lake by itself. */
    public boolean isFed() {
        return upper.isFed() || lower.isFed();
    }

    /** Whether what the lower lake holds does not simply follow from what the upper does. */
    public boolean needsBothLakesPlanned() {
        return isFed() && !lower.isRiver();
    }

    /** Of the machines alone. A scheme that lacks pumps or turbines counts as losing nothing there. */
    public double nominalRoundTripEfficiency() {
        return (turbines.parts.length == 0 ? 1 : turbines.meanEfficiency())
                / (pumps.parts.length == 0 ? 1 : pumps.meanEfficiency());
    }

    public Device upperReservoir() {
        return upperReservoir;
    }

    public List<Device> devices() {
        return devices;
    }

    /** What the turbines would make of the operating volume, friction apart. A closed loop has only that of its smaller end. */
    public double capacityKwh() {
        boolean closed = !lower.isRiver() && !isFed();
        return storedKwh(closed ? Math.min(upper.mostM3, upper.leastM3 + lower.mostM3 - lower.leastM3) : upper.mostM3);
    }

    public double initialKwh() {
        return storedKwh(upper.initialM3);
    }

    public double storedKwh(double upperM3) {
        return Water.energyKwh(
                        Math.max(0, upperM3 - upper.leastM3), upper.meanLevelM(upper.leastM3, upperM3) - lowerLevelM())
                * (turbines.parts.length == 0 ? 1 : turbines.meanEfficiency());
    }

    /** From the minimum level, with all the power that the pumps can take and the study's flows repeated. Empty if never. */
    public OptionalDouble fillDays(Timeline timeline, int parts) {
        // A small pond fills within a few steps, so those are cut finer.
        double quickestS = (upper.mostM3 - upper.leastM3)
                / Math.max(
                        1e-9,
                        pumps.flowM3PerS(
                                ratings(parts), flow -> upper.levelM(upper.leastM3) - lower.levelM(lower.mostM3)));
        int cuts = (int) Math.min(1e4, Math.ceil(FILL_STEPS * timeline.stepSeconds() / quickestS));
        // One that waits for its river does not fill within that many fine steps, and is tried again with longer ones.
        for (; cuts > 1; cuts /= COARSENING) {
            OptionalDouble days = fillDays(timeline, parts, cuts, COARSENING * FILL_STEPS);
            if (days.isPresent()) {
                return days;
            }
        }
        return fillDays(timeline, parts, 1, MOST_FILL_STEPS);
    }

    private OptionalDouble fillDays(Timeline timeline, int parts, int cuts, int mostSteps) {
        double stepS = (double) timeline.stepSeconds() / cuts;
        Operation filling = new Operation(this, stepS, 1, upper.leastM3, lower.mostM3);
        double[] powersKw = new double[parts];
        for (long step = 0; step * stepS < LONGEST_FILL_DAYS * 86_400 && step < mostSteps; step++) {
            filling.prepare((int) (step / cuts % timeline.steps()), powersKw);
            Arrays.stream(turbines.parts).forEach(part -> powersKw[part] = 0);
            filling.advance(powersKw, 0);
            if (filling.upper().volumesM3()[0] >= upper.mostM3 - 1e-4 * (upper.mostM3 - upper.leastM3)) {
                return OptionalDouble.of((step + 1) * stepS / 86_400);
            }
        }
        return OptionalDouble.empty();
    }

    private double[] ratings(int parts) {
        double[] limitsKw = new double[parts];
        pumps.limit(1e9, flow -> 1e9, limitsKw);
        return limitsKw;
    }

    private double lowerLevelM() {
        return lower.meanLevelM(Math.max(lower.leastM3, lower.mostM3 - (upper.mostM3 - upper.leastM3)), lower.mostM3);
    }
}
