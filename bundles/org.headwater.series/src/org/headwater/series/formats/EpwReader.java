package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.Layout;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Stamps;
import org.headwater.series.time.Timing;
import org.osgi.service.component.annotations.Component;

/** EnergyPlus weather files: hour-ending, in local standard time. */
@Component
public final class EpwReader implements SeriesReader {
    private static final int SHORTEST_ROW = 22;
    private static final List<Field> FIELDS = List.of(
            new Field("Dry bulb", "°C", 6, 99.9),
            new Field("Dew point", "°C", 7, 99.9),
            new Field("Relative humidity", "%", 8, 999),
            new Field("Pressure", "Pa", 9, 999_999),
            new Field("GHI", "W/m2", 13, 9999),
            new Field("DNI", "W/m2", 14, 9999),
            new Field("DHI", "W/m2", 15, 9999),
            new Field("Wind direction", "deg", 20, 999),
            new Field("Wind speed", "m/s", 21, 999),
            new Field("Snow depth", "cm", 30, 999),
            new Field("Albedo", "1", 32, 999));

    @Override
    public String format() {
        return "EPW";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Preamble.row(file, "location") >= 0 && Preamble.row(file, "data periods") >= 0;
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int site = Preamble.row(file, "location");
        int last = file.cells(site).size() - 1;
        double[] place = IntStream.rangeClosed(last - 3, last)
                .mapToDouble(cell -> Preamble.number(file.cell(site, cell)))
                .toArray();
        List<String> notes = new ArrayList<>();
        Conventions conventions =
                Conventions.UNKNOWN.inZone(Preamble.zone(file, site, place[2])).marking(ReadOptions.TimeStamps.START);
        double offsetHours = Preamble.labelled(file, "Irradiance Time Offset");
        if (!Double.isNaN(offsetHours)) {
            notes.add(
                    "PVGIS wrote this file: its hours are UTC whatever the header says, and its irradiance offset was applied.");
            conventions = conventions.inZone(ZoneOffset.UTC).sampledAfter((int) Math.round((1 + offsetHours) * 3600));
        }
        Timing timing = Axes.of(stamps(file, notes), conventions, options, new ArrayList<>());
        DataSet.Builder data = DataSet.builder(file.path(), format()).time(timing.axis());
        for (Field field : FIELDS) {
            double[] values = new double[timing.rows().length];
            for (int i = 0; i < values.length; i++) {
                values[i] = file.number(timing.rows()[i], field.position());
            }
            data.column(field.column(values, notes));
        }
        notes.forEach(data::note);
        return data.location(Preamble.location(file, site, place[0], place[1], place[3]))
                .build();
    }

    /** Of the start of each record. In hourly files the minute is 0 or 60; in shorter ones it is the record's end, unless an hour opens with minute 0. */
    private static Stamps stamps(SourceFile file, List<String> notes) throws InputException {
        int periods = Preamble.row(file, "data periods");
        int perHour = (int) Math.max(1, Preamble.number(file.cell(periods, 2)));
        int[] rows = Layout.find(file, periods + 1, notes).rows();
        Stamps stamps = new Stamps(file, rows);
        int opening = IntStream.range(0, rows.length - 1)
                .filter(i -> Preamble.number(file.cell(rows[i], 4)) == 0)
                .findFirst()
                .orElse(-1);
        boolean minuteStarts =
                perHour > 1 && opening >= 0 && file.cell(rows[opening], 3).equals(file.cell(rows[opening + 1], 3));
        for (int i = 0; i < rows.length; i++) {
            double hour = file.number(rows[i], 3);
            if (file.cells(rows[i]).size() < SHORTEST_ROW) {
                throw stamps.fault(i, "the row is cut short");
            }
            if (!(hour >= 1 && hour <= 24)) {
                throw stamps.fault(i, "the hour must be from 1 to 24");
            }
            stamps.setDate(i, DateText.fullYear((int) file.number(rows[i], 0)), (int) file.number(rows[i], 1), (int)
                    file.number(rows[i], 2));
            double minute = perHour <= 1 ? 0 : file.number(rows[i], 4);
            double second =
                    minuteStarts ? minute * 60 : (minute == 0 ? 60 : minute) * 60 - 3600.0 / Math.max(1, perHour);
            stamps.setTime(i, ((int) hour - 1) * 3600 + (int) Math.round(second), DateText.NO_OFFSET);
        }
        return stamps;
    }
}
