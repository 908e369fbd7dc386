package org.headwater.hybrid.account;

import java.util.List;
import org.headwater.finance.Asset;
import org.headwater.finance.Costs;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.plant.Part;

/** What a plant costs over the project, given a year of its use. Simulation and sizing both price with this. */
public record Economics(PlantUsage usage, LifeCycle lifeCycle, Costs presentCost) {
    /** @param prices by part */
    public static Economics of(PlantUsage usage, List<Prices> prices, LifeCycle lifeCycle) {
        Costs costs = usage.shortageCost() > 0 ? lifeCycle.presentCost(shortage(usage, lifeCycle)) : Costs.NONE;
        for (Part part : usage.plant().parts()) {
            Prices own = prices.get(part.index());
            if (own != Prices.NONE || part.kind() == Part.Kind.GRID || part.kind() == Part.Kind.FUEL) {
                costs = costs.plus(lifeCycle.presentCost(own.asset(part.rates(), usage.of(part), lifeCycle.years())));
            }
        }
        return new Economics(usage, lifeCycle, costs);
    }

    /** Unserved demand at the user's price for it, as if it were one more thing that is paid for each year. */
    public static Asset shortage(PlantUsage usage, LifeCycle lifeCycle) {
        return new Asset(0, 0, lifeCycle.years(), 0, usage.shortageCost());
    }

    public double annualisedCost() {
        return presentCost.total() / lifeCycle.annuityFactor();
    }

    /** NaN if nothing is served. */
    public double costPerKwh() {
        return usage.servedKwh() > 0 ? annualisedCost() / usage.servedKwh() : Double.NaN;
    }
}
