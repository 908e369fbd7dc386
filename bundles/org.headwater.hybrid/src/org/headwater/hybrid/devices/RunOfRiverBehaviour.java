package org.headwater.hybrid.devices;

import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.assembly.RunInputs;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.RunOfRiver;
import org.osgi.service.component.annotations.Component;

/** Hydro that follows the river. */
@Component
public final class RunOfRiverBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.RUN_OF_RIVER;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) throws InputException {
        RunOfRiver plant = (RunOfRiver) device;
        return new Role.Supply(
                "hydro", plant.getRatedPower(), RunInputs.resources(inputs).hydroKw(plant, inputs.timeline()));
    }
}
