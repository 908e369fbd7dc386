package org.headwater.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.headwater.model.InputException;

/** Reads a user's file within a size limit, and replaces one without ever leaving it half written. */
public final class UserFiles {
    private static final int BYTES_PER_MEGABYTE = 1 << 20;

    private UserFiles() {}

    public static byte[] read(Path file, int limitMegabytes) throws InputException {
        requireFile(file);
        try (InputStream in = Files.newInputStream(file)) {
            requireWithin(file, Files.size(file), limitMegabytes);
            return read(file, in, limitMegabytes);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** For a stream whose length is not known, such as an entry of an archive. */
    public static byte[] read(Path file, InputStream in, int limitMegabytes) throws IOException, InputException {
        // Reading takes twice the room, and whatever is made of the bytes takes more.
        int affordable = (int) Math.min(limitMegabytes, Runtime.getRuntime().maxMemory() / BYTES_PER_MEGABYTE / 4);
        byte[] bytes = in.readNBytes(affordable * BYTES_PER_MEGABYTE + 1);
        if (bytes.length > affordable * BYTES_PER_MEGABYTE) {
            throw new InputException(
                    file,
                    "",
                    "it holds more than the limit of " + affordable + " MB"
                            + (affordable < limitMegabytes ? " with the memory that Java was given" : ""));
        }
        return bytes;
    }

    public static void requireWithin(Path file, long sizeBytes, int limitMegabytes) throws InputException {
        if (sizeBytes > (long) limitMegabytes * BYTES_PER_MEGABYTE) {
            throw new InputException(file, "", "it holds more than the limit of " + limitMegabytes + " MB");
        }
    }

    public static void requireFile(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            String problem = Files.isDirectory(file) ? "this is a folder, not a file" : "there is no such file";
            throw new InputException(file, "", problem);
        }
    }

    public static InputException unreadable(Path file, IOException cause) {
        return new InputException(file, "", "cannot be read: " + reason(cause), cause);
    }

    /** Writes beside the file and then renames, keeping its permissions and any link to it. */
    public static void replace(Path file, byte[] content) throws InputException {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Path draft = target.resolveSibling(".headwater-" + Long.toHexString(System.nanoTime()) + ".tmp");
            try {
                writeDraft(draft, content, target);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(file, "", "cannot be written, and is as it was: " + reason(e), e);
        }
    }

    private static void writeDraft(Path draft, byte[] content, Path target) throws IOException {
        Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    /** An I/O failure in words; most of them carry only a path as their message. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException denied) {
            return "no permission for " + denied.getFile();
        }
        if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file where a folder is needed";
        }
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        return Objects.toString(failure.getMessage(), "it is damaged or cut short");
    }
}
