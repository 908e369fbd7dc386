package org.headwater.hybrid.optimal;

import static org.headwater.hybrid.plant.StepValues.clamp;

import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.water.Operation;

/** A plant that starts where a run has got to. */
final class Resumed {
    private Resumed() {}

    /** @param steps how many steps of the run have been made, with the plant as it is given here */
    static Plant plant(Plant plant, Trajectory run, int steps) {
        if (steps == 0) {
            return plant;
        }
        return plant.withParts(
                plant.parts().stream().map(part -> part(part, run, steps)).toList(),
                run.schemes().stream().map(Operation::fromNow).toList());
    }

    private static Part part(Part part, Trajectory run, int steps) {
        if (part instanceof Store store) {
            return store.startingAt(clamp(
                    run.storedKwh(store)[steps - 1],
                    store.levels().minimumKwh(),
                    store.levels().maximumKwh()));
        } else if (part instanceof Buffer buffer) {
            return buffer.startingAt(clamp(run.storedKwh(buffer)[steps - 1], 0, buffer.capacityKwh()));
        } else if (part instanceof Generator generator) {
            int stepsRun = 0;
            while (stepsRun < steps
                    && stepsRun <= generator.minimumSteps()
                    && run.running(generator)[steps - 1 - stepsRun]) {
                stepsRun++;
            }
            return generator.afterRunning(stepsRun == steps ? stepsRun + generator.initialSteps() : stepsRun);
        }
        return part;
    }
}
