package org.headwater.ui.forms;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.Curve;
import org.headwater.model.Numbers;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Trace;
import org.jspecify.annotations.Nullable;

/** A list of numbers as one column, or a curve as two. */
record NumbersTabulation(EObject element, EStructuralFeature feature) implements Tabulation {
    private boolean isCurve() {
        return feature.getEType().getInstanceClass() == Curve.class;
    }

    @Override
    public List<String> headings() {
        String values = Tabulation.heading(Meta.label(feature), Meta.unit(element, feature));
        return isCurve()
                ? List.of(Tabulation.heading(Meta.get(feature, "xLabel"), Meta.get(feature, "xUnit")), values)
                : List.of(values);
    }

    @Override
    public List<String> rowNames() {
        int length = Limits.length(feature);
        return IntStream.range(0, length)
                .mapToObj(i -> length == 12
                        ? Month.of(i + 1).getDisplayName(java.time.format.TextStyle.SHORT, Locale.US)
                        : Integer.toString(i))
                .toList();
    }

    @Override
    public List<List<String>> rows() {
        String text = Edits.text(element, feature).strip();
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split(isCurve() ? "\\s*;\\s*" : "[\\s;]+"))
                        .map(row -> List.of(row.split("\\s+", 2)))
                        .toList();
    }

    @Override
    public Optional<Chart> chart(List<List<String>> rows) {
        try {
            return Optional.ofNullable(value(rows)).map(this::chart);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Chart chart(Object value) {
        String label = Meta.label(feature);
        String unit = Meta.unit(element, feature);
        if (value instanceof Curve curve) {
            return new Chart.Xy(
                    "curve",
                    label,
                    unit,
                    Meta.get(feature, "xLabel"),
                    Meta.get(feature, "xUnit"),
                    curve.xs(),
                    List.of(Trace.line(label, "", curve.ys())));
        }
        double[] numbers = ((Numbers) value).toArray();
        List<String> names = rowNames().size() == numbers.length
                ? rowNames()
                : IntStream.rangeClosed(1, numbers.length)
                        .mapToObj(Integer::toString)
                        .toList();
        return new Chart.Bars(
                "numbers",
                label,
                unit,
                numbers.length == 24 ? "Hour" : "",
                names,
                List.of(Trace.stacked(label, "", numbers)));
    }

    @Override
    public Runnable change(List<List<String>> rows) {
        Object value = value(rows);
        Optional<String> fault =
                value == null && feature.isRequired() ? Optional.of("needs values") : Limits.fault(feature, value);
        if (fault.isPresent()) {
            throw new IllegalArgumentException(Meta.label(feature) + " " + fault.get());
        }
        return () -> element.eSet(feature, value);
    }

    private @Nullable Object value(List<List<String>> rows) {
        String text = rows.stream()
                .filter(row -> !Tabulation.isBlank(row))
                .map(row -> String.join(" ", row))
                .collect(Collectors.joining("; "));
        return Values.parse(feature, text, Map.of());
    }
}
