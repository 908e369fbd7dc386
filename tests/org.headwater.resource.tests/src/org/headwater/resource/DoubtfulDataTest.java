package org.headwater.resource;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.series.curves.PowerCurves;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.headwater.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files of {@code tests/cases/series} that gave a plausible wrong number, and others of their kinds. Right PV values
 * are those of a clean copy of the data; those of wind are the curve applied by hand to the speeds in the file.
 */
class DoubtfulDataTest {
    @TempDir
    Path folder;

    private static Path file(String name, String file) {
        return Checkout.file("tests/cases/series/" + name + "/" + file);
    }

    private static Result run(Path model, String... settings) throws InputException {
        return Models.run(Models.set(ModelFiles.load(model), settings), "s");
    }

    private static Result run(String name, String... settings) throws InputException {
        return run(file(name, "model.headwater"), settings);
    }

    /** A case's model with other content in its data file. */
    private Result runWith(String name, String file, String content, String... settings)
            throws IOException, InputException {
        Path copy = Files.createTempDirectory(folder, name);
        Files.writeString(copy.resolve(file), content);
        return run(Files.copy(file(name, "model.headwater"), copy.resolve("model.headwater")), settings);
    }

    private static String warnings(Result result) {
        return String.join("\n", result.warnings());
    }

    private static String hourly(String headings, int hours, IntFunction<Object> cell) {
        LocalDateTime start = LocalDateTime.of(2023, 6, 1, 0, 0);
        return headings + "\n" + Texts.rows(hours, hour -> start.plusHours(hour) + "," + cell.apply(hour));
    }

    @ParameterizedTest
    @CsvSource({
        "dni-all-zero, pv_energy, 1194.8, 0.05, is zero throughout",
        "beam-horizontal, pv_energy, 1194.8, 0.05, horizontal plane",
        "curve-by-density, wind_energy, 438000, 0.5,",
        "iowa-asos-knots, wind_energy, 402258, 0.5,",
        "wind-WS80, wind_energy, 254486, 0.5,",
        "cumulative-register, served_energy, 4380, 0.01, cumulative register",
        "wind-dead-sensor, wind_energy, 393000, 20000, dead or stalled sensor",
        "weekday-shift, annualised_cost, 25212, 0.01, same weekdays",
        "emi-prices, annualised_cost, 919.8, 0.01,",
        "aemo-rrp, annualised_cost, 919.8, 0.01,",
        "homer-sol, pv_energy, 1228.8, 0.05,",
        "daily-sun, pv_energy, 1114, 55,"
    })
    void aCaseGivesItsRightValue(String name, String figure, double right, double tolerance, String warning)
            throws InputException {
        Result result = run(name);
        assertEquals(right, Models.figure(result, figure), tolerance);
        if (warning == null) {
            assertFalse(warnings(result).contains("The setting is \"unit\""), warnings(result));
        } else {
            assertContains(warnings(result), warning);
        }
    }

    @Test
    void anUnstatedWindUnitIsAWarningUntilItIsSet() throws InputException {
        assertContains(warnings(run("meteostat-kmh")), "\"wspd\" states no unit", "windSpeedUnit");
        Result set = run("meteostat-kmh", "w.windSpeedUnit=km/h");
        assertEquals(77_031, Models.figure(set, "wind_energy"), 0.5);
        assertFalse(warnings(set).contains("no unit"));
    }

    @Test
    void anUnstatedHeightIsAWarningOnlyWhereTheWindIsCarriedUp() throws InputException {
        assertFalse(warnings(run("wind-dead-sensor")).contains("height"));
        assertContains(
                warnings(run("wind-dead-sensor", "wt.windProfile=logarithmic", "wt.hubHeight=50")), "windHeight");
    }

    @Test
    void outputAboveTheRatingIsAWarning() throws InputException {
        assertContains(warnings(run("cp-above-rating")), "capacity factor is above 1");
    }

