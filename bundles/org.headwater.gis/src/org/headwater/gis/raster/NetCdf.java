package org.headwater.gis.raster;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import java.lang.reflect.Array;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
        return datasets.stream().map(dataset -> variable(dataset, byAddress)).toList();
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
                attributes.put(name, data.getClass().isArray() ? Array.get(data, 0) : data);
            }
        });
        return new Variable(
                dataset.getName(),
                dimensions.isEmpty() ? List.of(dataset.getName()) : dimensions,
                dataset.getDimensions(),
                attributes,
                count -> {
                    Object flat = dataset.getDataFlat();
                    return DoubleBuffer.wrap(IntStream.range(0, count)
                            .mapToDouble(i -> Array.getDouble(flat, i))
                            .toArray());
                });
    }
}
