package org.headwater.series.formats;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.headwater.model.InputException;
import org.headwater.model.meta.Times;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.Heading;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.osgi.service.component.annotations.Component;

/** Renewables.ninja's CSV, whose comments give the zone and the units. */
@Component
public final class NinjaReader implements SeriesReader {

    @Override
    public String format() {
        return "Renewables.ninja";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Preamble.row(file, "#? ?Renewables\\.ninja.*") >= 0 && header(file) >= 0;
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(file, row -> Preamble.column(file, row, "(local_)?time") >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        String clock = file.cell(header(file), Preamble.column(file, header(file), "(local_)?time"));
        ZoneId zone;
        try {
            zone = stated(file, clock).map(Times::zone).orElse(clock.equalsIgnoreCase("time") ? ZoneOffset.UTC : null);
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new InputException(file.path(), "", "the zone of \"" + clock + "\" is not known", e);
        }
        double hubM = Preamble.found(file, "\"height\"+: *\"*(\\d+(?:\\.\\d+)?)");
        DataSet.Builder data = new TableReader(file, options)
                .from(header(file) + 1)
                .conventions((zone == null ? Conventions.UNKNOWN : Conventions.UNKNOWN.inZone(zone))
                        .marking(ReadOptions.TimeStamps.START))
                .eachHeading(heading -> new Heading(
                        heading.text(),
                        stated(file, heading.text())
                                .filter(unit -> !unit.equalsIgnoreCase("unknown"))
                                .orElse(""),
                        heading.key().equals("windspeed") ? hubM : heading.heightM()))
                .read(format());
        Optional<MatchResult> place = Preamble.find(file, "\\) - (-?\\d+\\.\\d+)\\W+?(-?\\d+\\.\\d+)");
        if (place.isPresent()) {
            data.location(Preamble.location(
                    file,
                    0,
                    Preamble.number(place.get().group(1)),
                    Preamble.number(place.get().group(2)),
                    Double.NaN));
        }
        return data.build();
    }

    private static Optional<String> stated(SourceFile file, String column) {
        return Preamble.find(file, "(?<!\\w)" + Pattern.quote(column) + " in ([^,;\"\\t]+)")
                .map(match -> match.group(1).strip());
    }
}
