package org.headwater.wave.sea;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.physics.Waves;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.TimeAxis;
import org.headwater.series.summary.Moments;
import org.headwater.series.units.Columns;
import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;
import org.headwater.study.StudyContext;
import org.headwater.wave.model.wave.PeriodKind;
import org.headwater.wave.model.wave.SeaFile;
import org.jspecify.annotations.Nullable;

/** Finds the sea states in a data set, by its spectra or by the headings of its columns. */
final class SeaReader {
    static final String HEIGHT =
            "hs|hsig|hsign|hm0|hmo|h13|wvht|swh|vhm0|wavehs|(sig|significant)(wave)?height.*|waveheight";
    static final String ENERGY = "te|tm10|tmm10|t0m1|mwp|vtm10|(wave)?energyperiod.*";
    static final String ZERO_CROSSING = "tz|tm02|t02|apd|mp2|vtm02|wavetz|(mean)?zero(up)?crossing.*";
    static final String PEAK = "tp|tp1|tps|rtp|tpeak|dpd|pp1d|vtpk|wavetp|(wave)?peak(wave)?period.*";
    static final String DIRECTION = "mwd|dm|dir|mdir|vmdr|wdirbuoy.*|(mean)?(wave)?direction(?!al|.*spread).*";
    static final String PEAK_DIRECTION = "dp|dpm|pdir|pkdir|wavedp|peak(wave)?direction(?!al|.*spread).*";
    static final String DEPTH = "dep|depth|dpt|(meta)?waterdepth";
    private static final Pattern FREQUENCY = Pattern.compile("(?i)(\\d?\\.\\d+) ?(Hz)?");
    private static final double HIGHEST_M = 30;
    private static final double LONGEST_S = 40;

    private final SeaFile sea;
    private final DataSet data;
    private final StudyContext context;

    SeaReader(SeaFile sea, DataSet data, StudyContext context) {
        this.sea = sea;
        this.data = data;
        this.context = context;
    }

    SeaStates read(double periodRatio) throws InputException {
        TimeAxis axis = Columns.axis(data);
        double depthM = sea.getDepth() != null
                ? sea.getDepth()
                : Arrays.stream(column(null, DEPTH, "m", 11_000))
                        .filter(depth -> depth > 0)
                        .average()
                        .orElse(Double.POSITIVE_INFINITY);
        if (Double.isInfinite(depthM)) {
            context.note(Elements.label(sea) + ": no depth is given, so the water is taken as deep.");
        }
        List<DataColumn> bands = data.columns().stream()
                .filter(column -> FREQUENCY.matcher(column.name()).matches())
                .toList();
        double[] wavelengths = column(null, "lm|wlen|(mean)?wavelength", "m", 3000);
        double[][] states = bands.size() >= 5 && sea.getHeightColumn() == null
                ? fromSpectra(bands, depthM)
                : fromParameters(periodRatio, depthM, wavelengths);
        double[] directions =
                column(sea.getDirectionColumn(), find(DIRECTION) != null ? DIRECTION : PEAK_DIRECTION, "deg", 360);
        int[] rows = IntStream.range(0, axis.size())
                .filter(row -> !Double.isNaN(states[3][row]) && states[1][row] > 0)
                .toArray();
        if (rows.length == 0) {
            throw new InputException(data.file(), "", "no row has both a wave height and a period");
        }
        long flat = IntStream.range(0, axis.size())
                .filter(row -> states[0][row] == 0 && !(states[1][row] > 0))
                .count();
        if (flat > 0.01 * axis.size()) {
            context.warn(
                    Elements.label(sea) + ": " + flat
                            + " rows have a height of 0 and no period, and were taken as gaps. If they are calms or ice, give them a period, or the means are too high.");
        }
        long[] starts = Arrays.stream(rows)
                .mapToLong(row -> axis.start(row) + Math.round(3600 * sea.getTimeShift()))
                .toArray();
        Function<IntToDoubleFunction, double[]> kept =
                value -> Arrays.stream(rows).mapToDouble(value).toArray();
        return new SeaStates(
                sea,
                starts,
                Intervals.ends(starts, axis.stepSeconds()),
                kept.apply(row -> states[0][row]),
                kept.apply(row -> states[1][row]),
                kept.apply(row -> states[2][row]),
                kept.apply(row -> (directions[row] + (sea.isDirectionTowards() ? 540 : 360)) % 360),
                kept.apply(row -> Double.isNaN(wavelengths[row])
                        ? Waves.SEA.wavelengthM(states[1][row], depthM)
                        : wavelengths[row]),
                kept.apply(row -> states[3][row]),
                depthM,
                SeaStates.latitudeDeg(
                        sea, data.location().map(Location::latitudeDeg).orElse(Double.NaN)),
                SeaStates.zone(sea).orElse(axis.zone()));
    }

