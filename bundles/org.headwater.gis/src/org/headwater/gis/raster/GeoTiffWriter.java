package org.headwater.gis.raster;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.crs.GeoKeySystem;
import org.headwater.study.result.Layer;

/** Writes one band of floats in deflated strips, with NaN for no data. */
public final class GeoTiffWriter {
    private static final int ROWS_A_STRIP = 32;
    private static final short TEXT = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short DOUBLE = 12;

    private record Tag(short type, int count, byte[] bytes) {}

    private final SortedMap<Integer, Tag> tags = new TreeMap<>();

    private GeoTiffWriter() {}

    public static byte[] of(Layer.Grid grid, Crs crs) {
        List<byte[]> strips = IntStream.range(0, (grid.rows() + ROWS_A_STRIP - 1) / ROWS_A_STRIP)
                .parallel()
                .mapToObj(strip -> strip(grid, strip * ROWS_A_STRIP))
                .toList();
        double[] sizes = strips.stream().mapToDouble(strip -> strip.length).toArray();
        double[] offsets = new double[sizes.length];
        Arrays.setAll(offsets, i -> i == 0 ? 8 : offsets[i - 1] + sizes[i - 1]);
        GeoTiffWriter writer = new GeoTiffWriter();
        Map.of(256, grid.columns(), 257, grid.rows(), 278, ROWS_A_STRIP)
                .forEach((tag, value) -> writer.put(tag, LONG, value));
        // 32 bits, deflate, black is zero, one band, floating point.
        Map.of(258, 32, 259, 8, 262, 1, 277, 1, 339, 3).forEach((tag, value) -> writer.put(tag, SHORT, value));
        writer.put(273, LONG, offsets);
        writer.put(279, LONG, sizes);
        writer.put(33_550, DOUBLE, grid.cellWidth(), grid.cellHeight(), 0);
        writer.put(33_922, DOUBLE, 0, 0, 0, grid.west(), grid.north(), 0);
        writer.put(42_113, "nan");
        if (crs.isKnown()) {
            writer.putKeys(crs);
        }
        return writer.file(strips);
    }

    private static byte[] strip(Layer.Grid grid, int firstRow) {
        int cells = Math.min(ROWS_A_STRIP, grid.rows() - firstRow) * grid.columns();
        ByteBuffer raw = ByteBuffer.allocate(4 * cells);
        raw.asFloatBuffer().put(grid.values(), firstRow * grid.columns(), cells);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(raw.array());
        deflater.finish();
        byte[] packed = new byte[raw.capacity() * 9 / 8 + 64];
        int size = deflater.deflate(packed);
        deflater.end();
        return Arrays.copyOf(packed, size);
    }

    private void putKeys(Crs crs) {
        OptionalInt code = crs.epsg();
        if (code.isPresent()) {
            boolean geographic = crs.isGeographic();
            put(
                    34_735,
                    SHORT,
                    1,
                    1,
                    0,
                    3,
                    GeoKeySystem.MODEL_TYPE,
                    0,
                    1,
                    geographic ? 2 : 1,
                    GeoKeys.RASTER_TYPE,
                    0,
                    1,
                    1,
                    geographic ? GeoKeySystem.GEOGRAPHIC_CRS : GeoKeySystem.PROJECTED_CRS,
                    0,
                    1,
                    code.getAsInt());
        } else {
            String citation = GeoKeySystem.EMBEDDED_TEXT + crs.wellKnownText().replaceAll("[^ -~]", " ") + "|";
            put(
                    34_735,
                    SHORT,
                    1,
                    1,
                    0,
                    3,
                    GeoKeySystem.MODEL_TYPE,
                    0,
                    1,
                    GeoKeySystem.USER_DEFINED,
                    GeoKeys.RASTER_TYPE,
                    0,
                    1,
                    1,
                    GeoKeys.PROJECTED_CITATION,
                    34_737,
                    citation.length(),
                    0);
            put(34_737, citation);
        }
    }

    private void put(int tag, String text) {
        tags.put(tag, new Tag(TEXT, text.length() + 1, (text + "\0").getBytes(StandardCharsets.US_ASCII)));
    }

    private void put(int tag, short type, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * (type == SHORT ? 2 : type == LONG ? 4 : 8));
        for (double value : values) {
            switch (type) {
                case SHORT -> bytes.putChar((char) value);
                case LONG -> bytes.putInt((int) value);
                default -> bytes.putDouble(value);
            }
        }
        tags.put(tag, new Tag(type, values.length, bytes.array()));
    }

    private byte[] file(List<byte[]> strips) {
        int directory = even(8 + strips.stream().mapToInt(strip -> strip.length).sum());
        int extra = directory + 6 + 12 * tags.size();
        ByteBuffer file = ByteBuffer.allocate(extra
                + tags.values().stream()
                        .mapToInt(tag -> even(tag.bytes().length))
                        .sum());
        file.putInt(0x4D4D002A).putInt(directory);
        strips.forEach(file::put);
        file.position(directory).putShort((short) tags.size());
        for (Map.Entry<Integer, Tag> entry : tags.entrySet()) {
            byte[] bytes = entry.getValue().bytes();
            file.putShort(entry.getKey().shortValue())
                    .putShort(entry.getValue().type())
                    .putInt(entry.getValue().count());
            if (bytes.length <= 4) {
                file.put(Arrays.copyOf(bytes, 4));
            } else {
                file.putInt(extra).put(extra, bytes);
                extra += even(bytes.length);
            }
        }
        return file.array();
    }

    private static int even(int size) {
        return size + size % 2;
    }
}
