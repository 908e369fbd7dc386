package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.document.Documents;
import org.headwater.series.document.Intervals;
import org.headwater.series.document.Node;
import org.osgi.service.component.annotations.Component;

/** Green Button (ESPI) meter data: a feed whose links tie each block of readings to its unit and its meter. */
@Component
public final class GreenButtonReader implements SeriesReader {
    private static final String WATTS = "38";
    private static final String WATT_HOURS = "72";
    private static final String IMPORT = "Import";
    private static final String EXPORT = "Export";
    private static final long YEAR_2300 = 10_413_792_000L;
    private static final long LONGEST_SECONDS = 366 * 86_400L;
    private static final Set<String> ELECTRIC_COMMODITIES = Set.of("", "0", "1", "2");
    private static final Set<String> REGISTER_BEHAVIOURS = Set.of("1", "2", "3", "9");
    private static final Map<String, String> DIRECTIONS =
            Map.of("", IMPORT, "0", IMPORT, "1", IMPORT, "4", "Net import", "19", EXPORT, "20", "Import plus export");

    /** What one meter records of one kind. */
    private record Channel(Node type, int meter) {
        boolean isElectric() {
            return Set.of(WATTS, WATT_HOURS).contains(type.get("uom").text())
                    && ELECTRIC_COMMODITIES.contains(type.get("commodity").text());
        }

        boolean isEnergy() {
            return type.get("uom").text().equals(WATT_HOURS);
        }
    }

    private record Reading(Node origin, long start, double value) {}

    @Override
    public String format() {
        return "Green Button XML";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Documents.isXmlWith(file, "UsagePoint|ReadingType|IntervalBlock|LocalTimeParameters");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        Node feed = Documents.parse(file, options);
        DataSet.Builder data = DataSet.builder(file.path(), format());
        Map<Channel, List<Reading>> channels = channels(feed);
        if (channels.keySet().removeIf(channel -> !channel.isElectric())) {
            data.note("Readings of other things than electricity in Wh or W, such as gas, were left out.");
        }
        if (channels.isEmpty()) {
            throw feed.fault("it has no interval readings of electricity in Wh or W; download your usage by interval");
        }
        boolean severalMeters =
                channels.keySet().stream().map(Channel::meter).distinct().count() > 1;
        boolean hasEnergy = channels.keySet().stream().anyMatch(Channel::isEnergy);
        Intervals intervals = new Intervals(feed);
        for (Map.Entry<Channel, List<Reading>> entry : channels.entrySet()) {
            Channel channel = entry.getKey();
            String code = channel.type.get("flowDirection").text();
            String name = (hasEnergy && !channel.isEnergy() ? "Demand, " : "")
                    + DIRECTIONS.getOrDefault(code, "Flow direction " + code)
                    + (severalMeters ? ", meter " + channel.meter : "");
            addPower(intervals, name, channel, entry.getValue(), data);
        }
        List<String> imports = intervals.names().stream()
                .filter(name -> name.startsWith(IMPORT) && !name.contains("export"))
                .toList();
        // Only the imports are offered as the load; another column can still be named.
        intervals.addTo(
                data,
                zone(feed),
                (name, values) -> DataColumn.builder(name, values)
                        .unit("kW")
                        .quantity(imports.isEmpty() || imports.contains(name) ? Quantity.POWER : Quantity.UNKNOWN)
                        .build());
        if (intervals.names().stream().anyMatch(name -> name.startsWith(EXPORT) || name.startsWith("Net"))) {
            data.warning("The meter records export, so it does not show the load that the site's own generation met."
                    + " Its columns are " + String.join("; ", intervals.names()) + ".");
        }
        return data.build();
    }

    private static List<Node> entries(Node feed, String content) {
        return feed.all("entry").stream()
                .filter(entry -> !entry.get("content").all(content).isEmpty())
                .toList();
    }

    private static List<String> links(Node entry, String relation) {
        return entry.all("link").stream()
                .filter(link -> link.get("rel").text().equals(relation))
                // Some feeds give one address in full here and in part there.
                .map(link -> link.get("href").text().replaceAll("^.*/resource/|^/|/$", ""))
                .toList();
    }

