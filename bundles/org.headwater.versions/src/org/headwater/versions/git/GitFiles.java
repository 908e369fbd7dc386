package org.headwater.versions.git;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** What a project's folder needs in order to live well in git. */
public final class GitFiles {
    static final Map<String, List<String>> LINES = Map.of(
            ".gitattributes", List.of("*.headwater text eol=lf merge=headwater"),
            ".gitignore", List.of("results/", ".headwater-*"));

    private GitFiles() {}

    /** Adds the lines that are missing, and keeps the user's own. */
    public static void addTo(Path folder) throws InputException {
        for (Map.Entry<String, List<String>> wanted : LINES.entrySet()) {
            Path file = folder.resolve(wanted.getKey());
            // Any byte survives this encoding, and the new lines are ASCII.
            String text = Files.exists(file) ? new String(UserFiles.read(file, 1), StandardCharsets.ISO_8859_1) : "";
            String missing = wanted.getValue().stream()
                    .filter(line -> text.lines().noneMatch(line::equals))
                    .map(line -> line + "\n")
                    .collect(Collectors.joining());
            if (!missing.isEmpty()) {
                UserFiles.replace(
                        file,
                        (text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + missing)
                                .getBytes(StandardCharsets.ISO_8859_1));
            }
        }
    }
}
