package org.headwater.hybrid.devices;

import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.model.device.Converter;
import org.headwater.model.device.ConverterKind;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.osgi.service.component.annotations.Component;

/** A converter as a link between its buses. */
@Component
public final class ConverterBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.CONVERTER;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) {
        Converter converter = (Converter) device;
        return new Role.Link(
                converter.getRatedPower(),
                converter.getEfficiency(),
                converter.getKind() != ConverterKind.INVERTER,
                converter.getKind() != ConverterKind.RECTIFIER);
    }
}
