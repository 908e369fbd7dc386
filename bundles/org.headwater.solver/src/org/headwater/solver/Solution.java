package org.headwater.solver;

/**
 * The answer to a programme.
 *
 * @param bound no answer costs less; it equals the cost where the answer is proven best
 * @param values by variable
 * @param duals by constraint: what the cost gains as its bounds rise by one. Zeros after a search for whole numbers
 */
public record Solution(double cost, double bound, double[] values, double[] duals) {}
