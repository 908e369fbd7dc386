package org.headwater.hybrid.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.account.Usage;
import org.headwater.hybrid.dispatch.Dispatcher;
import org.headwater.hybrid.dispatch.Lane;
import org.headwater.hybrid.dispatch.Lanes;
import org.headwater.hybrid.dispatch.Part;
import org.headwater.hybrid.dispatch.Plant;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Period;

/** Simulates and prices designs: by {@link Lanes} where the system allows, or else by {@link Dispatcher}. Thread-safe. */
record Evaluator(Variants variants, LifeCycle lifeCycle, Runnable checkpoint) {
    /** So many lanes stay in the processor's nearest cache. */
    private static final int MOST_LANES = 320;

    boolean isFast() {
        return Lanes.canRun(variants.drawn().plant());
    }

    Score score(long design) {
        return scores(new long[] {design}, 0, 1).get(0);
    }

    /** On all cores, in the order given. Neighbours that share their demands and renewables are stepped together. */
    List<Score> scores(long[] designs, DoubleConsumer shareDone) {
        int size = isFast() ? 16 * MOST_LANES : 4;
        AtomicLong done = new AtomicLong();
        return IntStream.range(0, (designs.length + size - 1) / size)
                .parallel()
                .mapToObj(chunk -> {
                    shareDone.accept((double) done.getAndAdd(size) / designs.length);
                    return scores(designs, chunk * size, Math.min(designs.length, (chunk + 1) * size));
                })
                .toList()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    List<Score> scores(long[] designs, int first, int end) {
        List<List<Variants.Variant>> picks =
                Arrays.stream(designs, first, end).mapToObj(variants::of).toList();
        List<Score> scores = new ArrayList<>();
        boolean fast = isFast();
        while (scores.size() < picks.size()) {
            checkpoint.run();
            int from = scores.size();
            int until = from + 1;
            while (fast
                    && until < picks.size()
                    && until - from < MOST_LANES
                    && shareFlows(picks.get(from), picks.get(until))) {
                until++;
            }
            if (fast) {
                together(Arrays.copyOfRange(designs, first + from, first + until), picks.subList(from, until), scores);
            } else {
                scores.add(alone(designs[first + from], picks.get(from)));
            }
        }
        return scores;
    }

    static boolean isFlow(Role role) {
        return role instanceof Role.Demand || role instanceof Role.Supply;
    }

    private static boolean shareFlows(List<Variants.Variant> first, List<Variants.Variant> second) {
        for (int part = 0; part < first.size(); part++) {
            if (first.get(part) != second.get(part)
                    && (isFlow(first.get(part).role())
                            || isFlow(second.get(part).role()))) {
                return false;
            }
        }
        return true;
    }

    private void together(long[] designs, List<List<Variants.Variant>> picks, List<Score> scores) {
        Period period = variants.drawn().period();
        Plant.Control control = variants.drawn().plant().control();
        double hours = period.timeline().stepHours() / period.years();
        Lanes bus = new Lanes(roles(picks.get(0)), control, period.timeline().steps());
        Lane[] lanes = picks.stream()
                .map(pick -> new Lane(roles(pick), control, period.timeline().stepHours()))
                .toArray(Lane[]::new);
        bus.run(lanes);
        for (int i = 0; i < lanes.length; i++) {
            Lane lane = lanes[i];
            List<Usage> usages = new ArrayList<>();
            for (Variants.Variant part : picks.get(i)) {
                usages.add(new Usage(
                        lane.givenKw(part.role()) * hours,
                        lane.takenKw(part.role()) * hours,
                        lane.runningSteps() * hours,
                        0,
                        lane.tradeCost() * hours));
            }
            scores.add(Score.of(
                    designs[i],
                    picks.get(i),
                    usages,
                    (bus.demandedKw() - lane.unservedKw()) * hours,
                    lane.unservedKw() * hours,
                    lifeCycle));
        }
    }

    private static List<Role> roles(List<Variants.Variant> pick) {
        List<Role> roles = new ArrayList<>(pick.size());
        pick.forEach(part -> roles.add(part.role()));
        return roles;
    }

    private Score alone(long design, List<Variants.Variant> pick) {
        Period period = variants.drawn().period();
        Plant plant = variants.plant(pick);
        Trajectory trajectory = Dispatcher.run(plant, period.timeline(), step -> checkpoint.run());
        List<Usage> usages = new ArrayList<>();
        double servedKwh = 0;
        for (Part<?> part : plant.parts()) {
            Role role = part.role();
            usages.add(
                    role instanceof Role.Supply || role instanceof Role.Link
                            ? Usage.NONE
                            : Usage.of(part, trajectory, period));
            servedKwh += role instanceof Role.Demand || role instanceof Role.DeferrableDemand
                    ? usages.get(part.index()).takenKwh()
                    : 0;
        }
        return Score.of(design, pick, usages, servedKwh, period.yearlyKwh(trajectory.unservedKw()), lifeCycle);
    }
}
