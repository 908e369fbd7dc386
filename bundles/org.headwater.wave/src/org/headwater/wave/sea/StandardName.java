package org.headwater.wave.sea;

import java.util.Arrays;
import java.util.Optional;
import org.headwater.gis.raster.Variable;

/** The CF standard names of sea states, each with the headings that {@link SeaReader} knows the quantity by. */
enum StandardName {
    HEIGHT("sea_surface_wave_significant_height", "significant wave height", SeaReader.HEIGHT),
    ENERGY_PERIOD(
            "sea_surface_wave_mean_period_from_variance_spectral_density_inverse_frequency_moment",
            "energy period",
            SeaReader.ENERGY),
    ZERO_CROSSING_PERIOD(
            "sea_surface_wave_(zero_upcrossing_period|mean_period_from_variance_spectral_density_second_frequency_moment)",
            "zero-crossing period",
            SeaReader.ZERO_CROSSING),
    PEAK_PERIOD("sea_surface_wave_period_at_variance_spectral_density_maximum", "peak period", SeaReader.PEAK),
    DIRECTION("sea_surface_wave_(mean_)?(from|to)_direction", "wave direction", SeaReader.DIRECTION),
    PEAK_DIRECTION(
            "sea_surface_wave_(from|to)_direction_at_variance_spectral_density_maximum",
            "peak direction",
            SeaReader.PEAK_DIRECTION),
    DEPTH("sea_floor_depth.*", "water depth", SeaReader.DEPTH);

    private final String names;
    private final String heading;
    private final String headings;

    StandardName(String names, String heading, String headings) {
        this.names = names;
        this.heading = heading;
        this.headings = headings;
    }

    /** By its standard name, or else by its own. */
    static Optional<StandardName> of(Variable variable) {
        return Arrays.stream(values())
                .filter(each -> variable.standardName().matches(each.names))
                .findFirst()
                .or(() -> ofHeading(variable.name()));
    }

    static Optional<StandardName> ofHeading(String heading) {
        return Arrays.stream(values())
                .filter(each -> SeaReader.matches(heading, each.headings))
                .findFirst();
    }

    String heading() {
        return heading;
    }
}
