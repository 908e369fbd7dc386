package org.headwater.hybrid.account;

import java.util.stream.IntStream;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.dispatch.Part;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Period;

/**
 * What one part did in a mean year.
 *
 * @param givenKwh put into its bus; for a link, delivered to its far bus
 * @param takenKwh taken from its bus; for a link, delivered to its near bus
 * @param tradeCost electricity bought less electricity sold
 */
public record Usage(double givenKwh, double takenKwh, double runningHours, double starts, double tradeCost) {
    public static final Usage NONE = new Usage(0, 0, 0, 0, 0);

    public static Usage of(Part<?> part, Trajectory trajectory, Period period) {
        double[] powerKw = trajectory.powerKw(part);
        boolean[] running = trajectory.running(part);
        double given = 0;
        double taken = 0;
        double trade = 0;
        for (int step = 0; step < powerKw.length; step++) {
            given += Math.max(0, powerKw[step]);
            taken += Math.max(0, -powerKw[step]);
            if (part.role() instanceof Role.Grid grid) {
                trade +=
                        powerKw[step] * (powerKw[step] > 0 ? grid.importPricePerKwh() : grid.exportPricePerKwh())[step];
            }
        }
        long stepsRun =
                IntStream.range(0, running.length).filter(step -> running[step]).count();
        long starts = IntStream.range(0, running.length)
                .filter(step -> running[step] && (step == 0 || !running[step - 1]))
                .count();
        double hours = period.timeline().stepHours() / period.years();
        return new Usage(given * hours, taken * hours, stepsRun * hours, starts / period.years(), trade * hours);
    }

    public double litres(Role role) {
        return role instanceof Role.Generator generator
                ? generator.idleLitresPerHour() * runningHours + generator.litresPerKwh() * givenKwh
                : 0;
    }

    public double emissionsKg(Role role) {
        if (role instanceof Role.Generator generator) {
            return litres(role) * generator.emissionKgPerLitre();
        }
        return role instanceof Role.Grid grid ? givenKwh * grid.emissionKgPerKwh() : 0;
    }

    public double cycles(double capacityKwh) {
        return capacityKwh > 0 ? (givenKwh + takenKwh) / (2 * capacityKwh) : 0;
    }
}