    @Test
    void eachRepairCanBeTurnedOff() throws InputException {
        assertEquals(160.6, Models.figure(run("dni-all-zero", "w.repair=false"), "pv_energy"), 0.05);
        assertEquals(252_777, Models.figure(run("wind-dead-sensor", "w.repair=false"), "wind_energy"), 0.5);
        assertEquals(
                21_842,
                Models.figure(run("weekday-shift", "d.keepWeekdays=no", "p.keepWeekdays=no"), "annualised_cost"),
                0.5);
        assertEquals(2_520_690, Models.figure(run("cumulative-register", "d.cumulative=no"), "served_energy"), 0.5);
        assertEquals(
                359_160,
                Models.figure(run("curve-by-density", "cv.column=Power at 1.00 kg/m3 (kW)"), "wind_energy"),
                0.5);
    }

    @Test
    void aWaspFileServesAsATurbinesCurve() throws InputException {
        assertEquals(
                100, PowerCurves.read(file("wasp-wtg", "c.wtg"), null).curve().at(20), 1e-9);
    }

    @Test
    void irradianceTooFaintForWattsIsTakenInKilowatts() throws IOException, InputException {
        Result result = runWith("daily-sun", "w.csv", "GHI\n" + Files.readString(file("homer-sol", "w.sol")));
        assertEquals(1228.8, Models.figure(result, "pv_energy"), 0.05);
        assertContains(warnings(result), "taken as kW/m2", "irradianceUnit");
    }

    @Test
    void aCurveForThinAirIsNotThinnedTwice() throws InputException {
        // At 2,063 m the standard atmosphere has 1.00 kg/m³, so the curve for that air applies as it stands.
        Result result = run(
                "curve-by-density",
                "cv.column=Power at 1.00 kg/m3 (kW)",
                "wt.densityCorrection=true",
                "site.elevation=2053");
        assertEquals(41 * 8760, Models.figure(result, "wind_energy"), 1000);
    }

    @Test
    void aStamplessLoadMayFollowTheClock() throws InputException {
        assertContains(warnings(run("homer-dmd-dst")), "followsClock");
        Result result = run("homer-dmd-dst", "d.followsClock=yes");
        double[] load = Models.column(result, "steps", "device_load_kw");
        assertEquals(
                18,
                IntStream.range(0, 24)
                        .reduce((a, b) -> Math.abs(load[b]) > Math.abs(load[a]) ? b : a)
                        .orElseThrow());
        assertFalse(warnings(result).contains("followsClock"));
    }

    @Test
    void dailyTotalsAreReadInTheBureausSpellingAndRefusedInAWrongUnit() throws InputException {
        assertEquals(
                Models.figure(run("bom-daily-solar", "w.irradianceUnit=MJ/m2"), "pv_energy"),
                Models.figure(run("bom-daily-solar"), "pv_energy"));
        assertContains(
                assertThrows(InputException.class, () -> run("daily-sun", "w.irradianceUnit=kWh/m2"))
                        .getMessage(),
                "top of the atmosphere",
                "irradianceUnit");
    }

    @Test
    void aLoggerThatDiesForTenDaysLeavesAGap() throws IOException, InputException {
        List<String> lines = Files.readAllLines(file("beam-horizontal", "w.csv"));
        UnaryOperator<String> global = line -> line.replaceFirst(",[^,]*,[^,]*$", "");
        double whole = Models.figure(
                runWith("beam-horizontal", "w.csv", Texts.rows(lines.size(), row -> global.apply(lines.get(row)))),
                "pv_energy");
        Result result = runWith(
                "beam-horizontal",
                "w.csv",
                Texts.rows(
                        lines.size(),
                        row -> row > 240 && row <= 480
                                ? lines.get(row).replaceFirst(",.*", ",0")
                                : global.apply(lines.get(row))));
        assertEquals(whole, Models.figure(result, "pv_energy"), 0.03 * whole);
        assertContains(warnings(result), "dead or stalled sensor");
    }

