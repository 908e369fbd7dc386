package org.headwater.gis.raster;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.gis.Sidecars;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;

/** Where a GeoTIFF lies, and what its numbers mean. */
final class GeoTiffReader {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BANDS = 277;
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINT = 33_922;
    private static final int TRANSFORMATION = 34_264;
    private static final int KEYS = 34_735;
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NO_DATA = 42_113;

    private GeoTiffReader() {}

    static Piece open(Path file) throws InputException, IOException {
        TiffTags tags;
        try (FileChannel channel = FileChannel.open(file)) {
            tags = new TiffTags(channel);
        }
        GeoKeys keys = new GeoKeys(tags.numbers(KEYS), tags.numbers(KEYS + 1), tags.text(KEYS + 2));
        double[] affine = affine(file, tags);
        long rows = tags.number(HEIGHT, 0);
        double inset = keys.isPixelAPoint() ? 0.5 : 0;
        double top = affine[3] - inset * affine[2];
        Crs crs = keys.crs(file);
        Frame frame = Frame.valid(
                file,
                crs.isKnown() ? crs : Sidecars.crs(file),
                affine[1] - inset * affine[0],
                Math.max(top, top + rows * affine[2]),
                affine[0],
                Math.abs(affine[2]),
                tags.number(WIDTH, 0),
                rows);
        List<String> notes = new ArrayList<>();
        if (affine[2] > 0) {
            notes.add("Its rows run from the south.");
        }
        if (tags.number(BANDS, 1) > 1) {
            notes.add("Only the first of its " + tags.number(BANDS, 1) + " bands was read.");
        }
        return new Piece(
                file,
                "GeoTIFF",
                frame,
                item(tags, "unittype", keys.verticalUnit()),
                notes,
                List.of(),
                reader(new TiffCells(file, tags, frame.patch()), tags, frame.rows(), affine[2] > 0));
    }

    private static Piece.Reader reader(TiffCells cells, TiffTags tags, int rows, boolean fromSouth) {
        String noDataText = tags.text(GDAL_NO_DATA).strip().toLowerCase(Locale.ROOT);
        float noData = noDataText.isEmpty() || noDataText.matches(".*(nan|inf).*")
                ? Float.NaN
                : (float) Double.parseDouble(noDataText);
        double scale = Double.parseDouble(item(tags, "scale", "1"));
        double offset = Double.parseDouble(item(tags, "offset", "0"));
        return (part, sink) -> cells.read(
                fromSouth ? new Patch(part.column(), rows - part.endRow(), part.columns(), part.rows()) : part,
                (column, row, run, count) -> {
                    for (int i = 0; i < count; i++) {
                        run[i] = run[i] == noData || !(Math.abs(run[i]) < 1e30)
                                ? Float.NaN
                                : (float) (run[i] * scale + offset);
                    }
                    sink.accept(column, fromSouth ? rows - 1 - row : row, run, count);
                });
    }

    /** The step and the start of x, and then of y. */
    private static double[] affine(Path file, TiffTags tags) throws InputException {
        double[] matrix = tags.numbers(TRANSFORMATION);
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINT);
        if (scale.length >= 2 && tie.length >= 6) {
            return new double[] {scale[0], tie[3] - tie[0] * scale[0], -scale[1], tie[4] + tie[1] * scale[1]};
        }
        if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
            return new double[] {matrix[0], matrix[3], matrix[5], matrix[7]};
        }
        throw new InputException(
                file,
                "",
                matrix.length == 16
                        ? "its grid is rotated; turn it north-up with gdalwarp"
                        : "it is a TIFF that does not say where it lies");
    }

    private static String item(TiffTags tags, String role, String absent) {
        Matcher item =
                Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]*)<").matcher(tags.text(GDAL_METADATA));
        return item.find() ? item.group(1) : absent;
    }
}