    /** The entry that links to this one's collection, or else whose address begins this one's. */
    private static Optional<Node> owner(Node entry, List<Node> candidates) {
        List<String> collections = links(entry, "up");
        List<String> addresses = new ArrayList<>(links(entry, "self"));
        addresses.addAll(collections);
        return candidates.stream()
                .filter(candidate -> links(candidate, "related").stream().anyMatch(addresses::contains))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(candidate -> links(candidate, "self").stream()
                                .anyMatch(self -> addresses.stream().anyMatch(own -> own.startsWith(self + "/"))))
                        .findFirst());
    }

    private static Map<Channel, List<Reading>> channels(Node feed) throws InputException {
        List<Node> meters = entries(feed, "UsagePoint");
        List<Node> meterReadings = entries(feed, "MeterReading");
        List<Node> types = entries(feed, "ReadingType");
        Map<String, Node> typesByAddress = new HashMap<>();
        types.forEach(type -> links(type, "self").forEach(address -> typesByAddress.put(address, type)));
        Map<Channel, List<Reading>> channels = new LinkedHashMap<>();
        for (Node entry : entries(feed, "IntervalBlock")) {
            Node meterReading = owner(entry, meterReadings).orElse(entry);
            Node type = links(meterReading, "related").stream()
                    .filter(typesByAddress::containsKey)
                    .findFirst()
                    .map(typesByAddress::get)
                    .or(() -> types.size() == 1 ? Optional.of(types.get(0)) : Optional.empty())
                    .orElseThrow(() -> entry.fault("no link ties these readings to a ReadingType, so their unit and"
                            + " direction are not known; download the file again, or as CSV"));
            int meter = owner(meterReading, meters).map(meters::indexOf).orElse(0) + 1;
            List<Reading> readings = channels.computeIfAbsent(
                    new Channel(type.get("content", "ReadingType"), meter), channel -> new ArrayList<>());
            for (Node block : entry.get("content").all("IntervalBlock")) {
                for (Node reading : block.all("IntervalReading")) {
                    long start = (long) reading.get("timePeriod", "start").numberWithin(0, YEAR_2300);
                    readings.add(
                            new Reading(reading, start, reading.get("value").number()));
                }
            }
        }
        return channels;
    }

    private static void addPower(
            Intervals intervals, String name, Channel channel, List<Reading> readings, DataSet.Builder data)
            throws InputException {
        Node multiplier = channel.type.get("powerOfTenMultiplier");
        double toKilo = Math.pow(10, (multiplier.isEmpty() ? 0 : multiplier.numberWithin(-12, 12)) - 3);
        readings.sort(Comparator.comparingLong(Reading::start));
        if (isRegister(channel, readings)) {
            data.note("\"" + name + "\" is a register that only rises; the differences of its readings were taken.");
            for (int i = 1; i < readings.size(); i++) {
                Reading before = readings.get(i - 1);
                Reading after = readings.get(i);
                // A register that falls has rolled over, or was replaced.
                if (after.start > before.start && after.value >= before.value) {
                    double meanKw = (after.value - before.value) * toKilo * 3600 / (after.start - before.start);
                    intervals.add(after.origin, name, before.start, after.start, meanKw);
                }
            }
            return;
        }
        for (Reading reading : readings) {
            Node stated = reading.origin.get("timePeriod", "duration");
            Node usual = channel.type.get("intervalLength");
            long seconds =
                    (long) (stated.isEmpty() && !usual.isEmpty() ? usual : stated).numberWithin(0, LONGEST_SECONDS);
            // Some utilities write the hour that the clock skips as a reading of no length.
            if (seconds > 0) {
                double meanKw = reading.value * toKilo * (channel.isEnergy() ? 3600.0 / seconds : 1);
                intervals.add(reading.origin, name, reading.start, reading.start + seconds, meanKw);
            }
        }
    }

    /** Interval data are sometimes labelled as a register's, so the values must bear the label out. */
    private static boolean isRegister(Channel channel, List<Reading> readings) {
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < readings.size(); i++) {
            rises += readings.get(i).value > readings.get(i - 1).value ? 1 : 0;
            falls += readings.get(i).value < readings.get(i - 1).value ? 1 : 0;
        }
        return channel.isEnergy()
                && REGISTER_BEHAVIOURS.contains(
                        channel.type.get("accumulationBehaviour").text())
                && rises > 20 * falls;
    }

    /** The readings' times are in UTC; the local standard time only says how to show them. */
    private static ZoneOffset zone(Node feed) throws InputException {
        for (Node entry : entries(feed, "LocalTimeParameters")) {
            Node offset = entry.get("content", "LocalTimeParameters", "tzOffset");
            if (!offset.isEmpty()) {
                return ZoneOffset.ofTotalSeconds((int) offset.numberWithin(-14 * 3600, 14 * 3600));
            }
        }
        return ZoneOffset.UTC;
    }
}
