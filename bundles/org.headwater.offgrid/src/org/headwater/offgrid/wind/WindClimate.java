package org.headwater.offgrid.wind;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.headwater.model.Curve;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.Site;
import org.headwater.offgrid.guide.WindPower;
import org.headwater.offgrid.model.offgrid.Ground;
import org.headwater.offgrid.model.offgrid.WindDesign;
import org.headwater.offgrid.needs.Literals;
import org.headwater.physics.Air;
import org.headwater.physics.Weibull;
import org.headwater.resource.Records;
import org.headwater.series.Quantity;
import org.headwater.series.SeriesFiles;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;

/**
 * A site's wind at the height of its measurement.
 *
 * @param calmShare the time with no wind at all, which the distribution leaves out
 * @param monthlyFactors each month's mean over that of the year
 * @param records the site's weather, if the wind is from there
 */
public record WindClimate(
        WindDesign design,
        double heightM,
        double blowingMPerS,
        double shape,
        double calmShare,
        double[] monthlyFactors,
        Optional<Records> records) {
    private static final double[] TRANSFER_HEIGHTS_M = {6, 9, 12, 18, 24, 30, 36, 42, 49, 55, 61};

    public static WindClimate of(WindDesign design, SeriesFiles files, StudyContext context) throws InputException {
        double stated = stated(design, context);
        if (!Double.isNaN(stated)) {
            return new WindClimate(
                    design,
                    design.getMeasuredHeight(),
                    stated,
                    requireNonNullElse(design.getShape(), 2.0),
                    0,
                    Months.each(month -> 1),
                    Optional.empty());
        }
        Records records = Records.weather(
                        files, context, design.getNeeds().getSite(), Quantity.WIND_SPEED, design.getHubHeight())
                .orElseThrow(() -> Elements.fault(design, "it needs a mean speed, or a site whose weather has wind"));
        int[] blowing = records.rows().filter(row -> records.values()[row] > 0).toArray();
        if (blowing.length < 24) {
            throw Elements.fault(design, "the site's weather has too few speeds above zero to fit a distribution");
        }
        Weibull fitted = Weibull.fit(
                Arrays.stream(blowing).mapToDouble(row -> records.values()[row]).toArray(),
                Arrays.stream(blowing).mapToDouble(records::hours).toArray());
        if (records.coveredHours() < 330 * 24) {
            context.warn("The wind record covers " + Math.round(records.coveredHours() / 24)
                    + " days. Record for a year at least.");
        }
        if (records.axis().stepSeconds() > 3 * 3600 && design.getShape() == null) {
            context.warn("Means over more than 3 hours give too steady a wind. Enter the Weibull shape.");
        }
        double mean = records.mean(speed -> speed);
        double[] months = records.monthlyMeans();
        return new WindClimate(
                design,
                records.heightM(),
                fitted.meanMPerS(),
                requireNonNullElse(design.getShape(), fitted.shape()),
                records.mean(speed -> speed > 0 ? 0 : 1),
                Months.each(month -> Double.isNaN(months[month]) ? 1 : months[month] / mean),
                Optional.of(records));
    }

    private static double stated(WindDesign design, StudyContext context) {
        if (design.getMeanSpeed() != null) {
            return design.getMeanSpeed();
        }
        if (design.getWindRun() != null) {
            return design.getWindRun() / 86.4;
        }
        if (design.getBeaufort() == null && design.getTreeDeformation() == null) {
            return Double.NaN;
        }
        context.warn(
                "A wind speed judged by eye may be 20 % out, and its energy twice that. Measure it before buying.");
        return design.getBeaufort() != null
                ? WindPower.beaufortMPerS(design.getBeaufort())
                : WindPower.treeMPerS(design.getTreeDeformation());
    }

    /** The speed at a height over the measured one. */
    public double gain(double atHeightM) {
        if (design.getFromStation() == null) {
            return Math.pow(atHeightM / heightM, Literals.number(design.getGround(), "exponent"));
        }
        double tabulatedM =
                Math.max(TRANSFER_HEIGHTS_M[0], Math.min(TRANSFER_HEIGHTS_M[TRANSFER_HEIGHTS_M.length - 1], atHeightM));
        return Math.pow(10 / heightM, Literals.number(Ground.HIGH_GRASS, "exponent"))
                * Curve.of(
                                TRANSFER_HEIGHTS_M,
                                Literals.numbers(design.getGround(), "transfer").orElseThrow())
                        .at(tabulatedM)
                * Math.pow(atHeightM / tabulatedM, Literals.number(design.getGround(), "exponent"));
    }

    public Weibull at(double atHeightM) {
        return WindPower.distribution(blowingMPerS * gain(atHeightM), shape, design.isAsPublished());
    }

    public double meanMPerS(double atHeightM) {
        return blowingMPerS * gain(atHeightM) * (1 - calmShare);
    }

    /** Of the standard atmosphere at the site. The guide takes no account of height. */
    public double densityKgPerM3() {
        Site site = design.getNeeds().getSite();
        if (design.isAsPublished() || site == null || site.getElevation() == null) {
            return Air.STANDARD_DENSITY_KG_PER_M3;
        }
        return Air.densityKgPerM3(
                Air.standardPressurePa(site.getElevation()),
                Air.ZERO_CELSIUS_K + 15 - Air.LAPSE_RATE_K_PER_M * site.getElevation());
    }

    /** A power curve in the site's air, which acts as a slower wind (IEC 61400-12-1). The turbine furls as before. */
    Curve inSiteAir(Curve curve) {
        double factor = Math.cbrt(densityKgPerM3() / Air.STANDARD_DENSITY_KG_PER_M3);
        double furling = curve.xs()[curve.size() - 1];
        double[] speeds = DoubleStream.concat(
                        Arrays.stream(curve.xs()).map(speed -> speed / factor).filter(speed -> speed < furling),
                        DoubleStream.of(furling))
                .toArray();
        return Curve.of(
                speeds,
                Arrays.stream(speeds).map(speed -> curve.at(speed * factor)).toArray());
    }

    public double patternFactor() {
        return at(heightM).energyPatternFactor() / Math.pow(1 - calmShare, 2);
    }
}
