package org.headwater.hybrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.hybrid.account.Usage;
import org.headwater.hybrid.dispatch.Dispatcher;
import org.headwater.hybrid.dispatch.Lane;
import org.headwater.hybrid.dispatch.Lanes;
import org.headwater.hybrid.dispatch.Part;
import org.headwater.hybrid.dispatch.Plant;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Period;
import org.headwater.study.Timeline;
import org.junit.jupiter.api.Test;

/** What must hold in any system, tried on seeded random ones with up to four buses. */
class RandomSystemsTest {
    private static final int STEPS = 300;
    private static final double TOLERANCE_KW = 1e-4;

    private static Role role(Random random) {
        double size = random.nextInt(8) == 0 ? 0 : 100 * random.nextDouble();
        double[] series = random.doubles(STEPS)
                .map(value -> Math.max(0, value - 0.3) * size)
                .toArray();
        return switch (random.nextInt(9)) {
            case 0, 1 -> new Role.Demand(series);
            case 2, 3 ->
                new Role.Supply(
                        "pv",
                        size,
                        Arrays.stream(series).map(value -> value - 0.01 * size).toArray());
            case 4, 5 ->
                new Role.Storage(
                        4 * size,
                        0.8 * size,
                        3.6 * size,
                        2 * size,
                        size,
                        2 * size,
                        random.nextDouble(0.7, 1),
                        random.nextDouble(0.7, 1),
                        1000);
            case 6 ->
                new Role.Generator(
                        size,
                        size * random.nextDouble(0.5),
                        random.nextInt(4),
                        0.1 * size,
                        random.nextDouble(0.2, 0.4),
                        1,
                        2,
                        1,
                        9000);
            case 7 ->
                new Role.Grid(
                        size,
                        size / 2,
                        random.doubles(STEPS).toArray(),
                        random.doubles(STEPS, -0.1, 0.3).toArray(),
                        0,
                        0,
                        0);
            default ->
                new Role.DeferrableDemand(
                        size, Arrays.stream(series).map(value -> value / 2).toArray(), 5 * size, size, 2 * size);
        };
    }

    private static Plant plant(Random random) {
        List<Part.Terminal> buses = IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(bus -> new Part.Terminal(bus, bus % 2 == 0))
                .toList();
        List<Part<?>> parts = new ArrayList<>();
        for (int count = 3 + random.nextInt(10); count > 0; count--) {
            Part.Terminal near = buses.get(random.nextInt(buses.size()));
            Part.Terminal far = buses.get(random.nextInt(buses.size()));
            parts.add(new Part<>(parts.size(), role(random), near, near));
            if (!far.equals(near)) {
                parts.add(new Part<>(
                        parts.size(),
                        new Role.Link(
                                60 * random.nextDouble(),
                                random.nextDouble(0.8, 1),
                                random.nextInt(4) > 0,
                                random.nextInt(4) > 0),
                        near,
                        far));
            }
        }
        return new Plant(
                buses.size(),
                parts,
                List.of(),
                new Plant.Control(
                        random.nextBoolean(), random.nextDouble(), random.nextInt(2) * 0.2, random.nextInt(2) * 0.3));
    }

