package org.headwater.hybrid.rules;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.most;

import java.util.Arrays;
import java.util.stream.Stream;
import org.headwater.hybrid.dispatch.PlantState;
import org.headwater.hybrid.plant.Machine;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;

/**
 * The batteries, pumps and turbines of a plant, offered to the rules as one store for each bus. They share its power in
 * proportion to what each can do, so their order does not matter and two halves act as one whole.
 */
final class Stores {
    private final PlantState state;
    private final Store[] batteries;
    private final Machine[] machines;
    private final int[] parts;
    private final int[] busOfPart;

    /** By part: the charge that brings it to the set points in force. */
    private final double[] toSetPointKw;

    private final double[] busDischargeKw;
    private final double[] busChargeKw;
    private final double[] busToSetPointKw;
    private final double[] busToGeneratorSetPointKw;
    private final double[] busToGridSetPointKw;

    Stores(Plant plant, PlantState state) {
        this.state = state;
        batteries = plant.parts(Store.class).toArray(Store[]::new);
        machines = plant.parts(Machine.class).toArray(Machine[]::new);
        parts = Stream.concat(Arrays.stream(batteries), Arrays.stream(machines))
                .mapToInt(Part::index)
                .toArray();
        busOfPart = plant.parts().stream().mapToInt(Part::node).toArray();
        toSetPointKw = new double[plant.parts().size()];
        int buses = plant.nodes().size();
        busDischargeKw = new double[buses];
        busChargeKw = new double[buses];
        busToSetPointKw = new double[buses];
        busToGeneratorSetPointKw = new double[buses];
        busToGridSetPointKw = new double[buses];
    }

    /** A set point of 0 is one that is not in force. Generators never pump, and the grid pumps until the lake is full. */
    void prepare(double generatorSetPoint, double gridSetPoint) {
        for (int bus = 0; bus < busChargeKw.length; bus++) {
            busDischargeKw[bus] = 0;
            busChargeKw[bus] = 0;
            busToSetPointKw[bus] = 0;
            busToGeneratorSetPointKw[bus] = 0;
            busToGridSetPointKw[bus] = 0;
        }
        for (Store battery : batteries) {
            add(battery.index(), chargeToKw(battery, generatorSetPoint), chargeToKw(battery, gridSetPoint));
        }
        for (Machine machine : machines) {
            add(machine.index(), 0, gridSetPoint > 0 ? state.takeLimitKw()[machine.index()] : 0);
        }
    }

    private double chargeToKw(Store battery, double setPoint) {
        return setPoint > 0
                ? least(
                        state.takeLimitKw()[battery.index()],
                        state.chargeUpToKw(battery, setPoint * battery.levels().capacityKwh()))
                : 0;
    }

    private void add(int part, double fromGeneratorsKw, double fromGridKw) {
        int bus = busOfPart[part];
        toSetPointKw[part] = most(fromGeneratorsKw, fromGridKw);
        busDischargeKw[bus] += state.giveLimitKw()[part];
        busChargeKw[bus] += state.takeLimitKw()[part];
        busToSetPointKw[bus] += toSetPointKw[part];
        busToGeneratorSetPointKw[bus] += fromGeneratorsKw;
        busToGridSetPointKw[bus] += fromGridKw;
    }

    double[] dischargeLimitsKw() {
        return busDischargeKw;
    }

    double[] chargeLimitsKw() {
        return busChargeKw;
    }

    double[] toGeneratorSetPointKw() {
        return busToGeneratorSetPointKw;
    }

    double[] toGridSetPointKw() {
        return busToGridSetPointKw;
    }

    /** @param busPowerKw what the stores of each bus give; negative for what they take */
    void share(double[] busPowerKw, double[] partPowerKw) {
        for (int part : parts) {
            int bus = busOfPart[part];
            partPowerKw[part] = busPowerKw[bus] > 0
                    ? Shares.of(busPowerKw[bus], state.giveLimitKw()[part], busDischargeKw[bus])
                    : -shareOfChargeKw(part, bus, -busPowerKw[bus]);
        }
    }

    /** Stores below the set point come first, or a generator would run on while the others took its charge. */
    private double shareOfChargeKw(int part, int bus, double totalKw) {
        double belowKw = least(totalKw, busToSetPointKw[bus]);
        return Shares.of(belowKw, toSetPointKw[part], busToSetPointKw[bus])
                + Shares.of(
                        totalKw - belowKw,
                        state.takeLimitKw()[part] - toSetPointKw[part],
                        busChargeKw[bus] - busToSetPointKw[bus]);
    }
}
