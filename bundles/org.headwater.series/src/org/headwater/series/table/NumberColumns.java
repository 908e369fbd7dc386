package org.headwater.series.table;

import java.util.List;
import java.util.Optional;
import org.headwater.series.DataColumn;
import org.headwater.series.Quantity;
import org.headwater.series.units.Meanings;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;

/** Gives a column of numbers its meaning and unit, and turns missing-value codes into gaps. */
public final class NumberColumns {
    private NumberColumns() {}

    /** Takes over {@code values}. */
    public static DataColumn of(String name, Heading heading, double[] values, List<String> notes) {
        Quantity quantity = Meanings.of(heading.text(), heading.unit());
        String unit = heading.unit();
        if (unit.isEmpty()) {
            unit = Meanings.unitByMagnitude(quantity, values);
            if (!unit.isEmpty()) {
                notes.add("\"" + name + "\" states no unit; its values fit only " + unit + ".");
            }
        }
        Optional<Unit> known = Units.parse(unit);
        int codes = 0;
        for (int row = 0; row < values.length; row++) {
            if (Meanings.isMissingCode(quantity, known, values[row])) {
                values[row] = Double.NaN;
                codes++;
            }
        }
        if (codes > 0 && codes < values.length) {
            notes.add("\"" + name + "\" has impossible codes such as -9999, read as gaps: " + codes + ".");
        }
        return DataColumn.builder(name, values)
                .unit(unit)
                .quantity(quantity)
                .heightM(heading.heightM())
                .build();
    }
}
