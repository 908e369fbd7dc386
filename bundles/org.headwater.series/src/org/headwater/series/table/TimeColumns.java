package org.headwater.series.table;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.model.meta.Times;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;
import org.headwater.series.TimeAxis;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Periods;
import org.headwater.series.time.Stamps;

/** Finds the columns of a table that tell the time, and reads them. */
public final class TimeColumns {
    private static final Map<String, String> ZONES_WITH_SUMMER_TIME =
            Map.of("WET/WEST", "Europe/Lisbon", "CET/CEST", "Europe/Brussels", "EET/EEST", "Europe/Athens");
    private static final Pattern PACKED_DATE = Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d(\\d\\d){0,3}");
    private static final Pattern STATED_ZONE =
            Pattern.compile("(?i)(?<![a-z])(utc|gmt|nzst)(?![a-z]) ?([-+]\\d{1,2}(:\\d\\d)?)?");

    private final SourceFile file;
    private final Layout layout;
    private final List<Heading> headings;
    private final Set<Integer> used = new TreeSet<>();
    private Conventions conventions;

    public TimeColumns(SourceFile file, Layout layout, List<Heading> headings, Conventions conventions) {
        this.file = file;
        this.layout = layout;
        this.headings = headings;
        this.conventions = conventions;
    }

    public boolean isUsed(int column) {
        return used.contains(column);
    }

    /** As stated, with what the headings add once the stamps are read. */
    public Conventions conventions() {
        return conventions;
    }

    /** Empty for a table that has no time stamps. */
    public Optional<Stamps> read(ReadOptions options, List<String> notes) throws InputException {
        Stamps stamps = new Stamps(file, layout.rows());
        int dateColumn = dateColumn();
        if (dateColumn < 0 && !readDateParts(stamps)) {
            dateColumn = packedDateColumn();
            if (dateColumn < 0) {
                takeRowCounter();
                return Optional.empty();
            }
        }
        if (dateColumn >= 0) {
            used.add(dateColumn);
            Heading heading = headings.get(dateColumn);
            DateColumn.read(
                    stamps,
                    layout.rows(),
                    file,
                    dateColumn,
                    heading.text() + " " + file.cell(layout.rows()[0] - 1, dateColumn),
                    options,
                    notes);
            if (heading.key().matches("last(changed|updated)(ts)?")) {
                stamps.markAsChanges();
            }
        }
        readTimeOfDay(stamps, options);
        if (used.stream().anyMatch(column -> DateColumn.holdsIntervals(file, layout.rows(), column))) {
            conventions = conventions.marking(ReadOptions.TimeStamps.START);
        }
        used.forEach(column -> readHeading(headings.get(column).text()));
        // The end of each interval, beside its start, is no data.
        IntStream.range(0, layout.kinds().size())
                .filter(column -> layout.kinds().get(column) == Layout.Kind.DATE)
                .forEach(used::add);
        return Optional.of(withoutSkippedHour(stamps));
    }

    /** Some publishers keep an empty row for the hour that the clock skips. */
    private Stamps withoutSkippedHour(Stamps stamps) {
        ZoneId zone = conventions.zone();
        if (zone == null || zone.getRules().isFixedOffset()) {
            return stamps;
        }
        return stamps.select(IntStream.range(0, stamps.size())
                .filter(i -> !stamps.mayRepeat(i)
                        || !stamps.isSkipped(i, zone)
                        || IntStream.range(0, headings.size()).anyMatch(column -> file.isNumber(stamps.row(i), column)))
                .toArray());
    }

    /** Dates such as 2023061300, under any heading. */
    private int packedDateColumn() {
        int[] rows = layout.rows();
        return IntStream.range(0, Math.min(3, layout.kinds().size()))
                .filter(column -> layout.kinds().size() > 1
                        && !file.cell(rows[0], column).equals(file.cell(rows[rows.length - 1], column))
                        && Arrays.stream(rows)
                                .limit(100)
                                .allMatch(row -> PACKED_DATE
                                        .matcher(file.cell(row, column))
                                        .matches()))
                .findFirst()
                .orElse(-1);
    }

