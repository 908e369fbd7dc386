package org.headwater.hybrid.devices;

import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.assembly.RunInputs;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.WindTurbine;
import org.osgi.service.component.annotations.Component;

/** Wind turbines, computed from the weather. */
@Component
public final class WindTurbineBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.WIND_TURBINE;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) throws InputException {
        WindTurbine source = (WindTurbine) device;
        double[] perKw = RunInputs.resources(inputs).windPerKw(source, inputs.timeline());
        return new Role.Supply("wind", source.getRatedPower(), StepValues.times(perKw, source.getRatedPower()));
    }
}
