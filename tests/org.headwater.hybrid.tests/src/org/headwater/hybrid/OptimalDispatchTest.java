package org.headwater.hybrid;

import static org.headwater.testing.Models.column;
import static org.headwater.testing.Models.figure;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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

/** Optimal and look-ahead dispatch of systems whose best schedule can be seen by eye. */
class OptimalDispatchTest {
    private static final String MARKET = "GridConnection importPriceSeries='prices' exportPriceSeries='prices'";

    @TempDir
    Path folder;

    /**
     * A market and 10 kWh of storage, {@code d1}. The same storage in two halves, {@code d1} and {@code d2}, is planned by
     * the solver in place of the recursion.
     */
    private Project trader(int batteries, String attributes, double... prices) throws IOException, InputException {
        String battery = Systems.idealBattery(10.0 / batteries) + " " + attributes;
        return Models.set(
                Systems.of(
                        folder,
                        Systems.prices(folder, prices),
                        Stream.concat(
                                        Stream.of(MARKET),
                                        Stream.generate(() -> battery).limit(batteries))
                                .toArray(String[]::new)),
                "system.dispatch=optimal");
    }

    /** Each day energy costs 0.10, but for one hour at 0.20 and one at 0.40. */
    private static double[] twoPeaks(int days) {
        return IntStream.range(0, 24 * days)
                .mapToDouble(hour -> hour % 24 == 8 ? 0.2 : hour % 24 == 18 ? 0.4 : 0.1)
                .toArray();
    }

    /** A cycle of one kWh wears away a thousandth of the price. */
    @ParameterizedTest
    @CsvSource({"1, 90, 2, 0.4", "1, 110, 1, 0.3", "1, 310, 0, 0", "2, 90, 2, 0.4", "2, 110, 1, 0.3", "2, 310, 0, 0"})
    void wearStopsASpreadThatDoesNotPay(int batteries, double price, int cyclesADay, double spreadsADay)
            throws IOException, InputException {
        Result result = Systems.run(trader(batteries, "cycleLife='1000' capitalCost='" + price + "'", twoPeaks(7)));
        assertEquals(3650 * cyclesADay, figure(result, "storage_discharge"), 1e-6);
        assertEquals(3650 * (cyclesADay * price / 1000 - spreadsADay), figure(result, "running_cost"), 1e-6);
    }

    /** No spread pays for wear, so only the free cycles are run, and on the higher peak first. */
    @ParameterizedTest
    @CsvSource({"1, 200, 200, 0", "1, 500, 365, 135", "2, 200, 200, 0", "2, 500, 365, 135"})
    void theFreeCyclesOfALifetimeAreMetExactly(int batteries, int freeCycles, int high, int low)
            throws IOException, InputException {
        Result result = Systems.run(
                trader(batteries, "lifetime='2' capitalCost='1000' cycleLife='" + 2 * freeCycles + "'", twoPeaks(7)));
        assertEquals(10 * freeCycles, figure(result, "storage_discharge"), 1e-3);
        assertEquals(-10 * (0.3 * high + 0.1 * low), figure(result, "running_cost"), 1e-3);
        assertEquals(0, column(result, "stores", "wear")[0], 1e-3);
    }

    /** It holds 4 kWh, sells at 0.50, fills at 0.10, and can sell again at 0.20. */
    @ParameterizedTest
    @CsvSource({"1, free, 3", "1, asStarted, 2.2", "1, cyclic, 4", "2, free, 3", "2, asStarted, 2.2", "2, cyclic, 4"})
    void theEndingDecidesWhatIsLeft(int batteries, String ending, double profit) throws IOException, InputException {
        Result result =
                Systems.run(trader(batteries, "initialStateOfCharge='0.4'", 0.5, 0.1, 0.2), "system.ending=" + ending);
        assertEquals(profit, -figure(result, "running_cost") * 3 / 8760, 1e-6);
    }

    /**
     * The sun gives 4 kWh at noon and the load takes 1 kWh at 18:00, when energy is worth 0.50 and not 0.10. Without
     * storage, the day costs 0.10. Each kWh that is moved to 18:00 saves 0.40.
     */
    @ParameterizedTest
    @CsvSource({"optimal, 0", "optimal, 5", "lookAhead, 0", "lookAhead, 5"})
    void prohibitionsLimitWhatIsMoved(String dispatch, double secondKwh) throws IOException, InputException {
        double[] prices = IntStream.range(0, 72)
                .mapToDouble(hour -> hour % 24 == 18 ? 0.5 : 0.1)
                .toArray();
        Project project = Systems.of(
                folder,
                Systems.prices(folder, prices) + Systems.dailyOutput("sun", Systems.profile(12, 13, 1, 0)),
                MARKET,
                "MeasuredSource output='sun' ratedPower='4'",
                "ProfileLoad dailyEnergy='1' weekdayProfile='" + Systems.profile(18, 19, 1, 0) + "'",
                Systems.idealBattery(10 - secondKwh),
                Systems.idealBattery(secondKwh));
        Models.set(project, "system.dispatch=" + dispatch);
        assertEquals(10, movedKwh(project, true, true), 1e-6);
        assertEquals(4, movedKwh(project, false, true), 1e-6);
        assertEquals(1, movedKwh(project, true, false), 1e-6);
        assertEquals(1, movedKwh(project, false, false), 1e-6);
    }

