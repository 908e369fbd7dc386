package org.headwater.hybrid.dispatch;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.most;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Rates;

/** Which generator to start for a shortfall. Generators are numbered in the order given. */
public final class GeneratorChoice {
    private final Unit[] units;

    /** A generator's costs, and what it would have to give in the choice at hand. */
    private static final class Unit {
        final double ratedKw;
        final double minimumKw;
        final Rates.Fuel fuel;
        final double upkeepPerHour;
        double neededKw;

        Unit(Generator generator) {
            ratedKw = generator.ratedKw();
            minimumKw = generator.minimumKw();
            fuel = generator.rates().fuel();
            upkeepPerHour = generator.rates().costPerRunningHour();
        }

        double hourlyCost(double usefulKw) {
            return (fuel.idleLitresPerHour() + fuel.litresPerKwh() * most(usefulKw, minimumKw)) * fuel.pricePerLitre()
                    + upkeepPerHour;
        }
    }

    public GeneratorChoice(List<Generator> generators) {
        units = new Unit[generators.size()];
        Arrays.setAll(units, i -> new Unit(generators.get(i)));
    }

    /** To be said of every generator before each choice: 0 for one that is running or cannot help. */
    public void setNeeded(int generator, double kw) {
        units[generator].neededKw = kw;
    }

    /**
     * The cheapest generator that can meet the shortfall alone. Where none can, or several smaller ones would cost less,
     * the one of those that is cheapest per kWh. -1 if none can help.
     */
    public int best() {
        int best = cheapest(1, true);
        int small = cheapest(1, false);
        return small >= 0 && (best < 0 || units[best].hourlyCost(units[best].neededKw) > costStartingWith(small))
                ? small
                : best;
    }

    /** Per useful kWh, among those that can, or cannot, meet this share of the shortfall alone; -1 if there is none. */
    private int cheapest(double share, boolean sufficing) {
        int best = -1;
        double bestCostPerKwh = Double.POSITIVE_INFINITY;
        for (int i = 0; i < units.length; i++) {
            Unit unit = units[i];
            double neededKw = share * unit.neededKw;
            if (neededKw > 0 && unit.ratedKw >= neededKw == sufficing) {
                double usefulKw = sufficing ? neededKw : unit.ratedKw;
                double costPerKwh = unit.hourlyCost(usefulKw) / usefulKw;
                if (costPerKwh < bestCostPerKwh) {
                    best = i;
                    bestCostPerKwh = costPerKwh;
                }
            }
        }
        return best;
    }

    /** An hour of small generators at full load, and one more for the rest. It uses up what they were said to need. */
    private double costStartingWith(int first) {
        double leastCost = Double.POSITIVE_INFINITY;
        double spent = 0;
        double share = 1;
        for (int small = first; small >= 0; small = cheapest(share, false)) {
            Unit unit = units[small];
            spent += unit.hourlyCost(unit.ratedKw);
            share -= unit.ratedKw / unit.neededKw;
            unit.neededKw = 0;
            int last = cheapest(share, true);
            leastCost = last < 0
                    ? leastCost
                    : least(leastCost, spent + units[last].hourlyCost(share * units[last].neededKw));
        }
        return leastCost;
    }
}
