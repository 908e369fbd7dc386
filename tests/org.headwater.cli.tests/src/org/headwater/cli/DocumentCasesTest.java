package org.headwater.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.testing.Checkout;
import org.headwater.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Series in XML and JSON reach the commands. */
class DocumentCasesTest {
    @TempDir
    Path folder;

    @Test
    void greenButtonLoadIsServed() {
        Call call = Call.of("run", Checkout.file("tests/cases/series/green-button-xml/model.headwater"), "--json");
        Matcher served = Pattern.compile("\"served\\w*\"\\D*([\\d.]+)").matcher(call.out());
        assertTrue(served.find(), call.err() + call.out());
        assertEquals(0.5 * 8760, Double.parseDouble(served.group(1)), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "PVGIS_JSON, PVGIS JSON",
        "OPEN_METEO_JSON, Open-Meteo",
        "NASA_POWER_JSON, NASA POWER",
        "USGS_WATER_SERVICES, USGS JSON",
        "USGS_WATER_DATA, USGS JSON",
        "GEOJSON, GeoJSON"
    })
    void inspectTellsSeriesFromMaps(Sample sample, String format) throws IOException {
        Call call = Call.of("inspect", sample.writeIn(folder));
        assertTrue(call.out().contains(format), call.err() + call.out());
    }
}
