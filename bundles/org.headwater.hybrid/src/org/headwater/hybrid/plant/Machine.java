package org.headwater.hybrid.plant;

/** A pump or a turbine on its bus. What it can do depends on the water in its scheme. */
public record Machine(int index, int node, boolean generates, double ratedKw) implements Part {
    @Override
    public Kind kind() {
        return Kind.STORAGE;
    }

    @Override
    public double largestKw() {
        return ratedKw;
    }
}
