package org.headwater.series.table;

import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.Quantity;
import org.headwater.series.SourceFile;
import org.headwater.series.text.Cells;
import org.headwater.series.units.Meanings;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a column of numbers, which may also hold units, words and the file's own mark for no data. */
final class CellValues {
    private static final Pattern NO_DATA = Pattern.compile(
            "(?i)(?:no.?data|no.?value|missing|fill.?value|null.?value|invalid)[^\\d\\n]{0,70}?(?<![\\w.])(-\\d+(?:\\.\\d+)?|9{2,}(?:\\.\\d+)?)(?![\\d%]| %|-\\d)");
    private static final Pattern NOTHING = Pattern.compile("(?i)calm|trace|t|nil");
    private static final Pattern UNMEASURED = Pattern.compile("(?i)m|vrb|var|variable|ice|eqp|\\*+|/+");

    /**
     * @param heading with the unit of the cells, if it had none
     * @param fault the first cell that is no number, whose value is NaN
     */
    record Read(Heading heading, double[] values, @Nullable InputException fault) {}

    private final SourceFile file;
    private final double noData;

    CellValues(SourceFile file, int firstDataRow) {
        this.file = file;
        noData = IntStream.range(0, firstDataRow)
                .mapToObj(row -> NO_DATA.matcher(file.line(row)))
                .filter(Matcher::find)
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Such as "0.50 kWh". Lengths and durations are left out, as they are more often labels. */
    static boolean hasUnit(String cell) {
        String unit = Cells.unitAfterNumber(cell);
        return !unit.isEmpty() && !unit.matches("(?i)[cfkms]|[kcm]m|ft|sec.*|met.*") && Units.isKnown(unit);
    }

    /** A word that stands for nothing measured, or for none of it. */
    static boolean isWord(String cell) {
        return cell.length() > 2
                && (NOTHING.matcher(cell).matches() || UNMEASURED.matcher(cell).matches());
    }

    /** @param columns for each index of {@code rows}, the column of its cell */
    Read read(Heading stated, int[] rows, IntUnaryOperator columns) throws InputException {
        Heading heading = stated;
        InputException fault = null;
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int column = columns.applyAsInt(i);
            String cell = file.cell(rows[i], column);
            try {
                values[i] = file.number(rows[i], column);
                values[i] = values[i] == noData ? Double.NaN : values[i];
            } catch (InputException e) {
                if (file.isNumber(rows[i], column)) {
                    throw e;
                }
                if (hasUnit(cell) && !Units.isKnown(heading.unit())) {
                    heading = heading.withUnit(Cells.unitAfterNumber(cell));
                }
                values[i] = ofText(cell, heading);
                boolean isGap = NOTHING.matcher(cell).matches()
                        || UNMEASURED.matcher(cell).matches();
                fault = fault == null && Double.isNaN(values[i]) && !isGap ? e : fault;
            }
        }
        return new Read(heading, values, fault);
    }

    private double ofText(String cell, Heading heading) {
        if (NOTHING.matcher(cell).matches()) {
            Quantity quantity = Meanings.of(heading.text(), heading.unit());
            return quantity == Quantity.WIND_DIRECTION || quantity == Quantity.AIR_TEMPERATURE ? Double.NaN : 0;
        }
        Unit own = Units.parse(Cells.unitAfterNumber(cell)).orElse(null);
        Unit wanted = Units.parse(heading.unit()).orElse(null);
        if (own == null || wanted == null || own.dimension() != wanted.dimension() || !(file instanceof Cells cells)) {
            return Double.NaN;
        }
        double number = cells.numberBeforeUnit(cell);
        return own.equals(wanted) ? number : own.convert(number, 1, wanted);
    }
}
