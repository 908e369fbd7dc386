package org.headwater.hybrid.devices;

import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.SeriesLoad;
import org.osgi.service.component.annotations.Component;

/** A load that follows its series. */
@Component
public final class SeriesLoadBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.SERIES_LOAD;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) throws InputException {
        SeriesLoad load = (SeriesLoad) device;
        double[] powerKw = StepValues.times(inputs.values(load.getSeries(), "kW"), load.getScale());
        for (int step = 0; step < powerKw.length; step++) {
            if (powerKw[step] < 0) {
                throw Elements.fault(
                        load,
                        "its series \"" + load.getSeries().getId() + "\" is negative at "
                                + inputs.timeline().time(step).toLocalDateTime()
                                + "; give the demand before any generation, as positive numbers");
            }
        }
        return new Role.Demand(powerKw);
    }
}
