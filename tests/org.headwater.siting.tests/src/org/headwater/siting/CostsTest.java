package org.headwater.siting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.stat.StatUtils;
import org.headwater.siting.model.siting.CostCentre;
import org.headwater.siting.model.siting.FarmCosts;
import org.headwater.siting.model.siting.SitingFactory;
import org.headwater.siting.selection.CostCase;
import org.headwater.testing.Checkout;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cost scenarios of Bertram (2021), tables 3.6 to 3.8. */
class CostsTest {
    private static FarmCosts farm(double capacityKw) {
        FarmCosts farm = SitingFactory.eINSTANCE.createFarmCosts();
        if (capacityKw > farm.getCapacity()) {
            farm.setCapacity(capacityKw);
            farm.setCapitalCost(9100);
            farm.setOperatingCost(380);
            farm.setCapacityFactor(0.4);
            farm.setAvailability(0.98);
        }
        return farm;
    }

    private static double[] percents(CostCase costs) {
        return Stream.of(CostCentre.GRID, CostCentre.PORT, CostCentre.RESOURCE)
                .mapToDouble(centre -> 100 * costs.weight(centre))
                .toArray();
    }

    @Test
    @NeedsSharedData
    void everyPrintedCase() throws IOException {
        List<String> rows = Files.readAllLines(Checkout.sharedData("../methods/wave/lcoe-cases.csv"));
        assertEquals(15, rows.size());
        for (String row : rows.subList(1, rows.size())) {
            double[] cells = Arrays.stream(row.split(",", -1))
                    .mapToDouble(cell -> cell.matches("[\\d.]+") ? Double.parseDouble(cell) : Double.NaN)
                    .toArray();
            CostCase costs = new CostCase(farm(cells[0]), "", cells[3], cells[9]);
            double yearly = costs.yearlyCapital() + costs.yearlyOperation();
            assertArrayEquals(
                    Arrays.copyOfRange(cells, 4, 8),
                    new double[] {
                        costs.yearlyCapital(),
                        yearly * costs.weight(CostCentre.GRID),
                        yearly * costs.weight(CostCentre.PORT) - cells[9],
                        yearly * costs.weight(CostCentre.RESOURCE)
                    },
                    1,
                    row);
            if (!Double.isNaN(cells[11])) {
                assertEquals(cells[10], costs.yearlyKwh(), 0.5);
                assertEquals(cells[11], costs.costPerKwh(), 0.005);
                assertArrayEquals(Arrays.copyOfRange(cells, 12, 15), percents(costs), 0.5, row);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1890, 3510, 468, 0.5",
        "6370, 11830, 1576, 0.5",
        "3780000, 7020000, 935307, 1",
        "98000, 182000, 24249, 1",
        "19950000, 37050000, 4936345, 1"
    })
    void deviations(double lowest, double highest, double printed, double within) {
        assertEquals(printed, CostCase.deviation(lowest, highest), within);
    }

    @ParameterizedTest
    @CsvSource({
        "2000, 0.132915, 8.19, 22.18, 69.63, 0.003, 0.01931",
        "75000, 0.421933, 7.38, 29.92, 62.71, 0.009, 0.05722"
    })
    void meansAndTrials(
            double capacityKw,
            double cost,
            double grid,
            double port,
            double resource,
            double within,
            double deviation) {
        CostCase mean = CostCase.mean(farm(capacityKw));
        assertEquals(0.117, mean.yearlyCapital() / mean.capital(), 0.0005);
        assertEquals(cost, mean.costPerKwh(), 5e-7);
        assertArrayEquals(new double[] {grid, port, resource}, percents(mean), 0.005);
        IntFunction<double[]> trials =
                count -> CostCase.trials(farm(capacityKw), count, new MersenneTwister(1)).stream()
                        .mapToDouble(CostCase::costPerKwh)
                        .toArray();
        assertEquals(cost, StatUtils.mean(trials.apply(500)), within);
        assertEquals(deviation, Math.sqrt(StatUtils.variance(trials.apply(50_000))), 0.01 * deviation);
    }
}
