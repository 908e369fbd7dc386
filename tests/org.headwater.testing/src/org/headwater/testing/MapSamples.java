package org.headwater.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Small grids and maps. Each grid is 1 in its north-west corner, and rises by 1 a column and 10 a row. */
public final class MapSamples {
    private MapSamples() {}

    static String asciiGrid() {
        return """
                ncols        5
                nrows        4
                xllcorner    1734000.0
                yllcorner    5409000.0
                cellsize     90.0
                NODATA_value -9999
                """
                + Texts.rows(
                        4,
                        row -> Texts.rows(5, column -> " " + (1 + column + 10 * row))
                                .replace("\n", ""));
    }

    /** The heights of an HGT tile of 5 by 5 cells, all raised by so much. */
    public static byte[] heights(int raisedM) {
        ByteBuffer bytes = ByteBuffer.allocate(25 * Short.BYTES);
        for (int cell = 0; cell < 25; cell++) {
            bytes.putShort((short) (raisedM + 1 + cell % 5 + 10 * (cell / 5)));
        }
        return bytes.array();
    }

    static byte[] zippedRegions() throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        for (String name : List.of("nz_regions.shp", "nz_regions.dbf", "nz_regions.prj")) {
            parts.put(name, Files.readAllBytes(Checkout.file("tests/formats/vector/" + name)));
        }
        return Zips.zip(parts);
    }
}
