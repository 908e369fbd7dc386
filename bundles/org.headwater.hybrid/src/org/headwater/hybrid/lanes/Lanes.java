package org.headwater.hybrid.lanes;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Steps many designs together, one in each lane of a set of arrays. It follows the rules' order of work, and a seeded
 * test ties its totals to theirs.
 *
 * <p>The loops over the lanes are short and have no branch, so that the compiler turns them into vector instructions.
 * Joining two of them stops that. Energies are kept as the power that would move them in one step.
 */
public final class Lanes {
    private final Rules rules;
    private final LaneFlows flows;
    private final LaneStores stores;
    private final LaneGenerators generators;
    private final @Nullable LaneBuffers buffers;
    private final @Nullable LaneMarkets markets;

    /** On the main bus, in the step in hand: what is still needed, or negative for what is spare. */
    private final double[] needKw;

    private final double[] shortWithoutGeneratorsKw;
    private final double[] unmetKw;

    private Lanes(Layout layout, List<Plant> plants, Rules rules) {
        this.rules = rules;
        int lanes = plants.size();
        needKw = new double[lanes];
        shortWithoutGeneratorsKw = new double[lanes];
        unmetKw = new double[lanes];
        flows = new LaneFlows(layout, plants, needKw);
        stores = new LaneStores(layout, plants, rules, needKw, flows.sideSupplyKw());
        generators = new LaneGenerators(plants, rules, needKw);
        Plant first = plants.get(0);
        buffers = first.parts(Buffer.class).stream()
                .findFirst()
                .map(buffer -> new LaneBuffers(buffer, first.stepHours(), needKw))
                .orElse(null);
        markets = first.parts(Market.class).stream()
                .findFirst()
                .map(market -> new LaneMarkets(market, needKw))
                .orElse(null);
    }

    /**
     * The totals leave out the fixed flows and the converter, whose use costs nothing.
     *
     * @param plants designs of one system, which agree in every part that {@link Layout#separatesRuns}
     */
    public static List<PlantUsage> run(Layout layout, List<Plant> plants, Rules rules) {
        Lanes lanes = new Lanes(layout, plants, rules);
        int steps = plants.get(0).steps();
        for (int step = 0; step < steps; step++) {
            lanes.step(step);
        }
        List<PlantUsage> usages = new ArrayList<>(plants.size());
        for (int lane = 0; lane < plants.size(); lane++) {
            usages.add(lanes.usage(lane, plants.get(lane)));
        }
        return usages;
    }

    private void step(int step) {
        flows.load(step);
        boolean chargesFromGrid = markets != null && markets.begin(step, rules.gridCharging());
        boolean mayFallShort = flows.mayFallShort() || buffers != null;
        if (buffers != null) {
            buffers.begin(step, flows.needWithReserveKw());
        }
        boolean mayGenerate = commitGenerators(step, mayFallShort);
        stores.begin();
        if (mayFallShort) {
            serveLoad(chargesFromGrid);
        }
        if (flows.mayHaveSpare() || (mayGenerate && generators.haveMinimumLoad())) {
            useSpare();
        }
        if (markets != null && chargesFromGrid) {
            markets.charge(stores);
        }
        if (mayGenerate && rules.generatorsCharge()) {
            generators.charge(stores);
        }
        if (markets != null) {
            markets.end(stores);
        }
        if (buffers != null) {
            buffers.end();
        }
        generators.end();
    }

    /** Returns whether any generator may be running. */
    private boolean commitGenerators(int step, boolean mayFallShort) {
        if (!generators.exist() || !(mayFallShort || generators.anyRanLastStep())) {
            return false;
        }
        stores.shortfall(flows.needWithReserveKw(), flows.keptShareOfSupply(), shortWithoutGeneratorsKw);
        return generators.commit(step, shortWithoutGeneratorsKw, markets == null ? 0 : markets.importLimitKw(), stores);
    }

    private void serveLoad(boolean chargesFromGrid) {
        if (rules.generatorsCharge()) {
            generators.raise();
        }
        if (markets != null && chargesFromGrid) {
            markets.buy();
        }
        stores.discharge();
        if (markets != null) {
            markets.buy();
        }
        generators.raise();
        if (buffers != null) {
            buffers.defer(flows.standbyKw());
        }
        shedLoad(flows.standbyKw());
    }

    private void shedLoad(double[] standbyKw) {
        for (int i = 0; i < needKw.length; i++) {
            unmetKw[i] += positive(needKw[i] - standbyKw[i]);
        }
    }

    private void useSpare() {
        if (buffers != null) {
            buffers.fill(stores);
        }
        stores.charge(markets != null);
    }

    private PlantUsage usage(int lane, Plant plant) {
        double hours = plant.stepHours() / plant.years();
        Usage[] usages = new Usage[plant.parts().size()];
        Arrays.fill(usages, Usage.NONE);
        stores.record(lane, hours, usages);
        generators.record(lane, hours, usages);
        double unservedKw = unmetKw[lane] > Plant.NEGLIGIBLE_KW ? unmetKw[lane] : 0;
        double servedKw = flows.demandedKw(lane) - unservedKw;
        if (markets != null) {
            markets.record(lane, hours, usages);
        }
        if (buffers != null) {
            buffers.record(lane, hours, usages);
            servedKw += buffers.takenKw(lane);
            unservedKw += buffers.unservedKw(lane);
        }
        return new PlantUsage(plant, Arrays.asList(usages), servedKw * hours, unservedKw * hours);
    }
}
