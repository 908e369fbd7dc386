package org.headwater.hybrid.plant;

import java.util.OptionalDouble;

/**
 * What is asked of a plant, under any strategy.
 *
 * @param loadReserve the share by which the load may rise with no generator to start
 * @param renewableReserve the share of renewable output that may likewise drop away
 * @param shortagePrice of a kWh that is not served; empty if all must be served that can be
 */
public record Requirements(double loadReserve, double renewableReserve, OptionalDouble shortagePrice) {
    public static final Requirements NONE = new Requirements(0, 0, OptionalDouble.empty());

    public boolean hasReserve() {
        return loadReserve > 0 || renewableReserve > 0;
    }
}
