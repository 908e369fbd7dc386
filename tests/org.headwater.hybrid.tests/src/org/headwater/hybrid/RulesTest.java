package org.headwater.hybrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.lanes.Lanes;
import org.headwater.hybrid.lanes.Layout;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.rules.Rules;
import org.junit.jupiter.api.Test;

/** The rules on seeded random systems, and their accelerator against them. */
class RulesTest {
    private static final int STEPS = 300;

    @Test
    void energyBalancesAndEveryPartKeepsToItsLimits() {
        for (int seed = 0; seed < 400; seed++) {
            RandomPlants random =
                    new RandomPlants(seed, STEPS, List.of(60, 900, 3600, 86_400).get(seed % 4));
            Plant plant = random.any();
            Physics.assertHold(random.rules().run(plant, share -> {}).trajectory(), "seed " + seed);
        }
    }

    @Test
    void lanesGiveTheTotalsOfTheRules() {
        for (int seed = 0; seed < 1500; seed++) {
            RandomPlants random =
                    new RandomPlants(seed, STEPS, List.of(900, 3600, 10_800).get(seed % 3));
            Plant drawn = random.forLanes();
            Rules rules = seed % 3 == 0 ? Rules.LOAD_FOLLOWING : random.rules();
            // Enough lanes to fill vector instructions, with some left over.
            List<Plant> designs = Stream.generate(() -> random.otherDesign(drawn))
                    .limit(seed % 10 == 0 ? 37 : 1 + seed % 3)
                    .toList();
            List<PlantUsage> usages = Lanes.run(Layout.of(drawn, drawn.parts()).orElseThrow(), designs, rules);
            for (int lane = 0; lane < designs.size(); lane++) {
                assertSameTotals(
                        PlantUsage.of(rules.run(designs.get(lane), share -> {}).trajectory()),
                        usages.get(lane),
                        "seed " + seed + ", lane " + lane);
            }
        }
    }

    private static void assertSameTotals(PlantUsage expected, PlantUsage actual, String where) {
        double tolerance =
                1e-4 * expected.plant().stepHours() / expected.plant().years();
        assertEquals(expected.unservedKwh(), actual.unservedKwh(), tolerance, where);
        assertEquals(expected.servedKwh(), actual.servedKwh(), tolerance, where);
        for (Part part : expected.plant().parts()) {
            if (!Layout.isFixedFlow(part) && part.kind() != Part.Kind.NETWORK) {
                assertArrayEquals(
                        totals(expected.of(part)), totals(actual.of(part)), tolerance, where + ", " + part.kind());
            }
        }
    }

    private static double[] totals(Usage usage) {
        return new double[] {usage.givenKwh(), usage.takenKwh(), usage.runningHours(), usage.tradeCost()};
    }
}
