package org.headwater.gis.raster;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.jspecify.annotations.Nullable;

/** One grid of a NetCDF file, on evenly spaced coordinates as the CF conventions have them. */
final class NetCdfGrid {
    private static final double UNEVENNESS = 0.02;

    private NetCdfGrid() {}

    static List<String> names(Path file) throws InputException {
        try {
            return grids(NetCdf.variables(file)).stream().map(Variable::name).toList();
        } catch (RuntimeException e) {
            throw new InputException(file, "", "it is damaged or cut short", e);
        }
    }

    /** @param asked a variable's name, or "mean(NAME)" for its mean over all its times */
    static Raster read(Path file, @Nullable String asked) throws InputException {
        boolean mean = asked != null && asked.matches("(?i)mean\\(.+\\)");
        String wanted = asked != null && mean ? asked.substring("mean(".length(), asked.length() - 1) : asked;
        List<Variable> all = NetCdf.variables(file);
        List<Variable> grids = grids(all);
        List<Variable> fitting = grids.stream()
                .filter(each -> wanted == null || each.name().equalsIgnoreCase(wanted))
                .toList();
        if (fitting.size() != 1) {
            String names = grids.stream().map(Variable::name).collect(Collectors.joining(", "));
            throw new InputException(
                    file,
                    "",
                    grids.isEmpty()
                            ? "it holds no grid on two coordinates"
                            : "say in \"variable\" which grid to use: " + names);
        }
        Variable grid = fitting.get(0);
        int rank = grid.shape().length;
        Variable outer = coordinate(all, grid, rank - 2).orElseThrow();
        Variable inner = coordinate(all, grid, rank - 1).orElseThrow();
        boolean transposed = isEastward(outer);
        double[] xs = axis(file, transposed ? outer : inner);
        double[] ys = axis(file, transposed ? inner : outer);
        Frame frame = Frame.checked(
                file,
                crs(all, grid, inner),
                Math.min(xs[0], xs[1]) - xs[2] / 2,
                Math.max(ys[0], ys[1]) + ys[2] / 2,
                xs[2],
                ys[2],
                (long) xs[3],
                (long) ys[3]);
        int layers = Arrays.stream(grid.shape(), 0, rank - 2).reduce(1, Math::multiplyExact);
        if (mean
                && (double) layers * frame.cells() * (Double.BYTES + Float.BYTES)
                        > Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    file,
                    "variable " + grid.name(),
                    "its " + layers
                            + " times or levels do not fit in memory together; take their mean with cdo timmean");
        }
        float[] stored = mean
                ? means(grid.values(Math.multiplyExact(layers, frame.cells())), frame.cells())
                : grid.values(frame.cells());
        float[] values = fromNorthWest(stored, frame, ys[0] < ys[1], xs[0] > xs[1], transposed);
        List<String> warnings = layers > 1 && !mean
                ? List.of("Only the first of its " + layers
                        + " times or levels was read. For their mean, set \"variable\" to mean(" + grid.name() + ").")
                : List.of();
        return new Raster(
                "NetCDF",
                frame,
                values,
                grid.text("units"),
                List.of("Read the variable " + grid.name() + "."),
                warnings);
    }

    private static float[] fromNorthWest(
            float[] stored, Frame frame, boolean fromSouth, boolean fromEast, boolean transposed) {
        float[] values = new float[stored.length];
        for (int cell = 0; cell < values.length; cell++) {
            int row = fromSouth ? frame.rows() - 1 - cell / frame.columns() : cell / frame.columns();
            int column = fromEast ? frame.columns() - 1 - cell % frame.columns() : cell % frame.columns();
            values[cell] = stored[transposed ? column * frame.rows() + row : row * frame.columns() + column];
        }
        return values;
    }

    private static float[] means(float[] layers, int cells) {
        float[] means = new float[cells];
        for (int i = 0; i < layers.length; i++) {
            means[i % cells] += layers[i] * cells / layers.length;
        }
        return means;
    }

    private static List<Variable> grids(List<Variable> all) {
        return all.stream()
                .filter(each -> each.shape().length >= 2 && each.dimensions().size() == each.shape().length)
                .filter(each -> IntStream.of(1, 2)
                        .allMatch(back -> coordinate(all, each, each.shape().length - back)
                                .filter(axis -> isEastward(axis) || isNorthward(axis))
                                .isPresent()))
                .toList();
    }

    private static Optional<Variable> coordinate(List<Variable> all, Variable grid, int dimension) {
        return all.stream()
                .filter(each -> each.shape().length == 1
                        && each.name().equals(grid.dimensions().get(dimension)))
                .findFirst();
    }

    private static boolean isEastward(Variable axis) {
        return axis.text("units").matches("(?i)degrees?_?e(ast)?")
                || axis.name().matches("(?i)x|lon.*|easting");
    }

    private static boolean isNorthward(Variable axis) {
        return axis.text("units").matches("(?i)degrees?_?n(orth)?")
                || axis.name().matches("(?i)y|lat.*|northing");
    }

    /** The first and last coordinate, the spacing and the count. */
    private static double[] axis(Path file, Variable axis) throws InputException {
        int count = axis.shape()[0];
        DoubleBuffer values = axis.first().apply(count);
        for (int i = 1; i < count && axis.text("units").startsWith("degree"); i++) {
            values.put(i, values.get(i) + 360 * Math.rint((values.get(i - 1) - values.get(i)) / 360));
        }
        double step = (values.get(count - 1) - values.get(0)) / (count - 1);
        if (IntStream.range(0, count)
                .anyMatch(i -> !(Math.abs(values.get(0) + i * step - values.get(i))
                        <= Math.max(UNEVENNESS * Math.abs(step), Math.ulp((float) values.get(i)))))) {
            throw new InputException(
                    file,
                    "variable " + axis.name(),
                    "its coordinates are not evenly spaced; resample the grid with gdalwarp");
        }
        return new double[] {values.get(0), values.get(count - 1), Math.abs(step), count};
    }

    private static Crs crs(List<Variable> all, Variable grid, Variable axis) {
        return all.stream()
                .filter(each -> each.name().equals(grid.text("grid_mapping")))
                .flatMap(mapping ->
                        Stream.of("spatial_ref", "crs_wkt", "epsg_code").map(mapping::text))
                .filter(text -> !text.isBlank())
                .findFirst()
                .map(Crs::parse)
                .orElse(
                        axis.text("units").startsWith("degree") || axis.name().matches("(?i)l(on|at).*")
                                ? Crs.WGS84
                                : Crs.UNKNOWN);
    }
}
