package org.headwater.hybrid.plan;

import java.util.function.Supplier;
import org.headwater.hybrid.dispatch.Trajectory;

/**
 * The answer to a {@link Problem}.
 *
 * @param gap by how much its cost over the whole timeline may exceed the least that is possible
 * @param initialKwh by part, where each store starts; it differs from the stated level only in a cyclic plan
 * @param marginalPrices by node and step; worked out when asked for
 */
public record Plan(Trajectory trajectory, double gap, double[] initialKwh, Supplier<double[][]> marginalPrices) {}
