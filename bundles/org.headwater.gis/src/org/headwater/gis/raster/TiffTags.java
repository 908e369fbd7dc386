package org.headwater.gis.raster;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.headwater.terrain.steps.Patch;

/** The tags of one image of a TIFF or BigTIFF. The TIFF libraries on Maven Central need the whole file in memory. */
final class TiffTags {
    private static final int BIG_VERSION = 43;
    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;
    private static final int KIND = 254;
    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final int MOST_IMAGES = 64;
    private static final int MOST_TAGS = 1 << 16;
    private static final int MOST_TAG_BYTES = 64 << 20;
    /** By the number of the type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private record Tag(int type, ByteBuffer values) {}

    private final Map<Integer, Tag> tags = new HashMap<>();
    private final Path path;
    private final ByteOrder order;
    private final long nextImage;
    private long spareBytes;

    private TiffTags(Path path, FileChannel file, ByteOrder order, int word, long start, long mostBytes)
            throws IOException {
        this.path = path;
        this.order = order;
        spareBytes = mostBytes;
        int countBytes = word == Long.BYTES ? word : Short.BYTES;
        long count = unsigned(bytes(file, start, countBytes).order(order), countBytes);
        if (count < 0 || count > MOST_TAGS) {
            throw new IOException("it is damaged: it claims " + count + " tags");
        }
        ByteBuffer entries =
                bytes(file, start + countBytes, count * (4 + 2 * word)).order(order);
        while (entries.hasRemaining()) {
            int id = entries.getChar();
            int type = entries.getChar();
            long size = unsigned(entries, word) * (type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0);
            ByteBuffer inline = entries.slice(entries.position(), word);
            long offset = unsigned(entries, word);
            if (size > 0 && size <= MOST_TAG_BYTES) {
                spareBytes -= size;
                if (spareBytes < 0) {
                    throw new IOException("it is damaged or cut short: its tags claim more bytes than it can hold");
                }
                tags.put(
                        id,
                        new Tag(
                                type,
                                (size <= word ? inline.limit((int) size) : bytes(file, offset, size)).order(order)));
            }
        }
        long end = start + countBytes + entries.limit();
        nextImage =
                end + word > file.size() ? 0 : unsigned(bytes(file, end, word).order(order), word);
    }

    /** The full image comes first. Its masks and overviews follow. */
    static List<TiffTags> images(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            ByteOrder order = bytes(file, 0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            ByteBuffer header = bytes(file, 0, 2 * Long.BYTES).order(order);
            int word = header.getShort(2) == BIG_VERSION ? Long.BYTES : Integer.BYTES;
            long start = unsigned(header.position(word), word);
            // Tags may all point at the same bytes, so each one's fitting in the file does not bound their sum.
            long spareBytes = Math.min(2 * file.size(), 4L * MOST_TAG_BYTES);
            List<TiffTags> images = new ArrayList<>();
            do {
                TiffTags image = new TiffTags(path, file, order, word, start, spareBytes);
                images.add(image);
                start = image.nextImage;
                spareBytes = image.spareBytes;
            } while (start != 0 && images.size() < MOST_IMAGES);
            return images;
        }
    }

    static ByteBuffer bytes(FileChannel file, long offset, long size) throws IOException {
        if (offset < 0 || size < 0 || size > file.size() - offset) {
            throw new EOFException("it is damaged or cut short");
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(size));
        while (bytes.hasRemaining()) {
            if (file.read(bytes, offset + bytes.position()) < 0) {
                throw new EOFException("it is cut short");
            }
        }
        return bytes.flip();
    }

    Path file() {
        return path;
    }

    long columns() {
        return number(256, 0);
    }

    long rows() {
        return number(257, 0);
    }

    int bands() {
        return (int) number(277, 1);
    }

    Patch image() {
        return new Patch(0, 0, Math.toIntExact(columns()), Math.toIntExact(rows()));
    }

    boolean isMask() {
        return (number(KIND, 0) & MASK) != 0;
    }

    /** Whether it is an image in its own right. */
    boolean isPage() {
        return (number(KIND, 0) & (MASK | OVERVIEW)) == 0;
    }

    ByteOrder order() {
        return order;
    }

    /** None if there is no such tag. */
    double[] numbers(int id) {
        Tag tag = tags.get(id);
        if (tag == null) {
            return new double[0];
        }
        ByteBuffer values = tag.values().duplicate().order(order);
        int width = TYPE_BYTES[tag.type()];
        return DoubleStream.generate(() -> next(values, tag.type()))
                .limit(values.remaining() / width)
                .toArray();
    }

    long number(int id, long absent) {
        return (long) Arrays.stream(numbers(id)).findFirst().orElse(absent);
    }

    String text(int id) {
        Tag tag = tags.get(id);
        return tag == null
                ? ""
                : StandardCharsets.ISO_8859_1
                        .decode(tag.values().duplicate())
                        .toString()
                        .replace("\0", "");
    }

    /** Not a chain of conditionals, which would round an offset to a float. */
    private static double next(ByteBuffer values, int type) {
        return switch (type) {
            case FLOAT -> values.getFloat();
            case DOUBLE -> values.getDouble();
            default -> (double) unsigned(values, TYPE_BYTES[type]);
        };
    }

    private static long unsigned(ByteBuffer bytes, int width) {
        return switch (width) {
            case 1 -> bytes.get() & 0xFF;
            case 2 -> bytes.getChar();
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }
}
