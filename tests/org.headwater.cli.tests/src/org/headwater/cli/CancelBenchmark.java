package org.headwater.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.Services;
import org.headwater.model.project.Study;
import org.headwater.study.Progress;
import org.headwater.study.StudyRunner;
import org.headwater.testing.Checkout;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;

/** Prints, for each study, the longest time in which it would not have noticed a cancellation. */
@NeedsSharedData
class CancelBenchmark {
    @Test
    void measure() throws IOException, InputException {
        try (Stream<Path> files =
                Stream.concat(Files.walk(Checkout.file("examples")), Files.list(Checkout.file("tests/reference")))) {
            for (Path model : files.filter(file -> file.toString().endsWith(".headwater")
                            && !file.toString().matches(".*/(tidal|empty)/.*"))
                    .sorted()
                    .toList()) {
                for (Study study : ModelFiles.load(model).getStudies()) {
                    Watch watch = new Watch();
                    assertFalse(Services.get(StudyRunner.class)
                            .run(study, watch)
                            .figures()
                            .isEmpty());
                    watch.isCancelled();
                    System.out.printf(
                            Locale.ROOT,
                            "%6d ms  %s %s, in \"%s\"%n",
                            watch.longestNanos / 1_000_000,
                            model.getFileName(),
                            study.getId(),
                            watch.slowestTask);
                }
            }
        }
    }

    private static final class Watch implements Progress {
        private long lastNanos = System.nanoTime();
        private long longestNanos;
        private String task = "";
        private String slowestTask = "";

        @Override
        public synchronized void report(String nextTask, double shareDone) {
            task = nextTask;
        }

        @Override
        public synchronized boolean isCancelled() {
            long now = System.nanoTime();
            slowestTask = now - lastNanos > longestNanos ? task : slowestTask;
            longestNanos = Math.max(longestNanos, now - lastNanos);
            lastNanos = now;
            return false;
        }
    }
}
