package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.Heading;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.Periods;
import org.osgi.service.component.annotations.Component;

/** Ordinary tables whose publishers leave the headings, the units or the zone to their documentation. */
@Component
public final class PublishedTableReader implements SeriesReader {
    private static final Conventions STARTS = Conventions.UNKNOWN.marking(ReadOptions.TimeStamps.START);
    private static final Conventions ENDS = Conventions.UNKNOWN.marking(ReadOptions.TimeStamps.END);

    /** Tells a table reader what the documentation says. */
    private interface Rules {
        DataSet.Builder read(SourceFile file, int row, TableReader table, String format) throws InputException;
    }

    /** @param sign matches a row near the top, with its cells joined by commas */
    private record Table(String format, String sign, Rules rules) {
        int row(SourceFile file) {
            Pattern pattern = Pattern.compile(sign, Pattern.CASE_INSENSITIVE);
            return IntStream.range(0, Math.min(150, file.rowCount()))
                    .filter(row ->
                            pattern.matcher(String.join(",", file.cells(row))).lookingAt())
                    .findFirst()
                    .orElse(-1);
        }
    }

    private static final List<Table> TABLES = List.of(
            new Table("Campbell TOA5", "TOA5(,|$)", PublishedTableReader::campbell),
            new Table("EIEP13A", "HDR,ICPCONS", PublishedTableReader::eiep13a),
            new Table("EIEP3", "HDR,ICPHH", PublishedTableReader::eiep3),
            new Table("AEMO", "(?=.*\\bSETTLEMENTDATE\\b).*,(RRP|TOTALDEMAND)\\b", PublishedTableReader::aemo),
            new Table("CAMS", "#? ?Observation period,TOA,", PublishedTableReader::cams));

    @Override
    public String format() {
        return TABLES.stream().map(Table::format).collect(Collectors.joining(", "));
    }

    @Override
    public boolean recognises(SourceFile file) {
        return TABLES.stream().anyMatch(table -> table.row(file) >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        Table table =
                TABLES.stream().filter(each -> each.row(file) >= 0).findFirst().orElseThrow();
        int row = table.row(file);
        return table.rules()
                .read(file, row, new TableReader(file, options).from(row + 1), table.format())
                .build();
    }

    /** Names, units and kinds of sum follow in three rows. */
    private static DataSet.Builder campbell(SourceFile file, int row, TableReader table, String format)
            throws InputException {
        return table.from(row + 3)
                .conventions(ENDS)
                .headings(ignored -> IntStream.range(0, file.cells(row + 1).size())
                        .mapToObj(
                                column -> Heading.of(file.cell(row + 1, column)).withUnit(file.cell(row + 2, column)))
                        .toList())
                .only(heading -> !heading.key().equals("record"))
                .read(format);
    }

    /** The times follow the clock, unless every row says NZST. */
    private static DataSet.Builder eiep13a(SourceFile file, int row, TableReader table, String format)
            throws InputException {
        boolean standard = IntStream.range(row + 1, file.rowCount())
                .filter(each -> file.isNumber(each, 12))
                .allMatch(each -> file.cell(each, 4).equalsIgnoreCase("NZST"));
        return eiep(
                table.conventions(STARTS.inZone(standard ? ZoneOffset.ofHours(12) : Periods.NEW_ZEALAND)),
                format,
                "Record,Authorisation,ICP,Response status,NZDT flag,Meter serial,Flow direction,Register,Period of availability,"
                        + "Start (DD/MM/YYYY),Until,Read status,Active energy (kWh),Reactive energy (kVArh)");
    }

    private static DataSet.Builder eiep3(SourceFile file, int row, TableReader table, String format)
            throws InputException {
        return eiep(
                table,
                format,
                "Record,ICP,Data stream,Read status,Date (DD/MM/YYYY),Trading period,Active energy (kWh),"
                        + "Reactive energy (kVArh),Apparent energy (kVAh),Flow direction,Data stream type");
    }

    private static DataSet.Builder eiep(TableReader table, String format, String fields) throws InputException {
        return table.headings(ignored ->
                        Arrays.stream(fields.split(",")).map(Heading::of).toList())
                .only(heading -> heading.text().startsWith("Active"))
                .read(format);
    }

    private static DataSet.Builder aemo(SourceFile file, int row, TableReader table, String format)
            throws InputException {
        return table.conventions(ENDS.inZone(Nem12Reader.MARKET_TIME))
                .eachHeading(heading -> heading.withUnitFrom(Map.of("rrp", "AUD/MWh", "totaldemand", "MW")))
                .read(format);
    }

    private static DataSet.Builder cams(SourceFile file, int row, TableReader table, String format)
            throws InputException {
        double longitudeDeg = Preamble.found(file, "Longitude[^:]*: *([-+]?[\\d.]+)");
        double latitudeDeg = Preamble.found(file, "Latitude[^:]*: *([-+]?[\\d.]+)");
        boolean solarTime = Preamble.find(file, "Time reference: *True solar").isPresent();
        DataSet.Builder data = table.conventions(
                        STARTS.inZone(solarTime ? Preamble.zone(file, row, longitudeDeg / 15) : ZoneOffset.UTC))
                .eachHeading(heading -> Heading.of(heading.text().equals("BNI") ? "Beam normal BNI" : heading.text())
                        .withUnitFrom(Map.of("toa|.*([gbd]hi|bni)", "Wh/m2")))
                .read(format);
        if (solarTime) {
            data.note("True solar time was read as mean solar time, which is up to 16 minutes off.");
        }
        return Double.isNaN(latitudeDeg + longitudeDeg)
                ? data
                : data.location(Preamble.location(
                        file, row, latitudeDeg, longitudeDeg, Preamble.found(file, "Altitude[^:]*: *([-+]?[\\d.]+)")));
    }
}
