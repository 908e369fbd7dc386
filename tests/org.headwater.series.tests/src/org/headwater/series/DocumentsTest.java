package org.headwater.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.testing.Checkout;
import org.headwater.testing.NeedsSharedData;
import org.headwater.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** XML, JSON and HOMER's series, and the formats that are only named. */
class DocumentsTest {
    private static final double GAP = Double.NaN;
    private static final double CUBIC_FOOT = 0.3048 * 0.3048 * 0.3048;

    @TempDir
    Path folder;

    private static DataSet read(Path file) throws InputException {
        return Services.get(SeriesFiles.class).read(file, ReadOptions.NONE);
    }

    private DataSet read(Sample sample) throws Exception {
        return read(sample.writeIn(folder));
    }

    private static String text(Sample sample) throws Exception {
        return new String(sample.bytes(), StandardCharsets.UTF_8);
    }

    /** Of the one column that measures it, in the unit in which engines compute. */
    private static void assertValues(DataSet data, Quantity quantity, double... expected) throws InputException {
        List<DataColumn> columns = Columns.of(data, quantity);
        assertEquals(1, columns.size());
        DataColumn column = columns.get(0);
        assertArrayEquals(
                expected, Columns.convert(data, column, column.unit(), quantity, Meanings.canonical(quantity)), 1e-9);
    }

    private static void assertStarts(String instant, DataSet data) {
        assertEquals(
                Instant.parse(instant),
                Instant.ofEpochSecond(data.time().orElseThrow().start(0)));
    }

    private void assertRefused(String name, String content, String expected) throws Exception {
        Path file = Files.writeString(folder.resolve(name), content);
        String message = assertThrows(InputException.class, () -> read(file)).getMessage();
        assertTrue(message.contains(name) && message.contains(expected), message);
    }

    @Test
    void greenButtonTiesEachBlockToItsMeterDirectionAndMultiplier() throws Exception {
        DataSet data = read(Sample.GREEN_BUTTON);
        assertEquals(3, data.columns().size());
        assertArrayEquals(
                new double[] {1, 0.5, 0, 2},
                Columns.named(data, "Import, meter 1").values(),
                1e-9);
        assertArrayEquals(
                new double[] {0, 0, 0.2, 0},
                Columns.named(data, "Export, meter 1").values(),
                1e-9);
        assertArrayEquals(
                new double[] {3, 3, 4, 4},
                Columns.named(data, "Import, meter 2").values(),
                1e-9);
        assertStarts("2023-01-01T05:00:00Z", data);
        assertEquals(ZoneOffset.ofHours(-5), data.time().orElseThrow().zone());
        assertTrue(data.warnings().toString().contains("records export"));
    }

    @Test
    void greenButtonRegisterIsDifferenced() throws Exception {
        String text = text(Sample.GREEN_BUTTON).replace("Behaviour>4<", "Behaviour>1<");
        DataSet data = Reading.of(folder, text);
        assertEquals(1, Columns.named(data, "Import, meter 2").value(0), 1e-9);
        assertEquals(0.5, Columns.named(data, "Import, meter 1").value(1), 1e-9);
    }

    @Test
    void hilltopIsInStandardTimeInSummer() throws Exception {
        DataSet data = read(Sample.HILLTOP);
        assertValues(data, Quantity.FLOW, 1.5, 1.625, 2, GAP, 3);
        assertStarts("2022-12-31T12:00:00Z", data);
    }

    @Test
    void hilltopCountsMowsecsFrom1940() throws Exception {
        DataSet data = Reading.of(folder, """
                <Hilltop><Measurement><DataSource><ItemInfo><ItemName>Flow</ItemName><Units>l/s</Units></ItemInfo>
                </DataSource><Data DateFormat="mowsecs"><V>946771200 500</V><V>946774800 600</V></Data>
                </Measurement></Hilltop>""");
        assertValues(data, Quantity.FLOW, 0.5, 0.6);
        assertStarts("1969-12-31T12:00:00Z", data);
    }

