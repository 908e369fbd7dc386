package org.headwater.gis.gdal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of GDAL's programs, run without a shell and cut off from the network. */
record GdalProgram(Path executable) {
    /** Names the folder of the programs, in place of the PATH. */
    private static final String FOLDER_PROPERTY = "headwater.gdal";

    /** Beside those of our formats: what we write, and what the tiles of a VRT or a GeoPackage may be. */
    private static final Set<String> TILE_DRIVERS = Set.of(
            "GTiff",
            "MEM",
            "Memory",
            "PNG",
            "JPEG",
            "WEBP",
            "AAIGrid",
            "SRTMHGT",
            "DTED",
            "USGSDEM",
            "netCDF",
            "JP2OpenJPEG");

    private static final Pattern DRIVER_LINE = Pattern.compile("(?m)^\\s+(\\S.*?) -[a-z, ]*- \\(");

    /** A proxy of no known kind and with no host, so libcurl fails before it looks up a name or opens a socket. */
    private static final String NO_WAY_OUT = "offline://";

    record Outcome(int exitCode, String output, String errors) {}

    static Optional<GdalProgram> find(String name) {
        String folders = System.getProperty(FOLDER_PROPERTY, System.getenv().getOrDefault("PATH", ""));
        return Arrays.stream(folders.split(File.pathSeparator))
                .map(File::new)
                .filter(File::isAbsolute)
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> new GdalProgram(file.toPath()));
    }

    /** With only the drivers of local files, since a file or its sidecar may name a service or a database. */
    Outcome run(List<String> arguments, Path scratch) throws IOException {
        String unwanted = DRIVER_LINE
                .matcher(run(List.of("--formats"), "", scratch).output())
                .results()
                .map(line -> line.group(1))
                .filter(driver -> !TILE_DRIVERS.contains(driver)
                        && Arrays.stream(GdalFormat.values())
                                .noneMatch(format -> format.driver().equals(driver)))
                .collect(Collectors.joining(","));
        if (unwanted.isEmpty()) {
            throw new IOException(executable + " does not list its formats");
        }
        return run(arguments, unwanted, scratch);
    }

    private Outcome run(List<String> arguments, String skippedDrivers, Path scratch) throws IOException {
        List<String> command = new ArrayList<>(List.of(executable.toString()));
        command.addAll(arguments);
        Path output = scratch.resolve("output.txt");
        Path errors = scratch.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        restrict(builder.environment(), skippedDrivers);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            return new Outcome(process.waitFor(), text(output), text(errors));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The conversion was interrupted");
        } finally {
            process.destroyForcibly();
        }
    }

    private static void restrict(Map<String, String> environment, String skippedDrivers) {
        environment.keySet().removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        Stream.of("GDAL_HTTP_PROXY", "GDAL_HTTPS_PROXY", "all_proxy")
                .forEach(name -> environment.put(name, NO_WAY_OUT));
        environment.putAll(Map.of(
                "GDAL_SKIP", skippedDrivers,
                "CPL_VSIL_CURL_ALLOWED_FILENAME", "none",
                "PROJ_NETWORK", "OFF",
                "GDAL_VRT_ENABLE_PYTHON", "NO",
                "GDAL_TIFF_INTERNAL_MASK", "YES"));
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
