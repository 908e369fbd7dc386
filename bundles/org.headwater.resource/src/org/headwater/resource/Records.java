package org.headwater.resource;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.model.site.Series;
import org.headwater.model.site.Site;
import org.headwater.model.site.TableFile;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.Quantity;
import org.headwater.series.SeriesFiles;
import org.headwater.series.TimeAxis;
import org.headwater.series.checks.WeatherColumns.Level;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;
import org.headwater.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** One measured quantity, row by row, for studies that work on statistics and not on a timeline. Gaps are NaN. */
public record Records(TimeAxis axis, double[] values, double heightM, Optional<Location> place) {
    /** From a site's weather, at the height nearest to the one wanted. Empty if the site has no such data. */
    public static Optional<Records> weather(
            SeriesFiles files, StudyContext context, @Nullable Site site, Quantity quantity, double heightM)
            throws InputException {
        if (site == null || site.getWeather() == null) {
            return Optional.empty();
        }
        Library library = new Library(files, context);
        Climate climate = library.climate(
                site,
                Places.zone(site, site.getWeather() instanceof TableFile file ? List.of(file) : List.of(), library));
        TimeAxis axis = climate.axis();
        Optional<Level> nearest = climate.nearest(quantity, heightM);
        nearest.ifPresent(level -> {
            climate.warn(level.doubts());
            climate.warn(level.heightDoubt().stream().toList());
        });
        return nearest.map(level -> new Records(
                axis, level.values(), level.heightM(), climate.data().location()));
    }

    /** A whole file, with what was found in it noted. */
    public static DataSet table(SeriesFiles files, StudyContext context, TableFile table, @Nullable ZoneId zone)
            throws InputException {
        return new Library(files, context).read(table, zone);
    }

    /** @param unit empty for plain numbers */
    public static Records series(SeriesFiles files, StudyContext context, Series series, String unit)
            throws InputException {
        Unit wanted = Units.parse(unit.isEmpty() ? "1" : unit).orElseThrow();
        Library.Source source = new Library(files, context).source(series, wanted, ZoneOffset.UTC, 0);
        return new Records(
                Columns.axis(source.data()),
                unit.isEmpty() ? source.column().values() : source.converted(series, unit, context),
                0,
                Optional.empty());
    }

    public double hours(int row) {
        return (axis.end(row) - axis.start(row)) / 3600.0;
    }

    public boolean has(int row) {
        return !Double.isNaN(values[row]);
    }

    public IntStream rows() {
        return IntStream.range(0, values.length).filter(this::has);
    }

    /** Each row counts for its length. */
    public double mean(DoubleUnaryOperator of) {
        return rows().mapToDouble(row -> of.applyAsDouble(values[row]) * hours(row))
                        .sum()
                / coveredHours();
    }

    public double coveredHours() {
        return rows().mapToDouble(this::hours).sum();
    }

    /** From January; NaN for a month with no data. */
    public double[] monthlyMeans() {
        double[] sums = new double[12];
        double[] hours = new double[12];
        rows().forEach(row -> {
            int month = Instant.ofEpochSecond((axis.start(row) + axis.end(row)) / 2)
                            .atZone(axis.zone())
                            .getMonthValue()
                    - 1;
            sums[month] += values[row] * hours(row);
            hours[month] += hours(row);
        });
        return IntStream.range(0, 12)
                .mapToDouble(month -> sums[month] / hours[month])
                .toArray();
    }

    /** For each share of the time, the value that is reached or passed for that long. */
    public double[] exceeded(double... shares) {
        int[] falling = rows().boxed()
                .sorted(Comparator.comparingDouble(row -> -values[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] elapsed = Arrays.stream(falling).mapToDouble(this::hours).toArray();
        Arrays.parallelPrefix(elapsed, Double::sum);
        return Arrays.stream(shares)
                .map(share -> {
                    int found = Arrays.binarySearch(elapsed, share * elapsed[elapsed.length - 1]);
                    return values[falling[Math.min(falling.length - 1, found < 0 ? -found - 1 : found)]];
                })
                .toArray();
    }
}
