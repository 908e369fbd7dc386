package org.headwater.hybrid.plant;

/** A flow out of a node that must be served when it asks. */
public record Demand(int index, int node, double[] powerKw) implements Part {
    @Override
    public Kind kind() {
        return Kind.LOAD;
    }

    @Override
    public double largestKw() {
        return StepValues.largest(powerKw);
    }

    @Override
    public Part during(int[] steps) {
        return new Demand(index, node, StepValues.during(powerKw, steps));
    }

    @Override
    public Part scaled(Factors factors) {
        return factors.demand() == 1 ? this : new Demand(index, node, StepValues.times(powerKw, factors.demand()));
    }
}
