package org.headwater.hybrid;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.solver.Solver;
import org.headwater.study.Progress;
import org.headwater.study.StudyRunner;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The native solver is loaded only for a system that needs it, and stops when a run is cancelled. */
class SolverUseTest {
    private static final String SOLVER_CLASS = "org.headwater.solver.HighsSolver";

    @TempDir
    Path folder;

    private Project home(double secondBatteryKwh, int hours) throws IOException, InputException {
        return Systems.of(
                folder,
                Systems.prices(folder, new Random(1).doubles(hours, 0.05, 0.45).toArray()),
                "GridConnection importPriceSeries='prices' importLimit='6'",
                Systems.flatLoad(2),
                "Battery current='ac'",
                "Battery current='ac' chargeEfficiency='0.9' capacity='" + secondBatteryKwh + "'");
    }

    /** Another test may have loaded the library already, so the solver is made to forget it. */
    @ParameterizedTest
    @CsvSource({"loadFollowing, 5", "cycleCharging, 5", "optimal, 0", "lookAhead, 0"})
    void aRuledOrOneStoreRunLoadsNoLibrary(String dispatch, double secondBatteryKwh)
            throws IOException, InputException, ReflectiveOperationException {
        Field loaded = Solver.class.getClassLoader().loadClass(SOLVER_CLASS).getDeclaredField("loaded");
        loaded.setAccessible(true);
        Systems.run(home(5, 48), "system.dispatch=optimal");
        Object library = loaded.get(null);
        assertNotNull(library);
        loaded.set(null, null);
        try {
            Systems.run(home(secondBatteryKwh, 48), "system.dispatch=" + dispatch);
            assertNull(loaded.get(null));
        } finally {
            loaded.set(null, library);
        }
    }

    /** Cancel is pressed only once the native code has called back, so the run can end only by its being interrupted. */
    @Test
    void cancelStopsASolveUnderWay() throws IOException, InputException {
        Project project = Models.set(home(50, 3 * 8760), "system.dispatch=optimal");
        Progress cancelsWithinTheSolver = new Progress() {
            @Override
            public void report(String task, double shareDone) {
                // Only cancelling is of interest.
            }

            @Override
            public boolean isCancelled() {
                return StackWalker.getInstance()
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().equals(SOLVER_CLASS)
                                        && frame.getMethodName().equals("mustStop")));
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Services.get(StudyRunner.class)
                        .run((Study) Models.element(project, "study"), cancelsWithinTheSolver));
    }
}
