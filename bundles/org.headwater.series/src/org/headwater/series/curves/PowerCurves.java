package org.headwater.series.curves;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.headwater.model.Curve;
import org.headwater.model.InputException;
import org.headwater.model.meta.Spelling;
import org.headwater.model.site.PowerCurveFile;
import org.headwater.model.site.SiteFactory;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;
import org.headwater.series.checks.Doubt;
import org.headwater.series.formats.WaspCurveReader;
import org.headwater.series.table.TableReader;
import org.headwater.series.text.Cells;
import org.headwater.series.units.Columns;
import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;
import org.jspecify.annotations.Nullable;

/** Reads turbine curves: one in columns of speed and power, or a library with a row for each turbine. */
public final class PowerCurves {
    private static final double HIGHEST_COEFFICIENT = 0.7;
    /** No turbine gives this many kW, so a library that states no unit is in watts. */
    private static final double SURELY_WATTS = 30_000;

    private static final double FASTEST_CUT_OUT_M_PER_S = 45;

    private PowerCurves() {}

    /** @param turbine the row of a library; may be empty if it has only one */
    public static PowerCurve read(Path file, @Nullable String turbine) throws InputException {
        PowerCurveFile settings = SiteFactory.eINSTANCE.createPowerCurveFile();
        settings.setTurbine(turbine);
        return readWith(file, settings);
    }

    /** With a model's choice of turbine, column and units. */
    public static PowerCurve readWith(Path file, PowerCurveFile settings) throws InputException {
        String turbine = settings.getTurbine();
        List<PowerCurve> curves = readAll(file, settings);
        List<PowerCurve> named = curves.stream()
                .filter(curve -> turbine != null && curve.name().equalsIgnoreCase(turbine.strip()))
                .toList();
        if (named.isEmpty() && curves.size() > 1) {
            List<String> names = curves.stream().map(PowerCurve::name).toList();
            throw new InputException(
                    file,
                    "",
                    turbine == null
                            ? "it holds " + curves.size() + " turbines, such as " + names.get(0)
                                    + "; name one in \"turbine\""
                            : "it has no turbine \"" + turbine + "\"" + Spelling.hint(turbine, names));
        }
        return (named.isEmpty() ? curves : named).get(0);
    }

    public static List<PowerCurve> readAll(Path file) throws InputException {
        return readAll(file, SiteFactory.eINSTANCE.createPowerCurveFile());
    }

    private static List<PowerCurve> readAll(Path file, PowerCurveFile settings) throws InputException {
        Cells cells = Cells.open(file, ReadOptions.NONE);
        int header = libraryHeader(cells);
        return header >= 0 ? library(cells, header, settings) : List.of(single(cells, settings));
    }

