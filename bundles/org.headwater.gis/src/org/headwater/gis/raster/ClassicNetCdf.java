package org.headwater.gis.raster;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headwater.model.InputException;

/** The header and data of NetCDF's classic and 64-bit formats, as Unidata's format specification lays them out. */
final class ClassicNetCdf {
    private static final int[] BYTES = {0, 1, 1, 2, 4, 4, 8};
    private static final int CHARACTERS = 2;
    private static final int FLOAT = 5;

    private final ByteBuffer file;
    private final boolean longOffsets;
    private long recordBytes;

    private ClassicNetCdf(byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
        longOffsets = bytes[3] == 2;
    }

    static List<Variable> variables(Path path, byte[] bytes) throws InputException {
        if (bytes[3] == 5) {
            throw new InputException(path, "", "it is in the CDF-5 format; convert it with nccopy -k netCDF-4");
        }
        return new ClassicNetCdf(bytes).read();
    }

    private List<Variable> read() {
        int records = file.position(4).getInt();
        List<String> names = new ArrayList<>();
        List<Integer> lengths = new ArrayList<>();
        for (int count = listLength(); count > 0; count--) {
            names.add(text(file.getInt()));
            lengths.add(file.getInt());
        }
        attributes();
        List<Variable> variables = new ArrayList<>();
        for (int count = listLength(); count > 0; count--) {
            String name = text(file.getInt());
            int[] ids = IntStream.generate(file::getInt).limit(file.getInt()).toArray();
            Map<String, Object> attributes = attributes();
            int type = file.getInt();
            long size = Integer.toUnsignedLong(file.getInt());
            long start = longOffsets ? file.getLong() : file.getInt();
            boolean byRecord = ids.length > 0 && lengths.get(ids[0]) == 0;
            recordBytes += byRecord ? size : 0;
            int[] shape = Arrays.stream(ids)
                    .map(id -> lengths.get(id) == 0 ? records : lengths.get(id))
                    .toArray();
            int run = byRecord ? Arrays.stream(shape).skip(1).reduce(1, Math::multiplyExact) : Integer.MAX_VALUE;
            variables.add(new Variable(
                    name,
                    Arrays.stream(ids).mapToObj(names::get).toList(),
                    shape,
                    attributes,
                    type < FLOAT ? Byte.SIZE * BYTES[type] : 0,
                    true,
                    wanted -> values(type, start, run, wanted)));
        }
        return variables;
    }

    /** @param run how many values lie together before the next record of other variables */
    private DoubleBuffer values(int type, long start, int run, int count) {
        if (count > file.capacity()) {
            throw new IllegalArgumentException("it holds fewer values than its header says");
        }
        double[] values = new double[count];
        Arrays.setAll(
                values,
                i -> number(type, Math.toIntExact(start + i / run * recordBytes + (long) (i % run) * BYTES[type])));
        return DoubleBuffer.wrap(values);
    }

    private Map<String, Object> attributes() {
        Map<String, Object> attributes = new HashMap<>();
        for (int count = listLength(); count > 0; count--) {
            String name = text(file.getInt());
            int type = file.getInt();
            int length = file.getInt();
            if (type == CHARACTERS) {
                attributes.put(name, text(length));
            } else {
                List<Number> numbers = new ArrayList<>();
                for (int i = 0; i < length; i++) {
                    double number = number(type, file.position() + i * BYTES[type]);
                    numbers.add(type < FLOAT ? (Number) (long) number : (Number) number);
                }
                attributes.put(name, numbers);
                skip(Math.multiplyExact(length, BYTES[type]));
            }
        }
        return attributes;
    }

    private double number(int type, int at) {
        return switch (type) {
            case 3 -> file.getShort(at);
            case 4 -> file.getInt(at);
            case 5 -> file.getFloat(at);
            case 6 -> file.getDouble(at);
            default -> file.get(at);
        };
    }

    private int listLength() {
        file.getInt();
        return file.getInt();
    }

    private String text(int length) {
        String text = new String(file.array(), file.position(), length, StandardCharsets.UTF_8);
        skip(length);
        return text.replace("\0", "");
    }

    private void skip(int bytes) {
        file.position(file.position() + (Math.max(0, bytes) + 3) / 4 * 4);
    }
}
