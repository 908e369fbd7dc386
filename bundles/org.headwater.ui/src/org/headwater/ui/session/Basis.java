package org.headwater.ui.session;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.headwater.model.Elements;
import org.headwater.model.io.FileStamp;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Study;
import org.headwater.study.internal.Settings;
import org.headwater.study.result.Setting;

/** All that a study's result depends on. While it stays equal, the result is current. */
record Basis(List<Setting> settings, List<Optional<FileStamp>> files) {
    static Basis of(Study study) {
        return new Basis(
                Settings.of(study),
                Contents.neededBy(study).stream()
                        .filter(DataFile.class::isInstance)
                        .map(data -> stamp((DataFile) data))
                        .toList());
    }

    private static Optional<FileStamp> stamp(DataFile data) {
        try {
            return data.getFile() == null ? Optional.empty() : Optional.of(FileStamp.of(Elements.path(data)));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
