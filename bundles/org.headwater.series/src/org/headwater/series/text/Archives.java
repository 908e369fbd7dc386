package org.headwater.series.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** Takes the data out of a zip or gzip file, within a size limit. */
final class Archives {
    private static final Pattern CLUTTER = Pattern.compile("(?i)(.*/)?(__MACOSX/.*|\\..*|readme.*|licen[cs]e.*)|.*/");

    record Content(byte[] bytes, boolean workbook) {}

    private Archives() {}

    static Content unpack(Path file, int limitMegabytes, Optional<String> wanted, List<String> notes)
            throws InputException {
        byte[] bytes = UserFiles.read(file, limitMegabytes);
        String magic = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        try {
            if (magic.startsWith("1f8b")) {
                return new Content(
                        UserFiles.read(file, new GZIPInputStream(new ByteArrayInputStream(bytes)), limitMegabytes),
                        false);
            }
            if (magic.equals("d0cf11e0")) {
                throw new InputException(
                        file, "", "it is an old or password-protected Excel workbook; save it as xlsx or CSV");
            }
            if (!magic.equals("504b0304")) {
                return new Content(bytes, false);
            }
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                if (zip.getEntry("[Content_Types].xml") != null) {
                    return new Content(bytes, true);
                }
                ZipEntry entry = choose(file, zip, wanted);
                UserFiles.requireWithin(file, entry.getSize(), limitMegabytes);
                notes.add("Read " + entry.getName() + " from the archive.");
                return new Content(UserFiles.read(file, zip.getInputStream(entry), limitMegabytes), false);
            }
        } catch (IOException e) {
            throw new InputException(file, "", "the archive or workbook is damaged or cut short", e);
        }
    }

    private static ZipEntry choose(Path file, ZipFile zip, Optional<String> wanted) throws InputException {
        if (zip.getEntry("content.xml") != null && zip.getEntry("mimetype") != null) {
            throw new InputException(file, "", "it is an OpenDocument file; save it as xlsx or CSV");
        }
        List<String> names = zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> !CLUTTER.matcher(name).matches())
                .toList();
        List<String> fitting = names.stream()
                .filter(name -> wanted.map(name::equalsIgnoreCase).orElse(true))
                .toList();
        if (fitting.size() != 1) {
            String list = String.join(", ", names.subList(0, Math.min(10, names.size())));
            throw new InputException(
                    file,
                    "",
                    names.isEmpty()
                            ? "the archive holds no data"
                            : "the archive holds " + list + "; name one of them in \"sheet\"");
        }
        return zip.getEntry(fitting.get(0));
    }
}
