package org.headwater.hybrid;

import org.eclipse.emf.ecore.EClass;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;

/**
 * Says how one type of device acts in a system. Register it as an OSGi service. A device that is {@code Equipment} is
 * priced from its cost attributes and its size, with no code here.
 */
public interface DeviceBehaviour {
    /** The type that it handles, subtypes included unless they have a behaviour of their own. */
    EClass deviceType();

    /** Reads a valid device into the role that it plays over the timeline. It must not change the model. */
    Role role(Device device, DeviceInputs inputs) throws InputException;
}
