package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.jspecify.annotations.Nullable;

/** One grid of a NetCDF file, on evenly spaced coordinates as the CF conventions have them. */
final class NetCdfGrid {
    private static final double UNEVENNESS = 0.02;

    private final Path file;
    private final List<Variable> all;
    private final Variable grid;

    /** Evenly spaced coordinates along one dimension. The step is negative where they fall. */
    private record Axis(String dimension, double first, double step, int count) {
        double least() {
            return Math.min(first, first + (count - 1) * step) - Math.abs(step) / 2;
        }

        double most() {
            return Math.max(first, first + (count - 1) * step) + Math.abs(step) / 2;
        }
    }

    /** The coordinates of a grid and the dimensions along which they change. */
    private record Plane(Variable x, String xDimension, Variable y, String yDimension) {}

    private NetCdfGrid(Path file, List<Variable> all, Variable grid) {
        this.file = file;
        this.all = all;
        this.grid = grid;
    }

    /** A rotated or curved grid is left out if it has times, since it can still be read as a record at a place. */
    static List<String> names(Path file) throws InputException {
        try {
            List<Variable> all = NetCdf.variables(file);
            boolean timed = all.stream().anyMatch(NetCdfTime::isTime);
            return grids(all).stream()
                    .filter(grid -> !timed || !isBent(all, grid))
                    .map(Variable::name)
                    .toList();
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
                .filter(each -> wanted == null
                        ? grids.size() == 1 || !NetCdfFlags.isFlag(each)
                        : each.name().equalsIgnoreCase(wanted))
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
        return new NetCdfGrid(file, all, fitting.get(0)).read(mean);
    }

    private Raster read(boolean mean) throws InputException {
        Plane plane = plane(all, grid).orElseThrow();
        if (isRotated(all, grid, plane)) {
            throw new InputException(
                    file,
                    "variable " + grid.name(),
                    "it lies on a rotated pole (rotated_latitude_longitude); resample it with gdalwarp -t_srs EPSG:4326");
        }
        NetCdfMapping mapping = NetCdfMapping.of(file, all, grid, plane.x());
        Axis x = axis(plane.x(), plane.xDimension(), mapping.scale());
        Axis y = axis(plane.y(), plane.yDimension(), mapping.scale());
        Frame frame = Frame.checked(
                file, mapping.crs(), x.least(), y.most(), Math.abs(x.step()), Math.abs(y.step()), x.count(), y.count());
        long layers = grid.size() / frame.cells();
        long needed = mean
                ? grid.size()
                : 1 + (x.count() - 1L) * grid.stride(x.dimension()) + (y.count() - 1L) * grid.stride(y.dimension());
        if (needed > frame.cells()
                && (needed > Integer.MAX_VALUE
                        || needed * (Double.BYTES + Float.BYTES)
                                > Runtime.getRuntime().maxMemory())) {
            throw new InputException(
                    file,
                    "variable " + grid.name(),
                    "its " + layers
                            + " times or levels do not fit in memory together; take their mean with cdo timmean");
        }
        List<String> notes = new ArrayList<>(List.of("Read the variable " + grid.name() + "."));
        float[] stored = NetCdfFlags.values(all, grid, (int) needed, notes);
        List<String> others = grid.dimensions().stream()
                .filter(each -> mean && !each.equals(x.dimension()) && !each.equals(y.dimension()))
                .toList();
        List<String> warnings = layers > 1 && !mean
                ? List.of("Only the first of its " + layers
                        + " times or levels was read. For their mean, set \"variable\" to mean(" + grid.name() + ").")
                : List.of();
        return new Raster(
                "NetCDF",
                frame,
                fromNorthWest(stored, x, y, grid.offsets(others, grid)),
                grid.units(),
                notes,
                warnings);
    }

    /** @param layers where each of those to be averaged starts */
    private float[] fromNorthWest(float[] stored, Axis x, Axis y, int[] layers) {
        float[] values = new float[x.count() * y.count()];
        int xStride = grid.stride(x.dimension());
        int yStride = grid.stride(y.dimension());
        double[] sums = new double[x.count()];
        for (int row = 0; row < y.count(); row++) {
            int rowStart = (y.step() > 0 ? y.count() - 1 - row : row) * yStride;
            Arrays.fill(sums, 0);
            for (int layer : layers) {
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += stored[layer + rowStart + i * xStride];
                }
            }
            for (int i = 0; i < sums.length; i++) {
                values[row * sums.length + (x.step() > 0 ? i : sums.length - 1 - i)] =
                        (float) (sums[i] / layers.length);
            }
        }
        return values;
    }

