package org.headwater.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headwater.model.InputException;
import org.jspecify.annotations.Nullable;

/** One immutable column of a {@link DataSet}: numbers in the file's own unit, or text. */
public final class DataColumn {
    private final String name;
    private final String unit;
    private final Quantity quantity;
    private final OptionalDouble heightM;
    private final double[] values;
    private final List<String> texts;
    private final List<String> aliases;
    private final boolean secondary;
    private final @Nullable InputException fault;

    private DataColumn(Builder builder, List<String> texts) {
        name = builder.name;
        unit = builder.unit;
        quantity = builder.quantity;
        heightM = builder.heightM;
        values = builder.values.clone();
        this.texts = List.copyOf(texts);
        aliases = builder.aliases;
        secondary = builder.secondary;
        fault = builder.fault;
    }

    /** Starts a column of numbers, with NaN for gaps. */
    public static Builder builder(String name, double[] values) {
        return new Builder(name, values);
    }

    /** A column of text. */
    public static DataColumn ofText(String name, List<String> texts) {
        double[] gaps = new double[texts.size()];
        Arrays.fill(gaps, Double.NaN);
        return new DataColumn(new Builder(name, gaps), texts);
    }

    /** The heading by which a user names the column. */
    public String name() {
        return name;
    }

    /** The unit as the file or its format gives it; empty if neither does. */
    public String unit() {
        return unit;
    }

    /** What the format or the heading says it measures. */
    public Quantity quantity() {
        return quantity;
    }

    /** The measuring height above ground, if known. */
    public OptionalDouble heightM() {
        return heightM;
    }

    /** The number of rows. */
    public int size() {
        return values.length;
    }

    /** The number in a row; NaN for a gap and for text. */
    public double value(int row) {
        return values[row];
    }

    /** A copy of all numbers. */
    public double[] values() {
        return values.clone();
    }

    /** Whether the column holds text and no numbers. */
    public boolean isText() {
        return !texts.isEmpty();
    }

    /** The text of every row; empty for a column of numbers. */
    public List<String> texts() {
        return texts;
    }

    /** For a series of a long table, the other names that it answers to: its keys, and the heading over its values. */
    public List<String> aliases() {
        return aliases;
    }

    /** Whether it gives way when no column is named, as a meter's export or a part of a sum does. */
    public boolean isSecondary() {
        return secondary;
    }

    /** The complaint about its first cell that is no number. It matters only if the column is used. */
    public Optional<InputException> fault() {
        return Optional.ofNullable(fault);
    }

    /**
     * This column, for use.
     *
     * @throws InputException if it has a {@link #fault()}
     */
    public DataColumn sound() throws InputException {
        if (fault != null) {
            throw new InputException(fault.file(), fault.place(), fault.problem());
        }
        return this;
    }

    /** Starts a column like this one, with another name and other numbers. */
    public Builder toBuilder(String newName, double[] newValues) {
        Builder copy = new Builder(newName, newValues)
                .unit(unit)
                .quantity(quantity)
                .aliases(aliases)
                .secondary(secondary);
        copy.heightM = heightM;
        copy.fault = fault;
        return copy;
    }

    /** Collects the parts of a column of numbers. */
    public static final class Builder {
        private final String name;
        private final double[] values;
        private String unit = "";
        private Quantity quantity = Quantity.UNKNOWN;
        private OptionalDouble heightM = OptionalDouble.empty();
        private List<String> aliases = List.of();
        private boolean secondary;
        private @Nullable InputException fault;

        private Builder(String name, double[] values) {
            this.name = name;
            this.values = values;
        }

        /** Sets the unit, written in any usual way. */
        public Builder unit(String value) {
            unit = value;
            return this;
        }

        /** Sets what the column measures. */
        public Builder quantity(Quantity value) {
            quantity = value;
            return this;
        }

        /** Sets the measuring height; NaN means unknown. */
        public Builder heightM(double value) {
            heightM = Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
            return this;
        }

        /** Sets {@link DataColumn#aliases()}. */
        public Builder aliases(List<String> value) {
            aliases = List.copyOf(value);
            return this;
        }

        /** Sets {@link DataColumn#isSecondary()}. */
        public Builder secondary(boolean value) {
            secondary = value;
            return this;
        }

        /** Sets {@link DataColumn#fault()}. */
        public Builder fault(InputException value) {
            fault = value;
            return this;
        }

        /** Makes the column from a copy of the values. */
        public DataColumn build() {
            return new DataColumn(this, List.of());
        }
    }
}
