package org.headwater.hybrid.optimal;

import static org.headwater.hybrid.plant.StepValues.clamp;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.dispatch.Commitment;
import org.headwater.hybrid.dispatch.FixedFlows;
import org.headwater.hybrid.dispatch.Network;
import org.headwater.hybrid.dispatch.PlantState;
import org.headwater.hybrid.dispatch.Scale;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plan.ReserveTrial;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;

/**
 * Carries out a plan on the true plant. Where the weather, the demand or the water turns out otherwise, whatever was
 * balancing the plan takes up the difference first, then storage, then the grid, and then generators.
 */
final class Follower implements Commitment.Trial {
    private final Plant plant;
    private final PlantState state;
    private final Trajectory trajectory;
    private final Network network;
    private final ReserveTrial trial;
    private final Commitment commitment;
    private final double roundingKw;

    private final List<Generator> generators;
    private final List<Market> markets;
    private final List<Buffer> buffers;
    private final List<Part> storage;
    private final List<Converter> converters;

    private int step;
    private final double[] powerKw;

    /** By part: what a buffer must be given to keep its reserve, unless a plan that knew better gives it less. */
    private final double[] neededKw;

    // By node, for the step in hand.
    private final double[] storageKw;
    private final double[] urgentKw;
    private final double[] spareKw;
    private final double[] shortKw;
    private final double[] setAsideKw;

    Follower(Plant plant) {
        this.plant = plant;
        state = new PlantState(plant);
        trajectory = state.trajectory();
        network = new Network(plant);
        trial = new ReserveTrial(plant, trajectory.fixedFlows());
        generators = plant.generators();
        commitment = new Commitment(generators);
        roundingKw = 10 * Scale.of(plant).roundingKw();
        markets = plant.parts(Market.class);
        buffers = plant.parts(Buffer.class);
        converters = plant.parts(Converter.class);
        storage = plant.parts().stream()
                .filter(part -> part.kind() == Part.Kind.STORAGE)
                .toList();
        powerKw = new double[plant.parts().size()];
        neededKw = new double[powerKw.length];
        int nodes = plant.nodes().size();
        storageKw = new double[nodes];
        urgentKw = new double[nodes];
        spareKw = new double[nodes];
        shortKw = new double[nodes];
        setAsideKw = new double[nodes];
    }

    /** The record so far. It is not finished. */
    Trajectory trajectory() {
        return trajectory;
    }

    /**
     * @param isSure whether the plan knew the weather and the demand. If not, it is followed only as far as they bear it out
     */
    void follow(Trajectory plan, int steps, boolean isSure) {
        boolean shortageIsPriced = plant.requirements().shortagePrice().isPresent();
        // How much more is in store than was planned, as a power for one step.
        double aheadKw = 0;
        for (int planStep = 0; planStep < steps; planStep++, step++) {
            state.prepare(step);
            for (Buffer buffer : buffers) {
                double plannedKw = isSure ? -plan.powerKw(buffer)[planStep] : Double.POSITIVE_INFINITY;
                neededKw[buffer.index()] = clamp(plannedKw, 0, state.urgentKw()[buffer.index()]);
            }
            holdAsPlanned(plan, planStep, isSure, aheadKw + surplusKw(trajectory, step) - surplusKw(plan, planStep));
            // A plan may shed a few watt-hours to save a start, which only a price on shortage allows.
            boolean started = commit(shortageIsPriced ? plannedShortKw(plan, planStep) : 0);
            boolean shedsAsPlanned = shortageIsPriced || (isSure && !started);
            setAsPlanned(plan, planStep);
            balance(plan, planStep, shedsAsPlanned);
            network.record(powerKw);
            for (Part part : storage) {
                aheadKw += plan.powerKw(part)[planStep] - powerKw[part.index()];
            }
            for (int i = 0; i < generators.size(); i++) {
                trajectory.running(generators.get(i))[step] = commitment.on()[i];
            }
            commitment.endStep();
            state.advance(step, powerKw);
        }
    }

