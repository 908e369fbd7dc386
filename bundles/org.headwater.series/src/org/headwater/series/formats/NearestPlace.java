package org.headwater.series.formats;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.series.DataSet;

/** Finds which of a file's places is nearest to the one asked for, and says how far away it is. */
final class NearestPlace {
    private static final double EARTH_RADIUS_KM = 6371;
    /** No point within a grid of half a degree, such as ERA5's waves, is this far from a node. */
    private static final double FAR_KM = 50;

    private NearestPlace() {}

    /** -1 if the latitude and longitude are not valid, or no place has any. */
    static int to(
            double latitude,
            double longitude,
            double[] latitudes,
            double[] longitudes,
            IntPredicate hasValues,
            DataSet.Builder data) {
        double[] distancesKm = IntStream.range(0, latitudes.length)
                .mapToDouble(i -> distanceKm(latitude, longitude, latitudes[i], longitudes[i]))
                .toArray();
        List<Integer> byDistance = IntStream.range(0, latitudes.length)
                .filter(i -> Math.abs(latitude) <= 90 && !Double.isNaN(distancesKm[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distancesKm[i]))
                .toList();
        if (byDistance.isEmpty()) {
            return -1;
        }
        int nearest = byDistance.get(0);
        int place = byDistance.stream().filter(hasValues::test).findFirst().orElse(nearest);
        String read = "The place read, at " + Decimals.format(Decimals.rounded(latitudes[place], 6)) + ", "
                + Decimals.format(Decimals.rounded(Math.IEEEremainder(longitudes[place], 360), 6)) + ", is "
                + Decimals.format(Math.round(10 * distancesKm[place]) / 10.0) + " km from the one asked for.";
        if (place != nearest) {
            data.warning(read + " The nearest has no values, and may be land.");
        } else if (distancesKm[place] > FAR_KM) {
            data.warning(read + " Check that \"sheet\" gives the latitude first, and south and west as negative.");
        } else {
            data.note(read);
        }
        return place;
    }

    /** Along a great circle, by the haversine formula. */
    private static double distanceKm(double latitude, double longitude, double toLatitude, double toLongitude) {
        double haversine = Math.pow(Math.sin(Math.toRadians(toLatitude - latitude) / 2), 2)
                + Math.cos(Math.toRadians(latitude))
                        * Math.cos(Math.toRadians(toLatitude))
                        * Math.pow(Math.sin(Math.toRadians(toLongitude - longitude) / 2), 2);
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }
}
