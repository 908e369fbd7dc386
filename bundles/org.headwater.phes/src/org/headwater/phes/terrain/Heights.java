package org.headwater.phes.terrain;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Mosaic;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.RasterFile;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;
import org.headwater.study.internal.Checksums;
import org.headwater.terrain.steps.Patch;

/** A terrain file's values as metres, a part at a time. */
final class Heights {
    private static final float LOWEST_M = -11_500;
    private static final float HIGHEST_M = 9000;

    private final RasterFile data;
    private final Mosaic mosaic;
    private final String unitText;
    private final float factor;
    private final AtomicBoolean impossible = new AtomicBoolean();

    Heights(RasterFile data) throws InputException {
        this.data = data;
        mosaic = RasterFiles.open(data);
        unitText = requireNonNullElse(data.getUnit(), mosaic.header().unit())
                .replaceFirst("(?i)^(US survey )?foot$", "ft")
                .replaceFirst("(?i)^met(re|er)$", "m");
        factor = (float) Units.parse(unitText.isEmpty() ? "m" : unitText)
                .filter(known -> known.dimension() == Unit.Dimension.METRE)
                .orElseThrow(() -> Elements.fault(
                        data, "its values are in \"" + unitText + "\", which is no unit of height; give \"unit\""))
                .factor();
    }

    Frame frame() {
        return mosaic.frame();
    }

    /** What was found and assumed so far. */
    Raster header() {
        Raster header = mosaic.header();
        Stream<String> assumed = Stream.of(
                        unitText.isEmpty() ? "Heights were taken as metres." : "",
                        impossible.get()
                                ? "Cells with an impossible height, such as -9999, were taken as no data."
                                : "")
                .filter(note -> !note.isEmpty());
        return new Raster(
                header.format(),
                header.frame(),
                header.values(),
                "m",
                Stream.concat(header.notes().stream(), assumed).toList(),
                header.warnings());
    }

    /** All that a part's heights depend on; empty if no file covers it. */
    Optional<String> recipe(Patch part) {
        StringBuilder recipe = new StringBuilder();
        mosaic.files(part)
                .forEach((file, where) -> recipe.append(where).append(Escaping.from(() -> Checksums.sha256(file))));
        return recipe.isEmpty() ? Optional.empty() : Optional.of(recipe + " " + factor + " " + data.getVariable());
    }

    float[] read(Patch part) {
        float[] heights = Escaping.from(() -> mosaic.read(part));
        for (int first = 0; first < heights.length; first += part.columns()) {
            convert(heights, first, first + part.columns());
        }
        return heights;
    }

    private void convert(float[] heights, int first, int end) {
        for (int cell = first; cell < end; cell++) {
            float metres = heights[cell] * factor;
            if (heights[cell] == -9999 || metres < LOWEST_M || metres > HIGHEST_M) {
                impossible.set(true);
                metres = Float.NaN;
            }
            heights[cell] = metres;
        }
    }
}
