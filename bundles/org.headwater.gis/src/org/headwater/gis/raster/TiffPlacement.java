package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.headwater.gis.Sidecars;
import org.headwater.model.InputException;

/** The outer corner of a TIFF's first cell, and the steps to the next column and row. */
record TiffPlacement(double x, double y, double stepX, double stepY) {
    static final int PIXEL_SCALE = 33_550;
    static final int TIE_POINT = 33_922;

    private static final int TRANSFORMATION = 34_264;
    private static final int TERMS = 6;

    /** From the first that says, in GDAL's order: the .aux.xml, the tags, a world file. */
    static TiffPlacement of(TiffTags tags, AuxXml aux, boolean pixelIsPoint) throws InputException {
        Path file = tags.file();
        Optional<String> override = aux.ofGrid("GeoTransform");
        if (override.isPresent()) {
            double[] terms = terms(aux.file(), override.get().split("[,\\s]+"));
            return new TiffPlacement(terms[0], terms[3], terms[1], terms[5]).upright(file, terms[2], terms[4]);
        }
        double[] matrix = tags.numbers(TRANSFORMATION);
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINT);
        double inset = pixelIsPoint ? 0.5 : 0;
        if (scale.length >= 2 && tie.length >= TERMS) {
            return new TiffPlacement(tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1], scale[0], -scale[1])
                    .movedBack(inset);
        }
        if (matrix.length == 16) {
            return new TiffPlacement(matrix[3], matrix[7], matrix[0], matrix[5])
                    .upright(file, matrix[1], matrix[4])
                    .movedBack(inset);
        }
        for (String extension : Sidecars.WORLD_FILES) {
            Optional<Path> world = Sidecars.beside(file, extension);
            if (world.isPresent()) {
                double[] terms = terms(
                        world.get(),
                        Sidecars.text(file, extension).replace(',', '.').split("\\s+"));
                return new TiffPlacement(terms[4], terms[5], terms[0], terms[3])
                        .upright(file, terms[1], terms[2])
                        .movedBack(0.5);
            }
        }
        throw new InputException(
                file,
                "",
                tie.length > TERMS || aux.text().contains("GCP")
                        ? "it is placed by control points; make it a regular grid with gdalwarp"
                        : "it is a TIFF that does not say where it lies, and has no .tfw beside it");
    }

    private TiffPlacement movedBack(double cells) {
        return new TiffPlacement(x - cells * stepX, y - cells * stepY, stepX, stepY);
    }

    /** A turn that rounding left behind moves no cell. */
    private TiffPlacement upright(Path file, double shearX, double shearY) throws InputException {
        if (Math.abs(shearX) + Math.abs(shearY) > 1e-9 * Math.abs(stepX)) {
            throw new InputException(file, "", "its grid is rotated; turn it north-up with gdalwarp");
        }
        return this;
    }

    private static double[] terms(Path file, String[] words) throws InputException {
        if (words.length < TERMS
                || !Arrays.stream(words, 0, TERMS).allMatch(word -> word.matches(TiffMeaning.NUMBER))) {
            throw new InputException(file, "", "it does not hold the six numbers that place a grid");
        }
        return Arrays.stream(words, 0, TERMS).mapToDouble(Double::parseDouble).toArray();
    }
}
