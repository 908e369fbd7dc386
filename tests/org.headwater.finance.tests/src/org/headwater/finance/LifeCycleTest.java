package org.headwater.finance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeCycleTest {
    @ParameterizedTest
    @CsvSource({"25, 0.05, 14.0939", "20, 0.10, 8.5136", "10, 0.08, 6.7101", "7, 0, 7"})
    void annuityFactorsAreThoseOfInterestTables(int years, double rate, double expected) {
        assertEquals(expected, new LifeCycle(years, rate).annuityFactor(), 5e-5);
    }

    @Test
    void replacementsFallAtFractionalYearsAndSalvageIsLinear() {
        Costs costs = new LifeCycle(10, 0.1).presentCost(new Asset(1000, 800, 4.5, 0, 0));
        assertEquals(800 * (Math.pow(1.1, -4.5) + Math.pow(1.1, -9)), costs.replacement(), 1e-9);
        assertEquals(-800 * 3.5 / 4.5 * Math.pow(1.1, -10), costs.salvage(), 1e-9);
    }

    @Test
    void aLifeThatEndsWithTheProjectIsNeitherReplacedNorSalvaged() {
        LifeCycle lifeCycle = new LifeCycle(25, 0.05);
        Asset asset = new Asset(1000, 1000, 25.0 / 3, 0, 0);
        assertEquals(2, lifeCycle.replacements(asset));
        assertEquals(0, lifeCycle.presentCost(asset).salvage(), 1e-9);
    }

    @Test
    void whatNeverWearsKeepsThePricePaidForIt() {
        Costs costs = new LifeCycle(10, 0).presentCost(new Asset(1000, 1, Double.POSITIVE_INFINITY, 0, 0));
        assertEquals(new Costs(1000, 0, 0, 0, -1000), costs);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.05", "4.5, 0.08", "5, 0", "40, -0.02"})
    void discountedCashFlowsAddUpToThePresentCost(double lifeYears, double rate) {
        LifeCycle lifeCycle = new LifeCycle(25, rate);
        Asset asset = new Asset(1000, 700, lifeYears, 30, 50);
        double sum = 0;
        for (int year = 0; year <= 25; year++) {
            sum += lifeCycle.discountedCashFlow(asset, year);
        }
        assertEquals(lifeCycle.presentCost(asset).total(), sum, 1e-7);
    }
}
