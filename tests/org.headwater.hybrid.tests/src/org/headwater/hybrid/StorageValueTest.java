package org.headwater.hybrid;

import static org.headwater.testing.Models.column;
import static org.headwater.testing.Models.figure;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Marginal prices, what a store earns at them, and what is said of a store that earns nothing. */
class StorageValueTest {
    private static final String PRICES = Systems.profile(0, 12, 0.1, 0.3);
    private static final String MARKET =
            "GridConnection importPriceProfile='%1$s' exportPriceProfile='%1$s'".formatted(PRICES);

    @TempDir
    Path folder;

    @Test
    void onAMarketRevenueIsTheSaving() throws InputException {
        Result result = Systems.run(
                Systems.of(folder, "", MARKET, Systems.idealBattery(10)),
                "system.dispatch=optimal",
                "d1.chargeEfficiency=0.8");
        assertEquals(3650 * (0.3 - 0.1 / 0.8), figure(result, "storage_revenue"), 1e-6);
        assertEquals(figure(result, "storage_revenue"), figure(result, "storage_saving"), 1e-6);
        assertEquals(0.2, figure(result, "storage_spread"), 1e-9);
        double[] prices = column(result, "steps", "bus_bus_price");
        for (int hour = 0; hour < prices.length; hour++) {
            assertEquals(hour % 24 < 12 ? 0.1 : 0.3, prices[hour], 1e-9);
        }
    }

    /** The batteries work for ten hours each way, and never fill the converter, which loses a tenth. */
    @ParameterizedTest
    @CsvSource({"10, 0", "4, 6"})
    void behindAConverterPricesCarryItsLoss(double firstKwh, double secondKwh) throws IOException, InputException {
        String battery =
                "<devices type='device:Battery' id='%s' capacity='%s' chargeEfficiency='1' dischargeEfficiency='1' chargeRate='0.1' dischargeRate='0.1' minimumStateOfCharge='0'/>";
        double[] prices = IntStream.range(0, 72)
                .mapToDouble(hour -> hour % 24 < 12 ? 0.1 : 0.3)
                .toArray();
        Result result = Systems.run(Models.of(
                folder,
                Systems.prices(folder, prices)
                        + "<sites id='site' timeZone='+12:00'/><systems id='system' site='site' dispatch='optimal'><buses id='ac'/><buses id='dc' current='dc'/>"
                        + "<devices type='device:GridConnection' id='grid' importPriceSeries='prices' exportPriceSeries='prices'/>"
                        + "<devices type='device:Converter' id='inverter' efficiency='0.9'/>"
                        + battery.formatted("first", firstKwh) + battery.formatted("second", secondKwh)
                        + Systems.connections("grid ac", "inverter ac", "inverter dc", "first dc", "second dc")
                        + "</systems><studies type='hybrid:Simulation' id='study' system='system'/>"));
        assertEquals(0.1 / 0.9, column(result, "stores", "price_paid")[0], 1e-5);
        assertEquals(0.3 * 0.9, column(result, "stores", "price_received")[0], 1e-5);
        assertEquals(0.3 * 0.9 - 0.1 / 0.9, figure(result, "storage_spread"), 1e-5);
        assertEquals(3650 * (0.3 * 0.9 - 0.1 / 0.9), figure(result, "storage_revenue"), 0.01);
    }

    /** The sun is spilled by day, and the generator runs for part of each night. */
    @ParameterizedTest
    @ValueSource(strings = {"loadFollowing", "lookAhead", "optimal"})
    void offGridAStoreEarnsTheFuelThatItSaves(String dispatch) throws InputException {
        Result result = Systems.run(
                Systems.of(
                        folder,
                        Systems.dailyOutput("sun", Systems.profile(0, 12, 1, 0)),
                        Systems.flatLoad(1),
                        "MeasuredSource output='sun' ratedPower='3'",
                        Systems.idealBattery(4),
                        Systems.idealGenerator(2)),
                "system.dispatch=" + dispatch);
        assertEquals(365 * 4 * 0.25, figure(result, "storage_saving"), 1e-6);
        assertEquals(365 * 4 * 0.25, figure(result, "storage_revenue"), 0.01);
        assertEquals(0.25, figure(result, "storage_spread"), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "load grid, system.dispatch=loadFollowing, set gridChargingBelow or gridChargingFromHour",
        "load grid, system.gridChargingBelow=0.05, never let it both charge and discharge",
        "load grid, system.gridChargingBelow=0.5, never let it both charge and discharge",
        "grid, system.dispatch=loadFollowing, To trade with the grid",
        "grid, system.dispatch=optimal system.mayChargeFromGrid=false, mayChargeFromGrid",
        "grid, system.dispatch=optimal d0.capitalCost=1000, pays for its losses and wear",
        "load generator, system.dispatch=loadFollowing, cycleCharging or optimal",
        "load, system.dispatch=optimal, No spare energy reaches it",
        "grid, system.dispatch=optimal d0.chargeRate=0, It cannot cycle",
        "grid, system.dispatch=optimal d0.maximumStateOfCharge=0, It cannot cycle"
    })
    void anUnusedStoreIsToldItsCure(String others, String changes, String cure) throws InputException {
        Map<String, String> devices =
                Map.of("load", Systems.flatLoad(1), "grid", MARKET, "generator", Systems.idealGenerator(2));
        Project project = Systems.of(
                folder,
                "",
                Stream.concat(
                                Stream.of(Systems.idealBattery(10)),
                                Arrays.stream(others.split(" ")).map(devices::get))
                        .toArray(String[]::new));
        String warnings = Systems.run(project, changes.split(" ")).warnings().toString();
        assertContains(warnings, "is never used");
        assertContains(warnings, cure);
    }

    /** The generator only ever runs flat out, so it never balances the bus. Its fuel still sets what a kWh costs. */
    @Test
    void underCycleChargingEnergyCostsItsFuel() throws InputException {
        Project project = Systems.of(
                folder,
                "",
                Systems.idealBattery(9),
                Systems.flatLoad(1),
                "FuelGenerator ratedPower='4' fuelSlope='0.25' fuelPrice='2'");
        Result result = Systems.run(project, "system.dispatch=cycleCharging", "system.setPoint=1");
        assertEquals(0.5, Models.column(result, "marginal_prices", "mean_price")[0], 1e-3);
    }

    @Test
    void aBatteryBesideAmpleSupplyIsSaidToServeOnlyPeaks() throws InputException {
        Project project = Systems.of(
                folder,
                Systems.steady("output", 1, "kW/kW"),
                Systems.idealBattery(10),
                Systems.flatLoad(1),
                "MeasuredSource output='output' ratedPower='2'");
        assertContains(Systems.run(project).warnings().toString(), "is never used", "only peaks shorter than a step");
    }

    @Test
    void aSchemeOnAMarketUnderARuleIsToldToPlan() throws InputException {
        assertContains(
                Systems.run(Systems.schemeOnAMarket(folder, "")).warnings().toString(),
                "set the system's dispatch to optimal");
    }
}
