package org.headwater.hybrid.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.headwater.hybrid.dispatch.Run;
import org.headwater.hybrid.dispatch.Strategy;
import org.headwater.hybrid.optimal.LookAhead;
import org.headwater.hybrid.optimal.Optimal;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.rules.GridCharging;
import org.headwater.hybrid.rules.Rules;
import org.headwater.model.system.Dispatch;
import org.jspecify.annotations.Nullable;

/** Every strategy that makes sense for a system, by name. Each remembers its last run, so none is made twice. Not thread-safe. */
public final class Strategies {
    private final List<Named> rules = new ArrayList<>();
    private final List<Named> lookAheads = new ArrayList<>();
    private final Named optimal;
    private final Named chosen;
    private final Control control;

    /** A strategy as results call it. */
    public static final class Named implements Strategy {
        private final String key;
        private final String label;
        private final Strategy strategy;
        private @Nullable Plant lastPlant;
        private @Nullable Run lastRun;

        private Named(String key, String label, Strategy strategy) {
            this.key = key;
            this.label = label;
            this.strategy = strategy;
        }

        public String key() {
            return key;
        }

        public String label() {
            return label;
        }

        public boolean hasRun(Plant plant) {
            return plant == lastPlant;
        }

        @Override
        public Run run(Plant plant, DoubleConsumer shareDone) {
            if (lastRun == null || plant != lastPlant) {
                lastRun = strategy.run(plant, shareDone);
                lastPlant = plant;
            }
            return lastRun;
        }
    }

    /** @param drawn tells which strategies could differ at all */
    public Strategies(Control control, Plant drawn) {
        this.control = control;
        boolean hasGenerators = !drawn.parts(Generator.class).isEmpty();
        for (Rules.Rule rule : Rules.Rule.values()) {
            boolean cycles = rule == Rules.Rule.CYCLE_CHARGING;
            String key = cycles ? "cycle_charging" : "load_following";
            String label = cycles ? "Cycle charging" : "Load following";
            if (!cycles || hasGenerators || control.chosen() == Dispatch.CYCLE_CHARGING) {
                rules.add(new Named(key, label, new Rules(rule, control.setPoint(), GridCharging.NEVER)));
                if (control.gridCharging().isEverOn()) {
                    rules.add(new Named(
                            key + "_with_grid_charging",
                            label + " with grid charging",
                            new Rules(rule, control.setPoint(), control.gridCharging())));
                }
            }
        }
        LookAhead set = control.lookAhead();
        Named persistence = new Named(
                "look_ahead_persistence",
                "Look-ahead, persistence forecast",
                new LookAhead(set.policy(), set.horizonHours(), set.replanHours(), true));
        Named perfect = new Named(
                "look_ahead_perfect",
                "Look-ahead, perfect forecast",
                new LookAhead(set.policy(), set.horizonHours(), set.replanHours(), false));
        lookAheads.addAll(List.of(persistence, perfect));
        List<Strategy> rivals = new ArrayList<>(rules);
        // A worse forecast all but never does better, so it is tried only where that takes little time.
        rivals.addAll(set.persistence() || Optimal.isQuick(drawn) ? lookAheads : List.of(perfect));
        optimal = new Named("optimal", "Optimal", new Optimal(control.policy(), rivals));
        chosen = switch (control.chosen()) {
            case LOAD_FOLLOWING -> rules.get(control.gridCharging().isEverOn() ? 1 : 0);
            case CYCLE_CHARGING -> rules.get(rules.size() - 1);
            case LOOK_AHEAD -> set.persistence() ? persistence : perfect;
            case OPTIMAL -> optimal;
        };
    }

    public Named chosen() {
        return chosen;
    }

    /** For the many designs of a sizing, optimal dispatch checks an unproven plan against the rules alone, which is far quicker. */
    public Strategy chosenForSizing() {
        return chosen == optimal ? new Optimal(control.policy(), List.copyOf(rules)) : chosen;
    }

    public List<Named> rules() {
        return rules;
    }

    /** Those that plan, with the best last. */
    public List<Named> planners() {
        return Stream.concat(lookAheads.stream(), Stream.of(optimal)).toList();
    }
}
