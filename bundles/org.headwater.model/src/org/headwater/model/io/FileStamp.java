package org.headwater.model.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** Tells cheaply whether a file has changed. */
public record FileStamp(long sizeBytes, Instant modified) {
    public static FileStamp of(Path file) throws IOException {
        return new FileStamp(Files.size(file), Files.getLastModifiedTime(file).toInstant());
    }
}
