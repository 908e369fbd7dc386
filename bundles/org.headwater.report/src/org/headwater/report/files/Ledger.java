package org.headwater.report.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The files that Headwater wrote into a folder, each with a fingerprint that tells whether it has changed since. */
final class Ledger {
    /** Only paths that we could have written, so that a damaged ledger cannot lead out of the folder. */
    private static final Pattern LINE = Pattern.compile("[0-9a-f]+-\\d+ ([\\w-][\\w.-]*/)?[\\w-][\\w.-]*");

    private final Set<String> lines = new TreeSet<>();

    static Ledger read(Path file) throws IOException {
        Ledger ledger = new Ledger();
        if (Files.isRegularFile(file)) {
            for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
                if (LINE.matcher(line).matches()) {
                    ledger.lines.add(line);
                }
            }
        }
        return ledger;
    }

    void add(String name, Path content) throws IOException {
        lines.add(line(name, content));
    }

    void addAll(Ledger other) {
        lines.addAll(other.lines);
    }

    Ledger only(Predicate<String> names) {
        Ledger some = new Ledger();
        lines.stream().filter(line -> names.test(name(line))).forEach(some.lines::add);
        return some;
    }

    /** Whether the file holds what was listed under that name. */
    boolean lists(String name, Path file) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && lines.contains(line(name, file));
    }

    List<String> names() {
        return lines.stream().map(Ledger::name).toList();
    }

    private static String name(String line) {
        return line.substring(line.indexOf(' ') + 1);
    }

    String text() {
        return "# The files that Headwater wrote here, and so may replace: checksum-size path\n"
                + String.join("\n", lines) + "\n";
    }

    private static String line(String name, Path file) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(checksum.getValue()) + "-" + size + " " + name;
        }
    }
}
