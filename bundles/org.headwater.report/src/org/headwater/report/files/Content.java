package org.headwater.report.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** What a file holds, made as it is written so that a long table need not fit in memory. */
@FunctionalInterface
public interface Content {
    /** Makes the file, which does not exist yet. */
    void writeTo(Path file) throws IOException;

    static Content of(Text text) {
        return file -> {
            try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_8, StandardOpenOption.CREATE_NEW)) {
                text.writeTo(out);
            }
        };
    }

    /** Content that is text. */
    @FunctionalInterface
    interface Text {
        void writeTo(Writer out) throws IOException;
    }
}
