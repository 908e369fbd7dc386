package org.headwater.cli;

import java.io.PrintWriter;
import org.headwater.study.Progress;

/** Progress as occasional lines, so that a quick study prints none and a log stays readable. */
final class ConsoleProgress implements Progress {
    private static final long INTERVAL_NANOS = 2_000_000_000L;

    private final PrintWriter err;
    private final String study;
    private long lastNanos = System.nanoTime();

    ConsoleProgress(PrintWriter err, String study) {
        this.err = err;
        this.study = study;
    }

    @Override
    public synchronized void report(String task, double shareDone) {
        if (System.nanoTime() - lastNanos >= INTERVAL_NANOS) {
            lastNanos = System.nanoTime();
            err.println(Terminal.plain(study + ": " + Math.round(100 * shareDone) + " % " + task));
        }
    }
}
