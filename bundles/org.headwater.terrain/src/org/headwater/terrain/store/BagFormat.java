package org.headwater.terrain.store;

import java.io.IOException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** A bag as bytes: the count of its arrays, the type and length of each, their values, and a CRC-32C of all that. */
final class BagFormat {
    private static final int WORD = Long.BYTES;

    private enum Type {
        BYTE(1, ByteBuffer.class, bytes -> bytes, (to, from) -> ((ByteBuffer) to).put((ByteBuffer) from)),

        INT(4, IntBuffer.class, ByteBuffer::asIntBuffer, (to, from) -> ((IntBuffer) to).put((IntBuffer) from)),
        LONG(8, LongBuffer.class, ByteBuffer::asLongBuffer, (to, from) -> ((LongBuffer) to).put((LongBuffer) from)),
        FLOAT(
                4,
                FloatBuffer.class,
                ByteBuffer::asFloatBuffer,
                (to, from) -> ((FloatBuffer) to).put((FloatBuffer) from)),
        DOUBLE(
                8,
                DoubleBuffer.class,
                ByteBuffer::asDoubleBuffer,
                (to, from) -> ((DoubleBuffer) to).put((DoubleBuffer) from));

        private final int width;
        private final Class<? extends Buffer> kind;
        private final Function<ByteBuffer, Buffer> viewer;
        private final BiConsumer<Buffer, Buffer> copier;

        Type(
                int width,
                Class<? extends Buffer> kind,
                Function<ByteBuffer, Buffer> viewer,
                BiConsumer<Buffer, Buffer> copier) {
            this.width = width;
            this.kind = kind;
            this.viewer = viewer;
            this.copier = copier;
        }

        static Type of(Buffer part) {
            return Arrays.stream(values())
                    .filter(type -> type.kind.isInstance(part))
                    .findFirst()
                    .orElseThrow();
        }

        int paddedBytes(int length) {
            return (Math.multiplyExact(length, width) + WORD - 1) / WORD * WORD;
        }
    }

    private BagFormat() {}

    static ByteBuffer encode(Bag bag) {
        List<Buffer> parts = bag.parts();
        ByteBuffer bytes = ByteBuffer.allocate(WORD * (parts.size() + 2)
                        + parts.stream()
                                .mapToInt(part -> Type.of(part).paddedBytes(part.capacity()))
                                .sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong(parts.size());
        parts.forEach(part -> bytes.putInt(Type.of(part).ordinal()).putInt(part.capacity()));
        List<Buffer> places = decode(bytes).parts();
        IntStream.range(0, parts.size())
                .forEach(i -> Type.of(parts.get(i))
                        .copier
                        .accept(places.get(i), parts.get(i).duplicate()));
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), 0, bytes.capacity() - WORD);
        return bytes.putLong(bytes.capacity() - WORD, checksum.getValue()).clear();
    }

    static Bag decode(ByteBuffer bytes) {
        int count = (int) bytes.order(ByteOrder.LITTLE_ENDIAN).getLong(0);
        List<Buffer> parts = new ArrayList<>();
        for (int i = 1, start = WORD * (count + 1); i <= count; i++) {
            Type type = Type.values()[bytes.getInt(WORD * i)];
            int length = bytes.getInt(WORD * i + Integer.BYTES);
            parts.add(type.viewer.apply(bytes.slice(start, length * type.width).order(ByteOrder.LITTLE_ENDIAN)));
            start += type.paddedBytes(length);
        }
        return new Bag(parts);
    }

    static boolean isWhole(FileChannel file) throws IOException {
        long end = file.size() - WORD;
        ByteBuffer chunk =
                ByteBuffer.allocate((int) Math.min(1 << 18, file.size())).order(ByteOrder.LITTLE_ENDIAN);
        CRC32C checksum = new CRC32C();
        while (file.position() < end
                && file.read(chunk.clear().limit((int) Math.min(chunk.capacity(), end - file.position()))) > 0) {
            checksum.update(chunk.flip());
        }
        return end >= WORD && file.read(chunk.clear(), end) == WORD && chunk.getLong(0) == checksum.getValue();
    }
}
