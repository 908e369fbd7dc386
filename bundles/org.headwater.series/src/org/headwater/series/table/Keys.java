package org.headwater.series.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.series.SourceFile;
import org.headwater.series.time.Stamps;
import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Units;

/** The columns that say whose value a row holds: which meter, register, node or parameter, and in what unit. */
final class Keys {
    private static final String CONNECTION =
            "gencode|poc(code)?|pointofconnection|icp(identifier|number)?|nmi|mprn|mpan";
    private static final String PLACE =
            "(site|station|meter|node|pnode|region|entity|sensor)(id|name|code|number|no)?|name";
    private static final String REGISTER = "register.*|tariff(code|name)?|periodofavailability|datastream.*|trader";
    private static final String METER = "meter.*|.*serial.*";
    private static final String CODE = CONNECTION + "|" + PLACE
            + "|.*serial.*|register(id|code|number|no|contentcode)?|periodofavailability|datastream.*|(.*(station|site|meter|node|location|device|customer|account|plant|series|variable))?(id|code|number|no)|param(eter)?(id|code|cd)?|channel(id|number)?|sequence|intervention";
    private static final String REMARK =
            ".*(total|quality|status|flag|comment|note|remark|estimat|symbol).*|sym|sum|max|min|(week)?day(ofweek|type)?";
    private static final Pattern EXPORT =
            Pattern.compile("(?i).*(export|feed.?in|inject|received).*|generation|solar|2\\.8\\.\\d");
    private static final Pattern NO_PART = Pattern.compile("(?i).*(total|reactive|kva|net\\b).*|1\\.8\\.0");

    /**
     * The rows of one series.
     *
     * @param labels what names it
     * @param part what tells it from others of those labels, with which it adds up
     * @param unit empty if the rows state none
     */
    record Group(List<String> labels, String part, String unit, boolean export, int[] indices) {}

    private record Identity(List<String> labels, List<String> parts, String unit) {}

    private final SourceFile file;
    private final Layout layout;
    private final List<Heading> headings;
    private final List<Integer> candidates;
    private final Map<String, String> legend = new HashMap<>();
    private final Map<String, String> foldedCells = new HashMap<>();
    private final int unitColumn;

    /** @param open whether a column is neither time nor known to hold values */
    Keys(SourceFile file, Layout layout, List<Heading> headings, IntPredicate open) {
        this.file = file;
        this.layout = layout;
        this.headings = headings;
        candidates = IntStream.range(0, Math.min(headings.size(), layout.kinds().size()))
                .filter(column -> open.test(column)
                        && !is(column, REMARK)
                        && (layout.kinds().get(column) == Layout.Kind.TEXT
                                || (is(column, CODE)
                                        && !Units.isKnown(headings.get(column).unit()))))
                .boxed()
                .toList();
        candidates.forEach(this::readLegend);
        int row = layout.rows()[0];
        unitColumn = first(column -> (is(column, "units?(of)?(measure(ment)?)?|uom|einheit")
                        && Arrays.stream(layout.rows()).anyMatch(each -> Units.isKnown(file.cell(each, column))))
                || (label(row, column).matches(".*[)\\]]") && Units.isKnown(HeadingText.unit(label(row, column)))));
    }

    /** A title may explain codes, as in "Discharge (m3/s) (PARAM = 1)". */
    private void readLegend(int column) {
        Pattern entry = Pattern.compile("(?:and |, *)?(\\p{L}[^()]{0,80}\\([^()]+\\)) *\\("
                + Pattern.quote(headings.get(column).text()) + " *= *(\\w+)\\)");
        IntStream.range(0, layout.rows()[0])
                .mapToObj(file::line)
                .filter(line -> line.contains("="))
                .flatMap(line -> entry.matcher(line).results())
                .forEach(match -> legend.put(column + " " + match.group(2), match.group(1)));
    }

    boolean isKey(int column) {
        return candidates.contains(column);
    }

    /** The unit that a row states in a column of its own; empty if it has none. */
    String unit(int row) {
        String label = label(row, unitColumn);
        return label.matches(".+[(\\[].*[)\\]]") ? HeadingText.unit(label) : label;
    }

    /** Of several columns of numbers, the one that such a unit belongs to is the nearest, and rather the one before. */
    boolean givesUnitTo(int column, List<Integer> valueColumns) {
        return unitColumn >= 0
                && valueColumns.stream()
                        .filter(each -> !isKey(each))
                        .min(Comparator.comparing((Integer each) -> !is(each, ".*value|usage|quantity|consumption"))
                                .thenComparing(each -> Math.abs(each - unitColumn + 0.25)))
                        .equals(Optional.of(column));
    }

    /**
     * A single group if the rows are one series.
     *
     * @param market whether the rows are a market's days, which are named even if alone, and add up by any other key
     */
    List<Group> groups(Stamps stamps, boolean market) {
        if (!market && isOneSeries(stamps)) {
            return List.of(new Group(
                    List.of(),
                    "",
                    unit(layout.rows()[0]),
                    false,
                    IntStream.range(0, stamps.size()).toArray()));
        }
        int place = Stream.of("gencode", CONNECTION, PLACE)
                .mapToInt(keys -> first(column -> is(column, keys)))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
        int direction = first(column -> is(column, "(energy)?flowdirection"));
        List<Integer> parts = parts(place, direction, market);
        List<Integer> naming = new ArrayList<>();
        IntStream.of(place, direction)
                .filter(column -> column >= 0 && (varies(column) || (market && column == place)))
                .forEach(naming::add);
        addTelling(stamps, naming, parts);
        if (!market && !naming.contains(unitColumn) && mixesUnits(naming)) {
            naming.add(unitColumn);
        }
        return split(stamps, naming, parts, direction);
    }

