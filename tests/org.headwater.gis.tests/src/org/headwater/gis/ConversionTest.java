package org.headwater.gis;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Properties;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.vector.Features;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.InputException;
import org.headwater.testing.Checkout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** Formats that GDAL reads for us, with its programs and without them. GDAL 3.6 wrote the files. */
class ConversionTest {
    private final Properties before = (Properties) System.getProperties().clone();

    @TempDir
    Path folder;

    @BeforeEach
    void useOwnCache() {
        System.setProperty("headwater.cache", folder.resolve("cache").toString());
    }

    @AfterEach
    void restore() {
        System.setProperties(before);
    }

    private static void assumeGdal() {
        assumeTrue(Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(each -> new File(each, "gdal_translate").canExecute()));
    }

    private void hideGdal() {
        System.setProperty("headwater.gdal", folder.toString());
    }

    private static Path sample(String name) {
        return Checkout.file("tests/cases/maps/" + name);
    }

    private static Raster read(Path file) throws InputException {
        return RasterFiles.read(file, null, null);
    }

    private static String refusal(Path file) {
        return assertThrows(InputException.class, () -> read(file)).getMessage();
    }

    @ParameterizedTest
    @CsvSource({
        "vrt/dem.vrt, GDAL VRT",
        "img/dem.img, Erdas Imagine",
        "bil/dem.bil, Esri BIL",
        "xyz/dem.xyz, XYZ grid",
        "gpkg-raster/dem.gpkg, GeoPackage raster",
        "grib/swh.grb2, GRIB"
    })
    void aGridIsNamedOrConverted(String name, String format) throws InputException {
        Path file = sample(name);
        hideGdal();
        assertTrue(RasterFiles.recognises(file));
        assertContains(refusal(file), format, "gdal_translate " + file.getFileName());

        assumeGdal();
        System.clearProperty("headwater.gdal");
        Raster raster = read(file);
        DoubleSummaryStatistics found = IntStream.range(0, raster.values().length)
                .mapToDouble(cell -> raster.values()[cell])
                .filter(Double::isFinite)
                .summaryStatistics();
        assertContains(raster.sentence(), format, "60 by 50");
        assertEquals(300, found.getMin(), 0.01);
        assertEquals(676, found.getMax(), 0.01);
    }

    @Test
    void flatGeobufIsNamedOrConverted() throws InputException {
        Path file = sample("fgb/a.fgb");
        hideGdal();
        assertContains(
                assertThrows(InputException.class, () -> VectorFiles.read(file, null, null))
                        .getMessage(),
                "FlatGeobuf",
                "ogr2ogr a.gpkg a.fgb");

        assumeGdal();
        System.clearProperty("headwater.gdal");
        Features layer = VectorFiles.read(file, null, null);
        assertEquals(1, layer.features().size());
        assertEquals(new Envelope(172, 172.1, -41.1, -41), layer.extent());
    }

    @Test
    void aConversionIsKeptUntilASourceChanges() throws Exception {
        assumeGdal();
        Path tile = Files.copy(sample("vrt/tile.tif"), folder.resolve("tile.tif"));
        Path vrt = Files.copy(sample("vrt/dem.vrt"), folder.resolve("-a b; $c.vrt"));
        float first = read(vrt).values()[1500];
        hideGdal();
        assertEquals(first, read(vrt).values()[1500]);
        Files.write(tile, new byte[1], StandardOpenOption.APPEND);
        assertContains(refusal(vrt), "were not found");
        Files.delete(tile);
        assertContains(refusal(vrt), "tile.tif is missing");
    }

    @Test
    void aFolderOfBilTilesKeepsItsReferenceSystem() throws InputException {
        assumeGdal();
        Raster raster = read(sample("bil/dem.bil").resolveSibling(""));
        assertEquals(
                new Envelope(1_570_000, 1_571_800, 5_448_500, 5_450_000),
                raster.frame().extent());
        assertTrue(raster.frame().crs().isKnown());
    }

    @Test
    void enviIsToldByItsHeader() throws Exception {
        assumeGdal();
        Files.writeString(folder.resolve("a.hdr"), """
                ENVI
                samples = 2
                lines = 2
                bands = 1
                data type = 1
                interleave = bsq
                map info = {Geographic Lat/Lon, 1, 1, 172, -41, 0.1, 0.1, WGS-84}
                """);
        assertArrayEquals(
                new float[] {1, 2, 3, 4},
                read(Files.write(folder.resolve("a.img"), new byte[] {1, 2, 3, 4}))
                        .values());
    }

    @Test
    void aGribMessageIsChosen() throws Exception {
        assumeGdal();
        Path two = Files.copy(sample("grib/swh.grb2"), folder.resolve("two.grb2"));
        Files.write(two, Files.readAllBytes(sample("grib/swh.grb2")), StandardOpenOption.APPEND);
        assertContains(read(two).warnings().toString(), "first of 2 messages");
        assertContains(RasterFiles.read(two, "2", null).notes().toString(), "message 2");
    }

    @Test
    @Timeout(120)
    void noFileMakesGdalReachAServer() throws IOException {
        assumeGdal();
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
                    .configureBlocking(false);
            String address = "http://127.0.0.1:" + server.socket().getLocalPort() + "/tile.tif";
            String vrt = Files.readString(sample("vrt/dem.vrt"));
            for (String source : new String[] {
                address, "/vsicurl/" + address, "/vsicurl_streaming/" + address, "NETCDF:&quot;" + address + "&quot;:z"
            }) {
                Path plain = Files.writeString(folder.resolve("plain.vrt"), vrt.replace("tile.tif", source));
                assertContains(refusal(plain), "nothing is fetched");
                // GDAL also takes an attribute for an element, so this form gets as far as its program.
                String hidden = vrt.replaceFirst(
                        "(?s)<ComplexSource>.*</SourceFilename>", "<ComplexSource SourceFilename=\"" + source + "\">");
                assertContains(refusal(Files.writeString(folder.resolve("hidden.vrt"), hidden)), "GDAL could not read");
            }
            Files.writeString(
                    folder.resolve("tile.tif"),
                    "<WCS_GDAL><ServiceURL>" + address + "</ServiceURL><CoverageName>a</CoverageName></WCS_GDAL>");
            assertContains(refusal(Files.writeString(folder.resolve("service.vrt"), vrt)), "GDAL could not read");
            assertNull(server.accept());
        }
    }

    @Test
    void aGeoPackageOfFeaturesIsNoGrid() throws InputException {
        assertFalse(RasterFiles.recognises(sample("gpkg-multisurface/a.gpkg")));
    }
}
