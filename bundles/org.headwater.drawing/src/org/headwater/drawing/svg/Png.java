package org.headwater.drawing.svg;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.headwater.drawing.Pixels;

/** Encodes pixels without ImageIO, which would load AWT and its native libraries into every run. */
final class Png {
    private static final int RGBA = 6;
    private static final int FILTER_SUB = 1;

    private Png() {}

    static byte[] of(Pixels pixels) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(HexFormat.of().parseHex("89504e470d0a1a0a"));
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(pixels.width())
                        .putInt(pixels.height())
                        .put((byte) 8)
                        .put((byte) RGBA)
                        .array());
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, quick)) {
            for (int y = 0; y < pixels.height(); y++) {
                out.write(row(pixels, y));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            quick.end();
        }
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] row(Pixels pixels, int y) {
        ByteBuffer buffer = ByteBuffer.allocate(1 + 4 * pixels.width()).put((byte) FILTER_SUB);
        for (int x = 0; x < pixels.width(); x++) {
            buffer.putInt(Integer.rotateLeft(pixels.colours()[y * pixels.width() + x], 8));
        }
        byte[] row = buffer.array();
        for (int i = row.length - 1; i > 4; i--) {
            row[i] -= row[i - 4];
        }
        return row;
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
