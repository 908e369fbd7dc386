package org.headwater.hybrid.recursion;

import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plan.ReserveTrial;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.jspecify.annotations.Nullable;

/** What the operating reserve asks of the store, for each set of running generators. */
final class ReserveNeeds {
    private final @Nullable ReserveTrial trial;
    private final Sources sources;
    private final int allRunning;
    private final double roundingKw;
    private final boolean[] on;
    private final double[] storageKw;
    private final double[] nothingKw;
    private int step = -1;
    // With every generator running: what is short if the store is empty, and if it is full.
    private double worstKw;
    private double unavoidableKw;

    ReserveNeeds(Problem problem, Sources sources, Store store) {
        Plant plant = problem.plant();
        this.sources = sources;
        trial = problem.needsReserve() ? new ReserveTrial(plant, sources.fixedFlows()) : null;
        allRunning = (1 << problem.committedGenerators().size()) - 1;
        roundingKw = problem.scale().roundingKw();
        on = new boolean[plant.generators().size()];
        storageKw = new double[plant.nodes().size()];
        storageKw[store.node()] = store.discharge().limitKw();
        nothingKw = new double[storageKw.length];
    }

    /** Infinite if another generator must start whatever the store holds. With none left that could help, nothing is asked. */
    double fromStoreKw(int now, int running) {
        if (trial == null || running == allRunning) {
            return 0;
        }
        if (now != step) {
            step = now;
            worstKw = shortKw(trial, allRunning, nothingKw);
            unavoidableKw = worstKw > 0 ? shortKw(trial, allRunning, storageKw) : 0;
        }
        if (worstKw > 0 && shortKw(trial, running, nothingKw) <= worstKw + roundingKw) {
            return 0;
        }
        return shortKw(trial, running, storageKw) > unavoidableKw + roundingKw
                ? Double.POSITIVE_INFINITY
                : trial.fromStorageKw();
    }

    private double shortKw(ReserveTrial tried, int running, double[] storedKw) {
        for (int i = 0; i < on.length; i++) {
            on[i] = sources.isAvailable(i, running);
        }
        return tried.shortKw(step, on, storedKw, nothingKw);
    }
}
