package org.headwater.wave;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up seas in the layouts of buoys and hindcasts. A sea of 2 m and 8 s carries 15.70 kW/m in deep water. */
class SeaFilesTest {
    @TempDir
    Path folder;

    private Result assess(Path file, String sheet) throws InputException {
        return Models.run(
                Models.of(
                        folder,
                        "<data type='wave:SeaFile' id='sea' file='" + file + "'"
                                + (sheet.isEmpty() ? "" : " sheet='" + sheet + "'")
                                + "/><studies type='wave:WaveAssessment' id='study' sea='sea'/>"),
                "study");
    }

    @Test
    void aCellThatIsNoNumberStopsASeaThatUsesItsColumn() throws IOException {
        StringBuilder text = new StringBuilder("time,Hs (m),Te (s)\n");
        for (int hour = 0; hour < 240; hour++) {
            text.append(
                    LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(hour) + "Z," + (hour == 100 ? "2.O" : "2.0") + ",8\n");
        }
        assertRefused(Files.writeString(folder.resolve("sea.csv"), text), "", "2.O");
    }

    private static Path sample(String name) {
        return Checkout.file("tests/cases/maps/" + name);
    }

    private void assertRefused(Path file, String sheet, String cause) {
        assertContains(
                assertThrows(InputException.class, () -> assess(file, sheet)).getMessage(), cause);
    }

    @ParameterizedTest
    @CsvSource({
        "wave-dir-radians/sea.nc, '', mean_direction, 270",
        "wave-dir-radians/sea.nc, '', mean_height, 2",
        "wave-qc-flags/sea.nc, '', mean_power, 15.70",
        "wave-qc-flags/sea.nc, '', records, 216",
        "wave-era5-expver/sea.nc, -41.5 170.5, records, 240",
        "wave-era5-expver/sea.nc, -41.5 170.5, mean_height, 3",
        "wave-2d-latlon/sea.nc, -41.5 170.5, mean_power, 15.70",
        "wave-ndbc-nc/sea.nc, '', mean_height, 2",
        "wave-ndbc-nc/sea.nc, '', mean_direction, 270",
        "wave-cdip/sea.nc, '', mean_height, 2",
        "wave-nearest-is-land/sea.nc, -41.5 170.8, mean_height, 2",
        "wave-spectra-no-axis/sea.nc, '', mean_height, 2",
        "wave-no-units/sea.nc, '', mean_height, 2",
        "wave-ndbc-data-spec/sea.data_spec, '', mean_height, 2"
    })
    void eachLayoutGivesItsSea(String file, String sheet, String figure, double expected) throws InputException {
        assertEquals(expected, Models.figure(assess(sample(file), sheet), figure), 0.005);
    }

    /** 83 degrees of a meridian are 9,229 km, and 0.3 degrees of the parallel at 41.5 are 25 km. */
    @ParameterizedTest
    @CsvSource({
        "wave-far-place/sea.nc, 42 170.5, is 9229.2 km from",
        "wave-nearest-is-land/sea.nc, -41.5 170.8, is 25 km from",
        "wave-no-units/sea.nc, '', states no units"
    })
    void doubtsAreWarnedOf(String file, String sheet, String warning) throws InputException {
        assertContains(String.join("\n", assess(sample(file), sheet).warnings()), warning);
    }

    @Test
    void aNumberedPlaceOnLandIsRefused() {
        assertRefused(sample("wave-nearest-is-land/sea.nc"), "3", "may be land");
    }

    @Test
    void standardNamesOutrankTheVariablesOwn() throws InputException {
        Result result = assess(Checkout.file("tests/formats/netcdf/cf-stations-hdf.nc"), "-42 171");
        assertArrayEquals(new double[] {2, 3, 4}, Models.column(result, "steps", "height"), 1e-6);
        assertArrayEquals(new double[] {8, 8, 8}, Models.column(result, "steps", "energy_period"), 1e-6);
        assertEquals(270, Models.figure(result, "mean_direction"), 1e-4);
        assertContains(String.join("\n", result.notes()), "is 0 km from");
    }

    @Test
    void ndbcDirectionsAreNotTakenForDensities() throws IOException {
        Path directions = sample("wave-ndbc-direction-file/41010d2020.txt");
        Path renamed = Files.copy(directions, folder.resolve("buoy.txt"));
        Path recent = Files.writeString(
                folder.resolve("41010.swdir"),
                Files.readString(sample("wave-ndbc-data-spec/sea.data_spec")).replace("spec_", "alpha1_"));
        for (Path file : List.of(directions, renamed, recent)) {
            assertRefused(file, "", "wave directions");
        }
    }
}
