package org.headwater.series;

import java.time.ZoneOffset;
import java.util.OptionalDouble;

/** Where a file's data were measured, in WGS 84. */
public final class Location {
    private final double latitudeDeg;
    private final double longitudeDeg;
    private final OptionalDouble elevationM;

    private Location(double latitudeDeg, double longitudeDeg, OptionalDouble elevationM) {
        this.latitudeDeg = latitudeDeg;
        this.longitudeDeg = longitudeDeg;
        this.elevationM = elevationM;
    }

    /**
     * A place of unknown elevation.
     *
     * @throws IllegalArgumentException if the latitude is beyond 90 degrees or the longitude beyond 180
     */
    public static Location of(double latitudeDeg, double longitudeDeg) {
        if (!(Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180)) {
            throw new IllegalArgumentException("No such place: " + latitudeDeg + ", " + longitudeDeg);
        }
        return new Location(latitudeDeg, longitudeDeg, OptionalDouble.empty());
    }

    /** The same place at a height above sea level; NaN means unknown. */
    public Location withElevationM(double metres) {
        return new Location(
                latitudeDeg, longitudeDeg, Double.isNaN(metres) ? OptionalDouble.empty() : OptionalDouble.of(metres));
    }

    /** North is positive. */
    public double latitudeDeg() {
        return latitudeDeg;
    }

    /** East is positive. */
    public double longitudeDeg() {
        return longitudeDeg;
    }

    /** Height above sea level, if the file gives it. */
    public OptionalDouble elevationM() {
        return elevationM;
    }

    /** The whole-hour zone of the longitude, for where the real one is not known. */
    public ZoneOffset nominalZone() {
        return ZoneOffset.ofHours((int) Math.round(longitudeDeg / 15));
    }
}
