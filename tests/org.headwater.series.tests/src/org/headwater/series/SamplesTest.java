package org.headwater.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.series.curves.PowerCurves;
import org.headwater.series.summary.Summary;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each format, on made-up files whose values are known by construction. {@link RealFilesTest} reads real ones. */
class SamplesTest {
    private static final double NONE = Double.NaN;

    @TempDir
    Path folder;

    private DataSet read(Sample sample) throws IOException, InputException {
        return Services.get(SeriesFiles.class).read(sample.writeIn(folder), ReadOptions.NONE);
    }

    /** In the quantity's canonical unit. */
    private static double[] values(DataSet data, Quantity quantity) throws InputException {
        DataColumn column = Columns.of(data, quantity).get(0);
        return Columns.convert(data, column, column.unit(), quantity, Meanings.canonical(quantity));
    }

    private static double[] values(DataSet data, String column) throws InputException {
        return Columns.named(data, column).values();
    }

    private static void assertStarts(String instant, DataSet data) throws InputException {
        assertEquals(
                Instant.parse(instant), Instant.ofEpochSecond(Columns.axis(data).start(0)));
    }

    /** The last figure is the minute of its step at which the light applies. */
    @ParameterizedTest
    @CsvSource({
        "TMY3, TMY3, 2001-01-01T05:00:00Z, 30",
        "EPW, EPW, 2001-01-01T05:00:00Z, 30",
        "PVGIS_EPW, EPW, 2001-01-01T00:00:00Z, 15",
        "PVGIS_CSV, PVGIS CSV, 2001-01-01T00:00:00Z, 15",
        "SAM_CSV, NSRDB/SAM CSV, 2001-01-01T05:00:00Z, 30",
        "NSRDB, NSRDB/SAM CSV, 2017-01-01T05:00:00Z, 0"
    })
    void oneYearOfWeatherIsTheSameInEveryFormat(Sample sample, String format, String start, int minute)
            throws Exception {
        DataSet data = read(sample);
        TimeAxis axis = Columns.axis(data);
        int noon = 12 * 3600 / axis.stepSeconds();
        assertEquals(format, data.format());
        assertStarts(start, data);
        assertEquals(365 * 86_400, axis.end(axis.size() - 1) - axis.start(0));
        assertEquals(0, Summary.of(data).gaps());
        assertEquals(60 * minute, axis.irradianceInstant(noon) - axis.start(noon));
        assertEquals(
                365 * 3.6,
                Arrays.stream(values(data, Quantity.GLOBAL_IRRADIANCE)).sum() * axis.stepSeconds() / 3.6e6,
                1e-9);
        assertEquals(600, values(data, Quantity.GLOBAL_IRRADIANCE)[noon]);
        assertEquals(400, values(data, Quantity.DIRECT_NORMAL_IRRADIANCE)[noon]);
        assertEquals(300, values(data, Quantity.DIFFUSE_IRRADIANCE)[noon]);
        assertEquals(10, values(data, Quantity.AIR_TEMPERATURE)[noon], 1e-9);
        assertEquals(99_000, values(data, Quantity.PRESSURE)[noon], 1e-6);
        assertEquals(4, values(data, Quantity.WIND_SPEED)[noon]);
    }

    @ParameterizedTest
    @EnumSource(names = {"TMY3", "EPW", "PVGIS_EPW", "PVGIS_CSV", "SAM_CSV", "NSRDB", "PVWATTS", "SAM_WIND"})
    void weatherSaysWhereItIsFrom(Sample sample) throws Exception {
        Location place = read(sample).location().orElseThrow();
        assertEquals(
                List.of(36.0, -80.0, 270.0),
                List.of(
                        place.latitudeDeg(),
                        place.longitudeDeg(),
                        place.elevationM().orElseThrow()));
    }

    @Test
    void pvWattsTakesItsZoneFromItsLongitude() throws Exception {
        DataSet data = read(Sample.PVWATTS);
        assertStarts("2001-01-01T05:00:00Z", data);
        assertEquals(400, values(data, Quantity.DIRECT_NORMAL_IRRADIANCE)[12]);
    }

