package org.headwater.ui.forms;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.drawing.Numerals;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Times;
import org.headwater.model.site.SeriesFile;
import org.headwater.model.site.Site;
import org.headwater.model.site.SitePackage;
import org.headwater.model.site.TableFile;
import org.headwater.model.site.WeatherFile;
import org.headwater.report.Quantities;
import org.headwater.resource.DataFiles;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.SeriesFiles;
import org.headwater.series.TimeAxis;
import org.headwater.series.checks.Doubt;
import org.headwater.series.checks.Doubts;
import org.headwater.series.checks.SeriesColumn;
import org.headwater.series.checks.WeatherColumns;
import org.headwater.series.summary.Summary;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.series.units.Units;
import org.headwater.study.Timeline;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Trace;
import org.jspecify.annotations.Nullable;

/** Reads a series or weather file as a study would. */
final class TableReading {
    /** Joins the columns of a sum. */
    static final String PLUS = " + ";

    private static final int MOST_POINTS = 200_000;
    private static final List<Quantity> WEATHER = List.of(
            Quantity.GLOBAL_IRRADIANCE,
            Quantity.DIRECT_NORMAL_IRRADIANCE,
            Quantity.DIFFUSE_IRRADIANCE,
            Quantity.WIND_SPEED,
            Quantity.AIR_TEMPERATURE,
            Quantity.PRESSURE,
            Quantity.ALBEDO,
            Quantity.SNOW_DEPTH,
            Quantity.ROUGHNESS);

    private final Reading reading;
    private final TableFile file;
    private final DataSet data;

    TableReading(Reading reading, TableFile file) throws InputException {
        this.reading = reading;
        this.file = file;
        data = DataFiles.read(Services.get(SeriesFiles.class), file, siteZone(file));
    }

    /** @param plotted the column to plot; empty for the one that is used */
    void fill(String plotted) throws InputException {
        List<DataColumn> numbers =
                data.columns().stream().filter(column -> !column.isText()).toList();
        numbers.forEach(column -> reading.columns.add(listed(column, "", column.unit())));
        data.warnings().forEach(reading::warn);
        String place = data.location()
                .map(at -> "For " + Numerals.fixed(at.latitudeDeg(), 2) + "°, " + Numerals.fixed(at.longitudeDeg(), 2)
                        + "°. ")
                .orElse("");
        reading.findings.add(place + Summary.sentence(data) + " " + String.join(" ", data.notes()));
        try {
            if (file instanceof SeriesFile series) {
                takeSeries(series);
            } else {
                takeWeather((WeatherFile) file);
            }
        } finally {
            // Looking at the columns helps most while none can be used.
            for (DataColumn column : numbers) {
                if (column.name().equals(plotted) && data.time().isPresent()) {
                    plot(column.name(), column.unit(), column.values());
                }
            }
        }
    }

    static Reading.Column listed(DataColumn column, String takenAs, String unit) {
        DoubleSummaryStatistics values = statistics(column.values());
        long gaps = column.size() - values.getCount();
        return new Reading.Column(
                column.name(),
                takenAs,
                unit,
                values.getCount() == 0 ? "" : Quantities.number(values.getAverage(), unit),
                gaps == 0 ? "" : Long.toString(gaps));
    }

    private void takeSeries(SeriesFile series) throws InputException {
        DataColumn column = Columns.select(data, series.getColumn(), Meanings.canonical(likelyQuantity()));
        String unit = Objects.requireNonNullElse(series.getUnit(), column.unit());
        Quantity stated = unit.isEmpty() ? column.quantity() : Meanings.of("", unit);
        Quantity quantity = stated == Quantity.ENERGY ? Quantity.POWER : stated;
        boolean isSum = data.columns().stream().noneMatch(each -> each.name().equals(column.name()));
        for (String term : isSum ? column.name().split(Pattern.quote(PLUS)) : new String[] {column.name()}) {
            DataColumn part = Columns.named(data, term);
            take(
                    part,
                    isSum ? "Part of the sum" : quantity == Quantity.UNKNOWN ? "The series" : label(quantity),
                    Objects.requireNonNullElse(series.getUnit(), part.unit()));
        }
        double[] scaled = Arrays.stream(column.values())
                .map(value -> value * series.getScale())
                .toArray();
        reading.findings.add(0, describe(column.name(), unit, scaled));
        plot(column.name(), unit, scaled);
        if (!unit.isEmpty() && Units.parse(unit).isEmpty()) {
            throw new InputException(
                    data.file(), "", "the unit \"" + unit + "\" is not known; choose another in \"unit\"");
        }
        if (quantity != Quantity.UNKNOWN) {
            String currency = Objects.requireNonNullElse(Elements.project(file).getCurrency(), "");
            SeriesColumn used = SeriesColumn.of(data, column, series, quantity.canonicalUnit(), currency);
            used.doubts().forEach(reading::doubt);
            plot(column.name(), quantity.canonicalUnit(), used.values());
        } else if (unit.isEmpty()) {
            reading.doubt(new Doubt(column.name(), "states no unit: choose one.", "unit"));
        }
    }

