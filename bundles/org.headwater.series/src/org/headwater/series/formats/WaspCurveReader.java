package org.headwater.series.formats;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.headwater.model.Curve;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.document.Documents;
import org.headwater.series.document.Node;
import org.osgi.service.component.annotations.Component;

/** A WAsP turbine file (.wtg), as wind speeds and a column of power for each air density and mode. */
@Component
public final class WaspCurveReader implements SeriesReader {
    private static final double STANDARD_DENSITY_KG_PER_M3 = 1.225;
    private static final int MOST_TABLES = 500;

    @Override
    public String format() {
        return "WAsP turbine";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Documents.isXmlWith(file, "WindTurbineGenerator");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        Node turbine = Documents.parse(file, options);
        int count = turbine.all("PerformanceTable").size();
        if (count == 0 || count > MOST_TABLES) {
            throw turbine.fault("it must have from 1 to " + MOST_TABLES + " PerformanceTables, but has " + count);
        }
        Map<String, Curve> curves = new LinkedHashMap<>();
        Map<Double, Integer> modesByDensity = new HashMap<>();
        for (Node table : turbine.all("PerformanceTable")) {
            // The format has no field for the mode: tables of one density are modes, in the file's order.
            double density = table.get("AirDensity").numberOr(STANDARD_DENSITY_KG_PER_M3);
            int mode = modesByDensity.merge(density, 1, Integer::sum);
            curves.put((mode > 1 ? "Mode " + mode : "Power") + " at " + density + " kg/m3", curve(table));
        }
        WindSpeedRows rows = new WindSpeedRows(curves.values().stream());
        DataSet.Builder data = DataSet.builder(file.path(), format()).column(rows.column());
        curves.forEach((name, curve) -> data.column(DataColumn.builder(name, rows.valuesOf(curve))
                .unit("kW")
                .quantity(Quantity.POWER)
                .build()));
        if (!turbine.get("RotorDiameter").isEmpty()) {
            data.note("The turbine " + turbine.get("Description").quoted() + " has a rotor diameter of "
                    + turbine.get("RotorDiameter").text() + " m.");
        }
        return data.build();
    }

    /** In kW, from cut-in to cut-out, though a table may run on beyond them. */
    private static Curve curve(Node table) throws InputException {
        TreeMap<Double, Double> points = new TreeMap<>();
        for (Node point : table.get("DataTable").all("DataPoint")) {
            double powerKw = point.get("PowerOutput").numberWithin(-1_000_000, 100_000_000) / 1000;
            Double other = points.put(point.get("WindSpeed").numberWithin(0, 200), powerKw);
            if (other != null && other != powerKw) {
                throw point.fault("its wind speed comes twice in one table, with different power");
            }
        }
        if (points.size() < 2) {
            throw table.fault("a curve needs at least two DataPoints");
        }
        Curve whole = curve(points);
        Node limits = table.get("StartStopStrategy");
        double cutIn = Math.max(points.firstKey(), limits.get("LowSpeedCutIn").numberOr(0));
        double statedCutOut = limits.get("HighSpeedCutOut").numberOr(0);
        double cutOut = statedCutOut > 0 ? Math.min(points.lastKey(), statedCutOut) : points.lastKey();
        if (cutOut <= cutIn) {
            throw limits.fault("the table has no wind speeds between cut-in and cut-out");
        }
        points.put(cutIn, whole.at(cutIn));
        points.put(cutOut, whole.at(cutOut));
        return curve(points.subMap(cutIn, true, cutOut, true));
    }

    private static Curve curve(Map<Double, Double> points) {
        return Curve.of(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
