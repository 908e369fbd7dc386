package org.headwater.terrain.tasks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.headwater.terrain.steps.Step;
import org.headwater.terrain.store.Bag;
import org.headwater.terrain.store.Store;
import org.jspecify.annotations.Nullable;

/** Keeps every tile in a store, and makes only those that are missing or damaged. */
public final class FolderWorkshop implements Workshop {
    /** Linux allows a process some 65,000 mapped files. */
    private static final int MOST_MAPPED = 8192;

    private final Store store;
    private final int threads;
    private final Meter meter;
    private final @Nullable BiConsumer<List<String>, IntConsumer> cluster;
    private final Mappings mappings;
    private final AtomicInteger made = new AtomicInteger();
    private final AtomicInteger reused = new AtomicInteger();

    private record Mappings(Store store, Map<String, Bag> open) {
        Bag bag(String name) {
            if (open.size() > MOST_MAPPED) {
                open.clear();
            }
            return open.computeIfAbsent(name, store::read);
        }
    }

    private record Kept(Mappings mappings, String name) implements Item {
        @Override
        public Bag bag() {
            return mappings.bag(name);
        }
    }

    /** @param cluster runs the {@link Task}s on these lines, and says often how many are done; null to run them here */
    public FolderWorkshop(
            Path folder, int threads, Meter meter, @Nullable BiConsumer<List<String>, IntConsumer> cluster) {
        store = new Store(folder.toAbsolutePath());
        store.sweep();
        mappings = new Mappings(store, new ConcurrentHashMap<>());
        this.threads = threads;
        this.meter = meter;
        this.cluster = cluster;
    }

    /** A sentence for the result's notes. */
    public String account() {
        return "Of its tiles' steps, " + made + " were computed and " + reused + " were kept from an earlier run.";
    }

    @Override
    public Meter meter() {
        return meter;
    }

    @Override
    public Item given(Bag bag) {
        meter.joining();
        return new Kept(mappings, store.keep(bag));
    }

    @Override
    public List<Item> prepare(String kind, String words, List<Order> orders) {
        List<String> names =
                orders.stream().map(order -> Store.name(kind, order.recipe())).toList();
        return complete(
                words,
                0,
                Meter.PREPARING_EFFORT,
                names,
                (missing, done) -> here(
                        missing,
                        done,
                        (index, alive) -> store.write(
                                names.get(index), orders.get(index).maker().get())));
    }

    @Override
    public List<Item> run(Step step, List<List<Item>> inputs) {
        List<Task> tasks = inputs.stream()
                .map(items -> new Task(
                        store.folder(), step, items.stream().map(Item::name).toList()))
                .toList();
        return complete(
                step.words(),
                Meter.effortBefore(step),
                step.effort(),
                tasks.stream().map(Task::output).toList(),
                (missing, done) -> {
                    if (cluster == null) {
                        here(missing, done, (index, alive) -> tasks.get(index).run(share -> alive.run()));
                    } else {
                        cluster.accept(
                                missing.stream()
                                        .map(index -> tasks.get(index).line())
                                        .toList(),
                                done);
                        if (!missing.stream()
                                .allMatch(index -> store.has(tasks.get(index).output()))) {
                            throw new UncheckedIOException(new IOException(
                                    "the cluster's tiles did not arrive; every machine must share this folder"));
                        }
                    }
                });
    }

    private List<Item> complete(
            String words,
            double effortBefore,
            int effort,
            List<String> names,
            BiConsumer<List<Integer>, IntConsumer> maker) {
        AtomicInteger kept = new AtomicInteger();
        BiConsumer<Integer, Boolean> report = (done, worked) -> meter.reportTiles(
                words, done, names.size(), effortBefore + (double) effort * done / names.size(), worked);
        List<Boolean> present = Workers.map(names.size(), threads, () -> index -> {
            boolean has = store.has(names.get(index));
            report.accept(kept.addAndGet(has ? 1 : 0), false);
            return has;
        });
        List<Integer> missing = IntStream.range(0, names.size())
                .filter(index -> !present.get(index))
                .boxed()
                .toList();
        if (!missing.isEmpty()) {
            maker.accept(missing, done -> report.accept(kept.get() + done, true));
        }
        made.addAndGet(missing.size());
        reused.addAndGet(kept.get());
        return names.stream().<Item>map(name -> new Kept(mappings, name)).toList();
    }

    private void here(List<Integer> indices, IntConsumer progress, BiConsumer<Integer, Runnable> work) {
        AtomicInteger done = new AtomicInteger();
        Workers.map(indices.size(), threads, () -> {
            int[] calls = {0};
            return i -> {
                work.accept(indices.get(i), () -> {
                    if (++calls[0] % 256 == 0) {
                        progress.accept(done.get());
                    }
                });
                progress.accept(done.incrementAndGet());
                return i;
            };
        });
    }
}
