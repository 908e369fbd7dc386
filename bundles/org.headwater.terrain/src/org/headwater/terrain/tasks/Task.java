package org.headwater.terrain.tasks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.headwater.terrain.steps.Step;
import org.headwater.terrain.store.Store;

/** One step on one tile, as a line of text that any process which sees the store can carry out. Twice does no harm. */
public record Task(Path folder, Step step, List<String> inputs) {
    public static Task parse(String line) {
        String[] words = line.split(" ", 3);
        return new Task(Path.of(words[2]), Step.valueOf(words[0]), List.of(words[1].split(",")));
    }

    String line() {
        return recipe() + " " + folder;
    }

    String output() {
        return Store.name(step.name().toLowerCase(Locale.ROOT), recipe());
    }

    public void run(DoubleConsumer progress) {
        Store store = new Store(folder);
        store.write(output(), step.run(inputs.stream().map(store::read).toList(), progress));
    }

    private String recipe() {
        return step + " " + String.join(",", inputs);
    }
}
