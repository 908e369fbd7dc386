package org.headwater.resource.synthetic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.model.Numbers;
import org.headwater.model.site.MonthlyWeather;

/** Hourly wind and temperature. */
public final class SyntheticAir {
    private static final int PEAK_HOUR = 15;

    private SyntheticAir() {}

    /** Weibull speeds in a persistent order, with an afternoon peak. */
    public static double[] windMPerS(MonthlyWeather weather) {
        double[] quantiles = Hours.quantiles(
                Hours.persistent(Hours.random(weather.getSeed(), "wind"), Hours.COUNT, weather.getWindPersistence()));
        double[] speeds = new double[Hours.COUNT];
        Arrays.setAll(
                speeds,
                hour -> Math.pow(-Math.log1p(-quantiles[hour]), 1 / weather.getWeibullShape())
                        * (1 + weather.getWindDailySwing() * cycle(hour)));
        Hours.scaleToMeans(speeds, weather.getWindSpeed().toArray());
        return speeds;
    }

    /** A daily cosine about the month's mean. */
    public static double[] temperatureC(MonthlyWeather weather) {
        Numbers means = weather.getTemperature();
        return IntStream.range(0, Hours.COUNT)
                .mapToDouble(hour -> (means == null ? 15 : means.get(Hours.month(hour / 24)))
                        + weather.getDailyTemperatureRange() / 2 * cycle(hour))
                .toArray();
    }

    private static double cycle(int hour) {
        return Math.cos(2 * Math.PI * (hour + 0.5 - PEAK_HOUR) / 24);
    }
}
