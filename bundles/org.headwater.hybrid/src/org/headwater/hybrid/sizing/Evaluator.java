package org.headwater.hybrid.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.account.Economics;
import org.headwater.hybrid.assembly.Strategies;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.dispatch.Strategy;
import org.headwater.hybrid.lanes.Lanes;
import org.headwater.hybrid.lanes.Layout;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.rules.Rules;
import org.jspecify.annotations.Nullable;

/** Simulates and prices designs: many at once in {@link Lanes} where the system allows, or else one by one. Thread-safe. */
final class Evaluator {
    /** So many lanes stay in the processor's nearest cache. */
    private static final int MOST_LANES = 320;

    /** With fewer, the loops over the lanes spend more on starting than on their work. */
    private static final int ENOUGH_LANES = 96;

    private static final int DESIGNS_PER_TASK = 128;

    private final Variants variants;
    private final LifeCycle lifeCycle;
    private final Runnable checkpoint;
    private final @Nullable Rules rules;
    private final @Nullable Layout layout;

    Evaluator(Variants variants, LifeCycle lifeCycle, Runnable checkpoint) {
        this.variants = variants;
        this.lifeCycle = lifeCycle;
        this.checkpoint = checkpoint;
        rules = variants.drawn().control().chosenRules().orElse(null);
        layout = rules == null
                ? null
                : Layout.of(variants.drawn().plant(), variants.everyForm()).orElse(null);
    }

    Variants variants() {
        return variants;
    }

    Evaluator of(Variants others) {
        return new Evaluator(others, lifeCycle, checkpoint);
    }

    boolean usesLanes() {
        return layout != null;
    }

    Score score(long design) {
        return scores(new long[] {design}).get(0);
    }

    /** On all cores, in the order given. */
    List<Score> scores(long[] designs, DoubleConsumer shareDone) {
        int cores = Runtime.getRuntime().availableProcessors();
        int size = usesLanes()
                ? Math.max(ENOUGH_LANES, Math.min(16 * MOST_LANES, designs.length / (2 * cores)))
                : Math.max(1, Math.min(DESIGNS_PER_TASK, designs.length / (4 * cores)));
        AtomicLong done = new AtomicLong();
        return IntStream.range(0, (designs.length + size - 1) / size)
                .parallel()
                .mapToObj(chunk -> {
                    shareDone.accept((double) done.getAndAdd(size) / designs.length);
                    return scores(
                            Arrays.copyOfRange(designs, chunk * size, Math.min(designs.length, (chunk + 1) * size)));
                })
                .toList()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** On this thread. */
    List<Score> scores(long[] designs) {
        List<Variants.Design> picked =
                Arrays.stream(designs).mapToObj(variants::of).toList();
        Score[] scores = new Score[designs.length];
        if (layout == null || rules == null) {
            Strategy strategy =
                    new Strategies(variants.drawn().control(), variants.drawn().plant()).chosenForSizing();
            Arrays.setAll(
                    scores,
                    i -> score(
                            designs[i],
                            picked.get(i),
                            PlantUsage.of(strategy.run(picked.get(i).plant(), share -> checkpoint.run())
                                    .trajectory())));
            return Arrays.asList(scores);
        }
        for (List<Integer> batch : batches(picked)) {
            checkpoint.run();
            List<PlantUsage> usages = Lanes.run(
                    layout, batch.stream().map(i -> picked.get(i).plant()).toList(), rules);
            for (int lane = 0; lane < batch.size(); lane++) {
                int i = batch.get(lane);
                scores[i] = score(designs[i], picked.get(i), usages.get(lane));
            }
        }
        return Arrays.asList(scores);
    }

    private Score score(long number, Variants.Design design, PlantUsage usage) {
        return Score.of(number, Economics.of(usage, design.prices(), lifeCycle));
    }

    /** Designs that may run together. A batch that is long enough ends where its fixed flows change. */
    private static List<List<Integer>> batches(List<Variants.Design> designs) {
        List<List<Integer>> batches = new ArrayList<>();
        List<List<Integer>> open = new ArrayList<>();
        for (int i = 0; i < designs.size(); i++) {
            Plant plant = designs.get(i).plant();
            List<Integer> batch = null;
            for (List<Integer> candidate : open) {
                batch = Layout.agree(plant, designs.get(candidate.get(0)).plant(), Layout::separatesRuns)
                        ? candidate
                        : batch;
            }
            if (batch != null
                    && (batch.size() >= MOST_LANES
                            || (batch.size() >= ENOUGH_LANES
                                    && !Layout.agree(
                                            plant,
                                            designs.get(batch.get(batch.size() - 1))
                                                    .plant(),
                                            Layout::isFixedFlow)))) {
                open.remove(batch);
                batch = null;
            }
            if (batch == null) {
                batch = new ArrayList<>();
                batches.add(batch);
                open.add(batch);
            }
            batch.add(i);
        }
        return batches;
    }
}
