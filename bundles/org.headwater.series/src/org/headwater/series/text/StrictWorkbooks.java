package org.headwater.series.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Scanner;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Our library knows neither cells of ISO dates nor the namespaces of Strict Open XML, so a copy is made without them. */
final class StrictWorkbooks {
    private static final Pattern DATE_CELL = Pattern.compile("^(<(?:\\w+:)?c\\s[^>]*?\\bt=[\"'])d(?=[\"'])");
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private StrictWorkbooks() {}

    /** Its dates are text. */
    static byte[] asUsual(byte[] workbook) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = Workbook.open(workbook);
                ZipOutputStream out = new ZipOutputStream(copy)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                // This encoding gives every byte back as it was.
                try (Scanner tags = new Scanner(zip.getInputStream(entry), StandardCharsets.ISO_8859_1)) {
                    tags.useDelimiter("(?=<)");
                    while (tags.hasNext()) {
                        String tag = DATE_CELL.matcher(tags.next()).replaceFirst("$1str");
                        out.write(tag.replace(STRICT, USUAL).getBytes(StandardCharsets.ISO_8859_1));
                    }
                }
            }
        }
        return copy.toByteArray();
    }
}
