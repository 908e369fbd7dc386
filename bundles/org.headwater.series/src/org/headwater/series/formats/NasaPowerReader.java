package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.regex.Pattern;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.osgi.service.component.annotations.Component;

/** NASA POWER's CSV for a point. Units stand in its header, and its local solar time is the whole-hour zone of the longitude. */
@Component
public final class NasaPowerReader implements SeriesReader {

    @Override
    public String format() {
        return "NASA POWER";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Preamble.row(file, "NASA/POWER.*") >= 0 && header(file) > 0;
    }

    private static int header(SourceFile file) {
        return Preamble.row(file, "-END HEADER-") + 1;
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        // The point of the header's numbers is never a comma, which would be the separator.
        String number = "\\s+(-?\\d+(?:\\.\\d+)?)";
        Location place = Preamble.location(
                file,
                Preamble.row(file, "Location.*"),
                Preamble.found(file, "Latitude" + number),
                Preamble.found(file, "Longitude" + number),
                Preamble.found(file, "^\"?Elevation.*=" + number));
        // Older files tell it only by their name.
        boolean universal = Preamble.find(file, "^\"?Dates.* in (UTC|LST)")
                .map(match -> match.group(1).equalsIgnoreCase("UTC"))
                .orElse(file.path().getFileName().toString().contains("_UTC"));
        DataSet.Builder data = new TableReader(file, options)
                .from(header(file) + 1)
                .conventions(Conventions.UNKNOWN
                        .inZone(universal ? ZoneOffset.UTC : place.nominalZone())
                        .marking(ReadOptions.TimeStamps.START))
                .eachHeading(heading -> heading.withUnit(unit(file, heading.text())))
                .read(format())
                .location(place);
        return (universal || options.timeZone().isPresent()
                        ? data
                        : data.note("Its times were taken as local solar time, POWER's default."))
                .build();
    }

    private static String unit(SourceFile file, String parameter) {
        return Preamble.find(file, "^\"?" + Pattern.quote(parameter) + " .*\\(([^()]+)\\)")
                .map(match ->
                        match.group(1).replaceFirst("(?i)^dimensionless$", "").replaceFirst("(?i)^MJ/hr$", "MJ/m2"))
                .orElse("");
    }
}
