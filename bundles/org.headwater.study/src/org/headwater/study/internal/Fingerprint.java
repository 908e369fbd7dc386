package org.headwater.study.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Element;
import org.headwater.model.project.Study;
import org.headwater.study.result.Input;

/**
 * Tells whether a stored result still stands for its study. As text it is a digest of the study's values and of the
 * files that it read, and then the ids of those files' elements.
 */
public final class Fingerprint {
    private Fingerprint() {}

    public static String of(Study study, List<Input> inputs) {
        List<String> basis = new ArrayList<>(List.of(study.eClass().getName()));
        Settings.of(study)
                .forEach(setting ->
                        basis.addAll(List.of(setting.elementId(), setting.feature(), setting.value(), setting.unit())));
        inputs.stream().map(input -> input.file() + input.sha256()).sorted().forEach(basis::add);
        UUID digest = UUID.nameUUIDFromBytes(String.join("\0", basis).getBytes(StandardCharsets.UTF_8));
        return String.join(
                " ",
                Stream.concat(
                                Stream.of(digest.toString()),
                                inputs.stream().map(Input::elementId).distinct().sorted())
                        .toList());
    }

    /** Whether the study and its files are as they were when the fingerprint was taken. */
    public static boolean matches(String fingerprint, Study study) {
        Map<String, Element> elements = Contents.byId(Elements.project(study));
        List<Input> inputs = new ArrayList<>();
        for (String id : Stream.of(fingerprint.split(" ")).skip(1).toList()) {
            if (!(elements.get(id) instanceof DataFile data) || data.getFile() == null) {
                return false;
            }
            try {
                inputs.addAll(Checksums.of(data, Elements.path(data), () -> {}));
            } catch (InputException | InvalidPathException unreadable) {
                return false;
            }
        }
        return fingerprint.equals(of(study, inputs));
    }
}
