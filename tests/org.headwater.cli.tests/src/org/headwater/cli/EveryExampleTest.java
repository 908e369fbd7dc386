package org.headwater.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.study.Progress;
import org.headwater.study.StudyRunner;
import org.headwater.templates.Template;
import org.headwater.testing.Checkout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every kind of study, tried on the examples, which between them have all kinds. */
class EveryExampleTest {
    @TempDir
    Path folder;

    static Stream<String> examples() throws InputException {
        return Template.all().stream().filter(template -> !template.isEmpty()).map(Template::id);
    }

    private static Map<String, String> texts(Path results) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(results)) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(csv|json|html|geojson|kml)"))
                    .toList()) {
                texts.put(results.relativize(file).toString(), Files.readString(file));
            }
        }
        return texts;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void localeAndZoneChangeNothingAndNamesStayText(String example) throws Exception {
        Call.of("new", example, folder.resolve("plan"));
        Path model = folder.resolve("plan/plan.headwater");
        Project project = ModelFiles.load(model);
        Contents.byId(project).forEach((id, element) -> element.setName("=1+1<script>" + id));
        ModelFiles.save(project, model);
        assertEquals(0, Call.of("run", model, "--out", folder.resolve("here")).exitCode());
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            TimeZone.setDefault(TimeZone.getTimeZone("America/St_Johns"));
            Call.of("run", model, "--out", folder.resolve("there"));
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        Map<String, String> there = texts(folder.resolve("there"));
        texts(folder.resolve("here")).forEach((name, text) -> {
            assertTrue(text.equals(there.get(name)), name);
            assertFalse(name.matches(".*\\.(html|kml)") && text.contains("<script>"), name);
            assertFalse(
                    name.endsWith(".csv")
                            && Pattern.compile("(?m)(^|,)\"?=").matcher(text).find(),
                    name);
        });
    }

    /** {@link CancelBenchmark} says how long a study goes without asking. */
    @ParameterizedTest
    @MethodSource("examples")
    void aCancelledStudyGivesNoResult(String example) throws InputException {
        Progress cancelled = new Progress() {
            @Override
            public void report(String task, double shareDone) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        for (Study study : ModelFiles.load(Checkout.file("examples/%1$s/%1$s.headwater".formatted(example)))
                .getStudies()) {
            assertThrows(
                    CancellationException.class,
                    () -> Services.get(StudyRunner.class).run(study, cancelled),
                    study.getId());
        }
    }
}
