package org.headwater.potential;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.image.Blocks;
import org.headwater.gis.image.Georeference;
import org.headwater.gis.image.Legend;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.GeoTiffWriter;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.model.site.ControlPoint;
import org.headwater.model.site.MapImage;
import org.headwater.model.site.SiteFactory;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Rasters and map pictures. */
class MapsTest {
    private static final int[] RAIN_COLOURS = {
        0x51006D, 0x2566BA, 0x8DD0D9, 0x088738, 0x7EC306, 0xFDF264, 0xFF7500, 0x740100, 0xFFFFFF, 0
    };
    private static final float[] RAIN = {7000, 3000, 1750, 1375, 1125, 875, 625, 250, 0, 0};

    @TempDir
    Path folder;

    @Test
    void theRainLegend() {
        Legend legend = new Legend(RAIN_COLOURS, RAIN);
        assertArrayEquals(
                new double[] {3000, 875, 0, 250, 3000},
                IntStream.of(0x2864B4, 0xFAF06E, 0x141414, 0x3C0000, 0x808080)
                        .mapToDouble(colour -> RAIN[legend.nearest(colour)])
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "-41.079, 173.162, 236, 332, -46.255, 167.644, 73, 543, 726.41, 266.63",
        "-37.633946, 176.015, 332, 179, -37.996, 177.251, 370, 198, 115.80, 42.49",
        "-41.607, 175.230, 301, 347, -41.738, 174.280, 272, 352, 80.24, 29.43"
    })
    void theScaleOfTheThesis(ArgumentsAccessor arguments) {
        double[] row = arguments.toList().stream()
                .mapToDouble(cell -> Double.parseDouble(cell.toString()))
                .toArray();
        List<ControlPoint> ends = IntStream.of(0, 4)
                .mapToObj(first -> {
                    ControlPoint point = SiteFactory.eINSTANCE.createControlPoint();
                    point.setLatitude(row[first]);
                    point.setLongitude(row[first + 1]);
                    point.setX(row[first + 2]);
                    point.setY(row[first + 3]);
                    return point;
                })
                .toList();
        assertEquals(row[8], Georeference.distanceKm(ends.get(0), ends.get(1)), 0.005);
        assertEquals(row[9], Georeference.distancePixels(ends.get(0), ends.get(1)), 0.005);
    }

    @Test
    void theBlocksOfTheThesis() {
        Frame blocks = Blocks.frame(new Frame(Crs.UNKNOWN, 0, 0, 100, 100, 11_645, 15_352), Blocks.side(2700, 100));
        assertEquals(
                List.of(568, 431, 51, 19),
                List.of(blocks.rows(), blocks.columns(), 619 - blocks.rows(), 450 - blocks.columns()));
    }

    @Test
    void theWorkedFourCells() throws IOException, InputException {
        String header = "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 2700\n";
        Files.writeString(folder.resolve("height.asc"), header + "100 500\n1000 0\n");
        Files.writeString(folder.resolve("rain.asc"), header + "625 1750\n7000 3000\n");
        Result result = Models.run(Models.of(folder, """
<data type='site:RasterFile' id='height' file='height.asc'/><data type='site:RasterFile' id='rain' file='rain.asc'/><data type='potential:Region' id='region'/>
<data type='potential:HydroMap' id='hydro' region='region' elevation='height' rainfall='rain'/><studies type='potential:SupplyStack' id='study' region='region' chosen='hydro'/>"""), "study");
        assertEquals(17_981_699, 1e9 * Models.figure(result, "total_power"), 1);
    }

    /** The sum of the heights above 0, in km² of the grid, is from GDAL and NumPy. The grid's scale differs from 1 by under 0.1 %. */
    @Test
    @NeedsSharedData
    void newZealandAgreesWithAnIndependentSumAndItsRegionsMakeTheWhole() throws InputException {
        Project project = Models.of(
                folder,
                "<data type='site:RasterFile' id='height' file='" + Checkout.sharedData("terrain/nz_elev_1km.tif")
                        + "'/><data type='site:VectorFile' id='regions' file='"
                        + Checkout.sharedData("vector/nz_regions.gpkg") + """
'/><data type='potential:Region' id='region'/><data type='potential:HydroMap' id='hydro' region='region' elevation='height' meanRainfall='2249'/>
<studies type='potential:RegionalTotals' id='study' estimate='hydro' zones='regions'/>""");
        Result result = Models.run(project, "study");
        double gigawatts = 131_306_306 * 1e6 * 9800 * 2.249 / 31_536_000 / 1e9;
        assertEquals(gigawatts, Models.figure(result, "total_power"), 0.001 * gigawatts);
        assertEquals(17, Models.column(result, "zones", "power_gw").length);
        assertEquals(
                Models.figure(result, "total_power"),
                Arrays.stream(Models.column(result, "zones", "power_gw")).sum(),
                1e-9);
        assertEquals(
                Models.column(result, "zones", "power_gw")[16],
                Models.figure(Models.run(Models.set(project, "hydro.exclusions=regions"), "study"), "total_power"),
                1e-9);
    }