    /** A register, such as a list of plants, has dates among many columns of text, and is no series. */
    private int dateColumn() {
        int column = layout.kinds().indexOf(Layout.Kind.DATE);
        if (column > 2
                && Collections.frequency(layout.kinds(), Layout.Kind.TEXT)
                        > 2 * Collections.frequency(layout.kinds(), Layout.Kind.NUMBER)
                && !headings.get(column)
                        .key()
                        .matches(
                                "(trading|read|reading|interval|settlement)?(date|time|datetime|timestamp)|start|readdateandendtime")) {
            return -1;
        }
        int numeric = find(
                "(unix|epoch|local|utc|valid)?(date|time|datetime|timestamp|epoch|unix|dt|ts|datum|yyyymmdd(hh)?(mm)?)(utc|start|end|unix)?");
        if (numeric < 0 && headings.get(0).text().isEmpty() && headings.size() > 1 && countsDays()) {
            numeric = 0;
        }
        boolean isDate = numeric >= 0 && file.cell(layout.rows()[0], numeric).matches("\\d{5,}([.,]\\d+)?");
        return column < 0 && isDate ? numeric : column;
    }

    /** A first column of dates that a spreadsheet has turned into its serial numbers. */
    private boolean countsDays() {
        int[] days = Arrays.stream(layout.rows())
                .limit(50)
                .mapToObj(row -> file.cell(row, 0))
                .filter(cell -> cell.matches("[2-7]\\d{4}([.,]\\d+)?"))
                .mapToInt(cell -> Integer.parseInt(cell.substring(0, 5)))
                .toArray();
        return days.length == 50
                && IntStream.range(1, days.length).allMatch(i -> days[i] == days[i - 1] || days[i] == days[i - 1] + 1);
    }

    private boolean readDateParts(Stamps stamps) throws InputException {
        int year = find("year|yr|yy|yyyy");
        int month = find("month|mon|mo|mm");
        int day = find("day|dy|dd|dom");
        int week = find("week|wk");
        int dayOfYear = find("doy|dayofyear|julianday");
        if (year < 0 ? month < 0 || day < 0 : month < 0 && week < 0 && dayOfYear < 0) {
            return false;
        }
        IntStream.of(year, month, day, week, dayOfYear)
                .filter(column -> column >= 0)
                .forEach(used::add);
        conventions = year < 0 ? conventions.ofAnyYear() : conventions;
        for (int i = 0; i < stamps.size(); i++) {
            int inYear = year < 0 ? TimeAxis.TYPICAL_LEAP_YEAR : DateText.fullYear(whole(i, year, 9999));
            if (month >= 0) {
                stamps.setDate(i, inYear, whole(i, month, 12), day < 0 ? 1 : whole(i, day, 31));
            } else {
                setDayOfYear(stamps, i, inYear, dayOfYear >= 0 ? whole(i, dayOfYear, 366) : 7 * whole(i, week, 53) - 6);
            }
        }
        return true;
    }

