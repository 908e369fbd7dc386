package org.headwater.phes.terrain;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.headwater.gis.Sidecars;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.HeightUnits;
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
import org.jspecify.annotations.Nullable;

/** A terrain file's values as metres, a part at a time. */
final class Heights {
    private static final float LOWEST_M = -11_500;
    private static final float HIGHEST_M = 9000;

    private final RasterFile data;
    private final Mosaic mosaic;
    private final String unitText;
    private final float factor;
    private final AtomicBoolean impossible = new AtomicBoolean();

    /** @param cellSizeM null for the files' own cells */
    Heights(RasterFile data, @Nullable Double cellSizeM) throws InputException {
        this.data = data;
        Mosaic files = RasterFiles.open(data);
        unitText = requireNonNullElse(data.getUnit(), files.header().unit());
        factor = HeightUnits.metres(unitText.isEmpty() ? "m" : unitText)
                .or(() -> Units.parse(unitText)
                        .filter(known -> known.dimension() == Unit.Dimension.METRE)
                        .map(Unit::factor))
                .orElseThrow(() -> Elements.fault(
                        data, "its values are in \"" + unitText + "\", which is no unit of height; give \"unit\""))
                .floatValue();
        mosaic = cellSizeM == null ? files : files.averaged(cellSizeM, this::isPossible);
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
        mosaic.files(part).forEach((file, where) -> {
            recipe.append(where);
            Stream.concat(Stream.of(file), Sidecars.ofGrid(file).stream())
                    .forEach(each -> recipe.append(Escaping.from(() -> Checksums.sha256(each))));
        });
        return recipe.isEmpty()
                ? Optional.empty()
                : Optional.of(recipe + " " + factor + " " + mosaic.header().unit() + " " + data.getVariable() + " "
                        + frame().cellWidth() + " " + frame().cellHeight());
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
            heights[cell] = isPossible(heights[cell]) ? heights[cell] * factor : Float.NaN;
        }
    }

    /** Remembers whether any was not. */
    private boolean isPossible(double value) {
        float metres = (float) value * factor;
        if (value == -9999 || metres < LOWEST_M || metres > HIGHEST_M) {
            impossible.set(true);
            return false;
        }
        return true;
    }
}
