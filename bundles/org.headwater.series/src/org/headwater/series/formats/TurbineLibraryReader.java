package org.headwater.series.formats;

import java.util.Arrays;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.curves.PowerCurve;
import org.headwater.series.curves.PowerCurves;
import org.osgi.service.component.annotations.Component;

/** Shows a library with a row for each turbine as a table with a column for each. */
@Component
public final class TurbineLibraryReader implements SeriesReader {
    @Override
    public String format() {
        return "Turbine library";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return PowerCurves.libraryHeader(file) >= 0;
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        List<PowerCurve> curves = PowerCurves.library(file, PowerCurves.libraryHeader(file));
        double[] speeds = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.curve().xs()))
                .distinct()
                .sorted()
                .toArray();
        DataSet.Builder data = DataSet.builder(file.path(), format())
                .column(DataColumn.builder("Wind speed", speeds)
                        .unit("m/s")
                        .quantity(Quantity.WIND_SPEED)
                        .build());
        for (PowerCurve curve : curves) {
            double[] given = curve.curve().xs();
            double[] values = Arrays.stream(speeds)
                    .map(speed -> Arrays.binarySearch(given, speed) >= 0
                            ? curve.curve().at(speed)
                            : Double.NaN)
                    .toArray();
            data.column(DataColumn.builder(curve.name(), values)
                    .unit(curve.kind() == PowerCurve.Kind.POWER_KW ? "kW" : "Cp")
                    .build());
        }
        curves.get(0).notes().forEach(data::note);
        return data.build();
    }
}
