package org.headwater.series.formats;

import java.util.List;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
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
        WindSpeedRows rows = new WindSpeedRows(curves.stream().map(PowerCurve::curve));
        DataSet.Builder data = DataSet.builder(file.path(), format()).column(rows.column());
        for (PowerCurve curve : curves) {
            data.column(DataColumn.builder(curve.name(), rows.valuesOf(curve.curve()))
                    .unit(curve.kind() == PowerCurve.Kind.POWER_KW ? "kW" : "Cp")
                    .build());
        }
        curves.get(0).notes().forEach(data::note);
        return data.build();
    }
}
