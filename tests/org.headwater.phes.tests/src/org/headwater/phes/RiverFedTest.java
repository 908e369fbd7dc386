package org.headwater.phes;

import static org.headwater.phes.Examples.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.phes.findings.PlantCosts;
import org.headwater.phes.model.phes.PhesFactory;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.riverfed.Sources;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RiverFedTest {
    @Test
    @NeedsSharedData
    void everyOptionMeetsEveryCriterionAndHoldsWater() throws InputException {
        Project project = Models.reference("river-fed");
        RiverFedSearch search = (RiverFedSearch) Models.element(project, "search");
        Result result = Models.run(project, "search");
        Table options = result.table("options").orElseThrow();
        assertEquals(Set.of("straight", "boundary"), Set.copyOf(texts(options, "wall_style")));
        IntStream.range(0, options.rows()).forEach(row -> check(search, options, row));

        Table best = result.table("locations").orElseThrow();
        Raster raw = RasterFiles.read(search.getTerrain());
        for (Layer.Shape lake : Leaks.layer(result, "locations", "lakes").shapes()) {
            // A straight wall stands on a chain of cells, which are not part of the lake.
            double reachCells = texts(best, "wall_style").get(lake.row()).equals("straight") ? 1.5 : 0;
            Leaks.assertHolds(
                    raw,
                    lake,
                    Leaks.layer(result, "locations", "walls").shapes().get(lake.row()),
                    best.numbers("level_m")[lake.row()],
                    reachCells);
        }
    }

    private static void check(RiverFedSearch search, Table options, int row) {
        ToDoubleFunction<String> value = column -> options.numbers(column)[row];
        boolean straight = texts(options, "wall_style").get(row).equals("straight");
        double headM = (value.applyAsDouble("elevation_m") + value.applyAsDouble("level_m")) / 2
                - value.applyAsDouble("source_elevation_m");
        double volumeM3 = 1e6 * value.applyAsDouble("volume_gl");
        double apartKm = Math.hypot(
                111.05 * (value.applyAsDouble("lat") - value.applyAsDouble("source_lat")),
                84.3 * (value.applyAsDouble("lon") - value.applyAsDouble("source_lon")));
        assertEquals(headM, value.applyAsDouble("head_m"), 1e-6);
        assertEquals(1000 * 9.8 * 0.9 * volumeM3 * headM / 3.6e12, value.applyAsDouble("energy_gwh"), 1e-6);
        assertEquals(apartKm, value.applyAsDouble("distance_km"), 0.01 * apartKm);
        assertTrue(headM > search.getMinimumHead());
        assertTrue(value.applyAsDouble("energy_gwh") >= search.getMinimumEnergy());
        assertTrue(value.applyAsDouble("distance_km") <= search.getMaximumDistance());
        assertTrue(value.applyAsDouble("wall_height_m") <= search.getMaximumWallHeight());
        assertTrue(value.applyAsDouble("wall_height_m")
                >= value.applyAsDouble("level_m") - value.applyAsDouble("elevation_m"));
        assertTrue(value.applyAsDouble("wall_length_m") <= (straight ? 3000 : 6000));
        assertTrue(!straight || value.applyAsDouble("walls") == 1);
        assertTrue(value.applyAsDouble("fill_time_years") <= search.getFillTime());
        if (texts(options, "source_type").get(row).equals("river")) {
            assertTrue(value.applyAsDouble("source_flow_m3_s") >= search.getMinimumRiverFlow());
            assertEquals(
                    volumeM3 / (value.applyAsDouble("source_flow_m3_s") / 2) / (365 * 86_400),
                    value.applyAsDouble("fill_time_years"),
                    1e-9);
        }
    }

    @Test
    void theSourcesChecksOfFlowAndCatchmentHold() {
        assertEquals(15.855, 1e9 / 2 / Sources.SECONDS_A_YEAR, 5e-4);
        assertEquals(21.571, 1000 / PlantCosts.energyGwh(1, 300, 0.9) / 2 / Sources.SECONDS_A_YEAR, 5e-4);
        RiverFedSearch usual = PhesFactory.eINSTANCE.createRiverFedSearch();
        assertEquals(1298.7, 1e3 / (usual.getFillTime() * usual.getRainfall() * usual.getRunoff()), 0.05);
    }

    @Test
    void givenRiversRegionsAndStationsAreUsed(@TempDir Path folder) throws Exception {
        String collection =
                "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":%s,\"geometry\":%s}]}";
        Table derived = Models.run(
                        ModelFiles.load(Checkout.file("examples/pumped-hydro/pumped-hydro.headwater")), "river-fed")
                .table("options")
                .orElseThrow();
        double lon = derived.numbers("source_lon")[0];
        double lat = derived.numbers("source_lat")[0];
        Files.writeString(
                folder.resolve("rivers.geojson"),
                collection.formatted(
                        "{\"name\":\"Clear Fork\",\"flow\":60}",
                        "{\"type\":\"LineString\",\"coordinates\":[[%s,%s],[%s,%s]]}"
                                .formatted(lon, lat, lon + 1e-5, lat)));
        Files.writeString(
                folder.resolve("regions.geojson"),
                collection.formatted(
                        "{\"name\":\"All\"}",
                        "{\"type\":\"Polygon\",\"coordinates\":[[[-90,30],[-80,30],[-80,40],[-90,40],[-90,30]]]}"));
        Project project = Models.of(
                folder,
                "<data type='site:RasterFile' id='terrain' file='"
                        + Checkout.file("examples/pumped-hydro/jacksboro_wgs84_3s.tif") + "'/>"
                        + "<data type='site:VectorFile' id='rivers' file='rivers.geojson'/><data type='site:VectorFile' id='regions' file='regions.geojson'/>"
                        + "<studies type='phes:RiverFedSearch' id='search' terrain='terrain' rivers='rivers' regions='regions' ranking='cost' minimumLakeArea='1e6'>"
                        + "<regionalCriteria id='all' region='all' minimumEnergy='30'/><powerStations id='station' latitude='"
                        + lat + "' longitude='" + lon + "' head='400'/></studies>");
        Table options = Models.run(project, "search").table("options").orElseThrow();
        assertEquals(Set.of("Clear Fork"), Set.copyOf(texts(options, "source")));
        assertTrue(Arrays.stream(options.numbers("downstream_head_m")).allMatch(head -> head == 400));
        assertTrue(Arrays.stream(options.numbers("energy_gwh")).allMatch(energy -> energy >= 30));
        assertArrayEquals(
                Arrays.stream(options.numbers("cost_per_kwh")).sorted().toArray(), options.numbers("cost_per_kwh"));
    }
}
