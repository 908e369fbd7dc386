package org.headwater.hybrid.dispatch;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.Role;

/** The demands and renewable supplies of a plant, summed by bus. */
final class FixedFlows {
    private final List<Part<Role.Demand>> demands;
    private final List<Part<Role.Supply>> supplies;
    private final double[] busDemandKw;
    private final double[] busSupplyKw;
    private final double[] busStandbyKw;

    FixedFlows(Plant plant) {
        demands = plant.parts(Role.Demand.class);
        supplies = plant.parts(Role.Supply.class);
        busDemandKw = new double[plant.buses()];
        busSupplyKw = new double[plant.buses()];
        busStandbyKw = new double[plant.buses()];
    }

    void prepare(int step) {
        Arrays.fill(busDemandKw, 0);
        Arrays.fill(busSupplyKw, 0);
        Arrays.fill(busStandbyKw, 0);
        for (Part<Role.Demand> demand : demands) {
            busDemandKw[demand.bus()] += demand.role().powerKw()[step];
        }
        for (Part<Role.Supply> supply : supplies) {
            double powerKw = supply.role().powerKw()[step];
            (powerKw >= 0 ? busSupplyKw : busStandbyKw)[supply.bus()] += Math.abs(powerKw);
        }
    }

    double[] demandKw() {
        return busDemandKw;
    }

    double[] supplyKw() {
        return busSupplyKw;
    }

    double[] standbyKw() {
        return busStandbyKw;
    }

    /** Records the step, given the demand and the standby draw that each bus could not meet. */
    void advance(double[] unmetDemandKw, double[] unmetStandbyKw, Trajectory trajectory, int step) {
        for (Part<Role.Demand> demand : demands) {
            double askedKw = demand.role().powerKw()[step];
            double unmetKw = Shares.of(unmetDemandKw[demand.bus()], askedKw, busDemandKw[demand.bus()]);
            trajectory.powerKw(demand)[step] = unmetKw - askedKw;
            trajectory.unservedKw()[step] += unmetKw;
        }
        for (Part<Role.Supply> supply : supplies) {
            double powerKw = supply.role().powerKw()[step];
            double unmetKw = Shares.of(unmetStandbyKw[supply.bus()], Math.max(0, -powerKw), busStandbyKw[supply.bus()]);
            trajectory.powerKw(supply)[step] = powerKw + unmetKw;
        }
    }
}
