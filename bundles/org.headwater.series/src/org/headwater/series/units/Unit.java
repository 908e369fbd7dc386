package org.headwater.series.units;

/** A unit, as the way to the canonical one of what it measures: canonical = value × factor + offset. */
public record Unit(Dimension dimension, double factor, double offset) {
    /** Each is named with its canonical unit. */
    public enum Dimension {
        KILOWATT,
        KILOWATT_HOUR,
        KILOWATT_PER_KILOWATT,
        KILOWATT_HOUR_PER_KILOWATT,
        WATT_PER_SQUARE_METRE,
        WATT_HOUR_PER_SQUARE_METRE,
        CELSIUS,
        METRE_PER_SECOND,
        DEGREE,
        PASCAL,
        METRE,
        SECOND,
        CUBIC_METRE_PER_SECOND,
        FRACTION,
        PRICE_PER_KILOWATT_HOUR;

        /** The rate that this is the amount of over an interval, or else itself. */
        Dimension rate() {
            return switch (this) {
                case KILOWATT_HOUR -> KILOWATT;
                case KILOWATT_HOUR_PER_KILOWATT, FRACTION -> KILOWATT_PER_KILOWATT;
                case WATT_HOUR_PER_SQUARE_METRE -> WATT_PER_SQUARE_METRE;
                default -> this;
            };
        }
    }

    /** Whether a value is an amount in each interval, to be divided by its hours. */
    public boolean isAmount() {
        return dimension != Dimension.FRACTION && dimension.rate() != dimension;
    }

    public boolean convertsTo(Unit other) {
        return dimension.rate() == other.dimension.rate();
    }

    public double convert(double value, double intervalHours, Unit wanted) {
        double canonical = (value * factor + offset) / (isAmount() ? intervalHours : 1);
        return (canonical * (wanted.isAmount() ? intervalHours : 1) - wanted.offset) / wanted.factor;
    }
}
