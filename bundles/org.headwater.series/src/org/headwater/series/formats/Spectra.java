package org.headwater.series.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.ReadOptions;

/** Collects wave spectra into a data set: a column for each frequency, and one for the mean direction. */
public final class Spectra {
    private final double[] frequenciesHz;
    private final double[][] densities;
    private final double[] eastward;
    private final double[] northward;

    public Spectra(double[] frequenciesHz, int rows) {
        this.frequenciesHz = frequenciesHz;
        densities = new double[frequenciesHz.length][rows];
        eastward = new double[rows];
        northward = new double[rows];
    }

    /**
     * @param m2PerHz what one direction adds to the density of a frequency
     * @param fromDeg NaN if the direction is not known
     */
    public void add(int row, int frequency, double m2PerHz, double fromDeg) {
        densities[frequency][row] += m2PerHz;
        double variance = m2PerHz * centredWidthHz(frequenciesHz, frequency);
        eastward[row] += variance * Math.sin(Math.toRadians(fromDeg));
        northward[row] += variance * Math.cos(Math.toRadians(fromDeg));
    }

    public void markMissing(int row) {
        IntStream.range(0, densities.length).forEach(frequency -> add(row, frequency, Double.NaN, Double.NaN));
    }

    public static double centredWidthHz(double[] frequenciesHz, int index) {
        int below = Math.max(0, index - 1);
        int above = Math.min(frequenciesHz.length - 1, index + 1);
        return (frequenciesHz[above] - frequenciesHz[below]) / Math.max(1, above - below);
    }

    /** @param order the rows to keep */
    public DataSet.Builder addTo(DataSet.Builder data, int[] order) {
        data.column(DataColumn.builder(
                        "mean wave direction",
                        Arrays.stream(order)
                                .mapToDouble(
                                        row -> (Math.toDegrees(Math.atan2(eastward[row], northward[row])) + 360) % 360)
                                .toArray())
                .unit("deg")
                .build());
        for (int frequency = 0; frequency < densities.length; frequency++) {
            double[] values = densities[frequency];
            data.column(DataColumn.builder(
                            Decimals.format(Decimals.rounded(frequenciesHz[frequency], 6)) + " Hz",
                            Arrays.stream(order).mapToDouble(row -> values[row]).toArray())
                    .unit("m2/Hz")
                    .build());
        }
        return data;
    }

    /** The place that the option {@code sheet} names, by its number from 1 or as the nearest to a latitude and longitude. */
    public static int place(
            Path file, ReadOptions options, double[] latitudes, double[] longitudes, int usual, DataSet.Builder data)
            throws InputException {
        return place(file, options, latitudes, longitudes, usual, place -> true, data);
    }

    /** @param hasValues false for a place on land, which a latitude and longitude then never choose */
    public static int place(
            Path file,
            ReadOptions options,
            double[] latitudes,
            double[] longitudes,
            int usual,
            IntPredicate hasValues,
            DataSet.Builder data)
            throws InputException {
        int count = latitudes.length;
        String wanted = options.sheet().orElse("");
        String[] parts = wanted.strip().split("[\\s,;]+");
        int place = usual;
        if (wanted.matches("\\d{1,9}")) {
            place = Integer.parseInt(wanted) - 1;
        } else if (!wanted.isEmpty()) {
            place = parts.length == 2
                    ? NearestPlace.to(
                            Preamble.number(parts[0]),
                            Preamble.number(parts[1]),
                            latitudes,
                            longitudes,
                            hasValues,
                            data)
                    : -1;
        } else if (count > 1) {
            data.warning("It holds " + count + " places, and number " + (place + 1)
                    + " was read. Choose one in \"sheet\", by its number or by latitude and longitude.");
        }
        if (place < 0 || place >= count) {
            throw new InputException(
                    file,
                    "",
                    "\"sheet\" must be a place's number from 1 to " + count + ", or a latitude and a longitude");
        }
        if (Math.abs(latitudes[place]) <= 90 && Double.isFinite(longitudes[place])) {
            data.location(Location.of(
                    Decimals.rounded(latitudes[place], 7),
                    Decimals.rounded(Math.IEEEremainder(longitudes[place], 360), 7)));
        }
        return place;
    }
}
