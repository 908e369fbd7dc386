package org.headwater.resource.synthetic;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Random;
import org.headwater.model.Numbers;
import org.headwater.model.site.MonthlySeries;

/** A load or a flow: log-normal days that persist, a daily profile, and hourly noise. */
public final class SyntheticSeries {
    private SyntheticSeries() {}

    /** In the unit of the means, on {@link Hours#axis}. */
    public static double[] of(MonthlySeries series, ZoneId zone, String purpose, int year) {
        Random random = Hours.random(series.getSeed(), year == 0 ? purpose : purpose + year);
        double[] days = Hours.persistent(random, Hours.DAYS, series.getPersistence());
        double dailySpread = logSpread(series.getDailyVariation());
        double hourlySpread = logSpread(series.getHourlyVariation());
        Numbers profile = series.getDailyProfile();
        ZonedDateTime newYear =
                LocalDate.of(2018, 1, 1).atStartOfDay(Hours.axis(zone).zone()).withZoneSameInstant(zone);
        double[] hourly = new double[Hours.COUNT];
        for (int hour = 0; hour < hourly.length; hour++) {
            double shape =
                    profile == null ? 1 : profile.get(newYear.plusHours(hour).getHour());
            hourly[hour] = shape * Math.exp(dailySpread * days[hour / 24] + hourlySpread * random.nextGaussian());
        }
        Numbers factors = series.getYearlyFactors();
        double factor = factors == null ? 1 : factors.get(year % factors.size());
        Hours.scaleToMeans(
                hourly,
                Arrays.stream(series.getMeans().toArray())
                        .map(mean -> mean * factor)
                        .toArray());
        return hourly;
    }

    private static double logSpread(double variation) {
        return Math.sqrt(Math.log1p(variation * variation));
    }
}
