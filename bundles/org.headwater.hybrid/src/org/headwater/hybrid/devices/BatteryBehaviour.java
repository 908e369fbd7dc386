package org.headwater.hybrid.devices;

import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.osgi.service.component.annotations.Component;

/** A battery as a store. */
@Component
public final class BatteryBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.BATTERY;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) {
        Battery battery = (Battery) device;
        double capacityKwh = battery.getCapacity();
        double initial =
                Objects.requireNonNullElse(battery.getInitialStateOfCharge(), battery.getMinimumStateOfCharge());
        return new Role.Storage(
                capacityKwh,
                capacityKwh * battery.getMinimumStateOfCharge(),
                capacityKwh * battery.getMaximumStateOfCharge(),
                capacityKwh * initial,
                capacityKwh * battery.getChargeRate(),
                capacityKwh * battery.getDischargeRate(),
                battery.getChargeEfficiency(),
                battery.getDischargeEfficiency(),
                battery.getCycleLife());
    }
}
