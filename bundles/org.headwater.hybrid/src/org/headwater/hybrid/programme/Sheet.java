package org.headwater.hybrid.programme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.headwater.hybrid.plan.PriceConflicts;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.solver.LinearProgramme;

/**
 * A programme as it is being written: the balance of every node at every step, and the ways in which a part adds to it.
 * A part whose size is to be chosen is given at some reference size, and all its limits scale with a variable.
 */
final class Sheet {
    /** The variable of a part's size, and the size at which the part is given. */
    record Size(int variable, double reference) {}

    /** Two sets of variables of which only one may be in use. */
    record Exclusion(int[] first, int[] second) {}

    final Problem problem;
    final Plant plant;
    final LinearProgramme programme;
    final PriceConflicts conflicts;
    final int steps;
    final double stepHours;
    final double unitKw;
    final Map<Integer, Size> sizes = new HashMap<>();
    final List<Exclusion> exclusions = new ArrayList<>();

    Sheet(Problem problem) {
        this.problem = problem;
        plant = problem.plant();
        steps = plant.steps();
        stepHours = plant.stepHours();
        conflicts = new PriceConflicts(plant);
        unitKw = problem.scale().powerKw() / 100;
        programme =
                new LinearProgramme(unitKw, unitKw * stepHours * problem.scale().dearestPerKwh() / 100);
        for (int row = 0; row < plant.nodes().size() * steps; row++) {
            programme.constraint(0, 0);
        }
    }

    /** The constraint that what enters a node in a step adds up to nothing. */
    int balance(int node, int step) {
        return node * steps + step;
    }

    boolean isSized(Part part) {
        return sizes.containsKey(part.index());
    }

    /** A variable from nothing to a limit of the part. */
    int upTo(Part part, double limit, double cost) {
        if (!isSized(part) || limit == 0 || Double.isInfinite(limit)) {
            return programme.quantity(cost, 0, limit);
        }
        int variable = programme.quantity(cost, 0, Double.POSITIVE_INFINITY);
        int row = programme.atMost(0);
        programme.add(row, variable, 1);
        addAmount(row, part, -limit);
        return variable;
    }

    /** A power that enters a node, or leaves it for a negative gain. The price is per kWh of the variable. */
    int flow(Part part, int node, int step, double limitKw, double pricePerKwh, double gain) {
        int variable = upTo(part, limitKw, pricePerKwh * stepHours);
        programme.add(balance(node, step), variable, gain);
        return variable;
    }

    /** Adds to a constraint an amount that is in proportion to the part's size. */
    void addAmount(int row, Part part, double amount) {
        Size size = sizes.get(part.index());
        if (size == null) {
            programme.addConstant(row, amount);
        } else {
            programme.add(row, size.variable(), amount / size.reference());
        }
    }

    /** Lets what is left at the end be sold at the problem's prices for it. */
    void valueAtEnd(Part part, int levelVariable, double rangeKwh) {
        double[] values = problem.endValues(part);
        if (values.length > 0) {
            int row = programme.atMost(0);
            programme.add(row, levelVariable, -1);
            for (double value : values) {
                programme.add(row, programme.quantity(-value, 0, rangeKwh / values.length), 1);
            }
        }
    }

    /**
     * Notes that only one of two sets of flows may run. Where prices reward running both, a switch between them goes into
     * the programme; elsewhere a solution is merely checked.
     *
     * @return the switch, which is on for the first set; empty if there is none
     */
    OptionalInt exclude(int[] first, double firstLimitKw, int[] second, double secondLimitKw, boolean isTempting) {
        if (first.length == 0 || second.length == 0 || firstLimitKw <= 0 || secondLimitKw <= 0) {
            return OptionalInt.empty();
        }
        exclusions.add(new Exclusion(first, second));
        if (isTempting && Double.isFinite(firstLimitKw + secondLimitKw)) {
            int firstIsOn = programme.onOff(0, false);
            int firstRow = programme.atMost(0);
            int secondRow = programme.atMost(secondLimitKw);
            Arrays.stream(first).forEach(variable -> programme.add(firstRow, variable, 1));
            Arrays.stream(second).forEach(variable -> programme.add(secondRow, variable, 1));
            programme.add(firstRow, firstIsOn, -firstLimitKw);
            programme.add(secondRow, firstIsOn, secondLimitKw);
            return OptionalInt.of(firstIsOn);
        }
        return OptionalInt.empty();
    }
}
