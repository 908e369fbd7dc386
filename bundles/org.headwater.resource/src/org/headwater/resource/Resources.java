package org.headwater.resource;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.MeasuredSource;
import org.headwater.model.device.PvArray;
import org.headwater.model.device.RunOfRiver;
import org.headwater.model.device.SeriesLoad;
import org.headwater.model.device.Source;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Times;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Data;
import org.headwater.model.site.MonthlySeries;
import org.headwater.model.site.Series;
import org.headwater.model.site.SeriesFile;
import org.headwater.model.site.Site;
import org.headwater.model.site.TableFile;
import org.headwater.model.site.Weather;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.Quantity;
import org.headwater.series.SeriesFiles;
import org.headwater.series.TimeAxis;
import org.headwater.series.align.Unbroken;
import org.headwater.series.checks.Stalls;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;
import org.headwater.study.StudyContext;
import org.headwater.study.Timeline;
import org.jspecify.annotations.Nullable;

/** The series of one system during one run, laid on a timeline. Not thread-safe. */
public final class Resources {
    private static final double FILLED_SHARE_TO_WARN = 0.02;

    private final StudyContext context;
    private final Library library;
    private final ZoneId zone;
    private final List<Device> devices;
    private final Calendars calendars;
    private final Map<List<Object>, double[]> perKw = new HashMap<>();

    /** @param devices those that take part, whose files may tell the zone */
    public Resources(SeriesFiles files, StudyContext context, @Nullable Site site, List<Device> devices)
            throws InputException {
        this.context = context;
        library = new Library(files, context);
        List<TableFile> tables = devices.stream()
                .flatMap(device -> dataOf(device).stream())
                .filter(TableFile.class::isInstance)
                .map(TableFile.class::cast)
                .sorted(Comparator.comparing(table -> !(table instanceof Weather)))
                .distinct()
                .toList();
        zone = Places.zone(site, tables, library);
        this.devices = List.copyOf(devices);
        calendars = new Calendars(library, this.devices, zone, context);
    }

    /** The clock of daily profiles and of results. */
    public ZoneId zone() {
        return zone;
    }

    /** The dated records that a device draws on. Typical and synthetic years have no dates. */
    public List<Span> spans(Device device) throws InputException {
        List<Span> spans = new ArrayList<>();
        for (Data data : dataOf(device)) {
            if (data instanceof TableFile table) {
                DataSet read = library.read(table, data instanceof Weather ? zoneOf(site(device)) : zone);
                TimeAxis axis = Columns.axis(read);
                double[] values = table instanceof SeriesFile file && file.getColumn() != null
                        ? Columns.everyNamed(read, file.getColumn()).get(0).values()
                        : new double[axis.size()];
                if (!axis.isTypicalYear()) {
                    Unbroken record = Unbroken.of(read.file(), "", axis, values);
                    spans.add(new Span(data, record.start(), record.end()));
                }
            }
        }
        return spans;
    }

    /** @param unit such as "kW"; also assumed, with a warning, for a series that states none */
    public double[] values(Series series, String unit, Timeline timeline) throws InputException {
        return mapped(series, unit, DoubleUnaryOperator.identity(), timeline);
    }

    public double[] pvPerKw(PvArray array, Timeline timeline) throws InputException {
        double[] output = perKw.get(apartFromSize(array, timeline));
        if (output == null) {
            Site site = site(array);
            Climate climate = library.climate(site, zoneOf(site));
            Location place = Places.location(site, climate, context);
            if (climate.axis().stepSeconds() == Duration.ofDays(1).toSeconds()) {
                context.note(Elements.label(climate.element())
                        + ": synthetic hours were made that keep each day's total of sunshine.");
                climate = SyntheticWeather.hoursOfDays(climate, place);
            }
            output = onTimeline(climate, PvOutput.perKw(array, site, place, climate, context), timeline);
            perKw.put(apartFromSize(array, timeline), output);
        }
        return output;
    }

    /** A sizing asks for one array at many sizes. */
    private static List<Object> apartFromSize(Source source, Timeline timeline) {
        return List.of(
                timeline,
                Meta.storedFeatures(source.eClass()).stream()
                        .filter(feature -> feature != DevicePackage.Literals.SOURCE__RATED_POWER)
                        .map(feature -> Values.text(source, feature))
                        .toList());
    }

    public double[] windPerKw(WindTurbine turbine, Timeline timeline) throws InputException {
        Site site = site(turbine);
        Climate climate = library.climate(site, zoneOf(site));
        double[] output = onTimeline(
                climate, WindOutput.perKw(turbine, site, Places.elevationM(site, climate), climate, context), timeline);
        Rating.check(
                turbine,
                output,
                "Check turbineRating against the curve. Power coefficients are not capped at the rating, so use the curve in kW if there is one.",
                context);
        return output;
    }

    public double[] hydroKw(RunOfRiver plant, Timeline timeline) throws InputException {
        HydroOutput.check(plant, context);
        return mapped(plant.getFlow(), "m3/s", flow -> HydroOutput.powerKw(plant, flow), timeline);
    }

    public double[] measuredPerKw(MeasuredSource source, Timeline timeline) throws InputException {
        double[] output = measured(source, timeline);
        Rating.check(source, output, "Check the unit of its series, and its measuredRating.", context);
        return output;
    }

