package org.headwater.hybrid.lanes;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.List;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.rules.Rules;

/**
 * The generators of every lane. A lone one with no memory of the last step simply runs when there is a shortfall, which
 * suits the vector loops. Otherwise each lane's {@link Fleet} decides, in just the lanes that need it.
 */
final class LaneGenerators {
    /** Turns any shortfall that is not negligible into 1 or more. */
    private static final double STEEP = 1e30;

    private final Rules rules;
    private final Fleet[] fleets;
    private final boolean exist;
    private final boolean haveMinimumLoad;
    private final boolean runOnShortfallAlone;
    private final double[] needKw;

    /** What the running generators can give beyond their minimum, and how much of that is still unused. */
    private final double[] rangeKw;

    private final double[] headroomKw;

    // Where they run on a shortfall alone.
    private final double[] minimumKw;
    private final double[] on;
    private final double[] runningSteps;
    private final double[] raisedKw;

    // Otherwise.
    private final boolean[] isRunning;
    private final int[] runningLanes;
    private int runningCount;

    LaneGenerators(List<Plant> plants, Rules rules, double[] needKw) {
        int lanes = plants.size();
        this.rules = rules;
        this.needKw = needKw;
        fleets = new Fleet[lanes];
        rangeKw = new double[lanes];
        headroomKw = new double[lanes];
        minimumKw = new double[lanes];
        on = new double[lanes];
        runningSteps = new double[lanes];
        raisedKw = new double[lanes];
        isRunning = new boolean[lanes];
        runningLanes = new int[lanes];
        boolean any = false;
        boolean minimum = false;
        boolean simple = !rules.generatorsCharge();
        for (int lane = 0; lane < lanes; lane++) {
            fleets[lane] = new Fleet(plants.get(lane).generators());
            for (Generator generator : fleets[lane].generators()) {
                any = true;
                minimum |= generator.minimumKw() > 0;
                simple &= fleets[lane].generators().size() == 1 && generator.minimumSteps() <= 1;
                minimumKw[lane] = generator.minimumKw();
                rangeKw[lane] = generator.ratedKw() - generator.minimumKw();
            }
        }
        exist = any;
        haveMinimumLoad = minimum;
        runOnShortfallAlone = simple;
    }

    boolean exist() {
        return exist;
    }

    boolean haveMinimumLoad() {
        return haveMinimumLoad;
    }

    boolean anyRanLastStep() {
        return runningCount > 0;
    }

    /** Starts what is needed, at minimum load, and returns whether any may be running. */
    boolean commit(int step, double[] shortKw, double importLimitKw, LaneStores stores) {
        if (runOnShortfallAlone) {
            startOnShortfall(shortKw, Math.min(STEEP, importLimitKw) + Plant.NEGLIGIBLE_KW);
            return true;
        }
        runningCount = 0;
        for (int lane = 0; lane < shortKw.length; lane++) {
            if (isRunning[lane] || shortKw[lane] - importLimitKw > Plant.NEGLIGIBLE_KW) {
                commit(lane, step, shortKw[lane] - importLimitKw, stores);
            }
        }
        return runningCount > 0;
    }

    private void startOnShortfall(double[] shortKw, double coveredKw) {
        for (int i = 0; i < on.length; i++) {
            double running = Math.min(1, STEEP * positive(shortKw[i] - coveredKw));
            on[i] = running;
            runningSteps[i] += running;
        }
        if (haveMinimumLoad) {
            for (int i = 0; i < on.length; i++) {
                needKw[i] -= on[i] * minimumKw[i];
            }
        }
    }

    private void commit(int lane, int step, double shortKw, LaneStores stores) {
        Fleet fleet = fleets[lane];
        isRunning[lane] = fleet.commit(step, shortKw, rules.generatorsCharge() && stores.wantsCharge(lane));
        if (isRunning[lane]) {
            runningLanes[runningCount++] = lane;
            needKw[lane] -= fleet.minimumKw();
            rangeKw[lane] = fleet.rangeKw();
            headroomKw[lane] = rangeKw[lane];
        }
    }

    void raise() {
        if (runOnShortfallAlone && exist) {
            // A stopped generator has no need to meet, or it would have started.
            for (int i = 0; i < needKw.length; i++) {
                double givenKw = Math.min(positive(needKw[i]), rangeKw[i]);
                raisedKw[i] += givenKw;
                needKw[i] -= givenKw;
            }
        }
        for (int i = 0; i < runningCount; i++) {
            int lane = runningLanes[i];
            double givenKw = least(positive(needKw[lane]), headroomKw[lane]);
            headroomKw[lane] -= givenKw;
            needKw[lane] -= givenKw;
        }
    }

    void charge(LaneStores stores) {
        for (int i = 0; i < runningCount; i++) {
            int lane = runningLanes[i];
            headroomKw[lane] -= stores.topUp(lane, headroomKw[lane], false);
        }
    }

    void end() {
        for (int i = 0; i < runningCount; i++) {
            int lane = runningLanes[i];
            fleets[lane].addRaised(rangeKw[lane] - headroomKw[lane]);
        }
    }

    void record(int lane, double hours, Usage[] usages) {
        Fleet fleet = fleets[lane];
        for (int i = 0; i < fleet.generators().size(); i++) {
            Generator generator = fleet.generators().get(i);
            double steps = runOnShortfallAlone ? Math.rint(runningSteps[lane]) : fleet.stepsRun(i);
            double generatedKw =
                    steps * generator.minimumKw() + (runOnShortfallAlone ? raisedKw[lane] : fleet.raisedKw(i));
            usages[generator.index()] = new Usage(generatedKw * hours, 0, steps * hours, 0, 0);
        }
    }
}
