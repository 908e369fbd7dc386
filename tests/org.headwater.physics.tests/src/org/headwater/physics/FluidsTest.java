package org.headwater.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FluidsTest {
    /** Read from the Moody chart. */
    @ParameterizedTest
    @CsvSource({"1000, 0.001, 0.064", "1e5, 0, 0.0180", "1e5, 0.001, 0.0222", "1e8, 0.01, 0.0379"})
    void frictionFollowsTheMoodyChart(double reynolds, double roughness, double expected) {
        assertEquals(expected, Water.frictionFactor(reynolds, roughness), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0, 288.15, 1.2250", "1000, 281.65, 1.1116", "3000, 268.65, 0.9091"})
    void densitiesAreThoseOfTheStandardAtmosphere(double heightM, double temperatureK, double expected) {
        assertEquals(expected, Air.densityKgPerM3(Air.standardPressurePa(heightM), temperatureK), 2e-4);
    }

    @Test
    void impulseWheelsHoldTheirEfficiencyWhereAPropellerLosesIt() {
        assertEquals(1, PartFlow.propeller(1));
        assertTrue(PartFlow.pelton(0.3) > 0.95 && PartFlow.francis(0.3, 100) < 0.7 && PartFlow.propeller(0.3) < 0.2);
    }
}
