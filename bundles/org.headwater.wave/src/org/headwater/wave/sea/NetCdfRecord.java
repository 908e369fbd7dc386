package org.headwater.wave.sea;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headwater.gis.raster.NetCdfAxis;
import org.headwater.gis.raster.NetCdfFlags;
import org.headwater.gis.raster.Variable;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.formats.Spectra;
import org.jspecify.annotations.Nullable;

/** Takes the record of one place out of NetCDF variables, whatever the order of their dimensions. */
final class NetCdfRecord {
    /** ERA5's final and early releases, and a mooring's levels: at any time, only one of them has the waves. */
    private static final String ALTERNATIVES = "(?i)expver|depth|deph";

    private static final long MOST_VALUES = 200_000_000;

    private final Path path;
    private final List<Variable> all;
    private final Variable main;
    private final String time;
    private final int[] rows;
    private final @Nullable NetCdfSpectrum spectrum;
    private final List<String> bands;
    private final List<String> places;
    private final List<String> notes = new ArrayList<>();

    /**
     * @param main the variable whose dimensions say what places there are
     * @param rows the indexes to keep along the dimension of time
     */
    NetCdfRecord(
            Path path, List<Variable> all, Variable main, String time, int[] rows, @Nullable NetCdfSpectrum spectrum) {
        this.path = path;
        this.all = all;
        this.main = main;
        this.time = time;
        this.rows = rows;
        this.spectrum = spectrum;
        List<String> spectral = spectrum == null ? List.of() : spectrum.dimensions();
        bands = spectral;
        places = main.dimensions().stream()
                .filter(each -> !each.equals(time) && !spectral.contains(each) && !each.matches(ALTERNATIVES))
                .toList();
    }

    void addTo(DataSet.Builder data, List<Variable> measured, ReadOptions options) throws InputException {
        float[] mainValues = values(main);
        int place = place(mainValues, options, data);
        List<DataColumn> columns = new ArrayList<>();
        for (Variable each : measured) {
            if (isByPlace(each)) {
                float[] values = each == main ? mainValues : values(each);
                columns.addAll(columns(each, values, starts(each, values, place)));
            }
        }
        // Hm0 and H1/3 share a standard name, so a variable that is known by its own name comes first.
        columns.sort(Comparator.comparing(
                column -> measured.stream().noneMatch(each -> each.name().equals(column.name()))));
        columns.forEach(data::column);
        if (spectrum != null) {
            spectrum.read(mainValues, starts(main, mainValues, place), meanDirections(measured))
                    .addTo(data, IntStream.range(0, rows.length).toArray());
        }
        notes.forEach(data::note);
    }

    private boolean isByPlace(Variable variable) {
        return variable.dimensions().stream()
                .allMatch(each -> each.equals(time)
                        || places.contains(each)
                        || each.matches(ALTERNATIVES)
                        || variable.length(each) == 1);
    }

    private float[] values(Variable variable) throws InputException {
        if (variable.size() > MOST_VALUES) {
            throw new InputException(
                    path,
                    "",
                    "it has more than " + MOST_VALUES + " values of " + variable.name()
                            + "; cut out the place that you need");
        }
        return NetCdfFlags.values(all, variable, (int) variable.size(), notes);
    }

    /** Where each row's value or spectrum starts, in the first of the alternatives that has one. */
    private int[] starts(Variable variable, float[] values, int place) {
        int origin = variable.offsets(places, main)[place];
        int stride = variable.stride(time);
        int[] within = variable.offsets(bands, variable);
        int[] alternatives = variable.offsets(
                variable.dimensions().stream()
                        .filter(each -> each.matches(ALTERNATIVES))
                        .toList(),
                variable);
        return Arrays.stream(rows)
                .map(row -> origin + row * stride)
                .map(start -> alternatives.length == 1
                        ? start
                        : Arrays.stream(alternatives)
                                .map(alternative -> start + alternative)
                                .filter(at -> Arrays.stream(within).anyMatch(i -> !Float.isNaN(values[at + i])))
                                .findFirst()
                                .orElse(start))
                .toArray();
    }

