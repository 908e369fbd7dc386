package org.headwater.potential;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.physics.Air;
import org.headwater.physics.Weibull;
import org.headwater.potential.estimates.Formulas;
import org.headwater.potential.model.potential.PotentialFactory;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of Eltayeb (2013), recomputed without its rounding: to 0.1 %, or half a unit of the last digit. */
class ThesisTest {
    private static final Formulas FORMULAS = Formulas.of(PotentialFactory.eINSTANCE.createRegion());

    @TempDir
    Path folder;

    private static void assertNear(String expected, double actual) {
        BigDecimal value = new BigDecimal(expected);
        assertEquals(
                value.doubleValue(),
                actual,
                Math.max(0.001 * value.doubleValue(), value.ulp().doubleValue() / 2));
    }

    private Result stack(String estimate) throws InputException {
        String region = estimate.startsWith("UK ") ? "area='244000' population='60000000'" : "";
        return Models.run(
                Models.of(
                        folder,
                        "<data type='potential:Region' id='region' " + region + "/><data type='potential:"
                                + (estimate.replaceFirst("^UK ", "") + " ")
                                        .replaceFirst(" ", "' id='one' region='region' ")
                                + "/><studies type='potential:SupplyStack' id='study' region='region' chosen='one'/>"),
                "study");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
HydroZones | bound 90.01, practical 18.00, zone_1_density 0.007384, zone_1 5.290, zone_2_density 0.11825, zone_2 84.72
HydroZones rainfall='2249' altitudes='490' shares='1' | bound 490.7
CitedEstimate values='102510' unit='megawatts' practicalShare='0.2' | bound 546.72, practical 109.344
CitedEstimate values='0.017' unit='wattsPerSquareMetre' | bound 24.36
UK CitedEstimate values='0.017' unit='wattsPerSquareMetre' | bound 1.659
GeothermalFields directHeat='350' | installed 4.133, direct_heat 1.867, median 19.200, bound 26.667, practical 9.467
GeothermalFields | share_of_median 0.215, share_of_high 0.155
CitedEstimate values='775 350' unit='megawatts' | bound 6.000
CitedEstimate values='620' unit='gigawattHours' | bound 0.3775
CitedEstimate values='127370' unit='gigawattHours' | bound 77.546
WindFarms | power_density 140.4, turbine_power 34.46, land_power 2.2054, bound 316.0, best_tip_speed_ratio 4.189
WindFarms landShare='1' blades='2' | bound 3160.2, best_tip_speed_ratio 6.283
WindFarms meanSpeed='15' rotorSpeed='60' rotorDiameter='20' | tip_speed_ratio 4.189
WindFarms meanSpeed='9.72222' rotorSpeed='14' rotorDiameter='90' | tip_speed_ratio 6.786
WindFarms shape='3' | weibull_scale 6.7191, power_density 197.17
UK WindFarms | bound 21.52
UK WindFarms landShare='1' | bound 215.2
SolarRoofs heat='true' | bound 20.000
SolarRoofs | bound 8.000
SolarFarms | bound 1194.13
SolarFarms districts='491' cover='0.5' irradiation='3.31' | bound 18.06
SolarFarms districts='2209' cover='0.5' irradiation='4.11' | bound 100.88
SolarFarms districts='491 2209' cover='0.5' irradiation='3.31 4.11' | bound 118.94
UK SolarRoofs heat='true' irradiation='2.64' | bound 13.20
UK SolarRoofs irradiation='2.64' | bound 5.28
UK SolarFarms irradiation='2.4' | bound 48.80
UK CitedEstimate values='36' efficiency='0.67' | bound 24.12
UK CitedEstimate values='40000' unit='megawatts' efficiency='0.25' | cited 16.0, bound 4.0
UK CitedEstimate values='3000' unit='megawatts' | bound 1.2
UK CitedEstimate values='100' efficiency='0.05' | bound 5.0
WaveCoasts heights='3.5 2.5 2.25 1.5' periods='11 7 7.5 6' lengths='400 1400 1200 700' regularWaves='true' | raw 866.99, bound 216.75
WaveCoasts heights='3.5 2.5 2.25 1.5' periods='11 7 7.5 6' lengths='400 1400 1200 700' | raw 433.5
WaveCoasts heights='3.5 2.5' periods='11 7' lengths='400 1400' | bound 73.3
WaveCoasts heights='3.5 2.5' periods='11 7' lengths='400 1400' regularWaves='true' | bound 146.67, coast_1_speed 17.157, coast_1_power 128.730, coast_1_raw 274.625, coast_2_speed 10.918, coast_2_power 41.796, coast_2_raw 312.074
WaveCoasts heights='2.25 1.5' periods='7.5 6' lengths='1200 700' regularWaves='true' | coast_1_speed 11.698, coast_1_power 36.273, coast_1_raw 232.145, coast_2_speed 9.358, coast_2_power 12.897, coast_2_raw 48.149
CitedEstimate values='11000 13000' unit='megawatts' | bound 128.00
CitedEstimate values='240 12000 12' unit='megawatts' | bound 65.344
CitedEstimate values='7000' unit='megawatts' | bound 37.33
CitedEstimate values='500' unit='megawatts' | bound 2.667
CitedEstimate values='546.7 26.6 77.5 20 8 147 65.3' | bound 891.1
""")
    void eachEstimate(String estimate, String expected) throws InputException {
        List<Figure> figures = stack(estimate)
                .sheets("estimates")
                .orElseThrow()
                .ofRow()
                .apply(0)
                .figures();
        for (String pair : expected.split(", ")) {
            assertNear(
                    pair.split(" ")[1],
                    figures.stream()
                            .filter(figure -> figure.key().equals(pair.split(" ")[0]))
                            .findFirst()
                            .orElseThrow()
                            .value());
        }
    }

    @Test
    void theRegionsAndSmallFormulas() throws InputException {
        assertNear("16.75", Models.figure(stack("Biomass"), "population_density"));
        assertNear("245.9", Models.figure(stack("UK Biomass"), "population_density"));
        assertNear("29853.3", Models.figure(stack("Biomass"), "area_per_person") / 2);
        assertNear("9.488", Formulas.perPerson(0.017e6, 43));
        assertNear("0.592593", Air.idealPowerCoefficient(1 / 3.0));
        assertNear("7.854", 1.25 * Formulas.bestTipSpeedRatio(2));
        assertNear("8.168", 1.3 * Formulas.bestTipSpeedRatio(2));
        assertArrayEquals(
                new double[] {800.21, 751.39, 689.30},
                DoubleStream.of(36.85, 41.2889, 46.425)
                        .map(latitude -> Formulas.clearSkyWPerM2(latitude, 12))
                        .toArray(),
                0.01);
        assertNear("565.83", Formulas.clearSkyWPerM2(36.85, 9));
        assertArrayEquals(
                new double[] {32.01, 11.69, 57.27},
                new double[] {
                    FORMULAS.windBinWPerM2(Weibull.ofMean(6, 2), 10),
                    FORMULAS.windBinWPerM2(Weibull.ofMean(4, 2), 5),
                    FORMULAS.windBinWPerM2(Weibull.ofMean(8, 2), 13)
                },
                0.005);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 2.26, 9.931, 9.93, 1",
        "3, 3.39, 33.518, 33.52, 1",
        "4, 4.51, 79.450, 79.45, 1",
        "5, 5.64, 155.176, 155.18, 3",
        "6, 6.77, 268.136, 268.14, 5",
        "7, 7.90, 425.441, 425.80, 7",
        "8, 9.03, 631.222, 635.60, 7",
        "10, 11.28, 1155.531, 1241.41, 7"
    })
    void rayleighWinds(double mean, double scale, double summed, double uncut, int windClass) {
        Weibull wind = Weibull.ofMean(mean, 2);
        assertEquals(scale, wind.scaleMPerS(), 0.005);
        assertEquals(summed, FORMULAS.windWPerM2(wind, true), 0.02);
        assertEquals(uncut, FORMULAS.windWPerM2(wind, false), 0.005);
        assertEquals(windClass, Formulas.windClass(summed, false));
    }

    @ParameterizedTest
    @CsvSource({
        "10.5, 14.5833, 5.8333",
        "11.5, 15.9722, 6.3889",
        "12.5, 17.3611, 6.9444",
        "13.5, 18.7500, 7.5000",
        "14.5, 20.1389, 8.0556",
        "15.5, 21.5278, 8.6111"
    })
    void solarBands(double megajoules, double heat, double power) throws InputException {
        assertEquals(
                heat,
                Models.figure(stack("SolarRoofs heat='true' irradiation='" + megajoules / 3.6 + "'"), "total_supply"),
                5e-5);
        assertEquals(
                power, Models.figure(stack("SolarRoofs irradiation='" + megajoules / 3.6 + "'"), "total_supply"), 5e-5);
    }

    @Test
    void theStackOfTheExample() throws InputException {
        Project project = ModelFiles.load(Checkout.file("examples/new-zealand/new-zealand.headwater"));
        Result published = Models.run(project, "stack");
        // The sum of the recomputed figures: 546.72, 26.667, 77.546, 20, 8, 146.67 and 65.344.
        assertEquals(890.95, Models.figure(published, "total_supply"), 0.005);
        assertEquals(6.46, Models.figure(published, "supply_over_demand"), 0.005);
        assertNear("55.5", Models.figure(published, "compared_supply"));
        assertContains(published.warnings().toString(), "Solar heat and Roof PV count the same roofs twice");
        assertEquals(List.of(), Models.run(project, "corrected").warnings());
    }
}