    private static List<Variable> grids(List<Variable> all) {
        return all.stream()
                .filter(each -> each.shape().length >= 2 && each.dimensions().size() == each.shape().length)
                .filter(each -> !NetCdfAxis.EAST.isDegrees(each) && !NetCdfAxis.NORTH.isDegrees(each))
                .filter(each -> plane(all, each).isPresent())
                .toList();
    }

    private static Optional<Plane> plane(List<Variable> all, Variable grid) {
        Variable x = NetCdfAxis.EAST.along(all, grid).orElse(null);
        Variable y = NetCdfAxis.NORTH.along(all, grid).orElse(null);
        if (x != null && y != null && !x.dimensions().equals(y.dimensions())) {
            return Optional.of(
                    new Plane(x, x.dimensions().get(0), y, y.dimensions().get(0)));
        }
        x = NetCdfAxis.EAST.degrees(all, grid).orElse(null);
        y = NetCdfAxis.NORTH.degrees(all, grid).orElse(null);
        if (x == null || y == null || x.shape().length != 2 || !x.dimensions().equals(y.dimensions())) {
            return Optional.empty();
        }
        List<String> dimensions = x.dimensions();
        if (x.shape()[0] < 2 || x.shape()[1] < 2) {
            return Optional.empty();
        }
        double[] longitudes = x.coordinates();
        int eastward =
                Math.abs(longitudes[1] - longitudes[0]) >= Math.abs(longitudes[x.shape()[1]] - longitudes[0]) ? 1 : 0;
        return Optional.of(new Plane(x, dimensions.get(eastward), y, dimensions.get(1 - eastward)));
    }

    private static boolean isBent(List<Variable> all, Variable grid) {
        Plane plane = plane(all, grid).orElseThrow();
        return isRotated(all, grid, plane) || plane.x().shape().length > 1;
    }

    private static boolean isRotated(List<Variable> all, Variable grid, Plane plane) {
        return NetCdfAxis.isRotated(plane.x())
                || NetCdfMapping.named(all, grid)
                        .filter(mapping -> mapping.text("grid_mapping_name").startsWith("rotated_"))
                        .isPresent();
    }

    /** A coordinate with two dimensions will do if it is constant along the other. */
    private Axis axis(Variable coordinate, String dimension, double scale) throws InputException {
        double[] values = coordinate.coordinates();
        int count = coordinate.length(dimension);
        int stride = coordinate.stride(dimension);
        boolean degrees = coordinate.units().startsWith("degree");
        if (coordinate.units().matches("(?i)rad(ians?)?")) {
            Arrays.setAll(values, i -> Math.toDegrees(values[i]));
        }
        for (int i = stride; i < values.length && degrees; i++) {
            double previous = i / stride % count == 0 ? values[0] : values[i - stride];
            values[i] += 360 * Math.rint((previous - values[i]) / 360);
        }
        double step = (values[(count - 1) * stride] - values[0]) / (count - 1);
        if (IntStream.range(0, values.length)
                .anyMatch(i -> !(Math.abs(values[0] + i / stride % count * step - values[i])
                        <= Math.max(UNEVENNESS * Math.abs(step), Math.ulp((float) values[i]))))) {
            throw new InputException(
                    file,
                    "variable " + coordinate.name(),
                    coordinate.shape().length > 1
                            ? "its coordinates form a curved grid; resample it with gdalwarp -geoloc"
                            : "its coordinates are not evenly spaced; resample the grid with gdalwarp");
        }
        return new Axis(dimension, scale * values[0], scale * step, count);
    }
}
