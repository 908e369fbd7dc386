package org.headwater.terrain.store;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Some arrays of numbers, on the heap or in a mapped file. Nobody may change them. */
public final class Bag {
    private final List<Buffer> parts;

    Bag(List<Buffer> parts) {
        this.parts = parts;
    }

    /** @param arrays of byte, int, long, float or double; they are shared, not copied */
    public static Bag of(Object... arrays) {
        return new Bag(Arrays.stream(arrays).map(Bag::wrap).toList());
    }

    private static Buffer wrap(Object array) {
        if (array instanceof byte[] values) {
            return ByteBuffer.wrap(values);
        }

        if (array instanceof int[] values) {
            return IntBuffer.wrap(values);
        }
        if (array instanceof long[] values) {
            return LongBuffer.wrap(values);
        }
        return array instanceof float[] values ? FloatBuffer.wrap(values) : DoubleBuffer.wrap((double[]) array);
    }

    List<Buffer> parts() {
        return parts;
    }

    /** For reading by index, with no copy. */
    public <T extends Buffer> T view(int part, Class<T> type) {
        return type.cast(parts.get(part));
    }

    public byte[] bytes(int part) {
        return array(
                part, byte[].class, byte[]::new, view(part, ByteBuffer.class).duplicate()::get);
    }

    public int[] ints(int part) {
        return array(part, int[].class, int[]::new, view(part, IntBuffer.class).duplicate()::get);
    }

    public long[] longs(int part) {
        return array(
                part, long[].class, long[]::new, view(part, LongBuffer.class).duplicate()::get);
    }

    public float[] floats(int part) {
        return array(
                part, float[].class, float[]::new, view(part, FloatBuffer.class).duplicate()::get);
    }

    public double[] doubles(int part) {
        return array(
                part,
                double[].class,
                double[]::new,
                view(part, DoubleBuffer.class).duplicate()::get);
    }

    private <A> A array(int part, Class<A> type, IntFunction<A> maker, Consumer<A> filler) {
        if (parts.get(part).hasArray()) {
            return type.cast(parts.get(part).array());
        }
        A copy = maker.apply(parts.get(part).capacity());
        filler.accept(copy);
        return copy;
    }
}
