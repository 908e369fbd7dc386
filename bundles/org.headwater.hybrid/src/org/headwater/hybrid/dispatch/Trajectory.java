package org.headwater.hybrid.dispatch;

import java.util.List;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.water.Operation;
import org.headwater.study.Timeline;

/** What every part did at every step. Powers are means over the step. */
public final class Trajectory {
    private final double[][] powerKw;
    private final double[][] storedKwh;
    private final boolean[][] running;
    private final double[] unservedKw;
    private final double[] spillKw;
    private final double[] lossKw;
    private final double[] reserveShortfallKw;

    private final List<Operation> schemes;

    Trajectory(Plant plant, Timeline timeline) {
        int steps = timeline.steps();
        schemes = plant.schemes().stream()
                .map(scheme -> new Operation(scheme, timeline))
                .toList();
        int parts = plant.parts().size();
        powerKw = new double[parts][steps];
        storedKwh = new double[parts][];
        running = new boolean[parts][];
        for (Part<?> part : plant.parts()) {
            boolean stores = part.role() instanceof Role.Storage || part.role() instanceof Role.DeferrableDemand;
            storedKwh[part.index()] = new double[stores ? steps : 0];
            running[part.index()] = new boolean[part.role() instanceof Role.Generator ? steps : 0];
        }
        unservedKw = new double[steps];
        spillKw = new double[steps];
        lossKw = new double[steps];
        reserveShortfallKw = new double[steps];
    }

    /**
     * What the part put into its bus: negative for what it took. For a link, what it delivered to its far bus, or
     * negative for what it delivered to its near one.
     */
    public double[] powerKw(Part<?> part) {
        return powerKw[part.index()];
    }

    /** The content of a store or a buffer at the end of each step. */
    public double[] storedKwh(Part<?> part) {
        return storedKwh[part.index()];
    }

    /** Empty for any part but a generator. */
    public boolean[] running(Part<?> part) {
        return running[part.index()];
    }

    /** Demand that was not met, and what an empty buffer could not give. */
    public double[] unservedKw() {
        return unservedKw;
    }

    /** Output that nothing could take. */
    public double[] spillKw() {
        return spillKw;
    }

    /** Lost in links. A store's losses lie behind its terminals. */
    public double[] lossKw() {
        return lossKw;
    }

    /** What would go unserved if the operating reserve were called on. */
    public double[] reserveShortfallKw() {
        return reserveShortfallKw;
    }

    /** The water of each pumped-hydro scheme. */
    public List<Operation> schemes() {
        return schemes;
    }
}
