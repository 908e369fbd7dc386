package org.headwater.series.units;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.headwater.model.InputException;
import org.headwater.model.meta.Spelling;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.jspecify.annotations.Nullable;

/** Finds the column that a user names, or that is evidently meant. */
final class ColumnChoice {
    private static final int MOST_LISTED = 40;

    private ColumnChoice() {}

    /** @param wanted settles a name that several series share */
    static DataColumn named(DataSet data, String name, @Nullable Unit wanted) throws InputException {
        List<DataColumn> found = where(data.columns(), column -> column.name().equalsIgnoreCase(name.strip()));
        if (found.isEmpty() && name.contains(" + ")) {
            return sum(data, name, wanted);
        }
        if (found.isEmpty()) {
            found = where(data.columns(), column -> sameKey(column.name(), name));
        }
        if (found.isEmpty()) {
            found = where(data.columns(), column -> column.aliases().stream().anyMatch(alias -> sameKey(alias, name)));
            if (!found.isEmpty()) {
                return evident(data, found, wanted);
            }
        }
        if (found.isEmpty() && name.contains("+")) {
            return sum(data, name, wanted);
        }
        if (found.size() != 1) {
            String problem = found.isEmpty() ? "it has no column \"" : "it has more than one column \"";
            throw new InputException(
                    data.file(),
                    "",
                    problem + name + "\"" + Spelling.hint(name, names(found.isEmpty() ? data.columns() : found)));
        }
        if (found.get(0).isText()) {
            throw new InputException(
                    data.file(),
                    "",
                    "the column \"" + name + "\" holds text, such as \""
                            + found.get(0).texts().get(data.rowCount() / 2) + "\", not numbers");
        }
        return found.get(0).sound();
    }

    static List<DataColumn> everyNamed(DataSet data, String name) throws InputException {
        List<DataColumn> ofKey =
                where(data.columns(), column -> column.aliases().stream().anyMatch(alias -> sameKey(alias, name)));
        boolean isHeading = data.columns().stream().anyMatch(column -> sameKey(column.name(), name));
        return ofKey.isEmpty() || isHeading ? List.of(named(data, name, null)) : ofKey;
    }

    /** The only one; or else the only one that converts to {@code wanted}, leaving aside exports and parts of sums. */
    static DataColumn evident(DataSet data, List<DataColumn> columns, @Nullable Unit wanted) throws InputException {
        List<DataColumn> fitting = where(
                columns,
                column -> column.quantity() != Quantity.UNKNOWN
                        && (wanted == null
                                || Meanings.canonical(column.quantity()).convertsTo(wanted)));
        List<DataColumn> choices = fitting.isEmpty() ? columns : fitting;
        List<DataColumn> main = choices.size() == 1 ? choices : where(choices, column -> !column.isSecondary());
        if (main.size() != 1) {
            List<String> names = names(choices);
            boolean series =
                    choices.stream().anyMatch(column -> !column.aliases().isEmpty());
            throw new InputException(
                    data.file(),
                    "",
                    "say in \"column\" which one to use"
                            + (series ? ", or join several with \" + \" for their sum: " : ": ")
                            + String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
                            + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : ""));
        }
        return main.get(0).sound();
    }

    /** In the unit of its first term, with a gap wherever a term has one. */
    private static DataColumn sum(DataSet data, String name, @Nullable Unit wanted) throws InputException {
        String[] terms = name.split(name.contains(" + ") ? " \\+ " : "\\+", -1);
        DataColumn first = named(data, terms[0], wanted);
        Unit unit = Units.parse(first.unit()).orElse(null);
        double[] sum = first.values();
        for (String term : Arrays.asList(terms).subList(1, terms.length)) {
            DataColumn column = named(data, term, wanted);
            Unit own = Units.parse(column.unit()).orElse(null);
            boolean converts = unit != null && own != null && unit.dimension() == own.dimension();
            if (!converts && !column.unit().equalsIgnoreCase(first.unit())) {
                throw new InputException(
                        data.file(),
                        "",
                        "\"" + first.name() + "\" and \"" + column.name()
                                + "\" cannot be added, as their units differ");
            }
            for (int row = 0; row < sum.length; row++) {
                sum[row] += unit == null || own == null ? column.value(row) : own.convert(column.value(row), 1, unit);
            }
        }
        return first.toBuilder(name.strip(), sum).build();
    }

    private static boolean sameKey(String one, String other) {
        return !one.isEmpty() && HeadingText.key(one).equals(HeadingText.key(other));
    }

    private static List<DataColumn> where(List<DataColumn> columns, Predicate<DataColumn> test) {
        return columns.stream().filter(test).toList();
    }

    private static List<String> names(List<DataColumn> columns) {
        return columns.stream().map(DataColumn::name).toList();
    }
}
