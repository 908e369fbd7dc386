package org.headwater.hybrid.plant;

/** Sells energy to a node and buys energy from it. A limit may be infinite. */
public record Market(
        int index,
        int node,
        double importLimitKw,
        double exportLimitKw,
        double[] importPricePerKwh,
        double[] exportPricePerKwh,
        Rates rates)
        implements Part {
    @Override
    public Kind kind() {
        return Kind.GRID;
    }

    /** What the rest of the plant can take or give limits its trade, so it does not set the scale. */
    @Override
    public double largestKw() {
        return 0;
    }

    @Override
    public Part during(int[] steps) {
        return new Market(
                index,
                node,
                importLimitKw,
                exportLimitKw,
                StepValues.during(importPricePerKwh, steps),
                StepValues.during(exportPricePerKwh, steps),
                rates);
    }
}