    /** The file alone does not say what a device will take it for. */
    private Quantity likelyQuantity() {
        return Stream.of(Quantity.POWER, Quantity.ENERGY, Quantity.SPECIFIC_POWER, Quantity.PRICE, Quantity.FLOW)
                .filter(quantity -> !Columns.of(data, quantity).isEmpty())
                .findFirst()
                .map(quantity -> quantity == Quantity.ENERGY ? Quantity.POWER : quantity)
                .orElse(Quantity.POWER);
    }

    private void takeWeather(WeatherFile weather) throws InputException {
        WeatherColumns columns = new WeatherColumns(data, weather);
        List<String> means = new ArrayList<>();
        InputException refusal = null;
        for (Quantity quantity : WEATHER) {
            try {
                for (WeatherColumns.Level level : columns.levels(quantity)) {
                    String height =
                            quantity == Quantity.WIND_SPEED ? " at " + Decimals.format(level.heightM()) + " m" : "";
                    DataColumn column = Columns.named(data, level.name());
                    take(column, label(quantity) + height, givenUnit(quantity).orElse(column.unit()));
                    if (!WeatherColumns.columnSetting(quantity).isEmpty()) {
                        means.add(describe(level.name(), quantity.canonicalUnit(), level.values()));
                        if (reading.chart == null) {
                            plot(level.name(), quantity.canonicalUnit(), level.values());
                        }
                    }
                }
            } catch (InputException e) {
                refusal = refusal == null ? e : refusal;
            }
        }
        if (!means.isEmpty()) {
            reading.findings.add(0, String.join(" ", means));
        }
        if (!columns.notes().isEmpty()) {
            reading.findings.add(
                    columns.notes().stream().map(TableReading::capitalised).collect(Collectors.joining(" ")));
        }
        if (refusal != null) {
            throw refusal;
        }
        if (means.isEmpty()) {
            throw new InputException(
                    data.file(),
                    "",
                    "no column is recognised as sun or wind; name one in \"globalColumn\" or \"windSpeedColumn\"");
        }
        Doubts.of(data, weather).forEach(reading::doubt);
    }

    private Optional<String> givenUnit(Quantity quantity) {
        return Optional.ofNullable(file.eClass().getEStructuralFeature(WeatherColumns.unitSetting(quantity)))
                .map(setting -> (String) file.eGet(setting));
    }

    private void take(DataColumn column, String takenAs, String unit) {
        reading.columns.replaceAll(each -> each.name().equals(column.name()) ? listed(column, takenAs, unit) : each);
    }

    /** Gaps stay gaps, so that the user sees them. */
    private void plot(String name, String unit, double[] rows) throws InputException {
        TimeAxis axis = Columns.axis(data);
        long span = axis.end(axis.size() - 1) - axis.start(0);
        int step = (int) Math.max(axis.stepSeconds(), span / MOST_POINTS);
        double[] values = new double[(int) Math.max(1, span / step)];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < axis.size(); row++) {
            int from = (int) ((axis.start(row) - axis.start(0)) / step);
            Arrays.fill(
                    values,
                    Math.min(values.length, from),
                    (int) Math.min(values.length, (axis.end(row) - axis.start(0)) / step),
                    rows[row]);
        }
        Timeline timeline = new Timeline(Instant.ofEpochSecond(axis.start(0)), step, values.length, axis.zone());
        reading.chart = new Chart.OverTime(
                "preview", name, unit, timeline, List.of(Trace.line(name, "", values)), 0, values.length);
    }

    private static String describe(String name, String unit, double[] rows) {
        DoubleSummaryStatistics values = statistics(rows);
        long gaps = rows.length - values.getCount();
        return values.getCount() == 0
                ? name + ": no values."
                : name + ": mean " + Quantities.format(values.getAverage(), unit) + ", highest "
                        + Quantities.number(values.getMax(), unit) + (gaps > 0 ? ", " + gaps + " gaps." : ".");
    }

    private static DoubleSummaryStatistics statistics(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    }

    private static String label(Quantity quantity) {
        return capitalised(quantity.label());
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static @Nullable ZoneId siteZone(TableFile file) {
        return Elements.project(file).getSites().stream()
                .map(Site::getTimeZone)
                .filter(Objects::nonNull)
                .filter(zone ->
                        Limits.fault(SitePackage.Literals.SITE__TIME_ZONE, zone).isEmpty())
                .map(Times::zone)
                .findFirst()
                .orElse(null);
    }
}
