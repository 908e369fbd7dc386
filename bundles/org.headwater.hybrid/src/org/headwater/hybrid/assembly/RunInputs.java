package org.headwater.hybrid.assembly;

import org.headwater.hybrid.DeviceInputs;
import org.headwater.model.InputException;
import org.headwater.model.site.Series;
import org.headwater.resource.Resources;
import org.headwater.study.StudyContext;
import org.headwater.study.Timeline;

/** What behaviours draw on. The built-in ones also reach the resource models through it. */
public record RunInputs(Timeline timeline, StudyContext context, Resources resources) implements DeviceInputs {
    public static Resources resources(DeviceInputs inputs) {
        return ((RunInputs) inputs).resources();
    }

    @Override
    public double[] values(Series series, String unit) throws InputException {
        return resources.values(series, unit, timeline);
    }
}
