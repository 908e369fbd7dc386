package org.headwater.gis;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.InputException;
import org.headwater.testing.Checkout;
import org.headwater.testing.MapSamples;
import org.headwater.testing.Sample;
import org.headwater.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Small files that claim or unpack to much are read in part, or refused by name. */
class MapLimitsTest {
    @TempDir
    Path folder;

    private static void assertRefused(Executable reading, String... words) {
        assertContains(assertThrows(InputException.class, reading).getMessage(), words);
    }

    /** An archive of one entry, whose directory gives it this size. */
    private Path declaring(String entry, byte[] content, int sizeBytes) throws IOException {
        ByteBuffer zip = ByteBuffer.wrap(Zips.zip(Map.of(entry, content))).order(ByteOrder.LITTLE_ENDIAN);
        int directory = zip.getInt(zip.limit() - 6);
        return Files.write(
                folder.resolve("download.zip"),
                zip.putInt(directory + 24, sizeBytes).array());
    }

    @Test
    void onlyTheTimeThatIsUsedIsUnpacked() throws InputException {
        Path file = Checkout.file("tests/formats/netcdf/wind-long.nc");
        assertEquals(35, RasterFiles.read(file, null, null).values()[19]);
        assertRefused(() -> RasterFiles.read(file, "mean(wind)", null), "wind-long.nc", "memory");
    }

    @Test
    void aTileThatIsLargerThanItsArchiveSaysIsRefused() throws IOException {
        Path archive = declaring("S41E172.hgt", MapSamples.heights(0), 4 * 4 * Short.BYTES);
        assertRefused(() -> RasterFiles.read(archive, null, null), "download.zip", "more heights than it declares");
    }

    @Test
    void aZippedShapefileIsMeasuredBeforeItIsUnpacked() throws IOException {
        Path archive = declaring("regions.shp", Sample.SHAPEFILE.bytes(), 501 << 20);
        assertRefused(() -> VectorFiles.read(archive, null, null), "download.zip", "limit of 500 MB");
    }

    @Test
    void theFieldsOfAShapefileMustFitItsRows() throws IOException {
        Path shapes = Sample.SHAPEFILE.writeIn(folder);
        Path table = folder.resolve("nz_regions.dbf");
        Files.write(
                table,
                ByteBuffer.wrap(Files.readAllBytes(table))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putShort(10, (short) 1)
                        .array());
        assertRefused(() -> VectorFiles.read(shapes, null, null), "nz_regions.shp", "wider than its rows");
    }

    @Test
    void theTagsOfATiffCountTogether() throws IOException {
        int tags = 900;
        ByteBuffer tiff = ByteBuffer.allocate(1 << 16)
                .put(new byte[] {'M', 'M', 0, 42})
                .putInt(8)
                .putShort((short) tags);
        for (int tag = 0; tag < tags; tag++) {
            tiff.putShort((short) tag)
                    .putShort((short) 1)
                    .putInt(tiff.capacity())
                    .putInt(0);
        }
        Path file = Files.write(folder.resolve("tags.tif"), tiff.array());
        assertRefused(() -> RasterFiles.read(file, null, null), "tags.tif", "tags claim more");
    }
}
