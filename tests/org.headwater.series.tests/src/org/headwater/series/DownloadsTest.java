package org.headwater.series;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.series.summary.Summary;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up numbers in the layouts of the services and meters that people get their data from. */
class DownloadsTest {
    @TempDir
    Path folder;

    private DataSet read(String text) throws IOException, InputException {
        return Reading.of(
                folder,
                text.getBytes(StandardCharsets.UTF_8),
                ReadOptions.builder()
                        .fallbackZone(ZoneId.of("Pacific/Auckland"))
                        .build());
    }

    private static void assertStarts(String instant, DataSet data) throws InputException {
        assertEquals(
                Instant.parse(instant), Instant.ofEpochSecond(Columns.axis(data).start(0)));
    }

    /** In the quantity's canonical unit. */
    private static double[] values(DataSet data, Quantity quantity) throws InputException {
        DataColumn column = Columns.of(data, quantity).get(0);
        return Columns.convert(data, column, column.unit(), quantity, Meanings.canonical(quantity));
    }

    private static double[] powerKw(DataSet data, String name) throws InputException {
        DataColumn column = Columns.named(data, name);
        return Columns.convert(data, column, column.unit(), Quantity.POWER, Meanings.canonical(Quantity.POWER));
    }

    /** The first of these stamps also spells 1 January 1701, 12:00, and many later ones spell other dates. */
    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void unixTimeIsNeverTakenForADate(int perSecond) throws Exception {
        DataSet data =
                read("timestamp,kW\n" + Texts.rows(8760, hour -> (1_701_011_200L + 3600L * hour) * perSecond + ",1"));
        assertEquals(8760, data.rowCount());
        assertEquals(0, Summary.of(data).gaps());
        assertEquals(1_701_011_220, Columns.axis(data).start(0));
    }

    @Test
    void aDateAndHourInTenDigitsIsNoUnixTime() throws Exception {
        assertStarts("2023-06-30T12:00:00Z", read("time,kW\n" + Texts.rows(24, hour -> 2_023_070_100 + hour + ",1")));
    }

    @ParameterizedTest
    @CsvSource({"DD/MM/YYYY, 2024-05-31T12:00:00Z", "mm/dd/yy, 2024-01-05T11:00:00Z"})
    void aHeadingMayGiveTheOrderOfDates(String order, String start) throws Exception {
        assertStarts(
                start, read("Date (" + order + "),Time,kW\n" + Texts.rows(24, hour -> "01/06/2024," + hour + ":00,1")));
    }

    @Test
    void aValueInTheTitleGivesNoUnit() throws Exception {
        assertEquals(
                "",
                read("Elevation = 38 m\ntime,load\n" + Texts.rows(9, day -> "2024-01-0" + (day + 1) + ",1"))
                        .columns()
                        .get(0)
                        .unit());
    }

    @ParameterizedTest
    @CsvSource({"' in UTC', 2021-01-01T00:00:00Z", "' in LST', 2021-01-01T06:00:00Z", "'', 2021-01-01T06:00:00Z"})
    void nasaPower(String standard, String start) throws Exception {
        DataSet data = read("""
        -BEGIN HEADER-
        NASA/POWER Source Native Resolution Hourly Data
        Dates (month/day/year): 01/01/2021 through 01/01/2021%s
        Location: Latitude  41.5   Longitude -87.5
        Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 180.5 meters
        ALLSKY_SFC_SW_DWN     Irradiance (MJ/hr)
        WS50M                 Wind Speed at 50 Meters (m/s)
        -END HEADER-
        YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,WS50M
        """.formatted(standard)
                + Texts.rows(3, hour -> "2021,1,1," + hour + (hour == 1 ? ",-999.0" : ",1.8") + ",7.5"));
        assertStarts(start, data);
        assertArrayEquals(new double[] {500, Double.NaN, 500}, values(data, Quantity.GLOBAL_IRRADIANCE), 1e-9);
        assertEquals(50, Columns.of(data, Quantity.WIND_SPEED).get(0).heightM().orElseThrow());
        assertEquals(180.5, data.location().orElseThrow().elevationM().orElseThrow());
    }