    /** Height, energy period, zero-crossing period and power, each by row. */
    private double[][] fromSpectra(List<DataColumn> columns, double depthM) throws InputException {
        double[] frequencies = columns.stream()
                .mapToDouble(column -> Double.parseDouble(column.name().replaceAll("[^\\d.]", "")))
                .toArray();
        if (IntStream.range(1, frequencies.length).anyMatch(i -> frequencies[i] <= frequencies[i - 1])) {
            throw new InputException(data.file(), "", "its frequencies do not rise from column to column");
        }
        for (DataColumn band : columns) {
            band.sound();
        }
        Bands bands = Bands.of(frequencies, sea.getBandWidths());
        ToDoubleFunction<double[]> power = bands.power(Waves.SEA, depthM);
        double[][] states = new double[4][data.rowCount()];
        for (int row = 0; row < data.rowCount(); row++) {
            int at = row;
            double[] densities = columns.stream()
                    .mapToDouble(column -> column.value(at) < 0 ? Double.NaN : column.value(at))
                    .toArray();
            states[0][row] = bands.heightM(densities);
            states[1][row] = bands.energyPeriodS(densities);
            states[2][row] = bands.zeroCrossingS(densities);
            states[3][row] = power.applyAsDouble(densities);
        }
        return states;
    }

    private double[][] fromParameters(double periodRatio, double depthM, double[] wavelengths) throws InputException {
        if (sea.getHeightColumn() == null && find(HEIGHT) == null) {
            throw lacks("significant wave height", "heightColumn");
        }
        double[] heights = column(sea.getHeightColumn(), HEIGHT, "m", HIGHEST_M);
        double[] periods = new double[heights.length];
        Arrays.fill(periods, Double.NaN);
        double[] crossings = column(null, ZERO_CROSSING, "s", LONGEST_S);
        for (PeriodKind kind : kinds()) {
            double[] given = column(sea.getPeriodColumn(), pattern(kind), "s", LONGEST_S);
            double ratio = ratio(kind, periodRatio);
            int[] filled = IntStream.range(0, periods.length)
                    .filter(row -> Double.isNaN(periods[row]) && given[row] > 0)
                    .toArray();
            Arrays.stream(filled).forEach(row -> periods[row] = ratio * given[row]);
            crossings = kind == PeriodKind.ZERO_CROSSING ? given : crossings;
            if (filled.length > 0 && kind != PeriodKind.ENERGY) {
                context.note(Elements.label(sea) + ": in " + filled.length + " rows the energy period is taken as "
                        + Decimals.format(Decimals.rounded(ratio, 3)) + " times the "
                        + (kind == PeriodKind.PEAK ? "peak" : "zero-crossing") + " period.");
            }
        }
        if (Arrays.stream(periods).allMatch(Double::isNaN)) {
            throw lacks("wave periods", "periodColumn");
        }
        double powerDepthM = isDeepByWavelength(wavelengths, periods, depthM) ? Double.POSITIVE_INFINITY : depthM;
        return new double[][] {
            heights,
            periods,
            crossings,
            IntStream.range(0, heights.length)
                    .mapToDouble(row -> heights[row] < 0
                            ? Double.NaN
                            : Waves.SEA.powerKwPerM(heights[row], periods[row], powerDepthM))
                    .toArray()
        };
    }

    private boolean isDeepByWavelength(double[] wavelengths, double[] periods, double depthM) {
        boolean deep = depthM
                >= Arrays.stream(wavelengths)
                                .filter(length -> length > 0)
                                .average()
                                .orElse(Double.NaN)
                        / 2;
        if (deep
                && depthM
                        < Waves.SEA.wavelengthM(
                                        Arrays.stream(periods)
                                                .filter(period -> period > 0)
                                                .average()
                                                .orElse(0),
                                        depthM)
                                / 2) {
            context.warn(
                    Elements.label(sea)
                            + " is deep by its mean wavelength and was treated so, but not at its energy period. Its power may be several percent higher.");
        }
        return deep;
    }

