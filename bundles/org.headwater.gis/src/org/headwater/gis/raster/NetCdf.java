package org.headwater.gis.raster;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.object.datatype.FixedPoint;
import java.lang.reflect.Array;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** The variables of a NetCDF file. Version 4 is HDF5, which jHDF reads. */
public final class NetCdf {
    private static final int LIMIT_MEGABYTES = 1500;

    private NetCdf() {}

    /** A damaged file gives a runtime exception, here or when values are read. */
    public static List<Variable> variables(Path file) throws InputException {
        byte[] bytes = UserFiles.read(file, LIMIT_MEGABYTES);
        if (bytes[0] == 'C') {
            return ClassicNetCdf.variables(file, bytes);
        }
        // It holds only the array, so there is nothing to close.
        HdfFile hdf = HdfFile.fromBytes(bytes);
        List<Dataset> datasets = hdf.getChildren().values().stream()
                .filter(Dataset.class::isInstance)
                .map(Dataset.class::cast)
                .toList();
        Map<Long, String> byAddress =
                datasets.stream().collect(Collectors.toMap(Dataset::getAddress, Dataset::getName));
        return datasets.stream()
                .map(dataset -> variable(dataset, byAddress))
                .filter(variable -> !variable.text("NAME").startsWith("This is a netCDF dimension but not"))
                .toList();
    }

    private static Variable variable(Dataset dataset, Map<Long, String> byAddress) {
        Map<String, Object> attributes = new HashMap<>();
        List<String> dimensions = new ArrayList<>();
        dataset.getAttributes().forEach((name, attribute) -> {
            Object data = name.equals("REFERENCE_LIST") || attribute.isEmpty() ? "" : attribute.getData();
            if (name.equals("DIMENSION_LIST")) {
                IntStream.range(0, Array.getLength(data))
                        .forEach(i -> dimensions.add(byAddress.getOrDefault(Array.getLong(Array.get(data, i), 0), "")));
            } else {
                attributes.put(name, attribute(data));
            }
        });
        FixedPoint integer = dataset.getDataType() instanceof FixedPoint type ? type : null;
        return new Variable(
                dataset.getName(),
                dimensions.isEmpty() && !dataset.isScalar() ? List.of(dataset.getName()) : dimensions,
                dataset.getDimensions(),
                attributes,
                integer == null ? 0 : Byte.SIZE * integer.getSize(),
                integer == null || integer.isSigned(),
                count -> first(dataset, count));
    }

    /** A list of numbers, or else text. */
    private static Object attribute(Object data) {
        List<Object> parts = data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(i -> Array.get(data, i))
                        .toList()
                : List.of(data);
        return parts.stream().allMatch(Number.class::isInstance)
                ? parts
                : parts.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** Unpacks only the chunks that hold those values, since a small file can hold more than any memory. */
    private static DoubleBuffer first(Dataset dataset, int count) {
        if (dataset.isEmpty()) {
            // Nothing was ever written to it.
            return DoubleBuffer.wrap(
                    DoubleStream.generate(() -> Double.NaN).limit(count).toArray());
        }
        int[] slice = dataset.getDimensions().clone();
        long wanted = count;
        for (int axis = slice.length - 1; axis >= 0; axis--) {
            int length = Math.max(1, slice[axis]);
            slice[axis] = (int) Math.min(slice[axis], wanted);
            wanted = (wanted + length - 1) / length;
        }
        if (dataset instanceof ChunkedDataset chunked) {
            requireRoom(dataset, chunked.getChunkDimensions());
        }
        requireRoom(dataset, slice);
        Object values = dataset instanceof ChunkedDataset && !Arrays.equals(slice, dataset.getDimensions())
                ? dataset.getData(new long[slice.length], slice)
                : dataset.isScalar() ? dataset.getData() : dataset.getDataFlat();
        double[] numbers = new double[count];
        if (copy(values, numbers, 0) < count) {
            throw new IllegalArgumentException("it holds fewer values than its header says");
        }
        return DoubleBuffer.wrap(numbers);
    }

    private static void requireRoom(Dataset dataset, int[] shape) {
        double bytes = Arrays.stream(shape)
                .asDoubleStream()
                .reduce(dataset.getDataType().getSize(), (a, b) -> a * b);
        if (bytes > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2)) {
            throw new IllegalArgumentException(dataset.getName() + " unpacks to more than fits in memory");
        }
    }

    /** From arrays within arrays, until the target is full. Returns the next free index. */
    private static int copy(Object values, double[] target, int from) {
        int next = from;
        if (values instanceof Number number) {
            if (next < target.length) {
                target[next++] = number.doubleValue();
            }
            return next;
        }
        if (values instanceof Object[] parts) {
            for (Object part : parts) {
                next = copy(part, target, next);
            }
            return next;
        }
        for (int i = 0, length = Array.getLength(values); i < length && next < target.length; i++) {
            target[next++] = Array.getDouble(values, i);
        }
        return next;
    }
}
