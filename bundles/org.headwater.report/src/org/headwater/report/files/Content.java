package org.headwater.report.files;

import java.io.IOException;
import java.io.Writer;

/** The text of a file, made as it is written so that a long table need not fit in memory. */
@FunctionalInterface
public interface Content {
    void writeTo(Writer out) throws IOException;
}
