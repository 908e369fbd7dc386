package org.headwater.wave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.physics.Waves;
import org.headwater.testing.Checkout;
import org.headwater.testing.NeedsSharedData;
import org.headwater.wave.assessment.Agreement;
import org.headwater.wave.assessment.Gumbel;
import org.headwater.wave.model.wave.BandWidths;
import org.headwater.wave.sea.Bands;
import org.junit.jupiter.api.Test;

/** Against Bertram (2021), MHKiT's reference files and worked values. */
class PhysicsTest {
    private static final double DEEP = Double.POSITIVE_INFINITY;

    static List<String[]> printed(String name) throws IOException {
        return Files.readAllLines(Checkout.sharedData("../methods/wave/" + name)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static List<JsonObject> cases(String name) throws IOException {
        return JsonParser.parseString(Files.readString(Checkout.sharedData("wave/" + name)))
                .getAsJsonObject()
                .asMap()
                .values()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void workedValues() {
        assertEquals(167.70, Waves.SEA.wavelengthM(10.5, 57.9), 0.005);
        assertEquals(8.890, Waves.SEA.groupSpeedMPerS(10.5, 57.9), 0.0005);
        assertEquals(Math.sqrt(9.81 * 0.5), Waves.SEA.groupSpeedMPerS(60, 0.5), 0.001);
        assertEquals(0.490605, Waves.SEA.powerKwPerM(1, 1, DEEP), 5e-7);
        assertEquals(1.215, Waves.energyOverZeroCrossingPeriod(1.55), 0.0005);
        assertEquals(0.06, 1.29 / Waves.energyOverZeroCrossingPeriod(1.55) - 1, 0.005);
        Gumbel fit = Gumbel.of(7.1, 8.4, 7.8, 9.3, 8.0);
        assertArrayEquals(new double[] {7.755, 0.632}, new double[] {fit.mode(), fit.scale()}, 0.0005);
        assertEquals(10.22, fit.returnLevel(50), 0.005);
        Agreement agreement = Agreement.of(new double[] {1, 2, 3, 4}, new double[] {1.2, 1.9, 3.3, 4.4});
        assertArrayEquals(
                new double[] {0.2, 0.27386, 0.10954, 0.99264, 0.98655},
                new double[] {
                    agreement.bias(),
                    agreement.rmse(),
                    agreement.scatterIndex(),
                    agreement.correlation(),
                    agreement.index()
                },
                5e-6);
        assertEquals(
                2,
                Agreement.ofDirections(new double[] {359, 358, 10}, new double[] {1, 0, 12})
                        .rmse(),
                1e-9);
    }

    /** The thesis rounds the coefficient to 0.49. */
    @Test
    @NeedsSharedData
    void theTableOfPower() throws IOException {
        List<String[]> rows = printed("theoretical-power-table.csv");
        assertEquals(32, rows.size());
        for (String[] row : rows) {
            for (int column = 1; column <= 20; column++) {
                double power = Waves.SEA.powerKwPerM(Double.parseDouble(row[0]), column - 0.5, DEEP);
                assertEquals(Double.parseDouble(row[column]), power, 0.0015 * power + 0.005);
                assertEquals(Double.parseDouble(row[column]), power * 0.49 / Waves.SEA.powerKwPerM(1, 1, DEEP), 0.005);
            }
        }
    }

    @Test
    @NeedsSharedData
    void dispersion() throws IOException {
        for (JsonObject reference : cases("mhkit_wavenumber_reference.json")) {
            double squares = IntStream.range(0, reference.getAsJsonArray("k").size())
                    .mapToDouble(i -> Math.pow(
                            reference.getAsJsonArray("k").get(i).getAsDouble()
                                    - Waves.SEA.waveNumber(
                                            2
                                                    * Math.PI
                                                    / reference
                                                            .getAsJsonArray("w")
                                                            .get(i)
                                                            .getAsDouble(),
                                            reference.get("h").getAsDouble()),
                            2))
                    .sum();
            assertEquals(0, squares, 1e-6);
        }
    }

    @Test
    @NeedsSharedData
    void cdipSpectra() throws IOException {
        for (JsonObject reference : cases("mhkit_cdip_spectra_reference.json")) {
            double[] densities = reference.getAsJsonObject("S").asMap().values().stream()
                    .mapToDouble(JsonElement::getAsDouble)
                    .toArray();
            Bands bands = Bands.of(
                    reference.getAsJsonObject("S").keySet().stream()
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                    BandWidths.CENTRED);
            JsonObject metrics = reference.getAsJsonObject("metrics");
            assertEquals(1, bands.heightM(densities) / metrics.get("Hm0").getAsDouble(), 0.003);
            assertEquals(1, bands.energyPeriodS(densities) / metrics.get("Te").getAsDouble(), 0.003);
            assertEquals(1, bands.zeroCrossingS(densities) / metrics.get("T0").getAsDouble(), 0.003);
            reference.getAsJsonObject("J").asMap().forEach((index, flux) -> {
                ToDoubleFunction<String> of = name -> reference
                        .getAsJsonArray(name)
                        .get(Integer.parseInt(index))
                        .getAsDouble();
                assertEquals(
                        1,
                        1000
                                * bands.power(
                                                new Waves(of.applyAsDouble("rho"), of.applyAsDouble("g")),
                                                of.applyAsDouble("h"))
                                        .applyAsDouble(densities)
                                / flux.getAsDouble(),
                        0.01);
            });
        }
    }
}