    private double[] measured(MeasuredSource source, Timeline timeline) throws InputException {
        Double ratingKw = source.getMeasuredRating();
        if (ratingKw != null) {
            return mapped(source.getOutput(), "kW", powerKw -> powerKw / ratingKw, timeline);
        }
        String unit = library.source(source.getOutput(), Meanings.canonical(Quantity.SPECIFIC_POWER), zone, 0)
                .unit();
        if (Units.parse(unit)
                .filter(known -> known.convertsTo(Meanings.canonical(Quantity.POWER)))
                .isPresent()) {
            throw Elements.fault(
                    source,
                    "its series is the output of a plant in " + unit + ", so it needs that plant's measuredRating");
        }
        return values(source.getOutput(), "kW/kW", timeline);
    }

    /** The function is applied row by row, before any averaging, since it need not be linear. */
    private double[] mapped(Series series, String unit, DoubleUnaryOperator function, Timeline timeline)
            throws InputException {
        if (!(series instanceof MonthlySeries monthly) || monthly.getYearlyFactors() == null) {
            return mapped(series, unit, function, timeline, 0);
        }
        double[] values = new double[timeline.steps()];
        for (int year = 0, first = 0; first < values.length; year++) {
            long seconds = timeline.time(0).plusYears(year + 1L).toEpochSecond() - timeline.epochSecond(first);
            int steps = (int) Math.max(1, Math.min(values.length - first, seconds / timeline.stepSeconds()));
            Timeline part =
                    new Timeline(timeline.time(first).toInstant(), timeline.stepSeconds(), steps, timeline.zone());
            System.arraycopy(mapped(series, unit, function, part, year), 0, values, first, steps);
            first += steps;
        }
        return values;
    }

    private double[] mapped(Series series, String unit, DoubleUnaryOperator function, Timeline timeline, int year)
            throws InputException {
        Unit wanted = Units.parse(unit).orElseThrow(() -> new IllegalArgumentException("Unknown unit " + unit));
        Library.Source source = library.source(series, wanted, zone, year);
        double[] rows = source.converted(series, unit, context);
        Arrays.setAll(rows, row -> Double.isNaN(rows[row]) ? Double.NaN : function.applyAsDouble(rows[row]));
        boolean isLoad =
                devices.stream().anyMatch(device -> device instanceof SeriesLoad load && load.getSeries() == series);
        // People and markets keep the clock; the sun and rivers do not.
        boolean ofPeople = isLoad || wanted.dimension() == Unit.Dimension.PRICE_PER_KILOWATT_HOUR;
        Unbroken record = source.unbroken(rows, ofPeople ? zone : ZoneOffset.UTC);
        noteGaps(series, record);
        if (!(series instanceof SeriesFile file)) {
            return record.on(timeline);
        }
        if (isLoad) {
            Stalls.find(record.axis(), rows, Quantity.POWER)
                    .ifPresent(stalls -> context.warn(Elements.label(file) + " " + stalls.finding()
                            + " They are used as they stand; if the meter failed, empty those cells."));
        }
        if (record.axis().isTypicalYear()) {
            calendars.checkTypicalWeek(file, record.axis(), rows);
            return record.on(timeline, false, calendars.followsClock(file, record.axis(), rows, isLoad, timeline));
        }
        boolean keepWeekdays = !covers(record, timeline) && calendars.keepsWeekdays(file, record, rows);
        warnOfOtherDates(file, record, timeline, keepWeekdays);
        return record.on(timeline, keepWeekdays, false);
    }

    private double[] onTimeline(Climate climate, double[] rows, Timeline timeline) throws InputException {
        Unbroken record = Unbroken.of(climate.data().file(), "", climate.axis(), rows);
        noteGaps(climate.element(), record);
        warnOfOtherDates(climate.element(), record, timeline, false);
        return record.on(timeline);
    }

    private void noteGaps(Data data, Unbroken record) {
        if (record.filledShare() > 0) {
            String filled = Elements.label(data) + ": gaps make up "
                    + Decimals.format(Math.ceil(record.filledShare() * 1e4) / 100)
                    + " % of the record, and were filled from the times around them.";
            Consumer<String> report = record.filledShare() > FILLED_SHARE_TO_WARN ? context::warn : context::note;
            report.accept(filled);
        }
    }

    private static boolean covers(Unbroken record, Timeline timeline) {
        Duration slack = Duration.ofDays(2);
        return record.axis().isTypicalYear()
                || !timeline.start().plus(slack).isBefore(record.start())
                        && !timeline.end().minus(slack).isAfter(record.end());
    }

    private void warnOfOtherDates(Data data, Unbroken record, Timeline timeline, boolean keepWeekdays) {
        if (!covers(record, timeline)) {
            context.warn(Elements.label(data) + " does not cover the dates of the study, so "
                    + (keepWeekdays
                            ? "the nearest same weekdays of its own years were used. The setting is \"keepWeekdays\"."
                            : "the same dates of its own years were used."
                                    + (data instanceof SeriesFile
                                            ? " Weekdays may not line up; the setting is \"keepWeekdays\"."
                                            : "")));
        }
    }

    private ZoneId zoneOf(Site site) {
        return site.getTimeZone() == null ? zone : Times.zone(site.getTimeZone());
    }

    private static Site site(Device device) throws InputException {
        return Elements.site(device).orElseThrow(() -> Elements.fault(device, "it stands at no site"));
    }

    private static List<Data> dataOf(Device device) {
        List<Data> data = new ArrayList<>(device.eCrossReferences().stream()
                .filter(Series.class::isInstance)
                .map(Data.class::cast)
                .toList());
        if (device instanceof PvArray || device instanceof WindTurbine) {
            Elements.site(device).map(Site::getWeather).ifPresent(data::add);
        }
        return data;
    }
}
