package org.headwater.gis.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.headwater.gis.image.MapImages;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;
import org.headwater.model.site.MapImage;
import org.headwater.model.site.RasterFile;
import org.jspecify.annotations.Nullable;

/** Reads any grid, telling the format by the content. */
public final class RasterFiles {
    private static final Pattern ASCII_HEADER = Pattern.compile("(?is).*\\bncols[\\s,;=]+\\d.*");

    private enum Format {
        GEOTIFF,
        HGT,
        ASCII,
        NETCDF,
        ZIP,
        NONE
    }

    private RasterFiles() {}

    public static boolean recognises(Path path) throws InputException {
        if (Files.isDirectory(path)) {
            return true;
        }
        return switch (format(path)) {
            case ZIP -> !ZippedGrids.holdsFeaturesOrSheets(path);
            case NONE -> ConvertedGrids.recognises(path);
            default -> true;
        };
    }

    public static Raster read(RasterFile data) throws InputException {
        return data instanceof MapImage image
                ? MapImages.read(image)
                : read(Elements.path(data), data.getVariable(), data.getCrs());
    }

    /** @param crs overrides what the file states */
    public static Raster read(Path path, @Nullable String variable, @Nullable String crs) throws InputException {
        return open(path, variable, crs).readAll();
    }

    public static Mosaic open(RasterFile data) throws InputException {
        Path path = Elements.path(data);
        return data instanceof MapImage image
                ? new Mosaic(path, List.of(guarded(path, () -> Piece.whole(path, () -> MapImages.read(image)))), null)
                : open(path, data.getVariable(), data.getCrs());
    }

    /** Reads as little as it can. */
    public static Mosaic open(Path path, @Nullable String variable, @Nullable String crs) throws InputException {
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        List<Piece> pieces = guarded(path, () -> pieces(path, variable, notes, warnings));
        if (pieces.isEmpty() && Files.isDirectory(path)) {
            pieces = guarded(path, () -> ConvertedGrids.tiles(path, variable));
        }
        if (pieces.isEmpty()) {
            throw new InputException(path, "", "the folder holds no GeoTIFF, HGT, ASCII grid or NetCDF file");
        }
        return new Mosaic(path, pieces, crs, notes.stream().distinct().toList(), warnings);
    }

    /** Whether it is a NetCDF file of points or of spectra, which has no grid worth drawing. */
    public static boolean isRecordInTime(Path file) throws InputException {
        return !Files.isDirectory(file)
                && format(file) == Format.NETCDF
                && (variables(file).isEmpty()
                        || NetCdf.variables(file).stream()
                                .anyMatch(variable -> variable.name().matches("(?i)freq(uency)?")));
    }

    /** The grids of a NetCDF file; none for any other. */
    public static List<String> variables(Path file) throws InputException {
        return !Files.isDirectory(file) && format(file) == Format.NETCDF ? NetCdfGrid.names(file) : List.of();
    }

    private static List<Piece> tiles(Path folder, @Nullable String variable, List<String> notes, List<String> warnings)
            throws InputException {
        List<Piece> pieces = new ArrayList<>();
        for (Path file : TileFolder.tiles(folder, each -> format(each) != Format.NONE, notes, warnings)) {
            pieces.addAll(guarded(file, () -> pieces(file, variable, notes, warnings)));
        }
        return pieces;
    }

    private static List<Piece> unzipped(Path zip, @Nullable String variable, List<String> notes, List<String> warnings)
            throws IOException, InputException {
        Path folder = ZippedGrids.unpacked(zip);
        try {
            return tiles(folder, variable, notes, warnings);
        } catch (InputException e) {
            throw new InputException(zip, folder.relativize(e.file()).toString(), e.problem(), e);
        }
    }

    private static List<Piece> pieces(Path file, @Nullable String variable, List<String> notes, List<String> warnings)
            throws IOException, InputException {
        if (Files.isDirectory(file)) {
            return tiles(file, variable, notes, warnings);
        }
        return switch (format(file)) {
            case ZIP -> unzipped(file, variable, notes, warnings);
            case GEOTIFF -> List.of(GeoTiffReader.open(file));
            case HGT -> HgtReader.open(file);
            case ASCII -> List.of(Piece.whole(file, () -> AsciiGridReader.read(file)));
            case NETCDF -> List.of(Piece.whole(file, () -> NetCdfGrid.read(file, variable)));
            case NONE -> List.of(ConvertedGrids.open(file, variable));
        };
    }

    /** Work on one file. */
    @FunctionalInterface
    interface Reading<T> {
        T run() throws IOException, InputException;
    }

    static <T> T guarded(Path file, Reading<T> reading) throws InputException {
        try {
            return reading.run();
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        } catch (RuntimeException e) {
            throw new InputException(
                    file, "", "it is damaged, cut short, or of a kind that cannot be read (" + e.getMessage() + ")", e);
        }
    }

    private static Format format(Path file) throws InputException {
        UserFiles.requireFile(file);
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(400);
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
        String magic = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (file.toString().matches("(?i).*\\.hgt(\\.gz)?") || (magic.equals("504b0304") && HgtReader.isZipped(file))) {
            return Format.HGT;
        }
        if (magic.equals("504b0304") && ZippedGrids.holdsGrids(file)) {
            return Format.ZIP;
        }
        if (magic.matches("49492[ab]00|4d4d002[ab]")) {
            return Format.GEOTIFF;
        }
        if (magic.matches("4344460[125]|89484446")) {
            return Format.NETCDF;
        }
        if (file.toString().matches("(?i).*\\.hdr")) {
            // The header of a BIL grid has the keywords of an ASCII grid.
            return Format.NONE;
        }
        return ASCII_HEADER.matcher(TextDecoding.of(start, null).text()).matches() ? Format.ASCII : Format.NONE;
    }
}
