package org.headwater.hybrid;

import org.headwater.model.InputException;
import org.headwater.model.site.Series;
import org.headwater.study.StudyContext;
import org.headwater.study.Timeline;

/**
 * What a behaviour can draw on during one run.
 *
 * @noimplement
 */
public interface DeviceInputs {
    Timeline timeline();

    StudyContext context();

    /**
     * The mean of a series over each step of the timeline.
     *
     * @param unit what to convert it to, such as "kW", "m3/s" or "m/s"
     */
    double[] values(Series series, String unit) throws InputException;
}
