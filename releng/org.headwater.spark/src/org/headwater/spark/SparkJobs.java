package org.headwater.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;
import org.headwater.terrain.tasks.Task;

/** One Spark job for each step, with one task for each tile. Placing them and trying again after a loss are left to Spark. */
record SparkJobs(JavaSparkContext spark) implements BiConsumer<List<String>, IntConsumer> {
    private static final long MILLIS_BETWEEN_REPORTS = 250;

    @Override
    public void accept(List<String> lines, IntConsumer progress) {
        LongAccumulator done = spark.sc().longAccumulator("tiles");
        JavaFutureAction<Void> job = Loaders.call(
                SparkJobs.class.getClassLoader(),
                () -> spark.parallelize(lines, lines.size()).foreachAsync(line -> {
                    Task.parse(line).run(share -> {});
                    done.add(1);
                }));
        try {
            while (!isFinished(job)) {
                progress.accept(done.value().intValue());
            }
        } finally {
            job.cancel(true);
        }
        progress.accept(lines.size());
    }

    private static boolean isFinished(Future<Void> job) {
        try {
            job.get(MILLIS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw new UncheckedIOException(new IOException(
                    "Spark gave up: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e));
        }
    }
}
