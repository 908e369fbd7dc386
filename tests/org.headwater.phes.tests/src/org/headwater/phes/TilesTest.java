package org.headwater.phes;

import static org.headwater.phes.Examples.example;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.drawing.map.GridPainter;
import org.headwater.gis.raster.GeoTiffWriter;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.model.site.RasterFile;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.site.VectorFile;
import org.headwater.study.result.Column;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.terrain.store.Store;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilesTest {
    private static final Pattern COMPUTED = Pattern.compile("(\\d+) were computed");

    @TempDir
    Path folder;

    private Result tiled(Project project, String study, int side) throws InputException {
        return Models.run(
                Models.set(project, study + ".tileSize=" + side, study + ".tileFolder=" + folder.resolve("tiles")),
                study);
    }

    /** Every number and word of its tables, and every point of their shapes. */
    private static List<Object> content(Result result) {
        Stream<Object> cells = result.tables().stream()
                .flatMap(table -> table.columns().stream())
                .map(column -> column instanceof Column.Numeric numbers ? Arrays.toString(numbers.values()) : column);
        Stream<Object> shapes = result.map().orElseThrow().layers().stream()
                .filter(layer -> layer instanceof Layer.Shapes && !layer.key().equals("streams"))
                .map(layer -> ((Layer.Shapes) layer)
                        .shapes().stream()
                                .map(shape -> Arrays.deepHashCode(shape.parts().toArray()))
                                .toList());
        return Stream.of(Stream.<Object>of(result.figures(), result.warnings()), cells, shapes)
                .flatMap(each -> each)
                .toList();
    }

    private static int computed(Result result) {
        return Integer.parseInt(COMPUTED.matcher(result.notes().toString())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @ParameterizedTest
    @CsvSource({"search, 37", "search, 201", "river-fed, 37", "river-fed, 343"})
    void tilesGiveExactlyTheUntiledResult(String study, int side) throws InputException {
        assertIterableEquals(content(Models.run(example(), study)), content(tiled(example(), study, side)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"closed-loop", "river-fed"})
    @NeedsSharedData
    void soTheyDoOnACoastWithLakesWithinASmallBudget(String model) throws InputException {
        Result small = Models.run(
                Models.set(Models.reference(model), "search.memory=150", "search.tileFolder=" + folder), "search");
        assertContains(small.notes().toString(), "tiles of 512 cells");
        assertIterableEquals(content(Models.run(Models.reference(model), "search")), content(small));
    }

    @Test
    void excludedLandCrossesTheEdgesToo() throws Exception {
        Project project = example();
        VectorFile park = SiteFactory.eINSTANCE.createVectorFile();
        park.setId("park");
        park.setFile(Files.writeString(
                        folder.resolve("park.geojson"),
                        "{\"type\":\"Polygon\",\"coordinates\":[[[-84.4,36.2],[-84.2,36.25],[-84.1,36.4],[-84.4,36.2]]]}")
                .toString());
        project.getData().add(park);
        Result whole = Models.run(Models.set(project, "search.exclusions=park"), "search");
        assertTrue(Models.column(whole, "criteria", "removed")[2] > 0);
        assertIterableEquals(content(whole), content(tiled(project, "search", 50)));
    }

    @Test
    void aTerrainWithTooManySitesToHoldWholeIsTiledAfterAll() throws InputException {
        String[] fine = {"search.contourInterval=2", "search.sizes=50 50; 150 50", "search.tileFolder=" + folder};
        Result small = Models.run(Models.set(example(fine), "search.memory=64"), "search");
        assertTrue(computed(small) > 0);
        assertIterableEquals(content(Models.run(example(fine), "search")), content(small));
    }

    @Test
    void pairingAndCostsReuseAllTheTerrainWork() throws InputException {
        tiled(example(), "search", 128);
        String[] changes = {"search.wallCost=90", "search.minimumHead=150", "search.sizes=3 6; 20 18"};
        Result second = tiled(example(changes), "search", 128);
        assertEquals(0, computed(second));
        assertIterableEquals(content(Models.run(example(changes), "search")), content(second));
    }

    @Test
    void damagedAndLostTilesAreMadeAgainAndNoOthers() throws Exception {
        Result first = tiled(example(), "search", 128);
        Function<String, Path> one =
                step -> folder.resolve("tiles/" + step).toFile().listFiles()[0].toPath();
        byte[] bytes = Files.readAllBytes(one.apply("flow"));
        bytes[bytes.length / 2] ^= 1;
        Files.write(one.apply("flow"), bytes);
        Files.write(one.apply("tables"), new byte[3]);
        Files.write(one.apply("given"), new byte[0]);
        Files.delete(one.apply("ground"));
        Result second = tiled(example(), "search", 128);
        assertEquals(3, computed(second));
        assertIterableEquals(content(first), content(second));
    }

    @Test
    void aChangedTerrainIsNoticedThoughItsSizeAndNameAreTheSame() throws Exception {
        Raster real = RasterFiles.read((RasterFile) Models.element(example(), "terrain"));
        Path file = folder.resolve("terrain.tif");
        for (float factor : new float[] {1, 2}) {
            IntStream.range(0, real.values().length).forEach(cell -> real.values()[cell] *= factor);
            Files.write(
                    file,
                    GeoTiffWriter.of(
                            real.frame().layer("ground", "", "m", Layer.Shading.LINEAR, real.values()),
                            real.frame().crs()));
            assertIterableEquals(
                    content(Models.run(example("terrain.file=" + file), "search")),
                    content(tiled(example("terrain.file=" + file), "search", 128)));
        }
    }

    @Test
    void tilesThatCountedTheWaterOfHollowsAreNotUsed() throws Exception {
        byte[] firstVersion = MessageDigest.getInstance("SHA-256").digest("1 recipe".getBytes(StandardCharsets.UTF_8));
        assertNotEquals("tables/" + HexFormat.of().formatHex(firstVersion, 0, 16), Store.name("tables", "recipe"));
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamed() throws Exception {
        Files.writeString(folder.resolve("tiles"), "a file");
        assertContains(
                assertThrows(InputException.class, () -> tiled(example(), "search", 128))
                        .getMessage(),
                folder.resolve("tiles").toString(),
                "tileFolder");
    }

    @Test
    void theMapGivesTheTrueCellsWhereItIsLookedAtClosely() throws InputException {
        Layer.Grid whole = (Layer.Grid)
                Models.run(example(), "search").map().orElseThrow().layers().get(0);
        Layer.Grid overview = (Layer.Grid)
                tiled(example(), "search", 50).map().orElseThrow().layers().get(0);
        Layer.Grid part = overview.detail().of(-84.3, 36.3, overview.cellWidth(), 70, 70);
        for (int cell = 0; cell < part.values().length; cell++) {
            assertEquals(
                    GridPainter.valueAt(
                            whole,
                            part.west() + (cell % part.columns() + 0.5) * part.cellWidth(),
                            part.north() - (cell / part.columns() + 0.5) * part.cellHeight()),
                    part.values()[cell]);
        }
    }
}
