package org.headwater.offgrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.finance.Asset;
import org.headwater.finance.LifeCycle;
import org.headwater.model.Numbers;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.guide.ArrayAndBattery;
import org.headwater.offgrid.guide.Electrics;
import org.headwater.offgrid.guide.SolarMonth;
import org.headwater.offgrid.guide.Streams;
import org.headwater.offgrid.guide.WindPower;
import org.headwater.physics.Air;
import org.headwater.physics.Water;
import org.headwater.physics.Weibull;
import org.headwater.study.internal.Months;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of Weiss (1992). Where a printed figure rests on a slip, the corrected one stands beside it. */
class WorkedExamplesTest {
    private static final double[] MASERU = {7.2, 6.9, 5.8, 4.7, 3.9, 3.4, 3.7, 4.7, 5.9, 6.4, 7.1, 7.6};
    private static final double[] MASERU_DIFFUSE = {2.2, 2.0, 1.7, 1.4, 1.0, 0.9, 0.9, 1.1, 1.3, 1.9, 2.1, 2.1};

    private static SolarMonth sun(int month, double latitudeDeg) {
        return new SolarMonth(month, latitudeDeg, SolarMonth.SOLAR_CONSTANT_KW);
    }

    private static SolarMonth published(int month, double latitudeDeg) {
        return new SolarMonth(month, latitudeDeg, SolarMonth.PUBLISHED_SOLAR_CONSTANT_KW);
    }

    @Test
    void electricsAndStorage() {
        assertEquals(12, Electrics.currentA(2, 240, 0.7), 0.15);
        assertEquals(8.3, Electrics.currentA(2, 240, 1), 0.05);
        assertEquals(12, Electrics.cables().get(1).dropV(4, 200));
        assertEquals(48, Electrics.cables().get(1).lossW(4, 200));
        assertEquals(180, Electrics.ampHours(2.16, 12), 1e-12);
        assertEquals(17.6, 3 * 5 * Electrics.SIMPLE_LOSS_FACTOR, 0.05);
        assertEquals(733, Electrics.ampHours(3 * 5 * Electrics.SIMPLE_LOSS_FACTOR, 24), 2);
        assertEquals(72, Electrics.steadyLimitA(720));
        assertEquals(0.82, Electrics.coldCapacity(10), 1e-12);
        assertEquals(36.5, 1 / Water.energyKwh(1, 10), 0.365);
        assertEquals(20, Electrics.drivingPulley(10, 1200, 600));
        assertEquals(79.6, Electrics.torqueNm(5, 600), 0.05);
        assertEquals(39.8, Electrics.torqueNm(5, 1200), 0.05);
    }

    @Test
    void sunAndSunshine() {
        assertEquals(-20.9, sun(0, 0).declinationDeg(), 0.06);
        assertEquals(23.1, sun(5, 0).declinationDeg(), 0.06);
        assertArrayEquals(
                new double[] {12.0, 4.4, 10.6, 3.8},
                Stream.of(sun(0, -35), sun(5, -35), sun(2, 0), sun(11, 40))
                        .mapToDouble(SolarMonth::extraterrestrial)
                        .toArray(),
                0.05);
        assertEquals(2.1, published(5, -35).fromSunshine(4, 0, 1), 0.05);
        assertEquals(2.090, sun(5, -35).fromSunshine(4, 0, 1), 0.001);
        assertEquals(5.6, published(0, -40).fromSunshine(6, 0, 1), 0.05);
        SolarMonth auckland = published(0, -37.02);
        assertArrayEquals(
                new double[] {11.89, 14.23, 0.29, 0.50},
                new double[] {
                    auckland.extraterrestrial(),
                    auckland.dayHours(),
                    auckland.intercept(8.06, 8),
                    auckland.slope(8.06, 8)
                },
                0.01);
        assertArrayEquals(
                new double[] {6.78, 1.89, 6.83},
                new double[] {
                    auckland.fromSunshine(8.06, 8, 1),
                    published(5, -37.02).fromSunshine(3.9, 8, 1),
                    published(11, -37.02).fromSunshine(7.97, 8, 1)
                },
                0.015);
        assertEquals(5.26, published(0, -46.42).fromSunshine(6, 0, 1), 0.04);
        assertEquals(5.99, published(0, -46.42).fromSunshine(6, 0, 1.35), 0.04);
    }

