package org.headwater.series.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;
import org.headwater.series.TimeAxis;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.Periods;
import org.headwater.series.time.Stamps;
import org.headwater.series.time.Timing;
import org.headwater.series.units.Meanings;
import org.headwater.series.units.Units;

/** Makes a series of each group of a table's rows. */
final class LongTable {
    private final SourceFile file;
    private final CellValues cells;
    private final ReadOptions options;
    private final List<String> notes;
    private final List<Strand> strands = new ArrayList<>();

    LongTable(SourceFile file, CellValues cells, ReadOptions options, List<String> notes) {
        this.file = file;
        this.cells = cells;
        this.options = options;
        this.notes = notes;
    }

    /** For a table with a row for each time. */
    void addRows(
            Keys keys,
            List<Keys.Group> groups,
            Stamps stamps,
            Conventions stated,
            SortedMap<Integer, Heading> valueColumns)
            throws InputException {
        Conventions conventions = Axes.settled(stamps, stated, options);
        for (Keys.Group group : groups) {
            if (group.indices().length < 2) {
                notes.add("The lone row on " + file.place(stamps.row(group.indices()[0]))
                        + " makes no series, and was left out.");
                continue;
            }
            Timing timing = Axes.of(stamps.select(group.indices()), conventions, options, notes);
            for (Map.Entry<Integer, Heading> column : valueColumns.entrySet()) {
                Heading heading = keys.givesUnitTo(column.getKey(), List.copyOf(valueColumns.keySet()))
                        ? withUnit(column.getValue(), group)
                        : column.getValue();
                add(
                        group,
                        timing.axis(),
                        cells.read(heading, timing.rows(), i -> column.getKey()),
                        valueColumns.size() > 1);
            }
        }
    }

    /** For a table with a row for each day. */
    void addDays(List<Keys.Group> groups, Stamps days, DayColumns columns) throws InputException {
        Conventions conventions =
                columns.isTrading() ? Conventions.UNKNOWN.inZone(Periods.NEW_ZEALAND) : Conventions.UNKNOWN;
        Heading heading = columns.valueHeading();
        for (Keys.Group group : groups) {
            DayColumns.Unfolded values = columns.unfold(days.select(group.indices()), Axes.zone(null, options));
            if (values.stamps().size() > 1) {
                Timing timing = Axes.ofStarts(values.stamps(), conventions, options, notes);
                add(
                        group,
                        timing.axis(),
                        cells.read(withUnit(heading, group), timing.rows(), i -> values.columns()[timing.stamps()[i]]),
                        false);
            }
        }
    }

    DataSet.Builder joined(String format) throws InputException {
        if (strands.size() == 1 && strands.get(0).column().fault().isPresent()) {
            throw strands.get(0).column().fault().get();
        }
        return Strands.join(file.path(), format, strands);
    }

    private static Heading withUnit(Heading heading, Keys.Group group) {
        return group.unit().isEmpty() ? heading : heading.withUnit(group.unit());
    }

    private void add(Keys.Group group, TimeAxis axis, CellValues.Read read, boolean oneOfSeveral) {
        String label = String.join(" ", group.labels());
        String heading = read.heading().text();
        String sum = label.isEmpty() ? heading : oneOfSeveral ? label + " " + heading : label;
        String name = (sum + " " + group.part()).strip();
        List<String> aliases = new ArrayList<>(group.labels());
        aliases.addAll(List.of(heading, label, group.part()));
        DataColumn column = NumberColumns.of(name, meaning(group, read.heading()), read.values(), notes);
        DataColumn.Builder named = column.toBuilder(name, column.values()).aliases(aliases);
        Optional.ofNullable(read.fault()).ifPresent(named::fault);
        strands.add(new Strand(named.build(), axis, sum, group.export()));
    }

    /** Under a heading such as "Value", it is the key that says what was measured. */
    private static Heading meaning(Keys.Group group, Heading heading) {
        return group.labels().stream()
                .filter(label -> Meanings.of(heading.text(), "") == Quantity.UNKNOWN)
                .map(Heading::of)
                .map(label -> heading.unit().isEmpty() ? label : label.withUnit(heading.unit()))
                .filter(label -> Meanings.of(label.text(), "") != Quantity.UNKNOWN
                        || (heading.unit().isEmpty() && Units.isKnown(label.unit())))
                .findFirst()
                .orElse(heading);
    }
}
