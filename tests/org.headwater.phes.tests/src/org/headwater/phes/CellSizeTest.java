package org.headwater.phes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.study.result.Figure;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellSizeTest {
    @TempDir
    Path folder;

    private List<Figure> survey(Path terrain, String... changes) throws InputException {
        String study = "<studies type='phes:TerrainSurvey' id='s' terrain='terrain' streamCatchment='0.1'/>";
        return Models.run(Models.set(Examples.on(terrain, folder, study), changes), "s")
                .figures();
    }

    /** A sloping valley of 40 by 40 cells of 30 m, each split so many times each way, with one bad cell if it is split. */
    private Path valley(int split) throws IOException {
        int side = 40 * split;
        String heights = IntStream.range(0, side * side)
                .map(cell -> split > 1 && cell == 7 * side + 7
                        ? -9999
                        : 100 + 3 * Math.abs(cell % side / split - 20) + cell / side / split)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
        return Files.writeString(
                folder.resolve("valley-" + split + ".asc"),
                "ncols " + side + "\nnrows " + side + "\nxllcorner 1000\nyllcorner 1000\ncellsize " + 30 / split
                        + "\nNODATA_value -1\n" + heights);
    }

    private String[] tiled(String... changes) {
        String[] all = Arrays.copyOf(changes, changes.length + 2);
        all[changes.length] = "s.tileSize=32";
        all[changes.length + 1] = "s.tileFolder=" + folder.resolve("tiles");
        return all;
    }

    @Test
    void aFineTerrainAtACoarseCellSizeIsTheCoarseTerrain() throws Exception {
        Path fine = valley(3);
        List<Figure> coarse = survey(valley(1));
        assertNotEquals(coarse, survey(fine));
        assertEquals(coarse, survey(fine, "s.cellSize=30"));
    }

    @Test
    void keptTilesDependOnTheCellSize() throws InputException {
        Path terrain = Checkout.file("tests/formats/geotiff/survey-cog.tif");
        for (String size : List.of("s.cellSize=4", "s.cellSize=5")) {
            assertEquals(survey(terrain, size), survey(terrain, tiled(size)));
        }
    }

    @Test
    void keptTerrainDependsOnTheFilesBesideIt() throws Exception {
        Path terrain = Files.copy(Checkout.file("tests/cases/maps/mask-internal/dem.tif"), folder.resolve("dem.tif"));
        List<Figure> before = survey(terrain, tiled());
        assertEquals(before, survey(terrain));
        Files.writeString(
                folder.resolve("dem.tif.aux.xml"),
                "<PAMDataset><PAMRasterBand band=\"1\"><Scale>-1</Scale><Offset>1000</Offset></PAMRasterBand></PAMDataset>");
        List<Figure> after = survey(terrain);
        assertNotEquals(before, after);
        assertEquals(after, survey(terrain, tiled()));
    }
}
