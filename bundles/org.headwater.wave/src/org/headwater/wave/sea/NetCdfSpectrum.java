package org.headwater.wave.sea;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Variable;
import org.headwater.series.formats.Spectra;
import org.jspecify.annotations.Nullable;

/**
 * The variance density in a NetCDF file, with its coordinates.
 *
 * @param direction null if the density is by frequency alone
 */
record NetCdfSpectrum(
        Variable density, Variable frequency, @Nullable Variable direction) {
    /** The one with most dimensions. Directions and moments by frequency have the same shape, but other units. */
    static Optional<NetCdfSpectrum> find(List<Variable> all, List<Variable> measured) {
        return measured.stream()
                .filter(NetCdfSpectrum::isDensity)
                .flatMap(density -> of(all, density).stream())
                .max(Comparator.comparingInt(each -> each.density.shape().length));
    }

    private static Optional<NetCdfSpectrum> of(List<Variable> all, Variable density) {
        List<Variable> coordinates = all.stream()
                .filter(each -> each.shape().length == 1 && density.dimensions().containsAll(each.dimensions()))
                .sorted(Comparator.comparing(each -> !each.dimensions().contains(each.name())))
                .toList();
        Variable direction = coordinates.stream()
                .filter(each -> each.dimensions().get(0).matches("(?i).*(dir|theta).*")
                        || (each.dimensions().contains(each.name())
                                && each.standardName().endsWith("_direction")))
                .findFirst()
                .orElse(null);
        if (direction == null && density.dimensions().stream().anyMatch(name -> name.matches("(?i).*dir.*"))) {
            return Optional.empty();
        }
        return coordinates.stream()
                .filter(each -> each.standardName().endsWith("wave_frequency")
                        || each.name().matches("(?i).*freq.*|f|omega")
                        || (each.dimensions().contains(each.name())
                                && each.units().matches("(?i)hz|hertz")))
                .findFirst()
                .map(frequency -> new NetCdfSpectrum(density, frequency, direction));
    }

    static boolean isDensity(Variable variable) {
        String units = variable.units()
                .toLowerCase(Locale.ROOT)
                .replaceAll("met(er|re)s?", "m")
                .replaceAll("[^a-z0-9]", "");
        return units.isEmpty()
                ? variable.standardName().endsWith("variance_spectral_density")
                        || variable.name().matches("(?i).*density|spec(trum|tra)?|efth|ef|d2fd")
                : units.matches("(log10)?(m2|mm)(s|hz|hertz|(rad|deg)[a-z]*1?(s|hz)).*");
    }

    List<String> dimensions() {
        return direction == null
                ? frequency.dimensions()
                : List.of(frequency.dimensions().get(0), direction.dimensions().get(0));
    }

    /** ERA5 numbers its frequencies and directions, and stores logarithms. */
    private boolean isEra5() {
        return density.name().equals("d2fd");
    }

    /**
     * What is missing from a spectrum that has other values is negligible, and counts as nothing.
     *
     * @param starts where each row's spectrum starts in the values
     * @param meanDirections for each value, or none; used where the density has no directions of its own
     */
    Spectra read(float[] values, int[] starts, float[] meanDirections) {
        double perHz = frequency.units().contains("rad") ? 2 * Math.PI : 1;
        double[] frequenciesHz = Arrays.stream(frequency.coordinates())
                .map(value -> isEra5() && value >= 1 && value == Math.rint(value)
                        ? 0.03453 * Math.pow(1.1, value - 1)
                        : (float) value / perHz)
                .toArray();
        int[] rising = IntStream.range(0, frequenciesHz.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> frequenciesHz[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] fromDeg = directionsDeg();
        double factor = perHz * sector(fromDeg);
        boolean logarithms = isEra5() || density.units().startsWith("log10");
        int[] offsets = density.offsets(dimensions(), density);
        Spectra spectra = new Spectra(
                Arrays.stream(rising).mapToDouble(i -> frequenciesHz[i]).toArray(), starts.length);
        for (int row = 0; row < starts.length; row++) {
            boolean filled = false;
            for (int i = 0; i < offsets.length; i++) {
                int band = i / fromDeg.length;
                int at = starts[row] + offsets[rising[band] * fromDeg.length + i % fromDeg.length];
                double value = logarithms ? Math.pow(10, values[at]) : values[at];
                filled |= !Double.isNaN(value);
                if (!Double.isNaN(value) && value != 0) {
                    double from = meanDirections.length > 0 ? meanDirections[at] : fromDeg[i % fromDeg.length];
                    spectra.add(row, band, factor * value, from);
                }
            }
            if (!filled) {
                spectra.markMissing(row);
            }
        }
        return spectra;
    }

    private double[] directionsDeg() {
        Variable axis = direction;
        if (axis == null) {
            return new double[] {Double.NaN};
        }
        double[] values = axis.coordinates();
        boolean numbered = isEra5() && values[0] == 1;
        return Arrays.stream(values)
                .map(value -> isEra5() ? 180 + (numbered ? 15 * value - 7.5 : value) : fromDeg(axis, value))
                .toArray();
    }

    /** A value of a variable of directions, as the degrees that the waves come from. */
    static double fromDeg(Variable variable, double value) {
        double degrees = isInRadians(variable) ? Math.toDegrees(value) : value;
        return variable.standardName().contains("_to_direction") ? (degrees + 180) % 360 : degrees;
    }

    static boolean isInRadians(Variable variable) {
        return variable.units().matches("(?i)rad(ians?)?");
    }

    /** The width of one direction, in the angle that the density is per. The directions need not go all round. */
    private double sector(double[] fromDeg) {
        if (direction == null) {
            return 1;
        }
        double evenDeg = 360.0 / fromDeg.length;
        double stepDeg = IntStream.range(1, fromDeg.length)
                .mapToDouble(i -> Math.abs(Math.IEEEremainder(fromDeg[i] - fromDeg[i - 1], 360)))
                .min()
                .orElse(evenDeg);
        double widthDeg = Math.abs(stepDeg / evenDeg - 1) < 0.01 ? evenDeg : stepDeg;
        boolean perRadian =
                density.units().contains("rad") || (!density.units().contains("deg") && isInRadians(direction));
        return perRadian ? Math.toRadians(widthDeg) : widthDeg;
    }
}
