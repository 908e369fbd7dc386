package org.headwater.potential;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where roofs and wind farms lie, on a strip of ten cells of 1 km² at the equator. */
class SharesTest {
    /** 12.5 and 14.5 MJ/m² a day, for which the thesis gives 17.36 and 20.14 kWh of heat a day for each person. */
    private static final String SUN = (12.5 / 3.6 + " ").repeat(8) + (14.5 / 3.6 + " ").repeat(2);

    private static final String ROOFS = "type='potential:SolarRoofs' heat='true' irradiationMap='map'";

    @TempDir
    Path folder;

    private static String zone(String population, double westKm, double eastKm) {
        return "{'type':'Feature','properties':{'population':%s},'geometry':{'type':'Polygon','coordinates':[[[W,0],[E,0],[E,1000],[W,1000],[W,0]]]}}"
                .formatted(population)
                .replace("W", Double.toString(1000 * westKm))
                .replace("E", Double.toString(1000 * eastKm));
    }

    private void write(String name, String... zones) throws IOException {
        Files.writeString(
                folder.resolve(name + ".geojson"),
                ("{'type':'FeatureCollection','features':[" + String.join(",", zones) + "]}").replace('\'', '"'));
    }

    /** The park is the easternmost cell. */
    private Result totals(String cells, String estimate, String... zones) throws IOException, InputException {
        Files.writeString(
                folder.resolve("map.asc"), "ncols 10\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1000\n" + cells);
        write("zones", zones);
        write("park", zone("0", 9, 10));
        return Models.run(Models.of(folder, """
<data type='site:RasterFile' id='map' file='map.asc' crs='EPSG:3857'/><data type='potential:Region' id='region' area='10' population='1000'/>
<data type='site:VectorFile' id='zones' file='zones.geojson' crs='EPSG:3857'/><data type='site:VectorFile' id='park' file='park.geojson' crs='EPSG:3857'/>
<data %s id='estimate' region='region'/><studies type='potential:RegionalTotals' id='study' estimate='estimate' zones='zones'/>""".formatted(estimate)), "study");
    }

    @Test
    void eachZoneHasTheRoofsOfItsPeople() throws IOException, InputException {
        Result result = totals(SUN, ROOFS, zone("100", 0, 8), zone("900", 8, 10));
        assertArrayEquals(new double[] {20.1389, 17.3611}, Models.column(result, "zones", "per_person"), 5e-5);
        assertEquals(0.9 * 20.1389 + 0.1 * 17.3611, Models.figure(result, "total_supply"), 5e-5);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void theRestOfThePeopleLiveWhereNoPopulationIsStated() throws IOException, InputException {
        Result result = totals(SUN, ROOFS, zone("600", 8, 10), zone("null", 0, 2));
        double westKwh = 17.3611 * 400;
        double allKwh = westKwh + 20.1389 * 600;
        assertArrayEquals(
                new double[] {1 - westKwh / allKwh, westKwh / allKwh / 4, westKwh / allKwh * 3 / 4},
                Models.column(result, "zones", "share"),
                1e-5);
    }

    @Test
    void aTownSmallerThanACellKeepsItsRoofs() throws IOException, InputException {
        Result result = totals(SUN, ROOFS, zone("900", 8.501, 8.502), zone("100", 0, 8));
        assertEquals(0.9 * 20.1389 + 0.1 * 17.3611, Models.figure(result, "total_supply"), 5e-5);
    }

    @Test
    void peopleOffTheMapOrBeyondTheRegionsCountGiveWarnings() throws IOException, InputException {
        Result result = totals(SUN, ROOFS, zone("2000", 0, 8), zone("500", 10, 20));
        assertEquals(17.3611, Models.figure(result, "total_supply"), 5e-5);
        assertContains(result.warnings().toString(), "the first is Zone 2", "2,000 people", "not the 1,000");
    }

    @Test
    void excludedLandTakesNobodysRoof() throws IOException, InputException {
        assertEquals(
                20,
                Models.figure(
                        totals("4 ".repeat(10), ROOFS + " exclusions='park'", zone("null", 0, 10)), "total_supply"),
                5e-5);
    }

    /** The thesis has 2.2054 W/m² at 6 m/s, and the cube of the speed gives the rest. */
    @ParameterizedTest
    @CsvSource({"0.1, '', 8", "0.25, '', 9.5", "0.1, park, 1", "0.4, park, 3.125", "1, '', 11.75", "0, '', 0"})
    void farmsTakeTheWindiestLand(double share, String exclusions, double cellsAt6) throws IOException, InputException {
        Result result = totals(
                "6 3 3 6 3 3 3 6 3 12",
                "type='potential:WindFarms' speeds='map' landShare='" + share + "'"
                        + (exclusions.isEmpty() ? "" : " exclusions='park'"),
                zone("null", 0, 10));
        double cellKm2 = Models.column(result, "zones", "area_km2")[0] / (exclusions.isEmpty() ? 10 : 9);
        assertEquals(2.2054 * cellsAt6, 1000 * Models.figure(result, "total_power") / cellKm2, 5e-5 * cellsAt6);
    }
}
