package org.headwater.gis.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.gis.Sidecars;
import org.headwater.gis.crs.Crs;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;

/** Opens a GeoTIFF together with its masks, its overviews and the files beside it. */
final class GeoTiffReader {
    private static final int KEYS = 34_735;
    private static final int VERTICAL_CRS = 4096;

    private final TiffTags tags;
    private final TiffMeaning meaning;
    private final boolean fromSouth;
    private final List<TiffTags> masks = new ArrayList<>();
    private final List<TiffTags> overviews = new ArrayList<>();

    private GeoTiffReader(List<TiffTags> images, TiffMeaning meaning, boolean fromSouth)
            throws IOException, InputException {
        tags = images.get(0);
        this.meaning = meaning;
        this.fromSouth = fromSouth;
        // What follows a second page belongs to that page.
        images.stream()
                .skip(1)
                .takeWhile(image -> !image.isPage())
                .forEach(image -> (image.isMask() ? masks : overviews).add(image));
        masks.addAll(imagesBeside("msk"));
    }

    static Piece open(Path file) throws InputException, IOException {
        List<TiffTags> images = TiffTags.images(file);
        TiffTags tags = images.get(0);
        AuxXml aux = AuxXml.of(file);
        GeoKeys keys = new GeoKeys(tags.numbers(KEYS), tags.numbers(KEYS + 1), tags.text(KEYS + 2));
        TiffPlacement place = TiffPlacement.of(tags, aux, keys.isPixelAPoint());
        Frame frame = Frame.valid(
                file,
                crs(file, keys, aux),
                place.x(),
                Math.max(place.y(), place.y() + tags.rows() * place.stepY()),
                place.stepX(),
                Math.abs(place.stepY()),
                tags.columns(),
                tags.rows());
        List<String> warnings = new ArrayList<>();
        TiffMeaning meaning = TiffMeaning.of(tags, aux, hasVerticalSystem(tags), warnings);
        GeoTiffReader tiff = new GeoTiffReader(images, meaning, place.stepY() > 0);
        Optional<TiffMask> mask = TiffMask.of(tags, tiff.masks);
        return new Piece(
                file,
                "GeoTIFF",
                frame,
                meaning.unit().isEmpty() ? keys.verticalUnit() : meaning.unit(),
                tiff.notes(images.stream().skip(1).anyMatch(TiffTags::isPage), mask.isPresent()),
                warnings,
                tiff.reader(tags, mask),
                (columns, rows) -> tiff.overview(columns, rows, mask.isPresent()));
    }

    private static Crs crs(Path file, GeoKeys keys, AuxXml aux) throws InputException {
        Optional<String> override = aux.ofGrid("SRS");
        Crs stated = override.isPresent() ? Crs.parse(override.get()) : keys.crs();
        if (stated.isKnown()) {
            return stated;
        }
        Optional<String> ofArcGis = aux.ofGrid("WKT");
        return ofArcGis.isPresent() ? Crs.parse(ofArcGis.get()) : Sidecars.crs(file);
    }

    private static boolean hasVerticalSystem(TiffTags tags) {
        double[] directory = tags.numbers(KEYS);
        return IntStream.range(1, directory.length / 4).anyMatch(i -> directory[4 * i] == VERTICAL_CRS);
    }

    private List<String> notes(boolean morePages, boolean masked) {
        List<String> notes = new ArrayList<>();
        if (fromSouth) {
            notes.add("Its rows run from the south.");
        }
        if (tags.bands() > (TiffMask.alphaBand(tags) > 0 ? 2 : 1)) {
            notes.add("Only the first of its " + tags.bands() + " bands was read.");
        }
        if (morePages) {
            notes.add("Only the first of its pages was read.");
        }
        if (masked) {
            notes.add("Cells that its mask or alpha band hides have no data.");
        }
        if (meaning.isScaled()) {
            notes.add("Its numbers have a scale of " + Decimals.format(meaning.scale()) + " and an offset of "
                    + Decimals.format(meaning.offset()) + ".");
        }
        return notes;
    }

    private List<TiffTags> imagesBeside(String suffix) throws InputException {
        Optional<Path> file = Sidecars.appended(tags.file(), suffix);
        return file.isEmpty() ? List.of() : RasterFiles.guarded(file.get(), () -> TiffTags.images(file.get()));
    }

    /** The coarsest that has so many columns and rows, and a mask if the full image has one. */
    private Optional<Piece.Overview> overview(double leastColumns, double leastRows, boolean masked)
            throws IOException, InputException {
        List<TiffTags> images = new ArrayList<>(overviews);
        List<TiffTags> allMasks = new ArrayList<>(masks);
        imagesBeside("ovr").forEach(image -> (image.isMask() ? allMasks : images).add(image));
        allMasks.addAll(imagesBeside("msk.ovr"));
        images.removeIf(image -> image.columns() < leastColumns || image.rows() < leastRows);
        images.sort(Comparator.comparingLong(TiffTags::columns));
        for (TiffTags image : images) {
            Optional<TiffMask> mask = TiffMask.of(image, allMasks);
            if (mask.isPresent() == masked) {
                return Optional.of(new Piece.Overview(image.image(), reader(image, mask)));
            }
        }
        return Optional.empty();
    }

    private Piece.Reader reader(TiffTags image, Optional<TiffMask> mask) throws IOException, InputException {
        TiffCells cells = new TiffCells(image, 0);
        int rows = image.image().rows();
        return (part, sink) -> {
            Patch stored =
                    fromSouth ? new Patch(part.column(), rows - part.endRow(), part.columns(), part.rows()) : part;
            Piece.Sink values = (column, row, run, count) -> {
                meaning.apply(run, count);
                sink.accept(column, fromSouth ? rows - 1 - row : row, run, count);
            };
            if (mask.isEmpty()) {
                cells.read(stored, !meaning.hasNoData(), values);
                return;
            }
            for (Patch block : cells.split(stored)) {
                cells.read(block, !meaning.hasNoData(), mask.get().over(block, values));
            }
        };
    }
}
