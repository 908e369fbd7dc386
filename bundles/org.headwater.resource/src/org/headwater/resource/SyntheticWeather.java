package org.headwater.resource;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.site.MonthlyWeather;
import org.headwater.resource.synthetic.Hours;
import org.headwater.resource.synthetic.SyntheticAir;
import org.headwater.resource.synthetic.SyntheticSun;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.checks.WeatherColumns.Level;

/** Hourly weather from monthly means or daily totals. */
final class SyntheticWeather {
    private static final int MOST_KEPT = 8;
    /** A comparison or a sensitivity study asks for the same year in every one of its runs. */
    private static final Map<List<Object>, DataSet> KEPT = new LinkedHashMap<>(16, 0.75f, true);

    private SyntheticWeather() {}

    static DataSet of(MonthlyWeather weather, Optional<Location> place, ZoneId zone) throws InputException {
        List<Object> key = List.of(
                Elements.modelFile(weather),
                Meta.storedFeatures(weather.eClass()).stream()
                        .map(feature -> Values.text(weather, feature))
                        .toList(),
                place.map(known -> List.of(known.latitudeDeg(), known.longitudeDeg())),
                zone);
        synchronized (KEPT) {
            DataSet kept = KEPT.get(key);
            if (kept != null) {
                return kept;
            }
        }
        DataSet data = synthesise(weather, place, zone);
        synchronized (KEPT) {
            KEPT.put(key, data);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.remove(KEPT.keySet().iterator().next());
            }
        }
        return data;
    }

    private static DataSet synthesise(MonthlyWeather weather, Optional<Location> place, ZoneId zone)
            throws InputException {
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

    /** Each day keeps its total of global irradiance. Temperature, wind and albedo stay level through the day. */
    static Climate hoursOfDays(Climate daily, Location place) throws InputException {
        TimeAxis days = daily.axis();
        Level global = daily.nearest(Quantity.GLOBAL_IRRADIANCE, 0)
                .orElseThrow(() -> daily.lacks("global irradiance", "globalColumn"));
        List<Integer> dayOfHour = new ArrayList<>();
        List<Long> starts = new ArrayList<>();
        for (int day = 0; day < days.size(); day++) {
            for (long start = days.start(day); start < days.end(day); start += 3600) {
                dayOfHour.add(day);
                starts.add(start);
            }
        }
        TimeAxis hours = TimeAxis.builder(
                        starts.stream().mapToLong(Long::longValue).toArray(),
                        IntStream.range(0, starts.size())
                                .mapToLong(hour -> Math.min(starts.get(hour) + 3600, days.end(dayOfHour.get(hour))))
                                .toArray())
                .typicalYear(days.isTypicalYear())
                .zone(days.zone(), days.zoneSource())
                .build();
        double[] light = SyntheticSun.withinDays(days, global.values(), hours, place);
        long lost = IntStream.range(0, light.length)
                .filter(hour -> Double.isNaN(light[hour]) && !Double.isNaN(global.values()[dayOfHour.get(hour)]))
                .count();
        if (lost
                > 0.05
                        * Arrays.stream(global.values())
                                .filter(value -> !Double.isNaN(value))
                                .count()
                        * 24) {
            throw new InputException(
                    daily.data().file(),
                    "column \"" + global.name() + "\"",
                    lost / 24 + " days have more sunshine than reaches the top of the atmosphere; check"
                            + " \"irradianceUnit\", and the sign of the site's latitude");
        }
        daily.warn(global.doubts());
        DataSet.Builder data = DataSet.builder(daily.data().file(), daily.data().format())
                .time(hours)
                .column(column(Quantity.GLOBAL_IRRADIANCE, light).build());
        for (Quantity quantity : List.of(Quantity.AIR_TEMPERATURE, Quantity.WIND_SPEED, Quantity.ALBEDO)) {
            for (Level level : daily.levels(quantity)) {
                if (quantity == Quantity.AIR_TEMPERATURE) {
                    daily.warn(level.doubts());
                }
                data.column(column(
                                quantity,
                                dayOfHour.stream()
                                        .mapToDouble(day -> level.values()[day])
                                        .toArray())
                        .heightM(level.heightM())
                        .build());
            }
        }
        return daily.remade(data.build());
    }

    private static DataColumn.Builder column(Quantity quantity, double[] values) {
        return DataColumn.builder(quantity.label(), values).quantity(quantity).unit(quantity.canonicalUnit());
    }
}
