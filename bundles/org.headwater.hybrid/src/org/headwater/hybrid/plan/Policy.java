package org.headwater.hybrid.plan;

/** What the user allows storage to do when its running is planned. */
public record Policy(boolean mayChargeFromGrid, boolean maySellToGrid, End end) {
    public static final Policy FREE = new Policy(true, true, End.FREE);

    /** Where each store ends. */
    public enum End {
        FREE,
        /** At the level that it is stated to start with. */
        AS_STARTED,
        /** Where it starts, and that level is chosen too. */
        CYCLIC
    }

    public boolean forbidsAnything() {
        return !mayChargeFromGrid || !maySellToGrid;
    }

    public Policy ending(End other) {
        return new Policy(mayChargeFromGrid, maySellToGrid, other);
    }
}
