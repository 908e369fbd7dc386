package org.headwater.gis;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.NetCdf;
import org.headwater.gis.raster.NetCdfTime;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.raster.Variable;
import org.headwater.model.InputException;
import org.headwater.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids and times by the CF conventions, against GDAL 3.6 and cftime. make-cf.py writes the cf-* files. */
class NetCdfConventionsTest {
    private static Raster read(String file, String variable) throws InputException {
        return RasterFiles.read(Checkout.file("tests/formats/netcdf/" + file), variable, null);
    }

    private static Raster readCase(String name) throws InputException {
        return RasterFiles.read(Checkout.file("tests/cases/maps/" + name + "/g.nc"), null, null);
    }

    private static Instant time(double count, String units, String calendar) throws InputException {
        Variable time = new Variable(
                "time",
                List.of("time"),
                new int[] {1},
                Map.of("units", units, "calendar", calendar),
                0,
                true,
                wanted -> DoubleBuffer.wrap(new double[] {count}));
        return Instant.ofEpochSecond((long) NetCdfTime.epochSeconds(Path.of("sea.nc"), List.of(), time)[0]);
    }

    private static Instant start(String name) throws InputException {
        Path file = Checkout.file(name);
        List<Variable> all = NetCdf.variables(file);
        Variable time = all.stream().filter(NetCdfTime::isTime).findFirst().orElseThrow();
        return Instant.ofEpochSecond((long) NetCdfTime.epochSeconds(file, all, time)[0]);
    }

    @Test
    void unsignedBytesPass127() throws InputException {
        float[] values = readCase("nc-unsigned").values();
        DoubleSummaryStatistics all =
                IntStream.range(0, values.length).mapToDouble(i -> values[i]).summaryStatistics();
        assertEquals(100, all.getMin());
        assertEquals(162.66, all.getAverage(), 0.005);
        assertEquals(225, all.getMax());
    }

    @Test
    void aFileOnNewZealandTimeStartsTwelveHoursEarlier() throws InputException {
        assertEquals(Instant.parse("2019-12-31T12:00:00Z"), start("tests/cases/maps/time-offset/sea.nc"));
    }

    @Test
    void aStepStartsAtItsEarlierBound() throws InputException {
        assertEquals(Instant.parse("2020-01-01T01:30:00Z"), start("tests/formats/netcdf/cf-stations-hdf.nc"));
    }

    @Test
    void aRotatedPoleIsRefusedByName() {
        assertContains(
                assertThrows(InputException.class, () -> readCase("nc-rotated-pole"))
                        .getMessage(),
                "rotated pole");
    }

    @Test
    void kilometresAndTheirFalseOriginBecomeMetres() throws InputException {
        Frame frame = readCase("nc-cf-mapping").frame();
        assertEquals(1000, frame.cellWidth(), 1e-6);
        assertArrayEquals(new double[] {172.99407, -40.88058}, frame.crs().toDegrees(frame.x(30), frame.y(25)), 1e-5);
    }

    @Test
    void gridMappingsLieWhereGdalPutsThem() throws IOException, InputException {
        for (String line : Files.readAllLines(Checkout.file("tests/formats/netcdf/cf-mappings.csv"))) {
            String[] cells = line.split(",", -1);
            assertArrayEquals(
                    new double[] {Double.parseDouble(cells[1]), Double.parseDouble(cells[2])},
                    read("cf-mappings.nc", cells[0]).frame().degrees(0),
                    1e-5,
                    cells[0]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cf-grids.nc", "cf-grids-hdf.nc"})
    void dimensionsMayComeInAnyOrderAndCoordinatesHaveTwo(String file) throws InputException {
        for (String variable : List.of("time_last", "straight")) {
            Raster raster = read(file, variable);
            assertArrayEquals(new float[] {1, 2, 3, 4, 5, 6}, raster.values(), variable);
            assertArrayEquals(new double[] {172, -41}, raster.frame().degrees(5), 1e-9, variable);
        }
        assertArrayEquals(
                new float[] {2, 3, 4, 5, 6, 7}, read(file, "mean(time_last)").values());
        assertContains(
                assertThrows(InputException.class, () -> read(file, "curved")).getMessage(), "curved grid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ranged", "ranged_unpacked", "two_codes", "unwritten", "flagged"})
    void invalidCellsAreNoData(String variable) throws InputException {
        for (String file : List.of("cf-grids.nc", "cf-grids-hdf.nc")) {
            assertArrayEquals(
                    new float[] {Float.NaN, 2, 3, 4, 5, Float.NaN},
                    read(file, variable).values(),
                    file);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, hours since 2020-01-01 00:00:00 +12:00, '', 2019-12-31T12:00:00Z",
        "0, hours since 2020-01-01T00:00:00-0330, '', 2020-01-01T03:30:00Z",
        "0.5, seconds since 1992-10-8 15:15:42.5 -6:00, standard, 1992-10-08T21:15:43Z",
        "90, min since 2020-01-01 00:00:00 0:00, gregorian, 2020-01-01T01:30:00Z",
        "2000, milliseconds since 2020-01-01 06:00 UTC, '', 2020-01-01T06:00:02Z",
        "17698200, hours since 1-1-1 00:00:0.0, standard, 2019-12-31T00:00:00Z",
        "17698200, hours since 1-1-1 00:00:0.0, proleptic_gregorian, 2020-01-02T00:00:00Z",
        "7359, days since 2000-01-01, noleap, 2020-03-01T00:00:00Z"
    })
    void timesKeepTheirZoneAndCalendar(double count, String units, String calendar, Instant expected)
            throws InputException {
        assertEquals(expected, time(count, units, calendar));
    }

    @ParameterizedTest
    @CsvSource({
        "days since 2000-01-01, 360_day, 360_day",
        "months since 2000-01-01, standard, months",
        "hours since 2000-01-01 00:00 NZST, standard, NZST",
        "days since 2000-02-30, standard, no real date"
    })
    void timesThatCannotBePlacedAreRefused(String units, String calendar, String cause) {
        assertContains(
                assertThrows(InputException.class, () -> time(1, units, calendar))
                        .getMessage(),
                cause);
    }
}
