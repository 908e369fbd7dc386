package org.headwater.series.formats;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.document.Documents;
import org.headwater.series.document.Intervals;
import org.headwater.series.document.Node;
import org.headwater.series.table.Heading;
import org.headwater.series.table.NumberColumns;
import org.osgi.service.component.annotations.Component;

/** Prices, loads and generation from ENTSO-E's Transparency Platform: periods in UTC, with numbered points. */
@Component
public final class EntsoeXmlReader implements SeriesReader {
    private static final Map<String, String> UNITS = Map.of("MAW", "MW", "MWH", "MWh", "KWT", "kW", "KWH", "kWh");
    /** The curve type in which a point holds until the next that is given. */
    private static final String VARIABLE_BLOCKS = "A03";

    @Override
    public String format() {
        return "ENTSO-E XML";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Documents.isXmlWith(file, "(Publication|GL)_MarketDocument");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        Node root = Documents.parse(file, options);
        List<Node> all = root.all("TimeSeries");
        boolean several = all.stream().map(EntsoeXmlReader::subject).distinct().count() > 1;
        Intervals intervals = new Intervals(root);
        Map<String, String> units = new HashMap<>();
        for (Node series : all) {
            boolean price = !series.get("Period", "Point", "price.amount").isEmpty();
            String unit = price
                    ? series.get("currency_Unit.name").text() + "/" + unit(series.get("price_Measure_Unit.name"))
                    : unit(series.get("quantity_Measure_Unit.name"));
            String name = (price ? "Price" : "Quantity") + (several ? " " + subject(series) : "");
            // A mean holds for any part of its interval, which an amount of energy does not.
            boolean energy = !price && unit.endsWith("Wh");
            String meanUnit = energy ? unit.replace("Wh", "W") : unit;
            if (!units.computeIfAbsent(name, first -> meanUnit).equals(meanUnit)) {
                throw series.fault("the unit changes to " + unit + " here; download each period on its own");
            }
            boolean holds = series.get("curveType").text().equals(VARIABLE_BLOCKS);
            for (Node period : series.all("Period")) {
                addPeriod(intervals, name, period, price ? "price.amount" : "quantity", holds, energy);
            }
        }
        DataSet.Builder data = DataSet.builder(file.path(), format());
        List<String> notes = new ArrayList<>();
        intervals.addTo(
                data,
                ZoneOffset.UTC,
                (name, values) ->
                        NumberColumns.of(name, Heading.of(name).withUnit(units.getOrDefault(name, "")), values, notes));
        notes.forEach(data::note);
        return data.build();
    }

    private static String unit(Node code) throws InputException {
        String unit = UNITS.get(code.text());
        if (unit == null) {
            throw code.fault(code.name() + " is " + code.quoted() + ", which is not a unit of power or energy");
        }
        return unit;
    }

    /** What tells a series from others at the same times: its areas, plant, kind of plant and auction. */
    private static String subject(Node series) {
        Stream<String> areas = series.children().stream()
                .filter(child -> child.name().endsWith("Domain.mRID"))
                .map(area -> (area.name().startsWith("out") ? "out " : "in ") + area.text());
        Stream<String> others = Stream.of(
                        series.get("MktPSRType", "psrType"),
                        series.get("MktPSRType", "PowerSystemResources", "name"),
                        series.get("businessType"),
                        series.get("contract_MarketAgreement.type"),
                        series.get("classificationSequence_AttributeInstanceComponent.position"))
                .map(Node::text);
        return Stream.concat(areas, others).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    private static void addPeriod(
            Intervals intervals, String name, Node period, String valueName, boolean holds, boolean energy)
            throws InputException {
        long start = epochSecond(period.get("timeInterval", "start"));
        long end = epochSecond(period.get("timeInterval", "end"));
        long step = stepSeconds(period.get("resolution"));
        long count = Math.round((end - start) / (double) step);
        TreeMap<Long, Node> points = new TreeMap<>();
        for (Node point : period.all("Point")) {
            if (points.put((long) point.get("position").numberWithin(1, count), point) != null) {
                throw point.fault("its position comes twice in one period");
            }
        }
        for (Map.Entry<Long, Node> point : points.entrySet()) {
            Long next = points.higherKey(point.getKey());
            long last = !holds ? point.getKey() : next == null ? count : next - 1;
            double mean = point.getValue().get(valueName).number() * (energy ? 3600.0 / step : 1);
            for (long position = point.getKey(); position <= last; position++) {
                long until = position == count ? end : start + position * step;
                intervals.add(point.getValue(), name, start + (position - 1) * step, until, mean);
            }
        }
    }

    private static long epochSecond(Node time) throws InputException {
        if (time.text().matches("[12]\\d{3}-.*")) {
            try {
                return OffsetDateTime.parse(time.text()).toEpochSecond();
            } catch (DateTimeException e) {
                throw notATime(time);
            }
        }
        throw notATime(time);
    }

    private static InputException notATime(Node time) {
        return time.fault(time.quoted() + " is not a time such as 2024-01-31T23:00Z");
    }

    private static long stepSeconds(Node resolution) throws InputException {
        if (!resolution.text().matches("PT[1-9]\\d{0,3}[MH]|P[1-9]D")) {
            throw resolution.fault("the resolution " + resolution.quoted() + " is not in minutes, hours or days");
        }
        return Duration.parse(resolution.text()).toSeconds();
    }
}
