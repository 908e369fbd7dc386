package org.headwater.gis.vector;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.headwater.gis.Sidecars;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;
import org.headwater.study.result.Layer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Esri shapefiles, as their technical description of 1998 lays them out. Heights and measures are passed over. */
final class Shapefile {
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int MULTIPATCH = 31;

    private Shapefile() {}

    /** The files that make up one shapefile. */
    @FunctionalInterface
    interface Parts {
        /** Empty if there is none with this extension. */
        Optional<byte[]> read(String extension) throws InputException;

        default String text(String extension) throws InputException {
            return read(extension)
                    .map(bytes -> TextDecoding.of(bytes, null).text().strip())
                    .orElse("");
        }
    }

    static Features read(Path file) throws InputException {
        return read(file, UserFiles.read(file, VectorFiles.LIMIT_MEGABYTES), extension -> {
            Optional<Path> part = Sidecars.beside(file, extension);
            return part.isEmpty()
                    ? Optional.empty()
                    : Optional.of(UserFiles.read(part.get(), VectorFiles.LIMIT_MEGABYTES));
        });
    }

    static Features read(Path file, byte[] shapes, Parts parts) throws InputException {
        ByteBuffer bytes = ByteBuffer.wrap(shapes);
        Optional<byte[]> table = parts.read("dbf");
        List<Optional<Map<String, @Nullable Object>>> rows =
                table.isPresent() ? rows(table.get(), parts.text("cpg")) : List.of();
        if (2L * bytes.getInt(24) > bytes.limit()) {
            throw new InputException(file, "", "it is cut short");
        }
        List<Feature> features = new ArrayList<>();
        Optional<byte[]> index = parts.read("shx").filter(shx -> shx.length > HEADER_BYTES);
        int[] offsets = index.isPresent() ? indexedOffsets(file, index.get(), shapes.length) : offsetsInTurn(bytes);
        for (int record = 0; record < offsets.length; record++) {
            int at = offsets[record];
            if (at == 0) {
                continue;
            }
            int length = 2 * bytes.getInt(at + 4);
            Optional<Geometry> geometry = geometry(bytes.slice(at + 8, length).order(ByteOrder.LITTLE_ENDIAN));
            Optional<Map<String, @Nullable Object>> attributes =
                    record < rows.size() ? rows.get(record) : Optional.of(Map.of());
            if (geometry.isPresent() && attributes.isPresent()) {
                features.add(new Feature(geometry.get(), attributes.get()));
            }
        }
        return new Features(
                "Shapefile",
                Crs.parse(parts.text("prj")),
                features,
                table.isEmpty() ? List.of("There is no .dbf file beside it, so it has no attributes.") : List.of(),
                table.isEmpty() || rows.size() == offsets.length
                        ? List.of()
                        : List.of("It has " + offsets.length + " shapes but " + rows.size()
                                + " rows of attributes, so they may not belong together."
                                + (index.isEmpty() ? " Put its .shx file beside it." : "")));
    }

    /** An editor leaves a changed shape's old bytes in the file, so only the index tells which count. 0 is no shape. */
    private static int[] indexedOffsets(Path file, byte[] index, int fileBytes) throws InputException {
        ByteBuffer entries = ByteBuffer.wrap(index);
        int[] offsets = new int[(index.length - HEADER_BYTES) / 8];
        for (int record = 0; record < offsets.length; record++) {
            long offset = 2L * entries.getInt(HEADER_BYTES + 8 * record);
            if (offset != 0 && (offset < HEADER_BYTES || offset + 8 > fileBytes)) {
                throw new InputException(
                        file,
                        "shape " + (record + 1),
                        "its .shx file points outside it, so the two do not belong together");
            }
            offsets[record] = entries.getInt(HEADER_BYTES + 8 * record + 4) == 0 ? 0 : (int) offset;
        }
        return offsets;
    }

    private static int[] offsetsInTurn(ByteBuffer bytes) {
        return LongStream.iterate(
                        HEADER_BYTES,
                        at -> at + 12 <= bytes.limit(),
                        at -> at + 8 + 2 * Integer.toUnsignedLong(bytes.getInt((int) at + 4)))
                .mapToInt(at -> (int) at)
                .toArray();
    }

    private static Optional<Geometry> geometry(ByteBuffer record) {
        int code = record.getInt();
        int type = code % 10;
        if (type == 0) {
            return Optional.empty();
        }
        if (type == 1 && code != MULTIPATCH) {
            return Optional.of(Shapes.FACTORY.createPoint(new Coordinate(record.getDouble(), record.getDouble())));
        }
        record.position(4 + BOX_BYTES);
        int partCount = type == 8 ? 0 : record.getInt();
        int pointCount = record.getInt();
        int[] starts = IntStream.concat(
                        type == 8
                                ? IntStream.of(0)
                                : IntStream.generate(record::getInt).limit(Math.min(partCount, record.limit())),
                        IntStream.of(pointCount))
                .toArray();
        int[] partTypes = IntStream.generate(record::getInt)
                .limit(code == MULTIPATCH ? starts.length - 1 : 0)
                .toArray();
        double[] xy = DoubleStream.generate(record::getDouble)
                .limit(Math.min(2L * pointCount, record.limit()))
                .toArray();
        List<double[]> parts = IntStream.range(1, starts.length)
                .mapToObj(i -> Arrays.copyOfRange(xy, 2 * starts[i - 1], Math.min(xy.length, 2 * starts[i])))
                .toList();
        if (code == MULTIPATCH) {
            return Optional.of(Multipatch.footprint(parts, partTypes));
        }
        return Optional.of(
                type == 5
                        ? Shapes.polygons(parts, false)
                        : Shapes.geometry(type == 8 ? Layer.Kind.POINTS : Layer.Kind.LINES, parts));
    }

    /** The rows of a dBASE table; empty for one that is marked as deleted. */
    private static List<Optional<Map<String, @Nullable Object>>> rows(byte[] bytes, String codePage) {
        ByteBuffer table = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        String charsetName = codePage.replaceFirst("^(?:ANSI |OEM )?8859-?(\\d+)$", "ISO-8859-$1")
                .replaceFirst("^(?:ANSI |OEM )?(\\d+)$", "cp$1")
                .replaceAll("^[\\W_]+|[^\\w-]", "");
        Charset charset =
                !charsetName.isEmpty() && Charset.isSupported(charsetName) ? Charset.forName(charsetName) : null;
        List<Optional<Map<String, @Nullable Object>>> rows = new ArrayList<>();
        for (int row = 0; row < table.getInt(4); row++) {
            int start = table.getChar(8) + row * Math.max(1, table.getChar(10));
            int at = start + 1;
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            for (int field = 32; table.get(field) != '\r'; field += 32) {
                int width = table.get(field + 16) & 0xFF;
                if (at + width > start + table.getChar(10)) {
                    throw new IllegalArgumentException("the fields of its .dbf file are wider than its rows");
                }
                String text = text(table, at, width, charset);
                boolean numeric = table.get(field + 11) == 'N' || table.get(field + 11) == 'F';
                values.put(
                        text(table, field, 11, charset),
                        !numeric ? text : text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") ? Double.valueOf(text) : null);
                at += width;
            }
            rows.add(table.get(start) == '*' ? Optional.empty() : Optional.of(values));
        }
        return rows;
    }

    private static String text(ByteBuffer table, int at, int width, @Nullable Charset charset) {
        int length = 0;
        while (length < width && table.get(at + length) != 0) {
            length++;
        }
        return TextDecoding.of(Arrays.copyOfRange(table.array(), at, at + length), charset)
                .text()
                .strip();
    }
}