    /** The row of rising wind speeds that heads a library; -1 for any other file. */
    public static int libraryHeader(SourceFile cells) {
        return IntStream.range(0, Math.min(10, cells.rowCount()))
                .filter(row -> isRowOfSpeeds(cells, row))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isRowOfSpeeds(SourceFile cells, int row) {
        int width = cells.cells(row).size();
        return width > 8
                && cells.cell(row, 0).matches("(?i).*(turbine|type|name|model).*")
                && IntStream.range(1, width).allMatch(column -> cells.isNumber(row, column));
    }

    public static List<PowerCurve> library(SourceFile cells, int header) throws InputException {
        return library(cells, header, SiteFactory.eINSTANCE.createPowerCurveFile());
    }

    private static List<PowerCurve> library(SourceFile cells, int header, PowerCurveFile settings)
            throws InputException {
        double[] speeds = metresPerSecond(
                cells, numbers(cells, header, cells.cells(header).size()), "", settings);
        Map<Integer, double[]> rows = new LinkedHashMap<>();
        for (int row = header + 1; row < cells.rowCount(); row++) {
            if (cells.cells(row).size() > 2) {
                rows.put(row, numbers(cells, row, speeds.length + 1));
            }
        }
        double highest = rows.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElseThrow(() -> new InputException(cells.path(), "", "it holds no turbines"));
        List<PowerCurve> curves = new ArrayList<>();
        for (Map.Entry<Integer, double[]> row : rows.entrySet()) {
            String unit = highest <= HIGHEST_COEFFICIENT ? "1" : highest > SURELY_WATTS ? "W" : "kW";
            curves.add(curve(
                    cells,
                    cells.cell(row.getKey(), 0),
                    speeds,
                    row.getValue(),
                    Objects.requireNonNullElse(settings.getUnit(), unit),
                    settings.getUnit() == null));
        }
        return curves;
    }

    private static double[] numbers(SourceFile cells, int row, int width) throws InputException {
        double[] numbers = new double[width - 1];
        for (int column = 1; column < width; column++) {
            numbers[column - 1] = cells.number(row, column);
        }
        return numbers;
    }

    private static PowerCurve single(Cells cells, PowerCurveFile settings) throws InputException {
        WaspCurveReader wasp = new WaspCurveReader();
        DataSet data = wasp.recognises(cells)
                ? wasp.read(cells, ReadOptions.NONE)
                : new TableReader(cells, ReadOptions.NONE).read("Power curve").build();
        List<DataColumn> columns =
                data.columns().stream().filter(column -> !column.isText()).toList();
        if (columns.size() < 2) {
            throw new InputException(cells.path(), "", "a power curve needs a column of wind speeds and one of power");
        }
        DataColumn speed = columns.stream()
                .filter(column -> column.quantity() == Quantity.WIND_SPEED)
                .findFirst()
                .orElse(columns.get(0));
        List<Doubt> doubts = new ArrayList<>();
        DataColumn output = settings.getColumn() != null
                ? Columns.named(data, settings.getColumn())
                : OutputColumns.choose(
                        columns.stream().filter(column -> column != speed).toList(), doubts);
        double[] speeds = metresPerSecond(cells, speed.values(), speed.unit(), settings);
        if (speed.unit().isEmpty()
                && settings.getWindSpeedUnit() == null
                && Arrays.stream(speeds).anyMatch(value -> value > FASTEST_CUT_OUT_M_PER_S)) {
            doubts.add(new Doubt(
                    speed.name(),
                    "states no unit, and was taken as m/s, though no turbine runs in such winds.",
                    "windSpeedUnit"));
        }
        String unit = Objects.requireNonNullElse(
                settings.getUnit(),
                HeadingText.key(output.name()).matches("cp|powercoefficient")
                        ? "1"
                        : output.unit().contains("kg") ? "" : output.unit());
        String name = String.valueOf(cells.path().getFileName()).replaceFirst("\\.[A-Za-z]+$", "");
        PowerCurve curve = curve(cells, name, speeds, output.values(), unit.isEmpty() ? "kW" : unit, unit.isEmpty());
        List<String> notes = new ArrayList<>(curve.notes());
        OutputColumns.density(output)
                .ifPresent(density -> notes.add(
                        "The curve is the column \"" + output.name() + "\", for air of " + density + " kg/m³."));
        return new PowerCurve(
                name,
                curve.kind(),
                curve.curve(),
                notes,
                OutputColumns.density(output).orElse(PowerCurve.STANDARD_DENSITY_KG_PER_M3),
                doubts);
    }

    private static double[] metresPerSecond(SourceFile cells, double[] speeds, String stated, PowerCurveFile settings)
            throws InputException {
        String text = Objects.requireNonNullElse(settings.getWindSpeedUnit(), stated.isEmpty() ? "m/s" : stated);
        Unit unit = Units.parse(text)
                .filter(known -> known.dimension() == Unit.Dimension.METRE_PER_SECOND)
                .orElseThrow(() -> new InputException(
                        cells.path(), "", "\"" + text + "\" is not a unit of speed; give one in \"windSpeedUnit\""));
        return Arrays.stream(speeds).map(value -> value * unit.factor()).toArray();
    }

    private static PowerCurve curve(
            SourceFile cells, String name, double[] speeds, double[] values, String unitText, boolean assumed)
            throws InputException {
        Unit unit = Units.parse(unitText)
                .filter(known ->
                        known.dimension() == Unit.Dimension.KILOWATT || known.dimension() == Unit.Dimension.FRACTION)
                .orElseThrow(() -> new InputException(
                        cells.path(), "", "\"" + unitText + "\" is not a unit of power; give one in \"unit\""));
        int[] points = IntStream.range(0, speeds.length)
                .filter(i -> !Double.isNaN(speeds[i] + values[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> speeds[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        PowerCurve.Kind kind = unit.dimension() == Unit.Dimension.FRACTION
                ? PowerCurve.Kind.POWER_COEFFICIENT
                : PowerCurve.Kind.POWER_KW;
        String note = "The file states no unit; its values were taken as "
                + (kind == PowerCurve.Kind.POWER_KW ? unitText : "power coefficients") + ".";
        try {
            Curve curve = Curve.of(
                    Arrays.stream(points).mapToDouble(i -> speeds[i]).toArray(),
                    Arrays.stream(points)
                            .mapToDouble(i -> values[i] * unit.factor())
                            .toArray());
            return new PowerCurve(name, kind, curve, assumed ? List.of(note) : List.of());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    cells.path(),
                    "turbine " + name,
                    "a curve needs at least two points, each at another wind speed",
                    e);
        }
    }
}
