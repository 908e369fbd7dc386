package org.headwater.hybrid.sizing;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.hybrid.model.hybrid.Choice;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.device.Device;
import org.headwater.model.device.Equipment;
import org.headwater.model.device.Waterworks;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Spelling;
import org.headwater.model.meta.Values;
import org.headwater.study.result.Keys;
import org.jspecify.annotations.Nullable;

/**
 * One choice, read out of the model.
 *
 * @param values rising, after NaN for "left out"
 */
record Axis(
        String deviceId, String deviceLabel, EStructuralFeature feature, boolean isSize, String unit, double[] values) {
    static final int MOST_VALUES = 2000;

    /** @throws IllegalArgumentException with a message for the user */
    static Axis of(Choice choice) {
        Device device = choice.getDevice();
        EStructuralFeature feature = feature(choice);
        boolean isSize = Meta.size(device.eClass()).filter(feature::equals).isPresent();
        double[] values = values(choice, feature);
        for (double value : values) {
            Limits.fault(feature, boxed(feature, value)).ifPresent(fault -> {
                throw new IllegalArgumentException(feature.getName() + " " + fault);
            });
        }
        if (choice.isOptional() && device instanceof Waterworks) {
            throw new IllegalArgumentException(
                    "a part of a scheme cannot be left out; let the power of its pump and turbine start at 0");
        }
        // Equipment of no size costs nothing and does nothing, so it need not be tried twice.
        DoubleStream leftOut = choice.isOptional()
                ? DoubleStream.of(isSize && device instanceof Equipment ? 0 : Double.NaN)
                : DoubleStream.empty();
        return new Axis(
                device.getId(),
                Elements.label(device),
                feature,
                isSize,
                Meta.unit(device, feature),
                DoubleStream.concat(leftOut, Arrays.stream(values).sorted())
                        .distinct()
                        .toArray());
    }

    private static EStructuralFeature feature(Choice choice) {
        EClass type = choice.getDevice().eClass();
        List<String> numeric = type.getEAllAttributes().stream()
                .filter(attribute -> !attribute.isMany()
                        && (isWhole(attribute) || attribute.getEType().getName().startsWith("EDouble")))
                .map(EAttribute::getName)
                .toList();
        String name = choice.getAttribute() != null
                ? choice.getAttribute()
                : Meta.size(type).map(EStructuralFeature::getName).orElse(numeric.isEmpty() ? "" : numeric.get(0));
        if (!numeric.contains(name)) {
            throw new IllegalArgumentException("a " + Meta.noun(type) + " has no numeric attribute \"" + name + "\""
                    + Spelling.hint(name, numeric));
        }
        return type.getEStructuralFeature(name);
    }

    private static double[] values(Choice choice, EStructuralFeature feature) {
        Double from = choice.getFrom();
        Double to = choice.getTo();
        if (from == null && to == null && choice.getStep() == null) {
            if (choice.getValues() != null) {
                return choice.getValues().toArray();
            }
            // An empty limit is no limit.
            return new double[] {
                choice.getDevice().eGet(feature) instanceof Number drawn
                        ? drawn.doubleValue()
                        : Double.POSITIVE_INFINITY
            };
        }
        if (from == null || to == null || to < from || choice.getValues() != null) {
            throw new IllegalArgumentException(
                    "it needs either a list of values, or a range whose \"to\" is not below its \"from\"");
        }
        double step = requireNonNullElse(choice.getStep(), (to - from) / 10);
        double steps = step > 0 ? Math.floor((to - from) / step + 1e-9) : 0;
        if (steps >= MOST_VALUES) {
            throw new IllegalArgumentException("its range has more than " + MOST_VALUES + " values; lengthen the step");
        }
        // The last step is shorter where the others do not land on the end.
        return IntStream.rangeClosed(0, (int) steps + 1)
                .mapToDouble(i -> Decimals.rounded(i > steps ? to : from + i * step, 12))
                .map(value -> isWhole(feature) ? Math.rint(value) : value)
                .toArray();
    }

    private static boolean isWhole(EStructuralFeature feature) {
        return feature.getEType().getName().startsWith("EInt");
    }

    private static @Nullable Object boxed(EStructuralFeature feature, double value) {
        return Double.isInfinite(value) ? null : Values.parse(feature, Decimals.format(value), Map.of());
    }

    Axis withValues(double[] others) {
        double[] ordered = DoubleStream.concat(
                        Arrays.stream(others).filter(Double::isNaN),
                        Arrays.stream(others)
                                .filter(value -> !Double.isNaN(value))
                                .sorted())
                .toArray();
        return new Axis(deviceId, deviceLabel, feature, isSize, unit, ordered);
    }

    int indexOf(double value) {
        return IntStream.range(0, values.length)
                .filter(index -> Double.compare(values[index], value) == 0)
                .findFirst()
                .orElseThrow();
    }

    boolean isLeftOut(int index) {
        return Double.isNaN(values[index]);
    }

    /** Left out, or of no size. */
    boolean isAbsent(int index) {
        return isLeftOut(index) || (isSize && values[index] == 0);
    }

    boolean mayBeAbsent() {
        return values.length > 1 && isAbsent(0);
    }

    /** For a table: 0 for a size that is left out, and empty for anything else that has no value. */
    double shown(int index) {
        return Double.isFinite(values[index]) ? values[index] : isSize && isLeftOut(index) ? 0 : Double.NaN;
    }

    String label() {
        return deviceLabel + (isSize ? "" : ": " + Meta.noun(feature));
    }

    String key() {
        return Keys.of(deviceId + "_" + feature.getName());
    }

    void set(Device device, int index) {
        if (!isLeftOut(index)) {
            device.eSet(feature, boxed(feature, values[index]));
        }
    }
}
