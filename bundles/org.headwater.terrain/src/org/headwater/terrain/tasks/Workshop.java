package org.headwater.terrain.tasks;

import java.util.List;
import java.util.function.Supplier;
import org.headwater.terrain.steps.Step;
import org.headwater.terrain.store.Bag;

/** Where steps run, and where what they make is kept. */
public interface Workshop {
    /** How to make a bag that no step makes, such as a tile of the user's terrain. */
    record Order(String recipe, Supplier<Bag> maker) {}

    Meter meter();

    Item given(Bag bag);

    /** Makes those that have not been made from the same recipe before. */
    List<Item> prepare(String kind, String words, List<Order> orders);

    /** One result for each list of inputs. */
    List<Item> run(Step step, List<List<Item>> inputs);
}