    /** Under its own name unless that misleads, and under a known heading if only its standard name tells what it is. */
    private static List<DataColumn> columns(Variable variable, float[] values, int[] starts) {
        double[] series = Arrays.stream(starts)
                .mapToDouble(at -> NetCdfSpectrum.fromDeg(variable, values[at]))
                .toArray();
        String unit = NetCdfSpectrum.isInRadians(variable) ? "deg" : variable.units();
        Optional<StandardName> meant = StandardName.of(variable);
        Optional<StandardName> seeming = StandardName.ofHeading(variable.name());
        List<String> names = new ArrayList<>();
        if (meant.isPresent() && !meant.equals(seeming)) {
            names.add(meant.get().heading() + " (" + variable.name() + ")");
        }
        if (seeming.isPresent() && variable.standardName().matches("wind_(from|to)_direction")) {
            names.add("wind direction (" + variable.name() + ")");
        } else if (seeming.isEmpty() || meant.equals(seeming)) {
            names.add(variable.name());
        }
        return names.stream()
                .map(name -> DataColumn.builder(name, series).unit(unit).build())
                .toList();
    }

    /** A buoy gives a mean direction for each frequency in place of a directional spectrum. */
    private float[] meanDirections(List<Variable> measured) throws InputException {
        for (Variable each : measured) {
            if (bands.size() == 1
                    && each.dimensions().equals(main.dimensions())
                    && each.name().matches("(?i).*mean.*dir.*|alpha1|th1m")) {
                float[] values = values(each);
                for (int i = 0; i < values.length; i++) {
                    values[i] = (float) NetCdfSpectrum.fromDeg(each, values[i]);
                }
                return values;
            }
        }
        return new float[0];
    }

    private int place(float[] values, ReadOptions options, DataSet.Builder data) throws InputException {
        int[] origins = main.offsets(places, main);
        int[] within = main.offsets(
                main.dimensions().stream()
                        .filter(each -> !places.contains(each))
                        .toList(),
                main);
        // Some wave models write 0 on land.
        boolean waves = spectrum != null || StandardName.of(main).equals(Optional.of(StandardName.HEIGHT));
        IntPredicate hasValues = place -> Arrays.stream(within)
                .mapToDouble(offset -> values[origins[place] + offset])
                .anyMatch(value -> !Double.isNaN(value) && !(waves && value == 0));
        int usual =
                IntStream.range(0, origins.length).filter(hasValues).findFirst().orElse(0);
        int place = Spectra.place(
                path,
                options,
                degrees(NetCdfAxis.NORTH, origins.length),
                degrees(NetCdfAxis.EAST, origins.length),
                usual,
                hasValues,
                data);
        if (!hasValues.test(place) && hasValues.test(usual)) {
            throw new InputException(
                    path,
                    "variable " + main.name(),
                    "place " + (place + 1) + " has no values, and may be land; give a latitude and a longitude"
                            + " in \"sheet\" to take the nearest that has");
        }
        if (options.sheet().filter(sheet -> !sheet.matches("\\d*")).isPresent()) {
            places.stream()
                    .filter(each -> main.length(each) > 1 && !locates(each))
                    .forEach(each -> data.warning("Only the first of the " + main.length(each)
                            + " values along its dimension " + each + " was read."));
        }
        return place;
    }

    private boolean locates(String dimension) {
        return Arrays.stream(NetCdfAxis.values())
                .flatMap(axis -> axis.degrees(all, main).stream())
                .anyMatch(coordinate -> coordinate.dimensions().contains(dimension));
    }

    /** For each place. One that moves is where it was first known to be. */
    private double[] degrees(NetCdfAxis axis, int count) {
        // A buoy's positions may run along a dimension of their own.
        Variable coordinate = axis.degrees(all, main)
                .or(() -> all.stream()
                        .filter(each -> count == 1 && axis.isDegrees(each))
                        .findFirst())
                .orElse(null);
        if (coordinate == null) {
            return IntStream.range(0, count).mapToDouble(place -> Double.NaN).toArray();
        }
        double[] values = coordinate.coordinates();
        int[] moments = coordinate.offsets(
                coordinate.dimensions().stream()
                        .filter(each -> !places.contains(each))
                        .toList(),
                coordinate);
        return Arrays.stream(coordinate.offsets(places, main))
                .mapToDouble(origin -> Arrays.stream(moments)
                        .mapToDouble(moment -> values[origin + moment])
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(Double.NaN))
                .map(value -> NetCdfSpectrum.isInRadians(coordinate) ? Math.toDegrees(value) : value)
                .toArray();
    }
}