    @ParameterizedTest
    @CsvSource({"29.32, 5, 1.71, 5.2, 5.5", "29.32, 0, 0.84, 6.4, 6.3", "19.32, 5, 1.51, 4.7, 4.9"})
    void maseruByMonth(double tiltDeg, int month, double ratio, double liuJordan, double hay) {
        assertEquals(ratio, sun(month, -29.32).beamRatio(tiltDeg), 0.01);
        assertEquals(
                liuJordan, sun(month, -29.32).tilted(MASERU[month], MASERU_DIFFUSE[month], tiltDeg, 0.2, false), 0.06);
        assertEquals(hay, sun(month, -29.32).tilted(MASERU[month], MASERU_DIFFUSE[month], tiltDeg, 0.2, true), 0.06);
    }

    @ParameterizedTest
    @CsvSource({
        "19.32, 6.9 6.8 6.3 5.6 5.2 4.7 5.3 5.8 6.6 6.6 6.7 7.2, 0.013, 0.019",
        "29.32, 6.6 6.5 6.1 5.8 5.8 5.4 5.6 6.7 6.7 6.2 6.5 6.7, 0.024, 0.030"
    })
    void maseruAgainstMeasurement(double tiltDeg, String measured, double liuJordan, double hay) {
        for (boolean bright : new boolean[] {false, true}) {
            assertEquals(
                    bright ? hay : liuJordan,
                    SolarMonth.meanError(
                            Numbers.valueOf(measured).toArray(),
                            Months.each(month -> sun(month, -29.32)
                                    .tilted(MASERU[month], MASERU_DIFFUSE[month], tiltDeg, 0.2, bright))),
                    0.005);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-35, 55, 5, 2, 2.9, 3.81",
        "-35, 55, 5, 2.5, 4.5, 5.08",
        "-40, 30, 0, 6, 5.5,",
        "-45, 45, 2, 4, 4.4,",
        "-35, 55, 5, 2.1, 3.2,"
    })
    void tiltedPlanes(double latitudeDeg, double tiltDeg, int month, double global, double printed, Double standard) {
        SolarMonth sun = sun(month, latitudeDeg);
        assertEquals(printed, sun.tilted(global, sun.newZealandDiffuse(global), tiltDeg, 0, true), 0.07);
        if (standard != null) {
            assertEquals(standard, sun.tilted(global, sun.diffuse(global), tiltDeg, 0.2, true), 0.01);
        }
    }

    @Test
    void theNorthMirrorsTheSouth() {
        assertEquals(sun(5, -40).beamRatio(40), sun(11, 40).beamRatio(40), 0.01);
    }

    private static double annualised(double price, double lifeYears, double yearly, double rate) {
        return new Purchase("", 1, "", price, lifeYears, yearly, null).annualised(rate);
    }

    @Test
    void roughArrays() {
        assertEquals(0.150, ArrayAndBattery.roughPeakKw(1.025, 24.6 / 3.6), 0.00075);
        assertEquals(5, ArrayAndBattery.areaM2(ArrayAndBattery.roughPeakKw(4.1, 24.6 / 3.6), 0.12), 0.025);
        assertEquals(0.156, ArrayAndBattery.roughPeakKw(0.7, 4.5), 0.0005);
        assertEquals(1.44, annualised(15, 15, 0, 0.05), 0.0072);
        assertEquals(72.54, annualised(420, 7, 0, 0.05), 0.36);
    }

