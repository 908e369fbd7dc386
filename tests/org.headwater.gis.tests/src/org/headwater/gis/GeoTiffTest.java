package org.headwater.gis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Mosaic;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;
import org.headwater.testing.Checkout;
import org.headwater.testing.NeedsSharedData;
import org.headwater.testing.Texts;
import org.headwater.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are GDAL 3.6's. */
class GeoTiffTest {
    @TempDir
    Path folder;

    private static Path sample(String name) {
        return Checkout.file("tests/formats/geotiff/" + name);
    }

    private static Path mapCase(String name) {
        return Checkout.file("tests/cases/maps/" + name);
    }

    private static Mosaic open(Path path) throws InputException {
        return RasterFiles.open(path, null, null);
    }

    private static DoubleSummaryStatistics statistics(float[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(cell -> values[cell])
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    private static void assertPartMatchesWhole(Mosaic grid, Patch part) throws InputException {
        float[] whole = grid.readAll().values();
        float[] values = grid.read(part);
        for (int cell = 0; cell < values.length; cell++) {
            int column = part.column() + cell % part.columns();
            assertEquals(whole[grid.frame().patch().cell(column, part.row() + cell / part.columns())], values[cell]);
        }
    }

    private Path copy(Path file, String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.copy(file, folder.resolve(name));
    }

    /** A TIFF of 60 by 50 heights from 300 to 676 m, placed only by a world file. */
    private Path placed(String stem, int west) throws IOException {
        Path file = copy(mapCase("tfw/dem.tif"), stem + ".tif");
        Files.writeString(folder.resolve(stem + ".TFW"), "30\r\n0\r\n0\r\n-30\r\n" + (west + 15) + "\r\n5449985,0\r\n");
        return file;
    }

    private void describe(String name, String band) throws IOException {
        Files.writeString(
                folder.resolve(name + ".aux.xml"),
                "<PAMDataset><PAMRasterBand band=\"1\">" + band + "</PAMRasterBand></PAMDataset>");
    }

    static Stream<String> readings() throws IOException {
        return Files.readAllLines(sample("expected.csv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("readings")
    void everyCellIsWhatGdalReads(String reading) throws InputException {
        String name = reading.split(",")[0];
        Mosaic grid = open(sample(name));
        float[] values = grid.readAll().values();
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
        for (float value : values) {
            bytes.putInt(Float.floatToIntBits(value));
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes.array());
        assertEquals(reading, name + "," + (values.length - statistics(values).getCount()) + "," + checksum.getValue());
        assertPartMatchesWhole(grid, new Patch(11, 13, 9, 8));
    }

    @ParameterizedTest
    @CsvSource({
        "linz-lerc/dem.tiff, 100, 300, 488.592, 676",
        "z-scale/dem.tif, 0, 300, 488.005, 676",
        "mask-internal/dem.tif, 1000, 300, 471.507, 670.335",
        "mask-alpha/dem.tif, 1000, 300, 471.502, 670",
        "scale-aux/dem.tif, 0, 300, 488.005, 676",
        "onebit/mask.tif, 0, 0, 0.48333, 1",
        "int64/g.tif, 0, 300, 488.001, 676",
        "folder-aux-layers, 100, 300, , 676",
        "folder-mixed-units, 0, 300, , 676",
        "subfolders, 0, 300, , 676",
        "glo30-50deg, 0, 300, , 676",
        "zip-tif/dem.zip, 0, 300, , 676",
        "tfw/dem.tif, 0, 300, , 676"
    })
    void filesThatWereMisreadAreRead(String name, int missing, double minimum, Double mean, double maximum)
            throws InputException {
        assertTrue(RasterFiles.recognises(mapCase(name)));
        Raster raster = open(mapCase(name)).readAll();
        DoubleSummaryStatistics found = statistics(raster.values());
        assertEquals(missing, raster.values().length - found.getCount());
        assertEquals(minimum, found.getMin(), 0.002);
        assertEquals(maximum, found.getMax(), 0.002);
        if (mean != null) {
            assertEquals(mean, found.getAverage(), 0.001);
        }
        assertEquals(List.of(), raster.warnings());
    }

    @Test
    @NeedsSharedData
    void theOutputOfLinzsPipelineIsRead() throws InputException {
        DoubleSummaryStatistics found =
                statistics(open(Checkout.file("../shared/data/replies/linz/lerc_pipeline_sample.tiff"))
                        .readAll()
                        .values());
        assertEquals(13.5979995728, found.getMin(), 1e-9);
        assertEquals(35.8304568318, found.getAverage(), 1e-9);
        assertEquals(65.0839996338, found.getMax(), 1e-9);
    }

    @Test
    void lercThatFailsItsChecksumIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(sample("lerc4-float-masked.tif"));
        bytes[bytes.length / 2] ^= 1;
        Path file = Files.write(folder.resolve("dem.tif"), bytes);
        Texts.assertContains(
                assertThrows(InputException.class, () -> open(file).readAll()).getMessage(),
                "dem.tif",
                "LERC",
                "damaged");
    }

    @Test
    void aWorldFilePlacesATiffAsItsAuxXmlDoes() throws Exception {
        Frame stated = open(mapCase("tfw/dem.tif")).frame();
        assertArrayEquals(
                new double[] {172.65343, -41.10751}, stated.crs().toDegrees(stated.x(30), stated.y(25)), 1e-5);
        assertEquals(stated.extent(), open(placed("dem", 1_570_000)).frame().extent());

        Files.writeString(folder.resolve("dem.TFW"), "30 2 2 -30 0 0");
        Texts.assertContains(
                assertThrows(InputException.class, () -> open(folder.resolve("dem.tif")))
                        .getMessage(),
                "rotated");
    }

    @Test
    void anAuxXmlGivesNoDataAnOffsetAndAUnit() throws Exception {
        Path file = placed("dem", 1_570_000);
        float[] plain = open(file).readAll().values();
        describe("dem.tif", "<NoDataValue>" + plain[0] + "</NoDataValue><Offset>-5</Offset><UnitType>ft</UnitType>");
        Raster raster = open(file).readAll();
        assertEquals(Float.NaN, raster.values()[0]);
        assertEquals(plain[1] - 5, raster.values()[1]);
        assertEquals("ft", raster.unit());
    }

    @Test
    void tilesOfDifferingQuantitiesAreRefused() throws IOException {
        placed("a", 0);
        placed("b", 1800);
        describe("a.tif", "<UnitType>m</UnitType>");
        describe("b.tif", "<UnitType>m/s</UnitType>");
        Texts.assertContains(
                assertThrows(InputException.class, () -> open(folder)).getMessage(), "b.tif", "m/s", "a.tif");
    }

    @Test
    void twinsAndSubfoldersThatAreLeftOutAreNamed() throws Exception {
        placed("a", 0);
        placed("b", 0);
        placed("old/c", 1800);
        Raster header = open(folder).header();
        assertEquals(60, header.frame().columns());
        Texts.assertContains(
                header.warnings().toString(), "a.tif and b.tif cover the same ground", "c.tif, were not read");
    }

    @Test
    void aZipIsReadWithItsSidecarsAndAFolderOfZipsAsOneGrid() throws Exception {
        byte[] heights = Files.readAllBytes(mapCase("tfw/dem.tif"));
        for (int tile = 0; tile < 2; tile++) {
            byte[] world =
                    Files.readAllBytes(Files.writeString(folder.resolve(".world"), "30 0 0 -30 " + 1800 * tile + " 0"));
            Files.write(
                    folder.resolve(tile + ".zip"),
                    Zips.zip(Map.of("x/t_DEM.tif", heights, "x/t_DEM.tfw", world, "x/AUXFILES/t_WBM.tif", heights)));
        }
        assertEquals(120, open(folder).frame().columns());

        Path unplaced = Files.write(folder.resolve("2.zip"), Zips.zip(Map.of("dem.tif", heights)));
        Texts.assertContains(
                assertThrows(InputException.class, () -> open(unplaced)).getMessage(),
                "2.zip",
                "dem.tif",
                "where it lies");
    }

    @Test
    void widerCellsAreInterpolatedAtTheirOwnLongitudes() throws InputException {
        Mosaic both = open(mapCase("glo30-50deg"));
        float[] wide = open(mapCase("glo30-50deg/Copernicus_DSM_COG_10_N50_00_E007_00_DEM.tif"))
                .readAll()
                .values();
        float[] values = both.readAll().values();
        assertEquals(new Patch(0, 0, 120, 240), both.frame().patch());
        // Every third narrow column has the centre of every second wide one.
        for (int column = 0; column < 39; column++) {
            assertEquals(wide[2 * column], values[3 * column], 1e-4);
            assertEquals((wide[2 * column] + 2 * wide[2 * column + 1]) / 3, values[3 * column + 1], 1e-4);
        }
        assertPartMatchesWhole(both, new Patch(50, 100, 70, 40));
    }

    /** The overview was compressed again, with an error of up to 1 cm. */
    @ParameterizedTest
    @CsvSource({"survey.tif, false, 0.0001", "survey-cog.tif, true, 0.01"})
    void aSurveyIsAveragedAsGdalAveragesIt(String name, boolean overviews, float toleranceM) throws InputException {
        Raster expected = open(sample("survey-10m.tif")).readAll();
        Mosaic coarse = open(sample(name)).averaged(10, value -> true);
        assertEquals(expected.frame(), coarse.frame());
        assertEquals(overviews, coarse.header().notes().toString().contains("overviews"));
        float[] values = coarse.readAll().values();
        for (int cell = 0; cell < values.length; cell++) {
            assertEquals(expected.values()[cell], values[cell], toleranceM);
        }
        assertPartMatchesWhole(coarse, new Patch(3, 5, 8, 7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mask-overviews.tif", "overview-beside.tif"})
    void overviewsAreFoundBesideAFileAndKeepItsMask(String name) throws InputException {
        Raster coarse = open(sample(name)).averaged(6, value -> true).readAll();
        Texts.assertContains(coarse.notes().toString(), "overviews");
        assertEquals(name.startsWith("mask"), Float.isNaN(coarse.values()[3 * 8 + 4]));
        assertFalse(Float.isNaN(coarse.values()[0]));
    }

    @Test
    void aMeanSpansTilesAndLeavesOutWhatIsNoData() throws Exception {
        placed("a", 0);
        placed("b", 1800);
        Mosaic fine = open(folder);
        float[] cells = fine.read(new Patch(56, 0, 7, 7));
        double mean = statistics(cells).getAverage();
        assertEquals(mean, fine.averaged(210, value -> true).read(new Patch(8, 0, 1, 1))[0], 1e-4);
        double highest = statistics(cells).getMax();
        assertEquals(highest, fine.averaged(210, value -> value == highest).read(new Patch(8, 0, 1, 1))[0], 1e-4);
    }
}
