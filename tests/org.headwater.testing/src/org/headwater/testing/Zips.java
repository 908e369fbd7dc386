package org.headwater.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes archives and workbooks. The same parts always give the same bytes. */
public final class Zips {
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Zips() {}

    /** Each entry's content, by its name and in the map's order. */
    public static byte[] zip(Map<String, byte[]> entries) throws IOException {
        return zip(entries, new byte[0]);
    }

    /** @param extraField what the archiver adds to each entry */
    public static byte[] zip(Map<String, byte[]> entries, byte[] extraField) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
                entry.setExtra(extraField);
                zip.putNextEntry(entry);
                zip.write(each.getValue());
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(content);
        }
        return bytes.toByteArray();
    }

    /**
     * The entries of a workbook whose one sheet, Load, is headed "When" and "Load (kW)".
     *
     * @param rows the XML of the rows from the second on, in which style 1 is a date
     */
    public static Map<String, byte[]> workbookParts(String rows) {
        Map<String, String> texts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPES
                                + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + TYPES
                                + "styles+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Load' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                        "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>When</t></is></c><c r='B1' t='inlineStr'><is><t>Load (kW)</t></is></c></row>"
                                + rows + "</sheetData></worksheet>");
        Map<String, byte[]> parts = new LinkedHashMap<>();
        new TreeMap<>(texts).forEach((name, text) -> parts.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return parts;
    }

    /** For {@link #workbookParts}: hours from 28 February 2024, with a load that rises by 1 from 1000.25. */
    public static String hourlyRows(int hours) {
        return Texts.rows(
                hours,
                hour -> "<row r='%1$s'><c r='A%1$s' s='1'><v>%2$s</v></c><c r='B%1$s'><v>%3$s</v></c></row>"
                        .formatted(hour + 2, 45_350 + hour / 24.0, 1000.25 + hour));
    }
}