    @ParameterizedTest
    @CsvSource({
        "true, 0.75, 956, 0.5, 9, 0.05",
        "false, 0.75, 1028.5, 1, 12.20, 0.012",
        "true, 0, 956, 0.5, 6.4, 0.2",
        "true, 1, 956, 0.5, 9.6, 0.2"
    })
    void theLeastCostPair(
            boolean asPublished, double night, double watts, double wattsWithin, double kwh, double kwhWithin) {
        ArrayAndBattery pairs =
                new ArrayAndBattery(3, 0.45, ArrayAndBattery.capacityFactor(0.5, 0.8, asPublished), night);
        assertEquals(watts, 1000 * pairs.peakKw(2, pairs.cheapestBalance(0.02)), wattsWithin);
        assertEquals(kwh, pairs.batteryKwh(2, pairs.cheapestBalance(0.02)), kwhWithin);
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, 0.33, 0.3, 527.5, 3.4, 576.0, 4.63",
        "0.01, 0.33, 0.5, 483.7, 2.4, 521.3, 3.20",
        "0.01, 0.45, 0.3, 597.6, 5.3, 663.6, 7.44",
        "0.02, 0.33, 0.3, 470.6, 4.2, 504.9, 5.64",
        "0.02, 0.45, 0.3, 520.2, 6.4, 566.9, 8.81",
        "0.02, 0.45, 0.5, 478.1, 4.5, 514.2, 6.10",
        "0.05, 0.33, 0.3, 420.2, 5.8, 441.9, 7.63",
        "0.05, 0.45, 0.3, 451.5, 8.6, 481.0, 11.52",
        "0.10, 0.45, 0.3, 416.9, 11.0, 437.8, 14.58",
        "0.10, 0.45, 0.5, 398.1, 8.1, 414.2, 10.57"
    })
    void sizingCharts(
            double ratio,
            double variability,
            double depth,
            double printedW,
            double printedKwh,
            double standardW,
            double standardKwh) {
        for (boolean asPublished : new boolean[] {true, false}) {
            ArrayAndBattery pairs =
                    new ArrayAndBattery(3, variability, ArrayAndBattery.capacityFactor(depth, 0.8, asPublished), 0.75);
            assertEquals(
                    asPublished ? printedW : standardW, 1000 * pairs.peakKw(1, pairs.cheapestBalance(ratio)), 0.05);
            assertEquals(
                    asPublished ? printedKwh : standardKwh, pairs.batteryKwh(1, pairs.cheapestBalance(ratio)), 0.05);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3, 7, 15, 5, 5, 1, 23280, 20370",
        "3, 11, 15, 0.5, 5, 1, 1420, 1218",
        "3, 11, 20, 10, 7, 1, 45220, 41422",
        "4, 10, 20, 5, 6, 1, 18184, 16054",
        "4, 12, 20, 1.5, 5, 1, 3060, 2574",
        "6, 14.8, 20, 10, 7, 1, 21520, 18994",
        "3.56, 12, 17.78, 4, 6.22, 12, 1100, 980",
        "2.66, 11.11, 44.44, 1.4, 5.33, 12, 384, 337"
    })
    void turbines(
            double cutIn,
            double rated,
            double furling,
            double ratedKw,
            double mean,
            int periods,
            double printed,
            double standard) {
        for (boolean asPublished : new boolean[] {true, false}) {
            double expected = asPublished ? printed : standard;
            assertEquals(
                    expected,
                    ratedKw
                            / periods
                            * WindPower.yearlyKwhPerKw(
                                    WindPower.straightCurve(cutIn, rated, furling),
                                    WindPower.distribution(mean, 2, asPublished),
                                    asPublished),
                    // The guide rounds most to 10 kWh.
                    asPublished && printed % 10 == 0 ? 5 : 1.5);
        }
    }

    @Test
    void windStatistics() {
        assertEquals(
                17.5,
                2500
                        * 0.9
                        * 3.6e-6
                        * WindPower.yearlyKwhPerKw(
                                WindPower.straightCurve(6, 14.8, 20), WindPower.distribution(7, 2, true), true),
                0.1);
        Weibull five = WindPower.distribution(5, 2, true);
        Weibull seven = WindPower.distribution(7, 1.5, true);
        assertArrayEquals(new double[] {0.454, 0.239}, new double[] {five.exceedance(5), seven.exceedance(10)}, 0.001);
        assertArrayEquals(
                new double[] {643.9, 52.3, 234.1, 152.2},
                new double[] {
                    WindPower.binHours(five, 5),
                    WindPower.binKwhPerM2(five, 5, true),
                    WindPower.binHours(seven, 10),
                    WindPower.binKwhPerM2(seven, 10, true)
                },
                0.06);
        assertArrayEquals(
                new double[] {156.2, 59.6, 1490},
                Stream.of(IntStream.rangeClosed(1, 10), IntStream.rangeClosed(28, 50), IntStream.rangeClosed(1, 50))
                        .mapToDouble(bins -> bins.mapToDouble(bin -> WindPower.binKwhPerM2(five, bin / 2.0, true))
                                .sum())
                        .toArray(),
                1);
        assertArrayEquals(
                new double[] {2.8, 2.2, 1.9},
                DoubleStream.of(1.5, 1.8, 2)
                        .map(shape -> Weibull.ofMean(5, shape).energyPatternFactor())
                        .toArray(),
                0.1);
        assertEquals(0.593, Air.idealPowerCoefficient(1 / 3.0), 0.0005);
    }

    @Test
    void windpumps() {
        DoubleUnaryOperator diameter = efficiency -> WindPower.diameterM(
                WindPower.pumpRotorM2(5 * 86.4 * 15, 6, 1.9, efficiency, WindPower.PUBLISHED_DENSITY));
        assertEquals(
                0.08,
                WindPower.pumpRotorM2(1, 5, 1.9, 1, WindPower.PUBLISHED_DENSITY) / WindPower.kenyanRotorM2(1, 5),
                0.002);
        assertArrayEquals(
                new double[] {6, 7.2}, DoubleStream.of(0.1, 0.07).map(diameter).toArray(), 0.15);
        assertArrayEquals(
                new double[] {0.82, 1.20, 1.41},
                DoubleStream.of(0.15, 0.07, 0.05)
                        .map(efficiency -> diameter.applyAsDouble(efficiency) / diameter.applyAsDouble(0.1))
                        .toArray(),
                0.006);
    }

    @Test
    void streams() {
        assertEquals(4.1, Water.powerKw(0.07, 6), 0.05);
        assertEquals(0.06483, Streams.cipolletti(0.6, 0.15), 1e-5);
        assertEquals(0.00925, Streams.cipolletti(0.3, 0.065), 1e-5);
        assertEquals(0.0705, Streams.notch(0.305), 0.01 * 0.0705);
        assertEquals(0.0242, Streams.notch(0.2), 0.03 * 0.0242);
        assertEquals(43.3, Streams.wheelSpecificSpeed(25, 3), 0.05);
        assertEquals(0.1277, Streams.crossflowWidth(0.07, 6), 0.00013);
        assertEquals(342.9, Streams.crossflowRpm(6), 0.34);
        assertEquals(69.5, Streams.reversedPumpBoreMm(0.02, 20, 300), 0.07);
        assertEquals(1330, Streams.reversedPumpRpm(20, 0.7, 200), 1.33);
    }

    @Test
    void economics() {
        LifeCycle twenty = new LifeCycle(20, 0.06);
        assertEquals(567, 900 * twenty.discountFactor(8), 0.005 * 567);
        assertEquals(1324, 200 * new LifeCycle(20, 0.14).annuityFactor(), 1.324);
        assertEquals(1236, annualised(12_000, 15, 0, 0.06), 1.236);
        double cost = twenty.presentCost(new Asset(54_500, 3500, 10, 600, 0)).total();
        assertEquals(63_360, cost, 0.003 * 63_360);
        assertEquals(5510, cost / twenty.annuityFactor(), 0.003 * 5510);
        assertEquals(0.12, cost / twenty.annuityFactor() / 45_220, 0.005);
    }

    @Test
    void theHybridExample() {
        assertEquals(56.5, Electrics.bankKwh(4, 6, 0.5, 0.85), 0.1);
        assertEquals(33, Electrics.bankKwh(4, 6 - 2.5, 0.5, 0.85), 0.1);
        double[] costs = {
            annualised(14_000, 20, 200, 0.05),
            annualised(500 * Electrics.bankKwh(4, 6, 0.5, 0.85), 10, 0, 0.05),
            annualised(8500, 20, 200, 0.05),
            annualised(6500, 15, 0, 0.05),
            annualised(500 * Electrics.bankKwh(4, 3.5, 0.5, 0.85), 10, 0, 0.05),
            annualised(1500, 20, 0, 0.05)
        };
        assertArrayEquals(
                new double[] {0.60, 1.67, 0.40, 0.28, 0.98, 0.055},
                Arrays.stream(costs).map(cost -> cost / (6 * 365)).toArray(),
                0.01);
        assertEquals(2.27, (costs[0] + costs[1]) / (6 * 365), 0.01);
        assertEquals(1.72, Arrays.stream(costs, 2, 6).sum() / (6 * 365), 0.01);
    }
}
