package org.headwater.hybrid;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevicesTest {
    private static final String SUN =
            "<data type='site:MonthlyWeather' id='weather' irradiation='5.9 5.1 3.6 2.2 1.4 1.1 1.3 2.1 3.2 4.5 5.6 6.2'/>";

    @TempDir
    Path folder;

    @Test
    void aSouthernArrayFacesNorthAndPeaksInItsOwnSummer() throws InputException {
        Project project = Systems.of(folder, SUN, "PvArray");
        Result result = Systems.run(project);
        double[] months = Models.column(result, "monthly", "pv_kwh");
        assertTrue(Math.min(months[0], months[11]) > 1.5 * Math.max(months[5], months[6]));
        assertEquals(
                Models.figure(Systems.run(project, "d0.azimuth=0"), "pv_energy"), Models.figure(result, "pv_energy"));
        Result south = Systems.run(project, "d0.azimuth=180");
        assertTrue(Models.figure(south, "pv_energy") < 0.6 * Models.figure(result, "pv_energy"));
        assertContains(south.warnings().toString(), "faces away from the equator");
    }

    @Test
    void southernSunshineAtANorthernLatitudeIsRefused() {
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> Systems.run(Systems.of(folder, SUN, "PvArray"), "site.latitude=45"))
                        .getMessage(),
                "\"weather\"",
                "sign of the latitude");
    }

    @ParameterizedTest
    @CsvSource({"5, 10, none, 50", "26, 10, none, 0", "5, 100, logarithmic, 75", "5, 160, powerLaw, 100"})
    void windFollowsHeightCurveAndCutOut(double speed, double hubM, String profile, double expectedKw)
            throws Exception {
        Files.writeString(folder.resolve("w.csv"), "Wind speed (m/s)\n" + (speed + "\n").repeat(8760));
        Project project = Systems.of(
                folder,
                "<data type='site:WeatherFile' id='weather' file='w.csv'/>",
                "WindTurbine ratedPower='100' turbineRating='100' powerCurve='0 0; 10 100' cutOutSpeed='25' densityCorrection='false' shearExponent='0.25'");
        assertEquals(
                expectedKw * 8760,
                Models.figure(
                        Systems.run(
                                project,
                                "site.roughnessLength=0.1",
                                "d0.hubHeight=" + hubM,
                                "d0.windProfile=" + profile),
                        "wind_energy"),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"70, 0.05", "500, 0.1", "25, 0"})
    void hydroLeavesTheResidualFlowAndLosesHeadInItsFittings(double riverLitres, double usedM3) throws InputException {
        Project project = Systems.of(
                folder,
                Systems.steady("river", riverLitres, "L/s"),
                "RunOfRiver ratedPower='100' flow='river' residualFlow='0.02' designFlow='0.1' grossHead='50' fittingsLoss='4' efficiencyCurve='0 0.6; 1 0.8' generatorEfficiency='0.9'");
        double netHeadM = 50 - 4 * Math.pow(usedM3 / (Math.PI * 0.01), 2) / (2 * 9.81);
        assertEquals(
                9.81 * usedM3 * netHeadM * (0.6 + 2 * usedM3) * 0.9 * 8760,
                Models.figure(Systems.run(project), "hydro_energy"),
                1e-6);
    }

    @Test
    void appliancesRunInTheirHoursAcrossMidnight() throws InputException {
        Result result = Systems.run(Systems.of(
                folder,
                "",
                "ApplianceLoad ><appliances id='a' power='1000' count='2' hoursPerDay='2' fromHour='22' untilHour='2'/>",
                "GridConnection"));
        assertEquals(4 * 365, Models.figure(result, "served_energy"), 1e-9);
        assertArrayEquals(
                new double[] {0, 1, 1, 1, 1, 0},
                Arrays.copyOfRange(Models.column(result, "steps", "demand_kw"), 21, 27),
                1e-12);
    }

    @Test
    void theGridChargesByTheHourUpToItsLimit() throws InputException {
        Result result = Systems.run(Systems.of(
                folder,
                "",
                Systems.flatLoad(10),
                "GridConnection importLimit='8' standingCharge='100' importPriceProfile='" + "0.1 ".repeat(12)
                        + "0.3 ".repeat(12) + "'"));
        assertEquals(8 * 8760 * 0.2 + 100, Models.figure(result, "annualised_cost"), 1e-6);
        assertEquals(2 * 8760, Models.figure(result, "unserved_energy"), 1e-6);
        assertContains(result.warnings().toString(), "20.0 % of demand");
    }

    @Test
    void aPumpWaitsForTheSunAndBurnsNoFuel() throws InputException {
        Result result = Systems.run(Systems.of(
                folder, SUN, "PumpingLoad ratedPower='3' tankVolume='200'", "PvArray ratedPower='5'", "FuelGenerator"));
        assertEquals(0, Models.figure(result, "fuel"));
        assertEquals(
                365 * 10 * 9.81 * 30 / 3600 / 0.5,
                Models.figure(result, "served_energy"),
                100 * 9.81 * 30 / 3600 / 0.5);
    }

    @Test
    void aGeneratorHoldsItsMinimumLoadAndSpillsTheRest() throws InputException {
        Result result = Systems.run(Systems.of(folder, "", Systems.flatLoad(1), "FuelGenerator ratedPower='10'"));
        assertEquals((0.08 * 10 + 0.25 * 3) * 8760, Models.figure(result, "fuel"), 1e-6);
        assertEquals(2 * 8760, Models.figure(result, "spilled_energy"), 1e-6);
    }

    @Test
    void cycleChargingRunsFlatOutToTheSetPoint() throws InputException {
        Project project = Systems.of(
                folder,
                "",
                Systems.flatLoad(2),
                "FuelGenerator ratedPower='10' minimumLoad='0'",
                "Battery current='ac' capacity='20' minimumStateOfCharge='0' chargeEfficiency='1' dischargeEfficiency='1'");
        assertEquals(8760, Models.figure(Systems.run(project), "generator_hours"));
        // Two hours at 10 kW store 16 kWh, which carry the load for eight.
        assertEquals(
                8760 / 5.0, Models.figure(Systems.run(project, "system.dispatch=cycleCharging"), "generator_hours"));
    }

    @Test
    void reserveStartsASecondGenerator() throws InputException {
        Project project = Systems.of(folder, "", Systems.flatLoad(9), "FuelGenerator", "FuelGenerator");
        assertEquals(8760, Models.figure(Systems.run(project), "generator_hours"));
        assertEquals(2 * 8760, Models.figure(Systems.run(project, "system.loadReserve=0.2"), "generator_hours"));
    }

    @ParameterizedTest
    @CsvSource({"1, , ", "45, , ", "10080, , ", "60, 2023, 3"})
    void aSteadyLoadIsTheSameAtAnyStepAndSpan(int minutes, String firstYear, String years) throws InputException {
        Result result = Systems.run(
                Systems.of(folder, "", Systems.flatLoad(1), "GridConnection"),
                "study.step=" + minutes,
                "study.firstYear=" + Objects.toString(firstYear, ""),
                "study.years=" + Objects.toString(years, ""));
        assertEquals(years == null ? 8760 : 8768, Models.figure(result, "served_energy"), 1e-6);
    }

    @Test
    void aShortRecordIsScaledUpWithAWarning() throws Exception {
        Files.writeString(folder.resolve("l.csv"), "date,Load (kWh)\n2024-03-13,48\n2024-03-14,48\n2024-03-15,48\n");
        Result result = Systems.run(Systems.of(
                folder,
                "<data type='site:SeriesFile' id='l' file='l.csv'/>",
                "SeriesLoad series='l'",
                "GridConnection"));
        assertEquals(2 * 8760, Models.figure(result, "served_energy"), 1e-6);
        assertContains(result.warnings().toString(), "only 3 days");
        assertEquals("l.csv", result.inputs().get(0).file());
    }

    @ParameterizedTest
    @CsvSource({"1000, 300", "250, 250"})
    void twoSmallSetsRunWhereTheyCostLessThanALargeOne(int largeKw, int runningKw) throws InputException {
        String set = "FuelGenerator fuelIntercept='0.08' fuelSlope='0.25' ratedPower=";
        Result result = Systems.run(
                Systems.of(folder, "", Systems.flatLoad(200), set + "'150'", set + "'" + largeKw + "'", set + "'150'"));
        assertEquals(8760 * (0.08 * runningKw + 0.25 * 200), Models.figure(result, "fuel"), 1e-3);
    }

    @Test
    void eachYearlyFactorIsAYearOfTheStudy() throws InputException {
        Project project =
                Systems.of(folder, Systems.steady("town", 10, "kW"), "SeriesLoad series='town'", "GridConnection");
        assertEquals(
                10 * (8760 + 2 * 8760 + 3 * 8784) / 3.0,
                Models.figure(Systems.run(project, "town.yearlyFactors=1 2 3"), "served_energy"),
                1e-3);
    }

    @Test
    void likelySlipsAreWarnedOf() throws InputException {
        Project project = Systems.of(
                folder,
                Systems.steady("river", 1, "m3/s") + Systems.steady("price", 50, "EUR/MWh"),
                Systems.flatLoad(5),
                "RunOfRiver flow='river' designFlow='0.1' grossHead='50' ratedPower='1'",
                "GridConnection importPriceSeries='price'",
                "FuelGenerator capitalCost='100'",
                "Battery current='ac' minimumStateOfCharge='0.5'");
        assertContains(
                Systems.run(project, "project.currency=USD", "system.dispatch=cycleCharging", "system.setPoint=0.4")
                        .warnings()
                        .toString(),
                "holds it to 1 kW",
                "is in EUR and the project in USD",
                "salvaged as nearly new",
                "never cycle-charged");
    }
}
