package org.headwater.hybrid.dispatch;

import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * What a strategy made of a plant.
 *
 * @param yearlyGap by how much its running cost may exceed the least that is possible; empty for a strategy that does not seek the least
 * @param marginalPrices by node and step, the cost of one more kWh of demand; worked out when asked for
 */
public record Run(Trajectory trajectory, OptionalDouble yearlyGap, Supplier<double[][]> marginalPrices) {
    /** Of a strategy that cannot shift energy to meet a demand that it has not yet seen. */
    public static Run withoutForesight(Trajectory trajectory) {
        return new Run(trajectory, OptionalDouble.empty(), () -> MarginalPrices.asRun(trajectory));
    }
}
