package org.headwater.series.units;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.summary.Moments;
import org.jspecify.annotations.Nullable;

/** Finds a data set's columns, and converts them. */
public final class Columns {
    private Columns() {}

    /** By its heading, in any letter case, with or without the unit. Names joined by " + " give a sum. */
    public static DataColumn named(DataSet data, String name) throws InputException {
        return ColumnChoice.named(data, name, null);
    }

    /** The named column; or else the only one of numbers, or the only one that converts to {@code wanted}. */
    public static DataColumn select(DataSet data, @Nullable String name, Unit wanted) throws InputException {
        return name != null && !name.isBlank()
                ? ColumnChoice.named(data, name, wanted)
                : ColumnChoice.evident(
                        data,
                        data.columns().stream()
                                .filter(column -> !column.isText())
                                .toList(),
                        wanted);
    }

    /** Those that measure a quantity and are not empty throughout. */
    public static List<DataColumn> of(DataSet data, Quantity quantity) {
        return data.columns().stream()
                .filter(column -> column.quantity() == quantity
                        && IntStream.range(0, column.size()).anyMatch(row -> !Double.isNaN(column.value(row))))
                .toList();
    }

    public static TimeAxis axis(DataSet data) throws InputException {
        return data.time()
                .orElseThrow(() -> new InputException(
                        data.file(),
                        "",
                        "it has no time stamps, and its " + data.rowCount()
                                + " rows do not make up a year; give \"step\" and \"start\", or add a time column"));
    }

    /**
     * The values in another unit, with NaN for gaps. Energy per interval becomes mean power.
     *
     * @param quantity decides which values are possible
     */
    public static double[] convert(DataSet data, DataColumn column, String unitText, Quantity quantity, Unit wanted)
            throws InputException {
        return convert(data, column, unitText, quantity, wanted, "unit");
    }

    /** @param setting the feature that gives this column's unit; empty if only the heading can */
    public static double[] convert(
            DataSet data, DataColumn column, String unitText, Quantity quantity, Unit wanted, String setting)
            throws InputException {
        String remedy = "give the right unit in " + (setting.isEmpty() ? "the heading" : "\"" + setting + "\"");
        String place = "column \"" + column.name() + "\"";
        Unit unit = Units.parse(unitText)
                .orElseThrow(() -> new InputException(
                        data.file(), place, "the unit \"" + unitText + "\" is not known; " + remedy));
        if (!unit.convertsTo(wanted)) {
            throw new InputException(
                    data.file(),
                    place,
                    "it is in " + unitText + ", which is not a unit of " + quantity.label()
                            + "; choose another column, or " + remedy);
        }
        TimeAxis axis = axis(data);
        Unit canonical = quantity == Quantity.UNKNOWN ? wanted : Meanings.canonical(quantity);
        double[] values = column.sound().values();
        for (int row = 0; row < values.length; row++) {
            double hours = (axis.end(row) - axis.start(row)) / 3600.0;
            if (Double.isNaN(values[row]) || Meanings.isMissingCode(quantity, Optional.of(unit), values[row])) {
                values[row] = Double.NaN;
            } else if (Meanings.isPossible(quantity, unit.convert(values[row], hours, canonical))) {
                values[row] = unit.convert(values[row], hours, wanted);
            } else {
                throw new InputException(
                        data.file(),
                        place + " at " + Moments.of(axis, axis.start(row)),
                        Decimals.format(values[row]) + " " + unitText + " is not a possible " + quantity.label()
                                + "; correct the value, or " + remedy);
            }
        }
        return values;
    }

    /** For a caller that does not know which quantity is wanted: a key of a long table may name several, such as price and demand. */
    public static List<DataColumn> everyNamed(DataSet data, String name) throws InputException {
        return ColumnChoice.everyNamed(data, name);
    }
}
