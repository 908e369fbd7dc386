package org.headwater.model.rules;

import org.eclipse.emf.ecore.EObject;
import org.headwater.model.device.Converter;
import org.headwater.model.device.Device;
import org.headwater.model.device.Load;
import org.headwater.model.device.WaterMachine;
import org.headwater.model.device.Waterworks;
import org.headwater.model.meta.Wiring;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** Every device is on a bus. A loose load would make a system look better than it is, so that is an error. */
@Component
public final class UnconnectedDeviceRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof Device device)) {
            return;
        }
        int buses = Wiring.buses(device).size();
        if (device instanceof Waterworks && !(device instanceof WaterMachine)) {
            if (Wiring.neighbours(device).isEmpty()) {
                problems.warning(
                        device, null, "it is not connected, so studies leave it out", "Connect it to its scheme.");
            }
        } else if (device instanceof Load && buses == 0) {
            problems.error(device, null, "the load is not connected", "Connect it to a bus.");
        } else if (device instanceof Converter && buses < 2) {
            problems.warning(
                    device,
                    null,
                    "the converter does not join two buses, so studies leave it out",
                    "Connect both of its sides.");
        } else if (buses == 0) {
            problems.warning(
                    device, null, "the device is not connected, so studies leave it out", "Connect it to a bus.");
        }
    }
}
