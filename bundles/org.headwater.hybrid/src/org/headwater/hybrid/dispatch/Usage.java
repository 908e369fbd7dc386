package org.headwater.hybrid.dispatch;

import static org.headwater.hybrid.plant.StepValues.positive;

import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Rates;

/**
 * What one part did in a mean year: all that costs money or life.
 *
 * @param givenKwh put into its node; for a converter, delivered to its far node
 * @param takenKwh taken from its node; for a converter, delivered back
 * @param tradeCost energy bought less energy sold
 */
public record Usage(double givenKwh, double takenKwh, double runningHours, double starts, double tradeCost) {
    public static final Usage NONE = new Usage(0, 0, 0, 0, 0);

    static Usage of(Part part, Trajectory trajectory) {
        double[] powerKw = trajectory.powerKw(part);
        double givenKw = 0;
        double takenKw = 0;
        for (double kw : powerKw) {
            givenKw += positive(kw);
            takenKw += positive(-kw);
        }
        boolean[] running = trajectory.running(part);
        int stepsRun = 0;
        int starts = 0;
        for (int step = 0; step < running.length; step++) {
            stepsRun += running[step] ? 1 : 0;
            starts += running[step] && (step == 0 || !running[step - 1]) ? 1 : 0;
        }
        Plant plant = trajectory.plant();
        double hours = plant.stepHours() / plant.years();
        double trade = part instanceof Market market ? bill(market, powerKw) : 0;
        return new Usage(givenKw * hours, takenKw * hours, stepsRun * hours, starts / plant.years(), trade * hours);
    }

    private static double bill(Market market, double[] powerKw) {
        double sum = 0;
        for (int step = 0; step < powerKw.length; step++) {
            sum += positive(powerKw[step]) * market.importPricePerKwh()[step]
                    - positive(-powerKw[step]) * market.exportPricePerKwh()[step];
        }
        return sum;
    }

    public double throughputKwh() {
        return givenKwh + takenKwh;
    }

    public double cycles(double capacityKwh) {
        return capacityKwh > 0 ? throughputKwh() / (2 * capacityKwh) : 0;
    }

    public double litres(Rates rates) {
        return rates.fuel().idleLitresPerHour() * runningHours + rates.fuel().litresPerKwh() * givenKwh;
    }

    public double emissionsKg(Rates rates) {
        return litres(rates) * rates.fuel().emissionKgPerLitre() + givenKwh * rates.emissionKgPerKwh();
    }

    /** Fuel, and energy bought less energy sold. */
    public double energyCost(Rates rates) {
        return litres(rates) * rates.fuel().pricePerLitre() + tradeCost;
    }

    public double upkeep(Rates rates) {
        return rates.costPerRunningHour() * runningHours;
    }

    /** The years in which this much use wears a part out. */
    public double wearsOutAfterYears(Rates.Life life) {
        double byHours = runningHours > 0 ? life.runningHours() / runningHours : Double.POSITIVE_INFINITY;
        return throughputKwh() > 0 ? Math.min(byHours, life.throughputKwh() / throughputKwh()) : byHours;
    }

    /** The share of a replacement that this use brings forward, at its undiscounted price. */
    public double wearCost(Rates rates) {
        Rates.Life life = rates.life();
        return life == null
                ? 0
                : life.wearPerHour() * runningHours
                        + life.wearPerKwh() * positive(throughputKwh() - life.freeKwhPerYear());
    }
}
