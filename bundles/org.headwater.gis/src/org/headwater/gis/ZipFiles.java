package org.headwater.gis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens zip archives, whichever system named their entries. */
public final class ZipFiles {
    private ZipFiles() {}

    public static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException e) {
            // Windows writes names in its own code page.
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        }
    }
}
