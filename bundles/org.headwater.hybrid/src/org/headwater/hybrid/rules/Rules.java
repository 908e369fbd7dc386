package org.headwater.hybrid.rules;

import java.util.function.DoubleConsumer;
import org.headwater.hybrid.dispatch.Run;
import org.headwater.hybrid.dispatch.Strategy;
import org.headwater.hybrid.plant.Plant;

/**
 * A dispatch rule with its settings.
 *
 * @param setPoint the state of charge up to which generators charge batteries, under cycle charging
 */
public record Rules(Rule rule, double setPoint, GridCharging gridCharging) implements Strategy {
    public static final Rules LOAD_FOLLOWING = new Rules(Rule.LOAD_FOLLOWING, 0, GridCharging.NEVER);

    /** How hard a generator runs once it has started. */
    public enum Rule {
        LOAD_FOLLOWING,
        CYCLE_CHARGING
    }

    public boolean generatorsCharge() {
        return rule == Rule.CYCLE_CHARGING;
    }

    @Override
    public Run run(Plant plant, DoubleConsumer shareDone) {
        return Run.withoutForesight(Dispatcher.run(plant, this, shareDone));
    }
}
