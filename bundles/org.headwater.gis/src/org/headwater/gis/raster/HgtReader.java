package org.headwater.gis.raster;

import java.io.DataInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.headwater.gis.ZipFiles;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** SRTM's tiles: a square of big-endian heights that spans one degree, placed by its name alone. */
final class HgtReader {
    private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})");
    private static final int LIMIT_MEGABYTES = 400;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final short VOID = Short.MIN_VALUE;

    private HgtReader() {}

    static boolean isZipped(Path file) {
        try (ZipFile zip = ZipFiles.open(file)) {
            return !tiles(zip).isEmpty();
        } catch (IOException e) {
            return file.toString().matches("(?i).*\\.hgt\\.zip");
        }
    }

    /** Opens the heights anew for each part that is read. */
    private interface Opener {
        InputStream open() throws IOException;
    }

    /** A zip archive may hold several tiles. */
    static List<Piece> open(Path file) throws IOException, InputException {
        String name = file.getFileName().toString();
        if (name.matches("(?i).*\\.hgt")) {
            return List.of(piece(file, name, Files.size(file), () -> Files.newInputStream(file)));
        }
        if (name.matches("(?i).*\\.gz")) {
            // Its last four bytes give its length.
            try (FileChannel channel = FileChannel.open(file)) {
                long size =
                        Integer.toUnsignedLong(TiffTags.bytes(channel, channel.size() - Integer.BYTES, Integer.BYTES)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .getInt());
                return List.of(
                        piece(file, name, size, () -> new GZIPInputStream(Files.newInputStream(file), BUFFER_BYTES)));
            }
        }
        try (ZipFile zip = ZipFiles.open(file)) {
            List<Piece> pieces = new ArrayList<>();
            for (ZipEntry tile : tiles(zip)) {
                String path = tile.getName();
                // Its own name places it, or else the archive's. A folder may be named after another tile.
                String names = path.substring(path.lastIndexOf('/') + 1) + " " + path + " " + name;
                pieces.add(piece(file, names, tile.getSize(), () -> unzipped(file, path)));
            }
            return pieces;
        }
    }

    private static InputStream unzipped(Path file, String tile) throws IOException {
        ZipFile zip = ZipFiles.open(file);
        return new FilterInputStream(zip.getInputStream(zip.getEntry(tile))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    private static List<ZipEntry> tiles(ZipFile zip) {
        return zip.stream()
                .map(ZipEntry.class::cast)
                .filter(entry -> entry.getName().matches("(?i)(?!__MACOSX|(.*/)?\\._).*\\.hgt"))
                .toList();
    }

    private static Piece piece(Path file, String name, long sizeBytes, Opener opener) throws InputException {
        UserFiles.requireWithin(file, sizeBytes, LIMIT_MEGABYTES);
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
        Frame frame = Frame.valid(file, Crs.WGS84, west - step / 2, south + 1 + step / 2, step, step, side, side);
        return new Piece(file, "HGT", frame, "m", List.of(), List.of(), (part, sink) -> {
            try (DataInputStream rows = new DataInputStream(opener.open())) {
                byte[] bytes = new byte[2 * frame.columns()];
                float[] run = new float[part.columns()];
                rows.skipNBytes((long) part.row() * bytes.length);
                for (int row = part.row(); row < part.endRow(); row++) {
                    rows.readFully(bytes);
                    decode(bytes, part.column(), run);
                    sink.accept(part.column(), row, run, run.length);
                }
                if (part.endRow() == frame.rows() && rows.read() >= 0) {
                    throw new InputException(file, "", "it is damaged: it holds more heights than it declares");
                }
            }
        });
    }

    private static void decode(byte[] row, int first, float[] run) {
        for (int i = 0; i < run.length; i++) {
            int height = row[2 * (first + i)] << 8 | row[2 * (first + i) + 1] & 0xFF;
            run[i] = height == VOID ? Float.NaN : height;
        }
    }
}