    @ParameterizedTest
    @CsvSource({
        "PVWATTS, AC System Output, 8760, 450",
        "MAST, v1_40m_avg, 200, 6.5",
        "WEEKLY_INFLOWS, Upper_Lake, 104, 26.5",
        "DAILY_FLOW, Discharge, 101, 1500",
        "GZIPPED_TABLE, Discharge, 101, 1500",
        "ZIPPED_TABLE, Discharge, 101, 1500",
        "BARE_COLUMN, column 1, 8760, 1",
        "TRADING_PERIODS, coast, 338, 7"
    })
    void everyRowIsCountedOnce(Sample sample, String column, int rows, double mean) throws Exception {
        DataSet data = read(sample);
        DoubleSummaryStatistics found = Reading.statistics(Columns.named(data, column));
        assertEquals(rows, Columns.axis(data).size());
        assertEquals(rows, found.getCount());
        assertEquals(mean, found.getAverage(), 1e-9);
    }

    @Test
    void cubicFeetBecomeCubicMetres() throws Exception {
        assertEquals(1000 * Math.pow(0.3048, 3), values(read(Sample.DAILY_FLOW), Quantity.FLOW)[0], 1e-6);
    }

    @Test
    void halfHourlyEnergyBecomesPowerOnTheNewZealandClock() throws Exception {
        DataSet data = read(Sample.TRADING_PERIODS);
        double[] powerKw = Columns.convert(
                data, Columns.named(data, "ridge"), "kWh", Quantity.POWER, Meanings.canonical(Quantity.POWER));
        assertStarts("2023-03-31T11:00:00Z", data);
        assertArrayEquals(new double[] {96, 98, 100, 2}, Arrays.copyOfRange(powerKw, 48 + 47, 48 + 51));
    }

    @ParameterizedTest
    @CsvSource({"SAM_WIND, 50, 80", "WINDPOWERLIB_WEATHER, 10, 80", "MAST, 40, 20"})
    void measuringHeightsAreFound(Sample sample, double firstM, double secondM) throws Exception {
        assertEquals(
                List.of(firstM, secondM),
                Columns.of(read(sample), Quantity.WIND_SPEED).stream()
                        .map(column -> column.heightM().orElseThrow())
                        .toList());
    }

    @Test
    void aRegisterIsAPlainTable() throws Exception {
        DataSet data = read(Sample.REGISTER);
        assertArrayEquals(new double[] {90, 58.5, 133}, values(data, "capacity"));
        assertTrue(data.time().isEmpty());
    }

    @Test
    void turbineCurvesComeInKilowatts() throws Exception {
        Path library = Sample.TURBINE_LIBRARY.writeIn(folder);
        assertEquals(2, PowerCurves.readAll(library).size());
        assertEquals(2000, PowerCurves.read(library, "a-80/2000").curve().at(15));
        assertEquals(170, PowerCurves.read(library, "a-80/2000").curve().at(5), 1e-9);
        assertEquals(
                -0.02,
                PowerCurves.read(Sample.POWER_CURVE.writeIn(folder), null)
                        .curve()
                        .at(1));
    }

    @Test
    void aBuoysNinesAreGapsOnlyWhereTheyAreImpossible() throws Exception {
        DataSet data = read(Sample.NDBC_WEATHER);
        assertStarts("2023-01-01T00:00:00Z", data);
        assertArrayEquals(new double[] {2, NONE, 3}, values(data, "WVHT"));
        assertArrayEquals(new double[] {99, 200, NONE}, values(data, "WDIR"));
        assertArrayEquals(new double[] {999, 1000, 1001}, values(data, "PRES"));
        assertArrayEquals(new double[] {5, NONE, 99}, values(read(Sample.NDBC_SPECTRA), "0.1 Hz"));
    }

    @Test
    void swanTablesHaveTheirOwnCodesForGaps() throws Exception {
        DataSet data = read(Sample.SWAN_TABLE);
        assertArrayEquals(new double[] {2, NONE, 3}, values(data, "Hsig"));
        assertArrayEquals(new double[] {270, NONE, 280}, values(data, "Dir"));
    }

    /** The densities are 0.05 × 90°, 2 × π/2 and 10 × π/12. */
    @ParameterizedTest
    @CsvSource({
        "SWAN_SPECTRA, 0.1 Hz, 4.5, 270",
        "WW3_SPECTRA, 0.1 Hz, 3.141593, 270",
        "ERA5_SPECTRA, 0.037983 Hz, 2.617994, 277.5"
    })
    void spectraAreSummedOverTheirDirections(Sample sample, String frequency, double m2PerHz, double fromDeg)
            throws Exception {
        DataSet data = read(sample);
        assertStarts("2023-01-01T00:00:00Z", data);
        assertEquals(m2PerHz, values(data, frequency)[0], 1e-6);
        assertEquals(fromDeg, values(data, "mean wave direction")[0], 1e-6);
        assertEquals(-46.5, data.location().orElseThrow().latitudeDeg());
    }
}