    @Test
    void energyBalancesAndEveryPartKeepsToItsLimits() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 7919L);
            Plant plant = plant(random);
            Timeline timeline =
                    new Timeline(Instant.EPOCH, List.of(60, 900, 3600, 86_400).get(seed % 4), STEPS, ZoneOffset.UTC);
            Trajectory trajectory = Dispatcher.run(plant, timeline, step -> {});
            String where = "seed " + seed;
            IntStream.range(0, STEPS).forEach(step -> assertBalanced(plant, trajectory, step, where));
            plant.parts(Role.Storage.class)
                    .forEach(store -> assertStoreKeepsItsBooks(store, trajectory, timeline.stepHours(), where));
            plant.parts(Role.Generator.class)
                    .forEach(generator ->
                            assertGeneratorKeepsItsLimits(generator, trajectory, timeline.stepHours(), where));
        }
    }

    /** No bus takes more than it is given, and what is left over on all of them is the spill. */
    private static void assertBalanced(Plant plant, Trajectory trajectory, int step, String where) {
        double[] surplusKw = new double[plant.buses()];
        double lossKw = 0;
        for (Part<?> part : plant.parts()) {
            double powerKw = trajectory.powerKw(part)[step];
            if (part.role() instanceof Role.Link link) {
                Part.Terminal entry = powerKw > 0 ? part.near() : part.far();
                surplusKw[entry.bus()] -= Math.abs(powerKw) / link.efficiency();
                surplusKw[(powerKw > 0 ? part.far() : part.near()).bus()] += Math.abs(powerKw);
                lossKw += Math.abs(powerKw) * (1 / link.efficiency() - 1);
                assertTrue(
                        Math.abs(powerKw)
                                <= ((entry.ac() ? link.fromAc() : link.fromDc()) ? link.ratedKw() : 0) + TOLERANCE_KW,
                        where);
            } else {
                surplusKw[part.bus()] += powerKw;
            }
            if (part.role() instanceof Role.Grid grid) {
                assertTrue(
                        powerKw <= grid.importLimitKw() + TOLERANCE_KW
                                && -powerKw <= grid.exportLimitKw() + TOLERANCE_KW,
                        where);
            }
        }
        assertTrue(Arrays.stream(surplusKw).allMatch(surplus -> surplus > -TOLERANCE_KW), where);
        assertEquals(trajectory.spillKw()[step], Arrays.stream(surplusKw).sum(), TOLERANCE_KW, where);
        assertEquals(trajectory.lossKw()[step], lossKw, TOLERANCE_KW, where);
        double unmetKw = plant.parts(Role.Demand.class).stream()
                .mapToDouble(load -> load.role().powerKw()[step] + trajectory.powerKw(load)[step])
                .sum();
        if (plant.parts(Role.DeferrableDemand.class).isEmpty()) {
            assertEquals(unmetKw, trajectory.unservedKw()[step], TOLERANCE_KW, where);
        }
    }

    private static void assertStoreKeepsItsBooks(
            Part<Role.Storage> part, Trajectory trajectory, double hours, String where) {
        Role.Storage store = part.role();
        double storedKwh = store.initialKwh();
        for (int step = 0; step < STEPS; step++) {
            double powerKw = trajectory.powerKw(part)[step];
            storedKwh -=
                    hours * (powerKw > 0 ? powerKw / store.dischargeEfficiency() : powerKw * store.chargeEfficiency());
            assertEquals(storedKwh, trajectory.storedKwh(part)[step], TOLERANCE_KW, where);
            assertTrue(
                    storedKwh >= store.minimumKwh() - TOLERANCE_KW && storedKwh <= store.maximumKwh() + TOLERANCE_KW,
                    where);
            assertTrue(
                    powerKw <= store.dischargeLimitKw() + TOLERANCE_KW
                            && -powerKw <= store.chargeLimitKw() + TOLERANCE_KW,
                    where);
        }
    }

    private static void assertGeneratorKeepsItsLimits(
            Part<Role.Generator> part, Trajectory trajectory, double hours, String where) {
        int run = 0;
        for (int step = 0; step < STEPS; step++) {
            boolean running = trajectory.running(part)[step];
            double powerKw = trajectory.powerKw(part)[step];
            assertTrue(
                    running
                            ? powerKw >= part.role().minimumKw()
                                    && powerKw <= part.role().ratedKw() + TOLERANCE_KW
                            : powerKw == 0,
                    where);
            assertTrue(running || run == 0 || run * hours >= part.role().minimumRunHours() - 1e-9, where);
            run = running ? run + 1 : 0;
        }
    }

    @Test
    void theFastPathGivesTheTotalsOfTheGeneralOne() {
        Part.Terminal bus = new Part.Terminal(0, true);
        int plain = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed * 7919L);
            Plant.Control control = seed % 2 == 0
                    ? new Plant.Control(false, 0, 0, 0)
                    : plant(random).control();
            List<Part<?>> parts = new ArrayList<>();
            for (int count = 3 + random.nextInt(10); count > 0; count--) {
                parts.add(new Part<>(parts.size(), role(random), bus, bus));
                if (!Lanes.canRun(new Plant(1, parts, List.of(), control))) {
                    parts.remove(parts.size() - 1);
                }
            }
            plain += parts.stream().noneMatch(part -> part.role() instanceof Role.Grid) && seed % 2 == 0 ? 1 : 0;
            assertLaneMatches(
                    new Plant(1, parts, List.of(), control),
                    new Timeline(Instant.EPOCH, List.of(900, 3600, 10_800).get(seed % 3), STEPS, ZoneOffset.UTC),
                    seed % 10 == 0 ? 1 : 5 * Lanes.FEWEST_FOR_VECTORS,
                    "seed " + seed);
        }
        assertTrue(plain > 300, "too few systems take the vector path");
    }

    private static void assertLaneMatches(Plant plant, Timeline timeline, int count, String where) {
        List<Role> roles = plant.parts().stream().<Role>map(Part::role).toList();
        Lane lane = new Lane(roles, plant.control(), timeline.stepHours());
        Lane[] lanes = Stream.generate(() -> new Lane(roles, plant.control(), timeline.stepHours()))
                .limit(count)
                .toArray(Lane[]::new);
        lanes[count / 2] = lane;
        new Lanes(roles, plant.control(), STEPS).run(lanes);
        Trajectory trajectory = Dispatcher.run(plant, timeline, step -> {});
        assertEquals(Arrays.stream(trajectory.unservedKw()).sum(), lane.unservedKw(), TOLERANCE_KW, where);
        for (Part<?> part : plant.parts()) {
            Role role = part.role();
            Usage usage = Usage.of(part, trajectory, new Period(timeline, timeline.stepHours()));
            if (!(role instanceof Role.Demand || role instanceof Role.Supply)) {
                assertArrayEquals(
                        new double[] {usage.givenKwh(), usage.takenKwh(), usage.runningHours(), usage.tradeCost()},
                        new double[] {
                            lane.givenKw(role),
                            lane.takenKw(role),
                            role instanceof Role.Generator ? lane.runningSteps() : 0,
                            role instanceof Role.Grid ? lane.tradeCost() : 0
                        },
                        TOLERANCE_KW,
                        where);
            }
        }
    }
}
