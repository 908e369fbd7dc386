package org.headwater.hybrid.devices;

import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.FuelGenerator;
import org.osgi.service.component.annotations.Component;

/** An engine generator. */
@Component
public final class FuelGeneratorBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.FUEL_GENERATOR;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) {
        FuelGenerator generator = (FuelGenerator) device;
        double ratedKw = generator.getRatedPower();
        return new Role.Generator(
                ratedKw,
                ratedKw * generator.getMinimumLoad(),
                generator.getMinimumRunTime(),
                ratedKw * generator.getFuelIntercept(),
                generator.getFuelSlope(),
                generator.getFuelPrice(),
                generator.getEmissionFactor(),
                ratedKw * generator.getRunningCost(),
                generator.getOperatingLife());
    }
}
