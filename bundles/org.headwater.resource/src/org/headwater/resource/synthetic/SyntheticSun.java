package org.headwater.resource.synthetic;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.MonthlyWeather;
import org.headwater.physics.Sun;
import org.headwater.series.Location;
import org.headwater.series.TimeAxis;

/**
 * Hourly global irradiance. Daily clearness has the distribution of Bendt, Collares-Pereira and Rabl (1981) and the
 * day-to-day correlation of Graham, Hollands and Unny (1988); hours vary about their day.
 */
public final class SyntheticSun {
    private static final double DAILY_CORRELATION = 0.29;
    private static final double HOURLY_CORRELATION = 0.54;
    private static final double DARKEST_DAY = 0.05;
    private static final double CLEAREST_HOUR = 0.9;
    private static final double CLEAREST_MONTH = 0.85;
    private static final double TWILIGHT_WH_PER_M2 = 100;
    private static final int SAMPLES_AN_HOUR = 3;

    private SyntheticSun() {}

    public static double[] globalWPerM2(MonthlyWeather weather, TimeAxis axis, Location place) throws InputException {
        double[] outside = IntStream.range(0, Hours.COUNT)
                .mapToDouble(hour -> extraterrestrial(axis.start(hour), place))
                .toArray();
        double[] means = Arrays.stream(weather.getIrradiation().toArray())
                .map(kwhPerDay -> kwhPerDay * 1000 / 24)
                .toArray();
        Random random = Hours.random(weather.getSeed(), "sun");
        double[] days = Hours.persistent(random, Hours.DAYS, DAILY_CORRELATION);
        double[] noise = Hours.persistent(random, Hours.COUNT, HOURLY_CORRELATION);
        double[] global = new double[Hours.COUNT];
        for (int month = 0; month < 12; month++) {
            double limit = Hours.mean(outside, month);
            if (means[month] > CLEAREST_MONTH * limit) {
                throw Elements.fault(
                        weather,
                        "the irradiation of month " + (month + 1) + " is more than a clear sky gives at latitude "
                                + Decimals.format(place.latitudeDeg())
                                + "; check the sign of the latitude, and that the unit is kWh/m² a day");
            }
            int first = Hours.firstDay(month);
            double[] clearness = dailyClearness(
                    Hours.quantiles(Arrays.copyOfRange(days, first, Hours.firstDay(month + 1))),
                    limit > 0 ? means[month] / limit : 0);
            for (int hour = 24 * first; hour < 24 * Hours.firstDay(month + 1); hour++) {
                global[hour] =
                        outside[hour] * hourlyClearness(clearness[hour / 24 - first], outside[hour], noise[hour]);
            }
        }
        // Capping the clearest hours takes a little from the mean, which the other hours make up.
        for (int round = 0; round < 20; round++) {
            Arrays.setAll(global, hour -> Math.min(global[hour], CLEAREST_HOUR * outside[hour]));
            Hours.scaleToMeans(global, means);
        }
        return global;
    }

    /**
     * Spreads each day's measured mean over its hours. A day that is missing, or brighter than space, is NaN.
     *
     * @param hours the days, cut into hours
     */
    public static double[] withinDays(TimeAxis days, double[] meansWPerM2, TimeAxis hours, Location place) {
        double[] noise = Hours.persistent(Hours.random(1, "sun"), hours.size(), HOURLY_CORRELATION);
        double[] global = new double[hours.size()];
        for (int day = 0, first = 0, end = 0; day < days.size(); day++, first = end) {
            while (end < hours.size() && hours.start(end) < days.end(day)) {
                end++;
            }
            double[] outside = IntStream.range(first, end)
                    .mapToDouble(hour -> extraterrestrial(hours.start(hour), place))
                    .toArray();
            double[] light = oneDay(
                    Math.max(0, meansWPerM2[day]) * outside.length, outside, Arrays.copyOfRange(noise, first, end));
            System.arraycopy(light, 0, global, first, light.length);
        }
        return global;
    }

    private static double[] oneDay(double totalWhPerM2, double[] outside, double[] noise) {
        double limit = Arrays.stream(outside).sum();
        double[] light = new double[outside.length];
        if (!(totalWhPerM2 <= limit + TWILIGHT_WH_PER_M2)) {
            Arrays.fill(light, Double.NaN);
        } else if (limit > 0 && totalWhPerM2 > 0) {
            double clearness = Math.min(CLEAREST_HOUR, totalWhPerM2 / limit);
            Arrays.setAll(light, hour -> outside[hour] * hourlyClearness(clearness, outside[hour], noise[hour]));
            for (int round = 0; round < 20; round++) {
                Arrays.setAll(light, hour -> Math.min(light[hour], CLEAREST_HOUR * outside[hour]));
                double scale = totalWhPerM2 / Arrays.stream(light).sum();
                Arrays.setAll(light, hour -> light[hour] * scale);
            }
        }
        return light;
    }

    private static double extraterrestrial(long hourStart, Location place) {
        double sum = 0;
        for (int sample = 0; sample < SAMPLES_AN_HOUR; sample++) {
            Sun sun = Sun.at(
                    hourStart + 3600 * (2 * sample + 1) / (2 * SAMPLES_AN_HOUR),
                    place.latitudeDeg(),
                    place.longitudeDeg());
            sum += sun.extraterrestrialWPerM2() * Math.max(0, sun.cosZenith());
            if (sample == 0 && sun.cosZenith() < -0.25) {
                break;
            }
        }
        return sum / SAMPLES_AN_HOUR;
    }

    /** An exponential density between the darkest and the clearest day, with Herzog's (1985) fit of its slope. */
    private static double[] dailyClearness(double[] quantiles, double mean) {
        double clearest = 0.6313 + 0.267 * mean - 11.9 * Math.pow(mean - 0.75, 8);
        if (mean < 0.15 || mean > clearest - 0.02) {
            return Arrays.stream(quantiles).map(quantile -> mean).toArray();
        }
        double xi = (clearest - DARKEST_DAY) / (clearest - mean);
        double slope = -1.498 + (1.184 * xi - 27.182 * Math.exp(-1.5 * xi)) / (clearest - DARKEST_DAY);
        return Arrays.stream(quantiles)
                .map(quantile ->
                        DARKEST_DAY + Math.log1p(quantile * Math.expm1(slope * (clearest - DARKEST_DAY))) / slope)
                .toArray();
    }

    /** Lower under a low sun, and most changeable on a half-clouded day. */
    private static double hourlyClearness(double ofDay, double extraterrestrialWPerM2, double noise) {
        double airMass = Math.min(10, 1367 / Math.max(1, extraterrestrialWPerM2));
        double trend = ofDay
                - 1.167 * Math.pow(ofDay, 3) * (1 - ofDay)
                + 0.979 * (1 - ofDay) * Math.exp(-1.141 * (1 - ofDay) / Math.max(0.01, ofDay) * airMass);
        return Math.max(0.02, Math.min(CLEAREST_HOUR, trend + 0.16 * Math.sin(Math.PI * ofDay / 0.9) * noise));
    }
}
