package org.headwater.hybrid.plant;

/** A flow into a node that costs nothing and may be spilled. A negative value is the source's own standby draw. */
public record Supply(int index, int node, String technology, double ratedKw, double[] powerKw) implements Part {
    @Override
    public Kind kind() {
        return Kind.RENEWABLE;
    }

    @Override
    public double largestKw() {
        return StepValues.largest(powerKw);
    }

    @Override
    public Part during(int[] steps) {
        return withPower(StepValues.during(powerKw, steps));
    }

    @Override
    public Part scaled(Factors factors) {
        return factors.resource() == 1 ? this : withPower(StepValues.times(powerKw, factors.resource()));
    }

    public Supply withPower(double[] otherKw) {
        return new Supply(index, node, technology, ratedKw, otherKw);
    }
}
