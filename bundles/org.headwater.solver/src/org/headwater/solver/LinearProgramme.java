package org.headwater.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * A cost to minimise over bounded variables, under linear constraints. Variables and constraints are numbered as they
 * are added.
 *
 * <p>A solver's tolerances are absolute, so it is shown quantities and costs divided by the units given here. That lets
 * one tolerance serve a house and a country. Callers never see the scaled numbers.
 */
public final class LinearProgramme {
    private static final int FIRST_CAPACITY = 64;

    private final double quantityUnit;
    private final double costUnit;
    private final BitSet switches = new BitSet();
    private final BitSet holdsQuantity = new BitSet();

    private int variables;
    private double[] costs = new double[FIRST_CAPACITY];
    private double[] lowest = new double[FIRST_CAPACITY];
    private double[] highest = new double[FIRST_CAPACITY];

    private int constraints;
    private double[] atLeast = new double[FIRST_CAPACITY];
    private double[] atMost = new double[FIRST_CAPACITY];

    private int terms;
    private int[] termConstraints = new int[FIRST_CAPACITY];
    private int[] termVariables = new int[FIRST_CAPACITY];
    private double[] coefficients = new double[FIRST_CAPACITY];

    /** The matrix by variable: the terms of variable {@code v} run from {@code starts[v]} to {@code starts[v + 1]}. */
    record Matrix(int[] starts, int[] constraints, double[] coefficients) {}

    public LinearProgramme(double quantityUnit, double costUnit) {
        this.quantityUnit = quantityUnit;
        this.costUnit = costUnit;
    }

    /** A variable that may take any value between its bounds, which may be infinite. */
    public int quantity(double cost, double least, double most) {
        if (variables == costs.length) {
            costs = Arrays.copyOf(costs, 2 * variables);
            lowest = Arrays.copyOf(lowest, 2 * variables);
            highest = Arrays.copyOf(highest, 2 * variables);
        }
        costs[variables] = cost;
        lowest[variables] = least;
        highest[variables] = most;
        return variables++;
    }

    /** A variable that is 0 or 1, or anything between while the programme is relaxed. */
    public int onOff(double cost, boolean mustBeOn) {
        switches.set(variables);
        return quantity(cost, mustBeOn ? 1 : 0, 1);
    }

    /** A sum of terms, added later, that must lie between two bounds. */
    public int constraint(double least, double most) {
        if (constraints == atLeast.length) {
            atLeast = Arrays.copyOf(atLeast, 2 * constraints);
            atMost = Arrays.copyOf(atMost, 2 * constraints);
        }
        atLeast[constraints] = least;
        atMost[constraints] = most;
        return constraints++;
    }

    public int atMost(double most) {
        return constraint(Double.NEGATIVE_INFINITY, most);
    }

    /** Terms of one variable in one constraint add up. */
    public void add(int constraint, int variable, double coefficient) {
        if (coefficient == 0) {
            return;
        }
        if (terms == coefficients.length) {
            termConstraints = Arrays.copyOf(termConstraints, 2 * terms);
            termVariables = Arrays.copyOf(termVariables, 2 * terms);
            coefficients = Arrays.copyOf(coefficients, 2 * terms);
        }
        termConstraints[terms] = constraint;
        termVariables[terms] = variable;
        coefficients[terms++] = coefficient;
        if (!switches.get(variable)) {
            holdsQuantity.set(constraint);
        }
    }

    /** Adds a fixed amount to a constraint's sum. */
    public void addConstant(int constraint, double amount) {
        atLeast[constraint] -= amount;
        atMost[constraint] -= amount;
    }

    public int switchCount() {
        return switches.cardinality();
    }

    /** The on-off variables, in rising order. */
    public int[] switches() {
        return switches.stream().toArray();
    }

    int variables() {
        return variables;
    }

    int constraints() {
        return constraints;
    }

    boolean isSwitch(int variable) {
        return switches.get(variable);
    }

    double costUnit() {
        return costUnit;
    }

    double variableUnit(int variable) {
        return switches.get(variable) ? 1 : quantityUnit;
    }

    double constraintUnit(int constraint) {
        return holdsQuantity.get(constraint) ? quantityUnit : 1;
    }

    double[] scaledCosts() {
        return each(variables, variable -> costs[variable] * variableUnit(variable) / costUnit);
    }

    double[] scaledVariableBounds(boolean upper) {
        return each(variables, variable -> (upper ? highest : lowest)[variable] / variableUnit(variable));
    }

    double[] scaledConstraintBounds(boolean upper) {
        return each(constraints, constraint -> (upper ? atMost : atLeast)[constraint] / constraintUnit(constraint));
    }

    Matrix scaledMatrix() {
        int[] ends = new int[variables + 1];
        for (int term = 0; term < terms; term++) {
            ends[termVariables[term] + 1]++;
        }
        for (int variable = 0; variable < variables; variable++) {
            ends[variable + 1] += ends[variable];
        }
        int[] byVariable = new int[terms];
        for (int term = 0; term < terms; term++) {
            byVariable[ends[termVariables[term]]++] = term;
        }
        int[] starts = new int[variables + 1];
        int[] rows = new int[terms + 1];
        double[] values = new double[terms + 1];
        int[] placeOfConstraint = new int[constraints];
        Arrays.fill(placeOfConstraint, -1);
        int count = 0;
        for (int variable = 0, next = 0; variable < variables; starts[++variable] = count) {
            for (; next < ends[variable]; next++) {
                int row = termConstraints[byVariable[next]];
                if (placeOfConstraint[row] < starts[variable]) {
                    placeOfConstraint[row] = count;
                    rows[count++] = row;
                }
                values[placeOfConstraint[row]] +=
                        coefficients[byVariable[next]] * variableUnit(variable) / constraintUnit(row);
            }
        }
        return new Matrix(starts, rows, values);
    }

    private static double[] each(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }
}