    private double surplusKw(Trajectory run, int at) {
        double totalKw = 0;
        for (int node = 0; node < spareKw.length; node++) {
            totalKw += run.fixedFlows().supplyKw()[node][at] - run.fixedFlows().askedKw(node, at);
        }
        return totalKw;
    }

    private void holdAsPlanned(Trajectory plan, int planStep, boolean isSure, double aheadKw) {
        commitment.begin();
        for (int i = 0; i < generators.size(); i++) {
            Generator generator = generators.get(i);
            // A start that was planned for a lull is dropped when the lull has not come.
            if (plan.running(generator)[planStep]
                    && (isSure || aheadKw < plan.powerKw(generator)[planStep] / 2 + roundingKw)) {
                commitment.hold(i);
            }
        }
    }

    /** Starts whatever more the load and the reserve need, and returns whether that was anything. */
    private boolean commit(double shedKw) {
        boolean[] planned = commitment.on().clone();
        Arrays.fill(storageKw, 0);
        Arrays.fill(urgentKw, 0);
        storage.forEach(part -> storageKw[part.node()] += state.giveLimitKw()[part.index()]);
        buffers.forEach(buffer -> urgentKw[buffer.node()] += neededKw[buffer.index()]);
        double leftKw = commitment.startAsNeeded(this, (plant.requirements().hasReserve() ? 0 : shedKw) + roundingKw);
        trajectory.reserveShortfallKw()[step] = plant.requirements().hasReserve() && leftKw > roundingKw ? leftKw : 0;
        return !Arrays.equals(planned, commitment.on());
    }

    private double plannedShortKw(Trajectory plan, int planStep) {
        double totalKw = 0;
        for (int node = 0; node < shortKw.length; node++) {
            totalKw += plan.shortKw(node)[planStep];
        }
        return totalKw;
    }

    @Override
    public double shortKw() {
        return trial.shortKw(step, commitment.on(), storageKw, urgentKw);
    }

    @Override
    public double usefulKw(int generator) {
        return trial.usefulKw(generator);
    }

    /** As far as each part can. Leaves in {@code spareKw} the balance of each node, which may be negative. */
    private void setAsPlanned(Trajectory plan, int planStep) {
        FixedFlows fixed = trajectory.fixedFlows();
        Arrays.setAll(spareKw, node -> fixed.supplyKw()[node][step] - fixed.askedKw(node, step));
        for (List<? extends Part> parts : List.of(storage, buffers, generators, markets)) {
            for (Part part : parts) {
                double plannedKw = plan.powerKw(part)[planStep];
                powerKw[part.index()] = Math.abs(plannedKw) < Plant.NEGLIGIBLE_KW
                        ? clamp(0, lowestKw(part), highestKw(part))
                        : clamp(plannedKw, lowestKw(part), highestKw(part));
                spareKw[part.node()] += powerKw[part.index()];
            }
        }
        converters.forEach(converter -> powerKw[converter.index()] = plan.powerKw(converter)[planStep]);
        System.arraycopy(spareKw, 0, setAsideKw, 0, spareKw.length);
        network.load(powerKw, spareKw);
        for (int node = 0; node < spareKw.length; node++) {
            if (Math.abs(spareKw[node] - plan.spillKw(node)[planStep] + plan.shortKw(node)[planStep]) > roundingKw) {
                // The planned flows may carry power that is not there, so they are routed afresh.
                network.clear();
                System.arraycopy(setAsideKw, 0, spareKw, 0, spareKw.length);
                return;
            }
        }
    }

    private double lowestKw(Part part) {
        return switch (part.kind()) {
            case FUEL -> isOn(part) ? ((Generator) part).minimumKw() : 0;
            case GRID -> -((Market) part).exportLimitKw();
            default -> -state.takeLimitKw()[part.index()];
        };
    }

    private double highestKw(Part part) {
        return switch (part.kind()) {
            case FUEL -> isOn(part) ? part.largestKw() : 0;
            case GRID -> ((Market) part).importLimitKw();
            case LOAD -> -neededKw[part.index()];
            default -> state.giveLimitKw()[part.index()];
        };
    }

