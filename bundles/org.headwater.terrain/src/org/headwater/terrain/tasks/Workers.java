package org.headwater.terrain.tasks;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shares numbered tasks among all cores. The results keep their order, so they do not depend on the threads. */
public final class Workers {
    private Workers() {}

    public static int cores() {
        return Math.max(
                1, Integer.getInteger("headwater.threads", Runtime.getRuntime().availableProcessors()));
    }

    /** @param worker makes one thread's function, with whatever scratch space that needs */
    public static <T> List<T> map(int count, int threads, Supplier<IntFunction<T>> worker) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(count, threads))
                .mapToObj(thread -> CompletableFuture.runAsync(
                                () -> {
                                    IntFunction<T> task = worker.get();
                                    for (int index = next.getAndIncrement();
                                            index < count;
                                            index = next.getAndIncrement()) {
                                        results.set(index, task.apply(index));
                                    }
                                },
                                work -> new Thread(work, "Headwater search").start())
                        // A failure stops the others at their next task.
                        .whenComplete((done, failure) -> next.set(count)))
                .toList()
                .forEach(Workers::await);
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Throws what the work threw, so that a cancellation stays one. */
    private static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
