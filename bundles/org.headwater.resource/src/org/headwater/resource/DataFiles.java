package org.headwater.resource;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.FileStamp;
import org.headwater.model.io.UserFiles;
import org.headwater.model.meta.Values;
import org.headwater.model.site.SitePackage;
import org.headwater.model.site.TableFile;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesFiles;
import org.jspecify.annotations.Nullable;

/** Reads a model's table files with its corrections, keeping the last few so that a rerun reads nothing again. */
public final class DataFiles {
    private static final int MOST_KEPT = 12;
    private static final Map<List<Object>, DataSet> KEPT = new LinkedHashMap<>(16, 0.75f, true);

    private DataFiles() {}

    /** @param siteZone for a file that states no zone */
    public static DataSet read(SeriesFiles files, TableFile table, @Nullable ZoneId siteZone) throws InputException {
        Path path = Elements.path(table);
        UserFiles.requireFile(path);
        List<Object> key;
        try {
            List<String> corrections = SitePackage.Literals.TABLE_FILE.getEAttributes().stream()
                    .map(option -> Values.text(table, option))
                    .toList();
            key = List.of(path, FileStamp.of(path), corrections, Optional.ofNullable(siteZone));
        } catch (IOException e) {
            throw UserFiles.unreadable(path, e);
        }
        synchronized (KEPT) {
            DataSet kept = KEPT.get(key);
            if (kept != null) {
                return kept;
            }
        }
        DataSet data = files.read(path, options(table, siteZone));
        synchronized (KEPT) {
            KEPT.put(key, data);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.remove(KEPT.keySet().iterator().next());
            }
        }
        return data;
    }

    static ReadOptions options(TableFile table, @Nullable ZoneId siteZone) throws InputException {
        try {
            return ReadOptions.of(table, siteZone);
        } catch (IllegalArgumentException e) {
            throw Elements.fault(table, String.valueOf(e.getMessage()));
        }
    }
}
