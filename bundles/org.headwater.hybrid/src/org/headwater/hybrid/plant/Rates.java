package org.headwater.hybrid.plant;

import org.jspecify.annotations.Nullable;

/**
 * What using a part burns, emits, costs and wears out. Energy that is bought and sold is priced step by step instead.
 *
 * @param emissionKgPerKwh of output, beyond what its fuel emits
 * @param life null if use does not wear it out
 */
public record Rates(
        Fuel fuel,
        double emissionKgPerKwh,
        double costPerRunningHour,
        double connectionCost,
        double yearlyCharge,
        @Nullable Life life) {
    public static final Rates NONE = new Rates(Fuel.NONE, 0, 0, 0, 0, null);

    /** Fuel per hour is the idle rate plus the rate per kWh times the output. */
    public record Fuel(double idleLitresPerHour, double litresPerKwh, double pricePerLitre, double emissionKgPerLitre) {
        public static final Fuel NONE = new Fuel(0, 0, 0, 0);
    }

    /**
     * It is worn out by so many running hours, or by so much energy in and out. Either may be infinite.
     *
     * @param replacementPrice what wearing it out costs
     * @param calendarYears when age ends it anyway; may be infinite
     */
    public record Life(double runningHours, double throughputKwh, double replacementPrice, double calendarYears) {
        public double wearPerHour() {
            return replacementPrice / runningHours;
        }

        public double wearPerKwh() {
            return throughputKwh > 0 ? replacementPrice / throughputKwh : 0;
        }

        /** So much energy can pass in a year without bringing the replacement forward. */
        public double freeKwhPerYear() {
            return Double.isFinite(throughputKwh) ? throughputKwh / calendarYears : 0;
        }
    }
}
