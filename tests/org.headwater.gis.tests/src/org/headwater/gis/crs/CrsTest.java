package org.headwater.gis.crs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.model.InputException;
import org.headwater.testing.Checkout;
import org.headwater.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrsTest {
    /** The coordinates are those of GDAL 3.6. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "+proj=aeqd +lat_0=-41 +lon_0=173 +datum=WGS84; 177; -36; 360997.076; 547037.021",
                "+proj=aeqd +lat_0=90 +lon_0=10 +datum=WGS84; 40; 70; 1116492.501; -1933821.738",
                "+proj=aeqd +lat_0=-41 +lon_0=173 +R=6371000; 177; -36; 360177.768; 547999.223",
                "+proj=stere +lat_0=-41 +lon_0=173 +k=0.999 +datum=WGS84; 177; -36; 360853.483; 546927.584",
                "+proj=stere +lat_0=0 +lon_0=20 +datum=WGS84; 25; 5; 555901.368; 554289.222",
                "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=-105 +R=6371229 +units=km; -90; 50; 1119.961; -4179.751",
                "+proj=stere +lat_0=-90 +lat_ts=-71 +datum=WGS84; 166; -77; 343124.531; -1376197.329",
                "+proj=sinu +lon_0=100 +datum=WGS84; 172; -41; 6057733.328; -4540573.291",
                "+proj=sinu +R=6371007.181; 172; -41; 14434235.012; -4558997.131",
                "+proj=moll +datum=WGS84; 172; -41; 14471891.950; -4900865.502",
                "+proj=eqc +lat_ts=30 +lat_0=10 +datum=WGS84; 172; -41; 16581747.198; -5677294.030",
                "+proj=cea +lat_ts=30 +datum=WGS84; 172; -41; 16595640.203; -4804640.545",
                "+proj=cea +lat_ts=30 +R=6371228; 172; -41; 16563785.324; -4826534.692",
                "+proj=lcc +lat_1=30 +lat_2=60 +lat_0=0 +lon_0=105 +datum=WGS84; 110; 35; 447845.368; 4255866.637",
                "+proj=lcc +lat_1=0 +lat_2=30 +lat_0=0 +lon_0=105 +datum=WGS84; 110; 15; 519485.282; 1627564.552",
                "+proj=lcc +lat_1=30 +lat_2=0 +lat_0=10 +lon_0=105 +datum=WGS84; 110; 15; 519485.282; 541074.555",
                "+proj=lcc +lat_1=25 +lat_0=25 +lon_0=265 +R=6371229; -100; 40; -441546.879; 1696174.145",
                "+proj=aea +lat_1=-18 +lat_2=-36 +lon_0=132 +R=6371000; 150; -30; 1708211.357; -3398923.822",
                "+proj=laea +lat_0=-41 +lon_0=173 +datum=WGS84; -177; -44; 799975.051; -379634.916",
                "+proj=laea +lat_0=0 +lon_0=20 +datum=WGS84; 25; 5; 554844.692; 553235.592",
                "+proj=laea +lat_0=45 +lon_0=-100 +R=6370997; -90; 35; 911722.769; -1056605.329",
                "+proj=laea +lat_0=-90 +R=6371228; 166; -77; 348969.182; -1399638.943",
                "+proj=tmerc +lat_0=10 +lon_0=173 +k=0.9996 +R=6371000; 175; -41; 167777.353; -5670594.416",
                "+proj=merc +lat_ts=-41 +lon_0=100 +R=6371000; 175; -41; 6293990.731; -3778629.330",
                "+proj=cass +lat_0=-41 +lon_0=173 +R=6371000; 174; -42; 82632.056; -111677.477",
                "+proj=utm +zone=59 +south +ellps=intl +towgs84=84,-22,209 +units=us-ft; 172; -41; 1916313.992; 17914960.528",
            })
    void parametersProjectAsInGdal(String text, double longitude, double latitude, double x, double y) {
        for (Crs crs : List.of(Crs.parse(text), Crs.parse(Crs.parse(text).wellKnownText()))) {
            assertArrayEquals(new double[] {x, y}, Crs.WGS84.transform(new double[] {longitude, latitude}, crs), 0.05);
            assertArrayEquals(
                    new double[] {longitude, latitude}, crs.toDegrees(x, y), text.contains("km") ? 1e-5 : 1e-6);
        }
    }

    /** The texts are those of PROJ's projinfo. */
    @ParameterizedTest
    @CsvSource({"compound.wkt2, 2229, ft", "compound.wkt1, 2229, ft", "paris.wkt2, 27572, ''", "web.wkt1, 3857, ''"})
    void textIsKnownForWhatItIs(String name, int code, String verticalUnit) throws Exception {
        Crs crs = Crs.parse(Files.readString(Checkout.file("tests/cases/reference-systems/" + name)));
        assertEquals(OptionalInt.of(code), crs.epsg());
        assertEquals(verticalUnit, crs.verticalUnit());
    }

    @Test
    void esrisTextIsKnownByItsParameters() throws Exception {
        Crs crs = Crs.parse(Files.readString(Checkout.file("tests/cases/maps/prj-vertcs/a.prj")));
        assertEquals(OptionalInt.of(2193), crs.epsg());
        assertEquals("m", crs.verticalUnit());
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:2193, ''",
        "EPSG:2229+6360, ft",
        "EPSG:8718, ft",
        "EPSG:4326+5715, m of depth",
        "+proj=longlat +vunits=us-ft, ft"
    })
    void heightsHaveTheUnitOfTheVerticalSystem(String text, String unit) {
        assertEquals(unit, Crs.parse(text).verticalUnit());
    }

    @Test
    void aGridTakesItsUnitFromItsPrj(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("a.prj"),
                "Projection STATEPLANE\nFipszone 405\nDatum NAD83\nUnits FEET\nZunits FEET\nParameters\n");
        Path file = Files.writeString(
                folder.resolve("a.asc"), "ncols 1\nnrows 1\nxllcorner 6500000\nyllcorner 1900000\ncellsize 10\n5\n");
        assertEquals("ft", RasterFiles.read(file, null, null).unit());
        assertArrayEquals(
                Crs.ofEpsg(2229).toDegrees(6.5e6, 1.9e6),
                RasterFiles.read(file, null, null).frame().crs().toDegrees(6.5e6, 1.9e6),
                1e-7);
    }

    @Test
    void aDatumWithNoKnownShiftIsWarnedOf() {
        assertTrue(Crs.parse("+proj=utm +zone=30 +ellps=clrk66").warning().isPresent());
        assertTrue(Crs.ofEpsg(27_200).warning().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "+proj=robin; robin",
                "+proj=tmerc +nadgrids=own.gsb; nadgrids",
                "+proj=utm +zone=61; zone 61",
                "EPSG:99999; EPSG:99999",
                "EPSG:5513; Krovak",
                "PROJCS[\"a\",GEOGCS[; not closed",
                "+proj=merc +k=0; scale"
            })
    void whatCannotBeHonouredIsRefusedByName(String text, String cause) {
        Texts.assertContains(
                assertThrows(InputException.class, () -> Crs.parse(text).checked(Path.of("a.tif")))
                        .getMessage(),
                cause);
    }
}
