package org.headwater.series.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.TableReader;
import org.osgi.service.component.annotations.Component;

/** HOMER's series: a bare column of numbers for a year, whose quantity and unit only the file's extension tells. */
@Component
public final class HomerSeriesReader implements SeriesReader {
    private static final double BRIGHTEST_KW_PER_M2 = 2;
    private static final Map<String, Kind> KINDS = Map.of(
            "dmd", new Kind(Quantity.POWER, "kW"),
            "sol", new Kind(Quantity.GLOBAL_IRRADIANCE, "kW/m2"),
            "wnd", new Kind(Quantity.WIND_SPEED, "m/s"),
            "flo", new Kind(Quantity.FLOW, "L/s"),
            "hyd", new Kind(Quantity.FLOW, "L/s"));

    private record Kind(Quantity quantity, String unit) {}

    @Override
    public String format() {
        return "HOMER series";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return KINDS.containsKey(extension(file))
                && file.isNumber(0, 0)
                && IntStream.range(0, file.rowCount())
                        .allMatch(row -> file.cells(row).size() == 1);
    }

    private static String extension(SourceFile file) {
        return String.valueOf(file.path().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.(gz|zip|txt)$", "")
                .replaceFirst("^.*\\.|^[^.]*$", "");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        Kind kind = Objects.requireNonNull(KINDS.get(extension(file)));
        DataSet table = new TableReader(file, options).read(format()).build();
        if (table.columns().size() != 1 || table.columns().get(0).isText()) {
            return table;
        }
        DataColumn bare = table.columns().get(0);
        boolean inWatts = kind.quantity == Quantity.GLOBAL_IRRADIANCE
                && Arrays.stream(bare.values())
                                .filter(value -> value > BRIGHTEST_KW_PER_M2)
                                .count()
                        > bare.size() / 10;
        String unit = inWatts ? "W/m2" : kind.unit;
        DataSet.Builder data = DataSet.builder(file.path(), format())
                .column(DataColumn.builder(bare.name(), bare.values())
                        .unit(unit)
                        .quantity(kind.quantity)
                        .build());
        table.time().ifPresent(data::time);
        table.notes().forEach(data::note);
        table.warnings().forEach(data::warning);
        String taken = "By its extension it was taken as HOMER's " + kind.quantity.label() + ", in " + unit;
        // Other programs use the extensions of flow too, and m3/s is as likely in theirs.
        return (kind.quantity == Quantity.FLOW
                        ? data.warning(taken + "; if it is in another unit, give \"unit\".")
                        : data.note(taken + "."))
                .build();
    }
}
