package org.headwater.gis.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.headwater.gis.ScratchFolder;
import org.headwater.gis.ZipFiles;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;
import org.jspecify.annotations.Nullable;

/** Layers as they are downloaded: in a zip archive, or in archives within it. */
final class ZippedLayers implements AutoCloseable {
    private static final int MOST_LEVELS = 3;
    private static final int MOST_UNPACKED_FILES = 1000;

    private final Path file;
    private final Map<String, List<Member>> layers = new TreeMap<>();
    private @Nullable ScratchFolder scratch;
    private long unpackedBytes;
    private int unpackedFiles;

    /** @param archive the user's file, or an unpacked copy of an archive within it */
    private record Member(Path archive, String name) {}

    private ZippedLayers(Path file) {
        this.file = file;
    }

    /** None for any other archive, or a damaged one. */
    static List<String> layers(Path file) throws InputException {
        try (ZippedLayers zip = new ZippedLayers(file)) {
            zip.find(file, "", 1);
            return List.copyOf(zip.layers.keySet());
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).matches(".*(encrypted|compression method).*")) {
                throw new InputException(
                        file,
                        "",
                        "the archive has a password, or a compression other than deflate, which is not read; unpack it",
                        e);
            }
            return List.of();
        }
    }

    static boolean isKmz(Path file) {
        try {
            List<String> names = names(file, "kml");
            return names.contains("doc.kml")
                    || (!names.isEmpty() && file.toString().matches("(?i).*\\.kmz"));
        } catch (IOException e) {
            return false;
        }
    }

    /** Its first document may do no more than link to the others, so all are read. */
    static Features readKmz(Path file, @Nullable String folder) throws InputException {
        try (ZippedLayers zip = new ZippedLayers(file)) {
            Map<String, byte[]> documents = new LinkedHashMap<>();
            for (String name : names(file, "kml")) {
                documents.put(name, zip.counted(new Member(file, name)));
            }
            return KmlReader.read(file, "KMZ", documents, folder);
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
    }

    static Features read(Path file, @Nullable String layer) throws InputException {
        try (ZippedLayers zip = new ZippedLayers(file)) {
            zip.find(file, "", 1);
            return zip.readLayer(layer);
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
    }

    /** Other files beside a shapefile are mostly copies of it, so they count only where there is none. */
    private void find(Path archive, String prefix, int level) throws IOException, InputException {
        List<String> shapefiles = names(archive, "shp");
        for (String name : shapefiles.isEmpty() ? names(archive, "gpkg|geojson[ls]?|km[lz]") : shapefiles) {
            layers.computeIfAbsent(prefix + (shapefiles.isEmpty() ? name : stem(name)), key -> new ArrayList<>())
                    .add(new Member(archive, name));
        }
        for (String name : shapefiles.isEmpty() ? names(archive, "zip") : List.<String>of()) {
            if (level == MOST_LEVELS) {
                throw new InputException(
                        file, "", "archives within archives are read only " + MOST_LEVELS + " deep; unpack it");
            }
            // Protected Planet splits each layer among archives that end in _0, _1 and _2.
            String whole = stem(name).replaceFirst("(?<=shp)_\\d$", "");
            find(unpack(new Member(archive, name)), prefix + whole + "/", level + 1);
        }
    }

    private Features readLayer(@Nullable String layer) throws IOException, InputException {
        List<List<Member>> fitting = layers.entrySet().stream()
                .filter(each -> layer == null
                        || each.getKey().equalsIgnoreCase(layer)
                        || each.getKey().endsWith("/" + layer))
                .map(Map.Entry::getValue)
                .toList();
        List<Member> members = layers.values().stream().flatMap(List::stream).toList();
        if (fitting.isEmpty() && members.size() == 1 && !isShapefile(members.get(0))) {
            return readMember(members.get(0), layer);
        }
        if (fitting.size() != 1) {
            throw new InputException(
                    file,
                    "",
                    "it holds the layers " + String.join(", ", layers.keySet()) + "; name one of them in \"layer\"");
        }
        List<Member> parts = fitting.get(0);
        Features first = readMember(parts.get(0), null);
        List<Feature> features = new ArrayList<>(first.features());
        List<String> notes = new ArrayList<>(first.notes());
        List<String> warnings = new ArrayList<>(first.warnings());
        for (Member member : parts.subList(1, parts.size())) {
            Features part = readMember(member, null);
            if (!part.crs().equals(first.crs())) {
                throw new InputException(file, member.name(), "its parts differ in their reference systems; unpack it");
            }
            features.addAll(part.features());
            warnings.addAll(part.warnings());
        }
        if (parts.size() > 1) {
            notes.add("The layer was joined from " + parts.size() + " archives.");
        }
        return new Features(first.format(), first.crs(), features, notes, warnings);
    }

    private Features readMember(Member member, @Nullable String layer) throws IOException, InputException {
        if (isShapefile(member)) {
            return Shapefile.read(
                    file,
                    counted(member),
                    extension -> bytes(new Member(member.archive(), stem(member.name()) + "." + extension)));
        }
        Path copy = unpack(member);
        try {
            return VectorFiles.readUnpacked(copy, layer);
        } catch (InputException e) {
            throw new InputException(
                    file, member.name() + (e.place().isEmpty() ? "" : ", " + e.place()), e.problem(), e);
        }
    }

    /** Under a name of our own, since an entry's name could lead out of the folder. */
    private Path unpack(Member member) throws IOException, InputException {
        if (scratch == null) {
            scratch = ScratchFolder.in(Path.of(System.getProperty("java.io.tmpdir")));
        }
        String extension = member.name().substring(member.name().lastIndexOf('.'));
        return Files.write(scratch.path().resolve(unpackedFiles + extension), counted(member));
    }

    /** Within limits that hold for the whole archive. */
    private byte[] counted(Member member) throws InputException {
        if (++unpackedFiles > MOST_UNPACKED_FILES) {
            throw new InputException(
                    file, "", "it holds more than the limit of " + MOST_UNPACKED_FILES + " archives or documents");
        }
        byte[] bytes = bytes(member).orElseThrow();
        unpackedBytes += bytes.length;
        UserFiles.requireWithin(file, unpackedBytes, VectorFiles.LIMIT_MEGABYTES);
        return bytes;
    }

    private Optional<byte[]> bytes(Member member) throws InputException {
        try (ZipFile zip = ZipFiles.open(member.archive())) {
            Optional<? extends ZipEntry> entry = zip.stream()
                    .filter(each -> each.getName().equalsIgnoreCase(member.name()))
                    .findFirst();
            if (entry.isEmpty()) {
                return Optional.empty();
            }
            UserFiles.requireWithin(file, entry.get().getSize(), VectorFiles.LIMIT_MEGABYTES);
            try (InputStream in = zip.getInputStream(entry.get())) {
                return Optional.of(UserFiles.read(file, in, VectorFiles.LIMIT_MEGABYTES));
            }
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
    }

    private static List<String> names(Path archive, String extensions) throws IOException {
        try (ZipFile zip = ZipFiles.open(archive)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("(?i)(?!__MACOSX).*\\.(" + extensions + ")"))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isShapefile(Member member) {
        return member.name().matches("(?i).*\\.shp");
    }

    private static String stem(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    @Override
    public void close() throws IOException {
        if (scratch != null) {
            scratch.close();
        }
    }
}