    @Test
    void aRegisterMayDropOutAndBeReplaced() throws IOException, InputException {
        String readings = hourly(
                "Time,Total (kWh)", 672, hour -> hour == 100 ? 0 : hour < 400 ? 9000 + 2 * hour : 2 * (hour - 400));
        assertEquals(2 * 8760, Models.figure(runWith("cumulative-register", "l.csv", readings), "served_energy"), 0.01);
    }

    @Test
    void aTotalThatResetsEachDayIsAWarning() throws IOException, InputException {
        String readings = hourly("Time,Energy today (kWh)", 672, hour -> hour % 24);
        assertContains(warnings(runWith("cumulative-register", "l.csv", readings)), "keeps rising");
        assertEquals(
                8760,
                Models.figure(runWith("cumulative-register", "l.csv", readings, "d.cumulative=yes"), "served_energy"),
                0.01);
    }

    @Test
    void aPriceTooHighForAKilowattHourIsRepairedOrAWarning() throws IOException, InputException {
        Result unstated = runWith("emi-prices", "p.csv", hourly("Time,Price", 168, hour -> 120));
        assertEquals(0.12 * 8760, Models.figure(unstated, "annualised_cost"), 0.01);
        assertContains(warnings(unstated), "taken as /MWh");
        assertContains(
                warnings(runWith("emi-prices", "p.csv", hourly("Time,Price ($/kWh)", 168, hour -> 120))),
                "a thousand or a hundred times");
    }

    @NeedsSharedData
    @ParameterizedTest
    @ValueSource(
            strings = {
                "greensboro_723170_tmy3.csv",
                "nsrdb_psm3_2017_30min.csv",
                "phoenix_tmy2_sam.csv",
                "pvgis_tmy_45N_8E.csv",
                "pvgis_tmy_45N_8E.epw",
                "pvwatts_denver_4kw_rackmount.csv"
            })
    void soundWeatherRaisesNoDoubt(String name) throws IOException, InputException {
        Files.copy(Checkout.sharedData("weather/" + name), folder.resolve(name));
        Project project = Models.of(folder, """
                <data type='site:WeatherFile' id='w' file='%s'/>
                <sites id='site' weather='w'/>
                <systems id='sys' site='site'>
                  <buses id='bus'/>
                  <devices type='device:PvArray' id='pv' ratedPower='1' tilt='30'/>
                  <devices type='device:WindTurbine' id='wt' ratedPower='100' turbineRating='100' hubHeight='30'
                      powerCurve='3 0; 12 100; 25 100'/>
                  <devices type='device:GridConnection' id='grid'/>
                  <connections id='c0' from='pv' to='bus'/>
                  <connections id='c1' from='wt' to='bus'/>
                  <connections id='c2' from='grid' to='bus'/>
                </systems>
                <studies type='hybrid:Simulation' id='s' system='sys'/>
                """.formatted(name));
        String warnings = warnings(Models.run(project, "s"));
        assertFalse(warnings.contains("The setting is"), warnings);
    }

    @NeedsSharedData
    @Test
    void aLoadInStandardTimeRaisesNoDoubt() throws IOException, InputException {
        String load = Files.readString(Checkout.sharedData("load/sam_residential_hourly.csv"));
        assertEquals("", warnings(runWith("homer-dmd-dst", "l.dmd", load, "site.timeZone=America/Denver")));
    }

    @Test
    void aRivalColumnIsAWarningIfItDiffers() throws IOException, InputException {
        String headings = "Time,Wind speed (m/s),WS (m/s)";
        assertContains(
                warnings(runWith("wind-dead-sensor", "w.csv", hourly(headings, 48, hour -> "6,8"))), "windSpeedColumn");
        assertTrue(runWith("wind-dead-sensor", "w.csv", hourly(headings, 48, hour -> "6,6.1")).warnings().stream()
                .noneMatch(warning -> warning.contains("windSpeedColumn")));
    }
}
