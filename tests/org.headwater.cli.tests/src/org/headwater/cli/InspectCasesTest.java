package org.headwater.cli;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.headwater.testing.Checkout;
import org.headwater.testing.Texts;
import org.headwater.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks with unusual dates, and tables of points. */
class InspectCasesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"xlsx-1904", "xlsx-iso"})
    void aWorkbookStartsOnItsOwnDate(String name) {
        Call call = Call.of("inspect", Checkout.file("tests/cases/maps/" + name + "/sea.xlsx"), "--json");
        assertContains(call.json().toString(), "\"start\":\"2020-01-01T00:00:00\"");
    }

    @Test
    void aStrictWorkbookIsReadToTheSecond() throws IOException {
        String row =
                "<row r='%1$s'><c r='A%1$s' t='d'><v>2020-01-01T0%1$s:59:59.9999998</v></c><c r='B%1$s'><v>5</v></c></row>";
        Map<String, byte[]> parts = new HashMap<>(Zips.workbookParts(Texts.rows(6, hour -> row.formatted(hour + 1))));
        parts.replaceAll((name, bytes) -> new String(bytes, StandardCharsets.UTF_8)
                .replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")
                .getBytes(StandardCharsets.UTF_8));
        Call call = Call.of("inspect", Files.write(folder.resolve("a.xlsx"), Zips.zip(parts)), "--json");
        assertContains(call.json().toString(), "\"start\":\"2020-01-01T02:00:00\"");
    }

    @Test
    void aTableWithAReferenceSystemIsPoints() throws IOException {
        Path file = Files.writeString(folder.resolve("sites.csv"), "name,lat,lon\nA,-41.5,172.25\n");
        Call call = Call.of("inspect", file, "--set", "crs=EPSG:4326", "--json");
        assertEquals(172.25, call.json().get("longitude").getAsDouble());
    }
}
