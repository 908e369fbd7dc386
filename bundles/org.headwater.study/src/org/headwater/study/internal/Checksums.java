package org.headwater.study.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.io.FileStamp;
import org.headwater.model.io.UserFiles;
import org.headwater.model.project.DataFile;
import org.headwater.study.result.Input;

/** The SHA-256 of input files, remembered while a file keeps its size and time, as quick studies rerun often. */
public final class Checksums {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int DEEPEST_FOLDER = 8;
    private static final Map<Path, Known> KNOWN = new ConcurrentHashMap<>();

    private record Known(FileStamp stamp, String sha256) {}

    private Checksums() {}

    /** One input for a file, and one for each file of a folder and its subfolders. */
    static List<Input> of(DataFile data, Path path, Runnable alive) throws InputException {
        try {
            if (!Files.isDirectory(path)) {
                UserFiles.requireFile(path);
                return List.of(input(data, data.getFile(), path));
            }
            List<Input> inputs = new ArrayList<>();
            try (Stream<Path> files = Files.walk(path, DEEPEST_FOLDER)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    alive.run();
                    String within = "/" + path.relativize(file).toString().replace('\\', '/');
                    // A hidden folder, such as that of git, holds no data.
                    if (!within.matches(".*/\\.[^/]*/.*")) {
                        inputs.add(input(data, data.getFile() + within, file));
                    }
                }
            }
            return inputs;
        } catch (IOException e) {
            throw UserFiles.unreadable(path, e);
        }
    }

    private static Input input(DataFile data, String name, Path file) throws IOException, InputException {
        return new Input(data.getId(), name, Files.size(file), sha256(file));
    }

    public static String sha256(Path file) throws InputException {
        try {
            FileStamp stamp = FileStamp.of(file);
            Known known = KNOWN.get(file);
            if (known == null || !known.stamp().equals(stamp)) {
                known = new Known(stamp, digest(file));
                KNOWN.put(file, known);
            }
            return known.sha256();
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
    }

    private static String digest(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