    /** An island of wavy bands, 400 km across, with a black coastline and a title. */
    private double draw(String format) throws IOException {
        BufferedImage image = new BufferedImage(500, 500, BufferedImage.TYPE_INT_RGB);
        double total = 0;
        for (int pixel = 0; pixel < 500 * 500; pixel++) {
            int x = pixel % 500;
            int y = pixel / 500;
            double radius = Math.hypot(x - 250, y - 250) + 12 * Math.sin(y / 9.0);
            int band = radius > 200
                    ? 8
                    : (int) Math.floorMod(Math.round(x / 37.0 + Math.sin(y / 23.0) + Math.cos((x + y) / 51.0)), 8L);
            image.setRGB(x, y, x < 60 && y < 30 ? 0x808080 : radius > 200 && radius < 201 ? 0 : RAIN_COLOURS[band]);
            total += RAIN[band];
        }
        ImageIO.write(image, format, folder.resolve("map").toFile());
        return total;
    }

    private Project picture(double shift) throws InputException {
        String legend = IntStream.range(0, RAIN.length)
                .mapToObj(i ->
                        "<legend id='c" + i + "' colour='#" + HexFormat.of().toHexDigits(RAIN_COLOURS[i], 6) + "'"
                                + (RAIN[i] > 0 ? " value='" + RAIN[i] + "'" : "") + "/>")
                .collect(Collectors.joining());
        String points = Stream.of(new int[] {50, 60}, new int[] {450, 100}, new int[] {200, 480})
                .map(at -> {
                    double[] degrees = Crs.ofEpsg(2193).toDegrees(1_350_000 + 1000 * at[0], 5_500_000 - 1000 * at[1]);
                    return "<controlPoints id='p" + at[0] + "' x='" + at[0] + "' y='" + (at[1] + shift) + "' latitude='"
                            + degrees[1] + "' longitude='" + degrees[0] + "'/>";
                })
                .collect(Collectors.joining());
        return Models.of(
                folder,
                "<data type='site:MapImage' id='map' file='map' crs='EPSG:2193' masks='0 0 70 40'>" + legend + points
                        + "</data><data type='site:RasterFile' id='terrain' file='terrain.tif'/><studies type='potential:MapDecoding' id='study' picture='map'/>");
    }

    @ParameterizedTest
    @CsvSource({"jpeg, 0.01", "png, 0.001", "gif, 0.001"})
    void aDrawnMapDecodesToItsTotal(String format, double within) throws IOException, InputException {
        double total = draw(format);
        assertEquals(1, Models.figure(Models.run(picture(0), "study"), "total") / total, within);
    }

    @Test
    void aShiftedMapIsAligned() throws IOException, InputException {
        draw("png");
        Raster truth = RasterFiles.read((MapImage) Models.element(picture(0), "map"));
        Files.write(
                folder.resolve("terrain.tif"),
                GeoTiffWriter.of(
                        truth.frame().layer("height", "", "m", Layer.Shading.LINEAR, truth.values()),
                        truth.frame().crs()));
        Project project = Models.set(picture(31), "map.terrain=terrain");
        Result result = Models.run(project, "study");
        assertEquals(31, Models.column(result, "shift", "south")[0]);
        result.proposals().get(0).change().apply(project, 0);
        assertEquals(0, Models.figure(Models.run(project, "study"), "differing_share"), 0.01);
    }

    @Test
    void aMeanOverTimesInPlainMillimetresNeedsItsPeriod() {
        String file = "<data type='site:RasterFile' file='" + Checkout.file("examples/wave/nz_etopo5.nc");
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> Models.run(
                                        Models.of(folder, file + "' id='height' unit='m'/>" + file + """
' id='rain' variable='mean(ROSE)' unit='mm'/><data type='potential:Region' id='region'/>
<data type='potential:HydroMap' id='hydro' region='region' elevation='height' rainfall='rain'/><studies type='potential:SupplyStack' id='study' region='region' chosen='hydro'/>"""), "study"))
                        .getMessage(),
                "\"rain\"",
                "mm/month");
    }
}