    @Test
    void entsoeRepeatsPointsLeftOutAndChangesStep() throws Exception {
        DataSet data = read(Sample.ENTSOE_XML);
        assertValues(data, Quantity.PRICE, 0.05, 0.05, -0.0025, 0.06, 0.07, 0.07, 0.07);
        assertEquals(
                Instant.parse("2025-09-30T23:00:00Z").getEpochSecond(),
                data.time().orElseThrow().end(6));
    }

    @Test
    void waspHasAColumnForEachDensityAndModeUpToCutOut() throws Exception {
        List<DataColumn> columns = read(Sample.WASP_TURBINE).columns();
        assertEquals(
                List.of("Wind speed", "Power at 1.0 kg/m3", "Power at 1.225 kg/m3", "Mode 2 at 1.225 kg/m3"),
                columns.stream().map(DataColumn::name).toList());
        assertArrayEquals(new double[] {3, 8, 12, 25}, columns.get(0).values());
        assertArrayEquals(new double[] {0, 50, 100, 100}, columns.get(2).values());
    }

    @Test
    void pvgisLevelPlaneIsWeather() throws Exception {
        DataSet data = read(Sample.PVGIS_JSON);
        assertValues(data, Quantity.GLOBAL_IRRADIANCE, 500, 600, 700);
        assertEquals(
                Instant.parse("2020-06-01T10:10:00Z").getEpochSecond(),
                data.time().orElseThrow().irradianceInstant(0));
    }

    @Test
    void openMeteoRadiationEndsAtItsStamp() throws Exception {
        DataSet data = read(Sample.OPEN_METEO_JSON);
        assertValues(data, Quantity.GLOBAL_IRRADIANCE, 200, 300, GAP, 250);
        assertValues(data, Quantity.WIND_SPEED, 10, 5, 7.5, 10);
        assertStarts("2023-05-31T21:00:00Z", data);
    }

    @Test
    void nasaPowerIsInSolarTimeUnlessItSaysUtc() throws Exception {
        DataSet data = read(Sample.NASA_POWER_JSON);
        assertValues(data, Quantity.GLOBAL_IRRADIANCE, 200, GAP, 250);
        assertStarts("2023-05-31T22:00:00Z", data);
        assertEquals(20, data.location().orElseThrow().elevationM().orElseThrow());
        assertStarts(
                "2023-06-01T10:00:00Z",
                Reading.of(folder, text(Sample.NASA_POWER_JSON).replace("LST", "UTC")));
    }

    @Test
    void usgsKeepsTheHourThatComesTwice() throws Exception {
        DataSet data = read(Sample.USGS_WATER_SERVICES);
        assertValues(data, Quantity.FLOW, 100 * CUBIC_FOOT, GAP, 120 * CUBIC_FOOT);
        assertStarts("2023-11-05T05:00:00Z", data);
    }

    @Test
    void usgsFeaturesAreSortedAndAPageIsWarnedOf() throws Exception {
        DataSet data = read(Sample.USGS_WATER_DATA);
        assertValues(data, Quantity.FLOW, 100 * CUBIC_FOOT, GAP, 120 * CUBIC_FOOT);
        assertTrue(data.warnings().toString().contains("one page"));
    }

    @ParameterizedTest
    @CsvSource({
        "a.dmd, 0.5, POWER, kW",
        "a.SOL, 0.5, GLOBAL_IRRADIANCE, kW/m2",
        "a.sol, 500, GLOBAL_IRRADIANCE, W/m2",
        "a.wnd, 5, WIND_SPEED, m/s"
    })
    void homerExtensionTellsQuantityAndUnit(String name, String value, Quantity quantity, String unit)
            throws Exception {
        DataSet data = read(Files.writeString(folder.resolve(name), (value + "\n").repeat(8760)));
        assertEquals(quantity, data.columns().get(0).quantity());
        assertEquals(unit, data.columns().get(0).unit());
        assertEquals(3600, data.time().orElseThrow().stepSeconds());
    }

