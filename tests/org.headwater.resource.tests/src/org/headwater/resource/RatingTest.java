package org.headwater.resource;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sources of 100 kW that give more. */
class RatingTest {
    private static final String TURBINE =
            "type='device:WindTurbine' turbineRating='100' rotorDiameter='24' hubHeight='10' densityCorrection='false' ";

    @TempDir
    Path folder;

    private Result simulate(String data, String heading, IntFunction<Number> ofHour, String source)
            throws IOException, InputException {
        Files.write(
                folder.resolve("hours.csv"),
                IntStream.range(-1, 8760)
                        .mapToObj(hour -> hour < 0
                                ? "Time," + heading
                                : LocalDateTime.of(2023, 1, 1, 0, 0).plusHours(hour) + "," + ofHour.apply(hour))
                        .toList());
        return Models.run(Models.of(folder, data + """
<systems id='system' site='site'><buses id='bus'/><devices %s id='source' ratedPower='100'/><devices type='device:GridConnection' id='grid'/>
<connections id='a' from='source' to='bus'/><connections id='b' from='grid' to='bus'/></systems>
<studies type='hybrid:Simulation' id='study' system='system'/>""".formatted(source)), "study");
    }

    private Result inWind(IntFunction<Number> speed, String curve) throws IOException, InputException {
        Files.writeString(folder.resolve("cp.csv"), "Wind speed (m/s),Cp\n3,0\n8,0.45\n12,0.209\n15,0.107\n25,0.023\n");
        return simulate("""
<data type='site:WeatherFile' id='weather' file='hours.csv'/><data type='site:PowerCurveFile' id='cp' file='cp.csv'/>
<sites id='site' weather='weather' latitude='-41' longitude='175' timeZone='UTC'/>""", "Wind speed (m/s)", speed, TURBINE + curve);
    }

    /** Between its points the curve gives 0.065 of the 2217 kW that pass the rotor at 20 m/s: 144.1 kW. */
    @Test
    void powerCoefficientsAboveTheRating() throws IOException, InputException {
        Result result = inWind(hour -> 20, "curveFile='cp'");
        assertEquals(1.441, Models.figure(result, "wind_capacity_factor"), 0.0005);
        assertContains(result.warnings().toString(), "30.6 %", "capacity factor is above 1", "turbineRating");
    }

    @Test
    void aPowerCurveAboveTheRatingThoughTheMeanIsBelowIt() throws IOException, InputException {
        assertContains(
                inWind(hour -> hour % 2 == 0 ? 15 : 2, "powerCurve='3 0; 12 160; 25 160'")
                        .warnings()
                        .toString(),
                "37.5 % of its energy");
    }

    @Test
    void aLittleAboveTheRatingIsOnlyNoted() throws IOException, InputException {
        Result result = inWind(hour -> hour % 2 == 0 ? 15 : 2, "powerCurve='3 0; 12 102; 25 102'");
        assertFalse(result.warnings().toString().contains("rating"));
        assertContains(result.notes().toString(), "2.0 % of its energy");
    }

    @Test
    void aMeasuredPlantAboveItsRating() throws IOException, InputException {
        Result result = simulate(
                "<data type='site:SeriesFile' id='meter' file='hours.csv'/><sites id='site' timeZone='UTC'/>",
                "Power (kW)",
                hour -> hour % 2 == 0 ? 80 : 0,
                "type='device:MeasuredSource' output='meter' measuredRating='20'");
        assertContains(result.warnings().toString(), "75.0 %", "capacity factor is above 1", "measuredRating");
    }
}
