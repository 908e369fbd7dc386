package org.headwater.versions.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.model.project.Study;
import org.headwater.report.Quantities;
import org.headwater.study.Progress;
import org.headwater.study.StudyRunner;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;

/**
 * What a change does to one headline figure.
 *
 * @param before NaN where that version has no such figure; likewise {@code after}
 */
public record Effect(String key, String label, double before, double after, String unit) {
    /** Runs a study in both versions, which must both have it. */
    public static List<Effect> of(Study before, Study after, Progress progress) throws InputException {
        StudyRunner runner = Services.get(StudyRunner.class);
        Result old = runner.run(before, progress);
        Result now = runner.run(after, progress);
        Map<String, Effect> effects = new LinkedHashMap<>();
        Stream.concat(now.headlines().stream(), old.headlines().stream())
                .forEach(figure -> effects.putIfAbsent(
                        figure.key(),
                        new Effect(
                                figure.key(), figure.label(), value(old, figure), value(now, figure), figure.unit())));
        return List.copyOf(effects.values());
    }

    /** Such as "+4.2 %"; for a figure that is itself a share, in points. */
    public String change() {
        if (before == after) {
            return "same";
        }
        boolean share = unit.equals("fraction");
        double change = share ? after - before : (after - before) / Math.abs(before);
        return Double.isFinite(change)
                ? (change > 0 ? "+" : "") + Quantities.number(change, "fraction") + (share ? " points" : " %")
                : "";
    }

    /** Such as "5,000 → 9,000 kWh". */
    public String values() {
        return (number(before) + " → " + number(after) + " " + Quantities.unit(unit)).strip();
    }

    private String number(double value) {
        return Double.isNaN(value) ? "none" : Quantities.number(value, unit);
    }

    private static double value(Result result, Figure figure) {
        return result.figure(figure.key()).map(Figure::value).orElse(Double.NaN);
    }
}
