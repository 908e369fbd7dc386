package org.headwater.hybrid.dispatch;

import static org.headwater.hybrid.plant.StepValues.clamp;
import static org.headwater.hybrid.plant.StepValues.least;

import java.util.Arrays;
import java.util.stream.Stream;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Machine;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.water.Operation;

/**
 * The levels of a plant's stores, buffers and lakes as it is stepped through time. It says what each can do in the
 * coming step, and then carries out what a strategy has decided. Its arrays are by part.
 */
public final class PlantState {
    private final Trajectory trajectory;
    private final double stepHours;
    private final Store[] stores;
    private final Buffer[] buffers;
    private final Machine[] machines;
    private final Operation[] schemes;

    /** The parts that a strategy steers, and the record of each. */
    private final int[] steeredIndices;

    private final double[][] recordedKw;

    private final double[] storedKwh;
    private final double[] giveLimitKw;
    private final double[] takeLimitKw;
    private final double[] urgentKw;
    private final double[] machineKw;

    public PlantState(Plant plant) {
        trajectory = new Trajectory(plant, FixedFlows.of(plant));
        stepHours = plant.stepHours();
        stores = plant.parts(Store.class).toArray(Store[]::new);
        buffers = plant.parts(Buffer.class).toArray(Buffer[]::new);
        machines = plant.parts(Machine.class).toArray(Machine[]::new);
        schemes = trajectory.schemes().toArray(Operation[]::new);
        Part[] steered = Stream.of(
                        Store.class, Buffer.class, Machine.class, Generator.class, Market.class, Converter.class)
                .flatMap(type -> plant.parts(type).stream())
                .toArray(Part[]::new);
        int parts = plant.parts().size();
        storedKwh = new double[parts];
        giveLimitKw = new double[parts];
        takeLimitKw = new double[parts];
        urgentKw = new double[parts];
        machineKw = new double[parts];
        for (Store store : stores) {
            storedKwh[store.index()] = store.levels().initialKwh();
        }
        for (Buffer buffer : buffers) {
            storedKwh[buffer.index()] = buffer.initialKwh();
        }
        steeredIndices = Arrays.stream(steered).mapToInt(Part::index).toArray();
        recordedKw = Arrays.stream(steered).map(trajectory::powerKw).toArray(double[][]::new);
    }

    /** Works out the limits of the coming step. */
    public void prepare(int step) {
        for (Store store : stores) {
            double aboveMinimumKwh = storedKwh[store.index()] - store.levels().minimumKwh();
            giveLimitKw[store.index()] = least(
                    store.discharge().limitKw(),
                    aboveMinimumKwh * store.discharge().efficiency() / stepHours);
            takeLimitKw[store.index()] = chargeUpToKw(store, store.levels().maximumKwh());
        }
        for (Buffer buffer : buffers) {
            urgentKw[buffer.index()] = fillUpToKw(buffer, buffer.reserveKwh(), step);
            takeLimitKw[buffer.index()] = fillUpToKw(buffer, buffer.capacityKwh(), step);
        }
        for (Operation scheme : schemes) {
            scheme.prepare(step, machineKw);
        }
        for (Machine machine : machines) {
            (machine.generates() ? giveLimitKw : takeLimitKw)[machine.index()] = machineKw[machine.index()];
        }
    }

    public double[] giveLimitKw() {
        return giveLimitKw;
    }

    public double[] takeLimitKw() {
        return takeLimitKw;
    }

    /** What each buffer needs to stay at its reserve. */
    public double[] urgentKw() {
        return urgentKw;
    }

    public double storedKwh(Part part) {
        return storedKwh[part.index()];
    }

    /** The power that takes a store to a level in one step, within its limit. */
    public double chargeUpToKw(Store store, double levelKwh) {
        return clamp(
                (levelKwh - storedKwh[store.index()]) / store.charge().efficiency() / stepHours,
                0,
                store.charge().limitKw());
    }

    private double fillUpToKw(Buffer buffer, double levelKwh, int step) {
        return clamp((levelKwh - storedKwh[buffer.index()]) / stepHours + buffer.drawKw()[step], 0, buffer.ratedKw());
    }

    /** @param powerKw as {@link Trajectory#powerKw} has it, and within the limits */
    public void advance(int step, double[] powerKw) {
        for (int i = 0; i < steeredIndices.length; i++) {
            recordedKw[i][step] = powerKw[steeredIndices[i]];
        }
        for (Store store : stores) {
            double givenKw = powerKw[store.index()];
            double insideKw = givenKw > 0
                    ? givenKw / store.discharge().efficiency()
                    : givenKw * store.charge().efficiency();
            // The limits already keep to the window; this only removes rounding.
            storedKwh[store.index()] = clamp(
                    storedKwh[store.index()] - insideKw * stepHours,
                    store.levels().minimumKwh(),
                    store.levels().maximumKwh());
            trajectory.storedKwh(store)[step] = storedKwh[store.index()];
        }
        for (Buffer buffer : buffers) {
            double nextKwh = storedKwh[buffer.index()] - (powerKw[buffer.index()] + buffer.drawKw()[step]) * stepHours;
            if (-nextKwh > Plant.NEGLIGIBLE_KW * stepHours) {
                trajectory.unservedKw()[step] -= nextKwh / stepHours;
            }
            storedKwh[buffer.index()] = clamp(nextKwh, 0, buffer.capacityKwh());
            trajectory.storedKwh(buffer)[step] = storedKwh[buffer.index()];
        }
        for (Operation scheme : schemes) {
            scheme.advance(powerKw, step);
        }
    }

    /** The record so far. */
    public Trajectory trajectory() {
        return trajectory;
    }
}
