package org.headwater.ui.forms;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.drawing.Numerals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Times;
import org.headwater.model.project.DataFile;
import org.headwater.model.site.MapFile;
import org.headwater.model.site.PowerCurveFile;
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
import org.headwater.series.curves.PowerCurve;
import org.headwater.series.curves.PowerCurves;
import org.headwater.series.summary.Summary;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.series.units.Units;
import org.headwater.study.Timeline;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Trace;
import org.headwater.ui.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * What a data element's file holds, read as a study would read it.
 *
 * @param picture a chart or a map; null if the file was read but cannot be used as the element says, which the text then explains
 * @param choices its columns, or its turbines
 */
record Preview(@Nullable Object picture, String text, List<String> choices) {
    private static final int MOST_POINTS = 200_000;

    static Preview of(DataFile data) throws InputException {
        if (data.getFile() == null) {
            return new Preview(null, "Choose a file.", List.of());
        }
        if (data instanceof MapFile file) {
            return MapPreviews.of(file);
        }
        if (data instanceof PowerCurveFile file) {
            return ofCurves(file);
        }
        ZoneId siteZone = Elements.project(data).getSites().stream()
                .map(Site::getTimeZone)
                .filter(Objects::nonNull)
                .filter(zone ->
                        Limits.fault(SitePackage.Literals.SITE__TIME_ZONE, zone).isEmpty())
                .map(Times::zone)
                .findFirst()
                .orElse(null);
        DataSet read = DataFiles.read(Services.get(SeriesFiles.class), (TableFile) data, siteZone);
        List<String> columns = read.columns().stream()
                .filter(column -> !column.isText())
                .map(DataColumn::name)
                .toList();
        String found = Summary.sentence(read) + " " + String.join(" ", read.notes());
        try {
            return data instanceof SeriesFile file
                    ? ofSeries(file, read, found, columns)
                    : ofWeather((WeatherFile) data, read, found, columns);
        } catch (InputException e) {
            return new Preview(null, Session.describe(e) + ".\n" + found, columns);
        }
    }

    private static Preview ofCurves(PowerCurveFile file) throws InputException {
        List<String> names = PowerCurves.readAll(Elements.path(file)).stream()
                .map(PowerCurve::name)
                .toList();
        try {
            PowerCurve curve = PowerCurves.read(Elements.path(file), file.getTurbine());
            String unit = curve.kind() == PowerCurve.Kind.POWER_KW ? "kW" : "Cp";
            Chart chart = new Chart.Xy(
                    "curve",
                    curve.name(),
                    unit,
                    "Wind speed",
                    "m/s",
                    curve.curve().xs(),
                    List.of(Trace.line(curve.name(), "wind", curve.curve().ys())));
            return new Preview(
                    chart,
                    curve.name() + ", " + curve.curve().size() + " points. " + String.join(" ", curve.notes()),
                    names);
        } catch (InputException e) {
            return new Preview(null, Session.describe(e) + ".", names);
        }
    }

    private static Preview ofSeries(SeriesFile file, DataSet read, String found, List<String> columns)
            throws InputException {
        DataColumn column = Columns.select(read, file.getColumn(), Meanings.canonical(Quantity.POWER));
        String unit = Objects.requireNonNullElse(file.getUnit(), column.unit());
        if (!unit.isEmpty() && Units.parse(unit).isEmpty()) {
            throw new InputException(read.file(), "", "the unit \"" + unit + "\" is not known; choose another");
        }
        String noUnit = unit.isEmpty() ? " It states no unit: choose one." : "";
        return new Preview(
                chart(read, column, unit, file.getScale()),
                describe(read, column, unit, file.getScale()) + noUnit + "\n" + found,
                columns);
    }

    private static Preview ofWeather(WeatherFile file, DataSet read, String found, List<String> columns)
            throws InputException {
        List<DataColumn> known = new ArrayList<>();
        for (String named : Stream.of(file.getGlobalColumn(), file.getWindSpeedColumn())
                .filter(Objects::nonNull)
                .toList()) {
            known.add(Columns.named(read, named));
        }
        Stream.of(
                        Quantity.GLOBAL_IRRADIANCE,
                        Quantity.DIRECT_NORMAL_IRRADIANCE,
                        Quantity.WIND_SPEED,
                        Quantity.AIR_TEMPERATURE)
                .flatMap(quantity -> Columns.of(read, quantity).stream().limit(1))
                .filter(column -> !known.contains(column))
                .forEach(known::add);
        if (known.isEmpty()) {
            throw new InputException(read.file(), "", "no column is recognised as sun or wind; name them below");
        }
        String place = read.location()
                .map(at -> "For " + Numerals.fixed(at.latitudeDeg(), 2) + "°, " + Numerals.fixed(at.longitudeDeg(), 2)
                        + "°. ")
                .orElse("");
        String means = known.stream()
                .map(column -> describe(read, column, column.unit(), 1) + "\n")
                .collect(Collectors.joining());
        return new Preview(chart(read, known.get(0), known.get(0).unit(), 1), means + place + found, columns);
    }

    private static String describe(DataSet read, DataColumn column, String unit, double scale) {
        Summary.Statistics statistics =
                Summary.of(read).columns().get(read.columns().indexOf(column));
        return column.name() + ": mean " + Quantities.format(scale * statistics.mean(), unit) + ", highest "
                + Quantities.number(scale * statistics.maximum(), unit)
                + (statistics.missing() > 0 ? ", " + statistics.missing() + " gaps." : ".");
    }

    /** Gaps stay gaps, so that the user sees them. */
    private static Chart chart(DataSet read, DataColumn column, String unit, double scale) throws InputException {
        TimeAxis axis = Columns.axis(read);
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
                    scale * column.value(row));
        }
        Timeline timeline = new Timeline(Instant.ofEpochSecond(axis.start(0)), step, values.length, axis.zone());
        return new Chart.OverTime(
                "preview",
                column.name(),
                unit,
                timeline,
                List.of(Trace.line(column.name(), "", values)),
                0,
                values.length);
    }
}
