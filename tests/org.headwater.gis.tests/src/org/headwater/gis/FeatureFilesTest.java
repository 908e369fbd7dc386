package org.headwater.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Features;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.InputException;
import org.headwater.testing.Checkout;
import org.headwater.testing.Sample;
import org.headwater.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Layers in their less usual forms. GDAL 3.6 wrote the binary files; areas and lengths are closed forms. */
class FeatureFilesTest {
    private static final String LINK = "<NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink>";

    @TempDir
    Path folder;

    private static Features read(Path file) throws InputException {
        return VectorFiles.read(file, null, null);
    }

    private static List<Geometry> shapes(Path file) throws InputException {
        return read(file).features().stream().map(Feature::geometry).toList();
    }

    private static void assertRefused(Path file, String... words) {
        assertContains(assertThrows(InputException.class, () -> read(file)).getMessage(), words);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path zip(String name, Map<String, byte[]> entries) throws IOException {
        return Files.write(folder.resolve(name), Zips.zip(entries));
    }

    @ParameterizedTest
    @CsvSource({
        "shp-multipatch/a.shp, 1",
        "gpkg-multisurface/a.gpkg, 1",
        "geojson-empty-point/a.geojson, 1",
        "geojsonseq/a.geojsonl, 2",
        "kml/a.kml, 1",
        "wdpa-nested/WDPA_shp.zip, 1"
    })
    void polygons(String name, int count) throws InputException {
        List<Geometry> shapes = shapes(Checkout.file("tests/cases/maps/" + name));
        assertEquals(count, shapes.size());
        for (Geometry shape : shapes) {
            assertEquals(2, shape.getDimension());
            assertEquals(new Envelope(172, 172.1, -41.1, -41), shape.getEnvelopeInternal());
        }
    }

    @Test
    void anEditedShapefileIsReadByItsIndex() throws Exception {
        Path edited = Checkout.file("tests/cases/maps/shp-edited-grown/a.shp");
        assertEquals(2, shapes(edited).size());
        assertEquals(List.of(), read(edited).warnings());
        Files.copy(edited.resolveSibling("a.dbf"), folder.resolve("a.dbf"));
        assertContains(
                read(Files.copy(edited, folder.resolve("a.shp"))).warnings().get(0), "3 shapes but 2 rows", ".shx");
    }

    @Test
    void aSolidCoversItsGroundOnce() throws InputException {
        List<Geometry> solids = shapes(Checkout.file("tests/formats/vector/solids.zip"));
        assertEquals(
                List.of(100.0, 96.0), solids.stream().map(Geometry::getArea).toList());
    }

    @Test
    void curvesBecomeChords() throws InputException {
        List<Geometry> shapes = shapes(Checkout.file("tests/formats/vector/curves.zip"));
        assertEquals(5, shapes.size());
        // Chords of 1° lose 0.0051 % of a circle's area and 0.0013 % of its length.
        assertEquals(Math.PI * 1e4 - 400, shapes.get(0).getArea(), 1.7);
        assertEquals(Math.PI * 1e4 / 2, shapes.get(1).getArea(), 0.85);
        assertEquals(50, shapes.get(1).getEnvelopeInternal().centre().y, 1e-6);
        assertEquals(150 * Math.PI, shapes.get(2).getLength(), 0.007);
        assertEquals(Math.sqrt(8), shapes.get(3).getLength(), 1e-9);
        assertEquals(100, shapes.get(4).getArea(), 1e-9);
    }

    @Test
    void kmlKeepsHolesAttributesAndFolders() throws Exception {
        Path file = Sample.KML.writeIn(folder);
        List<Feature> features = read(file).features();
        assertEquals(0.75, features.get(0).geometry().getArea(), 1e-12);
        assertEquals(
                Map.of("name", "Te Pā", "description", "A <b>lake</b> lies within it.", "rank", 2.0),
                features.get(0).attributes());
        assertEquals("Café Énergie", features.get(1).attribute("owner").orElseThrow());
        assertEquals(3, features.get(2).geometry().getLength(), 1e-12);
        assertEquals(2, VectorFiles.read(file, "works", null).features().size());
    }

    @Test
    void kmlIsReadInItsDeclaredEncoding() throws Exception {
        String text = "<?xml version='1.0' encoding='windows-1251'?><kml><Placemark><name>Озеро</name>"
                + "<Point><coordinates>30,60</coordinates></Point></Placemark></kml>";
        Path file = Files.write(folder.resolve("a.kml"), text.getBytes("windows-1251"));
        assertEquals("Озеро", read(file).features().get(0).attribute("name").orElseThrow());
    }

    @Test
    void kmlTakesTheShortWayOverTheDateLine() throws Exception {
        String ring = "<kml><Placemark><LinearRing><coordinates>%s</coordinates></LinearRing></Placemark></kml>";
        assertEquals(
                2,
                shapes(write("a.kml", ring.formatted("179,-44 -179,-44 -179,-43 179,-43")))
                        .get(0)
                        .getArea());
        assertEquals(
                360,
                shapes(write("b.kml", ring.formatted("-180,0 180,0 180,1 -180,1")))
                        .get(0)
                        .getArea());
        assertRefused(write("c.kml", ring.formatted("-41,172 -42,172 -42,173")), "line 1", "-41,172", "in that order");
    }

    @Test
    void kmlDrawsInNoOtherFile() throws Exception {
        String entity = "<!DOCTYPE kml [<!ENTITY x SYSTEM '"
                + write("other.txt", "text").toUri() + "'>]>";
        assertRefused(write("a.kml", entity + "<kml><Placemark><name>&x;</name></Placemark></kml>"), "DOCTYPE");
        assertRefused(write("b.kml", "<kml>" + LINK + "</kml>"), "network link to layers/a.kml");
        assertContains(
                read(write("c.kml", "<kml><Placemark/>" + LINK + "</kml>"))
                        .warnings()
                        .get(0),
                "network link");
        assertRefused(write("d.kml", "<kml>" + "<Folder>".repeat(50_000)), "nested");
    }

    @Test
    void kmzHoldsItsLinkedDocuments() throws Exception {
        Path kmz = zip(
                "a.kmz",
                Map.of("doc.kml", ("<kml>" + LINK + "</kml>").getBytes(UTF_8), "layers/a.kml", Sample.KML.bytes()));
        assertEquals(3, shapes(kmz).size());
        assertEquals(List.of(), read(kmz).warnings());
        assertEquals(
                3,
                shapes(zip("a.zip", Map.of("a.kmz", Files.readAllBytes(kmz)))).size());
    }

    @Test
    void aLayerSplitAmongArchivesIsJoined() throws Exception {
        byte[] part = Files.readAllBytes(Checkout.file("tests/formats/vector/solids.zip"));
        assertEquals(
                4,
                shapes(zip("a.zip", Map.of("WDPA_shp_0.zip", part, "WDPA_shp_1.zip", part)))
                        .size());
        assertRefused(zip("b.zip", Map.of("old.zip", part, "new.zip", part)), "new/solids, old/solids");
        for (int level = 0; level < 3; level++) {
            part = Zips.zip(Map.of("inner.zip", part));
        }
        assertRefused(Files.write(folder.resolve("c.zip"), part), "3 deep");
    }

    @Test
    void geoJsonWithRecordSeparators() throws Exception {
        String point = "\u001E{\"type\":\"Point\",\"coordinates\":[172,-41]}\n";
        assertEquals(2, shapes(write("a.geojsons", point + point)).size());
    }

    @Test
    void whatIsNotReadIsNamed() throws IOException {
        assertRefused(write("a.json", "{\"type\":\"Topology\",\"objects\":{}}"), "TopoJSON", "ogr2ogr");
        assertRefused(write("b.json", "{\"geometryType\":\"esriGeometryPoint\",\"features\":[]}"), "Esri JSON");
        assertRefused(write("c.json", "{\"type\":\"CircularString\",\"coordinates\":[]}"), "CircularString");
        assertRefused(write("d.kml", "<kml><GroundOverlay/></kml>"), "ground overlays");
        assertRefused(Checkout.file("tests/cases/maps/gpkg-raster/dem.gpkg"), "only grids");
        byte[] deflate64 = Zips.zip(Map.of("a.kml", Sample.KML.bytes()));
        deflate64[new String(deflate64, ISO_8859_1).lastIndexOf("PK\1\2") + 10] = 9;
        assertRefused(Files.write(folder.resolve("e.zip"), deflate64), "compression other than deflate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,Latitude,Longitude,kW\nA,-41.5,172.25,30\nB,,,\nMean,-41.5,172.25,30\n",
                "Our sites\n\nname;lon_dd;lat_dd;kW\nA;172,25;-41,5;30\n",
                "name\tLatitude (°S)\tLongitude (°E)\tkW\nA\t41.5\t172.25\t30\n",
                "name,X,Y,kW\n,deg,deg,\nA,172.25,-41.5,30\n"
            })
    void pointsFromATable(String text) throws Exception {
        Features layer = read(write("sites.csv", text));
        assertEquals(Crs.WGS84, layer.crs());
        assertEquals(1, layer.features().size());
        assertEquals(
                new Coordinate(172.25, -41.5),
                layer.features().get(0).geometry().getCoordinate());
        assertEquals(30.0, layer.features().get(0).attribute("kW").orElseThrow());
    }

    @Test
    void aTableSaysWhatIsWrongWithItsCoordinates() throws Exception {
        assertEquals(
                Crs.ofEpsg(2193),
                read(write("a.csv", "NZTM_E,NZTM_N\n1570015,5449985\n")).crs());
        assertRefused(write("b.csv", "lat,lon\n172.5,-41.5\n"), "line 2", "172.5 is no latitude");
        assertRefused(write("c.csv", "lat,lon\n41°30'S,172°15'E\n"), "line 2", "decimal number");
        assertRefused(write("d.csv", "name,kW\nA,30\n"), "longitude and latitude");
    }
}
