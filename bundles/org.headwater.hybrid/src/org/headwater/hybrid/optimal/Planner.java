package org.headwater.hybrid.optimal;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.headwater.hybrid.plan.Plan;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.programme.Programme;
import org.headwater.hybrid.recursion.Recursion;
import org.headwater.solver.Solution;
import org.headwater.solver.Solver;
import org.headwater.solver.SolverFailure;

/** Solves a problem by the quickest means that suits it. Not thread-safe. */
final class Planner {
    /** Up to so many on-off decisions, the solver can prove the best of them in a moment. */
    private static final int MOST_SWITCHES_TO_PROVE = 100;

    private static final int MOST_NODES_TO_PROVE = 500;
    private static final double NEGLIGIBLE_GAP = 1e-9;

    private final Recursion recursion = new Recursion();
    private final boolean seeksProof;

    /** @param seeksProof whether a small problem is worth a search that proves its answer */
    Planner(boolean seeksProof) {
        this.seeksProof = seeksProof;
    }

    Plan plan(Problem problem, DoubleConsumer shareDone) {
        return Recursion.canPlan(problem.plant())
                ? recursion.plan(problem, () -> shareDone.accept(0.5))
                : bySolver(problem, shareDone);
    }

    /**
     * Relaxing every on-off decision gives a bound. The generators are then committed, and whatever still runs both ways
     * at once is made to choose.
     */
    private Plan bySolver(Problem problem, DoubleConsumer shareDone) {
        Programme programme = Programme.of(problem);
        double[] share = {0.05};
        Runnable checkpoint = () -> shareDone.accept(share[0]);
        try (Solver solver = programme.open(checkpoint)) {
            Solution solution = solved(solver);
            double bound = solution.cost();
            share[0] = 0.5;
            Optional<Solution> whole =
                    seeksProof && programme.switchCount() > 0 && programme.switchCount() <= MOST_SWITCHES_TO_PROVE
                            ? solver.solveWhole(MOST_NODES_TO_PROVE, NEGLIGIBLE_GAP)
                            : Optional.empty();
            if (whole.isPresent()) {
                bound = Math.max(bound, whole.get().bound());
                programme.fixSwitches(solver, whole.get());
                solution = solved(solver);
            } else if (!programme.isCommitted(solution)) {
                GeneratorSchedule schedule = new GeneratorSchedule(problem);
                for (int round = 0; round < schedule.rounds(); round++) {
                    double before = 0.5 + 0.4 * round / schedule.rounds();
                    programme.commit(
                            solver,
                            schedule.improve(
                                    programme.plan(solution, 0).trajectory(),
                                    round,
                                    done -> shareDone.accept(before + 0.4 * done / schedule.rounds())));
                    share[0] = before + 0.4 / schedule.rounds();
                    solution = solved(solver);
                }
            }
            while (programme.forbidOpposites(solver, solution)) {
                solution = solved(solver);
            }
            double gap = solution.cost() - bound;
            return programme.plan(solution, gap > NEGLIGIBLE_GAP * Math.abs(bound) ? gap : 0);
        }
    }

    /** Demand may go unserved and supply may be spilled, so there is always a way to run a plant. */
    private static Solution solved(Solver solver) {
        return solver.solveRelaxed()
                .orElseThrow(() -> new SolverFailure(
                        "no schedule keeps its storage within its levels. Set the system's ending to free", null));
    }
}
