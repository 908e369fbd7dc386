package org.headwater.wave;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.study.result.Column;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files against their publishers' values, and made-up seas against closed forms. */
class AssessmentTest {
    @TempDir
    Path folder;

    private Result assess(Path file, String sea, String study) throws InputException {
        return Models.run(
                Models.of(
                        folder,
                        "<data type='wave:SeaFile' id='sea' file='" + file + "' " + sea
                                + "/><studies type='wave:WaveAssessment' id='study' sea='sea' " + study + "/>"),
                "study");
    }

    private Result shared(String name, String sea) throws InputException {
        return assess(Checkout.sharedData("wave/" + name), sea, "");
    }

    private Path record(String name, String headings, IntStream hours, IntFunction<String> cells) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(
                                Stream.of("time," + headings),
                                hours.mapToObj(hour ->
                                        LocalDateTime.of(2001, 1, 1, 0, 0).plusHours(hour) + "," + cells.apply(hour)))
                        .toList());
    }

    /** MHKiT takes gravity as 9.80665. */
    @Test
    @NeedsSharedData
    void ndbcSpectraMatchMhkit() throws InputException {
        Result result = shared("ndbc_spectral_2018_01.txt", "depth='60' bandWidths='backward'");
        assertArrayEquals(
                new double[] {0.939574, 1.001399, 0.924770},
                Arrays.copyOf(Models.column(result, "steps", "height"), 3),
                1e-6);
        assertArrayEquals(
                new double[] {7.458731, 7.682413, 7.498263},
                Arrays.copyOf(Models.column(result, "steps", "energy_period"), 3),
                1e-6);
        assertArrayEquals(
                new double[] {3.3548256, 3.9165415, 3.2782989},
                Arrays.stream(Models.column(result, "steps", "power"), 0, 3)
                        .map(power -> power * Math.pow(9.80665 / 9.81, 2))
                        .toArray(),
                2e-4);
    }

    @Test
    @NeedsSharedData
    void ndbcMissingCodesAreGaps() throws InputException {
        Result result = shared("ndbc_46097_stdmet_2019_08.txt", "");
        assertEquals(744, Models.figure(result, "records"));
        assertEquals(1.1948, Models.figure(result, "mean_height"), 5e-5);
        assertEquals(1, Models.figure(result, "coverage"));
    }

    @Test
    void theOldNdbcLayoutIsRead() throws IOException, InputException {
        Path file = Files.writeString(
                folder.resolve("old.txt"),
                "YY MM DD hh WD WSPD WVHT DPD APD MWD BAR\n96 01 01 00 99 5.0 2.00 10.00 8.00 99 999.0\n96 01 01 01 99 5.0 99.00 99.00 99.00 999 9999.0\n96 01 01 02 99 5.0 4.00 10.00 8.00 99 1001.0\n");
        Result result = assess(file, "periodRatio='1.25'", "");
        assertArrayEquals(
                new double[] {3, 10, 99},
                Stream.of("mean_height", "mean_period", "mean_direction")
                        .mapToDouble(key -> Models.figure(result, key))
                        .toArray(),
                1e-9);
    }

    /** SWAN adds a tail beyond the last frequency, which is not in the file. */
    @Test
    @NeedsSharedData
    void swanSpectraMatchSwansOwnTable() throws InputException {
        Result table = shared("nz_swan_2016_10.tab", "");
        Result spectra = shared("nz_swan_2016_10.spec", "depth='24.4'");
        double[] heights = {1.71903, 2.76712, 2.92970, 2.67841, 4.26364};
        assertArrayEquals(heights, Models.column(table, "days", "mean_height"), 1e-9);
        assertArrayEquals(heights, Models.column(spectra, "days", "mean_height"), 0.01);
        assertArrayEquals(
                Models.column(table, "days", "mean_direction"), Models.column(spectra, "days", "mean_direction"), 0.5);
    }

    @ParameterizedTest
    @NeedsSharedData
    @CsvSource({
        "wpto_oregon_1995_hs_tp_dir.csv, 8748",
        "sam_wpto_oregon_2010.csv, 2920",
        "sydney_waverider.csv.zip, 165807",
        "ww3_point_spectra.nc, 9",
        "era5_grid_spectra.nc, 1"
    })
    void everyFileGivesItsStates(String name, int states) throws InputException {
        Result result = shared(name, "");
        assertEquals(states, Models.figure(result, "records"));
        assertEquals(
                1,
                Arrays.stream(Models.column(result, "scatter", "occurrence"))
                        .limit(((Column.Text) result.table("scatter")
                                                .orElseThrow()
                                                .columns()
                                                .get(0))
                                        .values()
                                        .lastIndexOf("All")
                                + 1)
                        .sum(),
                1e-9);
    }

    @Test
    void unevenStepsAndGapsCountForTheirTime() throws IOException, InputException {
        Path file = record(
                "sea.csv",
                "Hs (m),Te (s),direction",
                IntStream.range(0, 3000).filter(hour -> hour < 1200 || (hour >= 1800 && hour % 3 == 0)),
                hour -> hour < 1200 ? "1,10,350" : "3,10,10");
        Result result = assess(file, "", "");
        assertEquals(2, Models.figure(result, "mean_height"), 1e-9);
        assertEquals(0.490605 * 50, Models.figure(result, "mean_power"), 1e-4);
        assertEquals(0.8, Models.figure(result, "coverage"), 1e-9);
        assertEquals(0.8, Models.figure(result, "variation"), 1e-9);
        assertEquals(0, Math.IEEEremainder(Models.figure(result, "mean_direction"), 360), 1e-6);
        assertEquals(10, Models.figure(result, "strongest_direction"));
    }

    @Test
    void windowsEndAtStormsAndGaps() throws IOException, InputException {
        Result result = assess(
                record(
                        "sea.csv",
                        "hm0,te",
                        IntStream.range(0, 240).filter(hour -> hour < 6 || hour > 8),
                        hour -> hour % 24 < 14 ? "1,8" : "3,8"),
                "",
                "");
        assertEquals(9, Models.figure(result, "windows"));
        assertEquals(9 * 14 / 237.0, Models.figure(result, "window_share"), 1e-9);
    }

    @Test
    void seasonsAndTheirIndices() throws IOException, InputException {
        Result result = assess(
                record(
                        "sea.csv",
                        "hm0,te",
                        IntStream.range(0, 8760),
                        hour -> hour / 24 >= 181 && hour / 24 < 212 ? "2,20" : "2,10"),
                "",
                "");
        double mean = 1 + 31 / 365.0;
        assertEquals(1 / mean, Models.figure(result, "monthly_variability"), 1e-9);
        assertEquals(31 / 92.0 / mean, Models.figure(result, "seasonal_variability"), 1e-9);
        assertContains(result.notes().toString(), "strongest are Winter and Jul");
    }

    @Test
    void aShiftedBuoyIsAveragedToTheHindcastsSteps() throws IOException, InputException {
        Path model = record(
                "model.csv",
                "hs,te,tz",
                IntStream.range(0, 300).map(step -> 3 * step),
                hour -> (2.1 + hour / 3 % 4) + ",12.9,10");
        Path buoy = record(
                "buoy.csv",
                "hs,tz",
                IntStream.range(13, 913).filter(hour -> hour != 20),
                hour -> (2 + (hour - 13) / 3 % 4) + ",10");
        Result result = Models.run(
                Models.of(
                        folder,
                        "<data type='wave:SeaFile' id='sea' file='" + model
                                + "'/><data type='wave:SeaFile' id='buoy' timeShift='-13' file='" + buoy
                                + "'/><studies type='wave:WaveAssessment' id='study' sea='sea' buoy='buoy'/>"),
                "study");
        assertEquals(299, Models.column(result, "validation", "pairs")[0]);
        assertEquals(0.1, Models.figure(result, "height_bias"), 1e-9);
        assertEquals(1.29, Models.figure(result, "period_ratio"), 1e-9);
        assertEquals(0, Models.figure(result, "energy_period_rmse"), 1e-9);
    }

    @Test
    @NeedsSharedData
    void theThesisSitesAreDeepAndGiveTheirEnergy() throws IOException, InputException {
        for (String[] site : PhysicsTest.printed("sites.csv")) {
            double height = Math.sqrt((site[9].isEmpty() ? 30 : Double.parseDouble(site[9])) / 4.90605 / 1.05);
            Result result = assess(
                    record(
                            site[0] + ".csv",
                            "hs,te,mean wavelength",
                            IntStream.range(0, 5),
                            hour -> height + ",10.5," + site[5]),
                    "depth='" + site[4] + "'",
                    "");
            assertEquals(Double.parseDouble(site[6]), Models.figure(result, "critical_depth"), 0.011);
            assertEquals(
                    site[0].equals("I1"), result.warnings().toString().contains("not at its energy period"), site[0]);
            if (!site[10].isEmpty()) {
                assertEquals(Double.parseDouble(site[10]), Models.figure(result, "annual_energy"), 0.45);
            }
        }
    }

    /** The thesis finds binning to add about 0.3 %. */
    @Test
    @NeedsSharedData
    void theScatterDiagramGivesNearlyTheMeanPower() throws InputException {
        assertEquals(0.003, Models.figure(shared("wpto_oregon_1995_hs_te_3h.csv", ""), "matrix_error"), 0.001);
    }

    @Test
    void heightsInCentimetresWithNoUnitAreRefused() {
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> assess(
                                        record("sea.csv", "hs,te", IntStream.range(0, 9), hour -> "150,9"), "", ""))
                        .getMessage(),
                "sea.csv",
                "\"hs\"",
                "impossible");
    }

    private Result inOregon(Path file) throws InputException {
        return Models.run(
                Models.of(
                        folder,
                        "<data type='wave:SeaFile' id='sea' site='site' timeZone='UTC' file='" + file
                                + "'/><sites id='site' latitude='44.6' longitude='-124.3' timeZone='America/Los_Angeles'/>"
                                + "<studies type='wave:WaveAssessment' id='study' sea='sea'/>"),
                "study");
    }

    /** The waves are 1 m from April to September and otherwise 3 m, and 1 m more from noon UTC, which is 04:00 there. */
    @Test
    void daylightSavingDoesNotSortTheSeasonsIntoHours() throws IOException, InputException {
        Result result = inOregon(record(
                "sea.csv",
                "hs,te",
                IntStream.range(0, 2920).map(step -> 3 * step),
                hour -> (hour / 24 >= 90 && hour / 24 < 273 ? 1 : 3) + (hour % 24 == 12 ? 1 : 0) + ",10"));
        double mean = (183 + 3 * 182) / 365.0;
        assertArrayEquals(
                new double[] {mean, mean + 1, mean, mean, mean, mean, mean, mean},
                Models.column(result, "typical_hours", "mean_height"),
                1e-9);
        assertEquals(
                1,
                Arrays.stream(Models.column(result, "days", "coverage"), 1, 365)
                        .min()
                        .orElseThrow());
    }

    @Test
    void everyHourSeesAllOfARecordWhoseStepChanges() throws IOException, InputException {
        Path file = record(
                "sea.csv",
                "hs,te",
                IntStream.range(0, 2400).filter(hour -> hour < 1200 || hour % 3 == 0),
                hour -> hour < 1200 ? "1,10" : "3,10");
        double[] twos = new double[24];
        Arrays.fill(twos, 2);
        assertArrayEquals(twos, Models.column(assess(file, "", ""), "typical_hours", "mean_height"), 1e-9);
    }
}
