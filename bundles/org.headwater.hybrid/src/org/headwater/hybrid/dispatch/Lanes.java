package org.headwater.hybrid.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.headwater.hybrid.Role;

/**
 * The fast path of sizing: steps many designs of one bus together, and keeps only totals. They share their demands and
 * renewables, so the balance of a step is worked out once. A property test ties it to {@link Dispatcher}.
 */
public final class Lanes {
    public static final int FEWEST_FOR_VECTORS = 8;

    private final double[] neededKw;
    private final double[] withReserveKw;
    private final double[] standbyKw;
    private double demandedKw;

    /** Takes the demands and supplies among the roles. */
    public Lanes(List<Role> roles, Plant.Control control, int steps) {
        neededKw = new double[steps];
        standbyKw = new double[steps];
        withReserveKw = control.hasReserve() ? new double[steps] : neededKw;
        for (Role role : roles) {
            if (role instanceof Role.Demand demand) {
                addDemand(demand.powerKw(), control);
            } else if (role instanceof Role.Supply supply) {
                addSupply(supply.powerKw(), control);
            }
        }
    }

    public static boolean canRun(Plant plant) {
        return plant.buses() == 1
                && plant.schemes().isEmpty()
                && plant.parts(Role.DeferrableDemand.class).isEmpty()
                && Stream.of(Role.Storage.class, Role.Generator.class, Role.Grid.class)
                        .allMatch(type -> plant.parts(type).size() <= 1);
    }

    private void addDemand(double[] powerKw, Plant.Control control) {
        double sumKw = 0;
        for (int step = 0; step < neededKw.length; step++) {
            neededKw[step] += powerKw[step];
            sumKw += powerKw[step];
        }
        demandedKw += sumKw;
        for (int step = 0; control.hasReserve() && step < neededKw.length; step++) {
            withReserveKw[step] += powerKw[step] * (1 + control.loadReserve());
        }
    }

    private void addSupply(double[] powerKw, Plant.Control control) {
        for (int step = 0; step < neededKw.length; step++) {
            neededKw[step] -= powerKw[step];
            if (powerKw[step] < 0) {
                standbyKw[step] -= powerKw[step];
            }
        }
        for (int step = 0; control.hasReserve() && step < neededKw.length; step++) {
            withReserveKw[step] -= powerKw[step] * (powerKw[step] > 0 ? 1 - control.renewableReserve() : 1);
        }
    }

    /** Summed over the steps. */
    public double demandedKw() {
        return demandedKw;
    }

    public void run(Lane[] lanes) {
        if (lanes.length >= FEWEST_FOR_VECTORS && Arrays.stream(lanes).allMatch(Lane::isPlain)) {
            new PlainLanes(lanes).run(neededKw, standbyKw);
            return;
        }
        for (int step = 0; step < neededKw.length; step++) {
            for (Lane lane : lanes) {
                lane.step(step, neededKw[step], withReserveKw[step], standbyKw[step]);
            }
        }
    }
}