    private List<PeriodKind> kinds() throws InputException {
        List<PeriodKind> all = List.of(PeriodKind.ENERGY, PeriodKind.ZERO_CROSSING, PeriodKind.PEAK);
        if (sea.getPeriodKind() != PeriodKind.AUTO || sea.getPeriodColumn() == null) {
            return sea.getPeriodKind() == PeriodKind.AUTO ? all : List.of(sea.getPeriodKind());
        }
        return List.of(all.stream()
                .filter(kind -> matches(sea.getPeriodColumn(), pattern(kind)))
                .findFirst()
                .orElseThrow(() -> Elements.fault(
                        sea,
                        "the heading \"" + sea.getPeriodColumn()
                                + "\" does not tell which period it is; set periodKind")));
    }

    private static String pattern(PeriodKind kind) {
        return kind == PeriodKind.ENERGY ? ENERGY : kind == PeriodKind.PEAK ? PEAK : ZERO_CROSSING;
    }

    private double ratio(PeriodKind kind, double ofHindcast) {
        if (kind == PeriodKind.ENERGY
                || sea.getPeriodRatio() != null
                        && (kind == PeriodKind.ZERO_CROSSING
                                || sea.getPeriodKind() == kind
                                || sea.getPeriodColumn() != null
                                || find(ZERO_CROSSING) == null)) {
            return kind == PeriodKind.ENERGY ? 1 : sea.getPeriodRatio();
        }
        return kind == PeriodKind.PEAK
                ? Waves.energyOverPeakPeriod(sea.getPeakEnhancement())
                : Double.isNaN(ofHindcast) ? Waves.energyOverZeroCrossingPeriod(sea.getPeakEnhancement()) : ofHindcast;
    }

    static boolean matches(String heading, String pattern) {
        return HeadingText.key(heading).matches(pattern)
                || HeadingText.key(heading.replaceAll("\\(.*|\\[.*|_(m|s|deg|\\d)$", ""))
                        .matches(pattern);
    }

    private @Nullable DataColumn find(String pattern) {
        return data.columns().stream()
                .filter(column -> !column.isText()
                        && matches(column.name(), pattern)
                        && IntStream.range(0, column.size()).anyMatch(row -> !Double.isNaN(column.value(row))))
                .findFirst()
                .orElse(null);
    }

    /** NaN throughout if there is none. A run of nines that no sea could have is a gap; any other such value is refused. */
    private double[] column(@Nullable String named, String pattern, String unit, double largest) throws InputException {
        DataColumn column = named == null ? find(pattern) : Columns.named(data, named);
        if (column == null) {
            return DoubleStream.generate(() -> Double.NaN)
                    .limit(data.rowCount())
                    .toArray();
        }
        column.sound();
        Unit wanted = Units.parse(unit).orElseThrow();
        double factor = Units.parse(column.unit())
                .filter(stated -> stated.dimension() == wanted.dimension())
                .map(Unit::factor)
                .orElse(column.unit().matches("(?i)rad(ians?)?") ? 180 / Math.PI : 1.0);
        double[] values = column.values();
        for (int row = 0; row < values.length; row++) {
            if (values[row] * factor > largest || values[row] < (unit.equals("deg") ? -180 : 0)) {
                if (!Decimals.format(Math.abs(values[row])).matches("9+(\\.9+)?|32767|32768")) {
                    throw new InputException(
                            data.file(),
                            "column \"" + column.name() + "\", "
                                    + Moments.of(
                                            Columns.axis(data),
                                            Columns.axis(data).start(row)),
                            Decimals.format(values[row]) + " " + unit
                                    + " is impossible; correct it, or state the unit in the heading");
                }
                values[row] = Double.NaN;
            }
            values[row] *= factor;
        }
        return values;
    }

    private InputException lacks(String what, String feature) {
        return new InputException(
                data.file(),
                "",
                "it has no column of " + what + " that we recognise; name one in \"" + feature + "\" of \""
                        + sea.getId() + "\". Its columns are "
                        + data.columns().stream().map(DataColumn::name).collect(Collectors.joining(", ")));
    }
}
