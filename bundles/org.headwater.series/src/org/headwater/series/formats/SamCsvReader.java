package org.headwater.series.formats;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.Heading;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.headwater.series.units.Units;
import org.osgi.service.component.annotations.Component;

/** SAM's CSV, which the NSRDB also writes. With a minute column, irradiance is sampled at the stamp, as SAM has it. */
@Component
public final class SamCsvReader implements SeriesReader {
    private static final Map<String, String> UNITS = Map.of(
            "(clearsky)?(ghi|dni|dhi)|poa|beam|diffuse|global", "W/m2",
            "tdry|tdew|twet|temperature|dewpoint", "°C",
            "rh|relativehumidity", "%",
            "wspd|windspeed", "m/s",
            "wdir|winddirection", "deg",
            "snow|snowdepth", "cm",
            "(surface)?albedo", "1");

    @Override
    public String format() {
        return "NSRDB/SAM CSV";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return names(file) >= 0;
    }

    private static int names(SourceFile file) {
        return Preamble.firstRow(
                file, row -> Preamble.column(file, row, "lat|latitude") >= 0 && header(file) >= row + 2);
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(
                file, row -> Preamble.column(file, row, "month") >= 0 && Preamble.column(file, row, "hour") >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int names = names(file);
        ToDoubleFunction<String> stated =
                name -> Preamble.number(file.cell(names + 1, Preamble.column(file, names, name)));
        Conventions conventions =
                Conventions.UNKNOWN.inZone(Preamble.zone(file, names + 1, stated.applyAsDouble("tz|time.?zone")));
        boolean sampled = Preamble.column(file, header(file), "minute|min") >= 0;
        double depthM = stated.applyAsDouble("water.?depth|bathymetry");
        DataSet.Builder data = new TableReader(file, options)
                .from(header(file) + 1)
                .conventions(sampled ? conventions.sampledAfter(0) : conventions)
                .eachHeading(heading -> withUnit(heading, file, names))
                .read(format())
                .location(Preamble.location(
                        file,
                        names + 1,
                        stated.applyAsDouble("lat|latitude"),
                        stated.applyAsDouble("lon|long|lng|longitude"),
                        stated.applyAsDouble("elev|elevation")));
        if (depthM > 0) {
            data.column(DataColumn.builder(
                            "Water Depth",
                            DoubleStream.generate(() -> depthM)
                                    .limit(data.build().rowCount())
                                    .toArray())
                    .unit("m")
                    .build());
        }
        return data.build();
    }

    private static Heading withUnit(Heading heading, SourceFile file, int names) {
        String unit = file.cell(names + 1, Preamble.column(file, names, Pattern.quote(heading.text()) + "( units)?"));
        // The NSRDB models its wind at 2 m.
        boolean lowWind =
                heading.key().equals("windspeed") && file.cell(names + 1, 0).equalsIgnoreCase("NSRDB");
        return new Heading(heading.text(), Units.isKnown(unit) ? unit : heading.unit(), lowWind ? 2 : heading.heightM())
                .withUnitFrom(UNITS);
    }
}
