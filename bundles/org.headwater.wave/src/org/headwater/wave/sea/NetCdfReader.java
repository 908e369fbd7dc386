package org.headwater.wave.sea;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.gis.raster.NetCdf;
import org.headwater.gis.raster.NetCdfAxis;
import org.headwater.gis.raster.NetCdfFlags;
import org.headwater.gis.raster.NetCdfTime;
import org.headwater.gis.raster.Variable;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.TimeAxis;
import org.osgi.service.component.annotations.Component;

/** Records in time from NetCDF: sea states at points or on a grid, and the spectra of WAVEWATCH III, ERA5 and CDIP. */
@Component
public final class NetCdfReader implements SeriesReader {
    @Override
    public String format() {
        return "NetCDF";
    }

    @Override
    public boolean recognises(SourceFile file) {
        try (InputStream in = file.open()) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).matches("CDF[\\x01\\x02\\x05]|\\x89HDF");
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
        // A buoy keeps a clock for each of its instruments, and a forecast also says when it was made.
        Variable time = all.stream()
                .filter(NetCdfTime::isTime)
                .max(Comparator.comparing((Variable each) -> hasWaves(all, measured(all, each)))
                        .thenComparing(each -> !measured(all, each).isEmpty())
                        .thenComparing(each -> !each.standardName().equals("forecast_reference_time"))
                        .thenComparing(each -> each.dimensions().contains(each.name())))
                .orElseThrow(() -> new InputException(path, "", "it has no variable of times"));
        String dimension = time.dimensions().get(0);
        List<Variable> measured = measured(all, time);
        Optional<NetCdfSpectrum> spectrum = NetCdfSpectrum.find(all, measured);
        Variable main = spectrum.map(NetCdfSpectrum::density)
                .or(() -> height(measured))
                .or(() -> measured.stream().max(Comparator.comparingLong(Variable::size)))
                .orElseThrow(() -> new InputException(path, "", "no variable that has units varies with time"));
        if (spectrum.isEmpty() && main.dimensions().stream().anyMatch(name -> name.matches("(?i).*freq.*"))) {
            throw new InputException(
                    path,
                    "variable " + main.name(),
                    "a spectrum must be in m2/Hz, with coordinates for its frequencies and any directions;"
                            + " its units are \"" + main.units() + "\"");
        }
        double[] seconds = NetCdfTime.epochSeconds(path, all, time);
        int[] rows = IntStream.range(0, seconds.length)
                .filter(row -> !Double.isNaN(seconds[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> seconds[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        long[] starts =
                Arrays.stream(rows).mapToLong(row -> (long) seconds[row]).toArray();
        DataSet.Builder data = DataSet.builder(path, format()).time(axis(path, time, starts));
        if (main.units().isEmpty()) {
            data.warning(main.name() + " states no units, and was taken to be in "
                    + (spectrum.isPresent() ? "m²/Hz." : "metres."));
        }
        List<Variable> wanted = all.stream()
                .filter(each -> measured.contains(each) || isFixedDepth(each, dimension))
                .toList();
        new NetCdfRecord(path, all, main, dimension, rows, spectrum.orElse(null)).addTo(data, wanted, options);
        return data.build();
    }

    private static List<Variable> measured(List<Variable> all, Variable time) {
        return all.stream()
                .filter(each -> each.dimensions().size() == each.shape().length
                        && each.dimensions().containsAll(time.dimensions())
                        && !NetCdfTime.isTime(each)
                        && !NetCdfFlags.isFlag(each)
                        && !NetCdfAxis.EAST.isDegrees(each)
                        && !NetCdfAxis.NORTH.isDegrees(each)
                        && !each.name().matches("(?i).*(bounds|bnds)"))
                .filter(each ->
                        !each.units().isEmpty() || StandardName.of(each).isPresent() || NetCdfSpectrum.isDensity(each))
                .toList();
    }

    /** A variable that is merely called "depth" may be that of an instrument. */
    private static boolean isFixedDepth(Variable variable, String time) {
        return StandardName.of(variable).equals(Optional.of(StandardName.DEPTH))
                && variable.dimensions().size() == variable.shape().length
                && !variable.dimensions().contains(time)
                && (!variable.name().equalsIgnoreCase("depth")
                        || variable.standardName().startsWith("sea_floor"));
    }

    private static boolean hasWaves(List<Variable> all, List<Variable> measured) {
        return height(measured).isPresent()
                || NetCdfSpectrum.find(all, measured).isPresent();
    }

    private static Optional<Variable> height(List<Variable> measured) {
        return measured.stream()
                .filter(each -> StandardName.of(each).equals(Optional.of(StandardName.HEIGHT)))
                .findFirst();
    }

    private static TimeAxis axis(Path path, Variable time, long[] starts) throws InputException {
        if (starts.length == 0 || IntStream.range(1, starts.length).anyMatch(row -> starts[row] == starts[row - 1])) {
            throw new InputException(
                    path,
                    "variable " + time.name(),
                    starts.length == 0 ? "it holds no times" : "it holds a time twice");
        }
        return TimeAxis.builder(starts, Intervals.ends(starts, 3600))
                .zone(ZoneOffset.UTC, TimeAxis.ZoneSource.FILE)
                .typicalYear(false)
                .build();
    }
}
