package org.headwater.resource;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Times;
import org.headwater.model.site.Site;
import org.headwater.model.site.TableFile;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.TimeAxis;
import org.headwater.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** Where a site is, and which clock it keeps. */
final class Places {
    private static final double NEARBY_DEG = 1;

    private Places() {}

    static Optional<Location> stated(Site site) {
        return site.getLatitude() == null || site.getLongitude() == null
                ? Optional.empty()
                : Optional.of(Location.of(site.getLatitude(), site.getLongitude()));
    }

    /** The site's own coordinates, or else those of its weather. */
    static Location location(Site site, Climate climate, StudyContext context) throws InputException {
        Location ofFile = climate.data().location().orElse(null);
        if (ofFile == null) {
            return stated(site)
                    .orElseThrow(() -> Elements.fault(
                            site, "PV needs its latitude and longitude, which the weather file does not give"));
        }
        Location place = Location.of(
                Objects.requireNonNullElse(site.getLatitude(), ofFile.latitudeDeg()),
                Objects.requireNonNullElse(site.getLongitude(), ofFile.longitudeDeg()));
        if (Math.abs(place.latitudeDeg() - ofFile.latitudeDeg()) > NEARBY_DEG
                || Math.abs(Math.IEEEremainder(place.longitudeDeg() - ofFile.longitudeDeg(), 360)) > NEARBY_DEG) {
            context.warn(Elements.label(site) + " lies far from its weather file, which is for " + ofFile.latitudeDeg()
                    + ", " + ofFile.longitudeDeg() + ".");
        }
        return place;
    }

    static double elevationM(Site site, Climate climate) {
        return site.getElevation() != null
                ? site.getElevation()
                : climate.data()
                        .location()
                        .map(place -> place.elevationM().orElse(0))
                        .orElse(0.0);
    }

    /** The site's own, that of a file in local time, that of the longitude, or UTC. */
    static ZoneId zone(@Nullable Site site, List<TableFile> tables, Library library) throws InputException {
        if (site != null && site.getTimeZone() != null) {
            return Times.zone(site.getTimeZone());
        }
        Optional<Location> place = site == null ? Optional.empty() : stated(site);
        for (TableFile table : tables) {
            DataSet data = library.peek(table);
            Optional<ZoneId> local = data.time()
                    .map(TimeAxis::zone)
                    .filter(zone -> !zone.normalized().equals(ZoneOffset.UTC));
            if (local.isPresent()) {
                return local.get();
            }
            place = place.or(data::location);
        }
        return place.map(Location::nominalZone).orElse(ZoneOffset.UTC);
    }
}
