package org.headwater.series.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;
import org.headwater.series.document.Documents;

/** Some services wrap a record in time as GeoJSON, which could pass for a map. */
public final class GeoJsonSeries {
    private GeoJsonSeries() {}

    public static boolean recognises(Path file) throws InputException {
        try {
            String opening = Documents.opening(Files.newInputStream(file));
            return NasaPowerJsonReader.opens(opening) || UsgsJsonReader.opens(opening);
        } catch (IOException e) {
            throw UserFiles.unreadable(file, e);
        }
    }
}
