package org.headwater.offgrid.solar;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.hybrid.plant.SystemDraft;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Current;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.PvArray;
import org.headwater.model.meta.Times;
import org.headwater.model.site.Site;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.Drafts;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.guide.SolarMonth;
import org.headwater.offgrid.model.offgrid.DiffuseSplit;
import org.headwater.offgrid.model.offgrid.SolarDesign;
import org.headwater.offgrid.model.offgrid.Station;
import org.headwater.offgrid.model.offgrid.TiltModel;
import org.headwater.offgrid.needs.Literals;
import org.headwater.resource.Records;
import org.headwater.series.Location;
import org.headwater.series.Quantity;
import org.headwater.series.SeriesFiles;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;

/**
 * A site's radiation in each month, in kWh/m² a day.
 *
 * @param measured whether it is the site's own weather
 */
public record Sunshine(SolarDesign design, double latitudeDeg, double[] global, boolean measured) {
    public static final int LEAST_TILT_DEG = 15;

    public static Sunshine of(SolarDesign design, SeriesFiles files, StudyContext context) throws InputException {
        Site site = design.getNeeds().getSite();
        boolean given =
                design.getRadiation() != null || design.getSunshine() != null || design.getStation() != Station.NONE;
        Optional<Records> weather =
                given ? Optional.empty() : Records.weather(files, context, site, Quantity.GLOBAL_IRRADIANCE, 0);
        double latitudeDeg = site != null && site.getLatitude() != null
                ? site.getLatitude()
                : weather.flatMap(Records::place)
                        .map(Location::latitudeDeg)
                        .orElse(Literals.number(design.getStation(), "latitude"));
        if (Double.isNaN(latitudeDeg) || (!given && weather.isEmpty())) {
            throw Elements.fault(
                    design,
                    "it needs a station, or a site with a latitude and one of radiation, sunshine hours or weather");
        }
        Sunshine place = new Sunshine(design, latitudeDeg, new double[12], false);
        place.requireDaylight();
        double[] global = weather.map(records -> Arrays.stream(records.monthlyMeans())
                        .map(mean -> mean * 24 / 1000)
                        .toArray())
                .orElseGet(place::stated);
        for (int month = 0; month < 12; month++) {
            if (!(global[month] <= place.sun(month).extraterrestrial())
                    || (design.getDiffuse() != null && design.getDiffuse().get(month) > global[month])) {
                throw Elements.fault(
                        design,
                        "the radiation of " + Months.NAMES.get(month)
                                + " is missing, below its diffuse part, or more than reaches the top of the air; check the latitude's sign, and divide MJ by 3.6");
            }
        }
        return new Sunshine(design, latitudeDeg, global, weather.isPresent());
    }

    private void requireDaylight() throws InputException {
        for (int month = 0; design.getSunshine() != null && month < 12; month++) {
            if (design.getSunshine().get(month) > sun(month).dayHours()) {
                throw Elements.fault(
                        design,
                        "the sunshine of " + Months.NAMES.get(month)
                                + " is longer than its day; give hours a day, and check the latitude's sign");
            }
        }
    }

    private double[] stated() {
        if (design.getRadiation() != null) {
            return design.getRadiation().toArray();
        }
        return design.getSunshine() != null
                ? fromSunshine(design.getSunshine().toArray())
                : Literals.numbers(design.getStation(), "radiation").orElseThrow();
    }

    /** The design's own, or the station's where its radiation is used too. */
    Optional<double[]> hours() {
        return design.getSunshine() != null
                ? Optional.of(design.getSunshine().toArray())
                : design.getRadiation() == null ? Literals.numbers(design.getStation(), "sunshine") : Optional.empty();
    }

    double[] fromSunshine(double[] hours) {
        Site site = design.getNeeds().getSite();
        double elevationM =
                site != null && site.getElevation() != null ? site.getElevation() : ofStation("elevation", 0);
        return Months.each(month -> sun(month)
                .fromSunshine(
                        hours[month],
                        elevationM,
                        requireNonNullElse(design.getRegionalCoefficient(), ofStation("coefficient", 1))));
    }

    private double ofStation(String key, double absent) {
        return Literals.text(design.getStation(), key).isEmpty() ? absent : Literals.number(design.getStation(), key);
    }

    SolarMonth sun(int month) {
        return new SolarMonth(
                month,
                latitudeDeg,
                design.isAsPublished() ? SolarMonth.PUBLISHED_SOLAR_CONSTANT_KW : SolarMonth.SOLAR_CONSTANT_KW);
    }

    /** The guide's tilt tables have the newer constant. */
    private SolarMonth sunForTilt(int month) {
        return new SolarMonth(month, latitudeDeg, SolarMonth.SOLAR_CONSTANT_KW);
    }

    boolean isNewZealandCurve() {
        return design.isAsPublished() || design.getDiffuseSplit() == DiffuseSplit.NEW_ZEALAND;
    }

    double diffuse(int month) {
        if (design.getDiffuse() != null) {
            return design.getDiffuse().get(month);
        }
        return isNewZealandCurve()
                ? sunForTilt(month).newZealandDiffuse(global[month])
                : sunForTilt(month).diffuse(global[month]);
    }

    public double[] tilted(double tiltDeg) {
        Site site = design.getNeeds().getSite();
        double albedo = design.isAsPublished() ? 0 : site == null ? 0.2 : site.getAlbedo();
        return Months.each(month -> sunForTilt(month)
                .tilted(global[month], diffuse(month), tiltDeg, albedo, design.getTiltModel() == TiltModel.HAY));
    }

    /** The whole degree at which the months score most. */
    public double bestTiltDeg(ToDoubleFunction<double[]> score) {
        return IntStream.rangeClosed(LEAST_TILT_DEG, 90)
                .boxed()
                .max(Comparator.comparingDouble(tilt -> score.applyAsDouble(tilted(tilt))))
                .orElseThrow();
    }

    /** The share of the radiation that a design counts on. */
    public double derating() {
        return (1 - design.getMargin()) * (1 - 0.004 * (design.getCellTemperature() - 25));
    }

    public Purchase array(double peakKw, double tiltDeg) {
        return Costing.source(design, "PV array", peakKw, 15, draft -> {
            PvArray array = draft.add(DeviceFactory.eINSTANCE.createPvArray(), "pv", "PV array");
            array.setCurrent(Current.DC);
            array.setTilt(tiltDeg);
            if (!measured) {
                Site site =
                        Drafts.synthetic(draft, "Sun", weather -> weather.setIrradiation(SystemDraft.rounded(global)));
                site.setLatitude(latitudeDeg);
                if (site.getLongitude() == null) {
                    // Any meridian will do, if the clock is its own.
                    site.setLongitude(
                            site.getTimeZone() == null
                                    ? 0
                                    : Math.IEEEremainder(
                                            Times.zone(site.getTimeZone())
                                                            .getRules()
                                                            .getStandardOffset(Instant.EPOCH)
                                                            .getTotalSeconds()
                                                    / 240.0,
                                            360));
                }
                array.setSite(site);
            }
            draft.connect(array, draft.bus(Current.DC));
            return array;
        });
    }
}
