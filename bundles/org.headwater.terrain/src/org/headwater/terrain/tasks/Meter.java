package org.headwater.terrain.tasks;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.headwater.terrain.steps.Step;

/** Turns the steps of a run into one share done, and words for people. */
public final class Meter {
    static final int PREPARING_EFFORT = 2;

    private static final double SECONDS_BEFORE_GUESSING = 3;

    private final ObjDoubleConsumer<String> listener;
    private final double totalEffort = PREPARING_EFFORT
            + Arrays.stream(Step.values()).mapToInt(Step::effort).sum();
    private volatile double share;
    private double paceNanos;
    private double paceShare;
    private long lastNanos = System.nanoTime();

    /** @param listener may throw to stop the work */
    public Meter(ObjDoubleConsumer<String> listener) {
        this.listener = listener;
    }

    /** For work between two steps, so that it can be stopped too. */
    public synchronized void joining() {
        listener.accept("Joining the tiles", share);
    }

    static double effortBefore(Step step) {
        return PREPARING_EFFORT
                + Arrays.stream(Step.values())
                        .limit(step.ordinal())
                        .mapToInt(Step::effort)
                        .sum();
    }

    void report(String words, double effortDone) {
        share = effortDone / totalEffort;
        listener.accept(words, share);
    }

    /** @param worked false for tiles that an earlier run left, which say nothing of the pace */
    synchronized void reportTiles(String words, int done, int tiles, double effortDone, boolean worked) {
        long now = System.nanoTime();
        double next = Math.max(share, effortDone / totalEffort);
        paceNanos += worked ? now - lastNanos : 0;
        paceShare += worked ? next - share : 0;
        lastNanos = now;
        share = next;
        boolean known = paceNanos > 1e9 * SECONDS_BEFORE_GUESSING && paceShare > 0;
        listener.accept(
                words + ": " + done + " of " + tiles + " tiles"
                        + (known
                                ? ", about " + duration((1 - share) * paceNanos / paceShare / 1e9)
                                        + " of terrain work left"
                                : ""),
                share);
    }

    private static String duration(double seconds) {
        return seconds < 90
                ? 5 * (int) Math.ceil(seconds / 5) + " s"
                : seconds < 5400 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
    }
}
