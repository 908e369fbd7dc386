package org.headwater.hybrid;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesFiles;
import org.headwater.series.units.Columns;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headwater beside Microgrids.py, PVWatts and windpowerlib. */
@NeedsSharedData
class ReferenceTest {
    @ParameterizedTest
    @CsvSource({
        "case1, 1.5e-5, 21890027.73, 0.229248, 401492.2, 3310, 188.65, 0.75308",
        "case2, 1e-6, 28353000.76, 0.296933, 670880.8, 3327, 209.08, 0.587403"
    })
    void ouessant(
            String study,
            double tolerance,
            double cost,
            double perKwh,
            double fuel,
            double hours,
            double cycles,
            double share)
            throws InputException {
        Result result = Models.run(Models.reference("ouessant"), study);
        Map.of(
                        "net_present_cost",
                        cost,
                        "cost_per_kwh",
                        perKwh,
                        "fuel",
                        fuel,
                        "generator_hours",
                        hours,
                        "renewable_share",
                        share,
                        "served_energy",
                        6_774_979.0)
                .forEach((key, expected) ->
                        assertEquals(expected, Models.figure(result, key), tolerance * expected, key));
        assertEquals(cycles, Models.figure(result, "storage_cycles"), 0.005);
        assertEquals(0, Models.figure(result, "unserved_energy"));
    }

    private static Result yieldAt(String weather, String... changes) throws InputException {
        return Models.run(
                Models.set(
                        Models.set(
                                Models.reference("pvwatts"),
                                "weather.file=" + Checkout.sharedData("weather/" + weather)),
                        changes),
                "yield");
    }

    @Test
    void phoenixIsAsCloseToPvWattsAsPublished() throws InputException {
        assertEquals(
                7043.197,
                Models.figure(Models.run(Models.reference("pvwatts"), "yield"), "pv_energy"),
                0.0135 * 7043.197);
    }

    @Test
    void denverMatchesHourByHourWithNoShift() throws InputException {
        String file = "pvwatts_denver_4kw_rackmount.csv";
        // That file was made by version 5, whose standard module loses 0.47 % a kelvin and stands in one row.
        double[] oursKw = Models.column(
                yieldAt(file, "pv.temperatureCoefficient=-0.47", "pv.groundCoverRatio=0"), "steps", "pv_kw");
        double[] theirsW = Columns.named(
                        Services.get(SeriesFiles.class).read(Checkout.sharedData("weather/" + file), ReadOptions.NONE),
                        "AC System Output")
                .values();
        IntToDoubleFunction error = shift -> IntStream.range(1, 8759)
                        .mapToDouble(hour -> Math.abs(oursKw[hour + shift] - theirsW[hour] / 1000))
                        .sum()
                / 6023.671;
        assertEquals(6023.671, Arrays.stream(oursKw).sum(), 0.02 * 6023.671);
        assertEquals(0, error.applyAsDouble(0), 0.02);
        assertTrue(Math.min(error.applyAsDouble(-1), error.applyAsDouble(1)) > 0.2);
    }

    @Test
    void pvgisGivesOneYieldInBothFormats() throws InputException {
        double csv = Models.figure(yieldAt("pvgis_tmy_45N_8E.csv"), "pv_energy");
        assertEquals(csv, Models.figure(yieldAt("pvgis_tmy_45N_8E.epw"), "pv_energy"), 0.005 * csv);
    }

    @Test
    void theSkyModelsAgreeToAFewPercent() throws InputException {
        double perez = Models.figure(yieldAt("greensboro_723170_tmy3.csv"), "pv_energy");
        double hdkr = Models.figure(yieldAt("greensboro_723170_tmy3.csv", "pv.skyModel=hdkr"), "pv_energy");
        assertEquals(perez, hdkr, 0.02 * perez);
        assertTrue(Models.figure(yieldAt("greensboro_723170_tmy3.csv", "pv.skyModel=isotropic"), "pv_energy") < hdkr);
    }

    @Test
    void weatherInTheWrongZoneIsRefused() {
        assertContains(
                assertThrows(InputException.class, () -> yieldAt("phoenix_tmy2_sam.csv", "weather.timeZone=UTC"))
                        .getMessage(),
                "phoenix",
                "sun is down",
                "timeZone");
    }

    @Test
    void windpowerlib() throws InputException {
        assertEquals(
                2730.14,
                Models.figure(Models.run(Models.reference("windpowerlib"), "yield"), "wind_full_load_hours"),
                0.0005 * 2730.14);
    }
}
