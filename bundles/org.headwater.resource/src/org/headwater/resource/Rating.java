package org.headwater.resource;

import org.headwater.model.Elements;
import org.headwater.model.project.Element;
import org.headwater.study.StudyContext;

/**
 * Tells of output above a source's rating. It is not cut off, since some machines do pass their nameplate: a small wind
 * turbine is rated at 11 m/s, and gives more in a gale.
 */
public final class Rating {
    private static final double SHARE_TO_NOTE = 0.005;
    private static final double SHARE_TO_WARN = 0.05;

    private Rating() {}

    /** @param perKw the output per kW of rating, in equal steps */
    static void check(Element source, double[] perKw, String remedy, StudyContext context) {
        double sum = 0;
        double excess = 0;
        for (double value : perKw) {
            sum += value;
            excess += Math.max(0, value - 1);
        }
        check(source, sum / perKw.length, excess / perKw.length, remedy, context);
    }

    /**
     * @param meanPerKw the mean output per kW of rating
     * @param excessPerKw the mean of what lies above the rating, likewise
     */
    public static void check(
            Element source, double meanPerKw, double excessPerKw, String remedy, StudyContext context) {
        double share = meanPerKw > 0 ? excessPerKw / meanPerKw : 0;
        String finding = Elements.label(source) + ": " + Math.round(1000 * share) / 10.0
                + " % of its energy comes from output above its rating";
        if (meanPerKw > 1 + 1e-6) {
            context.warn(finding + ", and its capacity factor is above 1. " + remedy);
        } else if (share > SHARE_TO_WARN) {
            context.warn(finding + ". " + remedy);
        } else if (share > SHARE_TO_NOTE) {
            context.note(finding + ".");
        }
    }
}
