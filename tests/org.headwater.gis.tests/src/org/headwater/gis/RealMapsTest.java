package org.headwater.gis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.InputException;
import org.headwater.testing.Checkout;
import org.headwater.testing.NeedsSharedData;
import org.headwater.testing.Sample;
import org.headwater.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Sizes and ranges are those that GDAL reads, as the reference data's README lists them. */
class RealMapsTest {
    @ParameterizedTest
    @CsvSource({
        "nz_golden_bay_nztm_30m.tif, 2333, 1800, 0, 1778, 172.5, -40.8",
        "nz_south_fiordland_wgs84_1s.tif, 2881, 1081, 0, 1452, 167.4, -46.15",
        "S41E172.hgt.zip, 3601, 3601, 0, 1779, 172.5, -40.5",
        "S42E174.hgt.zip, 3601, 3601, 0, 1229, 174.5, -41.5",
        "nz_wellington_nztm_90m.asc, 334, 400, 0, 850, 174.8, -41.3",
        "N42E001.hgt.zip, 1201, 1201, 349, 3100, 1.5, 42.5",
        "pyrenees_utm31n_90m.tif, 870, 1190, 359.4, 3081.8, 1.5, 42.5",
        "bigtujunga_utm11n_30m.tif, 1197, 643, 315, 2295, -118.15, 34.3",
        "nz_elev_1km.tif, 1115, 1450, 0, 4140, 172.8, -40.9"
    })
    @NeedsSharedData
    void everyTerrainReadsAndLiesInItsPlace(
            String name, int columns, int rows, double lowestM, double highestM, double longitude, double latitude)
            throws InputException {
        assertTerrain(Checkout.sharedData("terrain/" + name), columns, rows, lowestM, highestM, longitude, latitude);
    }

    @Test
    void theExamplesTerrainReadsAndLiesInItsPlace() throws InputException {
        assertTerrain(Checkout.file("examples/pumped-hydro/jacksboro_wgs84_3s.tif"), 403, 344, 236, 1076, -84.25, 36.3);
    }

    private static void assertTerrain(
            Path file, int columns, int rows, double lowestM, double highestM, double longitude, double latitude)
            throws InputException {
        Raster raster = RasterFiles.read(file, null, null);
        DoubleSummaryStatistics heights = IntStream.range(0, raster.values().length)
                .mapToDouble(cell -> raster.values()[cell])
                .filter(Double::isFinite)
                .summaryStatistics();
        assertEquals(
                List.of(columns, rows),
                List.of(raster.frame().columns(), raster.frame().rows()));
        assertEquals(lowestM, heights.getMin(), 0.5);
        assertEquals(highestM, heights.getMax(), 0.5);
        double[] xy = raster.frame().from(Crs.WGS84, longitude, latitude);
        assertTrue(raster.frame().cellAt(xy[0], xy[1]) >= 0);
    }

    @Test
    void aGridPastTheDateLineIsFoundFromEitherSide() throws InputException {
        Raster relief = RasterFiles.read(Checkout.file("examples/new-zealand/nz_etopo5.nc"), null, null);
        double[] trench = relief.frame().from(Crs.WGS84, -177.3, -32);
        double[] alps = relief.frame().from(Crs.WGS84, 170.2, -43.6);
        assertTrue(relief.values()[relief.frame().cellAt(trench[0], trench[1])] < -6000);
        assertTrue(relief.values()[relief.frame().cellAt(alps[0], alps[1])] > 800);
    }

    @ParameterizedTest
    @EnumSource(names = {"GEOPACKAGE", "SHAPEFILE", "ZIPPED_SHAPEFILE", "GEOJSON"})
    void otagoHasOneAreaInEveryFormat(Sample sample, @TempDir Path folder) throws IOException, InputException {
        Frame country = new Frame(Crs.ofEpsg(2193), 1e6, 6.2e6, 1000, 1000, 1200, 1500);
        List<Feature> regions =
                VectorFiles.read(sample.writeIn(folder), null, null).on(country);
        Feature otago = regions.stream()
                .filter(region -> region.attribute("name").equals(Optional.of("Otago")))
                .findFirst()
                .orElseThrow();
        assertEquals(16, regions.size());
        assertEquals(31_904, otago.geometry().getArea() / 1e6, 1);
        assertEquals(31_904, Burning.cells(country, List.of(otago.geometry())).cardinality(), 40);
    }

    @Test
    void eachShapefileOfAnArchiveIsALayer(@TempDir Path folder) throws IOException, InputException {
        Path archive = folder.resolve("download.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (String name : List.of(
                    "data/regions.shp", "data/regions.DBF", "data/regions.prj", "bare.shp", "__MACOSX/._bare.shp")) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(
                        Checkout.file("tests/formats/vector/nz_regions"
                                + name.substring(name.length() - 4).toLowerCase(Locale.ROOT)),
                        zip);
            }
        }
        assertEquals(List.of("bare", "data/regions"), VectorFiles.layers(archive));
        assertEquals(
                VectorFiles.read(Checkout.file("tests/formats/vector/nz_regions.shp"), null, null),
                VectorFiles.read(archive, "regions", null));
        Texts.assertContains(
                assertThrows(InputException.class, () -> VectorFiles.read(archive, null, null))
                        .getMessage(),
                "download.zip",
                "bare, data/regions");
    }
}
