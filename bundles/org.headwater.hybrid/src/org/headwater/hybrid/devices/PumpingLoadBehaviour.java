package org.headwater.hybrid.devices;

import java.util.Arrays;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.DeviceBehaviour;
import org.headwater.hybrid.DeviceInputs;
import org.headwater.hybrid.Role;
import org.headwater.model.Elements;
import org.headwater.model.device.Device;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.PumpingLoad;
import org.headwater.physics.Water;
import org.osgi.service.component.annotations.Component;

/** A pump and its tank, with water counted as the electricity that lifts it. */
@Component
public final class PumpingLoadBehaviour implements DeviceBehaviour {
    @Override
    public EClass deviceType() {
        return DevicePackage.Literals.PUMPING_LOAD;
    }

    @Override
    public Role role(Device device, DeviceInputs inputs) {
        PumpingLoad pump = (PumpingLoad) device;
        double kwhPerM3 = Water.energyKwh(1, pump.getHead()) / pump.getEfficiency();
        double meanKw = pump.getDailyVolume() / 24 * kwhPerM3;
        double[] drawKw = ByClock.on(
                inputs.timeline(),
                (date, fromHour, untilHour) -> meanKw * ByClock.monthly(pump.getMonthlyFactors(), date));
        if (Arrays.stream(drawKw).anyMatch(draw -> draw > pump.getRatedPower())) {
            inputs.context()
                    .warn(Elements.label(pump)
                            + " cannot lift the daily volume even if it runs all day. Raise its rated power.");
        }
        double tankKwh = pump.getTankVolume() * kwhPerM3;
        return new Role.DeferrableDemand(
                pump.getRatedPower(), drawKw, tankKwh, tankKwh * pump.getTankReserve(), tankKwh / 2);
    }
}
