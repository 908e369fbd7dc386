package org.headwater.phes.terrain;

import java.util.function.Function;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.steps.Tile;
import org.jspecify.annotations.Nullable;

/** Gives one thread a window that is large enough for its work, and keeps it for the next piece of work nearby. */
public final class Lens {
    /** Thrown by work that reaches a cell whose flow is {@link Flow#BEYOND}. */
    public static final class TooSmall extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public TooSmall() {
            super("The window is too small", null, false, false);
        }
    }

    private final Land land;
    private @Nullable Drainage last;

    public Lens(Land land) {
        this.land = land;
    }

    /** @param patch what the work is known to need */
    public <T> T look(Patch patch, Function<Drainage, T> work) {
        Patch wanted = patch.within(land.layout().all());
        Drainage window =
                last != null && wanted.within(last.patch().grown(-Tile.MARGIN)).equals(wanted)
                        ? last
                        : land.window(wanted);
        while (true) {
            last = window;
            try {
                return work.apply(window);
            } catch (TooSmall e) {
                window = land.window(window.patch()
                        .grown(Math.max(window.columns(), window.patch().rows()) / 2));
            }
        }
    }
}
