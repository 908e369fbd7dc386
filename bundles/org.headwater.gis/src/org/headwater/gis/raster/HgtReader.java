package org.headwater.gis.raster;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** SRTM's tiles: a square of big-endian heights that spans one degree, placed by its name alone. */
final class HgtReader {
    private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})");
    private static final int LIMIT_MEGABYTES = 400;
    private static final short VOID = Short.MIN_VALUE;

    private HgtReader() {}

    static boolean isZipped(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return entry(zip).isPresent();
        } catch (IOException e) {
            return file.toString().matches("(?i).*\\.hgt\\.zip");
        }
    }

    static Raster read(Path file) throws IOException, InputException {
        String name = file.getFileName().toString();
        if (name.matches("(?i).*\\.hgt")) {
            try (InputStream in = Files.newInputStream(file)) {
                return read(file, name, Files.size(file), in);
            }
        }
        if (name.matches("(?i).*\\.gz")) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                byte[] bytes = UserFiles.read(file, in, LIMIT_MEGABYTES);
                return read(file, name, bytes.length, new ByteArrayInputStream(bytes));
            }
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = entry(zip).orElseThrow();
            return read(file, entry.getName() + " " + name, entry.getSize(), zip.getInputStream(entry));
        }
    }

    private static Optional<ZipEntry> entry(ZipFile zip) {
        return zip.stream()
                .map(ZipEntry.class::cast)
                .filter(entry -> entry.getName().matches("(?i)(?!__MACOSX).*\\.hgt"))
                .findFirst();
    }

    private static Raster read(Path file, String name, long sizeBytes, InputStream in)
            throws IOException, InputException {
        Matcher corner = NAME.matcher(name);
        if (!corner.find()) {
            throw new InputException(file, "", "an HGT tile is placed by its name, which must be like S41E172.hgt");
        }
        long side = Math.round(Math.sqrt(sizeBytes / 2.0));
        if (side < 2 || 2 * side * side != sizeBytes) {
            throw new InputException(
                    file, "", "its " + sizeBytes + " bytes are not a square of heights; it may be cut short");
        }
        double step = 1.0 / (side - 1);
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
        Frame frame = Frame.checked(file, Crs.WGS84, west - step / 2, south + 1 + step / 2, step, step, side, side);
        float[] values = new float[frame.cells()];
        byte[] row = new byte[2 * frame.columns()];
        DataInputStream rows = new DataInputStream(in);
        for (int first = 0; first < values.length; first += frame.columns()) {
            rows.readFully(row);
            decode(row, values, first);
        }
        return new Raster("HGT", frame, values, "m", List.of());
    }

    private static void decode(byte[] row, float[] values, int first) {
        for (int i = 0; i < row.length / 2; i++) {
            int height = row[2 * i] << 8 | row[2 * i + 1] & 0xFF;
            values[first + i] = height == VOID ? Float.NaN : height;
        }
    }
}
