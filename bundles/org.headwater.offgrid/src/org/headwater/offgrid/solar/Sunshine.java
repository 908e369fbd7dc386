package org.headwater.offgrid.solar;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Current;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.PvArray;
import org.headwater.model.meta.Times;
import org.headwater.model.site.Site;
import org.headwater.model.site.TableFile;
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
import org.jspecify.annotations.Nullable;

/**
 * A site's radiation in each month, in kWh/m² a day.
 *
 * @param measuredDiffuse the design's or the weather's; null if it is to be estimated
 * @param measured whether it is the site's own weather
 */
public record Sunshine(
        SolarDesign design,
        double latitudeDeg,
        double[] global,
        double @Nullable [] measuredDiffuse,
        boolean measured) {
    public static final int LEAST_TILT_DEG = 15;

    /** Beyond it the constant of the guide's regression falls below zero in a dull month. */
    private static final double HIGHEST_REGRESSION_DEG = 55;

    /** A month can have some light though its average day has no sunrise. */
    private static final double TWILIGHT_KWH_PER_M2 = 0.1;

    private static final double NEARBY_DEG = 3;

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
        Sunshine place = new Sunshine(design, latitudeDeg, new double[12], null, false);
        place.requireDaylight();
        double[] diffuse = design.getDiffuse() != null
                ? design.getDiffuse().toArray()
                : given ? null : recordedDiffuse(site, files, context);
        Sunshine sunshine = new Sunshine(
                design,
                latitudeDeg,
                weather.map(Sunshine::daily).orElseGet(place::stated),
                diffuse,
                weather.isPresent());
        sunshine.requirePossible();
        sunshine.caution(context);
        return sunshine;
    }

    /** Monthly weather has none, and need not be made into a year again to show that. */
    private static double @Nullable [] recordedDiffuse(@Nullable Site site, SeriesFiles files, StudyContext context)
            throws InputException {
        if (site == null || !(site.getWeather() instanceof TableFile)) {
            return null;
        }
        return Records.weather(files, context, site, Quantity.DIFFUSE_IRRADIANCE, 0)
                .map(Sunshine::daily)
                .filter(months -> Arrays.stream(months).allMatch(Double::isFinite))
                .orElse(null);
    }

    private static double[] daily(Records irradiance) {
        return Arrays.stream(irradiance.monthlyMeans())
                .map(mean -> mean * 24 / 1000)
                .toArray();
    }

    private void requirePossible() throws InputException {
        for (int month = 0; month < 12; month++) {
            if (!(global[month] <= sun(month).extraterrestrial() + TWILIGHT_KWH_PER_M2)
                    || (design.getDiffuse() != null && design.getDiffuse().get(month) > global[month])) {
                throw Elements.fault(
                        design,
                        "the radiation of " + Months.NAMES.get(month)
                                + " is missing, below its diffuse part, or more than reaches the top of the air; check the latitude's sign, and divide MJ by 3.6");
            }
        }
    }

    private void caution(StudyContext context) {
        String unusual = IntStream.range(0, 12)
                .filter(month -> sun(month).extraterrestrial() > 5 * TWILIGHT_KWH_PER_M2
                        && (sun(month).clearness(global[month]) < 0.1
                                || sun(month).clearness(global[month]) > 0.8))
                .mapToObj(Months.NAMES::get)
                .collect(Collectors.joining(", "));
        if (!unusual.isEmpty()) {
            context.warn("The clearness lies outside the usual 0.1 to 0.8 in " + unusual
                    + ". Check the radiation and the latitude.");
        }
        if (design.getRadiation() == null
                && design.getSunshine() == null
                && Math.abs(ofStation("latitude", latitudeDeg) - latitudeDeg) > NEARBY_DEG) {
            context.warn(
                    "The radiation is that of a station far from the site. Enter the site's own, or its sunshine hours.");
        }
        if (design.getRadiation() == null && design.getSunshine() != null && isBeyondRegression()) {
            context.note(
                    "At this latitude, radiation follows from sunshine by Ångström's rule with the constants of FAO-56.");
        }
    }

    private boolean isBeyondRegression() {
        return !design.isAsPublished() && Math.abs(latitudeDeg) > HIGHEST_REGRESSION_DEG;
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
        if (isBeyondRegression()) {
            return Months.each(month -> sun(month).byAngstrom(hours[month]));
        }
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
        if (measuredDiffuse != null) {
            return Math.min(global[month], measuredDiffuse[month]);
        }
        if (global[month] > sun(month).extraterrestrial()) {
            return global[month];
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

    /** The design's own, or else the best. */
    public double tiltDeg(ToDoubleFunction<double[]> score) {
        return design.getTilt() != null ? design.getTilt() : bestTiltDeg(score);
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
        return (1 - design.getMargin()) * (1 - losses()) * (1 - 0.004 * (design.getCellTemperature() - 25));
    }

    private double losses() {
        return design.isAsPublished() ? 0 : design.getLosses();
    }

    public Purchase array(double peakKw, double tiltDeg) {
        return Purchase.resizable(peakKw, 0, otherKw -> fixedArray(otherKw, tiltDeg));
    }

    private Purchase fixedArray(double peakKw, double tiltDeg) {
        return Costing.source(design, "PV array", peakKw, 15, draft -> {
            PvArray array = draft.add(DeviceFactory.eINSTANCE.createPvArray(), "pv", "PV array");
            array.setCurrent(Current.DC);
            array.setTilt(tiltDeg);
            array.setLosses(design.getLosses());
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
