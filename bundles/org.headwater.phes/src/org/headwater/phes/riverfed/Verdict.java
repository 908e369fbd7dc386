package org.headwater.phes.riverfed;

import java.util.List;

/**
 * What became of one dam site.
 *
 * @param stage the criterion that removed it, or {@link Stage#KEPT}
 */
record Verdict(Stage stage, List<Option> options) {
    /** In the order that they apply. */
    enum Stage {
        VOLUME("Too little energy, even from the lowest source"),
        DISTANCE("No source within the distance"),
        HEAD("Too little head above any source in reach"),
        ENERGY("Too little energy from any source in reach"),
        EXCLUDED("Excluded land"),
        FILL("No source that fills it in time"),
        WALL("A wall too long or too high, or a lake that leaks"),
        KEPT("");

        final String words;

        Stage(String words) {
            this.words = words;
        }
    }

    static Verdict removed(Stage stage) {
        return new Verdict(stage, List.of());
    }
}