    private boolean isOneSeries(Stamps stamps) {
        if (candidates.isEmpty()) {
            return true;
        }
        long times = distinct(stamps, List.of());
        return !stamps.areChanges()
                && !mixesUnits(List.of())
                && (times == stamps.size() || distinct(stamps, candidates) == times);
    }

    /** The columns whose series add up: a meter's registers, and the meters of a connection. */
    private List<Integer> parts(int place, int direction, boolean market) {
        boolean connection = place >= 0 && is(place, CONNECTION);
        return candidates.stream()
                .filter(column ->
                        column != place && column != direction && column != unitColumn && !is(column, "sitecode"))
                .filter(column -> market || is(column, REGISTER) || (connection && is(column, METER)))
                .toList();
    }

    /** Adds the columns that tell rows of one time apart, the most telling first. */
    private void addTelling(Stamps stamps, List<Integer> naming, List<Integer> parts) {
        List<Integer> known = new ArrayList<>(naming);
        known.addAll(parts);
        for (long told = distinct(stamps, known); told < stamps.size(); ) {
            int best = -1;
            // A remark on a few doubled rows makes no series.
            long most = told + stamps.size() / 100;
            for (int column : candidates) {
                long count = known.contains(column)
                        ? 0
                        : distinct(
                                stamps,
                                Stream.concat(known.stream(), Stream.of(column)).toList());
                best = count > most ? column : best;
                most = Math.max(most, count);
            }
            if (best < 0) {
                return;
            }
            naming.add(best);
            known.add(best);
            told = most;
        }
    }

    private boolean mixesUnits(List<Integer> naming) {
        Map<List<String>, String> units = new HashMap<>();
        return unitColumn >= 0
                && Arrays.stream(layout.rows())
                        .filter(row -> !unit(row).isEmpty())
                        .anyMatch(row -> !units.computeIfAbsent(folded(row, naming), key -> fold(unit(row)))
                                .equals(fold(unit(row))));
    }

    private List<Group> split(Stamps stamps, List<Integer> naming, List<Integer> parts, int direction) {
        Map<Identity, IntStream.Builder> found = new LinkedHashMap<>();
        for (int i = 0; i < stamps.size(); i++) {
            int row = stamps.row(i);
            found.computeIfAbsent(
                            new Identity(folded(row, naming), folded(row, parts), fold(unit(row))),
                            key -> IntStream.builder())
                    .add(i);
        }
        Map<List<String>, List<Identity>> byLabels =
                found.keySet().stream().collect(Collectors.groupingBy(Identity::labels));
        Map<String, String> spellings = new HashMap<>();
        List<Group> groups = new ArrayList<>();
        found.forEach((identity, members) -> {
            int[] indices = members.build().toArray();
            int row = stamps.row(indices[0]);
            List<String> labels = new ArrayList<>();
            naming.forEach(column ->
                    labels.add(spellings.computeIfAbsent(fold(label(row, column)), key -> label(row, column))));
            List<Identity> siblings = byLabels.getOrDefault(identity.labels(), List.of());
            String part = IntStream.range(0, parts.size())
                    .filter(i -> siblings.stream()
                            .anyMatch(other -> !other.parts()
                                    .get(i)
                                    .equals(identity.parts().get(i))))
                    .mapToObj(identity.parts()::get)
                    .collect(Collectors.joining(" "));
            // Export, totals and reactive power must not be added to the rest.
            boolean apart =
                    EXPORT.matcher(part).matches() || NO_PART.matcher(part).matches();
            if (apart) {
                labels.add(part);
            }
            if (!Units.isKnown(unit(row)) && !naming.contains(unitColumn)) {
                labels.add(unit(row));
            }
            labels.removeIf(String::isEmpty);
            // New Zealand writes I for injection into the network, and X for extraction from it.
            boolean export = file.cell(row, direction).equalsIgnoreCase("I")
                    || labels.stream()
                            .anyMatch(
                                    label -> EXPORT.matcher(label).matches() && !label.matches("(?i)solar|generation"))
                    || EXPORT.matcher(part).matches();
            groups.add(new Group(labels, apart ? "" : part, unit(row), export, indices));
        });
        return groups;
    }

    /** How many rows differ in time or in these columns. An hour that daylight saving may repeat is no sign of a key. */
    private long distinct(Stamps stamps, List<Integer> columns) {
        long[] times = stamps.clockSeconds();
        Map<List<String>, Set<Long>> seen = new HashMap<>();
        long count = 0;
        for (int i = 0; i < times.length; i++) {
            boolean isNew = seen.computeIfAbsent(folded(stamps.row(i), columns), key -> new HashSet<>())
                    .add(times[i]);
            count += isNew || stamps.mayRepeat(i) ? 1 : 0;
        }
        return count;
    }

    private boolean varies(int column) {
        String first = fold(file.cell(layout.rows()[0], column));
        return Arrays.stream(layout.rows())
                .anyMatch(row -> !fold(file.cell(row, column)).equals(first));
    }

    private List<String> folded(int row, List<Integer> columns) {
        return columns.stream().map(column -> fold(file.cell(row, column))).toList();
    }

    /** A code typed in another letter case is the same meter. */
    private String fold(String cell) {
        return foldedCells.computeIfAbsent(
                cell, text -> Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT));
    }

    private String label(int row, int column) {
        String cell = file.cell(row, column);
        return legend.isEmpty() ? cell : legend.getOrDefault(column + " " + cell, cell);
    }

    private int first(IntPredicate test) {
        return candidates.stream().filter(test::test).findFirst().orElse(-1);
    }

    private boolean is(int column, String keys) {
        return headings.get(column).key().matches(keys);
    }
}
