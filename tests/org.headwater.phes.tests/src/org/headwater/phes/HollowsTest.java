package org.headwater.phes;

import static org.headwater.phes.Examples.example;
import static org.headwater.phes.Examples.texts;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.gis.raster.GeoTiffWriter;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.model.InputException;
import org.headwater.model.site.RasterFile;
import org.headwater.phes.terrain.Land;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed hollows add no water to a lake, and the coarse cells that make many of them are warned of. */
class HollowsTest {
    @TempDir
    Path folder;

    /** The example's terrain with its hollows full, and then with a shaft in each cell that lay under 2 m of that water. */
    private Path terrain(float shaftM) throws Exception {
        Raster real = RasterFiles.read((RasterFile) Models.element(example(), "terrain"));
        Land land = Lands.whole(real.frame(), real.values());
        float[] heights = new float[real.values().length];
        IntStream.range(0, heights.length)
                .forEach(cell -> heights[cell] =
                        land.filledM(cell) - (real.values()[cell] < land.filledM(cell) - 2 ? shaftM : 0));
        return Files.write(
                folder.resolve("shafts" + Math.round(shaftM) + ".tif"),
                GeoTiffWriter.of(
                        real.frame().layer("ground", "", "m", Layer.Shading.LINEAR, heights),
                        real.frame().crs()));
    }

    @Test
    void theTablesOfSitesIgnoreTheDepthOfHollows() throws Exception {
        // The first criterion of the closed-loop search reads the tables alone. No rock is dug, as walls may be deeper.
        double[] tooSmall = new double[2];
        for (int i = 0; i < 2; i++) {
            Result result = Models.run(
                    example(
                            "terrain.file=" + terrain(100 * i),
                            "search.excavatedShare=0",
                            "search.maximumWallHeight=20",
                            "search.sizes=2 6; 5 18"),
                    "search");
            tooSmall[i] = Models.column(result, "criteria", "removed")[1];
        }
        assertTrue(tooSmall[0] > 0);
        assertEquals(tooSmall[0], tooSmall[1]);
    }

    @Test
    @NeedsSharedData
    void noLakeHoldsMoreThanItsAreaTimesItsDepthAtTheDam() throws InputException {
        Result result = Models.run(Models.set(Examples.newZealand(folder), "search.ranking=cost"), "search");
        Table options = result.table("options").orElseThrow();
        assertTrue(options.rows() > 100);
        for (int row = 0; row < options.rows(); row++) {
            double depthM = options.numbers("level_m")[row] - options.numbers("elevation_m")[row];
            assertTrue(options.numbers("volume_gl")[row] <= 1.000_001 * options.numbers("area_ha")[row] * depthM / 100);
            assertTrue(options.numbers("wall_height_m")[row] >= depthM);
        }
        assertContains(result.warnings().toString(), "too coarse for the walls");
    }

    @Test
    void pairsWithAWallUnderThreeCellsAreMarkedAndCounted() throws InputException {
        Result result = Models.run(example(), "search");
        Table pairs = result.table("pairs").orElseThrow();
        // Three seconds of arc are 74.7 m by 92.5 m here.
        List<String> expected = IntStream.range(0, pairs.rows())
                .mapToDouble(row ->
                        Math.min(pairs.numbers("upper_dam_length_m")[row], pairs.numbers("lower_dam_length_m")[row]))
                .mapToObj(lengthM -> lengthM < 3 * Math.sqrt(74.7 * 92.5) ? "yes" : "no")
                .toList();
        assertEquals(expected, texts(pairs, "cells_too_coarse"));
        assertContains(
                result.warnings().toString(),
                "Cells of about 83 m",
                Collections.frequency(expected, "yes") + " of the " + pairs.rows() + " pairs");
    }

    @Test
    void longWallsGiveNoWarning() throws InputException {
        assertFalse(Models.run(example(), "river-fed").warnings().toString().contains("too coarse"));
    }

    @ParameterizedTest
    @CsvSource({"2, true", "120, false"})
    void aDamSiteWarnsOfAShortWall(double wallHeightM, boolean warned) throws InputException {
        Table found = Models.run(example(), "river-fed").table("locations").orElseThrow();
        Result result = Models.run(
                Examples.on(
                        Examples.exampleTerrain(),
                        folder,
                        "<studies type='phes:DamSite' id='dam' terrain='terrain' latitude='%s' longitude='%s' wallHeight='%s'/>"
                                .formatted(found.numbers("lat")[0], found.numbers("lon")[0], wallHeightM)),
                "dam");
        assertEquals(warned, result.warnings().toString().contains("too coarse for this wall"));
    }
}