    @Test
    void openMeteoKeepsOneOffsetAndStampsTheEndOfItsHours() throws Exception {
        DataSet data = read(
                "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n52.5,13.4,38.0,7200,Europe/Berlin,CEST\n\n"
                        + "time,shortwave_radiation (W/m²),wind_speed_100m (km/h)\n"
                        + Texts.rows(10, hour -> "2024-01-01T0" + hour + ":00,10.0,36.0")
                        + "\ntime,temperature_2m_max (°C)\n2024-01-01,4.5\n2024-01-02,5.5\n");
        assertStarts("2023-12-31T21:00:00Z", data);
        assertEquals(10, data.rowCount());
        assertEquals(10, values(data, Quantity.WIND_SPEED)[9], 1e-9);
        assertEquals(10, values(data, Quantity.GLOBAL_IRRADIANCE)[0]);
        assertEquals(13.4, data.location().orElseThrow().longitudeDeg());
    }

    @ParameterizedTest
    @CsvSource({"time, 2019-01-01T00:00:00Z", "local_time, 2018-12-31T23:00:00Z"})
    void renewablesNinja(String clock, String start) throws Exception {
        DataSet data = read("# Renewables.ninja Wind power (Point API) - -41.250, -5.750 - Version: 1.1\n"
                + "# Units: time in UTC, local_time in Europe/Amsterdam, electricity in kW, wind_speed in m/s\n# {\"params\": {\"capacity\": \"150\", \"height\": \"30\"}}\n"
                + clock + ",electricity,wind_speed\n"
                + Texts.rows(10, hour -> "2019-01-01 0" + hour + ":00,48.5,6.5"));
        assertStarts(start, data);
        assertEquals(48.5, values(data, Quantity.POWER)[0]);
        assertEquals(30, Columns.of(data, Quantity.WIND_SPEED).get(0).heightM().orElseThrow());
        assertEquals(-41.25, data.location().orElseThrow().latitudeDeg());
        assertEquals(-5.75, data.location().orElseThrow().longitudeDeg());
    }

