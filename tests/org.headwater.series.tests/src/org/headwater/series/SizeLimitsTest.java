package org.headwater.series;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.testing.Sample;
import org.headwater.testing.Texts;
import org.headwater.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small archives that hold much are refused by name, and those with merely many entries are read. */
class SizeLimitsTest {
    private static final int MANY = 10_050;

    @TempDir
    Path folder;

    private static Map<String, byte[]> withEmptyEntries(Map<String, byte[]> entries) {
        IntStream.range(0, MANY).forEach(i -> entries.put("media/" + i, new byte[0]));
        return entries;
    }

    private static Map<String, byte[]> workbook() {
        return Zips.workbookParts(Zips.hourlyRows(72));
    }

    private void assertRefused(byte[] content, String... words) {
        String message = assertThrows(InputException.class, () -> Reading.of(folder, content, ReadOptions.NONE))
                .getMessage();
        assertContains(message, "data.csv", "more than the limit");
        assertContains(message, words);
    }

    @Test
    void aWorkbookOfManyEntriesIsRead() throws Exception {
        assertEquals(
                72,
                Reading.of(folder, Zips.zip(withEmptyEntries(workbook())), ReadOptions.NONE)
                        .rowCount());
    }

    @Test
    void theLastEntriesOfAWorkbookCountToo() throws IOException {
        Map<String, byte[]> parts = withEmptyEntries(workbook());
        byte[] megabyte = new byte[1 << 20];
        IntStream.range(0, 401).forEach(i -> parts.put("large/" + i, megabyte));
        assertRefused(Zips.zip(parts), "400 MB");
    }

    @Test
    void entriesOfOneNameAllCount() throws IOException {
        Map<String, byte[]> parts = workbook();
        byte[] megabyte = new byte[1 << 20];
        IntStream.range(100, 501).forEach(i -> parts.put("twin/" + i, megabyte));
        parts.put("twin/999", new byte[0]);
        String bytes = new String(Zips.zip(parts), StandardCharsets.ISO_8859_1);
        assertRefused(bytes.replaceAll("twin/\\d{3}", "twin/000").getBytes(StandardCharsets.ISO_8859_1), "400 MB");
    }

    @Test
    void theEmptyCellsBeforeAFarOneCount() throws IOException {
        String rows = Texts.rows(6000, row -> "<row r='%1$s'><c r='XFD%1$s'><v>1</v></c></row>".formatted(row + 2));
        assertRefused(Zips.zip(Zips.workbookParts(rows)), "sheet Load");
    }

    @Test
    void anyEntryOfAnArchiveCanBeChosen() throws Exception {
        Map<String, byte[]> entries = withEmptyEntries(new LinkedHashMap<>());
        entries.put("flow.csv", Sample.DAILY_FLOW.bytes());
        assertEquals(
                101,
                Reading.of(
                                folder,
                                Zips.zip(entries),
                                ReadOptions.builder().sheet("flow.csv").build())
                        .rowCount());
    }

    @Test
    void packedTextIsMeasuredUnpacked() throws IOException {
        byte[] large = new byte[101 << 20];
        assertRefused(Zips.gzip(large));
        assertRefused(Zips.zip(Map.of("load.csv", large)));
    }
}
