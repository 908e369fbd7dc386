package org.headwater.gis.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.headwater.gis.ZipFiles;
import org.headwater.model.InputException;
import org.headwater.model.io.FileStamp;

/** Grids in a zip. They are read a block at a time, so they are first unpacked to a folder that goes when the program ends. */
final class ZippedGrids {
    private static final String GRID = "(?i).*\\.(tiff?|asc)";
    private static final String SIDECAR = "(?i).*\\.(prj|tfw|tiff?w|wld|aux\\.xml|ovr|msk)";
    private static final Map<List<Object>, Path> UNPACKED = new HashMap<>();

    private ZippedGrids() {}

    static boolean holdsGrids(Path file) {
        return names(file).stream().anyMatch(name -> name.matches(GRID));
    }

    /** Whether it is better taken for features or a workbook, when nobody has said that it is a grid. */
    static boolean holdsFeaturesOrSheets(Path file) {
        return names(file).stream().anyMatch(name -> name.matches(".*\\.(shp|gpkg)|doc\\.kml|workbook\\.xml"));
    }

    /** @param fileNames in lower case */
    static boolean holdsAny(Path file, List<String> fileNames) {
        return names(file).stream().anyMatch(name -> name.matches(GRID) && fileNames.contains(name));
    }

    static synchronized Path unpacked(Path file) throws IOException, InputException {
        List<Object> key = List.of(file.toRealPath(), FileStamp.of(file));
        Path known = UNPACKED.get(key);
        if (known != null && Files.isDirectory(known)) {
            return known;
        }
        Path folder = Files.createTempDirectory("headwater-zip");
        folder.toFile().deleteOnExit();
        try (ZipFile zip = ZipFiles.open(file)) {
            List<ZipEntry> entries = entries(zip).stream()
                    .filter(entry ->
                            entry.getName().matches(GRID) || entry.getName().matches(SIDECAR))
                    .toList();
            double bytes = entries.stream().mapToDouble(ZipEntry::getSize).sum();
            if (bytes > Files.getFileStore(folder).getUsableSpace() / 2.0) {
                throw new InputException(
                        file,
                        "",
                        "its grids take " + Math.round(bytes / 1e6)
                                + " MB, which is over half of the room for temporary files; unpack it yourself");
            }
            for (ZipEntry entry : entries) {
                unpack(zip, entry, folder);
            }
        }
        UNPACKED.put(key, folder);
        return folder;
    }

    private static void unpack(ZipFile zip, ZipEntry entry, Path folder) throws IOException {
        Path target = folder;
        for (String name : entry.getName().replace(':', '_').split("[/\\\\]")) {
            if (!name.matches("\\.*")) {
                target = Files.createDirectories(target).resolve(name);
                target.toFile().deleteOnExit();
            }
        }
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum);
                FileChannel out = FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            out.transferFrom(Channels.newChannel(in), 0, entry.getSize());
            if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw new IOException("it is damaged: " + entry.getName() + " does not match its checksum");
            }
        }
    }

    private static List<ZipEntry> entries(ZipFile zip) {
        return zip.stream()
                .map(ZipEntry.class::cast)
                .filter(entry -> !entry.getName().matches("(.*/)?(__MACOSX/|\\._).*"))
                .toList();
    }

    /** Without their folders, and in lower case. None if it is no zip. */
    private static List<String> names(Path file) {
        try (ZipFile zip = ZipFiles.open(file)) {
            return entries(zip).stream()
                    .map(entry -> entry.getName().replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
