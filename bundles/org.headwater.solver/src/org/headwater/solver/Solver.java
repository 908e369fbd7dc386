package org.headwater.solver;

import java.util.Optional;

/** One programme in the hands of a solver, which starts each solve from where the last one ended. Not thread-safe. */
public interface Solver extends AutoCloseable {
    /**
     * The native library is loaded at the first call.
     *
     * @param checkpoint is run many times a second during a solve, and may throw to stop it
     */
    static Solver open(LinearProgramme programme, Runnable checkpoint) {
        return new HighsSolver(programme, checkpoint);
    }

    /** With on-off variables free to lie between 0 and 1. Empty if no values meet the constraints. */
    Optional<Solution> solveRelaxed();

    /**
     * With on-off variables at 0 or 1. The limit is a count and not a time, so that every machine gives one answer.
     *
     * @param gap the share of the cost by which the answer may exceed the bound
     * @return empty if no answer was found within the limit
     */
    Optional<Solution> solveWhole(int mostNodes, double gap);

    /** Holds variables at these values from now on. The variables are in rising order. */
    void fix(int[] variables, double[] values);

    @Override
    void close();
}
