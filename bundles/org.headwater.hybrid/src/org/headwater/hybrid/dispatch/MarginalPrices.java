package org.headwater.hybrid.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.water.Scheme;

/**
 * What one more kWh of demand would cost, by node and step, read from a finished run.
 *
 * <p>A source or outlet that is in use and not at a limit sets the price at its node, and converters with room carry it
 * to the others. Where only storage is left to set it, the price comes from another step.
 */
public final class MarginalPrices {
    private static final int MOST_SWEEPS = 20;
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Trajectory trajectory;
    private final Plant plant;
    private final Scale scale;
    private final double roundingKw;
    private final List<Converter> converters;

    /** By node and step: the price of what is in use and not at a limit. */
    private final double[][] set;

    /** Likewise, of the cheapest that could give more. */
    private final double[][] offered;

    /** By step: whether anything is spilled or sold. */
    private final boolean[] hasSurplus;

    /** By step: the dearest fuel that is burnt beyond a minimum load. A kWh that storage gives then is worth no less. */
    private final double[] dearestFuel;

    private MarginalPrices(Trajectory trajectory) {
        this.trajectory = trajectory;
        plant = trajectory.plant();
        scale = Scale.of(plant);
        roundingKw = scale.roundingKw();
        converters = plant.parts(Converter.class);
        set = none();
        offered = none();
        hasSurplus = new boolean[plant.steps()];
        dearestFuel = new double[plant.steps()];
        plant.parts(Market.class).forEach(this::addOffers);
        plant.generators().forEach(this::addOffers);
        for (int node = 0; node < set.length; node++) {
            addOffers(node);
        }
    }

    private double[][] none() {
        double[][] prices = new double[plant.nodes().size()][plant.steps()];
        Arrays.stream(prices).forEach(ofNode -> Arrays.fill(ofNode, NONE));
        return prices;
    }

    /** Storage that meets one more kWh now has one less when something else next sets the price. */
    public static double[][] asRun(Trajectory trajectory) {
        return new MarginalPrices(trajectory).fromLaterSteps();
    }

    /**
     * Of a least-cost run with one store, which could have been charged for that kWh at any step that has room.
     *
     * @param endPrice what a kWh that is left at the end is worth; infinite if it must stay
     */
    public static double[][] withForesight(
            Trajectory trajectory, Store store, double wearPerKwh, double endPrice, boolean mayChargeFromGrid) {
        return new MarginalPrices(trajectory).fromAnyStep(store, wearPerKwh, endPrice, mayChargeFromGrid);
    }

    /** A shortage that the user has not priced is shown at the dearest price of the plant, not at its huge stand-in. */
    public static double[][] shown(double[][] prices, Plant plant) {
        Scale scale = Scale.of(plant);
        double shortage = plant.requirements().shortagePrice().orElse(scale.dearestPerKwh());
        double highest = plant.requirements().shortagePrice().orElse(scale.shortagePerKwh() / 100);
        for (double[] ofNode : prices) {
            Arrays.setAll(ofNode, step -> ofNode[step] > highest ? shortage : ofNode[step]);
        }
        return prices;
    }

    private void addOffers(Market market) {
        double[] powerKw = trajectory.powerKw(market);
        for (int step = 0; step < powerKw.length; step++) {
            if (powerKw[step] < -roundingKw) {
                hasSurplus[step] = true;
                offer(
                        market.node(),
                        step,
                        market.exportPricePerKwh()[step],
                        -powerKw[step] < market.exportLimitKw() - roundingKw);
            } else if (powerKw[step] < market.importLimitKw() - roundingKw) {
                offer(market.node(), step, market.importPricePerKwh()[step], powerKw[step] > roundingKw);
            }
        }
    }

    private void addOffers(Generator generator) {
        double[] powerKw = trajectory.powerKw(generator);
        for (int step = 0; step < powerKw.length; step++) {
            if (powerKw[step] > generator.minimumKw() + roundingKw) {
                dearestFuel[step] = Math.max(dearestFuel[step], generator.costPerKwh());
            }
            boolean available = trajectory.running(generator)[step] || !generator.needsCommitment();
            if (available && powerKw[step] < generator.ratedKw() - roundingKw) {
                offer(
                        generator.node(),
                        step,
                        generator.costPerKwh(),
                        powerKw[step] > generator.minimumKw() + roundingKw);
            }
        }
    }

    private void addOffers(int node) {
        for (int step = 0; step < hasSurplus.length; step++) {
            if (trajectory.spillKw(node)[step] > roundingKw) {
                hasSurplus[step] = true;
                offer(node, step, 0, set[node][step] >= 0);
            } else if (trajectory.shortKw(node)[step] > roundingKw) {
                offer(node, step, scale.shortagePerKwh(plant.nodes().get(node)), true);
            }
        }
    }

    private void offer(int node, int step, double price, boolean isInUse) {
        offered[node][step] = Math.min(offered[node][step], price);
        if (isInUse) {
            set[node][step] = price;
        }
    }

    /** Lowers the prices of one step to those that converters can bring from other nodes. */
    private void spread(double[][] prices, int step) {
        for (int round = 1; round < prices.length; round++) {
            for (Converter converter : converters) {
                double flowKw = trajectory.powerKw(converter)[step];
                carry(prices, step, converter, true, flowKw);
                carry(prices, step, converter, false, -flowKw);
            }
        }
    }

