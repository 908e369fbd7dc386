package org.headwater.series;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.series.summary.Summary;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.testing.Checkout;
import org.headwater.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long tables, the ways of writing times, and what cells say besides numbers. */
class TableKindsTest {
    private static final ZoneId AUCKLAND = ZoneId.of("Pacific/Auckland");

    @TempDir
    Path folder;

    private DataSet read(String text) throws IOException, InputException {
        return Reading.of(
                folder,
                text.getBytes(StandardCharsets.UTF_8),
                ReadOptions.builder().fallbackZone(AUCKLAND).build());
    }

    private static DataColumn power(DataSet data, String name) throws InputException {
        return Columns.select(data, name, Meanings.canonical(Quantity.POWER));
    }

    private static void assertUnbroken(DataSet data, String start, int rows, int stepSeconds) throws InputException {
        TimeAxis axis = Columns.axis(data);
        assertEquals(Instant.parse(start), Instant.ofEpochSecond(axis.start(0)));
        assertEquals(rows, axis.size());
        assertEquals((long) rows * stepSeconds, axis.end(rows - 1) - axis.start(0));
        assertEquals(0, Summary.of(data).gaps());
    }

    private static String hour(int hour) {
        return LocalDateTime.of(2023, 6, 13, 0, 0).plusHours(hour).toString();
    }

    @Test
    void metersAreChosenOrSummed() throws Exception {
        DataSet data = read("Meter ID,time,Value,Unit,Quality\n"
                + Texts.rows(
                        48,
                        row -> (row % 2 == 0 ? "101," : "102,")
                                + hour(row / 2)
                                + (row % 2 == 0 ? ",2,kWh," : ",500,Wh,")
                                + (row % 7 == 0 ? "E" : "A")));
        assertEquals(500, power(data, "102").value(3));
        assertEquals(2.5, power(data, "101 + 102").value(3));
        assertContains(assertThrows(InputException.class, () -> power(data, "")).getMessage(), "101, 102", "sum");
    }

    @Test
    void parametersSayWhatWasMeasured() throws Exception {
        DataSet data = read("time,parameter,value,units\n"
                + Texts.rows(
                        48, row -> hour(row / 2) + (row % 2 == 0 ? ",wind speed,36,km/h" : ",temperature,9,degC")));
        assertEquals("km/h", Columns.of(data, Quantity.WIND_SPEED).get(0).unit());
        assertEquals(9, Columns.of(data, Quantity.AIR_TEMPERATURE).get(0).value(0));
    }

    /** New Zealand's clocks went back on 2 April 2023, and forward on 24 September. */
    @ParameterizedTest
    @CsvSource({"2023-04-01T11:00:00Z, 50", "2023-09-23T12:00:00Z, 46"})
    void registersAddUpWithoutExportOnTheDaysWhenClocksChange(String midnight, int periods) throws Exception {
        ZonedDateTime start = Instant.parse(midnight).atZone(AUCKLAND);
        DateTimeFormatter clock = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:01", Locale.ROOT);
        List<String> registers = List.of("X,UN,24", "X,CN,19", "I,EG,24");
        DataSet consumption = read("HDR,ICPCONS,1.4,A,A,C,01/10/2023,1,1,01/04/2023,30/09/2023\n"
                + Texts.rows(
                        3 * periods,
                        row -> "DET,,01XX,000,,123," + registers.get(row % 3) + ","
                                + clock.format(start.plusMinutes(row / 3 * 30L)) + ","
                                + clock.format(start.plusMinutes(row / 3 * 30L + 30)) + ",RD," + (1 << row % 3)
                                + ",0"));
        DataSet halfHours = read("HDR,ICPHH,10.0,A,A,C,01/10/2023,10:00:00,1,1,202304,E,I\n"
                + Texts.rows(
                        2 * periods,
                        row -> "DET,01XX,123,F," + clock.format(start).substring(0, 10) + "," + (row / 2 + 1)
                                + (row % 2 == 0 ? ",3,,,X," : ",4,,,I,")));
        for (DataSet data : List.of(consumption, halfHours)) {
            assertUnbroken(data, midnight, periods, 1800);
            assertEquals(3.0 * periods, Reading.statistics(power(data, "")).getSum());
            assertEquals(4, power(data, "I").value(0));
        }
    }

