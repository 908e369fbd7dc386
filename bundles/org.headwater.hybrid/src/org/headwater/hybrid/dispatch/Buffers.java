package org.headwater.hybrid.dispatch;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.Role;

/** The deferrable demands of a plant: what each bus needs now, and what more it could use. */
final class Buffers {
    private final List<Part<Role.DeferrableDemand>> buffers;
    private final double stepHours;
    private final double[] levelKwh;
    private final double[] urgentKw;
    private final double[] optionalKw;
    private final double[] busUrgentKw;
    private final double[] busOptionalKw;

    Buffers(Plant plant, double stepHours) {
        buffers = plant.parts(Role.DeferrableDemand.class);
        this.stepHours = stepHours;
        levelKwh =
                buffers.stream().mapToDouble(part -> part.role().initialKwh()).toArray();
        urgentKw = new double[buffers.size()];
        optionalKw = new double[buffers.size()];
        busUrgentKw = new double[plant.buses()];
        busOptionalKw = new double[plant.buses()];
    }

    void prepare(int step) {
        Arrays.fill(busUrgentKw, 0);
        Arrays.fill(busOptionalKw, 0);
        for (int i = 0; i < levelKwh.length; i++) {
            Part<Role.DeferrableDemand> part = buffers.get(i);
            urgentKw[i] = fillUpToKw(i, part.role().reserveKwh(), step);
            optionalKw[i] = fillUpToKw(i, part.role().capacityKwh(), step) - urgentKw[i];
            busUrgentKw[part.bus()] += urgentKw[i];
            busOptionalKw[part.bus()] += optionalKw[i];
        }
    }

    double[] urgentKw() {
        return busUrgentKw;
    }

    double[] optionalKw() {
        return busOptionalKw;
    }

    /** @param busPowerKw what the buffers of each bus were given */
    void advance(double[] busPowerKw, Trajectory trajectory, int step) {
        for (int i = 0; i < levelKwh.length; i++) {
            Part<Role.DeferrableDemand> part = buffers.get(i);
            int bus = part.bus();
            double firstKw = Math.min(busPowerKw[bus], busUrgentKw[bus]);
            double powerKw = Shares.of(firstKw, urgentKw[i], busUrgentKw[bus])
                    + Shares.of(busPowerKw[bus] - firstKw, optionalKw[i], busOptionalKw[bus]);
            double nextKwh = levelKwh[i] + (powerKw - part.role().drawKw()[step]) * stepHours;
            if (-nextKwh / stepHours > Network.NEGLIGIBLE_KW) {
                trajectory.unservedKw()[step] -= nextKwh / stepHours;
            }
            levelKwh[i] = Shares.clamp(nextKwh, 0, part.role().capacityKwh());
            trajectory.powerKw(part)[step] = -powerKw;
            trajectory.storedKwh(part)[step] = levelKwh[i];
        }
    }

    private double fillUpToKw(int i, double targetKwh, int step) {
        Role.DeferrableDemand buffer = buffers.get(i).role();
        return Shares.clamp((targetKwh - levelKwh[i]) / stepHours + buffer.drawKw()[step], 0, buffer.ratedKw());
    }
}
