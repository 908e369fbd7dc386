package org.headwater.hybrid.plant;

/** One piece of a plant. An array holds a value for each step; it is shared, so nobody may change it. */
public sealed interface Part permits Demand, Supply, Store, Buffer, Generator, Market, Converter, Machine, Passive {
    /** Where a part's energy stands in the balance of the plant. */
    enum Kind {
        LOAD,
        RENEWABLE,
        STORAGE,
        FUEL,
        GRID,
        NETWORK,
        NONE
    }

    /** Its position among the plant's parts. */
    int index();

    int node();

    Kind kind();

    /** The most that it can put into its node or take from it, which sets the scale of the plant. */
    double largestKw();

    default Rates rates() {
        return Rates.NONE;
    }

    /** With the values of these steps of the timeline, in this order. */
    default Part during(int[] steps) {
        return this;
    }

    default Part scaled(Factors factors) {
        return this;
    }
}
