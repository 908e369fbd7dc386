package org.headwater.hybrid.plant;

/** Arithmetic on arrays that hold a value for each step. */
public final class StepValues {
    private StepValues() {}

    public static double[] during(double[] values, int[] steps) {
        double[] picked = new double[steps.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[steps[i]];
        }
        return picked;
    }

    public static double[] times(double[] values, double factor) {
        double[] products = new double[values.length];
        for (int step = 0; step < products.length; step++) {
            products[step] = values[step] * factor;
        }
        return products;
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Whatever its sign. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        return largest;
    }

    /** {@link Math#min} spends several instructions on NaN and the sign of zero, which counts in a loop over steps. */
    public static double least(double first, double second) {
        return first < second ? first : second;
    }

    public static double most(double first, double second) {
        return first > second ? first : second;
    }

    public static double clamp(double value, double lowest, double highest) {
        return most(lowest, least(highest, value));
    }

    /** The value or zero. It is exact and has no branch, and takes fewer instructions than {@link Math#max}. */
    public static double positive(double value) {
        return 0.5 * (value + Math.abs(value));
    }
}
