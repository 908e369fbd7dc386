package org.headwater.hybrid.plant;

/**
 * Turns fuel into power, between its minimum and its rating while it runs.
 *
 * @param minimumSteps once started, it runs for so many steps
 * @param initialSteps how many steps it has been running when the timeline starts
 */
public record Generator(
        int index, int node, double ratedKw, double minimumKw, int minimumSteps, int initialSteps, Rates rates)
        implements Part {
    @Override
    public Kind kind() {
        return Kind.FUEL;
    }

    @Override
    public double largestKw() {
        return ratedKw;
    }

    @Override
    public Part scaled(Factors factors) {
        Rates.Fuel fuel = rates.fuel();
        return new Generator(
                index,
                node,
                ratedKw,
                minimumKw,
                minimumSteps,
                initialSteps,
                new Rates(
                        new Rates.Fuel(
                                fuel.idleLitresPerHour(),
                                fuel.litresPerKwh(),
                                fuel.pricePerLitre() * factors.fuelPrice(),
                                fuel.emissionKgPerLitre()),
                        rates.emissionKgPerKwh(),
                        rates.costPerRunningHour(),
                        rates.connectionCost(),
                        rates.yearlyCharge(),
                        rates.life()));
    }

    public Generator afterRunning(int steps) {
        return new Generator(index, node, ratedKw, minimumKw, minimumSteps, steps, rates);
    }

    /** The fuel for one more kWh. */
    public double costPerKwh() {
        return rates.fuel().litresPerKwh() * rates.fuel().pricePerLitre();
    }

    /** Idle fuel, upkeep and wear: what an hour of running costs whatever the output. */
    public double costPerHour() {
        Rates.Life life = rates.life();
        return rates.fuel().idleLitresPerHour() * rates.fuel().pricePerLitre()
                + rates.costPerRunningHour()
                + (life == null ? 0 : life.wearPerHour());
    }

    /** Whether being on or off is a decision of its own. If not, any output up to the rating costs the same per kWh. */
    public boolean needsCommitment() {
        return ratedKw > 0 && (minimumKw > 0 || minimumSteps > 1 || costPerHour() > 0);
    }
}
