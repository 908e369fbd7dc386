package org.headwater.model.rules;

import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.Reservoir;
import org.headwater.model.meta.Waterway;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** A reservoir holds more the higher it stands, and works within its curve. */
@Component
public final class ReservoirRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof Reservoir lake) || lake.getVolumeCurve() == null) {
            return;
        }
        double[] levels = lake.getVolumeCurve().xs();
        double[] volumes = lake.getVolumeCurve().ys();
        if (IntStream.range(1, volumes.length).anyMatch(i -> volumes[i] <= volumes[i - 1])) {
            problems.error(
                    lake,
                    DevicePackage.Literals.RESERVOIR__VOLUME_CURVE,
                    "the volume does not rise with the level",
                    "Give the whole volume below each level.");
        } else if (Waterway.highestLevelM(lake) > levels[levels.length - 1]) {
            problems.error(
                    lake,
                    DevicePackage.Literals.RESERVOIR__MAXIMUM_LEVEL,
                    "the maximum level lies above the volume curve",
                    "Lower it, or extend the curve.");
        } else if (Waterway.lowestLevelM(lake) < levels[0]
                || Waterway.lowestLevelM(lake) >= Waterway.highestLevelM(lake)) {
            problems.error(
                    lake,
                    DevicePackage.Literals.RESERVOIR__MINIMUM_LEVEL,
                    "the minimum level must lie on the volume curve, below the maximum level",
                    "Levels are heights above the sea.");
        }
    }
}
