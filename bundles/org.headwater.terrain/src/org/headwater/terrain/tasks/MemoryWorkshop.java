package org.headwater.terrain.tasks;

import java.util.List;
import org.headwater.terrain.steps.Step;
import org.headwater.terrain.store.Bag;

/** For a terrain that is one tile. Nothing is written. */
public record MemoryWorkshop(Meter meter) implements Workshop {
    private record Held(Bag bag) implements Item {}

    @Override
    public Item given(Bag bag) {
        return new Held(bag);
    }

    @Override
    public List<Item> prepare(String kind, String words, List<Order> orders) {
        return orders.stream().map(order -> given(order.maker().get())).toList();
    }

    @Override
    public List<Item> run(Step step, List<List<Item>> inputs) {
        double before = Meter.effortBefore(step);
        meter.report(step.words(), before);
        return inputs.stream()
                .map(items -> given(step.run(
                        items.stream().map(Item::bag).toList(),
                        share -> meter.report(step.words(), before + share * step.effort()))))
                .toList();
    }
}
