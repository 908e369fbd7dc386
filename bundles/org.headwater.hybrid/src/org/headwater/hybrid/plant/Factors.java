package org.headwater.hybrid.plant;

/** What a sensitivity case multiplies by. */
public record Factors(double fuelPrice, double resource, double demand) {
    public static final Factors NONE = new Factors(1, 1, 1);
}
