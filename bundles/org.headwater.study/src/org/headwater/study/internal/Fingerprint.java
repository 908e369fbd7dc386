package org.headwater.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Study;
import org.headwater.study.result.Input;

/**
 * Tells whether a stored result still stands for its study. As text it is a digest of the study's values and of the
 * files that it read, and then the paths of those files, since a table may name files that the model does not.
 */
public final class Fingerprint {
    private Fingerprint() {}

    public static String of(Study study, List<Input> inputs) {
        SortedMap<String, String> checksums = new TreeMap<>();
        inputs.forEach(input -> checksums.put(input.file(), input.sha256()));
        return of(study, checksums);
    }

    /** Whether the study and its files are as they were when the fingerprint was taken. */
    public static boolean matches(String fingerprint, Study study) {
        SortedMap<String, String> checksums = new TreeMap<>();
        try {
            for (String word : Stream.of(fingerprint.split(" ")).skip(1).toList()) {
                String file = URLDecoder.decode(word, UTF_8);
                checksums.put(
                        file,
                        Checksums.sha256(Elements.modelFile(study)
                                .resolveSibling(file.replace('\\', '/'))
                                .normalize()));
            }
            // A folder of tiles may have gained one.
            for (EObject needed : Contents.neededBy(study)) {
                if (needed instanceof DataFile data
                        && checksums.keySet().stream().anyMatch(file -> file.startsWith(data.getFile() + "/"))) {
                    Checksums.of(data, Elements.path(data), () -> {})
                            .forEach(input -> checksums.put(input.file(), input.sha256()));
                }
            }
        } catch (InputException | InvalidPathException unreadable) {
            return false;
        }
        return fingerprint.equals(of(study, checksums));
    }

    private static String of(Study study, SortedMap<String, String> checksums) {
        List<String> basis = new ArrayList<>(List.of(study.eClass().getName()));
        Settings.of(study)
                .forEach(setting ->
                        basis.addAll(List.of(setting.elementId(), setting.feature(), setting.value(), setting.unit())));
        basis.addAll(checksums.values());
        return UUID.nameUUIDFromBytes(String.join("\0", basis).getBytes(UTF_8))
                + checksums.keySet().stream()
                        .map(file -> " " + URLEncoder.encode(file, UTF_8))
                        .collect(Collectors.joining());
    }
}
