package org.headwater.series.formats;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Stamps;
import org.headwater.series.time.Timing;
import org.osgi.service.component.annotations.Component;

/** NREL's fixed-width TMY2 files: hour-ending, in local standard time. */
@Component
public final class Tmy2Reader implements SeriesReader {
    private static final Pattern SITE =
            Pattern.compile("\\s*\\d{5} .*?([-+]?\\d+) +([NS]) +(\\d+) +(\\d+) +([EW]) +(\\d+) +(\\d+) +(-?\\d+)\\s*");
    private static final int SHORTEST_LINE = 98;

    /** A field with its width, and what its whole number is divided by. */
    private record Fixed(Field field, int width, int divisor) {}

    private static final List<Fixed> FIELDS = List.of(
            new Fixed(new Field("GHI", "W/m2", 17, 9999), 4, 1),
            new Fixed(new Field("DNI", "W/m2", 23, 9999), 4, 1),
            new Fixed(new Field("DHI", "W/m2", 29, 9999), 4, 1),
            new Fixed(new Field("Dry bulb", "°C", 67, 999.9), 4, 10),
            new Fixed(new Field("Pressure", "mbar", 84, 9999), 4, 1),
            new Fixed(new Field("Wind direction", "deg", 90, 999), 3, 1),
            new Fixed(new Field("Wind speed", "m/s", 95, 99.9), 3, 10));

    @Override
    public String format() {
        return "TMY2";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.line(0).length() < SHORTEST_LINE
                && SITE.matcher(file.line(0)).matches()
                && file.line(1).length() >= SHORTEST_LINE;
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        MatchResult site = SITE.matcher(file.line(0)).results().findFirst().orElseThrow();
        Stamps stamps = new Stamps(file, IntStream.range(1, file.rowCount()).toArray());
        for (int i = 0; i < stamps.size(); i++) {
            stamps.setDate(i, 1900 + whole(file, i + 1, 1, 2), whole(file, i + 1, 3, 2), whole(file, i + 1, 5, 2));
            stamps.setTime(i, whole(file, i + 1, 7, 2) * 3600, DateText.NO_OFFSET);
        }
        List<String> notes = new ArrayList<>();
        ZoneId zone = Preamble.zone(file, 0, Preamble.number(site.group(1)));
        Timing timing = Axes.of(
                stamps,
                Conventions.UNKNOWN
                        .inZone(zone)
                        .marking(ReadOptions.TimeStamps.END)
                        .ofAnyYear(),
                options,
                notes);
        DataSet.Builder data = DataSet.builder(file.path(), format()).time(timing.axis());
        for (Fixed fixed : FIELDS) {
            double[] values = new double[timing.rows().length];
            for (int i = 0; i < values.length; i++) {
                values[i] = whole(file, timing.rows()[i], fixed.field().position(), fixed.width())
                        / (double) fixed.divisor();
            }
            data.column(fixed.field().column(values, notes));
        }
        notes.forEach(data::note);
        return data.location(
                        Preamble.location(file, 0, degrees(site, 2), degrees(site, 5), Preamble.number(site.group(8))))
                .build();
    }

    private static double degrees(MatchResult site, int group) {
        double size = Preamble.number(site.group(group + 1)) + Preamble.number(site.group(group + 2)) / 60;
        return "SW".contains(site.group(group)) ? -size : size;
    }

    private static int whole(SourceFile file, int row, int position, int width) throws InputException {
        // An editor may have trimmed the blank that starts each line.
        String line = file.line(row).startsWith(" ") ? file.line(row) : " " + file.line(row);
        try {
            return Integer.parseInt(line.substring(position, position + width).strip());
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new InputException(
                    file.path(),
                    file.place(row),
                    "characters " + (position + 1) + " to " + (position + width) + " should hold a whole number",
                    e);
        }
    }
}
