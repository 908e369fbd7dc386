package org.headwater.hybrid.dispatch;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.water.Operation;

/**
 * The stores of a plant, offered to the dispatch as one for each bus. They share its power in proportion to what each
 * can do, so their order does not matter and two halves act as one whole.
 */
final class Stores {
    private final List<Part<Role.Storage>> stores;
    private final List<Part<Role.Machine>> machines;
    /** By part: the limit of each machine, and then what it is given. */
    private final double[] machineKw;

    private final double stepHours;
    private final double setPoint;
    private final double[] storedKwh;
    private final double[] dischargeKw;
    private final double[] chargeKw;
    private final double[] toSetPointKw;
    private final double[] busDischargeKw;
    private final double[] busChargeKw;
    private final double[] busToSetPointKw;

    Stores(Plant plant, double stepHours) {
        stores = plant.parts(Role.Storage.class);
        machines = plant.parts(Role.Machine.class);
        machineKw = new double[plant.parts().size()];
        this.stepHours = stepHours;
        setPoint = plant.control().cycleCharging() ? plant.control().setPoint() : 0;
        storedKwh =
                stores.stream().mapToDouble(store -> store.role().initialKwh()).toArray();
        dischargeKw = new double[stores.size()];
        chargeKw = new double[stores.size()];
        toSetPointKw = new double[stores.size()];
        busDischargeKw = new double[plant.buses()];
        busChargeKw = new double[plant.buses()];
        busToSetPointKw = new double[plant.buses()];
    }

    /** Works out the limits of the coming step. */
    void prepare(List<Operation> schemes, int step) {
        Arrays.fill(busDischargeKw, 0);
        Arrays.fill(busChargeKw, 0);
        Arrays.fill(busToSetPointKw, 0);
        for (int i = 0; i < storedKwh.length; i++) {
            Role.Storage store = stores.get(i).role();
            double aboveMinimumKwh = storedKwh[i] - store.minimumKwh();
            dischargeKw[i] =
                    Math.min(store.dischargeLimitKw(), aboveMinimumKwh * store.dischargeEfficiency() / stepHours);
            chargeKw[i] = chargeUpToKw(i, store.maximumKwh());
            toSetPointKw[i] = Math.min(chargeKw[i], chargeUpToKw(i, setPoint * store.capacityKwh()));
            int bus = stores.get(i).bus();
            busDischargeKw[bus] += dischargeKw[i];
            busChargeKw[bus] += chargeKw[i];
            busToSetPointKw[bus] += toSetPointKw[i];
        }
        for (Operation scheme : schemes) {
            scheme.prepare(step, machineKw);
        }
        for (Part<Role.Machine> machine : machines) {
            (machine.role().generates() ? busDischargeKw : busChargeKw)[machine.bus()] += machineKw[machine.index()];
        }
    }

    double[] dischargeLimitsKw() {
        return busDischargeKw;
    }

    double[] chargeLimitsKw() {
        return busChargeKw;
    }

    /** The charge that generators may give: none under load following. */
    double[] toSetPointKw() {
        return busToSetPointKw;
    }

    /** @param busPowerKw what the stores of each bus give; negative for what they take */
    void advance(double[] busPowerKw, Trajectory trajectory, int step) {
        for (int i = 0; i < storedKwh.length; i++) {
            Part<Role.Storage> part = stores.get(i);
            Role.Storage store = part.role();
            double totalKw = busPowerKw[part.bus()];
            double powerKw = totalKw > 0
                    ? Shares.of(totalKw, dischargeKw[i], busDischargeKw[part.bus()])
                    : -shareOfChargeKw(i, -totalKw);
            double insideKw = powerKw > 0 ? powerKw / store.dischargeEfficiency() : powerKw * store.chargeEfficiency();
            // The limits already keep to the window; this only removes rounding.
            storedKwh[i] = Shares.clamp(storedKwh[i] - insideKw * stepHours, store.minimumKwh(), store.maximumKwh());
            trajectory.powerKw(part)[step] = powerKw;
            trajectory.storedKwh(part)[step] = storedKwh[i];
        }
        advanceSchemes(busPowerKw, trajectory, step);
    }

    /** Generators do not pump, so a pump shares only what is left above the set point. */
    private void advanceSchemes(double[] busPowerKw, Trajectory trajectory, int step) {
        for (Part<Role.Machine> machine : machines) {
            int bus = machine.bus();
            boolean generates = machine.role().generates();
            machineKw[machine.index()] = generates
                    ? Shares.of(Math.max(0, busPowerKw[bus]), machineKw[machine.index()], busDischargeKw[bus])
                    : Shares.of(
                            Math.max(0, -busPowerKw[bus] - busToSetPointKw[bus]),
                            machineKw[machine.index()],
                            busChargeKw[bus] - busToSetPointKw[bus]);
            trajectory.powerKw(machine)[step] = generates ? machineKw[machine.index()] : -machineKw[machine.index()];
        }
        for (Operation scheme : trajectory.schemes()) {
            scheme.advance(machineKw, step);
        }
    }

    /** Stores below the set point come first, or a generator would run on while the others took its charge. */
    private double shareOfChargeKw(int i, double totalKw) {
        int bus = stores.get(i).bus();
        double belowKw = Math.min(totalKw, busToSetPointKw[bus]);
        return Shares.of(belowKw, toSetPointKw[i], busToSetPointKw[bus])
                + Shares.of(totalKw - belowKw, chargeKw[i] - toSetPointKw[i], busChargeKw[bus] - busToSetPointKw[bus]);
    }

    private double chargeUpToKw(int i, double levelKwh) {
        Role.Storage store = stores.get(i).role();
        return Shares.clamp((levelKwh - storedKwh[i]) / store.chargeEfficiency() / stepHours, 0, store.chargeLimitKw());
    }
}
