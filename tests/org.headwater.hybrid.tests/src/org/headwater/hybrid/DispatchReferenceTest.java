package org.headwater.hybrid;

import static org.headwater.testing.Models.figure;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Optimal dispatch and sizing beside energy-py-linear, PyPSA and a linear programme written independently. */
class DispatchReferenceTest {
    @TempDir
    Path folder;

    /** Charging and discharging at once in the hours of negative prices would earn 1057.78. */
    @ParameterizedTest
    @CsvSource({"4000, 0", "1000, 3000"})
    void aBatteryEarnsWhatEnergyPyLinearFinds(double firstKwh, double secondKwh) throws IOException, InputException {
        String battery =
                "Battery current='ac' chargeEfficiency='0.9' dischargeEfficiency='1' dischargeRate='0.5' minimumStateOfCharge='0' capacity='%s'";
        Result result = Systems.run(
                Systems.of(
                        folder,
                        Systems.prices(folder, 0.1, 0.05, 0.2, -0.1, 0, 0.2, 0.1, -0.1),
                        "GridConnection importPriceSeries='prices' exportPriceSeries='prices'",
                        battery.formatted(firstKwh),
                        battery.formatted(secondKwh)),
                "system.dispatch=optimal",
                "system.ending=asStarted");
        assertEquals(1037.78, -figure(result, "running_cost") * 8 / 8760, 0.01);
        assertEquals(1037.78, figure(result, "storage_revenue") * 8 / 8760, 0.01);
        assertEquals(0, figure(result, "optimality_gap"));
    }

    @Test
    @NeedsSharedData
    void theLinearSizingBuildsWhatPypsaBuilds() throws InputException {
        Result result = Models.run(Models.reference("pypsa"), "sizing");
        assertEquals(21_467.3, figure(result, "wind_rated_power") / 1000, 0.1);
        assertEquals(22_071.0, figure(result, "solar_rated_power") / 1000, 0.1);
        assertEquals(9305.5, figure(result, "battery_capacity") / 3 / 1000, 0.1);
        assertEquals(6271.2, figure(result, "backup_rated_power") / 1000, 0.1);
        double cost = 5_845_665_755.0;
        assertEquals(cost, figure(result, "annualised_cost"), 1e-6 * cost);
        assertEquals(cost, figure(result, "relaxed_annualised_cost"), 1e-6 * cost);
    }

    /** SAM's commercial building, with 200 kW of PV and 300 kWh at 80 kW. A battery in two parts needs the solver. */
    @ParameterizedTest
    @CsvSource({"300, 0", "100, 200"})
    @NeedsSharedData
    void aCommercialBillIsTheLeastPossible(double firstKwh, double secondKwh) throws IOException, InputException {
        String series = "<data type='site:SeriesFile' id='%1$s' column='%1$s_kw' unit='kW' file='"
                + Checkout.sharedData("tariff/sam_commercial_hourly.csv") + "'/>";
        String battery =
                "Battery current='ac' minimumStateOfCharge='0' capacity='%s' chargeRate='%s' dischargeRate='%2$s'";
        double[] prices = IntStream.range(0, 8760)
                .mapToDouble(hour ->
                        commercialPrice(LocalDateTime.of(2018, 1, 1, 0, 0).plusHours(hour)))
                .toArray();
        Result result = Systems.run(
                Systems.of(
                        folder,
                        Systems.prices(folder, prices) + series.formatted("load") + series.formatted("pv"),
                        "SeriesLoad series='load'",
                        "MeasuredSource output='pv' measuredRating='540' ratedPower='200'",
                        "GridConnection importPriceSeries='prices' exportPrice='0.02'",
                        battery.formatted(firstKwh, 80.0 / 300),
                        battery.formatted(secondKwh, 80.0 / 300)),
                "system.dispatch=optimal");
        assertEquals(23_474.249, figure(result, "running_cost"), 0.1);
        assertEquals(0, figure(result, "optimality_gap"));
    }

    /** The energy rates of {@code tariff/sam_commercial.json}. */
    private static double commercialPrice(LocalDateTime time) {
        boolean isAfternoon =
                time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 && time.getHour() >= 15 && time.getHour() < 20;
        if (time.getMonthValue() >= 5 && time.getMonthValue() <= 10) {
            return isAfternoon ? 0.05 : 0.075;
        }
        return isAfternoon ? 0.06 : 0.05;
    }
}
