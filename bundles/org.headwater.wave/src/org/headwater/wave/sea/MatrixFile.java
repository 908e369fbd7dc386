package org.headwater.wave.sea;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.physics.Waves;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;
import org.headwater.series.text.Cells;
import org.headwater.wave.model.wave.PeriodKind;

/**
 * Values by wave height and period, as a spreadsheet lays them out.
 *
 * @param heightsM the centres of the bins, rising; likewise the periods
 * @param corner the text above the values
 */
public record MatrixFile(double[] heightsM, double[] periodsS, double[][] values, String corner) {
    private static final double USUAL_PEAK_ENHANCEMENT = 3.3;

    public static MatrixFile read(Path path) throws InputException {
        SourceFile file = Cells.open(path, ReadOptions.NONE);
        int header = IntStream.range(0, file.rowCount())
                .filter(row -> file.cells(row).size() >= 3
                        && IntStream.range(1, file.cells(row).size()).allMatch(column -> file.isNumber(row, column)))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                path,
                                "",
                                "it has no row of periods; put heights down the first column, and periods along the first row"));
        int width = file.cells(header).size() - 1;
        double[] across = values(file, header, width);
        NavigableMap<Double, double[]> rows = new TreeMap<>();
        int last = IntStream.range(header, file.rowCount())
                .filter(row -> file.isNumber(row, 0)
                        || file.isNumber(row, 1) && !file.cell(row, 0).matches("(?i)totals?|sum"))
                .max()
                .orElse(header);
        for (int row = header + 1; row <= last; row++) {
            double[] values = values(file, row, width);
            if (!(file.number(row, 0) >= 0)
                    || file.cells(row).size() > width + 1
                    || Arrays.stream(values).anyMatch(value -> value < 0)
                    || rows.put(file.number(row, 0), values) != null) {
                throw new InputException(
                        path,
                        file.place(row),
                        "each row needs a height of its own, and then a value of 0 or more for each period");
            }
        }
        if (rows.size() < 2 || IntStream.range(1, width).anyMatch(i -> across[i] <= across[i - 1])) {
            throw new InputException(path, file.place(header), "it needs two rows at least, under periods that rise");
        }
        String corner = IntStream.rangeClosed(0, header)
                .mapToObj(row -> String.join(" ", file.cells(row)))
                .collect(Collectors.joining(" "));
        MatrixFile matrix = new MatrixFile(
                rows.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                across,
                rows.values().toArray(double[][]::new),
                corner);
        // No sea is as high in metres as it is long in seconds, so such a file has its periods down the side.
        return rows.lastKey() > across[width - 1] && rows.firstKey() > across[0] ? matrix.turned() : matrix;
    }

    private static double[] values(SourceFile file, int row, int width) throws InputException {
        double[] values = new double[width];
        for (int column = 0; column < width; column++) {
            values[column] = Cells.isMissing(file.cell(row, column + 1)) ? 0 : file.number(row, column + 1);
        }
        return values;
    }

    private MatrixFile turned() {
        return new MatrixFile(
                periodsS,
                heightsM,
                IntStream.range(0, periodsS.length)
                        .mapToObj(column -> Arrays.stream(values)
                                .mapToDouble(row -> row[column])
                                .toArray())
                        .toArray(double[][]::new),
                corner);
    }

    /** The period that its text names, or else the energy period. */
    public PeriodKind periodKind() {
        if (corner.matches("(?is).*(\\bTp\\b|peak period).*")) {
            return PeriodKind.PEAK;
        }
        return corner.matches("(?is).*(\\bT(z|m02)\\b|zero.?cross).*") ? PeriodKind.ZERO_CROSSING : PeriodKind.ENERGY;
    }

    /** The energy period over a matrix's own, in a usual JONSWAP spectrum. */
    public static double periodRatio(PeriodKind kind) {
        return switch (kind) {
            case PEAK -> Waves.energyOverPeakPeriod(USUAL_PEAK_ENHANCEMENT);
            case ZERO_CROSSING -> Waves.energyOverZeroCrossingPeriod(USUAL_PEAK_ENHANCEMENT);
            default -> 1;
        };
    }

    public double largest() {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElse(0);
    }

    /** Zero outside the bins. Otherwise interpolated, or that of the bin whose lower edge is the last not above it. */
    public double at(double heightM, double periodS, boolean interpolated) {
        double row = position(heightsM, heightM);
        double column = position(periodsS, periodS);
        if (Double.isNaN(row + column)) {
            return 0;
        }
        if (!interpolated) {
            return values[(int) (row + 0.5)][(int) (column + 0.5)];
        }
        int below = Math.min((int) row, heightsM.length - 2);
        int before = Math.min((int) column, periodsS.length - 2);
        double up = row - below;
        double along = column - before;
        return (1 - up) * ((1 - along) * values[below][before] + along * values[below][before + 1])
                + up * ((1 - along) * values[below + 1][before] + along * values[below + 1][before + 1]);
    }

    /** A fractional index, level across the outer half of the first and last bins; NaN beyond them. */
    private static double position(double[] centres, double value) {
        int last = centres.length - 1;
        if (value < centres[0] - (centres[1] - centres[0]) / 2
                || value >= centres[last] + (centres[last] - centres[last - 1]) / 2) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(centres, value);
        int below = Math.max(0, Math.min(last - 1, found < 0 ? -found - 2 : found));
        return Math.max(0, Math.min(last, below + (value - centres[below]) / (centres[below + 1] - centres[below])));
    }
}
