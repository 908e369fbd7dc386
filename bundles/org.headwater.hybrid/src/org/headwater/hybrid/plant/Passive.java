package org.headwater.hybrid.plant;

/** Takes no part in the dispatch: a dam, say, or the place of a part that a design leaves out. */
public record Passive(int index) implements Part {
    @Override
    public int node() {
        return 0;
    }

    @Override
    public Kind kind() {
        return Kind.NONE;
    }

    @Override
    public double largestKw() {
        return 0;
    }
}
