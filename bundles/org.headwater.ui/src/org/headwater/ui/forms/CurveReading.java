package org.headwater.ui.forms;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.model.site.PowerCurveFile;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesFiles;
import org.headwater.series.curves.PowerCurve;
import org.headwater.series.curves.PowerCurves;
import org.headwater.series.units.Meanings;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Trace;

/** Reads a power-curve file as a study would. */
final class CurveReading {
    private CurveReading() {}

    static void fill(Reading reading, PowerCurveFile file) throws InputException {
        Path path = Elements.path(file);
        try {
            PowerCurves.readAll(path).forEach(curve -> reading.turbines.add(curve.name()));
        } catch (InputException withoutSettings) {
            // The settings may cure it; if they do not, the next reading gives the cause.
            reading.turbines.clear();
        }
        if (reading.turbines.size() <= 1) {
            listColumns(reading, path);
        }
        PowerCurve curve = PowerCurves.readWith(path, file);
        reading.chart = new Chart.Xy(
                "curve",
                curve.name(),
                curve.kind() == PowerCurve.Kind.POWER_KW ? "kW" : "Cp",
                "Wind speed",
                "m/s",
                curve.curve().xs(),
                List.of(Trace.line(curve.name(), "wind", curve.curve().ys())));
        reading.findings.add(
                curve.name() + ", " + curve.curve().size() + " points. " + String.join(" ", curve.notes()));
        curve.doubts().forEach(reading::doubt);
        reading.columns.replaceAll(column -> new Reading.Column(
                column.name(), takenAs(column, curve, path, file), column.unit(), column.mean(), column.gaps()));
    }

    /** A curve does not say which column it came from, so this goes by which one gives the same curve. */
    private static String takenAs(Reading.Column column, PowerCurve curve, Path path, PowerCurveFile file) {
        if (Meanings.of(column.name(), column.unit()) == Quantity.WIND_SPEED) {
            return "Wind speed";
        }
        PowerCurveFile named = EcoreUtil.copy(file);
        named.setColumn(column.name());
        try {
            boolean same = Arrays.equals(
                    PowerCurves.readWith(path, named).curve().ys(),
                    curve.curve().ys());
            return !same ? "" : curve.kind() == PowerCurve.Kind.POWER_KW ? "Power" : "Power coefficient";
        } catch (InputException noCurve) {
            return "";
        }
    }

    private static void listColumns(Reading reading, Path path) {
        try {
            Services.get(SeriesFiles.class).read(path, ReadOptions.NONE).columns().stream()
                    .filter(column -> !column.isText())
                    .forEach(column -> reading.columns.add(TableReading.listed(column, "", column.unit())));
        } catch (InputException noTable) {
            // A curve need not be a table that the series readers know.
            reading.columns.clear();
        }
    }
}
