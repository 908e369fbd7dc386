package org.headwater.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.hybrid.dispatch.Scale;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Demand;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.water.Operation;
import org.headwater.hybrid.water.Pool;

/** What must hold of a run under any strategy. */
final class Physics {
    private final Trajectory trajectory;
    private final Plant plant;
    private final double toleranceKw;
    private final String where;

    private Physics(Trajectory trajectory, String where) {
        this.trajectory = trajectory;
        this.where = where;
        plant = trajectory.plant();
        toleranceKw = 1e-4 * Math.max(1, Scale.of(plant).powerKw() / 200);
    }

    static void assertHold(Trajectory trajectory, String where) {
        Physics physics = new Physics(trajectory, where);
        IntStream.range(0, physics.plant.steps()).forEach(physics::assertEveryNodeBalances);
        physics.plant.parts(Store.class).forEach(physics::assertStoreKeepsItsBooks);
        physics.plant.parts(Generator.class).forEach(physics::assertGeneratorKeepsItsLimits);
        trajectory.schemes().forEach(physics::assertWaterBalances);
    }

    private void assertEveryNodeBalances(int step) {
        double[] surplusKw = new double[plant.nodes().size()];
        double spillableKw = 0;
        for (Part part : plant.parts()) {
            double powerKw = trajectory.powerKw(part)[step];
            if (part instanceof Converter link) {
                surplusKw[powerKw > 0 ? link.node() : link.farNode()] -= Math.abs(powerKw) / link.efficiency();
                surplusKw[powerKw > 0 ? link.farNode() : link.node()] += Math.abs(powerKw);
                assertTrue(Math.abs(powerKw) <= link.limitKw(powerKw > 0, step) + toleranceKw, where);
            } else {
                surplusKw[part.node()] += powerKw;
            }
            if (part instanceof Market grid) {
                assertTrue(
                        powerKw <= grid.importLimitKw() + toleranceKw && -powerKw <= grid.exportLimitKw() + toleranceKw,
                        where);
            }
            spillableKw +=
                    part.kind() == Part.Kind.RENEWABLE || part.kind() == Part.Kind.FUEL ? Math.max(0, powerKw) : 0;
        }
        for (int node = 0; node < surplusKw.length; node++) {
            assertEquals(trajectory.spillKw(node)[step], surplusKw[node], toleranceKw, () -> where + ", step " + step);
            assertTrue(surplusKw[node] > -toleranceKw, where);
        }
        assertTrue(
                Arrays.stream(surplusKw).sum() <= spillableKw + toleranceKw,
                () -> where + " spills bought or stored energy in step " + step);
        if (plant.parts(Buffer.class).isEmpty()) {
            double unmetKw = plant.parts(Demand.class).stream()
                    .mapToDouble(load -> load.powerKw()[step] + trajectory.powerKw(load)[step])
                    .sum();
            assertEquals(unmetKw, trajectory.unservedKw()[step], toleranceKw, where);
        }
    }

    /** With one power for each step, a store that charged and discharged at once would not keep these books. */
    private void assertStoreKeepsItsBooks(Store store) {
        double storedKwh = store.levels().initialKwh();
        double toleranceKwh = toleranceKw * Math.max(1, plant.stepHours());
        for (int step = 0; step < plant.steps(); step++) {
            double powerKw = trajectory.powerKw(store)[step];
            storedKwh -= plant.stepHours()
                    * (powerKw > 0
                            ? powerKw / store.discharge().efficiency()
                            : powerKw * store.charge().efficiency());
            assertEquals(storedKwh, trajectory.storedKwh(store)[step], toleranceKwh, where);
            assertTrue(
                    storedKwh >= store.levels().minimumKwh() - toleranceKwh
                            && storedKwh <= store.levels().maximumKwh() + toleranceKwh,
                    where);
            assertTrue(
                    powerKw <= store.discharge().limitKw() + toleranceKw
                            && -powerKw <= store.charge().limitKw() + toleranceKw,
                    where);
        }
    }

    private void assertGeneratorKeepsItsLimits(Generator generator) {
        int run = 0;
        for (int step = 0; step < plant.steps(); step++) {
            boolean running = trajectory.running(generator)[step];
            double powerKw = trajectory.powerKw(generator)[step];
            assertTrue(
                    running
                            ? powerKw >= generator.minimumKw() - toleranceKw
                                    && powerKw <= generator.ratedKw() + toleranceKw
                            : powerKw == 0,
                    where);
            assertTrue(running || run == 0 || run >= generator.minimumSteps(), where);
            run = running ? run + 1 : 0;
        }
    }

    private void assertWaterBalances(Operation water) {
        double stepS = plant.timeline().stepSeconds();
        double liftedM3 = 0;
        for (int step = 0; step < plant.steps(); step++) {
            assertTrue(
                    water.pumpedM3PerS()[step] * water.turbinedM3PerS()[step] < 1e-9,
                    where + " pumps and generates at once");
            liftedM3 += (water.pumpedM3PerS()[step] - water.turbinedM3PerS()[step]) * stepS;
        }
        Pool upper = water.upper();
        assertEquals(
                upper.gainedM3(),
                upper.inflowM3() + liftedM3 - upper.evaporatedM3() - upper.releasedM3() - upper.spilledM3(),
                1e-3,
                where);
    }
}