    @Test
    @NeedsSharedData
    void pvgisJsonEqualsItsCsv() throws Exception {
        DataSet csv = Reading.shared("replies/pvgis/tmy_v53.csv");
        DataSet json = Reading.shared("replies/pvgis/tmy_v53.json.gz");
        assertTrue(json.time().orElseThrow().isTypicalYear());
        assertEquals(
                csv.time().orElseThrow().irradianceInstant(4000),
                json.time().orElseThrow().irradianceInstant(4000));
        for (DataColumn column : csv.columns()) {
            DataColumn other = Columns.named(json, column.name());
            assertEquals(List.of(column.unit(), column.quantity()), List.of(other.unit(), other.quantity()));
            assertArrayEquals(column.values(), other.values(), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"archive_hourly, 24", "archive_hourly_and_daily, 24", "flood, 2"})
    @NeedsSharedData
    void realOpenMeteoReplies(String name, int rows) throws Exception {
        assertEquals(
                rows, Reading.shared("replies/open-meteo/" + name + ".json").rowCount());
    }

    @Test
    void faultsNameTheirPlace() throws Exception {
        assertRefused("a.xml", text(Sample.HILLTOP).replace("1.625", "high"), "line 9");
        assertRefused("a.json", text(Sample.OPEN_METEO_JSON).replace("18.0", "\"x\""), "hourly.wind_speed_100m[1]");
        assertRefused("a.json", text(Sample.OPEN_METEO_JSON).substring(0, 300), "cut short");
        assertRefused("a.xml", "<Hilltop>" + "<a>".repeat(5000) + "</a>", "nested");
    }

    @Test
    void noEntityIsFetched() throws Exception {
        Path other = Files.writeString(folder.resolve("other.txt"), "1");
        assertRefused(
                "a.xml",
                "<!DOCTYPE Hilltop [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]><Hilltop>&x;</Hilltop>",
                "DOCTYPE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bill.csv    | %PDF-1.7                                            | PDF
            a.parquet   | PAR1                                                | Parquet
            a.homer     | x                                                   | HOMER project
            a.sam       | x                                                   | SAM project
            a.windog    | x                                                   | Windographer
            a.rld       | x                                                   | SymphoniePRO
            a.dat       | "TOB1","mast"                                       | TOA5
            a.lib       | x                                                   | WAsP
            a.tab       | Mast~55 12 10~4 1 0~25 25 25 25~1 5 5 5 5~2 9 9 9 9 | WAsP
            a.xls       | <html><body></body></html>                          | web page
            a.xml       | <list><item>1</item></list>                         | it is XML
            a.json      | [{"a": 1}]                                          | it is JSON
            a.json      | {"message": "Over the sea", "status": 400}          | Over the sea
            """)
    void formatsThatAreNotReadAreNamed(String name, String content, String expected) throws Exception {
        assertRefused(name, content.replace('~', '\n'), expected);
    }

    @Test
    void headingsInBracketsAreStillATable() throws Exception {
        assertEquals(
                2,
                Reading.of(folder, "<DATE>,<LOAD>\n2023-01-01,1\n2023-01-02,2\n")
                        .rowCount());
        assertEquals(2, Reading.of(folder, "[kW]\n1\n2\n").rowCount());
    }

    @Test
    void hilltopCase() throws Exception {
        double[] ones = new double[336];
        Arrays.fill(ones, 1);
        assertValues(read(Checkout.file("tests/cases/series/hilltop-xml/q.xml")), Quantity.FLOW, ones);
    }

    @Test
    void waspCase() throws Exception {
        DataSet data = read(Checkout.file("tests/cases/series/wasp-wtg/c.wtg"));
        assertArrayEquals(new double[] {0, 100, 100}, data.columns().get(1).values());
    }

    @Test
    void pvgisCase() throws Exception {
        DataSet data = read(Checkout.file("tests/cases/series/pvgis-json/w.json"));
        assertEquals(
                List.of(24, 3600),
                List.of(data.rowCount(), data.time().orElseThrow().stepSeconds()));
    }
}
