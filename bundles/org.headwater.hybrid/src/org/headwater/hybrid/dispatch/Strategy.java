package org.headwater.hybrid.dispatch;

import java.util.function.DoubleConsumer;
import org.headwater.hybrid.plant.Plant;

/** A way to run a plant, from the state that its parts start in. */
public interface Strategy {
    /** @param shareDone is told now and then, and may throw to stop the run */
    Run run(Plant plant, DoubleConsumer shareDone);
}