    private boolean isOn(Part generator) {
        for (int i = 0; i < generators.size(); i++) {
            if (generators.get(i) == generator) {
                return commitment.on()[i];
            }
        }
        return false;
    }

    private void balance(Trajectory plan, int planStep, boolean shedsAsPlanned) {
        for (int node = 0; node < spareKw.length; node++) {
            double balanceKw = spareKw[node];
            setAsideKw[node] = shedsAsPlanned
                    ? clamp(
                            -balanceKw,
                            0,
                            Math.min(
                                    plan.shortKw(node)[planStep],
                                    trajectory.fixedFlows().askedKw(node, step)))
                    : 0;
            balanceKw += setAsideKw[node];
            spareKw[node] = balanceKw > roundingKw ? balanceKw : 0;
            shortKw[node] = balanceKw < -roundingKw ? -balanceKw : 0;
        }
        network.exchange(spareKw, shortKw);
        if (StepValues.sum(shortKw) > 0) {
            makeUpShortfall();
        }
        network.exchange(spareKw, setAsideKw);
        for (int node = 0; node < spareKw.length; node++) {
            double unmetKw = shortKw[node] + setAsideKw[node];
            trajectory.shortKw(node)[step] = unmetKw > roundingKw ? unmetKw : 0;
            setAsideKw[node] = Math.min(spareKw[node], Math.min(plan.spillKw(node)[planStep], spillableKw(node)));
            spareKw[node] = spareKw[node] - setAsideKw[node] > roundingKw ? spareKw[node] - setAsideKw[node] : 0;
        }
        if (StepValues.sum(spareKw) > 0) {
            useSurplus();
        }
        for (int node = 0; node < spareKw.length; node++) {
            trajectory.spillKw(node)[step] = setAsideKw[node] + (spareKw[node] > roundingKw ? spareKw[node] : 0);
        }
    }

    private double spillableKw(int node) {
        double totalKw = trajectory.fixedFlows().supplyKw()[node][step];
        for (Generator generator : generators) {
            totalKw += generator.node() == node ? lowestKw(generator) : 0;
        }
        return totalKw;
    }

    private void makeUpShortfall() {
        markets.forEach(market -> raise(market, powerKw[market.index()] > 0 ? highestKw(market) : 0));
        generators.forEach(generator ->
                raise(generator, powerKw[generator.index()] > generator.minimumKw() ? highestKw(generator) : 0));
        storage.forEach(part -> raise(part, 0));
        buffers.forEach(buffer -> raise(buffer, highestKw(buffer)));
        for (List<? extends Part> parts : List.of(storage, markets, generators)) {
            parts.forEach(part -> raise(part, highestKw(part)));
        }
        buffers.forEach(buffer -> raise(buffer, 0));
    }

    private void useSurplus() {
        for (int i = generators.size() - 1; i >= 0; i--) {
            lower(generators.get(i), lowestKw(generators.get(i)));
        }
        markets.forEach(market -> lower(market, powerKw[market.index()] < 0 ? lowestSaleKw(market) : 0));
        storage.forEach(part -> lower(part, 0));
        for (List<? extends Part> parts : List.of(buffers, storage)) {
            parts.forEach(part -> lower(part, lowestKw(part)));
        }
        markets.forEach(market -> lower(market, lowestSaleKw(market)));
    }

    private double lowestSaleKw(Market market) {
        return market.exportPricePerKwh()[step] < 0 ? 0 : lowestKw(market);
    }

    private void raise(Part part, double toKw) {
        if (toKw > powerKw[part.index()]) {
            powerKw[part.index()] += network.serve(part.node(), toKw - powerKw[part.index()], shortKw);
        }
    }

    private void lower(Part part, double toKw) {
        if (toKw < powerKw[part.index()]) {
            powerKw[part.index()] -= network.absorb(part.node(), powerKw[part.index()] - toKw, spareKw);
        }
    }
}
