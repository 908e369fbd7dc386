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
import org.headwater.model.device.MeasuredSource;
import org.osgi.service.component.annotations.Component;

/** A measured output, scaled to the rated power. */
@Component
public final class MeasuredSourceBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.MEASURED_SOURCE;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) throws InputException {
        MeasuredSource source = (MeasuredSource) device;
        double[] perKw = RunInputs.resources(inputs).measuredPerKw(source, inputs.timeline());
        return new Role.Supply(
                source.getTechnology().getName(),
                source.getRatedPower(),
                StepValues.times(perKw, source.getRatedPower()));
    }
}
