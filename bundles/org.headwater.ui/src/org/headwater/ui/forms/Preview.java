package org.headwater.ui.forms;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.InputException;
import org.headwater.model.project.DataFile;
import org.headwater.model.site.MapFile;
import org.jspecify.annotations.Nullable;

/**
 * What a data element's file holds, in brief.
 *
 * @param picture a chart or a map; null if the file cannot be used as the element says, which the text then explains
 * @param choices for each setting that names one, the file's columns, turbines or layers
 */
record Preview(@Nullable Object picture, String text, Function<EStructuralFeature, List<String>> choices) {
    Preview(@Nullable Object picture, String text, List<String> choices) {
        this(picture, text, setting -> choices);
    }

    static Preview of(DataFile data) throws InputException {
        if (data instanceof MapFile file) {
            return data.getFile() == null ? new Preview(null, "Choose a file.", List.of()) : MapPreviews.of(file);
        }
        Reading reading = Reading.of(data, "");
        return new Preview(
                reading.concerns.stream().anyMatch(Reading.Concern::isRefusal) ? null : reading.chart,
                Stream.concat(reading.concerns.stream().map(Reading.Concern::text), reading.findings.stream())
                        .collect(Collectors.joining("\n")),
                reading::choices);
    }
}
