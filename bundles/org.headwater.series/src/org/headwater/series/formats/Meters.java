package org.headwater.series.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.SourceFile;
import org.headwater.series.table.Heading;
import org.headwater.series.table.NumberColumns;
import org.headwater.series.units.Units;

/** The series of a trading-period file: one for each plant or connection point, and for each part where it has more. */
final class Meters {
    private final SourceFile file;
    private final int periods;

    private final int[] periodColumns;
    private final int nameColumn;
    private final int unitColumn;
    private final int directionColumn;
    private final int[] partColumns;
    private final Map<String, Map<List<String>, double[]>> series = new LinkedHashMap<>();
    private final Map<String, String> units = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final long count;

    Meters(SourceFile file, int header, int[] rows, int periods) {
        this.file = file;
        this.periods = periods;
        periodColumns = IntStream.rangeClosed(1, 50)
                .map(period -> Preamble.column(file, header, "tp ?0?" + period))
                .toArray();
        int plant = Preamble.column(file, header, "gen.?code");
        nameColumn = plant >= 0
                ? plant
                : Preamble.column(file, header, "poc(.?code)?|point.?of.?connection|icp|site.*|meter.*|name");
        unitColumn = Preamble.column(file, header, "unit.*");
        int direction = Preamble.column(file, header, "flow.?direction");
        boolean bothWays = Arrays.stream(rows)
                        .mapToObj(row -> file.cell(row, direction))
                        .distinct()
                        .count()
                > 1;
        directionColumn = bothWays ? direction : -1;
        partColumns = IntStream.range(0, file.cells(header).size())
                .filter(
                        column -> column != nameColumn
                                && !file.cell(header, column)
                                        .matches(
                                                "(?i).*date|tp ?\\d+|total.*|(comment|note|remark)s?|status|unit.*|site.?code|"))
                .toArray();
        count = Arrays.stream(rows)
                .mapToObj(row -> List.of(name(row), part(row)))
                .distinct()
                .count();
    }

    long count() {
        return count;
    }

    /** Reactive power and the two directions of flow must not be added up with the rest. */
    private String name(int row) {
        String unit = file.cell(row, unitColumn);
        String name = nameColumn < 0
                ? "energy"
                : spellings.computeIfAbsent(folded(row, nameColumn), key -> file.cell(row, nameColumn));
        return (name + " " + file.cell(row, directionColumn)).strip()
                + (unit.isEmpty() || Units.isKnown(unit) ? "" : " " + unit);
    }

    private List<String> part(int row) {
        return Arrays.stream(partColumns)
                .mapToObj(column -> folded(row, column))
                .toList();
    }

    /** A code typed in another letter case is the same meter. */
    private String folded(int row, int column) {
        return Normalizer.normalize(file.cell(row, column), Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT);
    }

    void read(int row, int firstPeriod, int periodsOfDay) throws InputException {
        units.putIfAbsent(name(row), file.cell(row, unitColumn).isEmpty() ? "kWh" : file.cell(row, unitColumn));
        double[] values = series.computeIfAbsent(name(row), name -> new LinkedHashMap<>())
                .computeIfAbsent(part(row), part -> gaps());
        for (int period = 0; period < 50; period++) {
            double value = file.number(row, periodColumns[period]);
            if (period >= periodsOfDay) {
                if (Math.abs(value) > 0) {
                    throw new InputException(
                            file.path(),
                            file.place(row),
                            "TP" + (period + 1) + " has a value, but that day has only " + periodsOfDay
                                    + " trading periods");
                }
            } else if (Double.isNaN(values[firstPeriod + period]) || values[firstPeriod + period] == value) {
                values[firstPeriod + period] = value;
            } else {
                throw new InputException(
                        file.path(),
                        file.place(row),
                        "this day of " + name(row) + " is given twice, with other values");
            }
        }
    }

    List<DataColumn> columns(List<String> notes) {
        List<DataColumn> columns = new ArrayList<>();
        series.forEach((name, parts) -> {
            Heading heading = new Heading("", units.getOrDefault(name, ""), Double.NaN);
            List<DataColumn> ofParts = parts.entrySet().stream()
                    .map(part -> NumberColumns.of(
                            name + " " + distinguishing(part.getKey(), parts.keySet()),
                            heading,
                            part.getValue(),
                            notes))
                    .toList();
            columns.add(NumberColumns.of(name, heading, sum(ofParts), notes));
            if (parts.size() > 1) {
                notes.add("\"" + name + "\" is the sum of " + parts.size() + " series, which are also given singly.");
                columns.addAll(ofParts);
            }
        });
        return columns;
    }

    private static String distinguishing(List<String> part, Set<List<String>> all) {
        return IntStream.range(0, part.size())
                .filter(i -> all.stream().anyMatch(other -> !other.get(i).equals(part.get(i))))
                .mapToObj(part::get)
                .collect(Collectors.joining(" "));
    }

    private double[] sum(List<DataColumn> parts) {
        double[] sum = gaps();
        for (DataColumn part : parts) {
            for (int i = 0; i < periods; i++) {
                sum[i] = Double.isNaN(sum[i])
                        ? part.value(i)
                        : sum[i] + (Double.isNaN(part.value(i)) ? 0 : part.value(i));
            }
        }
        return sum;
    }

    private double[] gaps() {
        double[] values = new double[periods];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
