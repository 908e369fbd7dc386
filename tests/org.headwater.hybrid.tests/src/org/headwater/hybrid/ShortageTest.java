package org.headwater.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What optimal dispatch does about a shortfall that is far too small to be worth a generator's start. */
class ShortageTest {
    @TempDir
    Path folder;

    private Result run(String... changes) throws InputException {
        Project project = Systems.of(
                folder,
                Systems.steady("output", 1, "kW/kW"),
                Systems.flatLoad(100),
                "MeasuredSource output='output' ratedPower='99.9999'",
                "FuelGenerator ratedPower='100'");
        return Systems.run(Models.set(project, "system.dispatch=optimal"), changes);
    }

    @Test
    void withNoPriceOnShortageTheGeneratorStartsAllTheSame() throws InputException {
        Result result = run();
        assertEquals(0, Models.figure(result, "unserved_energy"));
        assertEquals(8760, Models.figure(result, "generator_hours"), 1e-6);
    }

    @Test
    void withAPriceTheLoadIsShed() throws InputException {
        Result result = run("system.shortagePrice=10");
        assertEquals(0.876, Models.figure(result, "unserved_energy"), 1e-6);
        assertEquals(0, Models.figure(result, "generator_hours"));
    }
}
