package org.headwater.gis.raster;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.ImageWindow;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;
import org.headwater.gis.Sidecars;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** The first band of a GeoTIFF. The pixels are read by mil.nga.tiff, which knows the floating-point predictor. */
final class GeoTiffReader {
    private static final int LIMIT_MEGABYTES = 1500;
    private static final int ROWS_AT_ONCE = 1024;

    private GeoTiffReader() {}

    static Raster read(Path file) throws InputException {
        byte[] bytes = UserFiles.read(file, LIMIT_MEGABYTES);
        if (bytes[2] == 43 || bytes[3] == 43) {
            throw new InputException(file, "", "it is a BigTIFF; convert it with gdal_translate -co BIGTIFF=NO");
        }
        FileDirectory image = TiffReader.readTiff(bytes).getFileDirectory();
        GeoKeys keys = new GeoKeys(
                numbers(image, FieldTagType.GeoKeyDirectory),
                numbers(image, FieldTagType.GeoDoubleParams),
                text(image, FieldTagType.GeoAsciiParams));
        double[] affine = affine(file, image);
        long rows = image.getImageHeight().longValue();
        double inset = keys.isPixelAPoint() ? 0.5 : 0;
        double top = affine[3] - inset * affine[2];
        Crs crs = keys.crs(file);
        Frame frame = Frame.checked(
                file,
                crs.isKnown() ? crs : Sidecars.crs(file),
                affine[1] - inset * affine[0],
                Math.max(top, top + rows * affine[2]),
                affine[0],
                Math.abs(affine[2]),
                image.getImageWidth().longValue(),
                rows);
        String metadata = text(image, FieldTagType.GDAL_METADATA);
        float[] values = values(
                image,
                frame,
                text(image, FieldTagType.GDAL_NODATA),
                Double.parseDouble(item(metadata, "scale", "1")),
                Double.parseDouble(item(metadata, "offset", "0")));
        List<String> notes = new ArrayList<>();
        if (affine[2] > 0) {
            Raster.flip(values, frame.columns());
            notes.add("Its rows run from the south.");
        }
        if (image.getSamplesPerPixel() > 1) {
            notes.add("Only the first of its " + image.getSamplesPerPixel() + " bands was read.");
        }
        return new Raster("GeoTIFF", frame, values, item(metadata, "unittype", keys.verticalUnit()), notes);
    }

    /** The step and the start of x, and then of y. */
    private static double[] affine(Path file, FileDirectory image) throws InputException {
        double[] matrix = numbers(image, FieldTagType.ModelTransformation);
        double[] scale = numbers(image, FieldTagType.ModelPixelScale);
        double[] tie = numbers(image, FieldTagType.ModelTiepoint);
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

    private static float[] values(FileDirectory image, Frame frame, String noDataText, double scale, double offset) {
        String noDataNumber = noDataText.strip().toLowerCase(Locale.ROOT);
        float noData = noDataNumber.isEmpty() || noDataNumber.matches(".*(nan|inf).*")
                ? Float.NaN
                : (float) Double.parseDouble(noDataNumber);
        FieldType type = image.getFieldTypeForSample(0);
        float[] values = new float[frame.cells()];

        for (int row = 0; row < frame.rows(); row += ROWS_AT_ONCE) {
            int end = Math.min(frame.rows(), row + ROWS_AT_ONCE);
            Rasters block = image.readRasters(new ImageWindow(0, row, frame.columns(), end), new int[] {0});
            ByteBuffer samples = block.getSampleValues()[0];
            for (int i = 0; i < (end - row) * frame.columns(); i++) {
                float value = sample(samples, type, i);
                values[row * frame.columns() + i] =
                        value == noData || !(Math.abs(value) < 1e30) ? Float.NaN : (float) (value * scale + offset);
            }
        }
        return values;
    }

    private static float sample(ByteBuffer samples, FieldType type, int index) {
        return switch (type) {
            case BYTE -> samples.get(index) & 0xFF;
            case SBYTE -> samples.get(index);
            case SHORT -> samples.getChar(2 * index);
            case SSHORT -> samples.getShort(2 * index);
            case LONG -> Integer.toUnsignedLong(samples.getInt(4 * index));
            case SLONG -> samples.getInt(4 * index);
            case FLOAT -> samples.getFloat(4 * index);
            default -> (float) samples.getDouble(8 * index);
        };
    }

    private static String item(String gdalMetadata, String role, String absent) {
        Matcher item =
                Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]*)<").matcher(gdalMetadata);
        return item.find() ? item.group(1) : absent;
    }

    private static List<?> values(FileDirectory image, FieldTagType tag) {
        FileDirectoryEntry entry = image.get(tag);
        return entry == null
                ? List.of()
                : entry.getValues() instanceof List<?> list ? list : List.of(entry.getValues());
    }

    private static double[] numbers(FileDirectory image, FieldTagType tag) {
        return values(image, tag).stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }

    private static String text(FileDirectory image, FieldTagType tag) {
        return values(image, tag).stream().map(String::valueOf).collect(Collectors.joining());
    }
}