    private static double movedKwh(Project project, boolean mayCharge, boolean maySell) throws InputException {
        Result result =
                Systems.run(project, "system.mayChargeFromGrid=" + mayCharge, "system.maySellToGrid=" + maySell);
        return (0.1 - figure(result, "running_cost") / 365) / 0.4;
    }

    /** Selling pays twice what buying costs, so the best is to fill in one hour and empty in the next, whatever the load. */
    @ParameterizedTest
    @CsvSource({"10, 0", "4, 6"})
    void whereExportPaysMoreStorageTradesInTurns(double firstKwh, double secondKwh) throws IOException, InputException {
        double[] prices = IntStream.range(0, 24 * 14).mapToDouble(hour -> 0.2).toArray();
        Result result = Systems.run(
                Systems.of(
                        folder,
                        Systems.prices(folder, prices),
                        "GridConnection importPriceSeries='prices' exportPrice='0.4'",
                        Systems.flatLoad(1),
                        Systems.idealBattery(firstKwh),
                        Systems.idealBattery(secondKwh)),
                "system.dispatch=optimal");
        assertEquals(8760 / 2.0 * (11 * 0.2 - 9 * 0.4), figure(result, "running_cost"), 1e-3);
    }

    @Test
    void lookAheadLiesBetweenTheRulesAndOptimalAndSuffersFromAPoorForecast() throws IOException, InputException {
        Project project = Systems.of(
                folder,
                Systems.prices(
                        folder, new Random(1).doubles(24 * 28, 0.05, 0.45).toArray()),
                MARKET,
                Systems.flatLoad(2),
                "Battery current='ac' chargeRate='0.1' dischargeRate='0.1'");
        double rule = figure(Systems.run(project, "system.gridChargingBelow=0.15"), "running_cost");
        double perfect = figure(Systems.run(project, "system.dispatch=lookAhead", "system.horizon=24"), "running_cost");
        double persistence = figure(Systems.run(project, "system.forecast=persistence"), "running_cost");
        Result best = Systems.run(project, "system.dispatch=optimal");
        double optimal = figure(best, "running_cost");
        assertTrue(
                optimal < perfect && perfect < rule && perfect < persistence,
                () -> List.of(optimal, perfect, rule, persistence).toString());
        double[] sideBySide = column(best, "strategies", "running_cost");
        assertArrayEquals(
                new double[] {rule, persistence, perfect, optimal}, Arrays.copyOfRange(sideBySide, 2, 6), 1e-6);
    }

    @Test
    void persistenceIsPerfectFromTheSecondOfLikeDays() throws IOException, InputException {
        Result result =
                Systems.run(trader(1, "", twoPeaks(7)), "system.dispatch=lookAhead", "system.forecast=persistence");
        double[] batteryKw = column(result, "steps", "device_d1_kw");
        for (int day = 1; day < 7; day++) {
            assertEquals(10, batteryKw[24 * day + 8], 1e-9);
            assertEquals(10, batteryKw[24 * day + 18], 1e-9);
        }
    }

    /** The generator's 0.25 per kWh is worth paying only where shortage costs more. It can serve 6 kW of the 10. */
    @ParameterizedTest
    @CsvSource({
        "loadFollowing, 0.2, 4",
        "optimal, 0.2, 10",
        "lookAhead, 0.2, 10",
        "loadFollowing, 2, 4",
        "optimal, 2, 4"
    })
    void aPricedShortageIsACost(String dispatch, double price, double unservedKw) throws InputException {
        Result result = Systems.run(
                Systems.of(folder, "", Systems.flatLoad(10), Systems.idealGenerator(6)),
                "system.dispatch=" + dispatch,
                "system.shortagePrice=" + price,
                "study.discountRate=0");
        double yearly = 8760 * (price * unservedKw + 0.25 * (10 - unservedKw));
        assertEquals(8760 * unservedKw, figure(result, "unserved_energy"), 1e-6);
        assertEquals(yearly, figure(result, "running_cost"), 1e-6);
        assertEquals(25 * yearly, figure(result, "net_present_cost"), 1e-5);
        assertEquals(price, column(result, "marginal_prices", "mean_price")[0], 1e-9);
    }

    /** Six hours of pumping at 0.02 give 4320 kWh: four hours at 0.30, and the rest at 0.10. */
    @Test
    void aSchemePumpsByNightAndSellsByEvening() throws InputException {
        Result result = Systems.run(Systems.schemeOnAMarket(folder, ""), "system.dispatch=optimal");
        double profit = 365 * (4000 * 0.3 + 320 * 0.1 - 6000 * 0.02);
        assertEquals(profit, figure(result, "storage_revenue"), 1e-6 * profit);
        assertEquals(-profit, figure(result, "running_cost"), 1e-6 * profit);
        assertEquals(365 * 6000, column(result, "stores", "charged_kwh")[0], 1);
    }

    /** The lake holds six weeks of generation, so a horizon of two days never sees it fill or empty. */
    @Test
    void lookAheadDoesNotFillALargeLakeWithWhatItNeverSells() throws InputException {
        Result result = Systems.run(Systems.schemeOnAMarket(folder, ""), "system.dispatch=lookAhead");
        assertTrue(column(result, "stores", "charged_kwh")[0] <= 365 * 6000);
        assertTrue(figure(result, "storage_revenue") >= 365 * (4000 * 0.3 - 6000 * 0.02));
    }
}
