package org.example.tidal;

import java.util.Arrays;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.Source;
import org.headwater.model.site.Series;
import org.osgi.service.component.annotations.Component;

/** Says what a tidal turbine delivers. Its price, symbol, form and sizing come from the metamodel. */
@Component
public final class TurbineBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return Tidal.TURBINE;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) throws InputException {
        double ratedKw = ((Source) device).getRatedPower();
        double cutInMps = Tidal.get(device, "cutInSpeed", Double.class);
        double ratedMps = Tidal.get(device, "ratedSpeed", Double.class);
        double[] powerKw = Arrays.stream(inputs.values(Tidal.get(device, "stream", Series.class), "m/s"))
                .map(Math::abs)
                .map(speedMps -> speedMps < cutInMps ? 0 : ratedKw * Math.min(1, Math.pow(speedMps / ratedMps, 3)))
                .toArray();
        return new Role.Supply("tidal", ratedKw, powerKw);
    }
}
