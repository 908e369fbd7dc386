package org.headwater.gis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.GeoTiffWriter;
import org.headwater.gis.raster.Mosaic;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.vector.Export;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.GeoJson;
import org.headwater.gis.vector.GeoPackage;
import org.headwater.gis.vector.Kml;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.InputException;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.terrain.steps.Patch;
import org.headwater.testing.Checkout;
import org.headwater.testing.MapSamples;
import org.headwater.testing.Sample;
import org.headwater.testing.Texts;
import org.headwater.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapFilesTest {
    @TempDir
    Path folder;

    private Path tile(String name, int west, String rows) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "ncols 2\nnrows 2\nxllcorner " + west + "\nyllcorner 5000000\ncellsize 10\nNODATA_value -9999\n"
                        + rows);
    }

    @Test
    void aFolderOfTilesIsOneGrid() throws Exception {
        tile("a.asc", 1_500_000, "1 2\n5 6\n");
        tile("b.asc", 1_500_020, "3 4\n-9999 8\n");
        assertArrayEquals(
                new float[] {1, 2, 3, 4, 5, 6, Float.NaN, 8},
                RasterFiles.read(folder, null, "EPSG:2193").values());
    }

    @ParameterizedTest
    @CsvSource({"EPSG:2193, 1500000, 5000000, 30", "EPSG:4326, 179, -40, 0.25"})
    void aWrittenGridReadsBackInItsPlace(String code, double west, double north, double cell) throws Exception {
        Frame frame = new Frame(Crs.parse(code), west, north, cell, cell, 3, 2);
        float[] values = {1, 2.5f, Float.NaN, -4, 5, 6};
        Raster read = RasterFiles.read(
                Files.write(
                        folder.resolve("grid.tif"),
                        GeoTiffWriter.of(frame.layer("grid", "", "", Layer.Shading.LINEAR, values), frame.crs())),
                null,
                null);
        assertEquals(frame, read.frame());
        assertArrayEquals(values, read.values());
    }

    @ParameterizedTest
    @CsvSource({
        "ASCII_GRID, 4, 1734045, 5409315",
        "HGT, 5, 172, -40",
        "GZIPPED_HGT, 5, 172, -40",
        "ZIPPED_HGT, 5, 172, -40",
        "NETCDF_3_GRID, 4, 170, -45.97",
        "NETCDF_4_GRID, 4, 170, -45.97"
    })
    void aGridRunsFromItsNorthWestCell(Sample sample, int rows, double x, double y) throws Exception {
        Raster grid = RasterFiles.read(sample.writeIn(folder), null, null);
        assertEquals(5 * rows, grid.values().length);
        assertEquals(x, grid.frame().x(0.5), 1e-9);
        assertEquals(y, grid.frame().y(0.5), 1e-9);
        for (int cell = 0; cell < 5 * rows; cell++) {
            assertEquals(1 + cell % 5 + 10 * (cell / 5), grid.values()[cell]);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NETCDF_3_GRID", "NETCDF_4_GRID"})
    void theTimesOfAGridCanBeAveraged(Sample sample) throws Exception {
        assertEquals(
                135,
                RasterFiles.read(sample.writeIn(folder), "mean(wind)", null).values()[19],
                1e-4);
    }

    @Test
    void everyTileOfAnArchiveIsRead() throws Exception {
        Path archive = Files.write(
                folder.resolve("S41E172.zip"),
                Zips.zip(Map.of(
                        "S41E172/S41E172.hgt", MapSamples.heights(0), "S41E172/S41E173.hgt", MapSamples.heights(4))));
        Raster joined = RasterFiles.read(archive, null, null);
        assertEquals(9, joined.frame().columns());
        assertArrayEquals(new float[] {1, 2, 3, 4, 5, 6, 7, 8, 9}, Arrays.copyOf(joined.values(), 9));
    }

    /** GDAL wrote each of them from 100 + 3 × column + 7 × row, on 40 by 37 cells. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "big-tiled-deflate",
                "float-predictor",
                "lzw-predictor-big-endian",
                "lzw-double",
                "pack-bits",
                "plain-two-bands",
                "planar-two-bands",
                "zstandard"
            })
    void anyPartOfAnyKindOfTiffIsRead(String kind) throws InputException {
        Mosaic grid = RasterFiles.open(Checkout.file("tests/formats/tiff/" + kind + ".tif"), null, null);
        assertEquals(new Frame(Crs.ofEpsg(2193), 1_500_000, 5_000_370, 10, 10, 40, 37), grid.frame());
        for (Patch part : List.of(grid.frame().patch(), new Patch(15, 30, 30, 9))) {
            float[] values = grid.read(part);
            for (int cell = 0; cell < values.length; cell++) {
                int column = part.column() + cell % part.columns();
                int row = part.row() + cell / part.columns();
                assertEquals(column < 40 && row < 37 ? 100 + 3 * column + 7 * row : Float.NaN, values[cell]);
            }
        }
    }

    @Test
    void writtenFeaturesKeepTheirHolesAndTheirText() throws Exception {
        String name = "'); DROP TABLE lakes; <b>\"Ōhau\"";
        Table table = new Rows<>(List.of(name))
                .text("name", "", text -> text)
                .number("order", "", "", text -> 2.5)
                .table("lakes", "");
        Export lakes = Export.of(
                new Rows<>(List.of(0))
                        .layer(
                                "lakes",
                                "lakes",
                                "",
                                Layer.Kind.AREAS,
                                "water",
                                true,
                                row -> List.of(
                                        new double[] {0, 0, 4, 0, 4, 4, 0, 4, 0, 0},
                                        new double[] {1, 1, 1, 2, 2, 2, 2, 1, 1, 1})),
                table,
                UnaryOperator.identity());
        GeoPackage.write(folder.resolve("lakes.gpkg"), List.of(lakes), Crs.WGS84);
        try (Writer out = Files.newBufferedWriter(folder.resolve("lakes.geojson"))) {
            GeoJson.write(lakes, out);
        }
        for (String file : List.of("lakes.gpkg", "lakes.geojson")) {
            Feature read = VectorFiles.read(folder.resolve(file), null, null)
                    .features()
                    .get(0);
            assertEquals(15, read.geometry().getArea());
            assertEquals(Optional.of(name), read.attribute("name"));
            assertEquals(2.5, read.number("order"));
        }
        StringWriter kml = new StringWriter();
        Kml.write("", List.of(lakes), theme -> 0, kml);
        Texts.assertContains(kml.toString(), "innerBoundaryIs", "‹b");
    }

    @Test
    void aGridTooLargeOrCutShortIsRefusedByName() throws IOException {
        Path huge = Files.writeString(
                folder.resolve("huge.asc"), "ncols 1000000\nnrows 1000000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1\n");
        Texts.assertContains(
                assertThrows(InputException.class, () -> RasterFiles.read(huge, null, null))
                        .getMessage(),
                "huge.asc",
                "the limit is");
        Path cut = tile("cut.asc", 0, "1 2\n3");
        Texts.assertContains(
                assertThrows(InputException.class, () -> RasterFiles.read(cut, null, null))
                        .getMessage(),
                "cut.asc");
    }

    /** A float holds every whole number only up to 2^24. */
    @Test
    void aTiffIsReadBeyondItsFirstSixteenMegabytes() throws Exception {
        byte[] small = Files.readAllBytes(Checkout.file("tests/formats/tiff/pack-bits.tif"));
        int shift = (1 << 25) + 1;
        ByteBuffer large = ByteBuffer.allocate(shift + small.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(0, small)
                .put(shift, small);
        int tags = large.getInt(4);
        for (int entry = tags + 2; entry < tags + 2 + 12 * large.getShort(tags); entry += 12) {
            int strips = large.getShort(entry) == 273 ? large.getInt(entry + 4) : 0;
            for (int strip = 0; strip < strips; strip++) {
                int at = strips == 1 ? entry + 8 : large.getInt(entry + 8) + 4 * strip;
                large.putInt(at, large.getInt(at) + shift);
            }
        }
        float[] values = RasterFiles.read(Files.write(folder.resolve("large.tif"), large.array()), null, null)
                .values();
        for (int cell = 0; cell < 40 * 37; cell++) {
            assertEquals(100 + 3 * (cell % 40) + 7 * (cell / 40), values[cell]);
        }
    }

    /** The place is that of GDAL's gdaltransform. */
    @ParameterizedTest
    @ValueSource(doubles = {-179, 181})
    void aConicProjectionRunsOnAcrossThe180thMeridian(double longitudeDeg) {
        assertArrayEquals(
                new double[] {3_670_890, 6_969_231},
                Crs.WGS84.transform(new double[] {longitudeDeg, -41}, Crs.ofEpsg(3851)),
                1);
    }
}
