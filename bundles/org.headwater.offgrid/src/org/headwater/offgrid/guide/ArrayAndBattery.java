package org.headwater.offgrid.guide;

/**
 * The pairs of array and battery that lose the load on one day in a hundred, after Groumpos and Papageorgiou. A pair
 * is named by its balance, from 0 to 1 over the variability: the higher it is, the larger the array.
 *
 * @param radiation on the array, in kWh/m² a day
 * @param capacityFactor nominal capacity for each kWh that the load needs
 */
public record ArrayAndBattery(double radiation, double variability, double capacityFactor, double nightShare) {
    /** @param asPublished true for the inverted factor of the guide's tables, by which a worse battery comes out smaller */
    public static double capacityFactor(double depthOfDischarge, double efficiency, boolean asPublished) {
        return asPublished ? efficiency / depthOfDischarge : 1 / (depthOfDischarge * efficiency);
    }

    /** Without losses or dull spells. */
    public static double roughPeakKw(double dailyKwh, double radiation) {
        return dailyKwh / radiation;
    }

    public static double areaM2(double peakKw, double efficiency) {
        return peakKw / efficiency;
    }

    private double spread() {
        return variability <= 0.3 ? 2.35 * variability + 0.465 : 3.8371 * variability + 0.0189;
    }

    /** @param costRatio the yearly cost of a peak watt over that of a kWh of battery */
    public double cheapestBalance(double costRatio) {
        double root = Math.sqrt(capacityFactor * spread() * variability * radiation / (1000 * costRatio));
        return root / (variability * (1 + root));
    }

    public double peakKw(double dailyKwh, double balance) {
        return roughPeakKw(dailyKwh, radiation) / (1 - balance * variability);
    }

    /** The days of load to store for dull spells. The method does not hold where this is not above zero. */
    public double days(double balance) {
        return spread() / balance + (variability <= 0.3 ? 1.3 * variability - 1.06 : 0.8486 * variability - 0.9246);
    }

    public double batteryKwh(double dailyKwh, double balance) {
        return capacityFactor * (Math.max(0, days(balance)) + nightShare) * dailyKwh;
    }
}
