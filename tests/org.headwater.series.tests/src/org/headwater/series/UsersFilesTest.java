package org.headwater.series;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.series.summary.Summary;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.testing.Sample;
import org.headwater.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One small series, as people save and type it. */
class UsersFilesTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 2, 28, 0, 0);
    private static final int HOURS = 72;

    @TempDir
    Path folder;

    private static String table(String heading, String pattern, String separator, int shiftHours) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        return heading + "\n"
                + Texts.rows(
                        HOURS,
                        hour -> format.format(START.plusHours(hour + shiftHours)) + separator + (1000.25 + hour));
    }

    static Stream<Arguments> variants() {
        String clean = table("time,Load (kW)", "yyyy-MM-dd HH:mm", ",", 0);
        return Stream.of(
                Arguments.of("\uFEFF" + clean.replace("\n", "\r\n"), "UTF-8"),
                Arguments.of(clean, "UTF-16"),
                Arguments.of(clean, "UTF-16LE"),
                Arguments.of(
                        "Île d'Ouessant\n\nMeter:,12\n" + clean.replace("\n2024-02-29 00", "\n\n,\n2024-02-29 00")
                                + "Total,74574\nExported 2024-05-01\n",
                        "windows-1252"),
                Arguments.of(
                        table("Zeit;LOAD [KW]", "dd.MM.yyyy HH:mm", ";", 0)
                                .replace(".25", ",25")
                                .replace(";1", ";1."),
                        "UTF-8"),
                Arguments.of(table("Date\tTime\tload_kw", "d/M/yy\th:mm a", "\t", 0), "UTF-8"),
                Arguments.of(table("time,Load\n,kW", "MM/dd/yyyy HH:mm:ss", ",", 1), "UTF-8"),
                Arguments.of(
                        table("\"time\",\"Load, kW\"", "\"d MMM yyyy HH:mm\"", ",", 0)
                                .replaceAll(",1(\\d+\\.25)", ",\"1,$1\""),
                        "UTF-8"),
                Arguments.of(
                        "Year Month Day Hour Load_kW\n"
                                + Texts.rows(
                                        HOURS,
                                        hour -> DateTimeFormatter.ofPattern("yyyy M d ")
                                                        .format(START.plusHours(hour)) + (hour % 24 + 1) + " "
                                                + (1000.25 + hour)),
                        "UTF-8"),
                Arguments.of(
                        "time,Load (kW)\n"
                                + Texts.rows(HOURS, row -> START.plusHours(HOURS - 1 - row) + "," + (1071.25 - row)),
                        "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void everyVariantGivesTheCleanResult(String text, String charset) throws Exception {
        assertClean(Reading.of(folder, text.getBytes(charset), ReadOptions.NONE));
    }

    private static void assertClean(DataSet data) throws InputException {
        DataColumn load = Columns.select(data, null, Meanings.canonical(Quantity.POWER));
        assertArrayEquals(
                IntStream.range(0, HOURS).mapToDouble(hour -> 1000.25 + hour).toArray(),
                Columns.convert(data, load, load.unit(), Quantity.POWER, Meanings.canonical(Quantity.POWER)));
        assertEquals(START.toEpochSecond(ZoneOffset.UTC), Columns.axis(data).start(0));
        assertEquals(0, Summary.of(data).gaps());
    }

    @Test
    void aWorkbookGivesTheCleanResult() throws Exception {
        assertClean(Reading.of(folder, Sample.WORKBOOK.bytes(), ReadOptions.NONE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1003.25 | 1O03 | line 5, column 2 | not a number",
                "1000.25 | oops | line 2, column 2 | not a number",
                "1003.25 | 1003,25 | line 5 | needs quotes",
                "2024-02-28 03:00 | 2024-02-30 03:00 | line 5 | no day 30",
                "2024-02-28 03:00 | 2024-02-28 02:00 | line 5 | also on line 4"
            })
    void aFaultIsNamedWithItsLine(String good, String bad, String place, String cause) {
        String text = table("time,Load (kW)", "yyyy-MM-dd HH:mm", ",", 0).replace(good, bad);
        assertContains(
                assertThrows(InputException.class, () -> Reading.of(folder, text))
                        .getMessage(),
                "data.csv",
                place,
                cause);
    }

    @Test
    void whatCouldBeReadTwoWaysIsRefused() {
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> Reading.of(folder, "day,kW\n01/02/2024,1\n02/02/2024,2\n03/02/2024,3\n"))
                        .getMessage(),
                "line 2",
                "dateOrder");
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> Reading.of(
                                        folder, "day;kW\n2024-01-01;987\n2024-01-02;1.234\n2024-01-03;1.100\n"))
                        .getMessage(),
                "line 3",
                "decimalMark");
    }

    @Test
    void aLoneColumnMayHaveDecimalCommas() throws Exception {
        DataSet data = Reading.of(folder, Texts.rows(8760, hour -> "0," + (10 + hour % 7)));
        assertEquals(0.11, data.columns().get(0).value(1));
        assertTrue(Columns.axis(data).isTypicalYear());
    }

    @Test
    void ninesAreGapsOnlyWhereTheyAreImpossible() throws Exception {
        DataSet data = Reading.of(
                folder, "time,Load (kW),Wind (m/s)\n2024-01-01,999,999\n2024-01-02,-9999,5\n2024-01-03,99,99\n");
        assertArrayEquals(
                new double[] {999, Double.NaN, 99}, Columns.named(data, "load").values());
        assertArrayEquals(
                new double[] {Double.NaN, 5, Double.NaN},
                Columns.named(data, "wind").values());
    }

    @ParameterizedTest
    @CsvSource({"Pacific/Auckland, Pacific/Auckland", "Pacific/Auckland, +12:00", "+12:00, Pacific/Auckland"})
    void aYearIsUnbrokenWhetherOrNotTheLoggerKeptDaylightSaving(String logger, String site) throws Exception {
        Instant first = Instant.parse("2022-12-31T11:00:00Z");
        String text = "time,kW\n"
                + Texts.rows(
                        8760,
                        hour -> LocalDateTime.ofInstant(first.plusSeconds(3600L * hour), ZoneId.of(logger)) + ","
                                + hour);
        DataSet data = Reading.of(
                folder,
                text.getBytes(StandardCharsets.UTF_8),
                ReadOptions.builder().fallbackZone(ZoneId.of(site)).build());
        for (int hour = 0; hour < 8760; hour++) {
            assertEquals(
                    first.getEpochSecond() + 3600L * hour, Columns.axis(data).start(hour));
            assertEquals(hour, data.columns().get(0).value(hour));
        }
    }

    /** The columns are those of the TMY2 user's manual. */
    @Test
    void tmy2IsReadByPosition() throws Exception {
        String text = " 12839 MIAMI                  FL  -5 N 25 48 W  80 16     2\n"
                + Texts.rows(
                        24,
                        hour -> " 620101%02d000000000450E40600E40120E5".formatted(hour + 1) + "0".repeat(32)
                                + "-012A70150A7073A71017A7158A7067A70161A777777A70999999999013F8062F8000A788E7");
        DataSet data = Reading.of(folder, text);
        assertEquals("TMY2", data.format());
        assertArrayEquals(
                new double[] {450, 600, 120, -1.2, 1017, 158, 6.7},
                data.columns().stream().mapToDouble(column -> column.value(0)).toArray());
        assertEquals(-80 - 16 / 60.0, data.location().orElseThrow().longitudeDeg(), 1e-9);
        assertEquals(
                Instant.parse("2001-01-01T05:00:00Z").getEpochSecond(),
                Columns.axis(data).start(0));
    }

    @Test
    void damageGivesAMessageAndNeverACrash() throws Exception {
        Random random = new Random(1);
        List<Arguments> variants = variants().toList();
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = ((String) variants.get(trial % variants.size()).get()[0]).getBytes(StandardCharsets.UTF_8);
            for (int hit = 0; hit <= trial % 5; hit++) {
                bytes[random.nextInt(trial % 2 == 0 ? 80 : bytes.length)] =
                        (byte) "\n,;\"09-:. xé".charAt(random.nextInt(12));
            }
            try {
                assertTrue(Reading.of(
                                        folder,
                                        Arrays.copyOf(bytes, trial % 7 == 0 ? random.nextInt(120) : bytes.length),
                                        ReadOptions.NONE)
                                .rowCount()
                        <= HOURS + 10);
            } catch (InputException e) {
                assertContains(e.getMessage(), "data.csv");
            }
        }
    }
}