    @Test
    void era5GivesWindAsComponentsAndLightAsEnergy() throws Exception {
        DataSet data = read("valid_time,u100,v100,ssrd,t2m,latitude,longitude\n"
                + Texts.rows(9, hour -> "2020-01-01 0" + hour + ":00:00,3.0,-4.0,1800000.0,283.15,-41.25,185.0"));
        assertStarts("2019-12-31T23:00:00Z", data);
        assertEquals(1, Columns.of(data, Quantity.WIND_SPEED).size());
        assertEquals(5, values(data, Quantity.WIND_SPEED)[0]);
        assertEquals(500, values(data, Quantity.GLOBAL_IRRADIANCE)[0], 1e-9);
        assertEquals(10, values(data, Quantity.AIR_TEMPERATURE)[0], 1e-9);
        assertEquals(-175, data.location().orElseThrow().longitudeDeg());
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "30, 0"})
    void pvgisHoursAreWeatherOnlyOnALevelPlane(int slopeDeg, int columns) throws Exception {
        DataSet data = read("Latitude (decimal degrees):\t45.000\nLongitude (decimal degrees):\t8.000\nSlope: "
                + slopeDeg + " deg.\ntime,Gb(i),Gd(i),Gr(i),T2m\n"
                + Texts.rows(10, hour -> "20160101:0" + hour + "10,100.0,50.5,0.0,3.5"));
        assertEquals(
                Collections.nCopies(columns, 150.5),
                Columns.of(data, Quantity.GLOBAL_IRRADIANCE).stream()
                        .map(column -> column.value(0))
                        .toList());
    }

    @Test
    void usgsGivesCubicFeetAndAZoneOnEachRow() throws Exception {
        DataSet data = read("# U.S. Geological Survey\n".repeat(70)
                + "agency_cd\tsite_no\tdatetime\ttz_cd\t40346_00060\t40346_00060_cd\n5s\t15s\t20d\t6s\t14n\t10s\n"
                + Stream.of("00:00\tEDT\t1000", "01:00\tEDT\tIce", "01:00\tEST\t100", "02:00\tEST\t10")
                        .map(row -> "USGS\t02395120\t2021-11-07 " + row + "\tA\n")
                        .collect(Collectors.joining()));
        assertStarts("2021-11-07T04:00:00Z", data);
        assertArrayEquals(new double[] {28.3168, Double.NaN, 2.83168, 0.283168}, values(data, Quantity.FLOW), 1e-4);
    }

    @Test
    void aCampbellLoggerStampsTheEndOfItsIntervals() throws Exception {
        DataSet data = read(
                "\"TOA5\",\"mast\",\"CR1000\"\n\"TIMESTAMP\",\"RECORD\",\"Spd80mN\",\"Spd80mNStd\"\n\"TS\",\"RN\",\"Knots\",\"Knots\"\n\"\",\"\",\"Avg\",\"Std\"\n"
                        + Texts.rows(
                                5,
                                row -> "\"2020-07-01 12:" + (row + 1) + "0:00\"," + row + ","
                                        + (row == 1 ? "\"NAN\"" : "36") + ",1.5"));
        assertStarts("2020-07-01T00:00:00Z", data);
        assertEquals(
                List.of(80.0),
                Columns.of(data, Quantity.WIND_SPEED).stream()
                        .map(column -> column.heightM().orElseThrow())
                        .toList());
        assertArrayEquals(
                new double[] {18.52, Double.NaN, 18.52, 18.52, 18.52}, values(data, Quantity.WIND_SPEED), 1e-9);
    }

    private static String day(IntFunction<Object> cell) {
        return IntStream.range(0, 48).mapToObj(slot -> "," + cell.apply(slot)).collect(Collectors.joining());
    }

    static Stream<String> halfHours() {
        IntFunction<LocalTime> clock = slot -> LocalTime.MIDNIGHT.plusMinutes(30L * slot);
        return Stream.of(
                day(clock::apply),
                day(slot -> clock.apply(slot + 1)),
                day(slot -> clock.apply(slot) + "-" + clock.apply(slot + 1)),
                day(slot -> "HH" + (slot + 1)));
    }

    /** New Zealand's clocks skipped 02:00 to 03:00 on 24 September 2023. */
    @ParameterizedTest
    @MethodSource("halfHours")
    void aDayInEachRow(String headings) throws Exception {
        DataSet data = read("Meter,Date" + headings + ",Total (kWh)\n"
                + Texts.rows(
                        6,
                        row -> (row % 2 == 0 ? "house" : "shed") + "," + (23 + row / 2) + "/09/2023"
                                + day(slot -> row / 2 == 1 && slot / 2 == 2 ? "" : slot + row % 2) + ",1128"));
        assertStarts("2023-09-22T12:00:00Z", data);
        assertEquals(0, Summary.of(data).gaps());
        assertEquals(3 * 48 - 2, data.rowCount());
        assertEquals(94, powerKw(data, "house")[47]);
        assertEquals(14, powerKw(data, "shed")[48 + 4]);
    }

    @Test
    void nem12SharesALongerIntervalAmongShorterOnes() throws Exception {
        String text = "100,NEM12,202304120954,A,B\n200,N1,E1B1,E1,E1,N1,1,kWh,30,\n300,20230301" + day(slot -> 2)
                + ",A,,,\n200,N1,E1B1,B1,B1,N1,1,Wh,15,\n300,20230301" + day(slot -> "250,500") + ",A,,,\n900\n";
        DataSet data = read(text);
        assertStarts("2023-02-28T14:00:00Z", data);
        assertEquals(4, powerKw(data, "N1 E1")[95]);
        assertEquals(2, powerKw(data, "N1 B1")[95]);
        assertContains(
                assertThrows(InputException.class, () -> read(text.replace("kWh,30", "kWh,15")))
                        .getMessage(),
                "line 3",
                "96 values");
    }

    @Test
    void timesOfDayOutOfTurnAreRefused() {
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> read("Date" + day(slot -> "HH" + (48 - slot)) + "\n2023-01-01" + day(slot -> 1)
                                        + "\n"))
                        .getMessage(),
                "line 1",
                "\"HH48\" is out of turn");
    }

    @Test
    void numberedMetersAreNoTimesOfDay() throws Exception {
        assertEquals(
                48,
                read("Date" + day(slot -> "P" + (slot + 1)) + "\n"
                                + Texts.rows(9, hour -> "2023-01-01 0" + hour + ":00" + day(slot -> 1.5)))
                        .columns()
                        .size());
    }

    @ParameterizedTest
    @CsvSource({"V80, WIND_SPEED", "v1, WIND_SPEED", "v10, UNKNOWN", "v100, UNKNOWN"})
    void onlyEra5sComponentsAreNoWindSpeeds(String heading, Quantity quantity) {
        assertEquals(quantity, Meanings.of(heading, "m/s"));
    }
}
