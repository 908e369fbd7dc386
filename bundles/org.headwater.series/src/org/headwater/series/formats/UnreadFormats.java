package org.headwater.series.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.model.InputException;
import org.headwater.series.SourceFile;
import org.headwater.series.document.Documents;

/** Formats that we know and do not read. Naming one, with what to export instead, beats failing to find a table. */
final class UnreadFormats {
    private static final String AS_CSV = "save it as xlsx or CSV";
    private static final String WIND_RECORD = "use the record of wind speeds that it was made from";
    private static final String NOTHING = "(?!)";
    private static final Pattern REFUSAL = Pattern.compile(
            "\"(?:reason|messages?|detail)\"\\s*:\\s*\\[?\\s*\"([^\"]{1,300})\"|<(?:Error|text)>([^<]{1,300})<");
    private static final int LONGEST_REFUSAL = 2000;

    /** It is told by the file's extension, or by how its text opens. */
    private record Format(String extensions, String opening, String name, String advice) {
        InputException refusal(Path file) {
            return new InputException(file, "", "it is " + name + ", which is not read; " + advice);
        }
    }

    private static final List<Format> FORMATS = List.of(
            new Format(
                    NOTHING, "%PDF-", "a PDF document", "ask for the data as CSV, or copy its table to a spreadsheet"),
            new Format("parquet", "PAR1[\\x00-\\x1f]", "a Parquet file", "export it as CSV"),
            new Format("feather|arrow", "ARROW1", "an Arrow file", "export it as CSV"),
            new Format("xlsb", NOTHING, "a binary Excel workbook", AS_CSV),
            new Format("numbers", NOTHING, "an Apple Numbers workbook", "export it as xlsx or CSV"),
            new Format("fods", "<\\?xml.*(:office:spreadsheet|<office:document)", "an XML spreadsheet", AS_CSV),
            new Format("docx?|rtf", "\\{\\\\rtf", "a word processor's document", "copy its table to a spreadsheet"),
            new Format("homer|hmr|hgrid", NOTHING, "a HOMER project", "export each time series from HOMER as text"),
            new Format(
                    "sam|zsam", NOTHING, "a SAM project", "use its weather file, or export a series from SAM as CSV"),
            new Format("windog", NOTHING, "a Windographer file", "export the time series from Windographer as text"),
            new Format("rld", NOTHING, "an NRG logger's binary file", "export it as text with SymphoniePRO"),
            new Format(
                    "rwd", NOTHING, "an NRG logger's binary file", "export it as text with Symphonie Data Retriever"),
            new Format("ndf", NOTHING, "a Nomad logger's binary file", "export it as CSV with Nomad Desktop"),
            new Format(
                    NOTHING,
                    "\"?TOB[123]\"?,",
                    "a Campbell logger's binary file",
                    "convert it to TOA5 with CardConvert"),
            new Format("lib|gwc", NOTHING, "a WAsP generalised wind climate", WIND_RECORD),
            new Format("owc|omwc", NOTHING, "a WAsP observed wind climate", WIND_RECORD),
            new Format("wrg|rsf", NOTHING, "a WAsP resource grid", "export its mean speeds as an ASCII grid"),
            new Format("wwh", NOTHING, "a WAsP workspace", "export its turbine as a .wtg file"),
            new Format("gri?b2?", "GRIB.{0,4}[\\x00-\\x02]", "a GRIB file", "download the data as CSV or NetCDF"),
            new Format(NOTHING, "MATLAB \\d\\.\\d MAT-file", "a MATLAB file", "export it as CSV"),
            new Format(NOTHING, "SQLite format 3", "an SQLite database or GeoPackage", "export its table as CSV"),
            new Format("mdb|accdb", NOTHING, "an Access database", "export its table as CSV"),
            new Format("7z|rar|bz2|xz|zst", NOTHING, "an archive other than zip or gzip", "unpack it first"),
            new Format("png|jpe?g|gif", NOTHING, "a picture", "ask for the data behind it as CSV"),
            new Format(
                    NOTHING,
                    "(?i)\\s*(<\\?xml[^>]*>\\s*)?<(!doctype html|html|table)",
                    "a web page",
                    "download the data themselves, or open it in a spreadsheet and " + AS_CSV));

    private UnreadFormats() {}

    /** For a file that could not even be opened. */
    static void refuseByName(Path file) throws InputException {
        refuse(file, "");
    }

    /** For a file that no reader recognises. */
    static void refuse(SourceFile file) throws InputException {
        String opening = Documents.opening(file.open());
        refuse(file.path(), opening);
        if (isFrequencyTable(file)) {
            throw new Format(NOTHING, NOTHING, "a WAsP table of wind frequencies (.tab)", WIND_RECORD)
                    .refusal(file.path());
        }
        boolean json = Documents.isJson(opening);
        if (!json && !Documents.isXml(opening)) {
            return;
        }
        Matcher refusal = REFUSAL.matcher(opening);
        if (opening.length() < LONGEST_REFUSAL && refusal.find()) {
            throw new InputException(
                    file.path(), "", "it is a service's message, not data: \"" + refusal.group(json ? 1 : 2) + "\"");
        }
        throw new InputException(
                file.path(),
                "",
                (json
                                ? "it is JSON, but not a series from PVGIS, Open-Meteo, NASA POWER or USGS"
                                : "it is XML, but not Green Button, Hilltop, ENTSO-E or a WAsP turbine")
                        + "; export the data as CSV");
    }

    private static void refuse(Path file, String opening) throws InputException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        for (Format format : FORMATS) {
            if (name.matches(".*\\.(" + format.extensions + ")")
                    || Pattern.compile(format.opening, Pattern.DOTALL)
                            .matcher(opening)
                            .lookingAt()) {
                throw format.refusal(file);
            }
        }
    }

    /** A title, a place and height, the number of sectors, each sector's share, and then a row for each speed. */
    private static boolean isFrequencyTable(SourceFile file) {
        for (int row = 1; row <= 2; row++) {
            String[] sectors = words(file, row);
            if (words(file, row - 1).length == 3
                    && sectors.length >= 3
                    && sectors[0].matches("[4-9]|[1-7]\\d")
                    && words(file, row + 1).length == Integer.parseInt(sectors[0])
                    && words(file, row + 2).length == Integer.parseInt(sectors[0]) + 1) {
                return true;
            }
        }
        return false;
    }

    private static String[] words(SourceFile file, int row) {
        return file.line(row).strip().split("\\s+", 100);
    }
}
