package org.headwater.series.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;
import org.headwater.model.meta.Spelling;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook as text, with dates in ISO 8601. */
final class Workbook {
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.|(?i:general)");
    private static final Pattern FROM_1904 = Pattern.compile("\\sdate1904\\s*=\\s*[\"'](1|true)[\"']");
    private static final Pattern ISO_FRACTION =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d)\\.(\\d)\\d*(Z?)");
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int UNPACKED_LIMIT_MEGABYTES = 400;

    private final LocalDateTime dayZero;
    private final Map<String, Boolean> isDateFormat = new HashMap<>();

    private Workbook(boolean from1904) {
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    static List<Row> rows(Path file, byte[] bytes, Optional<String> wanted, List<String> notes) throws InputException {
        requireSmallWhenUnpacked(file, bytes);
        try {
            boolean from1904 = countsFrom1904(file, bytes);
            try {
                return rows(file, bytes, from1904, wanted, notes);
            } catch (IOException | RuntimeException e) {
                // Copying is slow, and few workbooks need it.
                return rows(file, StrictWorkbooks.asUsual(bytes), from1904, wanted, notes);
            }
        } catch (IOException | RuntimeException e) {
            throw new InputException(file, "", "it is not an xlsx workbook, or is damaged", e);
        }
    }

    /** The library misses {@code date1904="1"}, which is what Excel writes. */
    private static boolean countsFrom1904(Path file, byte[] bytes) throws IOException, InputException {
        try (ZipFile zip = open(bytes)) {
            if (zip.getEntry("xl/workbook.bin") != null) {
                throw new InputException(
                        file, "", "it is a binary workbook (xlsb), which is not read; save it as xlsx or CSV");
            }
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getName().matches("(?i)(.*/)?workbook\\d*\\.xml")) {
                    byte[] book = UserFiles.read(file, zip.getInputStream(entry), UNPACKED_LIMIT_MEGABYTES);
                    return FROM_1904.matcher(TextDecoding.of(book, null).text()).find();
                }
            }
            return false;
        }
    }

    static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    private static List<Row> rows(
            Path file, byte[] bytes, boolean from1904, Optional<String> wanted, List<String> notes)
            throws IOException, InputException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            List<String> names = sheets.stream().map(Sheet::getName).toList();
            for (Sheet sheet : sheets) {
                if (wanted.map(sheet.getName()::equalsIgnoreCase).orElse(true)) {
                    List<Row> rows = new Workbook(from1904 || book.isDate1904()).read(file, sheet);
                    if (wanted.isPresent() || holdsData(rows)) {
                        notes.add("Read the sheet \"" + sheet.getName() + "\""
                                + (names.size() > 1 ? " of " + String.join(", ", names) : "") + ".");
                        return rows;
                    }
                }
            }
            throw new InputException(
                    file,
                    "",
                    wanted.map(name -> "it has no sheet \"" + name + "\"" + Spelling.hint(name, names))
                            .orElse("no sheet holds numbers"));
        }
    }

    /**
     * By unpacking, since the sizes that an archive declares may lie, and with the library that the workbook's reader
     * uses, since another may see other entries.
     */
    private static void requireSmallWhenUnpacked(Path file, byte[] bytes) throws InputException {
        try (ZipFile zip = open(bytes)) {
            byte[] buffer = new byte[1 << 16];
            long totalBytes = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        totalBytes += count;
                        UserFiles.requireWithin(file, Math.max(totalBytes, entry.getSize()), UNPACKED_LIMIT_MEGABYTES);
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new InputException(file, "", "the workbook is damaged or cut short", e);
        }
    }

    /** A cover sheet may hold a number or two. */
    private static boolean holdsData(List<Row> rows) {
        return rows.stream()
                        .filter(row -> row.cells().stream().anyMatch(cell -> cell.matches("-?\\d[\\d.,]*")))
                        .limit(3)
                        .count()
                == 3;
    }

    /** A few bytes of a sheet can stand for a long shared text, or for thousands of empty cells before a far one. */
    private List<Row> read(Path file, Sheet sheet) throws IOException, InputException {
        long limitMegabytes =
                Math.min(UNPACKED_LIMIT_MEGABYTES, Runtime.getRuntime().maxMemory() / 2 >> 20);
        long heldBytes = 0;
        List<Row> rows = new ArrayList<>();
        try (var stream = sheet.openStream()) {
            for (var source = stream.iterator(); source.hasNext(); ) {
                var next = source.next();
                List<String> cells = next.stream().map(this::text).toList();
                if (cells.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                heldBytes +=
                        cells.stream().mapToLong(cell -> cell.length() + 1L).sum();
                if (heldBytes > limitMegabytes << 20) {
                    throw tooLarge(file, sheet, limitMegabytes + " MB of cells");
                }
                Row row = Row.of(next.getRowNum(), String.join(",", cells), cells);
                heldBytes += (long) Integer.BYTES * row.cells().size();
                if (!row.cells().isEmpty()) {
                    rows.add(row);
                }
                if (rows.size() > Row.MOST_ROWS) {
                    throw tooLarge(file, sheet, Row.MOST_ROWS + " rows");
                }
            }
        }
        return rows;
    }

    private static InputException tooLarge(Path file, Sheet sheet, String limit) {
        return new InputException(file, "sheet " + sheet.getName(), "it has more than the limit of " + limit);
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // A fourth decimal shows that the point is no thousands mark.
            return isDate(cell)
                    ? date(number.doubleValue())
                    : number.scale() == 3 ? number.toPlainString() + "0" : number.toString();
        }
        if (cell.getType() == CellType.FORMULA
                && cell.getRawValue() != null
                && cell.getValue() instanceof String text) {
            return toTheSecond(text);
        }
        boolean uncomputed = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
        return uncomputed
                ? "=" + cell.getFormula()
                : Objects.toString(cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue(), "");
    }

    /** Excel writes an ISO date from a serial number, so 01:00 may stand as 00:59:59.9999998. */
    private static String toTheSecond(String text) {
        Matcher date = ISO_FRACTION.matcher(text);
        return date.matches()
                ? LocalDateTime.parse(date.group(1)).plusSeconds(Integer.parseInt(date.group(2)) / 5) + date.group(3)
                : text;
    }

    private boolean isDate(Cell cell) {
        if (cell.getDataFormatId() != null && DATE_FORMATS.contains(cell.getDataFormatId())) {
            return true;
        }
        return isDateFormat.computeIfAbsent(
                Objects.toString(cell.getDataFormatString(), ""),
                format -> LITERALS.matcher(format).replaceAll("").matches("(?i).*[ydhm].*"));
    }

    private String date(double days) {
        long seconds = Math.round(days * SECONDS_PER_DAY);
        if (seconds <= SECONDS_PER_DAY) {
            return seconds == SECONDS_PER_DAY
                    ? "24:00"
                    : dayZero.plusSeconds(seconds).toLocalTime().toString();
        }
        return dayZero.plusSeconds(seconds).toString();
    }
}
