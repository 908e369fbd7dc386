package org.headwater.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headwater.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceSystemCasesTest {
    private static Path file(String name) {
        return Checkout.file("tests/cases/maps/" + name);
    }

    /** The places are GDAL's. The older datums are held to the accuracy of their shifts, and the rest to the last digit. */
    @ParameterizedTest
    @CsvSource({
        "prj-feet/p.shp, 36.5, -84.2, 1",
        "geokeys-feet/dem.tif, 34.20625, -118.19403, 1",
        "geokeys-unit-override/dem.tif, 34.14473, -118.11554, 1",
        "prj-datum-nad27/p.shp, 34, -117, 10",
        "prj-datum-nzgd49/p.shp, -41, 172.5, 4",
        "geokeys-towgs84/dem.tif, 51.49704, -0.11567, 1",
        "prj-vertcs/a.shp, -41.10072, 172.64274, 1",
        "nzmg/dem.tif, -41.0068, 172.51065, 4",
        "mercator-2sp/dem.tif, -41.35129, 173.78007, 1",
        "mollweide/dem.tif, 46.45651, 10.10609, 1",
        "polar-params/dem.tif, 61.76932, 15.01718, 1",
        "asc-oldprj/dem.asc, 34.3298, -118.07727, 1"
    })
    void aFileLiesWhereGdalPutsIt(String name, double latitude, double longitude, double toleranceM) {
        JsonObject found = Call.of("inspect", file(name), "--json").json();
        assertEquals(latitude, found.get("latitude").getAsDouble(), toleranceM / 111_320);
        assertEquals(
                longitude,
                found.get("longitude").getAsDouble(),
                toleranceM / 111_320 / Math.cos(Math.toRadians(latitude)));
    }

    @Test
    void heightsInFeetGiveTheSameDamAsHeightsInMetres() {
        Call call = Call.of("run", file("vertical-feet/m.headwater"), "--json");
        assertEquals(43.96, call.figure("feet", "head"), 0.01);
        assertEquals(243.36, call.figure("feet", "level"), 0.01);
        assertEquals(call.figure("metres", "volume"), call.figure("feet", "volume"), 0.001);
    }

    @Test
    void aBoxExcludesTheSameCellsAsItsDenseOutline(@TempDir Path out) throws IOException {
        Call.of("run", file("long-edges/m.headwater"), "--json", "--out", out).json();
        assertArrayEquals(
                Files.readAllBytes(out.resolve("dense/suitability.tif")),
                Files.readAllBytes(out.resolve("box/suitability.tif")));
    }
}
