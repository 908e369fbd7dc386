package org.headwater.phes.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;

/** How many candidates each criterion removed, in the order that they were applied. */
public final class Funnel {
    private record Stage(String criterion, long removed, long left) {}

    private final List<Stage> stages = new ArrayList<>();
    private long left;

    public Funnel(long sites) {
        left = sites;
        stages.add(new Stage("Dam sites, where a stream crosses a contour", 0, sites));
    }

    public void removed(String criterion, long count) {
        left -= count;
        stages.add(new Stage(criterion, count, left));
    }

    public void report(boolean foundNothing, StudyContext context, Result.Builder result) {
        result.table(new Rows<>(stages)
                .text("criterion", "Criterion", Stage::criterion)
                .number("removed", "Removed", "", Stage::removed)
                .number("left", "Left", "", Stage::left)
                .table("criteria", "What each criterion removed"));
        if (foundNothing) {
            String removals = stages.stream()
                    .skip(1)
                    .map(stage -> Character.toLowerCase(stage.criterion().charAt(0))
                            + stage.criterion().substring(1) + ": " + stage.removed())
                    .collect(Collectors.joining("; "));
            context.warn("Nothing was found. Of " + stages.get(0).left() + " dam sites, these were removed for "
                    + removals + ".");
        }
    }
}
