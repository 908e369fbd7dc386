package org.headwater.wave.assessment;

import org.headwater.wave.sea.SeaStates;

/** Sums over some states of a sea, each counted for its time. */
final class Tally {
    static final int HEIGHT = 0;
    static final int PERIOD = 1;
    static final int POWER = 2;
    static final int WAVELENGTH = 3;

    private final double[] sums = new double[4];
    private final double[] squares = new double[4];
    private final double[] maxima = new double[4];
    private double hours;
    private double eastward;
    private double northward;
    private double directedHours;

    /** @param weight the hours of the state that count here */
    void add(SeaStates sea, int state, double weight, double east, double north) {
        hours += weight;
        count(HEIGHT, sea.heightM()[state], weight);
        count(PERIOD, sea.periodS()[state], weight);
        count(POWER, sea.powerKwPerM()[state], weight);
        count(WAVELENGTH, sea.wavelengthM()[state], weight);
        if (!Double.isNaN(east)) {
            eastward += weight * east;
            northward += weight * north;
            directedHours += weight;
        }
    }

    private void count(int quantity, double value, double weight) {
        sums[quantity] += weight * value;
        squares[quantity] += weight * value * value;
        maxima[quantity] = Math.max(maxima[quantity], value);
    }

    void add(Tally other, double factor) {
        for (int quantity = 0; quantity < sums.length; quantity++) {
            sums[quantity] += factor * other.sums[quantity];
            squares[quantity] += factor * other.squares[quantity];
            maxima[quantity] = Math.max(maxima[quantity], other.maxima[quantity]);
        }
        hours += factor * other.hours;
        eastward += factor * other.eastward;
        northward += factor * other.northward;
        directedHours += factor * other.directedHours;
    }

    double hours() {
        return hours;
    }

    double mean(int quantity) {
        return sums[quantity] / hours;
    }

    double maximum(int quantity) {
        return maxima[quantity];
    }

    double deviation(int quantity) {
        return Math.sqrt(Math.max(0, squares[quantity] / hours - Math.pow(mean(quantity), 2)));
    }

    /** That of the mean unit vector, so that 359° and 1° give north. */
    double directionDeg() {
        return directedHours == 0 ? Double.NaN : (Math.toDegrees(Math.atan2(eastward, northward)) + 360) % 360;
    }

    /** The circular standard deviation. */
    double directionSpreadDeg() {
        return Math.toDegrees(Math.sqrt(Math.max(0, -2 * Math.log(Math.hypot(eastward, northward) / directedHours))));
    }
}
