package org.headwater.offgrid.costing;

/**
 * What the simulation of an option finds.
 *
 * @param costPerKwh per kWh served, with the fuel and the wear of the simulated year
 */
public record Performance(double unservedShare, double costPerKwh) {
    static final Performance UNKNOWN = new Performance(Double.NaN, Double.NaN);
}
