package org.headwater.model.rules;

import org.eclipse.emf.ecore.EObject;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** A wind turbine has one power curve. */
@Component
public final class PowerCurveRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof WindTurbine turbine
                && (turbine.getPowerCurve() == null) == (turbine.getCurveFile() == null)) {
            String cause = turbine.getPowerCurve() == null ? "it has no power curve" : "it has two power curves";
            problems.error(
                    turbine,
                    DevicePackage.Literals.WIND_TURBINE__POWER_CURVE,
                    cause,
                    "Give either \"powerCurve\" or \"curveFile\".");
        }
    }
}