    private static void setDayOfYear(Stamps stamps, int index, int year, int day) throws InputException {
        LocalDate date = LocalDate.of(year, 1, 1).plusDays(day - 1L);
        stamps.setDate(index, date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    private void readTimeOfDay(Stamps stamps, ReadOptions options) throws InputException {
        int clock = layout.kinds().indexOf(Layout.Kind.TIME);
        TimeOfDay numbers = new TimeOfDay(file, stamps);
        boolean dateOnly = !stamps.hasTimesOfDay();
        int hour = find("hour|hr|hh|hourending|he|hourofday");
        int time = hour >= 0 || !dateOnly ? hour : find("(local|start|end)?time(utc|lst)?|hhmm(ss)?|hrmn|hourminute");
        if (clock >= 0) {
            readClock(stamps, clock);
        } else if (readPeriods(numbers, dateOnly && time < 0, options)) {
            conventions = conventions.marking(ReadOptions.TimeStamps.START);
        } else if (time >= 0 && numbers.isPacked(time)) {
            used.add(time);
            numbers.readPacked(time);
        } else if (hour >= 0 || (time >= 0 && numbers.highest(time) > 12 && numbers.highest(time) <= 24)) {
            used.add(time);
            int minute = find("minute|min|mm|mn");
            used.add(minute < 0 ? time : minute);
            numbers.readHours(time, minute);
        }
    }

    private void readClock(Stamps stamps, int column) throws InputException {
        used.add(column);
        boolean intervals = DateColumn.holdsIntervals(file, layout.rows(), column);
        for (int i = 0; i < stamps.size(); i++) {
            String cell = file.cell(layout.rows()[i], column);
            DateText time = DateText.parseTime(intervals ? DateText.start(cell) : cell);
            if (time == null) {
                throw stamps.fault(i, "\"" + cell + "\" is not a time of day");
            }
            stamps.setTime(i, time.secondOfDay(), time.offsetSeconds());
        }
    }

    /** A market's periods are in its own zone, and any others in the site's. */
    private boolean readPeriods(TimeOfDay numbers, boolean needed, ReadOptions options) throws InputException {
        int column = find("tradingperiod(number)?");
        Periods periods = Periods.TRADING;
        if (column < 0 && needed) {
            column = find("settlementperiod");
            periods = Periods.SETTLEMENT;
        }
        boolean market = column >= 0;
        if (!market) {
            column = needed ? find("(period|interval|halfhour|slot|tp)(number|no|id)?") : -1;
            periods = column < 0
                    ? null
                    : numbers.periods(column, Axes.zone(conventions.zone(), options))
                            .orElse(null);
        }
        if (periods == null) {
            return false;
        }
        used.add(column);
        conventions = market ? conventions.inZone(periods.zone()) : conventions;
        numbers.readPeriods(column, periods, market);
        return true;
    }

    private void readHeading(String heading) {
        ZONES_WITH_SUMMER_TIME.forEach((name, region) -> {
            if (heading.contains(name) && conventions.zone() == null) {
                conventions = conventions.inZone(ZoneId.of(region));
            }
        });
        Matcher zone = STATED_ZONE.matcher(heading);
        if (zone.find() && conventions.zone() == null) {
            boolean newZealand = zone.group(1).equalsIgnoreCase("nzst");
            conventions = conventions.inZone(Times.zone(newZealand ? "+12" : Objects.toString(zone.group(2), "Z")));
        }
        if (heading.matches("(?i).*(?<![a-z])end(ing)?(?![a-z]).*|he|.*[a-z]End(ing)?")
                && conventions.marks() == null) {
            conventions = conventions.marking(ReadOptions.TimeStamps.END);
        }
    }

    /** A first column that numbers the rows is no data either. */
    private void takeRowCounter() throws InputException {
        int[] rows = layout.rows();
        boolean counts = layout.kinds().size() > 1
                && layout.kinds().get(0) == Layout.Kind.NUMBER
                && rows.length >= 12
                && file.number(rows[0], 0) <= 1;
        for (int i = 1; counts && i < rows.length; i++) {
            counts = file.number(rows[i], 0) == file.number(rows[0], 0) + i;
        }
        if (counts && (rows.length > 50 || headings.get(0).key().equals("month"))) {
            used.add(0);
        }
    }

    private int find(String keys) {
        return IntStream.range(0, layout.kinds().size())
                .filter(column -> !used.contains(column)
                        && layout.kinds().get(column) == Layout.Kind.NUMBER
                        && headings.get(column).key().matches(keys))
                .findFirst()
                .orElse(-1);
    }

    private int whole(int index, int column, int most) throws InputException {
        int row = layout.rows()[index];
        double value = file.number(row, column);
        if (!(value >= 0 && value <= most && value == Math.rint(value))) {
            throw new InputException(
                    file.path(),
                    file.place(row),
                    "\"" + file.cell(row, column) + "\" is not a valid "
                            + headings.get(column).text());
        }
        return (int) value;
    }
}
