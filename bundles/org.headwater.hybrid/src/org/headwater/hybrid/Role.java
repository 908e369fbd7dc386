package org.headwater.hybrid;

/**
 * What a device is to the dispatch. An array holds one mean for each step of the timeline; it is shared, not copied,
 * so nobody may change it. Later releases add roles.
 */
public sealed interface Role {
    /** Must be served when it asks. */
    record Demand(double[] powerKw) implements Role {}

    /**
     * Draws from a buffer, such as a water tank, that is refilled when there is energy to spare. The buffer is measured
     * in the electricity that fills it.
     *
     * @param drawKw the rate at which the buffer empties
     * @param reserveKwh what is kept in the buffer at any cost
     */
    record DeferrableDemand(double ratedKw, double[] drawKw, double capacityKwh, double reserveKwh, double initialKwh)
            implements Role {}

    /**
     * Renewable output, which is used, stored, sold or spilt. A negative value is the device's own standby draw.
     *
     * @param technology in lower_snake_case, such as "pv": its total is the figure {@code pv_energy}
     */
    record Supply(String technology, double ratedKw, double[] powerKw) implements Role {}

    /** Takes energy that is spare, or gives it when renewables fall short. */
    sealed interface Store extends Role {}

    /** Takes no part in the dispatch, and counts for its cost. */
    record Passive() implements Role {}

    /** A pump or turbine of a pumped-hydro scheme. The simulation reads those itself, and no behaviour may return one. */
    record Machine(boolean generates) implements Store {}

    /** Powers are at the terminals; energies are inside the store. */
    record Storage(
            double capacityKwh,
            double minimumKwh,
            double maximumKwh,
            double initialKwh,
            double chargeLimitKw,
            double dischargeLimitKw,
            double chargeEfficiency,
            double dischargeEfficiency,
            double cycleLife)
            implements Store {}

    /** Burns fuel, and is started when nothing else can serve the load. */
    record Generator(
            double ratedKw,
            double minimumKw,
            double minimumRunHours,
            double idleLitresPerHour,
            double litresPerKwh,
            double pricePerLitre,
            double emissionKgPerLitre,
            double costPerRunningHour,
            double lifeHours)
            implements Role {}

    /** Buys and sells. A limit may be infinite. */
    record Grid(
            double importLimitKw,
            double exportLimitKw,
            double[] importPricePerKwh,
            double[] exportPricePerKwh,
            double emissionKgPerKwh,
            double connectionCost,
            double yearlyCharge)
            implements Role {}

    /**
     * Carries energy between the two buses that the device is connected to.
     *
     * @param ratedKw the most that it delivers
     * @param fromAc whether energy may enter from an AC bus
     * @param fromDc whether energy may enter from a DC bus
     */
    record Link(double ratedKw, double efficiency, boolean fromAc, boolean fromDc) implements Role {}
}
