package org.headwater.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
import org.headwater.study.result.Result;
import org.headwater.templates.Template;
import org.headwater.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every kind of study, tried on the examples, which between them have all kinds. */
class EveryExampleTest {
    /** These are a few sums, so their engines need not ask whether to stop. */
    private static final Set<String> BRIEF_STUDIES = Set.of(
            "Needs",
            "SolarDesign",
            "WindDesign",
            "HydroDesign",
            "WaterSupplyDesign",
            "SupplyComparison",
            "SupplyStack");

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

    /** Counts the times that it is asked whether to stop, and says yes from one of them on. */
    private static final class Canceller implements Progress {
        private final int firstYes;
        private int asked;
        private boolean started;

        Canceller(int firstYes) {
            this.firstYes = firstYes;
        }

        @Override
        public synchronized void report(String task, double shareDone) {
            started = true;
        }

        /** The runner reports once before it calls the engine, so only the engine's questions count. */
        @Override
        public synchronized boolean isCancelled() {
            return started && ++asked >= firstYes;
        }
    }

    private static Project model(String example) throws InputException {
        return ModelFiles.load(Checkout.file("examples/%1$s/%1$s.headwater".formatted(example)));
    }

    @Test
    void aStudyThatIsCancelledBeforeItStartsGivesNoResult() throws InputException {
        Canceller cancelled = new Canceller(1);
        cancelled.report("", 0);
        Study study = model("farm").getStudies().get(0);
        assertThrows(
                CancellationException.class,
                () -> Services.get(StudyRunner.class).run(study, cancelled));
    }

    /** {@link CancelBenchmark} says how long a study goes without asking. */
    @ParameterizedTest
    @MethodSource("examples")
    void anEngineStopsAtAnyStageAndTheNextRunIsUnharmed(String example) throws InputException {
        StudyRunner runner = Services.get(StudyRunner.class);
        for (Study study : model(example).getStudies()) {
            Canceller never = new Canceller(Integer.MAX_VALUE);
            Result whole = runner.run(study, never);
            if (never.asked == 0) {
                assertTrue(BRIEF_STUDIES.contains(study.eClass().getName()), study.getId() + " cannot be cancelled");
                continue;
            }
            assertThrows(CancellationException.class, () -> runner.run(study, new Canceller(1)), study.getId());
            for (int firstYes : List.of((never.asked + 1) / 2, never.asked)) {
                Canceller later = new Canceller(firstYes);
                try {
                    runner.run(study, later);
                    // With its data cached, a run may ask less often than the first did.
                    assertTrue(later.asked < firstYes, study.getId() + " went on after question " + firstYes);
                } catch (CancellationException e) {
                    assertTrue(later.asked >= firstYes, study.getId() + " stopped unasked");
                }
            }
            assertEquals(whole.figures(), runner.run(study, Progress.NONE).figures(), study.getId());
        }
    }
}
