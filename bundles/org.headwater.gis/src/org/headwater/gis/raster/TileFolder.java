package org.headwater.gis.raster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** Finds the tiles of one grid in a folder, among whatever else was downloaded with them. */
public final class TileFolder {
    /** The layers and previews that come with ASTER, ALOS, Copernicus and TanDEM-X heights, after the tile's name. */
    private static final Pattern QUALITY_LAYER =
            Pattern.compile("(.+?)[_.-](num|msk|stk|edm|flm|hem|wbm|amp|am2|com|cov"
                    + "|lsm|wam|hillshade|hs|((dem|dsm|edm|flm|hem|wbm|abs)_)*ql)\\.\\w+");

    private static final Pattern IGNORED = Pattern.compile("(?i)\\..*|__MACOSX|.*\\.(ovr|msk)");

    /** Tells a grid from other files. */
    @FunctionalInterface
    interface GridTest {
        boolean isGrid(Path file) throws InputException;
    }

    private TileFolder() {}

    /** At any depth and in order of name, but for hidden ones, overviews and masks. */
    public static List<Path> files(Path folder) throws InputException {
        List<Path> files = new ArrayList<>();
        collect(folder, new HashSet<>(), files);
        return files;
    }

    /** Subfolders count only if the folder has no grid of its own, since results and old copies are often kept in them. */
    static List<Path> tiles(Path folder, GridTest test, List<String> notes, List<String> warnings)
            throws InputException {
        List<Path> grids = new ArrayList<>();
        for (Path file : files(folder)) {
            if (test.isGrid(file)) {
                grids.add(file);
            }
        }
        // The zip that the tiles came in is often still there.
        List<String> unpacked = grids.stream()
                .filter(file -> !isZip(file))
                .map(TileFolder::name)
                .toList();
        grids.removeIf(file -> isZip(file) && ZippedGrids.holdsAny(file, unpacked));
        NavigableSet<String> heights = grids.stream()
                .map(TileFolder::name)
                .filter(name -> !QUALITY_LAYER.matcher(name).matches())
                .collect(Collectors.toCollection(TreeSet::new));
        List<Path> layers =
                grids.stream().filter(file -> isQualityLayer(file, heights)).toList();
        grids.removeAll(Set.copyOf(layers));
        if (!layers.isEmpty()) {
            notes.add("Quality layers and previews, such as " + layers.get(0).getFileName() + ", were left out.");
        }
        List<Path> below = grids.stream()
                .filter(file -> folder.relativize(file).getNameCount() > 1)
                .toList();
        if (!below.isEmpty() && below.size() < grids.size()) {
            warnings.add("The folder has grids of its own, so those in its subfolders, such as "
                    + folder.relativize(below.get(0)) + ", were not read. Move them up if they belong to it.");
            grids.removeAll(Set.copyOf(below));
        }
        return grids;
    }

    /** Only beside the heights of the same tile, so that a folder of water masks is still a grid. */
    private static boolean isQualityLayer(Path file, NavigableSet<String> heights) {
        Matcher layer = QUALITY_LAYER.matcher(name(file));
        String next = layer.matches() ? heights.ceiling(layer.group(1)) : null;
        return next != null && next.startsWith(layer.group(1));
    }

    private static boolean isZip(Path file) {
        return name(file).endsWith(".zip");
    }

    private static String name(Path file) {
        return file.getFileName().toString().toLowerCase(Locale.ROOT);
    }

    private static void collect(Path folder, Set<Path> visited, List<Path> files) throws InputException {
        try (Stream<Path> entries = Files.list(folder)) {
            // A link may lead back to a folder above.
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            for (Path entry : entries.filter(each ->
                            !IGNORED.matcher(each.getFileName().toString()).matches())
                    .sorted()
                    .toList()) {
                if (Files.isRegularFile(entry)) {
                    files.add(entry);
                } else if (Files.isDirectory(entry) && Files.isReadable(entry)) {
                    collect(entry, visited, files);
                }
            }
        } catch (IOException e) {
            throw UserFiles.unreadable(folder, e);
        }
    }
}
