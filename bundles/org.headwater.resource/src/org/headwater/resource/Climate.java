package org.headwater.resource;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.MonthlyWeather;
import org.headwater.model.site.Weather;
import org.headwater.model.site.WeatherFile;
import org.headwater.resource.synthetic.Hours;
import org.headwater.resource.synthetic.SyntheticAir;
import org.headwater.resource.synthetic.SyntheticSun;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** A site's weather row by row, in canonical units, whether it came from a file or from monthly means. */
final class Climate {
    /** One column, with NaN for gaps. */
    record Level(double heightM, double[] values) {}

    private final Weather weather;
    private final DataSet data;
    private final StudyContext context;

    Climate(Weather weather, DataSet data, StudyContext context) {
        this.weather = weather;
        this.data = data;
        this.context = context;
    }

    static DataSet synthesise(MonthlyWeather weather, Optional<Location> place, ZoneId zone) throws InputException {
        TimeAxis axis = Hours.axis(zone);
        DataSet.Builder data = DataSet.builder(Elements.modelFile(weather), "Synthetic weather")
                .time(axis);
        if (weather.getIrradiation() != null && place.isPresent()) {
            data.column(column(Quantity.GLOBAL_IRRADIANCE, SyntheticSun.globalWPerM2(weather, axis, place.get()))
                    .build());
        }
        if (weather.getWindSpeed() != null) {
            data.column(column(Quantity.WIND_SPEED, SyntheticAir.windMPerS(weather))
                    .heightM(weather.getWindHeight())
                    .build());
        }
        return data.column(column(Quantity.AIR_TEMPERATURE, SyntheticAir.temperatureC(weather))
                        .build())
                .build();
    }

    private static DataColumn.Builder column(Quantity quantity, double[] values) {
        return DataColumn.builder(quantity.label(), values).quantity(quantity).unit(quantity.canonicalUnit());
    }

    Weather element() {
        return weather;
    }

    DataSet data() {
        return data;
    }

    TimeAxis axis() throws InputException {
        return Columns.axis(data);
    }

    /** Every height at which a quantity was measured, lowest first. */
    List<Level> levels(Quantity quantity) throws InputException {
        String named = weather instanceof WeatherFile file ? namedColumn(file, quantity) : null;
        List<Level> levels = new ArrayList<>();
        for (DataColumn column : named == null ? Columns.of(data, quantity) : List.of(Columns.named(data, named))) {
            double heightM = heightM(column, quantity);
            if (levels.stream().noneMatch(level -> level.heightM() == heightM)) {
                levels.add(new Level(
                        heightM,
                        Columns.convert(data, column, unit(column, quantity), quantity, Meanings.canonical(quantity))));
            }
        }
        levels.sort(Comparator.comparingDouble(Level::heightM));
        return levels;
    }

    Optional<Level> nearest(Quantity quantity, double heightM) throws InputException {
        return levels(quantity).stream().min(Comparator.comparingDouble(level -> Math.abs(level.heightM() - heightM)));
    }

    /** The values nearest the ground; {@code absent} throughout if there are none. */
    double[] values(Quantity quantity, double absent) throws InputException {
        return nearest(quantity, 0)
                .map(Level::values)
                .orElseGet(() -> DoubleStream.generate(() -> absent)
                        .limit(data.rowCount())
                        .toArray());
    }

    /** For what matters little: a gap takes the last value before it. */
    static double[] carriedOver(double[] values) {
        double[] filled = values.clone();
        double last = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(Double.NaN);
        for (int row = 0; row < filled.length; row++) {
            last = Double.isNaN(filled[row]) ? last : filled[row];
            filled[row] = last;
        }
        return filled;
    }

    InputException lacks(String what, String feature) {
        return new InputException(
                data.file(),
                "",
                "it has no column of " + what + " that we recognise; name one in \"" + feature + "\" of \""
                        + weather.getId() + "\". Its columns are "
                        + data.columns().stream().map(DataColumn::name).collect(Collectors.joining(", ")));
    }

    private static @Nullable String namedColumn(WeatherFile file, Quantity quantity) {
        return switch (quantity) {
            case GLOBAL_IRRADIANCE -> file.getGlobalColumn();
            case DIRECT_NORMAL_IRRADIANCE -> file.getDirectColumn();
            case DIFFUSE_IRRADIANCE -> file.getDiffuseColumn();
            case AIR_TEMPERATURE -> file.getTemperatureColumn();
            case WIND_SPEED -> file.getWindSpeedColumn();
            default -> null;
        };
    }

    private String unit(DataColumn column, Quantity quantity) {
        if (quantity == Quantity.WIND_SPEED && weather instanceof WeatherFile file && file.getWindSpeedUnit() != null) {
            return file.getWindSpeedUnit();
        }
        if (!column.unit().isEmpty() && !column.unit().equals("-")) {
            return column.unit();
        }
        context.note(Elements.label(weather) + ": \"" + column.name() + "\" states no unit, and was taken as "
                + quantity.canonicalUnit() + ".");
        return quantity.canonicalUnit();
    }

    private double heightM(DataColumn column, Quantity quantity) {
        if (quantity != Quantity.WIND_SPEED) {
            return column.heightM().orElse(2);
        }
        Double given = weather instanceof WeatherFile file ? file.getWindHeight() : null;
        if (given == null && column.heightM().isEmpty()) {
            context.note(Elements.label(weather) + ": the wind was taken as measured at 10 m.");
        }
        return given != null ? given : column.heightM().orElse(10);
    }
}
