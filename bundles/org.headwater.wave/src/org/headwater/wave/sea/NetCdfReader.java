package org.headwater.wave.sea;

import java.io.IOException;
import java.io.InputStream;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.gis.raster.NetCdf;
import org.headwater.gis.raster.Variable;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.TimeAxis;
import org.headwater.series.formats.Spectra;
import org.osgi.service.component.annotations.Component;

/** Records in time from NetCDF: sea states at points or on a grid, and the spectra of WAVEWATCH III, ERA5 and CDIP. */
@Component
public final class NetCdfReader implements SeriesReader {
    private static final Pattern SINCE = Pattern.compile(
            "(?i)(second|minute|hour|day)s? since (\\d{1,4})-(\\d\\d?)-(\\d\\d?)(?:[T ](\\d\\d?):(\\d\\d?))?.*");
    private static final long MOST_VALUES = 200_000_000;

    @Override
    public String format() {
        return "NetCDF";
    }

    @Override
    public boolean recognises(SourceFile file) {
        try (InputStream in = file.open()) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).matches("CDF[\\x01\\x02]|\\x89HDF");
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        try {
            return read(file.path(), NetCdf.variables(file.path()), options);
        } catch (RuntimeException e) {
            throw new InputException(file.path(), "", "it is damaged or cut short", e);
        }
    }

    private DataSet read(Path path, List<Variable> all, ReadOptions options) throws InputException {
        Variable time = all.stream()
                .filter(each -> each.shape().length == 1
                        && SINCE.matcher(each.text("units")).matches())
                .findFirst()
                .orElseThrow(() -> new InputException(path, "", "it has no variable of times"));
        List<Variable> timed =
                all.stream().filter(each -> isMeasurement(each, time)).toList();
        Variable main = timed.stream()
                .max(Comparator.comparingLong(each ->
                        each.text("units").matches("(?i).*(m.?.?2|meter\\^2).*s.*") ? Long.MAX_VALUE : size(each)))
                .orElseThrow(() -> new InputException(path, "", "nothing in it varies with time"));
        if (size(main) > MOST_VALUES) {
            throw new InputException(
                    path,
                    "",
                    "it has more than " + MOST_VALUES + " values of " + main.name()
                            + "; cut out the place that you need");
        }
        int rows = time.shape()[0];
        int places = places(main);
        float[] values = main.values((int) size(main));
        DataSet.Builder data = DataSet.builder(path, format()).time(axis(path, time));
        int usual = IntStream.range(0, values.length)
                .filter(i -> !Float.isNaN(values[i]))
                .map(i -> placeOf(main, i))
                .min()
                .orElse(0);
        int place = Spectra.place(
                path,
                options,
                coordinates(all, main, "(?i).*lat(itude)?"),
                coordinates(all, main, "(?i).*lon(gitude)?"),
                usual,
                data);
        for (Variable each : timed) {
            if (size(each) == (long) rows * places && axisOf(each, "freq") < 0) {
                float[] own = each == main ? values : each.values((int) size(each));
                boolean towards = each.text("standard_name").contains("_to_direction");
                data.column(DataColumn.builder(
                                each.name(),
                                IntStream.range(0, rows)
                                        .mapToDouble(row -> towards
                                                ? (own[row * places + place] + 180) % 360
                                                : own[row * places + place])
                                        .toArray())
                        .unit(each.text("units"))
                        .build());
            }
        }
        return (axisOf(main, "freq") < 0
                        ? data
                        : spectra(all, main, values, place)
                                .addTo(data, IntStream.range(0, rows).toArray()))
                .build();
    }

    private static boolean isMeasurement(Variable each, Variable time) {
        return each != time
                && each.shape().length > 0
                && each.dimensions().size() == each.shape().length
                && each.dimensions().get(0).equals(time.dimensions().get(0))
                && !each.text("units").isEmpty()
                && !each.name().matches("(?i).*(l(at|on)(itude|gitude)?|bounds|bnds)");
    }

    private static long size(Variable variable) {
        return Arrays.stream(variable.shape()).asLongStream().reduce(1, Math::multiplyExact);
    }

    private static int axisOf(Variable variable, String name) {
        return IntStream.range(0, variable.dimensions().size())
                .filter(axis ->
                        variable.dimensions().get(axis).toLowerCase(Locale.ROOT).contains(name))
                .findFirst()
                .orElse(-1);
    }

    /** Every dimension but those of time, frequency and direction. */
    private static IntStream placeAxes(Variable variable) {
        return IntStream.range(1, variable.shape().length)
                .filter(axis -> axis != axisOf(variable, "freq") && axis != axisOf(variable, "dir"));
    }

    private static int places(Variable variable) {
        return placeAxes(variable).map(axis -> variable.shape()[axis]).reduce(1, Math::multiplyExact);
    }

    private static int index(Variable variable, int flat, int axis) {
        int rest = flat;
        for (int later = variable.shape().length - 1; later > axis; later--) {
            rest /= variable.shape()[later];
        }
        return rest % variable.shape()[axis];
    }

    private static int placeOf(Variable variable, int flat) {
        return placeAxes(variable)
                .reduce(0, (place, axis) -> place * variable.shape()[axis] + index(variable, flat, axis));
    }

    /** For each place: from the axis of a grid, or from a list of stations. */
    private static double[] coordinates(List<Variable> all, Variable main, String name) {
        int places = places(main);
        Variable found = all.stream()
                .filter(each -> each.name().matches(name))
                .findFirst()
                .orElse(null);
        float[] values = found == null ? new float[] {Float.NaN} : found.values((int) Math.min(places, size(found)));
        int axis = found != null && found.shape().length == 1
                ? main.dimensions().indexOf(found.dimensions().get(0))
                : -1;
        int stride = axis < 1
                ? 1
                : placeAxes(main)
                        .filter(later -> later > axis)
                        .map(later -> main.shape()[later])
                        .reduce(1, Math::multiplyExact);
        return IntStream.range(0, places)
                .mapToDouble(place -> values[place / stride % values.length])
                .toArray();
    }

    private static TimeAxis axis(Path path, Variable time) throws InputException {
        Matcher since = SINCE.matcher(time.text("units"));
        if (!since.matches() || time.text("calendar").matches("(?i)noleap|36\\d_day|all_leap")) {
            throw new InputException(path, "variable " + time.name(), "its calendar is not the real one");
        }
        IntUnaryOperator part = group -> since.group(group) == null ? 0 : Integer.parseInt(since.group(group));
        long origin = LocalDateTime.of(
                        part.applyAsInt(2),
                        part.applyAsInt(3),
                        part.applyAsInt(4),
                        part.applyAsInt(5),
                        part.applyAsInt(6))
                .toEpochSecond(ZoneOffset.UTC);
        long unitSeconds = ChronoUnit.valueOf(since.group(1).toUpperCase(Locale.ROOT) + "S")
                .getDuration()
                .getSeconds();
        DoubleBuffer counts = time.first().apply(time.shape()[0]);
        long[] starts = IntStream.range(0, time.shape()[0])
                .mapToLong(row -> origin + Math.round(counts.get(row) * unitSeconds))
                .toArray();
        if (starts.length == 0 || IntStream.range(1, starts.length).anyMatch(row -> starts[row] <= starts[row - 1])) {
            throw new InputException(path, "variable " + time.name(), "its times do not rise");
        }
        return TimeAxis.builder(starts, Intervals.ends(starts, 3600))
                .zone(ZoneOffset.UTC, TimeAxis.ZoneSource.FILE)
                .typicalYear(false)
                .build();
    }

    /** ERA5 numbers its frequencies and directions, stores logarithms, and leaves out what is negligible. */
    private static Spectra spectra(List<Variable> all, Variable main, float[] values, int place) {
        boolean era5 = main.name().equals("d2fd");
        int frequencyAxis = axisOf(main, "freq");
        int directionAxis = axisOf(main, "dir");
        IntFunction<Variable> coordinate = axis -> all.stream()
                .filter(each -> each.name().equals(main.dimensions().get(axis)))
                .findFirst()
                .orElseThrow();
        float[] frequencies = coordinate.apply(frequencyAxis).values(main.shape()[frequencyAxis]);
        float[] directions = directionAxis < 0
                ? new float[] {Float.NaN}
                : coordinate.apply(directionAxis).values(main.shape()[directionAxis]);
        double turnDeg = era5
                        || (directionAxis >= 0
                                && coordinate
                                        .apply(directionAxis)
                                        .text("standard_name")
                                        .contains("_to_"))
                ? 180
                : 0;
        double sector =
                directionAxis < 0 ? 1 : (main.text("units").contains("rad") ? 2 * Math.PI : 360) / directions.length;
        Spectra spectra = new Spectra(
                IntStream.range(0, frequencies.length)
                        .mapToDouble(i -> era5 ? 0.03453 * Math.pow(1.1, frequencies[i] - 1) : frequencies[i])
                        .toArray(),
                main.shape()[0]);
        BitSet filled = new BitSet();
        for (int flat = 0; flat < values.length; flat++) {
            if (!Float.isNaN(values[flat]) && placeOf(main, flat) == place) {
                double direction = directions[directionAxis < 0 ? 0 : index(main, flat, directionAxis)];
                spectra.add(
                        index(main, flat, 0),
                        index(main, flat, frequencyAxis),
                        sector * (era5 ? Math.pow(10, values[flat]) : values[flat]),
                        turnDeg + (era5 ? 15 * direction - 7.5 : direction));
                filled.set(index(main, flat, 0));
            }
        }
        IntStream.range(0, main.shape()[0]).filter(row -> !filled.get(row)).forEach(spectra::markMissing);
        return spectra;
    }
}
