package org.headwater.versions.compare;

/**
 * One thing that differs between two versions.
 *
 * @param elementId empty for the diagrams' layout
 * @param feature empty where the whole element is added, removed or moved
 * @param account for people, such as "capacity 5000 → 9000 kWh"
 */
public record Difference(
        Kind kind, String elementId, String feature, String before, String after, String unit, String account) {
    /** What became of the element. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED,
        LAYOUT
    }

    static Difference whole(Kind kind, String elementId, String account) {
        return new Difference(kind, elementId, "", "", "", "", account);
    }

    public String sentence() {
        return (kind == Kind.LAYOUT ? "layout" : elementId) + ": " + account;
    }
}