    @Test
    void daysMissingFromOneRegisterAreWarnedOf() throws Exception {
        DataSet data = read("time,Register,kWh\n" + Texts.rows(96, row -> hour(row) + ",A,1")
                + Texts.rows(48, row -> hour(row < 24 ? row : row + 48) + ",B,1"));
        assertContains(data.warnings().get(0), "2 days", "zero");
    }

    @Test
    void anEmptyRowForTheSkippedHourIsLeftOut() throws Exception {
        assertUnbroken(
                read("MTU (CET/CEST),Price [EUR/MWh]\n"
                        + Texts.rows(
                                23,
                                hour -> "26.03.2023 %02d:00 - 26.03.2023 %02d:00,%s"
                                        .formatted(hour, hour + 1, hour == 2 ? "" : "50"))),
                "2023-03-25T23:00:00Z",
                22,
                3600);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Date,Time | 2023-06-13,%1$02d:%2$02d-%3$02d:%4$02d",
                "Period | 13/06/2023 %1$02d:%2$02d - %3$02d:%4$02d",
                "Period | 2023-06-13 %1$02d:%2$02d-%3$02d:%4$02d",
                "Date,Time | 20230613,%1$d%2$02d",
                "MESS_DATUM | 20230613%1$02d%2$02d",
                "Date,Interval | 2023-06-13,%5$d",
                "Year,Month,Day,Hour,Minute | 2023,6,13,%1$d,%2$d.0"
            })
    void halfHoursInAnySpelling(String headings, String pattern) throws Exception {
        assertUnbroken(
                read(headings + ",kW\n"
                        + Texts.rows(
                                48,
                                i -> pattern.formatted(i / 2, i % 2 * 30, (i + 1) / 2, (i + 1) % 2 * 30, i + 1)
                                        + ",1.5")),
                "2023-06-12T12:00:00Z",
                48,
                1800);
    }

    @Test
    void minutesMayHaveFractions() throws Exception {
        assertUnbroken(
                read("Year,Month,Day,Hour,Minute,kW\n" + Texts.rows(24, i -> "2023,6,13,0," + i * 2.5 + ",1")),
                "2023-06-12T12:00:00Z",
                24,
                150);
    }

    @Test
    void aHalfHourlyEpwMayCountItsMinutesFromZero() throws Exception {
        assertUnbroken(
                Services.get(SeriesFiles.class)
                        .read(Checkout.file("tests/cases/series/epw-half-hour/w.epw"), ReadOptions.NONE),
                "2006-03-03T05:00:00Z",
                192,
                1800);
    }

    @Test
    void aLoadLoggedInWorkingHoursKeepsItsGaps() throws Exception {
        assertEquals(
                4,
                Summary.of(read("time,kW\n" + Texts.rows(65, i -> hour(i / 13 * 24 + 6 + i % 13) + "," + (5 + i % 3))))
                        .gaps());
    }

    @Test
    void cellsMayHoldUnitsWordsAndTheFilesOwnCode() throws Exception {
        DataSet data = read("# No data value: -88\ntime;Wind speed (m/s);Usage;Other\n;;;-\n"
                + hour(0) + ";3,5;0,5 kWh;1\n" + hour(1) + ";Calm;250 Wh;2\n" + hour(2) + ";-88;1,5 kWh;broken\n"
                + hour(3) + ";4;1 kWh;4\n" + hour(4) + ";4;1 kWh;5\n");
        assertArrayEquals(
                new double[] {3.5, 0, Double.NaN, 4, 4},
                Columns.named(data, "Wind speed").values());
        assertArrayEquals(new double[] {0.5, 0.25, 1.5, 1, 1}, power(data, "").values());
        assertContains(
                assertThrows(InputException.class, () -> power(data, "Other")).getMessage(), "line 6", "broken");
    }
}
