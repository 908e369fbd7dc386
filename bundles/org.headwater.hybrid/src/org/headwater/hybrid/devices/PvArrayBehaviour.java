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
import org.headwater.model.device.PvArray;
import org.osgi.service.component.annotations.Component;

/** PV, computed from the weather. */
@Component
public final class PvArrayBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.PV_ARRAY;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) throws InputException {
        PvArray source = (PvArray) device;
        double[] perKw = RunInputs.resources(inputs).pvPerKw(source, inputs.timeline());
        return new Role.Supply("pv", source.getRatedPower(), StepValues.times(perKw, source.getRatedPower()));
    }
}
