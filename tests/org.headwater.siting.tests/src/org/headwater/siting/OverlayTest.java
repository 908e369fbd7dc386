package org.headwater.siting;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.siting.overlay.HotSpots;
import org.headwater.siting.ranking.Weights;
import org.headwater.study.result.Column;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Overlays on a flat sea of 100 by 100 km, whose areas and distances have closed forms. */
class OverlayTest {
    @TempDir
    Path folder;

    private Result run(String features, String study) throws IOException, InputException {
        Files.writeString(
                folder.resolve("sea.asc"),
                "ncols 100\nnrows 100\nxllcorner 0\nyllcorner 0\ncellsize 1000\n"
                        + (IntStream.range(0, 100)
                                                .mapToObj(column -> Integer.toString(-5 * column))
                                                .collect(Collectors.joining(" "))
                                        + "\n")
                                .repeat(100));
        Files.writeString(
                folder.resolve("things.geojson"),
                ("{'type':'FeatureCollection','features':[" + features + "]}").replace('\'', '"'));
        return Models.run(
                Models.of(
                        folder,
                        "<data type='site:RasterFile' id='sea' file='sea.asc' crs='EPSG:3857'/><data type='site:VectorFile' id='things' file='things.geojson' crs='EPSG:3857'/><studies type='siting:SiteSelection' id='study' relief='sea' "
                                + study + "</studies>"),
                "study");
    }

    private static String feature(String kind, String type, String coordinates) {
        return "{'type':'Feature','properties':{'kind':" + kind + "},'geometry':{'type':'" + type + "','coordinates':"
                + coordinates + "}}";
    }

    private static double at(Result result, String layer, int column, int row) {
        Layer.Grid grid = (Layer.Grid) result.map().orElseThrow().layers().stream()
                .filter(each -> each.key().equals(layer))
                .findFirst()
                .orElseThrow();
        return grid.values()[row * grid.columns() + column];
    }

    @Test
    void limitsBuffersAndSmallFeaturesTakeTheirAreas() throws IOException, InputException {
        Result result = run(
                feature("'well'", "Point", "[25000,50000]") + "," + feature("'wreck'", "Point", "[10100,10100]"),
                "><criteria id='a' layer='things' filter='kind = well' buffer='15000'/><criteria id='b' layer='things' filter='KIND = Wreck|other' buffer='50'/><criteria id='depth' role='limit' layer='sea' lowest='-247'/>");
        double[] left = Models.column(result, "steps", "area_left");
        assertEquals(10_000, left[0], 300);
        assertEquals(left[0] / 2, left[1], 110);
        assertEquals(Math.PI * 225 / 10_000, (left[1] - left[2]) / left[0], 0.003);
        assertEquals(1, left[2] - left[3]);
    }

    @Test
    void scoresWeightsAndRestrictionsGiveTheWorkedSuitability() throws IOException, InputException {
        Result result = run(
                String.join(
                        ",",
                        feature("'port'", "Point", "[35500,99500]"),
                        feature("'grid'", "Point", "[55500,99500]"),
                        feature(
                                "'sanctuary'",
                                "Polygon",
                                "[[[0,98900],[3000,98900],[3000,90000],[0,90000],[0,98900]]]")),
                """
><criteria id='r' role='constraint' layer='sea' weight='0.6'/><criteria id='p' role='constraint' layer='things' filter='kind=port' weight='0.3'/>
<criteria id='g' role='constraint' layer='things' filter='kind=grid' weight='0.1'/><criteria id='s' role='restriction' layer='things' filter='kind=sanctuary'/>""");
        assertEquals(86, at(result, "suitability", 0, 0), 1e-4);
        assertEquals(68.8, at(result, "suitability", 0, 5), 1e-4);
        assertEquals(1, at(result, "no_data", 0, 99));
    }

    @Test
    void contoursAreInterpolated() throws IOException, InputException {
        Result result = run(
                feature("20", "LineString", "[[0,0],[0,100000]]") + ","
                        + feature("70", "LineString", "[[100000,0],[100000,100000]]"),
                "><criteria id='a' role='limit' layer='things' reading='numbers' attribute='kind' lowest='60'/>");
        assertEquals(0.2, Models.figure(result, "interest_share"), 0.011);
    }