    private void carry(double[][] prices, int step, Converter converter, boolean forward, double flowKw) {
        int to = forward ? converter.farNode() : converter.node();
        double price = prices[forward ? converter.node() : converter.farNode()][step];
        if (set[to][step] != NONE) {
            return;
        }
        if (flowKw < -roundingKw) {
            prices[to][step] = Math.min(prices[to][step], price * converter.efficiency());
        } else if (flowKw < converter.limitKw(forward, step) - roundingKw) {
            // At a negative price an idle converter would seem to gain each time that energy went round.
            boolean mayLose = price >= 0 || flowKw > roundingKw;
            prices[to][step] = Math.min(prices[to][step], mayLose ? price / converter.efficiency() : price);
        }
    }

    private double[][] fromLaterSteps() {
        double[][] prices = Arrays.stream(set).map(double[]::clone).toArray(double[][]::new);
        double[] storageKw = new double[plant.steps()];
        plant.parts().stream()
                .filter(part -> part.kind() == Part.Kind.STORAGE)
                .forEach(part -> Arrays.setAll(
                        storageKw, step -> storageKw[step] + trajectory.powerKw(part)[step]));
        double roundTrip = DoubleStream.concat(
                        plant.usableStores().stream().mapToDouble(Store::roundTripEfficiency),
                        plant.schemes().stream().mapToDouble(Scheme::nominalRoundTripEfficiency))
                .average()
                .orElse(1);
        // By node: what a kWh out of storage is worth. What is left at the end is worth nothing.
        double[] worth = new double[prices.length];
        for (int step = plant.steps() - 1; step >= 0; step--) {
            spread(prices, step);
            spread(offered, step);
            for (int node = 0; node < prices.length; node++) {
                if (prices[node][step] != NONE) {
                    worth[node] = hasSurplus[step] ? prices[node][step] / roundTrip : prices[node][step];
                } else if (Math.abs(storageKw[step]) > roundingKw) {
                    if (dearestFuel[step] > 0) {
                        worth[node] = Math.max(worth[node], dearestFuel[step] / (storageKw[step] < 0 ? roundTrip : 1));
                    }
                    prices[node][step] =
                            Math.min(offered[node][step], worth[node] * (storageKw[step] < 0 ? roundTrip : 1));
                } else {
                    prices[node][step] = offered[node][step];
                }
            }
        }
        return shown(prices, plant);
    }

    /** The cheapest way to one more kWh, as a shortest path through the store and through time. */
    private double[][] fromAnyStep(Store store, double wearPerKwh, double endPrice, boolean mayChargeFromGrid) {
        int steps = plant.steps();
        double[][] prices = none();
        for (int node = 0; node < prices.length; node++) {
            for (int step = 0; step < steps; step++) {
                prices[node][step] = set[node][step] != NONE ? set[node][step] : offered[node][step];
            }
        }
        double[] levelKwh = trajectory.storedKwh(store);
        double roundingKwh = roundingKw * plant.stepHours();
        double[] inside = new double[steps];
        Arrays.fill(inside, NONE);
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
            changed = sweep == 0;
            for (int i = 0; i < steps; i++) {
                int step = sweep % 2 == 0 ? i : steps - 1 - i;
                double before = inside[step];
                if (step > 0 && levelKwh[step - 1] < store.levels().ceilingKwh(step - 1) - roundingKwh) {
                    inside[step] = Math.min(inside[step], inside[step - 1]);
                }
                if (levelKwh[step] > store.levels().minimumKwh() + roundingKwh) {
                    inside[step] = Math.min(inside[step], step + 1 < steps ? inside[step + 1] : endPrice);
                }
                spread(prices, step);
                exchangeWithStore(
                        prices[store.node()], inside, step, store, wearPerKwh, mayChargeFromGrid || hasSurplus[step]);
                spread(prices, step);
                changed |= inside[step] < before - 1e-9 * scale.dearestPerKwh();
            }
        }
        return shown(prices, plant);
    }

    private void exchangeWithStore(
            double[] outside, double[] inside, int step, Store store, double wearPerKwh, boolean mayCharge) {
        double powerKw = trajectory.powerKw(store)[step];
        boolean discharges = powerKw > roundingKw;
        boolean charges = powerKw < -roundingKw;
        if (discharges) {
            inside[step] = Math.min(
                    inside[step],
                    (outside[step] - wearPerKwh) * store.discharge().efficiency());
        } else if (mayCharge && -powerKw < store.charge().limitKw() - roundingKw) {
            inside[step] = Math.min(
                    inside[step], (outside[step] + wearPerKwh) / store.charge().efficiency());
        }
        if (set[store.node()][step] != NONE) {
            return;
        }
        if (charges) {
            outside[step] =
                    Math.min(outside[step], inside[step] * store.charge().efficiency() - wearPerKwh);
        } else if (powerKw < store.discharge().limitKw() - roundingKw && (discharges || inside[step] >= 0)) {
            outside[step] =
                    Math.min(outside[step], inside[step] / store.discharge().efficiency() + wearPerKwh);
        }
    }
}
