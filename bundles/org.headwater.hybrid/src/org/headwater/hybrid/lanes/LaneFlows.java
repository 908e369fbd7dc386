package org.headwater.hybrid.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.dispatch.FixedFlows;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Requirements;
import org.headwater.hybrid.plant.StepValues;

/** The demands and supplies of every lane. Neighbouring lanes with the same ones form a group, which is summed once. */
final class LaneFlows {
    private final Group[] groups;
    private final double keptShareOfSupply;
    private final boolean hasReserve;
    private final double[] demandedKw;

    private final double[] needKw;
    private final double[] needWithReserveKw;
    private final double[] standbyKw;
    private final double[] sideSupplyKw;
    private boolean mayFallShort;
    private boolean mayHaveSpare;

    /** The arrays are by step, and empty where there is nothing to hold. */
    private record Group(
            int firstLane,
            int endLane,
            double[] needKw,
            double[] needWithReserveKw,
            double[] standbyKw,
            double[] sideSupplyKw) {}

    LaneFlows(Layout layout, List<Plant> plants, double[] needKw) {
        int lanes = plants.size();
        Requirements requirements = plants.get(0).requirements();
        hasReserve = requirements.hasReserve();
        keptShareOfSupply = 1 - requirements.renewableReserve();
        this.needKw = needKw;
        needWithReserveKw = hasReserve ? new double[lanes] : needKw;
        standbyKw = new double[lanes];
        sideSupplyKw = new double[lanes];
        demandedKw = new double[lanes];
        List<Group> found = new ArrayList<>();
        for (int first = 0, end; first < lanes; first = end) {
            end = first + 1;
            while (end < lanes && Layout.agree(plants.get(first), plants.get(end), Layout::isFixedFlow)) {
                end++;
            }
            found.add(group(layout.mainBus(), plants.get(first), first, end));
        }
        groups = found.toArray(Group[]::new);
    }

    private Group group(int mainBus, Plant plant, int firstLane, int endLane) {
        FixedFlows fixed = FixedFlows.of(plant);
        double[] demandKw = fixed.demandKw()[mainBus];
        double[] standby = fixed.standbyKw()[mainBus];
        double[] supplyKw = fixed.supplyKw()[mainBus];
        Arrays.fill(demandedKw, firstLane, endLane, StepValues.sum(demandKw));
        return new Group(
                firstLane,
                endLane,
                need(demandKw, 1, standby, supplyKw, 1),
                hasReserve
                        ? need(demandKw, 1 + plant.requirements().loadReserve(), standby, supplyKw, keptShareOfSupply)
                        : new double[0],
                StepValues.largest(standby) > 0 ? standby : new double[0],
                plant.nodes().size() > 1 ? fixed.supplyKw()[1 - mainBus] : new double[0]);
    }

    private static double[] need(
            double[] demandKw, double demandFactor, double[] standbyKw, double[] supplyKw, double supplyFactor) {
        double[] needKw = new double[demandKw.length];
        for (int step = 0; step < needKw.length; step++) {
            needKw[step] = demandKw[step] * demandFactor + standbyKw[step] - supplyKw[step] * supplyFactor;
        }
        return needKw;
    }

    void load(int step) {
        mayFallShort = false;
        mayHaveSpare = false;
        for (Group group : groups) {
            double need = group.needKw[step];
            double withReserve = hasReserve ? group.needWithReserveKw[step] : need;
            double standby = group.standbyKw.length > 0 ? group.standbyKw[step] : 0;
            Arrays.fill(needKw, group.firstLane, group.endLane, need);
            if (hasReserve) {
                Arrays.fill(needWithReserveKw, group.firstLane, group.endLane, withReserve);
            }
            if (standbyKw[group.firstLane] != standby) {
                Arrays.fill(standbyKw, group.firstLane, group.endLane, standby);
            }
            if (group.sideSupplyKw.length > 0) {
                Arrays.fill(sideSupplyKw, group.firstLane, group.endLane, group.sideSupplyKw[step]);
                mayHaveSpare |= group.sideSupplyKw[step] > 0;
            }
            mayFallShort |= withReserve > 0;
            mayHaveSpare |= need < 0;
        }
    }

    boolean mayFallShort() {
        return mayFallShort;
    }

    boolean mayHaveSpare() {
        return mayHaveSpare;
    }

    /** With no reserve, this is the very array of what is needed. */
    double[] needWithReserveKw() {
        return needWithReserveKw;
    }

    /** With the reserve called on. */
    double keptShareOfSupply() {
        return keptShareOfSupply;
    }

    double[] standbyKw() {
        return standbyKw;
    }

    /** What the side bus still has to spare. */
    double[] sideSupplyKw() {
        return sideSupplyKw;
    }

    /** Summed over the steps. */
    double demandedKw(int lane) {
        return demandedKw[lane];
    }
}
