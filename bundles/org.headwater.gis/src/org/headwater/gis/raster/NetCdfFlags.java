package org.headwater.gis.raster;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a variable without the values that its quality flags reject, by section 3.5 of the CF conventions. */
public final class NetCdfFlags {
    private static final Pattern REJECTS = Pattern.compile(
            "(?i)(?!(no|not|non)_)(.*_)?(bad|fail(ed|ure)?|missing|invalid|erroneous|rejected|suspect|questionable)(_.*)?");
    /** Suspect, bad and missing, on the scales of both OceanSITES and QARTOD. */
    private static final List<Double> USUALLY_REJECTED = List.of(3.0, 4.0, 9.0);

    private NetCdfFlags() {}

    /**
     * The first values, unpacked, with NaN for what is missing, invalid or rejected.
     *
     * @param notes is told how many each flag rejected
     */
    public static float[] values(List<Variable> all, Variable variable, int count, List<String> notes) {
        float[] values = variable.values(count);
        List<String> named = List.of(variable.text("ancillary_variables").split("[\\s,]+"));
        for (Variable flag : all) {
            boolean belongs = named.contains(flag.name()) || flag.name().equalsIgnoreCase(variable.name() + "_QC");
            if (belongs && isFlag(flag) && variable.dimensions().containsAll(flag.dimensions())) {
                int rejected = reject(variable, values, flag);
                if (rejected > 0) {
                    notes.add(flag.name() + " marks " + rejected + " values of " + variable.name()
                            + " as bad or suspect, and they were left out.");
                }
            }
        }
        return values;
    }

    public static boolean isFlag(Variable variable) {
        return !variable.text("flag_meanings").isEmpty() || variable.name().matches("(?i).*_(QC|quality_control)");
    }

    private static int reject(Variable variable, float[] values, Variable flag) {
        boolean alike = flag.dimensions().equals(variable.dimensions());
        DoubleBuffer flags = flag.first().apply(alike ? values.length : Math.toIntExact(flag.size()));
        int[] strides = variable.dimensions().stream().mapToInt(flag::stride).toArray();
        DoublePredicate rejects = rejects(flag);
        int rejected = 0;
        for (int i = 0; i < values.length; i++) {
            int at = 0;
            for (int axis = strides.length - 1, rest = i; axis >= 0; axis--) {
                at += rest % variable.shape()[axis] * strides[axis];
                rest /= variable.shape()[axis];
            }
            if (!Float.isNaN(values[i]) && rejects.test(flags.get(at))) {
                values[i] = Float.NaN;
                rejected++;
            }
        }
        return rejected;
    }

    private static DoublePredicate rejects(Variable flag) {
        String[] meanings = flag.text("flag_meanings").split("[\\s,]+");
        double[] codes = flag.numbers("flag_values");
        double[] masks = flag.numbers("flag_masks");
        if (meanings[0].isEmpty() || codes.length + masks.length == 0) {
            return USUALLY_REJECTED::contains;
        }
        int[] bad = IntStream.range(0, Math.min(meanings.length, Math.max(codes.length, masks.length)))
                .filter(i -> REJECTS.matcher(meanings[i]).matches())
                .toArray();
        double unset = flag.number("_FillValue", Double.NaN);
        return value -> value != unset
                && Arrays.stream(bad).anyMatch(i -> {
                    long bits = i < masks.length ? (long) value & (long) masks[i] : (long) value;
                    return i < codes.length ? bits == (long) codes[i] : bits != 0;
                });
    }
}
