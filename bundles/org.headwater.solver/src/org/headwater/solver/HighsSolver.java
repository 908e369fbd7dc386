package org.headwater.solver;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** HiGHS (Huangfu and Hall 2018, MIT licence), through its C interface. */
final class HighsSolver implements Solver {
    /** A programme with fewer variables is solved before anyone could cancel it. */
    private static final int FEWEST_VARIABLES_TO_INTERRUPT = 3000;

    private static final long NANOS_BETWEEN_CHECKPOINTS = 50_000_000;

    private static @Nullable HighsLibrary loaded;

    private final HighsLibrary library = library();
    private final LinearProgramme programme;
    private final Runnable checkpoint;
    private final Pointer highs;

    /** Held here, since the library's own reference does not keep it from being collected. */
    private final HighsLibrary.Interrupt interrupt =
            (type, message, state, reply, own) -> reply.setInt(0, mustStop() ? 1 : 0);

    private long lastCheckpointNanos = System.nanoTime();
    private @Nullable RuntimeException stoppedBy;

    HighsSolver(LinearProgramme programme, Runnable checkpoint) {
        this.programme = programme;
        this.checkpoint = checkpoint;
        highs = library.create();
        try {
            configure();
            pass();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private static synchronized HighsLibrary library() {
        if (loaded == null) {
            loaded = HighsLibrary.load();
        }
        return loaded;
    }

    private void configure() {
        check(library.setBoolOptionValue(highs, "output_flag", 0));
        // Callers spread whole programmes over the cores.
        check(library.setIntOptionValue(highs, "threads", 1));
        check(library.setCallback(highs, interrupt, null));
        check(library.startCallback(highs, HighsLibrary.INTEGER_INTERRUPT));
        if (programme.variables() >= FEWEST_VARIABLES_TO_INTERRUPT) {
            check(library.startCallback(highs, HighsLibrary.SIMPLEX_INTERRUPT));
            check(library.startCallback(highs, HighsLibrary.INTERIOR_POINT_INTERRUPT));
        }
    }

    private void pass() {
        LinearProgramme.Matrix matrix = programme.scaledMatrix();
        check(library.passLp(
                highs,
                programme.variables(),
                programme.constraints(),
                matrix.starts()[programme.variables()],
                HighsLibrary.BY_COLUMN,
                HighsLibrary.MINIMISE,
                0,
                programme.scaledCosts(),
                programme.scaledVariableBounds(false),
                programme.scaledVariableBounds(true),
                programme.scaledConstraintBounds(false),
                programme.scaledConstraintBounds(true),
                matrix.starts(),
                matrix.constraints(),
                matrix.coefficients()));
    }

    @Override
    public Optional<Solution> solveRelaxed() {
        int status = run();
        if (!isSettled(status)) {
            // Numerical trouble seldom survives a fresh start by the other method.
            check(library.clearSolver(highs));
            check(library.setStringOptionValue(highs, "solver", "ipm"));
            status = run();
            check(library.setStringOptionValue(highs, "solver", "choose"));
        }
        if (!isSettled(status)) {
            throw new SolverFailure(
                    "the solver found no answer (HiGHS status " + status
                            + "). Prices or sizes that differ by many powers of ten can cause this",
                    null);
        }
        boolean solved = status == HighsLibrary.MODEL_OPTIMAL || status == HighsLibrary.MODEL_EMPTY;
        return solved ? Optional.of(solution(library.getObjectiveValue(highs), true)) : Optional.empty();
    }

    private static boolean isSettled(int status) {
        return status == HighsLibrary.MODEL_EMPTY
                || status == HighsLibrary.MODEL_OPTIMAL
                || status == HighsLibrary.MODEL_INFEASIBLE
                || status == HighsLibrary.MODEL_UNBOUNDED_OR_INFEASIBLE;
    }

    @Override
    public Optional<Solution> solveWhole(int mostNodes, double gap) {
        if (programme.switchCount() == 0) {
            return solveRelaxed();
        }
        int[] integrality = new int[programme.variables()];
        Arrays.setAll(integrality, variable -> programme.isSwitch(variable) ? 1 : 0);
        check(library.changeColsIntegralityByRange(highs, 0, integrality.length - 1, integrality));
        // Each of these solves programmes of its own, which takes most of the time of a small search and seldom
        // shortens it.
        for (String option : List.of(
                "mip_heuristic_run_rins",
                "mip_heuristic_run_rens",
                "mip_heuristic_run_root_reduced_cost",
                "mip_heuristic_run_feasibility_jump",
                "mip_allow_restart")) {
            check(library.setBoolOptionValue(highs, option, 0));
        }
        check(library.setIntOptionValue(highs, "mip_max_nodes", mostNodes));
        check(library.setDoubleOptionValue(highs, "mip_rel_gap", gap));
        if (run() == HighsLibrary.MODEL_SOLVE_ERROR) {
            // HiGHS can find an answer that lies right on its tolerance, and then reject it.
            check(library.setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-9));
            run();
        }
        int[] found = new int[1];
        double[] bound = new double[1];
        library.getIntInfoValue(highs, "primal_solution_status", found);
        library.getDoubleInfoValue(highs, "mip_dual_bound", bound);
        Optional<Solution> solution =
                found[0] == HighsLibrary.SOLUTION_FEASIBLE ? Optional.of(solution(bound[0], false)) : Optional.empty();
        check(library.clearIntegrality(highs));
        return solution;
    }

    @Override
    public void fix(int[] variables, double[] values) {
        if (variables.length > 0) {
            double[] scaled = new double[values.length];
            Arrays.setAll(scaled, i -> values[i] / programme.variableUnit(variables[i]));
            check(library.changeColsBoundsBySet(highs, variables.length, variables, scaled, scaled));
        }
    }

    @Override
    public void close() {
        library.destroy(highs);
    }

    private int run() {
        checkpoint.run();
        library.run(highs);
        if (stoppedBy != null) {
            throw stoppedBy;
        }
        return library.getModelStatus(highs);
    }

    /** An exception cannot pass through native code, so it is kept until the solve has returned. */
    private boolean mustStop() {
        if (stoppedBy == null && System.nanoTime() - lastCheckpointNanos > NANOS_BETWEEN_CHECKPOINTS) {
            lastCheckpointNanos = System.nanoTime();
            try {
                checkpoint.run();
            } catch (RuntimeException e) {
                stoppedBy = e;
            }
        }
        return stoppedBy != null;
    }

    private Solution solution(double scaledBound, boolean withDuals) {
        double[] values = new double[programme.variables()];
        double[] duals = new double[programme.constraints()];
        check(library.getSolution(highs, values, null, null, withDuals ? duals : null));
        Arrays.setAll(values, variable -> values[variable] * programme.variableUnit(variable));
        Arrays.setAll(duals, row -> duals[row] * programme.costUnit() / programme.constraintUnit(row));
        return new Solution(
                library.getObjectiveValue(highs) * programme.costUnit(),
                scaledBound * programme.costUnit(),
                values,
                duals);
    }

    private static void check(int status) {
        if (status == HighsLibrary.ERROR) {
            throw new SolverFailure(
                    "the solver refused the programme. A price or size of 1e15 or more can cause this", null);
        }
    }
}