    @Test
    void faultsAreNamed() {
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> run(
                                        feature("1", "Point", "[0,0]"),
                                        "><criteria id='a' layer='things' filter='knd = 1'/>"))
                        .getMessage(),
                "\"a\"",
                "kind");
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> run("", "><criteria id='a' role='constraint' layer='sea' weight='0.7'/>"))
                        .getMessage(),
                "add up to 0.7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "EPSG:3851"})
    void aPolygonAcrossThe180thMeridianHasItsTrueArea(String crs) throws InputException {
        Project project = Models.of(Checkout.file("examples/wave"), """
<data type='site:RasterFile' id='sea' file='nz_etopo5.nc'/><studies type='siting:SiteSelection' id='study' relief='sea' cellSize='5000' count='1'>
<criteria id='a' role='limit' coordinates='40 00 S 179 00 E&#10;40°S, 179°W&#10;-42 -179&#10;42 0 0 S 179 0 0 E'/></studies>""");
        Result result = Models.run(Models.set(project, "study.crs=" + crs), "study");
        double areaKm2 =
                6371.0 * 6371 * Math.toRadians(2) * (Math.sin(Math.toRadians(42)) - Math.sin(Math.toRadians(40)));
        assertEquals(areaKm2, Models.figure(result, "area_of_interest"), 0.01 * areaKm2);
    }

    @Test
    void theHotSpotScore() {
        assertEquals(2.9645, HotSpots.scores(new double[] {0, 0, 1, 9, 10, 8, 1, 0, 0, 1}, 10)[4], 5e-5);
    }

    @Test
    void theHierarchyProcess() {
        Weights weights = Weights.byHierarchy(3, new double[] {3, 5, 3});
        assertArrayEquals(new double[] {0.6370, 0.2583, 0.1047}, weights.values(), 5e-5);
        assertEquals(0.0332, weights.consistencyRatio(), 5e-5);
    }

    @Test
    void theSustainabilityIndexScalesEachIndicator() throws InputException {
        Result result = Models.run(Models.of(folder, """
<studies type='siting:SustainabilityIndex' id='study'><indicators id='carbon' weight='3'/><indicators id='jobs' lowerIsBetter='false' dimension='social'/>
<plants id='coal' values='900 4'/><plants id='wave' values='100 2'/><plants id='gas' values='500 0'/></studies>"""), "study");
        assertArrayEquals(new double[] {0.875, 0.375, 0.25}, Models.column(result, "plants", "index"), 1e-12);
    }

    @Test
    void aStretchedReliefIsStudiedOnAnEqualAreaGrid() throws IOException, InputException {
        Files.writeString(
                folder.resolve("north.asc"),
                "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 6000000\ncellsize 1000000\n1 1\n1 1\n");
        Project project = Models.of(
                folder,
                "<data type='site:RasterFile' id='land' file='north.asc' crs='EPSG:3857'/><studies type='siting:SiteSelection' id='study' relief='land' cellSize='5000'/>");
        // On a Mercator grid, the sine of the latitude is the hyperbolic tangent of y over the radius.
        double areaKm2 = 6378.137 * 2000 * (Math.tanh(8000 / 6378.137) - Math.tanh(6000 / 6378.137));
        assertEquals(areaKm2, Models.figure(Models.run(project, "study"), "study_area"), 0.01 * areaKm2);
        assertContains(
                Models.run(Models.set(project, "study.crs=EPSG:3857"), "study")
                        .warnings()
                        .toString(),
                "% out");
    }

    @Test
    void aRasterExclusionHasItsBufferAndNamesWhatItRulesOut() throws IOException, InputException {
        Result result = run(
                "",
                "picks='here'><criteria id='deep' layer='sea' lowest='-250' highest='-205' buffer='5000'/></studies><sites id='here' latitude='0.45' longitude='0.35'/><studies type='siting:SiteSelection' id='other' relief='sea'>");
        assertEquals(10_000 - 100 * (10 + 2 * 5), Models.figure(result, "installation_area"));
        assertContains(
                ((Column.Text) result.table("sites")
                                .orElseThrow()
                                .column("ruled_out_by")
                                .orElseThrow())
                        .values()
                        .toString(),
                "deep");
    }

    @Test
    void aSmallPartOfALargeShapeCoversItsCell() throws IOException, InputException {
        String parts =
                "[[[[10000,10000],[30000,10000],[30000,30000],[10000,30000],[10000,10000]]],[[[50100,50100],[50300,50100],[50300,50300],[50100,50100]]]]";
        assertEquals(
                10_000 - 401,
                Models.figure(
                        run(feature("1", "MultiPolygon", parts), "><criteria id='a' layer='things'/>"),
                        "installation_area"));
    }

    @Test
    void aCodeMatchesWithItsLeadingZero() throws IOException, InputException {
        assertEquals(
                9999,
                Models.figure(
                        run(
                                feature("'03'", "Point", "[500,500]"),
                                "><criteria id='a' layer='things' filter='kind = 03'/>"),
                        "installation_area"));
    }

    @Test
    void anAttributeThatWouldBeIgnoredIsRefused() {
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> run(
                                        feature("1", "Point", "[0,0]"),
                                        "><criteria id='a' layer='things' attribute='kind' lowest='7'/>"))
                        .getMessage(),
                "reading to numbers");
    }

    @Test
    void defaultCostsAreNotHeadedInAnotherCurrency() throws IOException, InputException {
        String study =
                "trials='10'><criteria id='a' role='constraint' layer='sea' weight='1' costCentre='resource'/><farms id='farm'/>";
        assertEquals(List.of(), run("", study).warnings());
        Project project = Models.of(
                folder,
                "<data type='site:RasterFile' id='sea' file='sea.asc' crs='EPSG:3857'/><studies type='siting:SiteSelection' id='study' relief='sea' "
                        + study + "</studies>");
        project.setCurrency("NZD");
        Result defaults = Models.run(project, "study");
        assertEquals("USD/kWh", costUnit(defaults));
        assertContains(defaults.warnings().toString(), "capitalCost", "operatingCost", "US dollars");
        assertContains(
                Models.run(Models.set(project, "farm.capitalCost=4500"), "study")
                        .warnings()
                        .toString(),
                "Enter operatingCost in NZD");
        Result entered = Models.run(Models.set(project, "farm.operatingCost=120"), "study");
        assertEquals("NZD/kWh", costUnit(entered));
        assertEquals(List.of(), entered.warnings());
    }

    private static String costUnit(Result result) {
        return ((Column.Numeric) result.table("scenarios")
                        .orElseThrow()
                        .column("cost_per_kwh")
                        .orElseThrow())
                .unit();
    }
}
