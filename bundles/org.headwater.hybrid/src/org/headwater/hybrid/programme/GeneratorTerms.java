package org.headwater.hybrid.programme;

import java.util.Arrays;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Generator;
import org.headwater.solver.LinearProgramme;

/**
 * The variables of a generator, by step. One whose size is being chosen has no switches: it may run at any load, and
 * pays its hourly costs in proportion to its output.
 *
 * @param on empty if it is not committed
 * @param raised its output above the minimum, or all of it if it is not committed
 */
record GeneratorTerms(Generator generator, int[] on, int[] raised) {
    static GeneratorTerms relaxed(Sheet sheet, Generator generator) {
        double pricePerKwh = generator.costPerKwh() + generator.costPerHour() / generator.ratedKw();
        int[] output = new int[sheet.steps];
        Arrays.setAll(
                output, step -> sheet.flow(generator, generator.node(), step, generator.ratedKw(), pricePerKwh, 1));
        return new GeneratorTerms(generator, new int[0], output);
    }

    static GeneratorTerms committed(Sheet sheet, Generator generator) {
        LinearProgramme programme = sheet.programme;
        GeneratorTerms terms = new GeneratorTerms(generator, new int[sheet.steps], new int[sheet.steps]);
        double rangeKw = generator.ratedKw() - generator.minimumKw();
        double costPerStep =
                (generator.costPerHour() + generator.costPerKwh() * generator.minimumKw()) * sheet.stepHours;
        int heldSteps = generator.initialSteps() > 0 ? generator.minimumSteps() - generator.initialSteps() : 0;
        for (int step = 0; step < sheet.steps; step++) {
            terms.on[step] = programme.onOff(costPerStep, step < heldSteps);
            terms.raised[step] = sheet.flow(generator, generator.node(), step, rangeKw, generator.costPerKwh(), 1);
            programme.add(sheet.balance(generator.node(), step), terms.on[step], generator.minimumKw());
            int limit = programme.atMost(0);
            programme.add(limit, terms.raised[step], 1);
            programme.add(limit, terms.on[step], -rangeKw);
        }
        if (generator.minimumSteps() == 2) {
            terms.keepOnForSecondStep(programme);
        } else if (generator.minimumSteps() > 2) {
            terms.keepOnAfterStarts(programme, sheet.unitKw);
        }
        return terms;
    }

    private void keepOnForSecondStep(LinearProgramme programme) {
        for (int step = 0; step + 1 < on.length; step++) {
            int row = programme.atMost(0);
            addStart(programme, row, step, 1);
            programme.add(row, on[step + 1], -1);
        }
    }

    /** It is on if it has started within its run time. Counting starts from the beginning keeps each constraint short. */
    private void keepOnAfterStarts(LinearProgramme programme, double unit) {
        int[] starts = new int[on.length];
        for (int step = 0; step < on.length; step++) {
            starts[step] = programme.quantity(0, 0, Double.POSITIVE_INFINITY);
            int counts = programme.atMost(0);
            addStart(programme, counts, step, unit);
            programme.add(counts, starts[step], -1);
            if (step > 0) {
                programme.add(counts, starts[step - 1], 1);
                int neverFalls = programme.atMost(0);
                programme.add(neverFalls, starts[step - 1], 1);
                programme.add(neverFalls, starts[step], -1);
            }
            int holds = programme.atMost(0);
            programme.add(holds, starts[step], 1);
            programme.add(holds, on[step], -unit);
            if (step >= generator.minimumSteps()) {
                programme.add(holds, starts[step - generator.minimumSteps()], -1);
            }
        }
    }

    /** Adds "on now, less on before". */
    private void addStart(LinearProgramme programme, int row, int step, double weight) {
        programme.add(row, on[step], weight);
        if (step > 0) {
            programme.add(row, on[step - 1], -weight);
        } else if (generator.initialSteps() > 0) {
            programme.addConstant(row, -weight);
        }
    }

    boolean isCommitted() {
        return on.length > 0;
    }

    void addOutput(LinearProgramme programme, int row, int step, double weight) {
        programme.add(row, raised[step], weight);
        if (isCommitted()) {
            programme.add(row, on[step], weight * generator.minimumKw());
        }
    }

    void read(double[] values, Trajectory trajectory) {
        for (int step = 0; step < raised.length; step++) {
            double share = isCommitted() ? values[on[step]] : 0;
            trajectory.powerKw(generator)[step] = values[raised[step]] + share * generator.minimumKw();
            trajectory.running(generator)[step] = isCommitted() ? share > 0.5 : values[raised[step]] > 0;
        }
    }
}
