package org.headwater.resource.synthetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.model.Numbers;
import org.headwater.model.site.MonthlySeries;
import org.headwater.model.site.MonthlyWeather;
import org.headwater.model.site.SiteFactory;
import org.headwater.series.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntheticYearTest {
    private static final Numbers MEANS = Numbers.valueOf("5.9 5.1 3.6 2.2 1.4 1.1 1.3 2.1 3.2 4.5 5.6 6.2");
    private static final ZoneId ZONE = ZoneId.of("Pacific/Auckland");

    private static void assertMeans(double[] hourly, double factor) {
        assertArrayEquals(
                MEANS.toArray(),
                IntStream.range(0, 12)
                        .mapToDouble(month -> factor * Hours.mean(hourly, month))
                        .toArray(),
                1e-9);
        assertTrue(Arrays.stream(hourly).allMatch(value -> value >= 0));
    }

    private static MonthlyWeather weather(int seed) {
        MonthlyWeather weather = SiteFactory.eINSTANCE.createMonthlyWeather();
        weather.setIrradiation(MEANS);
        weather.setWindSpeed(MEANS);
        weather.setTemperature(MEANS);
        weather.setSeed(seed);
        return weather;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 99})
    void everyQuantityKeepsItsMonthlyMeans(int seed) throws InputException {
        double[] sun = SyntheticSun.globalWPerM2(weather(seed), Hours.axis(ZONE), Location.of(-46.42, 168.33));
        assertMeans(sun, 24 / 1000.0);
        assertTrue(IntStream.range(0, 365).allMatch(day -> sun[24 * day + 1] == 0)
                && Arrays.stream(sun).allMatch(value -> value < 1200));
        assertMeans(SyntheticAir.windMPerS(weather(seed)), 1);
        assertMeans(flow(seed), 1);
        assertEquals(1.1, Hours.mean(SyntheticAir.temperatureC(weather(seed)), 5), 1e-9);
    }

    private static double[] flow(int seed) {
        MonthlySeries series = SiteFactory.eINSTANCE.createMonthlySeries();
        series.setMeans(MEANS);
        series.setDailyVariation(0.8);
        series.setSeed(seed);
        return SyntheticSeries.of(series, ZONE, "flow", 0);
    }

    @Test
    void theSeedAloneDecidesTheYear() {
        assertArrayEquals(SyntheticAir.windMPerS(weather(5)), SyntheticAir.windMPerS(weather(5)));
        assertFalse(Arrays.equals(SyntheticAir.windMPerS(weather(5)), SyntheticAir.windMPerS(weather(6))));
    }

    /** The mean cube of a Rayleigh wind is 6/π times the cube of its mean. */
    @Test
    void windHasTheEnergyOfItsDistribution() {
        MonthlyWeather weather = weather(1);
        weather.setWindSpeed(Numbers.valueOf("1 ".repeat(12)));
        weather.setWindDailySwing(0);
        assertEquals(
                6 / Math.PI,
                Arrays.stream(SyntheticAir.windMPerS(weather))
                        .map(speed -> Math.pow(speed, 3))
                        .average()
                        .orElseThrow(),
                0.06);
    }
}
