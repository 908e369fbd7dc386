package org.headwater.gis.gdal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.headwater.gis.ScratchFolder;
import org.headwater.gis.Sidecars;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** Has GDAL turn a file into one that we read. The result is kept until the file, a sidecar or a source changes. */
public record Conversion(Path file, GdalFormat format) {
    private static final List<String> SIDECARS = List.of("hdr", "prj", "ige", "aux", "tfw", "blw", "wld");
    private static final List<String> SUFFIXES = List.of(".aux.xml", ".msk", "-wal");

    /** @param choice options of gdal_translate that pick a band or a table */
    public Path toGeoTiff(List<String> choice) throws InputException {
        List<String> options = new ArrayList<>(choice);
        options.addAll(List.of("-q", "-if", format.driver(), "-of", "GTiff"));
        options.addAll(List.of("-co", "TILED=YES", "-co", "COMPRESS=DEFLATE", "-co", "BIGTIFF=IF_SAFER"));
        options.addAll(List.of(file.toAbsolutePath().toString(), "result.tif"));
        return cached("gdal_translate", options, "result.tif");
    }

    public Path toGeoPackage() throws InputException {
        return cached(
                "ogr2ogr",
                List.of("-f", "GPKG", "result.gpkg", file.toAbsolutePath().toString()),
                "result.gpkg");
    }

    /** What gdalinfo says of a grid, as a file of JSON. */
    public Path toDescription() throws InputException {
        return cached(
                "gdalinfo",
                List.of("-json", "-if", format.driver(), file.toAbsolutePath().toString()),
                "output.txt");
    }

    /** A fault found in the converted copy, as one of the user's file. */
    public InputException blame(InputException fault) {
        return new InputException(file, fault.place(), fault.problem(), fault);
    }

    private Path cached(String programName, List<String> arguments, String product) throws InputException {
        try {
            Path folder = cache().resolve(key(programName + arguments));
            String version = key(state());
            Path result = folder.resolve(file.getFileName() + "." + version + product.substring(product.indexOf('.')));
            if (Files.isRegularFile(result)) {
                return result;
            }
            GdalProgram program = GdalProgram.find(programName).orElseThrow(this::needsGdal);
            try (ScratchFolder scratch = ScratchFolder.in(Files.createDirectories(folder))) {
                requireSuccess(program.run(arguments, scratch.path()));
                removeAllBut(version, folder);
                // GDAL passes over the .prj of an XYZ grid.
                Optional<Path> system = Sidecars.beside(file, "prj");
                if (system.isPresent()) {
                    Files.write(
                            folder.resolve(file.getFileName() + "." + version + ".prj"),
                            UserFiles.read(system.get(), 1));
                }
                // What a GeoTIFF cannot hold, such as a rare reference system, is written beside it.
                Path extras = scratch.path().resolve(product + ".aux.xml");
                if (Files.exists(extras)) {
                    Files.move(extras, Path.of(result + ".aux.xml"), StandardCopyOption.ATOMIC_MOVE);
                }
                return Files.move(scratch.path().resolve(product), result, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new InputException(
                    file, "", "it could not be converted from " + format.title() + ": " + UserFiles.reason(e), e);
        }
    }

    private InputException needsGdal() {
        String name = file.getFileName().toString();
        String stem = name.replaceFirst("\\.[^.]*$", "");
        return new InputException(
                file,
                "",
                "its format, " + format.title() + ", is read through GDAL, whose programs were not found;"
                        + " install them (gdal-bin on Debian), or convert it elsewhere with "
                        + (format.isGrid()
                                ? "gdal_translate " + name + " " + stem + ".tif"
                                : "ogr2ogr " + stem + ".gpkg " + name));
    }

    /** GDAL may report a tile that it could not read, leave zeros in its place, and still exit with 0. */
    private void requireSuccess(GdalProgram.Outcome outcome) throws InputException {
        Optional<String> error = outcome.errors()
                .lines()
                .filter(line -> line.startsWith("ERROR"))
                .findFirst();
        if (outcome.exitCode() != 0 || error.isPresent()) {
            throw new InputException(
                    file,
                    "",
                    "GDAL could not read it as " + format.title() + ": "
                            + error.map(line -> line.replaceFirst("^ERROR \\d+: ", "")
                                            .replaceFirst("\\.$", ""))
                                    .orElse("it ended with code " + outcome.exitCode()));
        }
    }

    private String state() throws IOException, InputException {
        StringBuilder state = new StringBuilder();
        for (Path source : format == GdalFormat.VRT ? VrtSources.of(file) : Set.of(file)) {
            List<Path> parts = new ArrayList<>(List.of(source));
            SIDECARS.forEach(extension -> Sidecars.beside(source, extension).ifPresent(parts::add));
            SUFFIXES.stream()
                    .map(suffix -> Path.of(source + suffix))
                    .filter(Files::exists)
                    .forEach(parts::add);
            for (Path part : parts) {
                state.append(List.of(part.toRealPath(), Files.size(part), Files.getLastModifiedTime(part)));
            }
        }
        return state.toString();
    }

    private static void removeAllBut(String version, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path old : files.filter(Files::isRegularFile).toList()) {
                if (!old.getFileName().toString().contains(version)) {
                    Files.deleteIfExists(old);
                }
            }
        }
    }

    private static String key(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private static Path cache() {
        String usual = System.getProperty("user.home") + "/.cache/headwater";
        return Path.of(System.getProperty("headwater.cache", usual), "converted")
                .toAbsolutePath();
    }
}
